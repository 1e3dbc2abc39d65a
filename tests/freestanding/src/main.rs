//! The kit's laws, for the ARM and RISC-V targets that the suite cannot be built for.
//!
//! It is a bare-metal program that makes two Linux system calls, so QEMU's user mode can run it.

#![no_std]
#![no_main]

use core::arch::asm;
use core::fmt::{self, Write};
use core::panic::PanicInfo;

use gcd_asm::{BACKEND, Unsigned};
use gcd_asm_kit::{Int, Rng, big, generate, laws, pressure};

#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..200 {
        any::<i8>(rng);
        any::<u128>(rng);
        unsigned::<u32>(rng);
        unsigned::<u64>(rng);
        // Limbs of one width are worked on in another, which depends on the byte order.
        laws::big_pair::<u32, 10, 10>(big::generate::pair(rng, 320));
        laws::big_pair::<u64, 5, 10>(big::generate::pair(rng, 320));
        pressure::all_kernels(rng);
    }
    exit(0, format_args!("{BACKEND} agrees with the oracle"))
}

fn any<T: Int>(rng: &mut Rng) {
    let (mut a, mut b) = ([T::default(); 100], [T::default(); 100]);
    for (a, b) in a.iter_mut().zip(&mut b) {
        (*a, *b) = generate::pair(rng);
        laws::pair(*a, *b);
    }
    laws::pairs(&a, &b, &mut a.clone());
    generate::column(rng, &mut a);
    laws::column(&a);
}

fn unsigned<T: Int + Unsigned>(rng: &mut Rng) {
    any::<T>(rng);
    let mut limbs = [T::default(); 9];
    let word = generate::limbs(rng, &mut limbs);
    laws::limbs(&limbs, word);
}

#[panic_handler]
fn panic(info: &PanicInfo) -> ! {
    exit(1, format_args!("{info}"))
}

fn exit(status: usize, message: fmt::Arguments) -> ! {
    let status = writeln!(Stdout, "{message}").map_or(1, |()| status);
    loop {
        // SAFETY: it takes no pointer.
        unsafe { system_call(EXIT, [status, 0, 0]) };
    }
}

struct Stdout;

impl Write for Stdout {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: it only reads the text.
        let written = unsafe { system_call(WRITE, [1, text.as_ptr() as usize, text.len()]) };
        if written == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

const EXIT: usize = if cfg!(target_arch = "arm") { 1 } else { 93 };
const WRITE: usize = if cfg!(target_arch = "arm") { 4 } else { 64 };

/// # Safety
///
/// The arguments must be valid for the call.
unsafe fn system_call(number: usize, [mut a, b, c]: [usize; 3]) -> usize {
    // SAFETY: Linux changes only the first register.
    unsafe {
        #[cfg(target_arch = "arm")]
        asm!("svc 0", in("r7") number, inout("r0") a, in("r1") b, in("r2") c);
        #[cfg(target_arch = "aarch64")]
        asm!("svc 0", in("x8") number, inout("x0") a, in("x1") b, in("x2") c);
        #[cfg(target_arch = "riscv32")]
        asm!("ecall", in("a7") number, inout("a0") a, in("a1") b, in("a2") c);
    }
    a
}
