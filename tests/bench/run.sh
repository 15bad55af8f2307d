#!/usr/bin/env bash
# Runs the named benchmarks, or all, and puts their rows into docs/benchmarks.md.
set -euo pipefail
cd "$(dirname "$0")/../.."
source installer/packages.sh
install_missing "${build_packages[@]}" "${test_packages[@]}" python3-torch python3-pandas xdotool
build linegauge_bench

declare -r page=docs/benchmarks.md
declare -r table=$(mktemp)
trap 'rm "$table"' EXIT
for name in ${@:-$(QT_QPA_PLATFORM=offscreen build/bin/linegauge_bench)}; do
    # Each in a process of its own, so that its memory is its own.
    {
        printf '\n| What | Target | Linegauge | Peer |\n|---|---|---|---|\n'
        on_screen 1366x768 build/bin/linegauge_bench "$name"
        echo
    } | tee "$table"
    # xvfb-run mixes warnings into the output.
    sed -i '/^[^|]/d' "$table"
    sed -i -e "/^<!-- $name -->/r $table" -e "/^<!-- $name -->/,/^<!-- end -->/{/^<!--/!d}" "$page"
done
