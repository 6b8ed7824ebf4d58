"""The checking workbook: every step as a live formula, beside calcbook's value."""

import re
from typing import Any

import openpyxl
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, PatternFill
from openpyxl.utils import get_column_letter, quote_sheetname

from calc.core import units
from calc.core.text import Json
from calc.core.tree import operands
from inputs.blank import font, reproducible, write_text
from reports.content.blocks import capital
from reports.content.case import case_title
from reports.content.context import CaseJob, Context
from reports.exports.formulas import Formulas, converted, literal, quoted
from reports.maths.nodes import plain
from reports.maths.noise import magnitude
from reports.style import Style

NUMBER, NAME, SYMBOL, LIVE, UNIT, PRINTED, DIFFERENCE, AGREEMENT, BRANCH, NOTE, KEY = range(1, 12)
HEADER_ROW = 3
_HEADINGS = (
    "row_number",
    "quantity",
    "symbol",
    "book_live",
    "book_unit",
    "",
    "book_difference",
    "book_agreement",
    "book_branch",
    "book_note",
    "book_key",
)
_WIDTHS = (7, 52, 11, 17, 10, 17, 11, 14, 32, 34, 18)
_INPUT, _FIXED, _HEAD = (PatternFill("solid", fgColor=colour) for colour in ("FFFBE6", "E4E4E4", "DBE6F0"))
_ALARM = PatternFill("solid", bgColor="F4B6B6")


def _heading(sheet: Any, row: int, words: list[str]) -> None:
    for column, word in enumerate(words, 1):
        cell = write_text(sheet, row, column, word)
        cell.font, cell.fill, cell.alignment = font(bold=True), _HEAD, Alignment(wrap_text=True, vertical="center")


