PYTHON ?= python3
VENV ?= .venv
EXTRA_VENV ?= .venv-sklearn-extra
BIN := $(VENV)/bin
SUDO := $(if $(filter 0,$(shell id -u)),,sudo)
APT := $(SUDO) apt-get update -qq && $(SUDO) apt-get install -y -qq --no-install-recommends
# A process per core, each with whole files so that they share their fixtures, and one BLAS thread.
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses=auto --maxprocesses=4 --dist=loadfile
# uv compiles no bytecode, and without it each of the tests' processes takes twice as long to start.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run dev test test-quick lint test-kmedoids test-install kernels docs system-packages node

run: $(VENV)/.app
	$(BIN)/streamlit run app.py $(ARGS)

dev: $(VENV)/.dev

test: dev system-packages node
	npm test --silent
	$(PYTEST) $(ARGS)

test-quick: dev
	$(PYTEST) -m "not slow" --ignore=tests/browser $(ARGS)

lint: dev node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	npm run --silent lint

# scikit-learn-extra cannot be imported under NumPy 2, so it has an environment of its own.
test-kmedoids: $(EXTRA_VENV)/.ready
	$(EXTRA_VENV)/bin/pytest --noconftest tests/reference/kmedoids_against_sklearn_extra.py

# Resolves wheels for other systems, and serves the lowest and the highest versions allowed.
test-install: dev system-packages
	$(BIN)/pytest tests/install

kernels: dev
	$(BIN)/python -c "from maxcut_core import best; from maxcut_core.analysis import comparison; \
		comparison.load_kernels(); best.load_kernels()"

docs: dev
	$(BIN)/python -m docs.format_table

system-packages:
	@test -n "$$CHROMIUM$$(which chromium-headless-shell chromium chromium-browser google-chrome)" \
		|| { $(APT) chromium-headless-shell; } || { $(APT) chromium; }
	@test -x /usr/sbin/nginx || test -n "$$(which nginx)" || { $(APT) nginx-light; }

# For checking the browser's modules only. After the other packages, as apt runs one at a time.
node: | system-packages
	@test -n "$$(which npm)" || { $(APT) nodejs npm; }

node_modules: package-lock.json | node
	npm ci --silent
	touch $@

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.app: requirements.txt | $(BIN)/pip
	$(BIN)/pip install --quiet -r requirements.txt
	touch $@

# uv takes seconds where pip takes minutes, but only pip reads an index from pip.conf.
$(VENV)/.dev: requirements.txt pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet uv
	$(BIN)/uv pip install --quiet --python $(VENV) --editable ".[dev]" \
		|| $(BIN)/pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.app

$(EXTRA_VENV)/.ready: requirements.txt | dev
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(EXTRA_VENV)
	sed 's/^numpy.*/numpy<2/' requirements.txt | $(BIN)/uv pip install --quiet \
		--python $(EXTRA_VENV) -r - scikit-learn-extra==0.3.0 setuptools pytest
	touch $@
