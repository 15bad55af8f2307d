#!/usr/bin/env bash
# sanitize.sh asan|tsan: the tests under AddressSanitizer and UBSan, or ThreadSanitizer.
# Further arguments go to ctest.
set -euo pipefail
cd "$(dirname "$0")/.."
source installer/packages.sh
install_missing "${build_packages[@]}" "${test_packages[@]}"

cmake --preset "$1"
cmake --build "build-$1" --parallel "$(nproc)" --target core_tests ui_tests
export UBSAN_OPTIONS=print_stacktrace=1
ctest --test-dir "build-$1" --parallel "$(nproc)" --output-on-failure "${@:2}"
