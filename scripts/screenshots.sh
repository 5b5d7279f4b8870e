#!/usr/bin/env bash
# Follows the tutorial with ZIP in the real QGIS desktop, and writes screenshots to FOLDER.
# Usage: [EVERY_DIALOG=1] screenshots.sh ZIP FOLDER [QGIS OPTIONS, such as --lang es]
set -euo pipefail
exec bash "$(dirname "$0")/in_desktop.sh" "$(dirname "$0")/screenshots.py" "$@"
