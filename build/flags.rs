//! What the build was told about the processor.

/// The processor and features of one build.
pub struct Flags<'a> {
    /// The last `-C target-cpu`, unless that is `generic`.
    pub cpu: Option<&'a str>,
    /// Each `+name` or `-name` of `-C target-feature`, in order.
    pub features: Vec<&'a str>,
    /// The compiler's `target_feature` values. Stable rustc hides all of 32-bit ARM's.
    pub shown: Vec<&'a str>,
}

impl<'a> Flags<'a> {
    /// Reads codegen options in any spelling that rustc takes. `shown` has commas between names.
    pub fn new(mut rustflags: impl Iterator<Item = &'a str>, shown: &'a str) -> Self {
        let (mut cpu, mut features) = (None, Vec::new());
        while let Some(flag) = rustflags.next() {
            let option = match flag {
                "-C" | "--codegen" => rustflags.next(),
                _ => flag.strip_prefix("-C").or_else(|| flag.strip_prefix("--codegen=")),
            };
            match option.and_then(|option| option.split_once('=')) {
                Some(("target-cpu" | "target_cpu", name)) => cpu = Some(name),
                Some(("target-feature" | "target_feature", list)) => {
                    features.extend(list.split(',').map(str::trim));
                }
                _ => {}
            }
        }
        let cpu = cpu.filter(|&name| name != "generic");
        Self { cpu, features, shown: shown.split(',').collect() }
    }

    pub fn shows(&self, feature: &str) -> bool {
        self.shown.contains(&feature)
    }

    /// Whether floating point is done in software, given whether the target alone does so. LLVM
    /// then has no vector registers, whatever other features say, and crashes on code that uses
    /// one.
    pub fn is_soft_float(&self, by_default: bool) -> bool {
        let last = self.features.iter().rfind(|f| matches!(**f, "+soft-float" | "-soft-float"));
        last.map_or(by_default || self.shows("soft-float"), |feature| feature.starts_with('+'))
    }
}
