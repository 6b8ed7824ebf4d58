#!/bin/sh
# Build a wheel, install it in an empty environment, and go from nothing to a package outside the checkout.
# With an argument, install that in place of the wheel: sh tools/try-wheel.sh git+file://$PWD
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
"$root/.venv/bin/python" -m venv env
pip="env/bin/python -m pip --quiet --disable-pip-version-check"
if [ $# = 0 ]; then
    # From a copy, so that a stale build/ folder cannot supply a file that the wheel would lack.
    mkdir source
    (cd "$root" && cp -R pyproject.toml README.md LICENSE calc inputs reports templates "$scratch/source")
    $pip wheel --no-deps --wheel-dir wheels ./source
    set -- wheels/*.whl
fi
$pip install --no-compile -c "$root/constraints.txt" "$1"
env/bin/calcbook new strip.width quay.static ice.vertical -o site.xlsx --example --lang ru
env/bin/calcbook build site.xlsx --format pdf,html,json,xlsx,docx --no-cache
env/bin/calcbook verify out/site.pdf
