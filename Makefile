.PHONY: demo zip translations reference setup lint test test-algorithms test-rest test-debian13 test-qgis344 bench validate
export QT_QPA_PLATFORM ?= offscreen

# Runs each script of a folder, all of them even if one fails, or ONLY one. Names that begin with _ are shared code.
run_each = failed=0; for script in $(1)/$(or $(ONLY),[!_]*).py; do printf '\n== %s\n' $$script; \
	.venv/bin/python $$script || failed=1; done; exit $$failed

demo:
	@bash tools/packages.sh --run
	/usr/bin/python3 tools/demo.py build/demo

zip:
	python3 tools/make_zip.py dist

translations:
	@bash tools/packages.sh qttools5-dev-tools
	python3 tools/translate.py

reference: setup
	.venv/bin/python tools/make_reference.py

setup:
	@bash tools/setup.sh

lint: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	bash tools/typecheck.sh

# The two halves take about as long as each other, and run side by side.
test: lint
	@$(MAKE) --no-print-directory --keep-going --jobs=2 --output-sync test-algorithms test-rest

test-algorithms:
	.venv/bin/pytest -q tests/processing

test-rest:
	.venv/bin/pytest -q --ignore=tests/processing

test-debian13: setup
	ROCKSTRAIN_QGIS=3.40 bash tools/test_debian13.sh -q

test-qgis344: setup
	ROCKSTRAIN_QGIS=3.44 bash tools/test_debian13.sh -q

# The idle threads of BLAS spin, which would count as CPU time.
bench: export OPENBLAS_NUM_THREADS = 1
bench: setup
	@$(call run_each,tools/bench)

validate: setup
	@$(call run_each,tools/validate)
