#!/usr/bin/env bash
# Loads ZIP in the real QGIS desktop on a virtual 1366 by 768 screen, and writes screenshots to FOLDER.
# Usage: [EVERY_DIALOG=1] screenshots.sh ZIP FOLDER [QGIS OPTIONS, such as --lang es]
set -euo pipefail
profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
mkdir -p "$profile/profiles/default/"{python/plugins,QGIS} "$2"
unzip -q "$1" -d "$profile/profiles/default/python/plugins"
# No news feed or version check: nothing here needs the network.
printf '[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n[qgis]\ncheckVersion=false\n' >"$profile/profiles/default/QGIS/QGIS3.ini"
SCREENSHOTS=$(cd "$2" && pwd) HOME=$profile XDG_RUNTIME_DIR=$profile QT_QPA_PLATFORM=xcb PATH=/usr/bin:/bin \
    xvfb-run -a -s "-screen 0 1366x768x24" timeout 400 \
    qgis --nologo --noversioncheck --profiles-path "$profile" --code "$(cd "$(dirname "$0")" && pwd)/screenshots.py" "${@:3}"
