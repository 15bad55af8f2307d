#!/usr/bin/env bash
# Takes a picture of every page and dialog into build/screenshots, and updates those in docs/images.
# Arguments go to linegauge_screenshots.
set -euo pipefail
cd "$(dirname "$0")/../.."
source installer/packages.sh
install_missing "${build_packages[@]}" "${test_packages[@]}"
build linegauge_screenshots

mkdir -p build/screenshots
on_screen 1366x768 build/bin/linegauge_screenshots build/screenshots "$@"
for picture in docs/images/*.png; do
    cp "build/screenshots/${picture##*/}" "$picture"
done
