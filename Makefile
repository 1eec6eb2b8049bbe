# Each target sets up what it needs in .venv. README.md says what to type where there is no make.

PYTHON ?= python3
# The folder that `make fetch` fills, once there is one.
ifeq ($(origin INPUT),undefined)
INPUT := $(if $(filter fetch,$(MAKECMDGOALS))$(wildcard input),input,examples/sample)
endif
OUTPUT ?= warehouse.duckdb
BIN := .venv/bin
# The recipe reads these from its environment, so a folder's name is only ever text to the shell.
override INPUT := $(value INPUT)
override OUTPUT := $(value OUTPUT)
override SYMBOLS := $(value SYMBOLS)
export INPUT OUTPUT SYMBOLS

.PHONY: build fetch test test-browser test-engines test-promises lint bench bench-filings clean
.PRECIOUS: .venv/.with-%

build: .venv/.core
	$(BIN)/thai-ratios build --input "$$INPUT" --output "$$OUTPUT" $(FLAGS)

# SYMBOLS is split at its spaces, but never read as shell: S&J is a symbol.
fetch: .venv/.with-fetch
	$(BIN)/thai-ratios fetch $$SYMBOLS --input "$$INPUT" $(FLAGS)

test: .venv/.with-test
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal $(FLAGS)

test-browser: .venv/.with-test .venv/.with-dashboard .venv/.with-browser
	$(BIN)/pytest tests/browser $(FLAGS)

test-engines: .venv/.with-test .venv/.with-postgres .venv/.with-spark
	$(BIN)/pytest tests/engines $(FLAGS)

test-promises: .venv/.with-test
	$(BIN)/pytest tests/promises $(FLAGS)

lint: .venv/.with-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/python tools/lint_sql.py

bench: .venv/.with-bench
	$(BIN)/python tools/bench.py $(FLAGS)

bench-filings: .venv/.with-test
	$(BIN)/python tools/bench_filings.py ../shared/data/filings

clean:
	rm -rf .venv target logs dev.duckdb

.venv/.core: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(None if (3, 11) <= sys.version_info < (3, 14) else \
		"thai-ratios needs Python 3.11 to 3.13. Name one, as in: make PYTHON=python3.13")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable .
	touch $@

.venv/.with-%: .venv/.core
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[$*]'
	touch $@
