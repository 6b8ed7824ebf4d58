PYTHON ?= python3
BIN := .venv/bin
DEMO := inputs/examples/harbour.xlsx

.PHONY: demo test docs

demo: .venv/installed
	@sh tools/system-packages.sh pango
	$(BIN)/calcbook build $(DEMO) -o out

test: .venv/installed-dev
	@sh tools/system-packages.sh pango libreoffice chromium
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	$(BIN)/pytest -q -n auto --dist worksteal
	sh tools/try-wheel.sh

# Rewrites what is made from the code: the reference, the validation pages, and the sample with its picture.
docs: .venv/installed-dev
	$(BIN)/python -m tools.docs
	$(BIN)/python -m tools.docs.sample $(DEMO)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	@touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	@touch $@ .venv/installed
