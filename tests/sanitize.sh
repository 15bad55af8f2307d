#!/usr/bin/env bash
# sanitize.sh asan|tsan: the tests under AddressSanitizer and UBSan, or ThreadSanitizer.
# Further arguments go to ctest.
set -euo pipefail
cd "$(dirname "$0")/.."
source installer/packages.sh
install_missing "${build_packages[@]}" "${test_packages[@]}"

cmake --preset "$1"
cmake --build "build-$1" --parallel "$(nproc)" --target core_tests ui_tests

# Qt's accessibility bridge leaves one block of D-Bus behind.
echo "leak:libdbus-1" >"build-$1/leaks"
# ThreadSanitizer cannot see the locks inside Debian's Qt and LibTorch. It takes every hand-over
# through a thread pool for a race, so it runs the threaded parts of the core alone.
{
    printf 'called_from_lib:libQt6%s.so.6\n' Core Sql Test
    printf '%s:lg::SqlConnection::~SqlConnection\n' race mutex
} >"build-$1/races"
declare -a chosen=()
[[ $1 != tsan ]] || chosen=(--tests-regex '^(folder|formats|learning|mqtt|plant|safety|sync|workspace)$')

export LSAN_OPTIONS="suppressions=$PWD/build-$1/leaks"
export TSAN_OPTIONS="suppressions=$PWD/build-$1/races die_after_fork=0"
export UBSAN_OPTIONS=print_stacktrace=1
ctest --test-dir "build-$1" --parallel "$(nproc)" --output-on-failure "${chosen[@]}" "${@:2}"
