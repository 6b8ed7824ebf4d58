"""The choices that shape a document, and its fixed wording."""

from dataclasses import dataclass
from pathlib import Path

import templates
from calc.core.text import Json, catalogue
from calc.core.units import pretty


@dataclass(frozen=True)
class Style:
    lang: str = "ru"
    units: str = "si"
    frame: str = "gost"
    detail: str = "full"
    templates: Path | None = None  # a firm's own files, which win over ours of the same name

    def file(self, name: str) -> Path:
        return (
            self.templates / name if self.templates and (self.templates / name).is_file() else templates.FOLDER / name
        )

    def say(self, key: str, /, **values: object) -> str:
        wording = catalogue(self.file("wording.toml")).get(key) or catalogue(templates.FOLDER / "wording.toml")[key]
        return wording.fill(**values).of(self.lang)

    def unit_name(self, unit: str) -> str:
        """A unit that stands without a number, where a lone degree sign would be lost."""
        return self.say("degrees") if unit == "deg" else pretty(unit, self.lang)

    def date(self, project: Json) -> str:
        iso: str = project.get("date", "")
        return ".".join(reversed(iso.split("-"))) if self.lang == "ru" else iso
