import sys

from inputs.examples import FOLDER, example_workbook

for name in sys.argv[1:] or sorted(path.stem for path in FOLDER.glob("*.toml")):
    (FOLDER / f"{name}.xlsx").write_bytes(example_workbook(name))
