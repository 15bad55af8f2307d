#!/usr/bin/env bash
# Brings the .ts files in step with the sources, and fails while any text is untranslated.
# With a folder as its argument, it works on copies there and changes nothing.
set -euo pipefail
cd "$(dirname "$0")/.."

declare -r folder=${1:-translations}
[[ $folder == translations ]] || cp translations/*.ts "$folder"
/usr/lib/qt6/bin/lupdate -silent -locations none -no-obsolete -disable-heuristic similartext \
    -I . app core ui -ts "$folder"/*.ts
python3 translations/check.py "$folder"/*.ts
