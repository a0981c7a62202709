# Every target sets up its own environment in .venv. All it needs is Python 3.11 or later.

PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
CHECKED := build/checked
CORE_TESTS := tests/core tests/graph tests/parser/test_chart.py tests/realizer/test_realizing.py \
	tests/generator/test_agenda.py tests/store/test_strangers.py

.PHONY: run test test-checked test-slow lint fuzz bench docs clean

run: $(VENV)/has-run
	@$(BIN)/lexdb generate -n 10

test: $(VENV)/has-test
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

# The core's tests and the damage tests, on a copy whose compiled core checks every index.
test-checked: $(VENV)/has-test
	rm -rf $(CHECKED) && mkdir -p $(CHECKED)
	LEXDB_CHECKED=1 $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-deps --target $(CHECKED) .
	cp -R tests fixtures pyproject.toml $(CHECKED)
	cd $(CHECKED) && $(abspath $(BIN))/python -c 'import lexdb.core as core; assert core.is_compiled()'
	cd $(CHECKED) && $(abspath $(BIN))/python -m pytest -n 2 $(CORE_TESTS)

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
	rm -rf $(VENV) build dist lexdb/core/*.so

$(VENV)/pyvenv.cfg:
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("lexdb needs Python 3.11 or later: make PYTHON=/path/to/python3")'
	@$(PYTHON) -m venv $(VENV)

$(VENV)/has-run: EXTRA :=
$(VENV)/has-%: EXTRA = [$*]
$(VENV)/has-%: pyproject.toml hatch_build.py $(wildcard lexdb/core/*.py lexdb/core/*.pxd) | $(VENV)/pyvenv.cfg
	@echo "Installing .$(EXTRA) into $(VENV)" >&2
	@$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".$(EXTRA)"
	@touch $@
