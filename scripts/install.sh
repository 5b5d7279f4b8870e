#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu. Usage: install.sh run|dev|oldest|newest|bench|roots
set -euo pipefail
cd "$(dirname "$0")/.."

OLDEST_PYTHON=3.9
NEWEST_PYTHON=3.14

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

# Makes FOLDER an environment of that VERSION of Python: the one on the path if it runs, and else conda-forge's.
other_python() {
    local folder=$1 version=$2 conda
    [[ $("$folder/bin/python" -V 2>/dev/null) == "Python $version."* ]] && return 0
    rm -rf "$folder"
    "python$version" -m venv "$folder" 2>/dev/null && return 0
    rm -rf "$folder"
    if ! conda=$(command -v micromamba || command -v mamba || command -v conda); then
        echo "This needs python$version on the path, or micromamba to fetch it. micromamba is one file:" >&2
        echo "see https://mamba.readthedocs.io/en/latest/installation/micromamba-installation.html" >&2
        exit 1
    fi
    "$conda" create -q -y -p "$PWD/$folder" --override-channels -c conda-forge "python=$version" pip
}

# pip quietly stops at the last numpy that this Python can run.
require_newest_numpy() {
    local python=.venv-newest/bin/python installed newest
    installed=$($python -c "import numpy; print(numpy.__version__)")
    newest=$($python -m pip index versions --ignore-requires-python numpy | sed -n '1s/.*(\(.*\))/\1/p')
    if [[ ${installed%.*} != "${newest%.*}" ]]; then
        echo "Python $NEWEST_PYTHON gets numpy $installed, and there is $newest. Raise NEWEST_PYTHON in $0." >&2
        exit 1
    fi
}

case "${1:-dev}" in
run) qgis_environment ;;
dev)
    qgis_environment
    apt_install gdal-bin zip unzip xvfb xauth xdotool openbox qttools5-dev-tools
    pip_install requirements/dev.txt
    ;;
oldest)
    other_python .venv-oldest $OLDEST_PYTHON
    .venv-oldest/bin/python -m pip install -q --only-binary :all: -r requirements/oldest.txt
    ;;
newest)
    apt_install libgl1 libegl1 libglib2.0-0 libfontconfig1 libdbus-1-3 libxkbcommon0
    other_python .venv-newest $NEWEST_PYTHON
    .venv-newest/bin/python -m pip install -q --upgrade -r requirements/newest.txt
    require_newest_numpy
    ;;
bench)
    qgis_environment
    apt_install saga r-cran-{gstat,sp,nlme,mgcv,fields,ranger,rpart}
    pip_install requirements/bench.txt
    ;;
roots) apt_install mmdebstrap debian-archive-keyring ;;
*) echo "usage: $0 run|dev|oldest|newest|bench|roots" >&2 && exit 2 ;;
esac
