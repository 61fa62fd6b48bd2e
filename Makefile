PYTHON ?= python3
VENV ?= .venv
EXTRA_VENV ?= .venv-sklearn-extra
BIN := $(VENV)/bin
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)

.PHONY: run test lint test-kmedoids system-packages

run: $(VENV)/.app
	$(BIN)/streamlit run app.py $(ARGS)

test: $(VENV)/.dev system-packages
	$(BIN)/pytest $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# scikit-learn-extra cannot be imported under NumPy 2, so it has an environment of its own.
test-kmedoids: $(EXTRA_VENV)/.ready
	$(EXTRA_VENV)/bin/pytest --noconftest tests/reference/kmedoids_against_sklearn_extra.py

system-packages:
	@test -n "$$CHROMIUM" || test -n "$$(which chromium chromium-browser google-chrome)" || \
		{ $(SUDO) apt-get update -qq && $(SUDO) apt-get install -y -qq --no-install-recommends chromium; }

$(VENV)/.app: requirements.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet -r requirements.txt
	touch $@

$(VENV)/.dev: $(VENV)/.app pyproject.toml
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

$(EXTRA_VENV)/.ready: requirements.txt pyproject.toml
	$(PYTHON) -m venv $(EXTRA_VENV)
	$(EXTRA_VENV)/bin/pip install --quiet --no-compile --editable ".[sklearn-extra]" pytest
	touch $@
