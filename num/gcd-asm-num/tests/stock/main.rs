//! Compiles the same expressions for `Fast<T>` and for `T`, and compares their values and panics.
//!
//! Run it with overflow checks and without. `GCD_ASM_SEED` and `QUICKCHECK_TESTS` vary the inputs.

#![allow(
    clippy::op_ref,
    clippy::clone_on_copy,
    clippy::needless_borrow,
    reason = "each form of operand is tested"
)]
#![allow(clippy::useless_conversion, reason = "one of the two types needs it")]

/// Asserts that each expression does the same whether `$T` is `$Inner` or `Fast<$Inner>`.
macro_rules! assert_agree {
    ($T:ident = $Inner:ty, $names:pat = $numbers:expr; $($value:expr),* $(,)?) => {{
        let numbers = $numbers;
        let stock = {
            type $T = $Inner;
            let $names = numbers.clone().map(Into::<$T>::into);
            [$($crate::outcome::outcome(&|| format!("{:?}", $value))),*]
        };
        let fast = {
            type $T = gcd_asm_num::Fast<$Inner>;
            let $names = numbers.clone().map(Into::<$T>::into);
            [$($crate::outcome::outcome(&|| format!("{:?}", $value))),*]
        };
        for (i, text) in [$(stringify!($value)),*].iter().enumerate() {
            assert_eq!(fast[i], stock[i], "{text}, for {numbers:?} of {}", stringify!($Inner));
        }
    }};
}

mod inputs;
mod integers;
mod outcome;
mod ratios;
