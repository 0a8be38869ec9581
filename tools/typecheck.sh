#!/usr/bin/env bash
# Runs mypy on the source under the name rockstrain, whatever the checkout's folder is called.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
mkdir "$scratch/rockstrain"
cp -rp "$root"/{__init__.py,plugin.py,moved.py,core,processing,ui} "$scratch/rockstrain"
cd "$scratch"
"$root/.venv/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" -p rockstrain
