"""The tutorial, followed as written."""

import os
import re
import subprocess
import sys
import tomllib

from pages import texts
from worked import ROOT


def test_the_tutorial_gives_a_method_with_every_export(tmp_path):
    tutorial = (ROOT / "docs/your-own-method.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"^`(\S+)`\n\n```\w+\n(.*?)```", tutorial, re.DOTALL | re.MULTILINE))
    # What pip would leave behind, without its trip to a registry for a build backend.
    points = tomllib.loads(files["pyproject.toml"])["project"]["entry-points"]["calcbook.methods"]
    files["firm_methods-1.dist-info/METADATA"] = "Name: firm-methods\nVersion: 1\n"
    files["firm_methods-1.dist-info/entry_points.txt"] = "[calcbook.methods]\n" + "".join(
        f"{name} = {module}\n" for name, module in points.items()
    )
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content, encoding="utf-8")
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join([str(ROOT), str(tmp_path)])}
    for command in re.findall(r"^calcbook (.*)", tutorial, re.MULTILINE):
        subprocess.run([sys.executable, "-m", "reports", *command.split()], cwd=tmp_path, env=environment, check=True)
    assert len(list((tmp_path / "out").iterdir())) == 5
    assert "177.8" in "".join(texts((tmp_path / "out/pad.pdf").read_bytes()))
