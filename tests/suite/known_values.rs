//! Worked examples, and inputs that other libraries have got wrong.

use gcd_asm::*;

#[test]
fn worked_examples() {
    for method in [gcd, gcd_recursive, gcd_iterative, gcd_binary] {
        assert_eq!((method(48, 18), method(206, 40)), (6, 2));
    }
    assert_eq!([48, 18, 44, 0].map(ctz), [4, 1, 2, 32]);
    assert_eq!(gcd::<u64>(48, 18), 6);
}

#[test]
fn gcd_at_the_edges() {
    assert_eq!(unsigned_gcd(i8::MIN, 0), 128);
    assert_eq!(checked_gcd(i8::MIN, 0), None);
    for method in [gcd, gcd_recursive, gcd_iterative, gcd_binary] {
        assert_eq!(method(i64::MIN, 1), 1);
        assert_eq!(method(i64::MIN, -1), 1);
        assert_eq!(method(i64::MAX, i64::MIN), 1);
        assert_eq!(method(6, 0), 6);
        assert_eq!(method(0, 0), 0);
        assert_eq!(method(-120, 10), 10);
    }
}

#[test]
fn lcm_at_the_edges() {
    assert_eq!(lcm(0, 0), 0);
    assert_eq!(lcm(46656000000000000i64, 600), 46656000000000000);
    assert_eq!(checked_lcm(219060189739591200i64, 43), None);
    assert_eq!(checked_lcm(219060189739591200u64, 43), Some(9419588158802421600));
}

#[test]
fn bezout_at_the_edges() {
    assert_eq!(extended_gcd(10u32, 4), ExtendedGcd { gcd: 2, x: 1, y: -2 });
    assert_eq!(extended_gcd(-128i8, -1), ExtendedGcd { gcd: 1, x: 0, y: -1 });
    assert_eq!(mod_inverse(3u8, 251), Some(84));
    assert_eq!(mod_inverse(1i8, 127), Some(1));
    assert_eq!(mod_inverse(10u32, 13), Some(4));
    assert_eq!(mod_inverse(65537u64, 696807540), Some(363102893));
    assert_eq!(mod_inverse(0, 1), Some(0));
    assert_eq!(mod_inverse(5, -1), Some(0));
    assert_eq!(mod_inverse(1, 0), None);
}

#[test]
fn fractions_at_the_edges() {
    assert_eq!(lowest_terms(16, 28), Some((4, 7)));
    assert_eq!(lowest_terms(2, i32::MIN), Some((-1, 1 << 30)));
    assert_eq!(lowest_terms(i32::MIN, -1), None);
}

#[test]
fn wrapping_inverses() {
    assert_eq!(wrapping_inverse(3u64), Some(12297829382473034411));
    assert_eq!([1, -1, i8::MAX].map(wrapping_inverse), [1, -1, i8::MAX].map(Some));
    assert_eq!([0, 2, i128::MIN].map(wrapping_inverse), [None; 3]);
}

#[test]
fn limbs_at_the_edges() {
    assert_eq!(gcd_limbs::<u32>(&[], 6), Some(6));
    assert_eq!(gcd_limbs::<u32>(&[], 0), Some(0));
    assert_eq!(gcd_limbs::<u64>(&[7, 0, 0], 0), Some(7));
    assert_eq!(gcd_limbs::<u64>(&[7, 0, 1], 0), None);
    assert_eq!(gcd_limbs::<u64>(&[0, 0, 1], 1 << 63), Some(1 << 63));
    assert_eq!(gcd_limbs(&[u64::MAX; 1000], u64::MAX), Some(u64::MAX));
}
