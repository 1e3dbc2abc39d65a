# shellcheck shell=bash disable=SC2154 # `tools` is set in common.sh, and the targets in toolchain.sh
# Finds tools by trying them, and gets those that are missing where apt has them. A `get_` function
# returns whether it succeeded, and a `need_` function ends the script if it did not.

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

has_apt() { have apt-get && have dpkg-deb; }

apt_install() {
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Dpkg::Use-Pty=0 \
        -o DPkg::Lock::Timeout=600 install --no-install-recommends --no-remove "$@" >/dev/null
}

# install_packages PACKAGE...: installs those that apt can, and asks for none of them twice.
# It never fails, so the caller must look for the tool again.
install_packages() {
    local package wanted=()
    for package; do
        [[ ${asked_of_apt:-} == *" $package "* ]] || wanted+=("$package")
        export asked_of_apt="${asked_of_apt:-} $package "
    done
    ((${#wanted[@]})) && has_apt || return 0
    say "installing ${wanted[*]}"
    as_root true || return 0
    # One broken source fails the update, but the others' packages can still be installed.
    as_root apt-get -qq update >&2 || true
    if ! apt_install "${wanted[@]}" && ((${#wanted[@]} > 1)); then
        # One package that this release lacks must not cost the others.
        for package in "${wanted[@]}"; do
            apt_install "$package" || true
        done
    fi
}

# private_apt ARCHITECTURE PROGRAM ARGUMENT...: runs one of apt's programs on lists of our own, for
# a Debian architecture or for `native`. That needs no root, and dpkg never learns of the architecture.
private_apt() {
    "$2" -c "$tools/apt/$1/apt.conf" "${@:3}"
}

# update_private_apt ARCHITECTURE
update_private_apt() {
    local directory=$tools/apt/$1
    has_apt && mkdir -p "$directory/lists/partial" || return 1
    cat >"$directory/apt.conf" <<SETTINGS
Dir::State::Lists "$directory/lists";
Dir::Cache "$directory";
Acquire::Languages "none";
APT::Sandbox::User "$(id -un)";
#clear APT::Update;
SETTINGS
    [[ $1 == native ]] || cat >>"$directory/apt.conf" <<SETTINGS
Dir::State::status "/dev/null";
APT::Architecture "$1";
#clear APT::Architectures;
SETTINGS
    # Ubuntu's main archive has nothing for ARM. The download that follows will tell.
    private_apt "$1" apt-get -qq update &>"$directory/log" || true
}

# unpack DIRECTORY ARCHITECTURE PACKAGE[=VERSION]...: a private copy, which changes nothing on the
# system. The architecture's lists must have been updated.
unpack() (
    say "unpacking ${*:3} for $2 into $1"
    mkdir -p "$1" && cd "$1" && private_apt "$2" apt-get -qq download "${@:3}" >&2 || exit 1
    for archive in *.deb; do
        dpkg-deb -x "$archive" . && rm "$archive" || exit 1
    done
)

# unpack_program DIRECTORY PACKAGE[=VERSION]...: the same for this machine, with the packages that
# they need and the system lacks. The C library is left out, since it must match the system's loader.
unpack_program() {
    local needed
    mapfile -t needed < <(private_apt native apt-get -s install --no-install-recommends "${@:2}" |
        sed -n '/^Inst libc6/d; s/^Inst \([^ :]*\) [^(]*(\([^ ]*\) .*/\1=\2/p')
    mapfile -t needed < <(printf '%s\n' "${@:2}" "${needed[@]}" | sort -u)
    unpack "$1" native "${needed[@]}"
}

# libraries_in DIRECTORY: the LD_LIBRARY_PATH of a program that was unpacked there.
libraries_in() {
    local multiarch
    multiarch=$(cc -print-multiarch)
    echo "$1/usr/lib/$multiarch:$1/lib/$multiarch:$1/usr/lib"
}

# Installing qemu-system-arm would remove a qemu-utils of another version, so it is unpacked.
unpack_qemu_system() {
    local directory=$tools/qemu
    update_private_apt native && unpack_program "$directory" qemu-system-arm || return 1
    mkdir -p "$tools/bin"
    cat >"$tools/bin/qemu-system-arm" <<WRAPPER
#!/bin/sh
export LD_LIBRARY_PATH="$(libraries_in "$directory")"
exec "$directory/usr/bin/qemu-system-arm" "\$@"
WRAPPER
    chmod +x "$tools/bin/qemu-system-arm"
}

# links COMPILER [ARGUMENT...]
links() { "$@" -x c - -o /dev/null <<<'int main(void) { return 0; }' &>/dev/null; }

# works COMMAND: some systems package a cross compiler without a C library.
works() { have "$1" && { [[ $1 != *-gcc ]] || links "$1"; }; }

# get COMMAND...: installs all that are missing at once, and sets `missing` to those that still are.
get() {
    local command packages=()
    for command; do
        [[ $command != llvm-* ]] || ask_rustup_for_llvm
        works "$command" && continue
        case $command in
        arm-linux-gnueabihf-as) packages+=(binutils-arm-linux-gnueabihf) ;;
        arm-linux-gnueabihf-gcc) packages+=(gcc-arm-linux-gnueabihf libc6-dev-armhf-cross) ;;
        arm-linux-gnueabi-gcc) packages+=(gcc-arm-linux-gnueabi libc6-dev-armel-cross) ;;
        aarch64-linux-gnu-gcc) packages+=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross) ;;
        i686-linux-gnu-gcc) packages+=(gcc-i686-linux-gnu libc6-dev-i386-cross) ;;
        riscv64-linux-gnu-gcc) packages+=(gcc-riscv64-linux-gnu libc6-dev-riscv64-cross) ;;
        powerpc-linux-gnu-gcc) packages+=(gcc-powerpc-linux-gnu libc6-dev-powerpc-cross) ;;
        qemu-system-arm) unpack_qemu_system || packages+=("$command") ;;
        qemu-*) packages+=(qemu-user) ;;
        llvm-*) packages+=(llvm) ;;
        ld.lld) packages+=(lld) ;;
        *) packages+=("$command") ;;
        esac
    done
    missing=
    ((${#packages[@]})) || return 0
    install_packages "${packages[@]}"
    for command; do
        works "$command" && continue
        missing+="${missing:+, }$command"
        [[ $command != *-gcc ]] || missing+=" with its C library"
    done
    [[ -z $missing ]]
}

# need COMMAND...
need() { get "$@" || lack "$missing"; }

# The directory of GMP's source, which a crate carries.
gmp_source() {
    local manifest
    manifest=$(cargo metadata --quiet --locked --format-version 1 \
        --manifest-path measure/timing/Cargo.toml | grep -o '[^"]*/gmp-mpfr-sys-[^"/]*/Cargo.toml')
    echo "${manifest%/*}"/gmp-*-c
}

# need_libgmp TARGET: sets `libgmp` to a directory with a static libgmp.a, and a file `origin` that
# describes it. It is the distribution's where apt has one, and is built from source elsewhere.
need_libgmp() {
    local architecture triple source
    case $1 in
    "$host") architecture=native triple= ;;
    "$aarch64") architecture=arm64 triple=aarch64-linux-gnu ;;
    *-linux-gnueabihf) architecture=armhf triple=arm-linux-gnueabihf ;;
    *) fail "the scripts have no GMP for $1" ;;
    esac
    libgmp=$tools/libgmp-$architecture
    [[ ! -f $libgmp/origin ]] || return 0
    local work=$libgmp/work
    rm -rf "$work"
    if update_private_apt $architecture && unpack "$work" $architecture libgmp-dev; then
        cp "$work"/usr/lib/*/libgmp.a "$libgmp"
        awk '$2 ~ /^__GNU_MP_VERSION/ { printf "%s%s", n++ ? "." : "Debian\047s GMP ", $3 }' \
            "$work"/usr/include/*/gmp.h >"$libgmp/origin"
    else
        need m4 make "${triple:+$triple-}gcc"
        source=$(gmp_source)
        say "building GMP in $work"
        mkdir -p "$work"
        # Its configure script is not valid C23, which is the default from GCC 15.
        (cd "$work" && "$source/configure" ${triple:+"--host=$triple"} --disable-shared --with-pic \
            CC="${triple:+$triple-}gcc -std=gnu17" && make -j "$(nproc)") &>"$libgmp/log" ||
            lack "GMP, which did not build: see $libgmp/log"
        cp "$work/.libs/libgmp.a" "$libgmp"
        echo "GMP $(basename "$source" -c | cut -d- -f2), built from source" >"$libgmp/origin"
    fi
    rm -rf "$work"
}

