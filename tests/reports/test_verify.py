import copy
import json
import random

import pikepdf
import pytest
from books import LOESS, PILES, calcbook, changed, xlsx
from pages import texts, trail_with
from sampler.beam import EXAMPLE, beam, twin
from worked import ROOT, SHEETS, trail_of

import calc
import reports
from reports.audit.reading import parse_trail
from reports.audit.verify import _reevaluated, examine
from reports.calculate import digest, trail_bytes

SAVED = ROOT / "tests/saved"


def findings(trail):
    return examine(parse_trail("a", trail_bytes(trail)))


@pytest.mark.parametrize("id", SHEETS)
def test_every_example_fits_the_schema_and_verifies(id):
    assert findings(trail_with([trail_of(id)])) == []


def test_a_saved_version_1_trail_and_workbook_still_hold():
    assert calcbook("verify", SAVED / "version-1.trail.json").exit_code == 0
    assert reports.diff(SAVED / "version-1.trail.json", SAVED / "version-1.xlsx") == []


def numbers_in(value, path=()):
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from numbers_in(item, (*path, key))
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield path


def altered(trail, path):
    trail = copy.deepcopy(trail)
    holder = trail
    for key in path[:-1]:
        holder = holder[key]
    old = holder[path[-1]]
    holder[path[-1]] = old + 1 if isinstance(old, int) else old * 1.001 or 0.001
    return trail


def caught(trail):
    try:
        return findings(trail)
    except calc.Refused:
        return True


def test_altering_any_number_is_caught():
    trail = trail_with([trail_of("loess.strength_method")])
    paths = list(numbers_in(trail))
    assert len(paths) > 150 and all(caught(altered(trail, path)) for path in paths)


def test_altering_a_calculation_is_caught_even_with_a_fresh_checksum():
    trail = trail_with([trail_of("loess-porosity")])
    paths = [path for path in numbers_in(trail) if "steps" in path and "panels" not in path]
    for path in random.Random(1).sample(paths, 150):
        forged = altered(trail, path)
        assert caught({**forged, "digest": digest(forged)}), path


def test_the_stored_formulas_alone_test_values_roots_and_verdicts():
    case = {"name": "a", **beam.run(EXAMPLE).trail}
    parse_trail("a", trail_bytes(trail_with([case, {"name": "b", **twin.run({"L": "12 m"}).trail}])))
    assert list(_reevaluated(case, {})) == []
    for id, change in {
        "M": {"value": 56},
        "x": {"value": 2.6},
        "spread": {"value": 1},
        "check:bending": {"verdict": "fail"},
    }.items():
        forged = {**case, "steps": [{**step, **change} if step["id"] == id else step for step in case["steps"]]}
        assert next(_reevaluated(forged, {}))[0] == id


def test_the_first_difference_is_named_with_what_depends_on_it(tmp_path):
    built = reports.build(LOESS, tmp_path, formats="json")
    next(step for step in built.trail["cases"][1]["steps"] if step["id"] == "tau[2]")["value"] = 50
    built.files["json"].write_text(json.dumps(built.trail))
    run = calcbook("verify", built.files["json"])
    assert run.exit_code == 1 and "tau[2]: the trail has 50 kPa" in run.stdout
    assert "Depends on it: P_n, N_allow, check:drag" in run.stdout


def test_a_pdf_is_verified_with_its_workbook(tmp_path):
    path = reports.build(LOESS, tmp_path, formats="pdf", detail="summary").files["pdf"]
    assert reports.verify(path) == []
    with pikepdf.open(path) as pdf:
        pdf.attachments["loess-piles.xlsx"] = b"another"
        pdf.save(tmp_path / "swapped.pdf")
        del pdf.attachments["loess-piles.trail.json"]
        pdf.save(tmp_path / "bare.pdf")
    assert "workbook attached" in calcbook("verify", tmp_path / "swapped.pdf").stdout
    assert "carries no trail" in calcbook("verify", tmp_path / "bare.pdf").stderr


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda text: text[:999], "not a calcbook trail"),
        (lambda text: "[" * 100_000, "not a calcbook trail"),
        (lambda text: text.replace('"version": 1', '"version": 2'), "install a newer one"),
        (lambda text: text.replace('"op": "mul"', '"op": "print(1)"'), "damaged trail"),
        (lambda text: text.replace('"op": "mul"', '"op": "sqrt"'), "damaged trail"),
        (lambda text: text.replace('"ref": "@d"', '"ref": "gone"'), "damaged trail"),
        (lambda text: text.replace('"unit": "kPa"', '"unit": "psi"'), "damaged trail"),
        (lambda text: text.replace('"value": 0.3', '"value": NaN'), "not a calcbook trail"),
        (lambda text: "%PDF-1.7 cut short", "damaged"),
    ],
)
def test_a_damaged_or_newer_trail_gets_a_clear_message(tmp_path, spoil, said):
    text = trail_bytes(trail_with([trail_of("loess-local")])).decode()
    (tmp_path / "a.json").write_text(spoil(text), encoding="utf-8")
    run = calcbook("verify", tmp_path / "a.json")
    assert run.exit_code == 2 and said in run.stderr


def test_diff_shows_inputs_results_and_verdicts(tmp_path):
    old = reports.build(xlsx(tmp_path / "old.xlsx"), tmp_path, formats="json").files["json"]
    assert calcbook("diff", old, xlsx(tmp_path / "same.xlsx", Piles=changed(PILES, C2="300 mm"))).exit_code == 0
    new = xlsx(tmp_path / "new.xlsx", Piles=changed(PILES, C2=0.25, A3="P3"))
    found = {(change.case, change.kind, change.key) for change in reports.diff(old, new)}
    assert {
        ("P1", "input", "d"),
        ("P1", "result", "F_d"),
        ("P1", "check", "capacity"),
        ("P2", "removed", ""),
        ("P3", "added", ""),
    } <= found
    assert ("P1", "result", "R") not in found
    run = calcbook("diff", old, new)
    assert run.exit_code == 1 and any("pass" in line and "FAIL" in line for line in run.stdout.splitlines())


def test_since_bars_the_changed_steps_and_lists_the_changes(tmp_path):
    old, new = xlsx(tmp_path / "old.xlsx"), xlsx(tmp_path / "new.xlsx", Piles=changed(PILES, C2=0.35))
    files = reports.build(new, tmp_path, since=old, cases=["P1"]).files
    page = files["html"].read_text(encoding="utf-8")
    barred = {line.split('"')[1] for line in page.splitlines() if line.startswith("<div id=") and " changed" in line}
    assert barred == {f"c1-{key}" for key in ("u", "A", "F_tip", "F_side", "F_d", "N_allow", "check.capacity")}
    assert "List of changes" in texts(files["pdf"].read_bytes())[1]
