//! The accumulator.

use std::thread;

use gcd_asm::{Integer, RunningGcd};
use gcd_asm_kit::{Int, Rng, generate, oracle};

use crate::for_types;

for_types!(it_is_right_after_every_call: i8 u32 i64 u128);
fn it_is_right_after_every_call<T: Int>() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..30 {
        let mut items = [T::default(); 300];
        generate::column(&mut rng, &mut items);
        let (mut running, mut gcd, mut rest) = (RunningGcd::<T>::default(), 0, &items[..]);
        while !rest.is_empty() {
            let part;
            (part, rest) = rest.split_at([0, 1, 1, 2, 70][rng.usize(..5)].min(rest.len()));
            match rng.u8(..5) {
                0 => part.iter().for_each(|&item| running.push(item)),
                1 => running.extend_from_slice(part),
                2 => running.extend(part),
                3 => running.extend(part.iter().copied()),
                _ => running.merge(part.iter().copied().collect()),
            }
            gcd = part.iter().map(|item| item.exact().magnitude).fold(gcd, oracle::gcd);
            assert_eq!(running.get(), T::wrap_unsigned(gcd), "before {rest:?} in {items:?}");
        }
    }
}

#[test]
fn a_part_that_the_signed_type_cannot_hold_merges() {
    let (min, other) = (RunningGcd::from_iter([i8::MIN]), RunningGcd::from_iter([96]));
    assert_eq!(min.get(), 128);
    for (mut whole, part) in [(min, other), (other, min)] {
        whole.merge(part);
        assert_eq!(whole.get(), 32);
    }
}

#[test]
fn extend_takes_every_item() {
    let mut items = 1..10u8;
    assert_eq!(RunningGcd::from_iter(&mut items).get(), 1);
    assert!(items.is_empty());
}

#[test]
fn debug_shows_the_gcd() {
    assert_eq!(format!("{:?}", RunningGcd::from_iter([-48, 18])), "RunningGcd(6)");
}

#[test]
#[cfg_attr(target_family = "wasm", ignore = "there are no threads")]
fn generic_code_can_send_it_between_threads() {
    fn elsewhere<T: Integer>(items: Vec<T>) -> RunningGcd<T> {
        thread::spawn(|| items.into_iter().collect()).join().unwrap()
    }
    assert_eq!(elsewhere(vec![48, 18]).get(), 6u32);
}
