"""Marks: what the checker must know about a step that is not simply the document's."""

from typing import NamedTuple


class Mark(NamedTuple):
    kind: str
    text: str  # a key of the glossary's [texts]


def restored(text: str) -> Mark:
    """Illegible in the source, and rebuilt from theory, dimensions or a later edition."""
    return Mark("restored", text)


def fitted(text: str) -> Mark:
    """A closed form that stands in for a lost chart. The text states its known error."""
    return Mark("fitted", text)


def erratum(text: str) -> Mark:
    """Differs from a misprint or a slip in the document."""
    return Mark("erratum", text)


def added(text: str) -> Mark:
    """A step, limit or check that the document does not have, or a reading taken where it is unclear."""
    return Mark("added", text)
