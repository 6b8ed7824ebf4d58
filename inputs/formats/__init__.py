"""Files to grids. A format is known by its content where the content tells, since files get renamed."""

import io
import zipfile
from pathlib import Path

from calc.core.errors import Refused
from inputs.formats.text import read_csv
from inputs.grid import MAX_UNPACKED, Grid, unreadable

CSV_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_COMPOUND_FILE = bytes.fromhex("d0cf11e0")


def csv_files(folder: Path) -> list[Path]:
    listed = (path for path in folder.iterdir() if path.suffix.lower() in CSV_SUFFIXES[:2] and path.is_file())
    return sorted(path for path in listed if not path.name.startswith((".", "~$")))


def read_grids(path: Path) -> tuple[list[Grid], bytes]:
    """The sheets, and the bytes that they were read from: for a folder, a reproducible zip of its CSV files."""
    try:
        files = csv_files(path) if path.is_dir() else [path]
        if sum(file.stat().st_size for file in files) > MAX_UNPACKED:
            raise unreadable(str(path), "too_large", limit=MAX_UNPACKED // 2**20)
        contents = {file: file.read_bytes() for file in files}
    except FileNotFoundError:
        raise unreadable(str(path), "no_file") from None
    except OSError as error:
        raise unreadable(str(path), "cannot_read", reason=error.strerror) from None
    if not any(content.strip() for content in contents.values()):
        raise unreadable(str(path), "empty_folder" if path.is_dir() else "empty_file")
    if not path.is_dir():
        return _grids(path, contents[path]), contents[path]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for file, content in contents.items():
            entry = zipfile.ZipInfo(file.name)
            entry.create_system = 3
            archive.writestr(entry, content)
    return [grid for file, content in contents.items() for grid in _grids(file, content)], packed.getvalue()


def _grids(path: Path, content: bytes) -> list[Grid]:
    try:
        if content.startswith(b"PK\x03\x04"):
            return _zipped(path.name, zipfile.ZipFile(io.BytesIO(content)))
        if content.startswith(_COMPOUND_FILE):
            from inputs.formats.xls import read_xls

            return read_xls(path.name, content)
        if path.suffix.lower() in CSV_SUFFIXES:
            return [read_csv(path, content)]
    except Refused:
        raise
    except Exception as error:
        # The readers of these formats raise almost any exception on a broken file.
        raise unreadable(path.name, "damaged") from error
    raise unreadable(path.name, "damaged" if path.suffix.lower() in WORKBOOK_SUFFIXES else "unknown_format")


def _zipped(name: str, archive: zipfile.ZipFile) -> list[Grid]:
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
        raise unreadable(name, "too_large", limit=MAX_UNPACKED // 2**20)
    if "META-INF/manifest.xml" in archive.namelist():
        from inputs.formats.ods import read_ods

        return read_ods(name, archive)
    from inputs.formats.xlsx import read_xlsx

    return read_xlsx(name, archive)