# find_python: sets `python` to one of 3.11 or later that can make a virtual environment.
find_python() {
    for python in python3 python3.{14,13,12,11}; do
        "$python" -c 'import ensurepip, sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && return
    done
    return 1
}

# Ubuntu 22.04's python3 is 3.10, and its 3.11 is a package apart.
get_python() {
    local package
    for package in python3-venv python3.11-venv; do
        find_python && return
        install_packages "$package"
    done
    find_python
}

# pip_install PYTHON ARGUMENT...: an old pip ignores a variable that it does not know, but not an option.
pip_install() {
    PIP_ROOT_USER_ACTION=ignore "$1" -m pip install --quiet --disable-pip-version-check "${@:2}" >&2
}

wasmtime_version=50.0.1

# need_wasmtime: for ci/bin/wasi.py.
need_wasmtime() {
    local directory=$tools/wasmtime-$wasmtime_version
    export PYTHONPATH=$directory${PYTHONPATH:+:$PYTHONPATH}
    [[ ! -d $directory/wasmtime ]] || return 0
    python3 -m pip --version &>/dev/null || install_packages python3-pip
    say "installing Wasmtime into $directory"
    pip_install python3 --target "$directory" "wasmtime==$wasmtime_version" || lack "Wasmtime, from pip"
}

# need_crate COMMAND VERSION
need_crate() {
    have "$1" && return
    say "installing $1 $2 into $tools"
    # Unoptimised, since these only start other programs and it halves the wait.
    CARGO_TARGET_DIR=$tools/build RUSTFLAGS='' cargo install --quiet --debug --locked \
        --root "$tools" --version "$2" "$1"
    rm -rf "$tools/build"
}
