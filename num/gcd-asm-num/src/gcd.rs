//! The GCD and the LCM of each type: all that is not forwarded.

use num_integer::Integer;

/// A type that can be inside a [`Fast`](crate::Fast). Each result is that of its own `Integer`,
/// also where that wraps or panics.
pub trait Inner: Integer + Clone + 'static {
    /// `&'a Self`. Bounds name it so, since one on `&T` sends type inference into endless
    /// recursion while `T` is unknown, even in code that never mentions this crate.
    type Ref<'a>;

    fn by_ref(&self) -> Self::Ref<'_>;
    fn fast_gcd(&self, other: &Self) -> Self;
    /// `gcd` must be the GCD of the two, and not zero.
    fn lcm_from(&self, other: &Self, gcd: &Self) -> Self;
}

macro_rules! inner {
    ($($T:ty),*: |$a:ident, $b:ident| $gcd:expr, |$divisor:ident| $lcm:expr) => {$(
        impl Inner for $T {
            type Ref<'a> = &'a Self;

            #[inline]
            fn by_ref(&self) -> &Self {
                self
            }

            #[inline]
            fn fast_gcd(&self, other: &Self) -> Self {
                let ($a, $b) = (self, other);
                $gcd
            }

            #[inline]
            fn lcm_from(&self, other: &Self, gcd: &Self) -> Self {
                let ($a, $b, $divisor) = (self, other, gcd);
                $lcm
            }
        }
    )*};
}

// `abs` and `*` panic or wrap as the profile says. `Ratio` relies on `gcd(MIN, 0)` wrapping.
inner! {
    i8, i16, i32, i64, i128, isize:
    |a, b| (gcd_asm::unsigned_gcd(*a, *b) as Self).abs(),
    |gcd| (*a * (*b / *gcd)).abs()
}

inner! {
    u8, u16, u32, u64, u128, usize:
    |a, b| gcd_asm::gcd(*a, *b),
    |gcd| *a * (*b / *gcd)
}

#[cfg(feature = "num-bigint")]
mod big {
    use num_bigint::{BigInt, BigUint};
    use num_traits::ToPrimitive;

    use super::Inner;

    inner! {
        BigInt:
        |a, b| gcd(a.magnitude(), b.magnitude()).into(),
        |gcd| lcm(a.magnitude(), b.magnitude(), gcd.magnitude()).into()
    }

    inner! {
        BigUint:
        |a, b| gcd(a, b),
        |gcd| lcm(a, b, gcd)
    }

    /// Most operands in real programs fit a word.
    #[inline]
    fn gcd(a: &BigUint, b: &BigUint) -> BigUint {
        match (a.to_u64(), b.to_u64()) {
            (Some(a), Some(b)) => gcd_asm::gcd(a, b).into(),
            _ => gcd_of_longer(a, b),
        }
    }

    /// `#[inline]` is for num-bigint's sake. Without this second use of `assign_from_slice` in the
    /// caller's crate, LLVM stops inlining `BigInt::from_biguint`, which costs `Ratio` up to 25%.
    #[inline]
    fn gcd_of_longer(a: &BigUint, b: &BigUint) -> BigUint {
        // These need no copy on the heap.
        if let (Some(a), Some(b)) = (a.to_u128(), b.to_u128()) {
            return gcd_asm::gcd(a, b).into();
        }
        let [mut a, mut b] = [a, b].map(BigUint::to_u32_digits);
        BigUint::from_slice(gcd_asm::big::gcd_in_place(&mut a, &mut b))
    }

    #[inline]
    fn lcm(a: &BigUint, b: &BigUint, gcd: &BigUint) -> BigUint {
        match (a.to_u64(), b.to_u64(), gcd.to_u64()) {
            (Some(a), Some(b), Some(gcd)) => (u128::from(a / gcd) * u128::from(b)).into(),
            _ => a / gcd * b,
        }
    }
}
