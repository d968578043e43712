# Each command sets up all that it needs. To choose the interpreter: make test PYTHON=python3.12
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --no-compile --constraint constraints.txt --editable
# Python then compiles only the modules that are used, once, and not again for every process.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: help demo test test-all lint bench constraints kernels

help:
	@echo "make demo         assess three castings of the example part through a local server"
	@echo "make test         run ruff, mypy, import-linter and the tests"
	@echo "make test-all     also run the slowest tests: the demo, fuzzing, backups, the manifests' commands"
	@echo "make bench        measure speed and memory; for a part of it: make bench ARGS='--quick speed'"
	@echo "make constraints  pin the newest versions of all dependencies in constraints.txt"

demo: kernels
	@$(BIN)/python -m examples.demo

test: CHOSEN := -m 'not slow'
test test-all: $(VENV)/dev.installed
	@$(MAKE) --no-print-directory --jobs 2 lint kernels
	$(BIN)/python -m pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder $(CHOSEN) $(ARGS)

lint: $(VENV)/dev.installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/dev.installed
	@$(MAKE) --no-print-directory kernels
	@$(BIN)/python -m benchmarks $(ARGS)

# Quick once the kernels are in their cache.
kernels: $(VENV)/runtime.installed
	@echo "Compiling the kernels (a minute or two, the first time)"
	@$(BIN)/python -m castproof.engine.warm_up

# Run it with the oldest supported Python: newer ones can install its choices, but not the other way round.
constraints:
	$(PYTHON) -m venv --clear build/pins
	build/pins/bin/python -m pip install --quiet --disable-pip-version-check '.[dev]'
	build/pins/bin/python -m pip list --format=freeze --exclude castproof --exclude pip --exclude setuptools > build/pins.txt
	mv build/pins.txt constraints.txt

$(VENV)/created:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "castproof needs Python 3.11 or later. Name one: make $(MAKECMDGOALS) PYTHON=python3.12" >&2; exit 1; }
	@$(PYTHON) -m venv $(VENV) || \
		{ echo "No virtual environment could be made. On Debian and Ubuntu, install python3-venv." >&2; exit 1; }
	@touch $@

$(VENV)/runtime.installed: $(VENV)/created pyproject.toml constraints.txt
	@echo "Installing castproof into $(VENV)"
	@$(INSTALL) .
	@touch $@

$(VENV)/dev.installed: $(VENV)/created pyproject.toml constraints.txt
	@echo "Installing castproof and its development tools into $(VENV)"
	@$(INSTALL) '.[dev]'
	@touch $@ $(VENV)/runtime.installed
