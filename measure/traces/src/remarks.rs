//! What the report says about a file, kept short however often the file gives cause.

use std::collections::BTreeMap;
use std::fmt::Arguments;
use std::panic::Location;

/// Enough for the longest title and a header.
const MOST_OF_A_KIND: u64 = 12;

/// For each place in this package that makes remarks: how many it made, and the first of them.
#[derive(Default)]
pub struct Remarks(BTreeMap<&'static Location<'static>, (u64, Vec<String>)>);

impl Remarks {
    #[track_caller]
    pub fn add(&mut self, remark: Arguments) {
        let (count, shown) = self.0.entry(Location::caller()).or_default();
        *count += 1;
        shown.extend((*count <= MOST_OF_A_KIND).then(|| remark.to_string()));
    }

    pub fn paragraphs(self) -> impl Iterator<Item = String> {
        self.0.into_values().flat_map(|(count, shown)| {
            let total = format!("There are {count} lines like that. The rest are not shown.");
            shown.into_iter().chain((count > MOST_OF_A_KIND).then_some(total))
        })
    }
}
