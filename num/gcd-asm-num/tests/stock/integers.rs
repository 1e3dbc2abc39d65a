//! `Fast<T>` by itself.

use gcd_asm_num::Fast;
use num_bigint::{BigInt, BigUint, ToBigInt, ToBigUint};
use num_integer::{Average, Integer, Roots};
use num_traits::ops::overflowing::{OverflowingAdd, OverflowingMul, OverflowingSub};
use num_traits::*;

use crate::inputs::for_pairs;
use crate::outcome::after;

#[test]
fn gcd_and_lcm_agree_for_every_type() {
    macro_rules! check {
        ($($Inner:ty),*) => {$(
            for_pairs::<$Inner>(|pair| assert_agree! {
                T = $Inner, [a, b] = pair;
                a.gcd(&b), a.lcm(&b), a.gcd_lcm(&b),
            });
        )*};
    }
    check!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, BigInt, BigUint);
}

#[test]
fn gcd_and_lcm_agree_on_all_pairs_of_bytes() {
    for pair in (0..=u16::MAX).map(u16::to_le_bytes) {
        assert_agree!(T = u8, [a, b] = pair; a.gcd_lcm(&b));
        assert_agree! {
            T = i8, [a, b] = pair.map(|byte| byte as i8);
            a.gcd(&b), a.lcm(&b), a.extended_gcd_lcm(&b),
        }
    }
}

#[test]
fn what_every_type_has_agrees() {
    macro_rules! check {
        ($($Inner:ty),*) => {$(
            for_pairs::<$Inner>(|pair| assert_agree! {
                T = $Inner, [a, b] = pair;
                &a + &b, &a - b.clone(), a.clone() * &b, a.clone() / b.clone(), &a % &b,
                &a & &b, &a | &b, &a ^ &b, &a << 5u8, a.clone() >> 30usize,
                after(&a, |a| *a += &b), after(&a, |a| *a -= b.clone()), after(&a, |a| *a *= &b),
                after(&a, |a| *a /= &b), after(&a, |a| *a %= &b), after(&a, |a| *a ^= &b),
                after(&a, |a| *a &= &b), after(&a, |a| *a |= &b), after(&a, |a| *a <<= 3),
                after(&a, |a| *a >>= 3), after(&a, |a| a.clone_from(&b)),
                after(&a, T::inc), after(&a, T::dec), after(&a, T::set_zero), after(&a, T::set_one),
                [&a, &b].into_iter().sum::<T>(), [a.clone(), b.clone()].into_iter().product::<T>(),
                a.cmp(&b), a < b, a == b, T::default(), T::ZERO, a.is_zero(), a.is_one(),
                a.extended_gcd(&b), a.div_rem(&b), a.div_mod_floor(&b), a.mod_floor(&b),
                Integer::div_floor(&a, &b), Integer::div_ceil(&a, &b), a.is_even(), a.is_odd(),
                Integer::next_multiple_of(&a, &b), a.prev_multiple_of(&b),
                Integer::is_multiple_of(&a, &b), a.average_floor(&b),
                Roots::sqrt(&a), Roots::cbrt(&a), Roots::nth_root(&a, 5),
                Pow::pow(&a, 3u8), Pow::pow(a.clone(), &2usize),
                Euclid::div_euclid(&a, &b), Euclid::rem_euclid(&a, &b), a.div_rem_euclid(&b),
                CheckedEuclid::checked_div_euclid(&a, &b), CheckedEuclid::checked_rem_euclid(&a, &b),
                a.checked_div_rem_euclid(&b),
                CheckedAdd::checked_add(&a, &b), CheckedSub::checked_sub(&a, &b),
                CheckedMul::checked_mul(&a, &b), CheckedDiv::checked_div(&a, &b),
                (a.to_i8(), a.to_u32(), a.to_usize(), a.to_i64(), a.to_u64()),
                (a.to_i128(), a.to_u128(), a.to_f32(), a.to_f64(), a.to_bigint(), a.to_biguint()),
                (T::from_i64(i64::MIN), T::from_u64(u64::MAX), T::from_i8(-1)),
                (T::from_i128(i128::MIN), T::from_u128(u128::MAX), T::from_f32(f32::MAX)),
                (T::from_f64(-1e300), T::from_f64(2.9), T::from_f64(f64::NAN)),
                u8::try_from(a.clone()), [true.into(), 7u8.into(), a.clone()],
                format!("{a:+} {a:#x} {a:X} {a:o} {a:08b} {a:>9?}"),
                a.to_string().parse::<T>(), "x".parse::<T>(), <T as Num>::from_str_radix("-7f", 16),
                <T as FromBytes>::from_be_bytes(&ToBytes::to_le_bytes(&a)),
            });
        )*};
    }
    check!(i64, u32, BigInt, BigUint);
}

