//! Methods that only call their namesake on the type inside.

use crate::Fast;

/// Puts on or takes off whatever wrappers it takes to make a `To`.
pub trait Rewrap<To> {
    fn rewrap(self) -> To;
}

macro_rules! rewrap {
    ($($value:ident: $From:ty => $To:ty = $result:expr;)*) => {$(
        #[allow(clippy::extra_unused_lifetimes, reason = "only the references need it")]
        impl<'a, T> Rewrap<$To> for $From {
            #[inline(always)]
            fn rewrap(self) -> $To {
                let $value = self;
                $result
            }
        }
    )*};
}

rewrap! {
    x: T => T = x;
    // Arguments.
    x: Fast<T> => T = x.0;
    x: &'a Fast<T> => &'a T = &x.0;
    x: &'a mut Fast<T> => &'a mut T = &mut x.0;
    // Results.
    x: T => Fast<T> = Fast(x);
    x: (T, T) => (Fast<T>, Fast<T>) = (Fast(x.0), Fast(x.1));
    x: (T, bool) => (Fast<T>, bool) = (Fast(x.0), x.1);
    x: Option<T> => Option<Fast<T>> = x.map(Fast);
    x: Option<(T, T)> => Option<(Fast<T>, Fast<T>)> = x.map(Rewrap::rewrap);
}

/// Takes the type inside, and then signatures, each with the names of all the methods that have it:
/// `forward!(T: fn is_even, is_odd: (&self) -> bool)`.
macro_rules! forward {
    // One method. These four arms put each name that it passes on in the second brackets.
    (@ $T:ty, $vis:vis fn $name:ident(&self $(, $x:ident: $X:ty)*) -> $Answer:ty) => {
        forward!(@ $T, $vis fn $name[&self $(, $x: $X)*] [self $($x)*] -> $Answer);
    };
    (@ $T:ty, $vis:vis fn $name:ident(&mut self $(, $x:ident: $X:ty)*) -> $Answer:ty) => {
        forward!(@ $T, $vis fn $name[&mut self $(, $x: $X)*] [self $($x)*] -> $Answer);
    };
    (@ $T:ty, $vis:vis fn $name:ident(self $(, $x:ident: $X:ty)*) -> $Answer:ty) => {
        forward!(@ $T, $vis fn $name[self $(, $x: $X)*] [self $($x)*] -> $Answer);
    };
    (@ $T:ty, $vis:vis fn $name:ident($($x:ident: $X:ty),*) -> $Answer:ty) => {
        forward!(@ $T, $vis fn $name[$($x: $X),*] [$($x)*] -> $Answer);
    };
    (@ $T:ty, $vis:vis fn $name:ident[$($parameter:tt)*] [$($x:ident)*] -> $Answer:ty) => {
        #[doc = concat!("As `", stringify!($name), "` of the type inside.")]
        #[inline]
        $vis fn $name($($parameter)*) -> $Answer {
            use $crate::forward::Rewrap;
            Rewrap::rewrap(<$T>::$name($(Rewrap::rewrap($x)),*))
        }
    };
    ($T:ty: $($vis:vis fn $($name:ident),+: $parameters:tt -> $Answer:ty);* $(;)?) => {
        $($(forward!(@ $T, $vis fn $name $parameters -> $Answer);)+)*
    };
}
pub(crate) use forward;
