"""The pages of docs/ that are made from the code. `python -m tools.docs` rewrites them."""

from pathlib import Path

from tools.docs import reference, validation


def pages() -> dict[Path, str]:
    return reference.pages() | validation.pages()
