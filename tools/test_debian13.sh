#!/usr/bin/env bash
# Runs the tests on QGIS 3.40 with numpy 2 and shapely 2, in a Debian 13 folder. Arguments go to pytest.
# With ROCKSTRAIN_QGIS=3.44 it takes QGIS from Debian 13's backports, in a second folder.
# A folder takes about 3 GB and is kept for the next run. ROCKSTRAIN_DEBIAN13 says where the first goes.
# On Ubuntu, whose apt knows no Debian mirror, give one in DEBIAN_MIRROR.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=${ROCKSTRAIN_DEBIAN13:-/var/cache/rockstrain-debian13}
data=${ROCKSTRAIN_DATA:-$checkout/../shared/data}
qgis=${ROCKSTRAIN_QGIS:-3.40}
case $qgis in
  3.40) ;;
  3.44) root=${root%/}-backports ;;
  *) echo "ROCKSTRAIN_QGIS is $qgis, but Debian 13 has 3.40 and its backports 3.44." >&2; exit 2 ;;
esac

# Mounts are made in a namespace of their own, so that they end with this script.
if [ "${1:-}" != --unshared ]; then
  sudo=$([ "$(id -u)" = 0 ] || echo sudo --preserve-env)
  exec $sudo unshare --mount bash "$0" --unshared "$@"
fi
shift

inside() {
  chroot "$root" env -i PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
    QT_QPA_PLATFORM=offscreen OMP_NUM_THREADS=1 PYTHONDONTWRITEBYTECODE=1 ROCKSTRAIN_DATA=/mnt/data "$@"
}

if [ ! -e "$root/.bootstrapped" ]; then
  bash "$checkout/tools/packages.sh" debootstrap debian-archive-keyring
  mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sort -u | sed -n 1p)}
  debootstrap --variant=minbase trixie "$root" "${mirror:?Set DEBIAN_MIRROR to the address of a Debian mirror.}"
  # Packages must start no service in there.
  printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
  touch "$root/.bootstrapped"
fi

if [ "$qgis" = 3.44 ]; then
  sed -n 's/ trixie main$/ trixie-backports main/p' "$root/etc/apt/sources.list" >"$root/etc/apt/sources.list.d/backports.list"
  printf 'Package: src:qgis\nPin: release n=trixie-backports\nPin-Priority: 500\n' >"$root/etc/apt/preferences.d/qgis"
fi

mkdir -p "$root"/mnt/{rockstrain,data}
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
mount --bind -o ro "$checkout" "$root/mnt/rockstrain"
if [ -d "$data" ]; then mount --bind -o ro "$data" "$root/mnt/data"; fi

inside bash /mnt/rockstrain/tools/packages.sh --run --test

# The tools are fetched out here, where pip knows its index and its certificates.
checker=$("$checkout/.venv/checker/bin/python" -m pip freeze | grep -i '^python.ags4')
stamp=$(echo "$checker"; cat "$checkout/tools/requirements.txt")
if [ "$stamp" != "$(cat "$root/opt/venv/stamp" 2>/dev/null)" ]; then
  "$checkout/.venv/bin/python" -m pip download -q --python-version 3.13 --only-binary :all: -d "$root/opt/wheels" \
    -r "$checkout/tools/requirements.txt" "$checker"
  inside python3 -m venv --clear --system-site-packages /opt/venv
  inside /opt/venv/bin/pip install -q --no-index --find-links /opt/wheels -r /mnt/rockstrain/tools/requirements.txt
  inside /opt/venv/bin/python -c 'import site; print("/mnt", file=open(site.getsitepackages()[0] + "/checkout.pth", "w"))'
  inside python3 -m venv --system-site-packages /opt/venv/checker
  inside /opt/venv/checker/bin/pip install -q --no-index --find-links /opt/wheels "$checker"
  echo "$stamp" >"$root/opt/venv/stamp"
fi

inside /opt/venv/bin/python -c 'import sys, numpy, shapely, qgis.core as q
print("QGIS", q.Qgis.version(), "with numpy", numpy.__version__, "and shapely", shapely.__version__)
if not q.Qgis.version().startswith(sys.argv[1] + "."):
    sys.exit(f"These tests were meant for QGIS {sys.argv[1]}.")' "$qgis"
inside env -C /mnt/rockstrain /opt/venv/bin/pytest -p no:cacheprovider "$@"
