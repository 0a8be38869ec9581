#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu: QGIS from the system's packages, and the tools in .venv.
set -euo pipefail
cd "$(dirname "$0")/.."

packages=(qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy python3-pandas python3-shapely
  python3-matplotlib python3-venv fonts-dejavu-core)
missing=()
for package in "${packages[@]}"; do
  dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
if ((${#missing[@]})); then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

# PyQGIS belongs to the system's Python, whichever python3 is first on the PATH.
if ! cmp -s tools/requirements.txt .venv/requirements.txt; then
  /usr/bin/python3 -m venv --system-site-packages .venv
  .venv/bin/pip install -q -r tools/requirements.txt
  .venv/bin/pip install -q --no-deps -e .
  cp tools/requirements.txt .venv/requirements.txt
fi
