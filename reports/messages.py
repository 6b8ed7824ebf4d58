"""The messages of the pipeline and the command line."""

from pathlib import Path

from calc.core.errors import Fault, Refused
from calc.core.text import Text, catalogue


def message(name: str, /, **values: object) -> Text:
    return catalogue(Path(__file__).with_name("messages.toml"))[name].fill(**values)


def refusal(key: str, name: str, /, **values: object) -> Refused:
    """A refusal that is about a file or an option, not a cell."""
    return Refused([Fault(key, message(name, **values))])
