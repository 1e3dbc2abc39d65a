//! What to do in a case that cannot happen.
//!
//! A release build of the GCDs must link with no path to a panic, so `unwrap` is ruled out even
//! where it cannot fail. A silent default would turn a bug into a plausible wrong answer instead.

/// Marks a case that only a bug in this crate could reach. It panics under debug assertions, and
/// otherwise returns `default`.
#[inline(always)]
#[cfg_attr(debug_assertions, track_caller)]
pub(crate) const fn unreachable_or<T>(default: T) -> T {
    if cfg!(debug_assertions) {
        panic!("gcd-asm has a bug: an invariant does not hold");
    }
    default
}

/// For an `Option` that only a bug in this crate could make `None`.
pub(crate) trait OrUnreachable<T> {
    /// The value, or for `None`, what [`unreachable_or`] gives.
    fn or_unreachable(self, default: T) -> T;
}

impl<T> OrUnreachable<T> for Option<T> {
    #[inline(always)]
    #[cfg_attr(debug_assertions, track_caller)]
    fn or_unreachable(self, default: T) -> T {
        match self {
            Some(value) => value,
            None => unreachable_or(default),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::OrUnreachable;

    #[test]
    fn a_value_is_returned() {
        assert_eq!(Some(1).or_unreachable(2), 1);
    }

    #[test]
    #[cfg_attr(debug_assertions, should_panic = "an invariant does not hold")]
    fn none_panics_under_debug_assertions_and_is_otherwise_the_default() {
        assert_eq!(None.or_unreachable(2), 2);
    }
}
