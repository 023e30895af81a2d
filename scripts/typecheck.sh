#!/bin/sh
# mypy names a package after its folder, and the checkout's folder may have any name.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/krovak_toolbox"
(cd "$root" && cp -pr __init__.py plugin.py core processing ui "$scratch/krovak_toolbox")
cd "$scratch"
"$root/.venv/bin/mypy" --config-file "$root/pyproject.toml" --cache-dir "$root/.mypy_cache" \
    --python-executable "$root/.venv/types/bin/python" krovak_toolbox
