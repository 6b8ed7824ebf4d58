"""Runs the worked examples, and sets each result beside the number that its source prints."""

import tomllib
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

import calc
from calc.core.text import Json
from calc.core.units import pretty
from tools.docs.markdown import GENERATED, ROOT, families, page, table

_SMALL = 0.025
_KINDS = ("agree", "small", "explained")
_INTRODUCTION = f"""# Validation

Every worked example in `tests/examples/` is run, and calcbook's value is set beside each number that its source prints.
Each family's name leads to those numbers.

- **Published** cases come from the implemented documents or, where these print no example, from the outside source
  that the case names. A few textbook values were recalled by a model rather than looked up; their cases say
  "from memory".
- **Model-computed** cases reach the regimes and refusals that no source prints. A model worked out their expected
  values from the same restored formulas, so they test the code and not the restoration. They are only counted here.

| a printed number | means |
| --- | --- |
| agrees | calcbook's value rounds to it |
| small difference | within {100 * _SMALL:g} %, or one unit of its last digit. The documents round between steps \
and calcbook does not; these have not been traced one by one |
| explained | the reason stands beside it: a slip in the document, its rounding, or a formula in place of a chart |"""


@dataclass(frozen=True)
class Comparison:
    key: str
    unit: str
    printed: float
    value: float
    note: str

    @property
    def last_digit(self) -> float:
        return 10.0 ** int(Decimal(repr(self.printed)).as_tuple().exponent)

    @property
    def kind(self) -> str:
        gap = abs(self.value - self.printed)
        if gap <= 0.5001 * self.last_digit:
            return "agree"
        if self.note:
            return "explained"
        if gap <= max(_SMALL * abs(self.printed), self.last_digit):
            return "small"
        raise ValueError(f"{self} needs a note that explains the difference")

    def row(self) -> list[str]:
        shown = f"{float(f'{round(self.value, 12) + 0:.4g}'):.10g}"
        if self.kind == "agree":
            return [f"`{self.key}`", pretty(self.unit, "en"), f"{self.printed:.10g}", shown, "", "agrees"]
        share = f"{100 * (self.value - self.printed) / abs(self.printed):+.1f} %" if self.printed else ""
        reason = self.note or "small difference"
        return [f"`{self.key}`", pretty(self.unit, "en"), f"{self.printed:.10g}", shown, share, reason]


def _compared(case: Json) -> list[Comparison]:
    printed = {key: want for key, want in case.get("expect", {}).items() if "printed" in want}
    result = calc.run(case["method"], case["inputs"]) if printed else None
    return [
        Comparison(key, want["unit"], want["printed"], result.value(key, want["unit"]), want.get("note", ""))
        for key, want in printed.items()
        if result
    ]


def _family_page(family: str, cases: list[tuple[Json, list[Comparison]]]) -> str:
    blocks = [GENERATED, f"# Validation: `{family}`", "Published cases only. [How to read this](../validation.md)."]
    for case, numbers in cases:
        header = ["key", "unit", "printed", "calcbook", "difference", "reason"]
        rows = table(header, (number.row() for number in numbers))
        blocks += [f"## {case['id']}", f"`{case['method']}`. {case['source']}.", rows] if numbers else []
    return page(*blocks)


def pages() -> dict[Path, str]:
    written, counts, untested = {}, {}, []
    for family, methods in families().items():
        cases = tomllib.loads((ROOT / "tests/examples" / f"{family}.toml").read_text(encoding="utf-8"))["case"]
        published = [(case, _compared(case)) for case in cases if case["origin"] == "published"]
        kinds = Counter(number.kind for _, numbers in published for number in numbers)
        name = f"[`{family}`](validation/{family}.md)"
        counts[name] = [len(methods), len(published), *(kinds[kind] for kind in _KINDS), len(cases) - len(published)]
        tested = {case["method"] for case, numbers in published if numbers}
        untested += [
            (f"`{method.id}`", method.title.en, sum(case["method"] == method.id for case in cases))
            for method in methods
            if method.id not in tested
        ]
        written[ROOT / "docs/validation" / f"{family}.md"] = _family_page(family, published)
    counts["all"] = [sum(column) for column in zip(*counts.values(), strict=True)]
    header = ["family", "methods", "published cases", "agree", "small difference", "explained", "model-computed cases"]
    written[ROOT / "docs/validation.md"] = page(
        GENERATED,
        _INTRODUCTION,
        table(header, ([name, *row] for name, row in counts.items())),
        "## Methods that no published number tests",
        f"These {len(untested)} rest on the reading of their formulas alone. Check them against the document first.",
        table(["method", "title", "cases"], untested),
    )
    return written
