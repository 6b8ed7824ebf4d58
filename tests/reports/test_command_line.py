import json
import subprocess
import sys
import time
from pathlib import Path

import pytest
from books import PILES, calcbook, changed, xlsx

import calc
import reports
from reports.pdf.layout import NoPango


def test_build_writes_the_three_default_files(tmp_path):
    run = calcbook("build", xlsx(tmp_path / "site.xlsx"), "-o", tmp_path / "out", "--case", "p2")
    assert (run.exit_code, run.stdout) == (0, "")
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["site.html", "site.pdf", "site.trail.json"]
    trail = json.loads((tmp_path / "out/site.trail.json").read_text(encoding="utf-8"))
    assert [case["name"] for case in trail["cases"]] == ["P2"] and trail["program"]["version"] == calc.__version__


def test_a_failed_check_is_exit_1_and_still_gives_documents(tmp_path):
    path = xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, F2=1125.4))
    run = calcbook("build", path, "-o", tmp_path, "--format", "html")
    assert run.exit_code == 1 and "FAILS, utilisation 1.001" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert calcbook("check", path).exit_code == 1


def test_check_prints_json(tmp_path):
    first, second = json.loads(calcbook("check", xlsx(tmp_path / "a.xlsx"), "--json").stdout)["cases"]
    assert (first["name"], first["method"]) == ("P1", "loess.table_method")
    assert first["results"]["f[5]"] == {"value": pytest.approx(63.5), "unit": "kPa"}
    assert first["checks"]["capacity"]["verdict"] == "pass"
    assert second["checks"]["capacity"] == {"verdict": "n/a", "utilisation": None}


@pytest.mark.parametrize(
    "flags",
    [
        ["--format", "rtf"],
        ["--lang", "de"],
        ["--units", "us"],
        ["--frame", "a"],
        ["--case", "P9"],
        ["--templates", "gone"],
        ["--since", "gone.json"],
        ["--jobs", "0"],
    ],
)
def test_bad_usage_is_exit_2(tmp_path, flags):
    assert calcbook("build", xlsx(tmp_path / "a.xlsx"), "-o", tmp_path / "out", *flags).exit_code == 2
    assert not (tmp_path / "out").exists()


def test_flags_win_over_the_project_sheet(tmp_path):
    path = xlsx(tmp_path / "a.xlsx", Project=[["language", "ru"], ["units", "tf"]])
    assert "тс" in calcbook("check", path).stdout
    assert "kN" in calcbook("check", path, "--lang", "en", "--units", "si").stdout


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_failed_build_leaves_earlier_output(tmp_path):
    build = ("build", tmp_path / "a.xlsx", "-o", tmp_path / "out", "--format", "html,json")
    xlsx(tmp_path / "a.xlsx")
    calcbook(*build)
    before = contents(tmp_path / "out")
    xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, C3="wide"))
    assert calcbook(*build).exit_code == 2 and contents(tmp_path / "out") == before


@pytest.mark.parametrize("operation", ["open", "replace"])
def test_a_file_held_open_gives_a_plain_message_and_changes_nothing(tmp_path, monkeypatch, operation):
    build = ("build", tmp_path / "a.xlsx", "-o", tmp_path / "out", "--format", "html,json")
    xlsx(tmp_path / "a.xlsx")
    calcbook(*build)
    before, real = contents(tmp_path / "out"), getattr(Path, operation)

    def held(path, *arguments, **options):
        if path.name == "a.trail.json":
            raise PermissionError(13, "Permission denied")
        return real(path, *arguments, **options)

    xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, C2=0.4))
    with monkeypatch.context() as patch:
        patch.setattr(Path, operation, held)
        run = calcbook(*build)
    assert run.exit_code == 2 and "open in Excel" in run.stderr and contents(tmp_path / "out") == before


def test_without_pango_html_and_json_still_build(tmp_path, monkeypatch):
    def missing():
        raise NoPango

    monkeypatch.setattr("reports.pdf.layout.weasyprint", missing)
    monkeypatch.setattr("platformdirs.user_cache_path", lambda _: tmp_path / "cache")
    run = calcbook("build", xlsx(tmp_path / "a.xlsx"), "-o", tmp_path / "out")
    assert run.exit_code == 0 and "apt-get install" in run.stderr
    assert sorted(contents(tmp_path / "out")) == ["a.html", "a.trail.json"]
    assert calcbook("build", tmp_path / "a.xlsx", "-o", tmp_path / "out", "--format", "pdf").exit_code == 2


def test_methods_lists_finds_and_shows():
    assert calcbook("methods").stdout.count("\n") == len(calc.methods()) + 2
    assert "loess.table_method" in calcbook("methods", "просадочный").stdout
    assert "loess.strength_method" in calcbook("methods", "collapsible", "piles").stdout
    shown = calcbook("methods", "loess.table_method").stdout
    assert all(fact in shown for fact in ("≥ 3 m; ≤ 35 m", "Default: 1.4", "sand_fine (fine sand)", "capacity"))
    assert calcbook("methods", "zeppelin").exit_code == 2


def test_users_text_stays_text(tmp_path):
    name = "<b>[red]{{ 7*7 }}</b> \x1b[2J ../x"
    folder = tmp_path / "site"
    folder.mkdir()
    (folder / "Project.csv").write_text("title,</title><script>alert(1)</script>\n")
    (folder / "a.csv").write_text(
        f"case,method,d [m],z_tip [m],wetting,layers\n{name},loess.table_method,0.3,5,none,B\n"
    )
    (folder / "b.csv").write_text("table,thickness [m],soil\nB,9,sand_fine\n")
    shown = calcbook("check", folder).stdout
    assert "<b>[red]{{ 7*7 }}</b>" in shown and "\x1b" not in shown
    page = reports.build(folder, tmp_path / "out", formats="html").files["html"].read_text(encoding="utf-8")
    assert "<script>alert" not in page and "&lt;b&gt;[red]{{ 7*7 }}&lt;/b&gt;" in page
    assert sorted(contents(tmp_path / "out")) == ["site.html"]


def test_watch_rebuilds_and_survives_a_bad_save(tmp_path):
    path = xlsx(tmp_path / "a.xlsx")
    command = [sys.executable, "-m", "reports", "build", path, "-o", tmp_path, "--format", "json", "--watch"]
    log = tmp_path / "log"

    def after_rounds(count):
        deadline = time.monotonic() + 90
        while log.read_text(encoding="utf-8").count("Watching") < count and time.monotonic() < deadline:
            time.sleep(0.1)
        return (tmp_path / "a.trail.json").read_text(encoding="utf-8")

    with log.open("w") as output, subprocess.Popen(command, stderr=output) as watcher:
        try:
            first = after_rounds(1)
            path.write_bytes(b"PK\x03\x04 half saved")
            assert after_rounds(2) == first and "damaged" in log.read_text(encoding="utf-8")
            xlsx(path, Piles=changed(PILES, A2="Renamed"))
            assert "Renamed" in after_rounds(3)
        finally:
            watcher.kill()


def test_version():
    assert calcbook("--version").stdout == f"calcbook {calc.__version__}\n"
