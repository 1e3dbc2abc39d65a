//! Functions of many words.

use core::hint::black_box;

use gcd_asm::*;

pub fn any<T: Integer>() {
    let (item, items, out): (T, &[T], &mut [T]) = (T::default(), &[], &mut []);
    let (running, other) = (&mut RunningGcd::<T>::new(), RunningGcd::new());
    keep! {
        checked_gcd_slice: items;
        checked_gcd_iter: items.iter().copied();
        checked_lcm_slice: items;
        checked_lcm_iter: items.iter().copied();
        gcd_differences: items;
        divide_by_gcd: &mut *out;
        RunningGcd::push: &mut *running, item;
        RunningGcd::extend_from_slice: &mut *running, items;
        RunningGcd::merge: &mut *running, other;
        RunningGcd::get: &other;
        RunningGcd::<T>::from_iter: items;
    }
    black_box(gcd_pairs(black_box(items), black_box(items), black_box(out)).is_ok());
    black_box(lcm_pairs(black_box(items), black_box(items), black_box(out)).is_ok());
    black_box(gcd_each(black_box(items), black_box(item), black_box(out)).is_ok());
    black_box(lcm_each(black_box(items), black_box(item), black_box(out)).is_ok());
}

pub fn unsigned<T: Unsigned>() {
    let items: &[T] = &[];
    keep! {
        gcd_slice: items;
        gcd_iter: items.iter().copied();
    }
}