class _CaseSheet:
    def __init__(self, book: Any, job: CaseJob, earlier: dict[str, "_CaseSheet"]) -> None:
        self.context, self.earlier, self.say = Context(job), earlier, job.style.say
        self.working = self.context.working
        self.sheet = book.create_sheet(re.sub(r"[\[\]:*?/\\'\"]", " ", f"{job.number} {job.case['name']}")[:31].strip())
        self.formulas = Formulas(self.working, self.cell, self._spill)
        self.row, self.spilled = HEADER_ROW, 0
        self.rows: dict[str, int] = {}
        records = [record for record in job.case["inputs"] if "part" not in record]
        for step in job.case["steps"]:
            passed = (
                item for item in job.case["inputs"] if step["kind"] == "part" and item.get("part") == step["part"]
            )
            records += [step, *passed]
        records = [
            record
            for record in records
            if record.keys() & {"value", "expr", "verdict"} or record.get("kind") == "section"
        ]
        # All rows are known before any is written, since a default may use an input that is listed after it.
        for record in records:
            self.rows[record["id"]] = self.row + 1
            self.row += 1 + ("utilisation" in record)
        for record in records:
            self.row, self.spilled = self.rows[record["id"]], 0
            self._record(record)
        self._dress(case_title(job.case, job.style.lang))

    def cell(self, id: str) -> str:
        return f"D{self.rows[id]}"

    def count(self, column: str, word: str) -> str:
        return f"=COUNTIF({quote_sheetname(self.sheet.title)}!{column}:{column},{quoted(self.say(word))})"

    def _spill(self, formula: str) -> str:
        self.spilled += 1
        return str(self.sheet.cell(self.row, KEY + 1 + self.spilled, f"={formula}").coordinate)

    def _put(self, column: int, value: object, fill: Any = None) -> None:
        cell = write_text(self.sheet, self.row, column, value)
        if fill:
            cell.fill = fill

    def _either(self, test: str, yes: str, no: str) -> str:
        return f"=IF(IFERROR({test},FALSE),{quoted(self.say(yes))},{quoted(self.say(no))})"

    def _compare(self, printed: float | str, noise: float = 0) -> None:
        row = self.row
        self._put(PRINTED, printed)
        test = f"D{row}=F{row}"
        if not isinstance(printed, str):
            self.sheet.cell(row, DIFFERENCE, f"=D{row}-F{row}").number_format = "0.0E+00;-0.0E+00;0"
            test = f"ABS(G{row})<=1E-6*ABS(F{row})+{literal(float(f'{1e-9 * noise + 1e-12:.0e}'))}"
        self.sheet.cell(row, AGREEMENT, self._either(test, "book_agrees", "book_differs"))

    def _record(self, record: Json) -> None:
        context, id, kind = self.context, record["id"], record.get("kind")
        if kind == "section":
            _heading(self.sheet, self.row, ["", record["name"][context.lang], *[""] * (KEY - 2)])
            return
        number = context.outline.step_numbers.get(id)
        self._put(NUMBER, number and f"{context.job.number}.{number}")
        self._put(KEY, None if id[0] == "#" else id.removeprefix("@"))
        notes = [
            context.clause(record),
            record.get("cell"),
            *(self.say(f"mark_{mark['kind']}") for mark in record.get("marks", [])),
        ]
        guards = [self.formulas.condition(record[field]) for field in ("because", "within") if field in record]
        if kind == "check":
            self._check(record)
        elif "value" not in record:
            self._put(NAME, f"{self.say('condition_caption')}: {plain(self.working.requirement(record['expr']))}"[:250])
            guards.append((self.formulas.balanced if kind == "balance" else self.formulas.condition)(record["expr"]))
        elif not self._value(record, guards):
            notes.insert(0, self.say("book_fixed"))
        self.row = self.rows[id]
        self._put(NOTE, "; ".join(filter(None, notes)) or None)
        if guards:
            self.sheet.cell(self.row, BRANCH, self._either(f"AND({','.join(guards)})", "book_holds", "book_left"))

    def _value(self, record: Json, guards: list[str]) -> bool:
        """Write a value's row, and tell whether it is live."""
        working, id = self.working, record["id"]
        self._put(NAME, capital(working.name(id)))
        self._put(SYMBOL, plain(working.symbol(id)) or None)
        if "unit" not in record:
            self._put(LIVE, plain(working.value(id)), _FIXED)
            self._compare(plain(working.value(id)))
            guards.append(f"D{self.row}=F{self.row}")
            return False
        size = units.unit(working.unit(id)).size
        value, formula, noise = working.values[id] / size, None, 0.0
        if "link" in record:
            source = self.earlier[record["link"]["case"]]
            cell = f"{quote_sheetname(source.sheet.title)}!{source.cell(record['link']['id'])}"
            formula = converted(cell, source.working.unit(record["link"]["id"]), working.unit(id))
        elif "expr" in record:
            formula = self.formulas.step(record)
            noise = (
                magnitude(record["expr"], working.values)
                * (units.unit(record["unit"]).size if record.get("empirical") else 1)
                / size
            )
        if formula:
            self.sheet.cell(self.row, LIVE, f"={formula}")
        else:
            self._put(LIVE, value, _INPUT if "origin" in record else _FIXED)
        self._put(UNIT, self.context.style.unit_name(working.unit(id)) or None)
        self._compare(value, noise)
        # What was found or read for given arguments lapses when they move.
        if not formula or record.get("kind") == "reading":
            sources = [
                operand
                for operand in operands(record)
                if record.get("kind") != "reading" or operand != record["expr"]["ref"]
            ]
            agreed = [f"H{self.rows[operand]}={quoted(self.say('book_agrees'))}" for operand in sources]
            guards += [self.formulas.call("AND", agreed)] if agreed else []
        return bool(formula) or "origin" in record

    def _check(self, record: Json) -> None:
        verdict = self.say(f"verdict_{record['verdict']}")
        self._put(NAME, self.say("check_caption", name=record["name"][self.context.lang]))
        if "expr" in record:
            self.sheet.cell(
                self.row, LIVE, self._either(self.formulas.condition(record["expr"]), "verdict_pass", "verdict_fail")
            )
        else:
            self._put(LIVE, verdict, _FIXED)
        self._compare(verdict)
        if "utilisation" in record:
            self.row, self.spilled = self.row + 1, 0
            self._put(NAME, self.say("utilisation"))
            self.sheet.cell(self.row, LIVE, f"={self.formulas.utilisation(record['expr'])}")
            self._compare(record["utilisation"], 1)

    def _dress(self, title: str) -> None:
        sheet = self.sheet
        write_text(sheet, 1, 1, title).font = font(bold=True, size=13)
        sheet.cell(2, NAME, f"={quoted(self.say('book_left_count') + ': ')}&{self.count('I', 'book_left')[1:]}")
        _heading(sheet, HEADER_ROW, [self.say(key) if key else "calcbook" for key in _HEADINGS])
        for column, width in enumerate(_WIDTHS, 1):
            sheet.column_dimensions[get_column_letter(column)].width = width
        for letter, word in (("D", "verdict_fail"), ("H", "book_differs"), ("I", "book_left")):
            rule = FormulaRule([f"{letter}1={quoted(self.say(word))}"], fill=_ALARM)
            sheet.conditional_formatting.add(f"{letter}1:{letter}{sheet.max_row}", rule)
        sheet.freeze_panes = f"A{HEADER_ROW + 1}"


def checking_workbook(trail: Json, style: Style) -> bytes:
    book, say = openpyxl.Workbook(), style.say
    summary = book.active
    summary.title = say("book_sheet")
    write_text(summary, 1, 1, trail["project"]["title"]).font = font(bold=True, size=13)
    provenance = say("page_provenance", version=trail["program"]["version"], sha256=trail["input"]["sha256"][:12])
    write_text(summary, 2, 1, f"{say('book_help')} ({provenance})").alignment = Alignment(
        wrap_text=True, vertical="top"
    )
    summary.merge_cells("A2:D2")
    summary.row_dimensions[2].height = 64
    _heading(summary, HEADER_ROW, [say(key) for key in ("case", "book_differing", "book_left_count", "book_failing")])
    sheets: dict[str, _CaseSheet] = {}
    for number, case in enumerate(trail["cases"], 1):
        sheet = sheets[case["name"]] = _CaseSheet(book, CaseJob(case, number, style), sheets)
        write_text(summary, HEADER_ROW + number, 1, f"{number}. {case_title(case, style.lang)}")
        for column, counted in enumerate((("H", "book_differs"), ("I", "book_left"), ("D", "verdict_fail")), 2):
            summary.cell(HEADER_ROW + number, column, sheet.count(*counted))
    summary.conditional_formatting.add(f"B4:D{summary.max_row}", FormulaRule(["B4>0"], fill=_ALARM))
    for letter, width in zip("ABCD", (70, 18, 18, 18), strict=True):
        summary.column_dimensions[letter].width = width
    return reproducible(book)
