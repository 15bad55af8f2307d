#!/usr/bin/env bash
# Installs what is missing, builds, and opens the demo. With no display it prints the demo's result.
set -euo pipefail
cd "$(dirname "$0")/.."
source installer/packages.sh

install_missing "${build_packages[@]}"
preset=program build linegauge
exec build/bin/linegauge --demo
