#!/usr/bin/env bash
# Fuzzes the parsers under AddressSanitizer and UBSan: run.sh SECONDS [FOLDER_OF_SAMPLES]...
set -euo pipefail
cd "$(dirname "$0")/../.."
source installer/packages.sh
install_missing "${build_packages[@]}" "${test_packages[@]}" clang libclang-rt-14-dev

declare -ri seconds=${1:-600}
cmake --preset fuzz
cmake --build build-fuzz --target parser_fuzz --parallel "$(nproc)"
mkdir -p build-fuzz/corpus
build-fuzz/bin/parser_fuzz -max_total_time="$seconds" -max_len=8192 -timeout=10 \
    -artifact_prefix=build-fuzz/ build-fuzz/corpus "${@:2}"
