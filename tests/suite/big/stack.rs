//! The stack that the documentation of `big` promises. `tests/bare-metal` checks a Cortex-M.

#![expect(unsafe_code, reason = "only the operating system runs a thread on a given stack")]

use std::ffi::c_void;
use std::hint::black_box;
use std::mem::MaybeUninit;
use std::ptr;

use gcd_asm::{Unsigned, big};
use gcd_asm_kit::Int;
use gcd_asm_kit::big::to_limbs;

/// The size of a number. It is large, so that the rest of the stack is a small part of one.
const BYTES: usize = 1 << 16;

/// Runs `work` on a thread whose stack has been painted, and returns how many bytes it disturbed.
fn stack_of(mut work: &mut (dyn FnMut() + Send)) -> usize {
    const PAINT: u128 = 0xC0FF_EE11_C0FF_EE11_C0FF_EE11_C0FF_EE11;
    extern "C" fn start(work: *mut c_void) -> *mut c_void {
        // SAFETY: this is the pointer given below, and its owner waits for this thread to end.
        unsafe { (*work.cast::<&mut (dyn FnMut() + Send)>())() };
        ptr::null_mut()
    }
    let mut stack = vec![PAINT; 40 * BYTES / size_of::<u128>()];
    // SAFETY: the stack and `work` outlive the thread, and nothing else touches them meanwhile.
    unsafe {
        let (mut attributes, mut thread) = (MaybeUninit::uninit(), MaybeUninit::uninit());
        let (attributes, size) = (attributes.as_mut_ptr(), size_of_val(&stack[..]));
        assert_eq!(libc::pthread_attr_init(attributes), 0);
        assert_eq!(libc::pthread_attr_setstack(attributes, stack.as_mut_ptr().cast(), size), 0);
        let work = (&raw mut work).cast();
        assert_eq!(libc::pthread_create(thread.as_mut_ptr(), attributes, start, work), 0);
        assert_eq!(libc::pthread_join(thread.assume_init(), ptr::null_mut()), 0);
        assert_eq!(libc::pthread_attr_destroy(attributes), 0);
    }
    let untouched = stack.iter().take_while(|&&word| word == PAINT).count();
    size_of_val(&stack[untouched..])
}

fn check<T: Int + Unsigned + Send + Sync, const N: usize>() {
    // These are coprime, and too long for any shortcut that needs no copies.
    let [a, b]: &[[T; N]; 2] = &[[3u32, 1, 4, 1, 5, 9], [2, 7, 1, 8, 2, 8]].map(|n| to_limbs(&n));
    let (x, y) = (&mut a.to_vec(), &mut b.to_vec());
    let scratch = &mut vec![T::default(); big::scratch_len::<T>(N, N)];
    let idle = stack_of(&mut || ());
    let expect = |name: &str,
                  optimised: usize,
                  unoptimised: usize,
                  work: &mut (dyn FnMut() + Send)| {
        let most = if cfg!(unoptimised) { unoptimised } else { optimised };
        let bytes = stack_of(work) - idle;
        println!("{name}: {:.2} arrays", bytes as f64 / BYTES as f64);
        assert!(bytes < most * BYTES + BYTES / 4, "{name} took {bytes} bytes");
        assert!(most == 0 || bytes > 2 * BYTES, "{name} copies both operands, which was not seen");
    };
    expect("gcd", 4, 7, &mut || _ = black_box(&big::gcd(black_box(a), b)));
    expect("checked_lcm", 5, 6, &mut || _ = black_box(&big::checked_lcm(black_box(a), b)));
    expect("extended_gcd", 12, 13, &mut || _ = black_box(&big::extended_gcd(black_box(a), b)));
    expect("mod_inverse", 6, 7, &mut || _ = black_box(&big::mod_inverse(black_box(a), b)));
    expect("mod_inverse_with", 0, 0, &mut || _ = black_box(big::mod_inverse_with(a, b, scratch)));
    expect("gcd_in_place", 0, 0, &mut || _ = black_box(big::gcd_in_place(x, y)));
}

#[test]
fn each_function_keeps_to_its_stated_arrays() {
    check::<u64, { BYTES / 8 }>();
    check::<u32, { BYTES / 4 }>();
}
