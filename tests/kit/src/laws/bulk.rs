//! Functions of many words.

use gcd_asm::{PairsError, RunningGcd};

use crate::{Exact, Int, oracle};

/// The functions that only read a column.
pub fn column<T: Int>(items: &[T]) {
    let values = || items.iter().copied();

    let gcd = T::fit_positive(column_gcd(items));
    assert_eq!(gcd_asm::checked_gcd_slice(items), gcd, "checked_gcd_slice({items:?})");
    assert_eq!(gcd_asm::checked_gcd_iter(values()), gcd, "checked_gcd_iter({items:?})");
    if let Some(gcd) = gcd {
        assert_eq!(gcd_asm::gcd_slice(items), gcd, "gcd_slice({items:?})");
        assert_eq!(gcd_asm::gcd_iter(values()), gcd, "gcd_iter({items:?})");
    }

    let lcm = lcm_of(&mut magnitudes(items)).and_then(T::fit_positive);
    assert_eq!(gcd_asm::checked_lcm_slice(items), lcm, "checked_lcm_slice({items:?})");
    assert_eq!(gcd_asm::checked_lcm_iter(values()), lcm, "checked_lcm_iter({items:?})");
    if let Some(lcm) = lcm {
        assert_eq!(gcd_asm::lcm_slice(items), lcm, "lcm_slice({items:?})");
        assert_eq!(gcd_asm::lcm_iter(values()), lcm, "lcm_iter({items:?})");
    }

    differences(items);
    accumulators(items);
}

pub fn differences<T: Int>(items: &[T]) {
    let distance = |neighbours: &[T]| {
        let (a, b) = (neighbours[0].exact(), neighbours[1].exact());
        let same_sign = a.negative == b.negative;
        if same_sign { a.magnitude.abs_diff(b.magnitude) } else { a.magnitude + b.magnitude }
    };
    let step = T::wrap_unsigned(gcd_of(&mut items.windows(2).map(distance)));
    assert_eq!(gcd_asm::gcd_differences(items), step, "gcd_differences({items:?})");
}

/// A third of the items go in one by one, a third as a slice, and a third by a merge.
fn accumulators<T: Int>(items: &[T]) {
    let (pushed, rest) = items.split_at(items.len() / 3);
    let (sliced, merged) = rest.split_at(rest.len() / 2);
    let mut running: RunningGcd<T> = pushed.iter().collect();
    running.extend_from_slice(sliced);
    running.merge(merged.iter().collect());
    assert_eq!(running.get(), T::wrap_unsigned(column_gcd(items)), "RunningGcd of {items:?}");
}

/// `scratch` is as long as `items`.
pub fn division<T: Int>(items: &[T], scratch: &mut [T]) {
    let gcd = column_gcd(items);
    scratch.copy_from_slice(items);
    assert_eq!(gcd_asm::divide_by_gcd(scratch), T::wrap_unsigned(gcd), "divide_by_gcd({items:?})");
    for (item, quotient) in items.iter().zip(scratch) {
        let Exact { negative, magnitude } = item.exact();
        let expected = Exact::new(negative, over(magnitude, gcd));
        assert_eq!(quotient.exact(), expected, "divide_by_gcd: {item} over {gcd}");
    }
}

/// The functions that write a slice, for slices of one length. What `out` holds beforehand does
/// not matter.
pub fn pairs<T: Int>(a: &[T], b: &[T], out: &mut [T]) {
    gcd_pairs(a, b, out);
    elementwise("lcm_pairs", &|out| gcd_asm::lcm_pairs(a, b, out), &|i| (a[i], b[i]), lcm_of, out);
    each(a, b.last().copied().unwrap_or_default(), out);
    division(a, out);
}

pub fn gcd_pairs<T: Int>(a: &[T], b: &[T], out: &mut [T]) {
    elementwise("gcd_pairs", &|out| gcd_asm::gcd_pairs(a, b, out), &|i| (a[i], b[i]), GCD, out);
}

/// The functions of a slice and a constant.
pub fn each<T: Int>(a: &[T], b: T, out: &mut [T]) {
    elementwise("gcd_each", &|out| gcd_asm::gcd_each(a, b, out), &|i| (a[i], b), GCD, out);
    elementwise("lcm_each", &|out| gcd_asm::lcm_each(a, b, out), &|i| (a[i], b), lcm_of, out);
}

type Fill<'a, T> = &'a dyn Fn(&mut [T]) -> Result<(), PairsError>;
type Truth = fn(Numbers) -> Option<u128>;
const GCD: Truth = |numbers| Some(gcd_of(numbers));

/// `fill` must write the `truth` of each pair if that fits, and report the first that does not.
fn elementwise<T: Int>(
    name: &str,
    fill: Fill<T>,
    pair: &dyn Fn(usize) -> (T, T),
    truth: Truth,
    out: &mut [T],
) {
    let untouched = T::wrap(u128::MAX);
    out.fill(untouched);
    let result = fill(out);

    let mut expected = Ok(());
    for (index, &out) in out.iter().enumerate() {
        let (a, b) = pair(index);
        let value = truth(&mut magnitudes(&[a, b])).and_then(T::fit_positive);
        assert_eq!(out, value.unwrap_or(untouched), "{name} at {index}: ({a}, {b})");
        if value.is_none() {
            expected = expected.and(Err(PairsError::Overflow { index }));
        }
    }
    assert_eq!(result, expected, "{name}");
}

fn column_gcd<T: Int>(items: &[T]) -> u128 {
    gcd_of(&mut magnitudes(items))
}

fn magnitudes<T: Int>(items: &[T]) -> impl Iterator<Item = u128> {
    items.iter().map(|item| item.exact().magnitude)
}

// These are neither generic nor inlined: on a Cortex-M0, each `u128` division takes a kilobyte.

type Numbers<'a> = &'a mut dyn Iterator<Item = u128>;

#[inline(never)]
fn gcd_of(numbers: Numbers) -> u128 {
    numbers.fold(0, oracle::gcd)
}

#[inline(never)]
fn lcm_of(numbers: Numbers) -> Option<u128> {
    let mut lcm = Some(1);
    for number in numbers {
        lcm = if number == 0 { Some(0) } else { lcm.and_then(|lcm| oracle::lcm(lcm, number)) };
    }
    lcm
}

#[inline(never)]
fn over(multiple: u128, gcd: u128) -> u128 {
    multiple / gcd.max(1)
}
