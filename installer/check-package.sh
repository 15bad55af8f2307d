#!/usr/bin/env bash
# Runs lintian on a package, installs it into a minimal Debian 12 root, and runs the demo, the
# command-line job and the window there. Needs root: check-package.sh PACKAGE.deb [MIRROR]
set -euo pipefail
declare -r deb=$(realpath "$1")
source "$(dirname "$0")/packages.sh"

install_missing lintian
lintian --fail-on error "$deb"

declare -r root=$(mktemp -d)
trap 'rm -rf --one-file-system "$root"' EXIT
make_root "$root" "${@:2}"
cp "$deb" "$root/linegauge.deb"
in_root "$root" '
    apt-get install --yes --no-install-recommends /linegauge.deb
    cd
    linegauge demo demo.linegauge
    seq 0 599 | awk "BEGIN { print \"unit,time,p\" } { print \"U\" int(\$1 / 30) \",\" \$1 % 30 \",\" rand() }" >tests.csv
    linegauge import job.linegauge tests.csv --dataset d
    linegauge train job.linegauge --dataset d --model m --detector binn
    linegauge score job.linegauge --dataset d --model m
    linegauge decide job.linegauge --dataset d --unit U1 --as scrap --by check
    linegauge report job.linegauge --dataset d --unit U1 --language de --out unit.pdf
    linegauge check job.linegauge
    install -o linegauge -m 660 job.linegauge /var/lib/linegauge/
    timeout 3 runuser -u linegauge -- linegauge serve /var/lib/linegauge/job.linegauge --backup-folder /var/lib/linegauge/backups || test $? = 124
    ls /var/lib/linegauge/backups/job-*.linegauge
    # 124: the window was still open when its time was up.
    QT_QPA_PLATFORM=offscreen timeout 5 linegauge demo.linegauge || test $? = 124
    ! ldd /usr/lib/*/qt6/plugins/platforms/libqxcb.so | grep "not found"
'
echo "The package works in a minimal root."
