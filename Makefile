# Every target sets up its own environment in .venv. All it needs is Python 3.11 or later.

PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

.PHONY: run test test-slow lint fuzz bench docs clean

run: $(VENV)/has-run
	@$(BIN)/lexdb generate -n 10

test: $(VENV)/has-test
	$(BIN)/pytest $(ARGS)

test-slow: $(VENV)/has-test
	LEXDB_SLOW=1 $(BIN)/pytest $(ARGS)

fuzz: $(VENV)/has-test
	HYPOTHESIS_PROFILE=long $(BIN)/pytest -m hypothesis $(ARGS)

lint: $(VENV)/has-test $(VENV)/has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/has-bench
	$(BIN)/python -m benchmarks $(ARGS)

docs: $(VENV)/has-run
	$(BIN)/python -m tests.cli.reference > docs/cli.md

clean:
	rm -rf $(VENV) dist lexdb/core/*.so

$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("lexdb needs Python 3.11 or later: make PYTHON=/path/to/python3")'
	@$(PYTHON) -m venv $(VENV)

$(VENV)/has-run: EXTRA :=
$(VENV)/has-%: EXTRA = [$*]
$(VENV)/has-%: pyproject.toml hatch_build.py $(wildcard lexdb/core/*.py lexdb/core/*.pxd) | $(VENV)/pyvenv.cfg
	@echo "Installing .$(EXTRA) into $(VENV)" >&2
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".$(EXTRA)"
	@touch $@
