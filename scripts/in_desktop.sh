#!/usr/bin/env bash
# Runs SCRIPT in the real QGIS desktop, with a scratch profile, on a virtual 1366 by 768 screen with a window manager.
# The script finds ZIP and FOLDER, which is for what it writes, in in_desktop.py.
# Usage: in_desktop.sh SCRIPT ZIP FOLDER [QGIS OPTIONS, such as --lang es]
set -euo pipefail
profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
mkdir -p "$profile/profiles/default/QGIS" "$profile/tmp" "$3"
# No news, version check, fonts or plugin repository: nothing here needs the network. The keys differ between versions.
cat >"$profile/profiles/default/QGIS/QGIS3.ini" <<'SETTINGS'
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[qgis]
checkVersion=false
[fonts]
downloadMissingFonts=false
[app]
plugin_installer\checkOnStart=false
[plugins]
automatically-check-for-updates=false
[plugin-manager]
automatically-check-for-updates=false
SETTINGS
script=$(realpath "$1")
DESKTOP_ZIP=$(realpath "$2") DESKTOP_FOLDER=$(realpath "$3") \
    PYTHONPATH=$(realpath "$(dirname "$0")"):$(dirname "$script"):$(realpath "$(dirname "$0")/../tests") \
    HOME=$profile XDG_RUNTIME_DIR=$profile TMPDIR=$profile/tmp QT_QPA_PLATFORM=xcb PATH=/usr/bin:/bin \
    xvfb-run -a -s "-screen 0 1366x768x24" bash -c 'openbox 2>/dev/null & exec timeout --kill-after 10 900 "$@"' desktop \
    qgis --nologo --noversioncheck --profiles-path "$profile" --code "$script" "${@:4}"
