//! Whether this program is being emulated, in which case its times mean nothing.

use std::{env, fs};

/// What to tell the user instead of any time, if it is.
pub fn notice() -> Option<String> {
    let core = if cfg!(target_arch = "aarch64") { "aarch64" } else { "armv7" };
    is_emulated().then(|| {
        format!(
            "Nothing was timed, since this program runs under an emulator. That charges a division,\n\
            a shift and a mispredicted branch quite unlike a real core, so it may name the wrong winner.\n\
            \n\
            This counts the instructions of Euclid and Stein on ARM, and models their cycles:\n\
            \n    ci/counts --ours {core} table=gcd width=u32 kind=uniform,trace\n\
            \n\
            docs/results/counts.md has the winner on each core. For times, run `cargo bench` on a board."
        )
    })
}

fn is_emulated() -> bool {
    // QEMU's user mode answers for `/proc/self/exe` with the guest program. It leaves the thread's
    // link to the kernel, which names the program that really runs.
    let programs = (env::current_exe(), fs::read_link("/proc/thread-self/exe"));
    let is_guest = matches!(programs, (Ok(seen), Ok(real)) if seen != real);
    // Our scripts set the first. The second has cross emulate a whole machine, kernel and all.
    is_guest
        || env::var_os("QEMU_CPU").is_some()
        || option_env!("CROSS_RUNNER") == Some("qemu-system")
}
