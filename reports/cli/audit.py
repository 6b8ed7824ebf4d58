"""`calcbook verify` and `calcbook diff`."""

from pathlib import Path
from typing import Annotated

import typer

from reports.audit.reading import load_trail
from reports.audit.verify import audit
from reports.cli.console import conversation
from reports.cli.methods import Lang
from reports.content.changes import change_rows
from reports.maths.nodes import plain
from reports.messages import message
from reports.style import Style


def verify(file: Annotated[Path, typer.Argument(help="A trail, or a PDF that carries one")], lang: Lang = None) -> None:
    """Test a trail by its own formulas, then against today's methods. Exit 1 if anything differs."""
    with conversation(lang) as console:
        trail, findings = audit(file)
        for finding in findings:
            located = message("differs", case=finding.case, step=finding.step, what=finding.what)
            console.result(located if finding.case else finding.what)
            if finding.dependents:
                console.result(message("depends", steps=", ".join(finding.dependents)))
        if not findings:
            steps = sum("expr" in step for case in trail["cases"] for step in case["steps"])
            console.result(message("verified", cases=len(trail["cases"]), steps=steps))
        raise typer.Exit(int(bool(findings)))


def diff(
    old: Annotated[Path, typer.Argument(help="A trail, a PDF or a workbook")],
    new: Annotated[Path, typer.Argument(help="Another")],
    lang: Lang = None,
) -> None:
    """Show the inputs changed, the results moved and the verdicts flipped. Exit 1 if there are any."""
    with conversation(lang) as console:
        before, after = load_trail(old), load_trail(new)
        style = Style(console.lang, "tf" if after["project"].get("units") == "tf" else "si")
        rows = [
            (change.case, *map(plain, runs)) for change, *runs in change_rows(before, after, style, every_result=True)
        ]
        if rows:
            console.table([style.say(key) for key in ("case", "item", "before", "after")], rows)
        else:
            print(style.say("changes_none"))
        raise typer.Exit(int(bool(rows)))
