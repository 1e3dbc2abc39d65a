//! Prints GCDs, LCMs and fractions of edges and of seeded quickcheck inputs, with any panics.

use std::fmt::Debug;
use std::panic::{self, AssertUnwindSafe};

use num_integer::Integer;
use num_rational::Ratio;
use quickcheck::{Arbitrary, Gen};

fn show<T: Debug>(run: impl FnOnce() -> T) {
    if let Ok(value) = panic::catch_unwind(AssertUnwindSafe(run)) {
        println!("{value:?}");
    }
}

fn show_all<T: Clone + Debug + Integer>(edges: &[T], mut random: impl FnMut() -> (T, T)) {
    let edges = edges.iter().flat_map(|a| edges.iter().map(move |b| (a.clone(), b.clone())));
    for (a, b) in edges.chain((0..300).map(|_| random())) {
        show(|| (&a, &b, a.gcd(&b)));
        show(|| a.lcm(&b));
        show(|| Ratio::new(a.clone(), b.clone()) + Ratio::new(T::one(), a.clone()));
    }
}

fn main() {
    panic::set_hook(Box::new(|panic| {
        println!("panic: {:?}", panic.payload().downcast_ref::<&str>());
    }));
    let mut generator = Gen::from_size_and_seed(8, 1);

    macro_rules! primitives {
        ($($T:ty),*) => {$(
            let edges = [<$T>::MIN, <$T>::MIN + 1, <$T>::MIN / 2, 0, 1, 6, !0, <$T>::MAX];
            show_all(&edges, || Arbitrary::arbitrary(&mut generator));
        )*};
    }
    primitives!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

    macro_rules! big {
        ($($version:ident),*) => {$({
            use $version::{BigInt, BigUint};
            let edges = [0, 1, 6, u128::MAX].map(BigInt::from);
            let edges = edges.map(|n| [&n + 1, -&n, n << 160]).concat();
            show_all(&edges, || {
                let mut number = || BigInt::from(BigUint::new(Vec::arbitrary(&mut generator)));
                let [a, b, common] = [number(), -number(), number() + 1];
                (a * &common, b * common)
            });
        })*};
    }
    big!(bigint4, bigint5);
}
