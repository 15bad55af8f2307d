#!/usr/bin/env bash
# Runs each of the README's commands alone, on the last commit, in a minimal Debian 12 root of its
# own. Needs root: check-readme.sh [MIRROR]
set -euo pipefail
cd "$(dirname "$0")/.."
source installer/packages.sh

declare -r folder=$(mktemp -d)
trap 'rm -rf --one-file-system "$folder"' EXIT
mkdir "$folder/base" "$folder/ccache"
make_root "$folder/base" "$@"
# Debian would start a service for each server that the tests install.
printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$folder/base/usr/sbin/policy-rc.d"

declare -a commands
mapfile -t commands < <(grep -oE '^installer/[a-z]+\.sh' README.md)
((${#commands[@]} > 0))
declare -r root=$folder/root
for command in "${commands[@]}"; do
    cp -a "$folder/base" "$root"
    git archive --prefix=linegauge/ HEAD | tar -x -C "$root"
    # Only compiled files are handed on, and only to a build that finds the same headers.
    mv "$folder/ccache" "$root/ccache"
    in_root "$root" "cd /linegauge && CCACHE_DIR=/ccache $command"
    mv "$root/ccache" "$folder/ccache"
    rm -rf --one-file-system "$root"
    echo "$command works in a minimal root."
done
