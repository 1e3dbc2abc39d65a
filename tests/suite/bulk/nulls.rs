//! The recipe for nulls in `docs/columns.md`, on batches with garbage under the null rows.

use gcd_asm::{PairsError, checked_gcd, checked_lcm, gcd_pairs, lcm_pairs};
use gcd_asm_kit::{Int, Rng};

use crate::for_types;

type Columns<T> = fn(&[T], &[T], &mut [T]) -> Result<(), PairsError>;

for_types!(a_filler_leaves_only_the_real_overflows: u8 i8 u64 i64);
fn a_filler_leaves_only_the_real_overflows<T: Int>() {
    assert!(hidden_overflows(lcm_pairs, checked_lcm, T::wrap(0)) > 0);
    assert_eq!(hidden_overflows(gcd_pairs, checked_gcd, T::wrap(1)) > 0, T::IS_SIGNED);
}

/// Checks the recipe, and counts the batches where a null row's error would hide a real one.
fn hidden_overflows<T: Int>(columns: Columns<T>, row: fn(T, T) -> Option<T>, filler: T) -> usize {
    const ROWS: usize = 24;
    let mut rng = Rng::with_seed(1);
    let top = 1 << (T::WIDTH - 1);
    let values = [0, 1, 6, 10, top - 1, top, u128::MAX].map(T::wrap);
    let mut hidden = 0;
    for _ in 0..200 {
        let [a, b] = [(); 2].map(|()| [(); ROWS].map(|()| values[rng.usize(..values.len())]));
        let valid = [(); ROWS].map(|()| rng.u8(..3) == 0);
        let filled: [T; ROWS] = std::array::from_fn(|i| if valid[i] { a[i] } else { filler });

        let real = (0..ROWS).find(|&i| valid[i] && row(a[i], b[i]).is_none());
        let expected = real.map_or(Ok(()), |index| Err(PairsError::Overflow { index }));
        let mut out = a;
        assert_eq!(columns(&filled, &b, &mut out), expected, "{a:?} {b:?} {valid:?}");
        assert!((0..ROWS).all(|i| !valid[i] || out[i] == row(a[i], b[i]).unwrap_or(a[i])));
        hidden += usize::from(real.is_some() && columns(&a, &b, &mut out) != expected);
    }
    hidden
}
