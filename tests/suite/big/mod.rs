//! Big numbers, against num-bigint.

mod by_word;
mod generated;
mod known;
#[cfg(target_os = "linux")]
mod stack;

use gcd_asm::{Unsigned, big};
use gcd_asm_kit::Int;
use gcd_asm_kit::big::{repack, to_limbs};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// Two numbers and their GCD.
#[derive(Debug)]
struct Case {
    a: BigUint,
    b: BigUint,
    gcd: BigUint,
}

impl Case {
    fn new(a: BigUint, b: BigUint) -> Self {
        Self { gcd: a.gcd(&b), a, b }
    }

    fn from_words(pair: &[impl AsRef<[u32]>; 2]) -> Self {
        Self::new(BigUint::from_slice(pair[0].as_ref()), BigUint::from_slice(pair[1].as_ref()))
    }

    /// The functions of arrays. Both numbers must fit `N` limbs.
    fn on_arrays<T: Int + Unsigned, const N: usize>(&self) {
        let [a, b]: [[T; N]; 2] = [&self.a, &self.b].map(|n| to_limbs(&n.to_u32_digits()));
        let (bits, extended) = (N as u64 * u64::from(T::WIDTH), big::extended_gcd(&a, &b));
        self.check_gcd(value(&big::gcd(&a, &b)));
        self.check_gcd(value(&extended.gcd));
        self.check_pair([value(&extended.x), value(&extended.y)], bits);
        self.check_lcm(big::checked_lcm(&a, &b).map(|lcm| value(&lcm)), bits);
        self.check_inverse(big::mod_inverse(&a, &b).map(|inverse| value(&inverse)));
    }

    /// The functions of slices, which start `offsets` limbs into their memory and have `zeros`
    /// leading zero limbs. What lies around them must not change.
    fn on_slices<T: Int + Unsigned>(&self, offsets: [usize; 2], zeros: [usize; 2]) {
        let guard = T::wrap(u128::MAX / 3);
        let guarded =
            |start: usize, length| (vec![guard; start + length + 8], start..start + length);
        let [(mut a, in_a), (mut b, in_b)] = [(0, &self.a), (1, &self.b)].map(|(i, number)| {
            let length = number.bits().div_ceil(T::WIDTH.into()) as usize + zeros[i];
            let (mut memory, range) = guarded(offsets[i], length);
            repack(&number.to_u32_digits(), &mut memory[range.clone()]);
            (memory, range)
        });
        let (mut scratch, in_scratch) =
            guarded(offsets[0], big::scratch_len::<T>(in_a.len(), in_b.len()));
        let trimmed = |limbs: &[T]| {
            assert_ne!(limbs.last(), Some(&T::default()), "{self:x?} at {offsets:?}, {zeros:?}");
            value(limbs)
        };
        let (x, y) = (&mut a[in_a.clone()], &mut b[in_b.clone()]);
        self.check_inverse(
            big::mod_inverse_with(x, y, &mut scratch[in_scratch.clone()]).map(trimmed),
        );
        self.check_gcd(trimmed(big::gcd_in_place(x, y)));
        for (mut memory, range) in [(a, in_a), (b, in_b), (scratch, in_scratch)] {
            memory.drain(range);
            assert!(memory.iter().all(|&limb| limb == guard), "it wrote outside its slices");
        }
    }

    /// Only `gcd_in_place`, on slices with no leading zero that start `offsets` limbs into their
    /// memory.
    fn in_place<T: Int + Unsigned>(&self, offsets: [usize; 2]) {
        let [mut a, mut b] = [(0, &self.a), (1, &self.b)].map(|(i, number)| {
            let length = number.bits().div_ceil(T::WIDTH.into()) as usize;
            let mut memory = vec![T::wrap(u128::MAX); offsets[i] + length];
            repack(&number.to_u32_digits(), &mut memory[offsets[i]..]);
            memory
        });
        let gcd = big::gcd_in_place(&mut a[offsets[0]..], &mut b[offsets[1]..]);
        assert_ne!(gcd.last(), Some(&T::default()), "{self:x?} at {offsets:?}");
        assert_eq!(value(gcd), self.gcd, "{self:x?} at {offsets:?}");
    }

    #[track_caller]
    fn check_gcd(&self, gcd: BigUint) {
        assert_eq!(gcd, self.gcd, "{self:x?}");
    }

    fn check_lcm(&self, lcm: Option<BigUint>, bits: u64) {
        let exact = &self.a * &self.b / self.gcd.clone().max(One::one());
        assert_eq!(lcm, (exact.bits() <= bits).then_some(exact), "{self:x?}");
    }

    #[track_caller]
    fn check_inverse(&self, inverse: Option<BigUint>) {
        let Self { a, b, gcd } = self;
        let is_right = |inverse: BigUint| inverse < *b && inverse * a % b == BigUint::one() % b;
        let exists = gcd.is_one() && !b.is_zero();
        assert_eq!(inverse.map(is_right), exists.then_some(true), "{self:x?}");
    }

    /// The definition of the minimal pair, for coefficients in two's complement.
    fn check_pair(&self, pair: [BigUint; 2], bits: u64) {
        let [x, y] =
            pair.map(|n| BigInt::from(n.clone()) - (BigInt::from(n.bit(bits - 1)) << bits));
        let [a, b, gcd] = [&self.a, &self.b, &self.gcd].map(|number| BigInt::from(number.clone()));
        assert_eq!(&a * &x + &b * &y, gcd, "{self:x?}");
        let is_least = |x: &BigInt, b: &BigInt| {
            if b.is_zero() || *b == 2 * &gcd { x.is_one() } else { 2 * x.abs() * &gcd < *b }
        };
        let is_minimal = if a == b {
            x.is_zero() && y == b.signum()
        } else {
            is_least(&x, &b) && is_least(&y, &a)
        };
        assert!(is_minimal, "({x}, {y}) for {self:x?}");
    }
}

fn value<T: Int>(limbs: &[T]) -> BigUint {
    let mut words = vec![0; size_of_val(limbs).div_ceil(4)];
    repack(limbs, &mut words);
    BigUint::new(words)
}
