"""Templates, styles, fonts and the fixed wording of the documents."""

from pathlib import Path

FOLDER = Path(__file__).parent
