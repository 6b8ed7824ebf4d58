"""Every message and every piece of fixed wording exists in both languages, with the same slots."""

import re

import pytest
from worked import ROOT

from calc.core.text import catalogue

CATALOGUES = {
    "templates/wording.toml": ("reports", r"\bsay\(\s*\"([\w/]+)\"[,)]"),
    "reports/messages.toml": ("reports", r"(?<!_)\b(?:message\(|refusal\(\s*\"?\w+\"?,)\s*\"(\w+)\"[,)]"),
    "inputs/messages.toml": ("inputs", r"\b(?:message\(|say\(|unreadable\([^,]+,)\s*\"(\w+)\"[,)]"),
    "calc/core/messages.toml": ("calc", r"\bmessage\(\s*\"(\w+)\"[,)]"),
}


@pytest.mark.parametrize("file", CATALOGUES)
def test_a_catalogue_is_whole(file):
    folder, pattern = CATALOGUES[file]
    known = catalogue(ROOT / file)
    sources = [*(ROOT / folder).rglob("*.py"), *((ROOT / "templates").glob("*.html") if "wording" in file else ())]
    used = {key for path in sources for key in re.findall(pattern, path.read_text(encoding="utf-8"))}
    assert used and used <= set(known)
    for key, text in known.items():
        assert not re.search("[А-яё]", text.en), key
        assert set(re.findall(r"\{[a-z_\d]+\}", text.en)) == set(re.findall(r"\{[a-z_\d]+\}", text.ru)), key
