# shellcheck shell=bash disable=SC2154 # `root` and `tools` are set in common.sh
# shellcheck disable=SC2034 # other scripts use the targets' names
# Cargo for any target: with rustup's library for it where that can be had, and with Debian's
# compiler otherwise. GCD_ASM_RUST=debian forces the second.

host=$(rustc -vV | sed -n 's/^host: //p')
armv7='armv7-unknown-linux-gnueabihf'
aarch64='aarch64-unknown-linux-gnu'
x86='x86_64-unknown-linux-gnu'
i686='i686-unknown-linux-gnu'
riscv64='riscv64gc-unknown-linux-gnu'
wasm='wasm32-wasip1'

export CARGO_TARGET_ARM_UNKNOWN_LINUX_GNUEABI_LINKER=arm-linux-gnueabi-gcc
export CARGO_TARGET_ARM_UNKNOWN_LINUX_GNUEABI_RUNNER="$root/ci/bin/emulate armel"
export CARGO_TARGET_ARMV5TE_UNKNOWN_LINUX_GNUEABI_LINKER=arm-linux-gnueabi-gcc
export CARGO_TARGET_ARMV5TE_UNKNOWN_LINUX_GNUEABI_RUNNER="$root/ci/bin/emulate armel"
export CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_LINKER=powerpc-linux-gnu-gcc
export CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_RUNNER="$root/ci/bin/emulate ppc"
export CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_LINKER=i686-linux-gnu-gcc
export CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_RUNNER="$root/ci/bin/emulate i386"
export CARGO_TARGET_RISCV64GC_UNKNOWN_LINUX_GNU_LINKER=riscv64-linux-gnu-gcc
export CARGO_TARGET_RISCV64GC_UNKNOWN_LINUX_GNU_RUNNER="$root/ci/bin/emulate riscv64"
export CARGO_TARGET_WASM32_WASIP1_RUNNER="$root/ci/bin/emulate wasm"

# The toolchain's own LLVM tools and ld.lld come before the system's, since they match the compiler.
llvm=$(rustc --print sysroot)/lib/rustlib/$host/bin
PATH=$llvm:$llvm/gcc-ld:$PATH

ask_rustup_for_llvm() {
    [[ ! -x $llvm/llvm-objdump && ${not_in_rustup:-} != *" llvm-tools "* ]] && have rustup || return 0
    say "asking rustup for llvm-tools"
    rustup component add llvm-tools &>/dev/null || export not_in_rustup="${not_in_rustup:-} llvm-tools "
}

# has_library TARGET: whether the default toolchain can build for it, after asking rustup.
has_library() {
    [[ $1 == "$host" ]] && return
    [[ ${GCD_ASM_RUST:-} != debian ]] || return 1
    compgen -G "$(rustc --print target-libdir --target "$1")/libcore-*" >/dev/null && return
    have rustup && [[ ${not_in_rustup:-} != *" $1 "* ]] || return 1
    say "asking rustup for the $1 library"
    rustup target add "$1" &>/dev/null && return
    say "rustup could not get the $1 library"
    export not_in_rustup="${not_in_rustup:-} $1 "
    return 1
}

# can_build_core: whether the default toolchain has the library's source, after asking rustup.
can_build_core() {
    [[ ${GCD_ASM_RUST:-} != debian ]] || return 1
    [[ -d $(rustc --print sysroot)/lib/rustlib/src/rust/library/core ]] && return
    have rustup && rustup component add rust-src &>/dev/null
}

