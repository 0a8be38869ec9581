#!/usr/bin/env bash
# Installs the Debian or Ubuntu packages that are missing. Give their names, or --run or --test for the lists below.
set -euo pipefail

run=(qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy python3-pandas python3-shapely
  python3-matplotlib fonts-dejavu-core)
test=(python3-venv python3-setuptools python3-wheel git postgresql postgresql-postgis poppler-utils fonts-noto-cjk)

wanted=()
for name in "$@"; do
  case $name in
    --run) wanted+=("${run[@]}") ;;
    --test) wanted+=("${test[@]}") ;;
    *) wanted+=("$name") ;;
  esac
done

# A virtual package, such as postgresql-postgis, is there when an installed one provides it.
installed=$(dpkg-query -W -f='${db:Status-Status} ${Package}, ${Provides}\n' | sed -n 's/^installed //p' |
  sed 's/ ([^)]*)//g; s/, /\n/g')
missing=()
for name in "${wanted[@]}"; do
  grep -qxF "$name" <<<"$installed" || missing+=("$name")
done
if ((${#missing[@]})); then
  echo "Installing ${missing[*]}"
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi
