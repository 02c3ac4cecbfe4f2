# Sourced by the other scripts: installs what is missing, and builds.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# The packages of some groups (build, test, ci). A group is every list tools/packages/GROUP*.txt.
packages_of() {
    local group
    for group in "$@"; do
        sed -e 's/#.*//' "$root/tools/packages/$group"*.txt
    done | xargs -n 1 | sort -u
}

install_packages() {
    local package missing=() as_root=()
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. If the build fails, install what matches these packages: $(packages_of "$@" | xargs)" >&2
        return
    fi
    local installed
    installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n')
    for package in $(packages_of "$@"); do
        grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || { echo "$output" >&2 && return 1; }
}

# build FOLDER TARGET [CMAKE-OPTION...]
build() {
    local folder=$root/$1 target=$2 generator=()
    shift 2
    if [ ! -e "$folder/CMakeCache.txt" ]; then
        echo "Building in $folder" >&2
        if command -v ninja >/dev/null; then generator=(-G Ninja); fi
    fi
    quietly cmake -S "$root" -B "$folder" "${generator[@]}" "$@"
    quietly cmake --build "$folder" --target "$target" --parallel "$(getconf _NPROCESSORS_ONLN)"
}