#[test]
fn what_primitives_have_agrees() {
    macro_rules! check {
        ($($Inner:ty),*) => {$(
            for_pairs::<$Inner>(|pair| assert_agree! {
                T = $Inner, [a, b] = pair;
                a + 1, &a * 10, 100 - a, 7 % &a, a & 1 == 0, a > 2, a << b, !a, !&a,
                (T::MIN, T::MAX, T::ONE, <T as Bounded>::min_value(), <T as Bounded>::max_value()),
                a.pow(2), a.checked_pow(3), a.isqrt(), a.div_euclid(b), a.rem_euclid(b),
                (a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b)),
                (a.checked_rem(b), a.checked_neg(), a.wrapping_neg()),
                (a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b)),
                (a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b)),
                (CheckedRem::checked_rem(&a, &b), CheckedNeg::checked_neg(&a)),
                (CheckedShl::checked_shl(&a, 40), CheckedShr::checked_shr(&a, 40)),
                (WrappingShl::wrapping_shl(&a, 70), WrappingShr::wrapping_shr(&a, 70)),
                (WrappingAdd::wrapping_add(&a, &b), WrappingSub::wrapping_sub(&a, &b)),
                (WrappingMul::wrapping_mul(&a, &b), WrappingNeg::wrapping_neg(&a)),
                (SaturatingAdd::saturating_add(&a, &b), SaturatingSub::saturating_sub(&a, &b)),
                (SaturatingMul::saturating_mul(&a, &b), Saturating::saturating_sub(a, b)),
                (OverflowingAdd::overflowing_add(&a, &b), OverflowingSub::overflowing_sub(&a, &b)),
                OverflowingMul::overflowing_mul(&a, &b),
                a.mul_add(b, a), after(&a, |a| a.mul_add_assign(b, b)),
                (a.count_ones(), a.leading_zeros(), a.trailing_zeros(), a.ilog2()),
                (a.rotate_left(3), a.signed_shr(2), a.unsigned_shr(2), a.swap_bytes()),
                (AsPrimitive::<u16>::as_(a), cast::<_, T>(2.5), Into::<i128>::into(a), format!("{a:e} {a:E}")),
            });
        )*};
    }
    check!(i64, u32);
    for_pairs::<u32>(|pair| {
        assert_agree! {
            T = u32, [a, b] = pair;
            a.abs_diff(b), a.div_ceil(b), a.next_multiple_of(b), Into::<f64>::into(a), BigInt::from(a),
        }
    });
    for_pairs::<i64>(|pair| {
        assert_agree! {
            T = i64, [a, b] = pair;
            -a, -&a, a.abs(), a.signum(), a.checked_abs(), a.unsigned_abs(), Signed::abs(&a),
            a.abs_sub(&b), a.is_negative(), Signed::is_positive(&a), a.extended_gcd_lcm(&b),
        }
    });
}

#[test]
fn what_big_numbers_have_agrees() {
    for_pairs::<BigInt>(|pair| {
        assert_agree! {
            T = BigInt, [a, b] = pair;
            -&a, !&a, a.abs(), a.signum(), a.abs_sub(&b), a.extended_gcd_lcm(&b),
            &a * 10, &a + u64::MAX, &a % -7, &a / &3usize, &a - i128::MIN,
            10 - &a, 1000u16 / &b, &-1000i64 % b.clone(), BigInt::from(5) * &a, &a + BigInt::from(5),
            after(&a, |a| *a += 7u8), after(&a, |a| a.set_bit(200, true)),
            (1..30u32).product::<T>(), [1i64, -5].iter().sum::<T>(),
            a == 6.into(), b > Zero::zero(), a.gcd(&9.into()), u64::try_from(&a), BigUint::try_from(&a),
            [(&a).pow(3u32), a.cbrt(), a.modpow(&3.into(), &b)].map(|x: T| x), a.sqrt(), a.nth_root(4),
            a.modinv(&b).map(|x: T| x), a.checked_div(&b), Pow::pow(&a, BigUint::from(3u8)),
            (a.bits(), a.sign(), a.magnitude(), a.to_str_radix(36)),
        }
    });
    for_pairs::<BigUint>(|pair| {
        assert_agree! {
            T = BigUint, [a, b] = pair;
            BigInt::from(a.clone()), &a - 1u32, 2u8 * &a, a.sqrt(), a.modinv(&b), Pow::pow(&a, &b % 4u8), u64::try_from(&a),
        }
    });
}

#[test]
fn whatever_converts_into_the_inner_type_converts() {
    fn convert<T: Into<BigInt>>(value: T) -> Fast<BigInt> {
        From::from(value)
    }
    assert_eq!(convert(Fast(-6i8)), convert(-6));
    assert_eq!(Fast(97u32), Into::<Fast<u32>>::into('a'));
    assert_eq!(Into::<Fast<i64>>::into(Fast(3u8)), Fast(3));
    assert_eq!(Into::<Fast<u8>>::into(std::num::NonZero::new(3).unwrap()), Fast(3));
}

/// A bound on `&T` in one of our operators would make this overflow the compiler's recursion limit.
#[test]
fn other_code_still_infers_its_types() {
    fn double<T>(x: &T) -> T
    where
        for<'a> &'a T: std::ops::Add<&'a T, Output = T>,
    {
        x + x
    }
    assert_eq!((double(&2i64), double(&Fast(2i64))), (4, Fast(4)));
}
