//! Big numbers.

mod by_word;
mod contenders;
mod extended;
mod fractions;
mod inputs;
mod pairs;
mod recorded;

use crate::Section;

pub const SECTIONS: &[Section] = &[
    ("limbs", by_word::report),
    ("big", pairs::uniform),
    ("big-extended", extended::report),
    ("big-traces", recorded::report),
    ("big-fractions", fractions::report),
    ("big-kinds", pairs::kinds),
    ("big-limbs", pairs::limb_types),
    ("big-scaling", pairs::scaling),
];
