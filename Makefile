PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
PACKAGES := analyzers config indexer portal

.PHONY: demo install test lint messages opensearch test-cluster benchmark clean

demo: install
	$(BIN)/nuskha demo --port $(PORT)

install: .venv/installed

test: lint
	$(BIN)/pytest -n 2 --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

messages: .venv/installed-dev
	$(BIN)/python -m tests.messages

opensearch: .venv/installed-dev
	$(BIN)/python -m tests.opensearch_node

test-cluster: .venv/installed-dev
	$(BIN)/pytest -m cluster tests/indexer/engines

benchmark: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

clean:
	rm -rf .venv nuskha-demo build dist tests/opensearch_node/target

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	$(BIN)/python -m compileall -q $(PACKAGES)
	touch $@

.venv/installed-dev: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[dev]'
	$(BIN)/python -m compileall -q $(PACKAGES)
	touch $@ .venv/installed
