//! The right answers, a bit at a time and with none of the library's code.

use super::{add_product, bit_length, mul_add, power_of_two};

/// Stein's algorithm.
pub fn gcd<const N: usize>(mut a: [u32; N], mut b: [u32; N]) -> [u32; N] {
    let mut twos = 0;
    while a != [0; N] && b != [0; N] {
        match (a[0] % 2, b[0] % 2) {
            (0, 0) => (a, b, twos) = (half(a), half(b), twos + 1),
            (0, _) => a = half(a),
            (_, 0) => b = half(b),
            _ if is_less(&a, &b) => b = difference(b, &a),
            _ => a = difference(a, &b),
        }
    }
    mul_add(if a == [0; N] { &b } else { &a }, &power_of_two(twos), [0; N])
}

/// Whether `x` is below `m`, and `a * x ≡ 1 (mod m)`.
pub fn is_inverse<const N: usize>(x: &[u32; N], a: &[u32; N], m: &[u32; N]) -> bool {
    // The sum of two residues, without overflow.
    let add = |u: [u32; N], v: &[u32; N]| {
        let rest = difference(*m, v);
        if is_less(&u, &rest) {
            difference(*m, &difference(rest, &u))
        } else {
            difference(u, &rest)
        }
    };
    let product = (0..bit_length(a) as usize).rev().fold([0; N], |sum, bit| {
        let twice = add(sum, &sum);
        if (a[bit / 32] >> (bit % 32)) & 1 == 1 { add(twice, x) } else { twice }
    });
    is_less(x, m) && (product == power_of_two(0) || bit_length(m) == 1)
}

/// Whether `lcm` is the LCM of `a` and `b`, or rightly says that it does not fit.
pub fn is_lcm<const N: usize>(lcm: Option<[u32; N]>, [a, b, gcd]: &[[u32; N]; 3]) -> bool {
    let product = whole_mul_add(a, b, [0; N]);
    match lcm {
        _ if *gcd == [0; N] => lcm == Some([0; N]),
        Some(lcm) => whole_mul_add(&lcm, gcd, [0; N]) == product,
        None => !is_less(&product[1], gcd),
    }
}

/// Whether `x` and `y`, in two's complement, are the minimal pair with `a * x + b * y = gcd`.
pub fn is_bezout<const N: usize>([x, y]: [[u32; N]; 2], [a, b, gcd]: &[[u32; N]; 3]) -> bool {
    let (zero, one) = ([0; N], power_of_two(0));
    if a == b || *a == zero || *b == zero {
        let unit = |is_one: bool| if is_one { one } else { zero };
        return [x, y] == [unit(*a != zero && *b == zero), unit(*b != zero)];
    }
    // From here on `x` is the positive one, and `y` is the magnitude of the other.
    let is_positive = (1..32 * N as u32).contains(&bit_length(&x));
    let (a, x, b, y) = if is_positive { (a, x, b, y) } else { (b, y, a, x) };
    let y = difference(zero, &y);
    // Whether `2 * x * gcd + extra <= limit`.
    let is_within = |x, extra, limit: &[u32; N]| {
        let [low, high] = whole_mul_add(x, gcd, zero);
        high == zero && !is_less(&half(difference(*limit, extra)), &low)
    };
    whole_mul_add(a, &x, zero) == whole_mul_add(b, &y, *gcd)
        && is_within(&x, &zero, b)
        && is_within(&y, &one, a)
}

/// `x * y + sum`, as its low and high halves.
fn whole_mul_add<const N: usize>(x: &[u32; N], y: &[u32; N], sum: [u32; N]) -> [[u32; N]; 2] {
    let mut sum = [sum, [0; N]];
    add_product(sum.as_flattened_mut(), [*x, [0; N]].as_flattened(), y);
    sum
}

fn is_less(a: &[u32], b: &[u32]) -> bool {
    a.iter().rev().lt(b.iter().rev())
}

fn difference<const N: usize>(mut a: [u32; N], b: &[u32; N]) -> [u32; N] {
    let mut carry = 0;
    for (a, &b) in a.iter_mut().zip(b) {
        carry += i64::from(*a) - i64::from(b);
        (*a, carry) = (carry as u32, carry >> 32);
    }
    a
}

fn half<const N: usize>(mut a: [u32; N]) -> [u32; N] {
    let mut above = 0;
    for word in a.iter_mut().rev() {
        (*word, above) = ((*word >> 1) | (above << 31), *word);
    }
    a
}
