"""A sweep's table as CSV with a picture beside it, or as a workbook with charts."""

import csv
import io
import math
from pathlib import Path
from typing import Any

from reports.content.blocks import Figure, text
from reports.messages import refusal

_STYLES = ("solid", "dashed", "dotted")


def cells(frame: Any) -> list[list[Any]]:
    """The rows, with None where a refused point has no value."""
    return [[None if value != value else value for value in row] for row in frame.astype(object).to_numpy().tolist()]


def _plotted(frame: Any) -> list[list[str]]:
    """The columns of each plot: all the utilisations together, then each result by itself."""
    numeric = [name for name in frame.columns[1:-4] if frame[name].dtype.kind in "if" and frame[name].notna().any()]
    checks = [name for name in numeric if name.startswith("check ")]
    return [checks] * bool(checks) + [[name] for name in numeric if name not in checks][:3]


def sweep_files(frame: Any, path: Path, lang: str) -> dict[Path, bytes]:
    if path.suffix.lower() == ".xlsx":
        return {path: _workbook(frame)}
    if path.suffix.lower() != ".csv":
        raise refusal("output", "bad_suffix", file=path, suffixes=".csv, .xlsx")
    out = io.StringIO()
    # A spreadsheet would run text that starts like a formula.
    safe = [
        [f"'{cell}" if str(cell)[:1] in "=+-@" and isinstance(cell, str) else cell for cell in row]
        for row in [list(frame.columns), *cells(frame)]
    ]
    csv.writer(out).writerows(safe)
    plots = _plotted(frame)
    return {path: out.getvalue().encode("utf-8-sig")} | (
        {path.with_suffix(".png"): _picture(frame, plots[0], lang)} if plots else {}
    )


def _picture(frame: Any, names: list[str], lang: str) -> bytes:
    def axis(name: str) -> dict[str, Any]:
        return {"size": 1, "log": False, "ticks": None, "long": text(name), "short": text(name)}

    parts: list[dict[str, Any]] = []
    for index, name in enumerate(names):
        stretches: list[list[list[float]]] = [[]]
        for x, y in zip(frame.iloc[:, 0], frame[name], strict=True):
            stretches[-1:] = [stretches[-1], []] if math.isnan(y) else [[*stretches[-1], [x, y]]]
        for number, points in enumerate(filter(None, stretches)):
            label = text(name if not number else "")
            parts.append(
                {"part": "curve", "points": points, "labels": [label], "style": _STYLES[index % 3], "colour": index}
            )
    checks = names[0].startswith("check ")
    parts += [{"part": "rule", "axis": "y", "points": [[1, 1]], "labels": []}] * checks
    refused = frame[frame["verdict"] == "refused"].iloc[:, 0]
    parts.append({"part": "dots", "points": [[x, 0] for x in refused], "labels": [text("refused")]})
    panel = {
        "kind": "plot",
        "x": axis(frame.columns[0]),
        "y": axis("utilisation" if checks else names[0]),
        "parts": parts,
    }
    from reports.figures.output import png
    from reports.figures.pictures import pictures

    [picture] = pictures(Figure("sweep", [], [{**panel, "down": False, "lang": lang, "title": [], "footnote": []}]))
    return png(picture.canvas)


def _workbook(frame: Any) -> bytes:
    import openpyxl
    from openpyxl.chart import Reference, ScatterChart, Series
    from openpyxl.utils import get_column_letter

    from inputs.blank import font, reproducible, write_text

    book, names = openpyxl.Workbook(), list(frame.columns)
    sheet = book.active
    sheet.title, sheet.freeze_panes = "sweep", "B2"
    for row, values in enumerate([names, *cells(frame)], 1):
        for column, value in enumerate(values, 1):
            write_text(sheet, row, column, value).font = font(bold=row == 1)
            sheet.column_dimensions[get_column_letter(column)].width = 18
    for index, plotted in enumerate(_plotted(frame)):
        chart = ScatterChart(scatterStyle="lineMarker")
        chart.x_axis.title, chart.y_axis.title = (
            names[0],
            "utilisation" if plotted[0].startswith("check ") else plotted[0],
        )
        chart.x_axis.delete = chart.y_axis.delete = False
        for name in plotted:
            values = Reference(sheet, names.index(name) + 1, 1, max_row=sheet.max_row)
            chart.series.append(Series(values, Reference(sheet, 1, 2, max_row=sheet.max_row), title_from_data=True))
            chart.series[-1].smooth = False
        sheet.add_chart(chart, f"{get_column_letter(len(names) + 2)}{2 + 16 * index}")
    return reproducible(book)
