# Debian's QGIS belongs to Debian's own Python, which may not be the first on PATH.
SYSTEM_PYTHON := /usr/bin/python3
VENV := .venv/bin
export QT_QPA_PLATFORM ?= offscreen

.PHONY: demo test lint zip bench docs translations qgis tools

demo: qgis zip
	$(SYSTEM_PYTHON) scripts/demo.py $(if $(LAYER),"$(LAYER)")

test: lint
	$(VENV)/python -m pytest -q

lint: tools
	$(VENV)/ruff check .
	$(VENV)/ruff format --check .
	scripts/typecheck.sh
	$(VENV)/bandit -q -r __init__.py plugin.py core processing ui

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
