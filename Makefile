# Debian's QGIS belongs to Debian's own Python, which may not be the first on PATH.
SYSTEM_PYTHON := /usr/bin/python3
VENV := .venv/bin
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo test quick core-tests format-tests lint style zip bench docs translations qgis tools

demo: qgis zip
	$(SYSTEM_PYTHON) scripts/demo.py $(if $(LAYER),"$(LAYER)")

test: lint
	$(VENV)/python -m pytest -q

# The three parts run side by side. Bandit and the tests that need QGIS are left to `make test`.
quick: tools
	@$(MAKE) --no-print-directory -j3 --output-sync=target style core-tests format-tests

# Threads of BLAS would spin while they wait for a core, and make the adjustments five times as slow.
QUICK_PYTEST := OPENBLAS_NUM_THREADS=1 $(VENV)/python -m pytest -q

core-tests:
	$(QUICK_PYTEST) tests/core --ignore=tests/core/formats

format-tests:
	$(QUICK_PYTEST) tests/core/formats tests/test_layout.py

lint: style
	$(VENV)/bandit -q -r __init__.py plugin.py core processing ui

style: tools
	$(VENV)/ruff check .
	$(VENV)/ruff format --check .
	scripts/typecheck.sh

zip:
	@command -v python3 >/dev/null || scripts/setup.sh qgis
	python3 scripts/build_zip.py

bench: tools
	$(VENV)/python scripts/bench.py $(ONLY)

docs: tools
	$(VENV)/python scripts/reference.py
	xvfb-run -a -s "-screen 0 1400x900x24" $(VENV)/python scripts/pictures.py

translations: tools
	$(VENV)/python scripts/translations.py

qgis tools:
	@scripts/setup.sh $@
