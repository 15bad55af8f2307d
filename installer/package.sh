#!/usr/bin/env bash
# Builds the Debian package into build/.
set -euo pipefail
cd "$(dirname "$0")/.."
source installer/packages.sh

install_missing "${build_packages[@]}" dpkg-dev file
preset=program build linegauge
cd build
cpack
