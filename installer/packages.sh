# Sourced by the other scripts: the Debian 12 packages that Linegauge needs, and how to get them.

declare -ra build_packages=(
    g++ cmake ninja-build ccache pkgconf
    qt6-base-dev qt6-charts-dev libqt6opengl6-dev libgl-dev qt6-qpa-plugins
    qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools qt6-translations-l10n
    libqt6sql6-sqlite libqt6sql6-psql fonts-dejavu-core tzdata
    libtorch-dev libopenblas-dev libeigen3-dev libboost-dev libsvm-dev libnanoflann-dev
    libfast-float-dev libuchardet-dev libzip-dev libxlsxwriter-dev zlib1g-dev
    libfreexl-dev rapidjson-dev libmosquitto-dev libsodium-dev
    libmodbus-dev libprotozero-dev qtkeychain-qt6-dev libsystemd-dev
)
declare -ra test_packages=(xvfb xauth python3-sklearn librapidcheck-dev
    mosquitto mosquitto-clients postgresql openssl poppler-utils mbpoll dbus-daemon gnome-keyring)
declare -ra lint_packages=(git python3 clang-format clang-tidy)

install_missing() {
    local -a missing=()
    local package
    for package in "$@"; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing: ${missing[*]}" >&2
    local -a apt=(env DEBIAN_FRONTEND=noninteractive apt-get)
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    "${apt[@]}" update >&2
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" >&2
}

# Makes a minimal Debian 12 in the given empty folder. Further arguments go to debootstrap.
make_root() {
    install_missing debootstrap
    chmod 755 "$1"
    debootstrap --variant=minbase bookworm "$@"
    # Debian's installer writes this file, and debootstrap does not.
    echo "127.0.0.1 localhost" >"$1/etc/hosts"
}

# Runs a script in such a root. Whatever it starts ends with it.
in_root() {
    unshare --pid --fork --mount-proc="$1/proc" chroot "$1" env -i PATH=/usr/sbin:/usr/bin \
        DEBIAN_FRONTEND=noninteractive HOME=/root LC_ALL=C.UTF-8 bash -euxc "$2" </dev/null
}

# Runs a command on a virtual screen of the given size.
on_screen() {
    xvfb-run --auto-servernum --server-args="-screen 0 ${1}x24 -nolisten tcp" "${@:2}"
}

# Builds the given targets, or everything. The script sets `preset` if it needs no tests.
build() {
    cmake --preset "${preset:-default}" >&2
    cmake --build --preset default --parallel "$(nproc)" ${1:+--target "$@"} >&2
}
