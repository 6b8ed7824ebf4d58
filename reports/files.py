"""Writing output so that a failure leaves what was there."""

import contextlib
import os
from collections.abc import Mapping
from pathlib import Path

from reports.messages import refusal


def write_together(files: Mapping[Path, bytes]) -> None:
    """All the files are replaced, or none."""

    def beside(path: Path, role: str) -> Path:
        return path.with_name(f".calcbook-{os.getpid()}-{list(files).index(path)}.{role}")

    moved: list[Path] = []
    path = Path()
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists():
                # Fails now, before anything is touched, if Excel or a viewer holds the file.
                path.open("r+b").close()
            beside(path, "new").write_bytes(content)
        for path in files:
            if path.exists():
                path.replace(beside(path, "old"))
            moved.append(path)
            beside(path, "new").replace(path)
    except BaseException as error:
        for undone in moved:
            if beside(undone, "old").exists():
                beside(undone, "old").replace(undone)
            else:
                undone.unlink(missing_ok=True)
        if not isinstance(error, OSError):
            raise
        held = isinstance(error, PermissionError) and os.path.isfile(path)  # noqa: PTH113 (Path.is_file may raise)
        raise refusal("output", "file_in_use" if held else "cannot_write", file=path, reason=error.strerror) from None
    else:
        for path in moved:
            with contextlib.suppress(OSError):
                beside(path, "old").unlink(missing_ok=True)
    finally:
        for path in files:
            with contextlib.suppress(OSError):
                beside(path, "new").unlink(missing_ok=True)
