#!/usr/bin/env bash
# Installs what is missing, builds, and runs the tests. Arguments go to ctest.
set -euo pipefail
cd "$(dirname "$0")/.."
source installer/packages.sh

install_missing "${build_packages[@]}" "${test_packages[@]}"
build
ctest --preset default --parallel "$(nproc)" "$@"
