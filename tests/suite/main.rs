//! The one suite that every back end runs.

mod backend;
mod big;
mod bulk;
mod constants;
mod definitions;
mod exhaustive;
mod generic_callers;
#[cfg(target_os = "linux")]
mod guard_pages;
mod known_values;
mod migration;
mod nearest;
#[cfg(panic = "unwind")]
mod panics;
mod properties;
mod quick;
mod released;
mod target_specs;
mod target_table;
mod textbook;

/// The build script's modules.
#[path = "../../build"]
mod build {
    pub mod arm;
    pub mod flags;
}

/// Runs a generic test function once for each type, as `module::type`.
macro_rules! for_types {
    ($test:ident: all) => {
        $crate::for_types!($test: u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
    ($test:ident: unsigned) => {
        $crate::for_types!($test: u8 u16 u32 u64 u128 usize);
    };
    ($test:ident: $($type:ident)+) => {
        mod $test {$(
            #[test]
            fn $type() {
                super::$test::<$type>();
            }
        )+}
    };
}
use for_types;
