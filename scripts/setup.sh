#!/bin/sh
# Installs what is missing on Debian 12 or 13. "qgis": enough for the demo. "tools": all the rest.
set -eu
cd "$(dirname "$0")/.."

packages="qgis python3-qgis qgis-providers python3-numpy python3-gdal fonts-dejavu-core ca-certificates"
if [ "$1" = tools ]; then
    packages="$packages python3-venv python3-pyproj geographiclib-tools qttools5-dev-tools git xvfb libxml2-utils xauth poppler-utils"
fi

if ! command -v dpkg-query >/dev/null; then
    echo "The set-up needs Debian. Elsewhere, install the plugin's ZIP as the README says." >&2
    exit 1
fi
missing=
for package in $packages; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
        missing="$missing $package"
done
if [ -n "$missing" ]; then
    echo "Installing:$missing"
    [ "$(id -u)" = 0 ] && as_root= || as_root=sudo
    $as_root apt-get update -qq
    # shellcheck disable=SC2086
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
fi

if [ "$1" = tools ] && ! cmp -s scripts/requirements.txt .venv/installed; then
    /usr/bin/python3 -m venv --clear --system-site-packages .venv
    .venv/bin/python -m pip install -q -r scripts/requirements.txt
    cp scripts/requirements.txt .venv/installed
fi

# mypy gets a numpy of its own: the type stubs of Debian 13's are faulty.
if [ "$1" = tools ] && [ ! -e .venv/types/installed ]; then
    /usr/bin/python3 -m venv --clear .venv/types
    .venv/types/bin/python -m pip install -q numpy==2.2.6
    touch .venv/types/installed
fi
