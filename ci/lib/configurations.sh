# shellcheck shell=bash disable=SC2154 # the targets are set in toolchain.sh
# Every way in which a Linux program is built and run. A new back end is one row.

a15=-Ctarget-cpu=cortex-a15
thumb=-Ctarget-feature=+thumb-mode
neon=-Ctarget-feature=+neon
# For kernels that no unoptimised profile runs, so that their preconditions are still checked.
asserts=-Cdebug-assertions
armel=unknown-linux-gnueabi
case $host in
x86_64-* | aarch64-*) native=${host%%-*} ;;
*) native=- ;;
esac

# The two "mcu" rows force Cortex-M's kernels on a Linux target, where the whole suite can run.
# On every commit, ci/checks/bare-metal runs their size builds on those cores, and ci/cross runs a9-arm.
# The profile "test" is unoptimised but has the real methods; "dev" is what a user gets in a debug build.
#  name       group  profiles     target   QEMU's core back end         rustflags
configurations="
   host       always test,release $host    -          $native
   debug      always dev          $host    -          $native
   aarch64    always release      $aarch64 cortex-a53 aarch64           $asserts
   wasm       always test         $wasm    -          portable
   portable   long   test,release $host    -          portable
   x86-old    long   release      $x86     core2duo   x86_64
   x86-avx2   long   release      $x86     max        x86_64
   a9-arm     long   test,release $armv7   cortex-a9  armv7-arm
   a9-thumb   long   release      $armv7   cortex-a9  armv7-thumb       $thumb
   a15-arm    long   release      $armv7   cortex-a15 armv7-arm+udiv    $a15
   a15-neon   long   release      $armv7   cortex-a15 armv7-thumb+udiv+neon $a15 $thumb $neon $asserts
   neon-arm   long   release      $armv7   cortex-a9  armv7-arm+neon    $neon
   mcu-v7     long   release      $armv7   cortex-a15 armv7-thumb+udiv  $a15 $thumb --cfg=arm_mcu $asserts
   mcu-v6     long   release      $armv7   cortex-a9  armv6m            $thumb --cfg=armv6m $asserts
   neon-thumb long   release      thumbv7neon-${armel}hf cortex-a9 armv7-thumb+neon
   armv6      long   release      arm-$armel     arm1176 portable
   armv5te    long   release      armv5te-$armel arm926  portable
   big-endian long   release      powerpc-unknown-linux-gnu g4 portable
   i686       long   release      $i686    -          portable          $asserts
   rv64       long   release      $riscv64 rv64,zbb=false portable      $asserts
   rv64-zbb   long   release      $riscv64 rv64       portable          -Ctarget-feature=+zbb
"

# each_configuration FUNCTION NAME-OR-GROUP...
# Calls FUNCTION in each one's environment, with `name`, `profiles`, `target` and `features` set.
# shellcheck disable=SC2034
each_configuration() {
    local function=$1 wanted name group profiles target core expected rustflags features
    shift
    for wanted; do
        grep -qE "^ +(\S+ +)?$wanted " <<<"$configurations" || fail "no configuration is named $wanted"
    done
    while read -r name group profiles target core expected rustflags <&3; do
        [[ -n $name && (" $* " == *" $name "* || " $* " == *" $group "*) ]] || continue
        if [[ $target == "$x86" && $host != "$x86" ]]; then
            not_run "the configuration $name" "an x86-64 Linux host"
            continue
        fi
        if [[ $target == "$wasm" ]] && ! has_library "$wasm"; then
            not_run WebAssembly "rustup's library for $wasm"
            continue
        fi
        need_target "$target"
        features=
        [[ $name != portable ]] || features=portable
        (
            export RUSTFLAGS="$rustflags ${MORE_RUSTFLAGS:-}"
            [[ $expected == - ]] || export GCD_ASM_EXPECT=$expected
            [[ $core == - ]] || export QEMU_CPU=$core
            if [[ $name == x86-* ]]; then
                need qemu-x86_64
                export CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_RUNNER=qemu-x86_64
                export GCD_ASM_EXPECT_AVX2=true
                [[ $name != x86-old ]] || GCD_ASM_EXPECT_AVX2=false
            fi
            "$function"
        )
    done 3<<<"$configurations"
}
