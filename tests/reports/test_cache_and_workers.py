"""Speed may cost nothing: whatever happens to the cache or a worker, the documents are those of a cold build."""

import errno
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pikepdf
import pytest
from books import PILES, changed, xlsx

import calc
import reports
from reports import cache, sheets
from reports.workers import in_parallel

EIGHT = [PILES[0], *([f"P{n}", *PILES[1][1:]] for n in range(8))]


@pytest.fixture(autouse=True)
def entries(tmp_path, monkeypatch):
    monkeypatch.setattr(cache.platformdirs, "user_cache_path", lambda name: tmp_path / "cache")
    return lambda: sorted((tmp_path / "cache/cases").iterdir())


def documents(book, **options):
    built = reports.build(book, book.parent / "out", **options)
    return {name: path.read_bytes() for name, path in built.files.items()}


def test_after_one_changed_cell_one_case_is_set_and_the_bytes_are_those_of_a_cold_build(tmp_path, monkeypatch):
    documents(xlsx(tmp_path / "a.xlsx"))
    book, set_anew, set_case = xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, F2=1090)), [], sheets.set_case
    monkeypatch.setattr(sheets, "set_case", lambda job, *rest: set_anew.append(job.number) or set_case(job, *rest))
    warm = documents(book)
    assert len(set_anew) == 1
    assert warm == documents(book, cache=False)


def test_options_and_templates_are_part_of_the_key(tmp_path):
    book, own = xlsx(tmp_path / "a.xlsx"), tmp_path / "own"
    own.mkdir()
    for units, colour in (("si", "navy"), ("tf", "navy"), ("tf", "teal")):
        (own / "custom.css").write_text(f"body {{ color: {colour} }}")
        options = {"units": units, "templates": own, "detail": "summary"}
        warm = documents(book, **options)
    assert warm == documents(book, **options, cache=False)


@pytest.mark.parametrize("spoil", [lambda data: data[:100], lambda data: data[:200] + bytes(500) + data[700:]])
def test_a_damaged_entry_is_rebuilt(tmp_path, entries, spoil):
    book = xlsx(tmp_path / "a.xlsx")
    cold = documents(book)
    for entry in entries():
        entry.write_bytes(spoil(entry.read_bytes()))
    assert documents(book) == cold


def test_the_cache_is_bounded_and_drops_the_oldest(tmp_path, entries, monkeypatch):
    book = xlsx(tmp_path / "a.xlsx")
    documents(book)
    old = entries()
    for entry in old:
        os.utime(entry, (0, 0))
    monkeypatch.setattr(cache, "LIMIT", int(1.2 * sum(entry.stat().st_size for entry in old)))
    documents(book, units="tf")
    assert sum(entry.stat().st_size for entry in entries()) <= cache.LIMIT
    assert set(entries()) - set(old)


def square_or_die(number, parent):
    if os.getpid() != parent:
        os._exit(9)
    return number**2


def test_the_task_of_a_dead_worker_is_redone():
    results = in_parallel(square_or_die, [(number, os.getpid()) for number in range(6)], 3)
    assert dict(results) == {number: number**2 for number in range(6)}


def test_a_script_needs_no_main_guard(tmp_path):
    xlsx(tmp_path / "a.xlsx", Piles=EIGHT)
    script = "import reports\nprint('once')\nreports.build('a.xlsx', formats='html', jobs=2, cache=False)"
    (tmp_path / "script.py").write_text(script)
    run = subprocess.run([sys.executable, "script.py"], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert run.stdout == "once\n"
    assert "P7" in (tmp_path / "out/a.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("accident", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
def test_a_full_disk_or_ctrl_c_leaves_the_earlier_documents(tmp_path, monkeypatch, accident):
    earlier = documents(xlsx(tmp_path / "a.xlsx"))
    book, write = xlsx(tmp_path / "a.xlsx", Piles=changed(PILES, F2=1090)), Path.write_bytes

    def half_written(path, data):
        if data.startswith(b"<!doctype"):
            write(path, data[:10])
            raise accident
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", half_written)
    with pytest.raises((calc.Refused, KeyboardInterrupt)):
        documents(book)
    assert sorted(path.read_bytes() for path in (tmp_path / "out").iterdir()) == sorted(earlier.values())


def test_two_builds_at_once_leave_whole_documents(tmp_path):
    command = [sys.executable, "-m", "reports", "build", xlsx(tmp_path / "a.xlsx"), "-o", tmp_path / "out"]
    with ThreadPoolExecutor(2) as both:
        assert [run.returncode for run in both.map(subprocess.run, [command, command])] == [0, 0]
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["a.html", "a.pdf", "a.trail.json"]
    with pikepdf.open(tmp_path / "out/a.pdf") as pdf:
        assert pdf.check_pdf_syntax() == []
    assert reports.verify(tmp_path / "out/a.pdf") == []
