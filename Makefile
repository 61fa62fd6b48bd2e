PYTHON ?= python3
VENV ?= .venv
EXTRA_VENV ?= .venv-sklearn-extra
BIN := $(VENV)/bin
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)
APT := $(SUDO) apt-get update -qq && $(SUDO) apt-get install -y -qq --no-install-recommends

.PHONY: run test lint test-kmedoids test-install system-packages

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

# Installs a wheel and the last commit into clean environments, on Python 3.11 and 3.13.
test-install: $(VENV)/.dev system-packages
	$(BIN)/pytest tests/install/clean_environments.py

system-packages:
	@test -n "$$CHROMIUM$$(which chromium chromium-browser google-chrome)" || { $(APT) chromium; }
	@test -x /usr/sbin/nginx || test -n "$$(which nginx)" || { $(APT) nginx-light; }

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
