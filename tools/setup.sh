#!/usr/bin/env bash
# Installs what the tests need on Debian or Ubuntu: QGIS and PostGIS from the system's packages, and the tools in .venv.
set -euo pipefail
cd "$(dirname "$0")/.."

bash tools/packages.sh --run --test

# PyQGIS belongs to the system's Python, whichever python3 is first on the PATH.
stamp=$(pwd; /usr/bin/python3 --version; cat tools/requirements.txt)
if [ "$stamp" != "$(cat .venv/stamp 2>/dev/null)" ]; then
  /usr/bin/python3 -m venv --system-site-packages .venv
  .venv/bin/python -m pip install -q -r tools/requirements.txt
  .venv/bin/python -m pip install -q --no-deps -e .
  # The tests' AGS checker needs a newer pandas than the system may have, so it has an environment of its own.
  /usr/bin/python3 -m venv .venv/checker
  .venv/checker/bin/python -m pip install -q python-ags4==1.2.0
  echo "$stamp" >.venv/stamp
fi
