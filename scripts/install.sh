#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu. Usage: install.sh run|dev|newest|bench|roots
set -euo pipefail
cd "$(dirname "$0")/.."

apt_install() {
    local missing=() package sudo=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == "install ok installed" ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    [[ $(id -u) == 0 ]] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# The QGIS bindings belong to the system's Python, so .venv must see its packages and keep its numpy.
# Inside a virtual environment, Debian's pyproj finds its data only by way of the proj command.
qgis_environment() {
    apt_install qgis python3-qgis qgis-providers python3-gdal libopenblas0-pthread fonts-dejavu-core proj-bin \
        python3-{numpy,scipy,pandas,sklearn,statsmodels,pyproj,matplotlib,threadpoolctl,venv}
    [[ -x .venv/bin/pip ]] || /usr/bin/python3 -m venv --system-site-packages .venv
}

pip_install() {
    local stamp=.venv/$(basename "$1").installed
    cmp -s "$1" "$stamp" && return 0
    .venv/bin/python -m pip list --format=freeze 2>/dev/null |
        grep -iE '^(numpy|scipy|pandas|scikit-learn|matplotlib)==' >.venv/system-versions.txt
    .venv/bin/python -m pip install -q -c .venv/system-versions.txt -r "$1"
    cp "$1" "$stamp"
}

case "${1:-dev}" in
run) qgis_environment ;;
dev)
    qgis_environment
    apt_install gdal-bin zip unzip xvfb xauth qttools5-dev-tools
    pip_install requirements/dev.txt
    ;;
newest)
    apt_install python3-venv libgl1 libegl1 libglib2.0-0 libfontconfig1 libdbus-1-3 libxkbcommon0
    [[ -x .venv-newest/bin/pip ]] || /usr/bin/python3 -m venv .venv-newest
    .venv-newest/bin/python -m pip install -q --upgrade -r requirements/newest.txt
    ;;
bench)
    qgis_environment
    apt_install saga r-cran-{gstat,sp,nlme,mgcv,fields,ranger,rpart}
    pip_install requirements/bench.txt
    ;;
roots) apt_install mmdebstrap debian-archive-keyring ;;
*) echo "usage: $0 run|dev|newest|bench|roots" >&2 && exit 2 ;;
esac
