#!/usr/bin/env bash
# Builds FOLDER/geostatmap.zip. pb_tool deletes and redeploys the plugin wherever it is pointed, so it gets a scratch copy.
set -euo pipefail
mkdir -p "$1"
target=$(cd "$1" && pwd)/geostatmap.zip
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

mkdir "$scratch/source" "$scratch/plugins"
# tar ends with 1 if a folder changes meanwhile, as it does when a test beside this one writes a cache.
skipped=(--exclude='./.*' --exclude=__pycache__ --exclude='*.aux.xml' --exclude=./build --exclude=./dist)
{ tar -C "$root" "${skipped[@]}" --warning=no-file-changed -cf - . || (($? == 1)); } | tar -C "$scratch/source" -xf -
cd "$scratch/source"
for source in i18n/*.ts; do
    /usr/lib/qt5/bin/lrelease -silent "$source"
    rm "$source"
done
sed -i "s|^plugin_path:.*|plugin_path: $scratch/plugins|" pb_tool.cfg
# pb_tool takes one function from distutils, which Python 3.12 removed.
mkdir -p "$scratch/site/distutils"
cat >"$scratch/site/distutils/dir_util.py" <<'PYTHON'
import functools, shutil
copy_tree = functools.partial(shutil.copytree, dirs_exist_ok=True)
PYTHON
HOME=$scratch PYTHONPATH=$scratch/site "$root/.venv/bin/pb_tool" zip <<<y >"$scratch/log" 2>&1 || true
built=$(find . -name geostatmap.zip)
if [[ -z $built ]] || grep -qi "error" <(grep -v -e adding: -e Copying "$scratch/log"); then
    cat "$scratch/log"
    exit 1
fi
mv "$built" "$target"
echo "Built $target"