# get_debian_rust DIRECTORY [RELEASE]: unpacks Debian 12's newest compiler, or a release such as 1.85,
# with its libraries for ARMv7 and AArch64.
get_debian_rust() {
    local version architecture standard
    [[ ! -e $1/ready ]] || return 0
    [[ ${not_in_apt:-} != *" $1 "* ]] || return 1
    export not_in_apt="${not_in_apt:-} $1 "
    update_private_apt native || return 1
    version=$(private_apt native apt-cache madison rustc-web |
        awk -v release="${2:-1}." 'index($3, release) == 1 && !n++ { print $3 }')
    [[ -n $version ]] || return 1
    standard=(libstd-rust-web-{dev,"$(cut -d. -f1,2 <<<"$version")"}"=$version")
    rm -rf "$1"
    unpack_program "$1" {rustc-web,cargo-web,rust-web-{clippy,src}}"=$version" "${standard[@]}" || return 1
    for architecture in armhf arm64; do
        update_private_apt $architecture && unpack "$1" $architecture "${standard[@]}" || return 1
    done
    touch "$1/ready"
}

debian_rust=$tools/debian-rust

# get_library TARGET: whether either compiler can build for it.
get_library() { has_library "$1" || get_debian_rust "$debian_rust"; }

need_library() { get_library "$1" || lack "Rust's library for $1 ('rustup target add $1')"; }

# need_target TARGET: installs what it takes to build for the target and run its programs.
need_target() {
    case $1 in
    "$host") ;;
    *-linux-gnueabihf) need arm-linux-gnueabihf-gcc qemu-arm ;;
    *-linux-gnueabi) need arm-linux-gnueabi-gcc qemu-arm ;;
    "$aarch64") need aarch64-linux-gnu-gcc qemu-aarch64 ;;
    "$i686") need i686-linux-gnu-gcc qemu-i386 ;;
    "$riscv64") need riscv64-linux-gnu-gcc qemu-riscv64 ;;
    "$wasm") need_wasmtime ;;
    powerpc-*) need powerpc-linux-gnu-gcc qemu-ppc ;;
    esac
    need_library "$1"
}

# cargo_for TARGET SUBCOMMAND [ARGUMENT...]
# Where a library must be built, it is `std` on Linux and `core` elsewhere, or what `build_std` lists.
cargo_for() {
    local target=$1 subcommand=$2 linker
    shift 2
    # Its `std` would bring `memcpy`.
    [[ $target != *-zkvm-* ]] || set -- -Zbuild-std-features=compiler-builtins-mem "$@"
    if [[ -n ${build_std:-} ]] && ! has_library "$target" && can_build_core; then
        RUSTC_BOOTSTRAP=1 cargo "$subcommand" --target "$target" "-Zbuild-std=$build_std" "$@"
        return
    fi
    need_target "$target"
    if has_library "$target"; then
        cargo "$subcommand" --target "$target" "$@"
        return
    fi

    # Debian's compiler comes first on the path. It has two ARM libraries, and builds the others.
    local bin=$debian_rust/usr/bin settings
    settings=(PATH="$bin:$PATH" RUSTC="$bin/rustc" RUSTDOC="$bin/rustdoc" CARGO="$bin/cargo"
        LD_LIBRARY_PATH="$(libraries_in "$debian_rust")")
    case $target:${build_std:-} in
    "$armv7":* | "$aarch64":*) ;;
    *-linux-gnu*:) settings+=(RUSTC_BOOTSTRAP=1) && set -- -Zbuild-std "$@" ;;
    *)
        need ld.lld
        linker=$(tr '[:lower:].-' '[:upper:]__' <<<"CARGO_TARGET_${target}_LINKER")
        settings+=(RUSTC_BOOTSTRAP=1 "$linker=ld.lld")
        set -- "-Zbuild-std=${build_std:-core}" "$@"
        ;;
    esac
    # Named by its path, or cargo would find rustup's clippy first.
    local cargo=$bin/cargo
    [[ $subcommand != clippy ]] || cargo=$bin/cargo-clippy
    env "${settings[@]}" "$cargo" "$subcommand" --target "$target" "$@"
}

# executable_for TARGET [ARGUMENT...]: builds one program, and prints its path.
executable_for() {
    cargo_for "$1" build --quiet --message-format json-render-diagnostics "${@:2}" |
        sed -n 's/.*"executable":"\([^"]*\)".*/\1/p' | grep .
}
