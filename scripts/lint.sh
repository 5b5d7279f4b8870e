#!/usr/bin/env bash
# Static checks. Needs dist/geostatmap.zip.
set -euo pipefail
cd "$(dirname "$0")/.."
tools=$PWD/.venv/bin
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unzip -q dist/geostatmap.zip -d "$scratch"

"$tools/ruff" check .
"$tools/ruff" format --check .
# The QGS2 rules are experimental, and guess a method's class from its name.
"$tools/flake8" --select=QGS --extend-ignore=QGS2 __init__.py plugin.py algorithms ui samples
"$tools/bandit" -q -r "$scratch/geostatmap"
# The plugin repository refuses an upload in which this finds anything. It does not ask any server about a find.
(cd "$scratch" && find geostatmap -type f -print0 | xargs -0 "$tools/detect-secrets-hook" --no-verify)
# The unpacked copy has the package's own name, whatever the checkout's folder is called.
"$tools/mypy" --config-file pyproject.toml "$scratch/geostatmap"
