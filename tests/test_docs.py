import re

import pytest
from worked import ONLY, ROOT

from tools.docs import pages


@pytest.mark.skipif(bool(ONLY), reason="the pages span families")
def test_generated_pages_are_fresh():
    stale = [path.name for path, text in pages().items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run: python -m tools.docs"


def test_every_link_leads_to_a_file():
    for path in [*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]:
        for target in re.findall(r"\]\((?!https?:)([^)#\s]+)", path.read_text(encoding="utf-8")):
            assert (path.parent / target).exists(), f"{path.name}: {target}"


def test_the_python_examples_run(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    for code in re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(encoding="utf-8"), re.S):
        exec(code, {})
        assert re.search(r"\d+\.\d", capsys.readouterr().out)
