.PHONY: setup lint test
export QT_QPA_PLATFORM ?= offscreen

setup:
	@bash tools/setup.sh

lint: setup
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	bash tools/typecheck.sh

test: lint
	.venv/bin/pytest -q
