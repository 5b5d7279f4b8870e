#!/usr/bin/env bash
# Runs a command on this checkout inside a Debian root, and builds the root first if it is missing.
# Usage: in_debian.sh trixie|forky COMMAND...
# The root starts bare, so the make targets must install what they need, as on a new machine.
set -euo pipefail
cd "$(dirname "$0")/.."

if (($# < 2)) || [[ $1 != trixie && $1 != forky ]]; then
    echo "usage: $0 trixie|forky COMMAND...   (trixie has QGIS 3.40, and forky 3.44)" >&2
    exit 2
fi
[[ $(id -u) == 0 ]] || exec sudo --preserve-env=GEOSTATMAP_ROOTS,GEOSTATMAP_DATA,CI bash scripts/in_debian.sh "$@"

suite=$1
root=${GEOSTATMAP_ROOTS:-/var/cache/geostatmap}/$suite
data=${GEOSTATMAP_DATA:-$PWD/../shared/data}

build_root() {
    bash scripts/install.sh roots
    local mirror options=()
    # Empty on a host that is not Debian, where mmdebstrap takes its own default.
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    while read -r setting; do
        options+=("--aptopt=$setting")
    done < <(apt-config dump | grep -E '^Acquire::(Check-Valid-Until|Check-Date|https?::Proxy) ')
    # Only a finished root gets the real name, so an interrupted build is never used.
    rm -rf --one-file-system "$root.partial"
    mkdir -p "$root.partial"
    mmdebstrap --variant=apt --include=make,ca-certificates "${options[@]}" \
        --dpkgopt=force-unsafe-io --dpkgopt='path-exclude=/usr/share/doc/*' \
        "$suite" "$root.partial" ${mirror:+"$mirror"}
    mv "$root.partial" "$root"
}

mkdir -p "$(dirname "$root")"
(flock 9 && { [[ -d $root ]] || build_root; }) 9>"$root.lock"

# The root reaches the package archives as the host does.
cp -L /etc/resolv.conf /etc/hosts "$root/etc"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/host-certificates.crt"
environment=(PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root LANG=C.UTF-8 GEOSTATMAP_DATA=/data)
environment+=(PIP_CERT=/etc/ssl/host-certificates.crt)
while read -r setting; do
    environment+=("$setting")
done < <(env | grep -E '^(CI|TERM|OPENBLAS_\w+|PIP_INDEX_URL|PIP_DEFAULT_TIMEOUT|(https?|no)_proxy)=')

# The mounts last only as long as the command. The root has its own .venv, since its Python differs from the host's.
mkdir -p .venv "$root"/{checkout,venv}
exec unshare --mount bash -euc '
    root=$1 data=$2
    shift 2
    mount --rbind /proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind . "$root/checkout"
    mount --bind "$root/venv" "$root/checkout/.venv"
    if [[ -d $data ]]; then
        mkdir -p "$root/data"
        mount --bind -o ro "$data" "$root/data"
    else
        rmdir "$root/data" 2>/dev/null || true
    fi
    exec chroot "$root" env -i --chdir=/checkout "$@"
' in_debian "$root" "$data" "${environment[@]}" "${@:2}"
