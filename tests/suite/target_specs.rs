//! The build script's decisions, against what the compiler really accepts.
//!
//! These start thousands of compilers, so only `ci/checks/targets` runs them. They need no library for
//! any target. `RUSTC_BOOTSTRAP` makes a stable compiler show ARM's features.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::build::{arm, flags::Flags};

/// What each flag lets the kernels write, as the operands of an `asm!`.
const CLAIMS: [(&str, &str); 7] = [
    ("armv6m", r#""lsrs r0, r0, #1", "uxth r0, r0""#),
    ("armv7", r#""rbit r0, r0", "it lo", "addlo r0, r1, r2, lsl #1", "umull r0, r1, r2, r3""#),
    ("arm_state", r#""rsc r0, r0, r0""#),
    ("arm_udiv", r#""udiv r0, r0, r1""#),
    ("arm_mcu", r#""cbz r0, 2f", "nop", "nop", "2:""#),
    ("arm_neon", r#""vclz.i32 q8, q8", out("q8") _"#),
    ("arm_umaal", r#""umaal r0, r1, r2, r3""#),
];

/// The build script was written for the targets of Rust 1.95, which have these vendors.
const STUDIED_RELEASE: u32 = 95;
const STUDIED_VENDORS: [&str; 13] = [
    "apple", "kmc", "linux", "nintendo", "none", "nuttx", "pc", "rtems", "sony", "unknown", "uwp",
    "vex", "wrs",
];

/// What the compiler prints, if it succeeds.
fn rustc(arguments: &str, source: &str) -> Option<String> {
    let mut command = Command::new("rustc");
    command.env("RUSTC_BOOTSTRAP", "1").args(arguments.split_whitespace());
    let pipes = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = pipes.spawn().expect("rustc is on the path");
    child.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
}

/// A target with its flags, as the compiler sees it.
struct Build {
    triple: String,
    /// What the build script is told that the triple is.
    name: String,
    rustflags: String,
    /// All of `--print cfg`. Empty if the compiler refuses the flags.
    cfg: String,
}

impl Build {
    fn new(triple: &str, rustflags: &str) -> Self {
        let cfg = rustc(&format!("--print cfg --target {triple} {rustflags}"), "");
        let (triple, name) = (triple.into(), triple.into());
        Self { triple, name, rustflags: rustflags.into(), cfg: cfg.unwrap_or_default() }
    }

    /// The decisions on a stable compiler, and on one that shows its features.
    fn decisions(&self) -> [Vec<&'static str>; 2] {
        let shown = self.cfg.lines().filter_map(|line| line.strip_prefix("target_feature="));
        let shown = shown.collect::<Vec<_>>().join(",").replace('"', "");
        ["", &shown].map(|s| arm::cfgs(&self.name, &Flags::new(self.rustflags.split(' '), s)))
    }

    /// Whether what these flags allow compiles to machine code.
    fn accepts(&self, cfgs: &[&str]) -> bool {
        let claims = CLAIMS.iter().filter(|claim| cfgs.contains(&claim.0));
        let blocks: String = claims.map(|claim| format!("asm!({});", claim.1)).collect();
        let source = format!(
            "#![feature(no_core, rustc_attrs, lang_items)] #![no_core]
            #[lang = \"pointee_sized\"] trait PointeeSized {{}}
            #[lang = \"meta_sized\"] trait MetaSized: PointeeSized {{}}
            #[lang = \"sized\"] trait Sized: MetaSized {{}}
            #[lang = \"copy\"] trait Copy {{}}
            #[rustc_builtin_macro] macro_rules! asm {{ () => {{}} }}
            #[no_mangle] pub unsafe fn probe() {{ {blocks} }}"
        );
        let (Self { triple, rustflags, .. }, out) = (self, env!("CARGO_TARGET_TMPDIR"));
        let out = format!("{out}/{:?}.o", std::thread::current().id());
        let arguments = format!("- --crate-type lib --emit obj -o {out} --target {triple}");
        rustc(&format!("{arguments} {rustflags}"), &source).is_some()
    }

    /// Whether the build script claims nothing that the target lacks.
    fn claims_are_true(&self) -> bool {
        let [cfgs, from_shown] = self.decisions();
        cfgs.iter().all(|cfg| from_shown.contains(cfg)) && self.is_sound()
    }

    /// The flags that are true of the target, and that a stable compiler does not get.
    fn unclaimed(&self) -> Vec<&'static str> {
        let [cfgs, mut flags] = self.decisions();
        if cfgs.contains(&"armv7") {
            let optional = ["arm_udiv", "arm_neon", "arm_umaal"].into_iter();
            flags.extend(optional.filter(|flag| !cfgs.contains(flag) && self.accepts(&[flag])));
        }
        flags.retain(|flag| !cfgs.contains(flag));
        flags
    }

    /// A false claim fails anywhere. A flag that is missed only costs speed, so it fails only
    /// where the build script could have known of it.
    fn judge(&self, release: u32) -> Result<(), String> {
        let (name, [cfgs, _]) = (&self.name, self.decisions());
        if !self.claims_are_true() {
            return Err(format!("{name} lacks some of {cfgs:?}"));
        }
        let vendor = name.split('-').nth(1).unwrap_or_default();
        let is_studied = release <= STUDIED_RELEASE && STUDIED_VENDORS.contains(&vendor);
        match self.unclaimed() {
            missed if missed.is_empty() => Ok(()),
            missed if is_studied => Err(format!("{name} does not get {missed:?}")),
            missed => {
                println!("note: the new target {name} could also get {missed:?}");
                Ok(())
            }
        }
    }

    /// Whether it builds with our assembly, if it builds at all.
    fn is_sound(&self) -> bool {
        let cfgs = self.decisions().concat();
        // NEON assembles under soft float too. It is the code around it that crashes LLVM.
        let soft_float = self.cfg.contains(r#"target_feature="soft-float""#);
        !(soft_float && cfgs.contains(&"arm_neon")) && (self.accepts(&cfgs) || !self.accepts(&[]))
    }
}

#[test]
#[ignore = "ci/checks/targets runs it"]
fn every_target_gets_all_that_it_has_and_no_more() {
    let list = rustc("--print target-list", "").unwrap();
    let named_arm = list.lines().filter(|t| t.starts_with("arm") || t.starts_with("thumb"));
    let mut builds: Vec<_> = named_arm.map(|triple| Build::new(triple, "")).collect();
    builds.retain(|build| build.cfg.contains(r#"target_arch="arm""#));
    assert!(builds.len() > 50, "only {} ARM targets", builds.len());

    let version = rustc("--version", "").unwrap();
    let release = version.split('.').nth(1).unwrap().parse().unwrap();
    let errors: Vec<_> = builds.iter().filter_map(|build| build.judge(release).err()).collect();
    assert_eq!(errors, [""; 0]);
}

#[test]
#[ignore = "ci/checks/targets runs it"]
fn a_new_target_may_miss_a_flag_but_not_get_a_false_one() {
    let passes = |name: &str, really, release| {
        Build { name: name.into(), ..Build::new(really, "") }.judge(release).is_ok()
    };
    let (armv6, armv7) = ("arm-unknown-linux-gnueabihf", "armv7-unknown-linux-gnueabihf");
    assert!(passes("armv7-acme-linux-gnueabihf", armv7, STUDIED_RELEASE));
    assert!(!passes("armv7-acme-linux-gnueabihf", armv6, STUDIED_RELEASE + 1));
    assert!(passes("armv9z-unknown-linux-gnueabihf", armv7, STUDIED_RELEASE + 1));
    assert!(!passes("armv9z-unknown-linux-gnueabihf", armv7, STUDIED_RELEASE));
}

/// One triple for each way in which a target's own features meet the flags.
const TRIPLES: [&str; 10] = [
    "arm-unknown-linux-gnueabi",
    "armv7-linux-androideabi",
    "armv7-unknown-linux-gnueabi",
    "armv7-unknown-linux-gnueabihf",
    "armv7a-none-eabi",
    "armv7r-none-eabihf",
    "armv8r-none-eabihf",
    "thumbv6m-none-eabi",
    "thumbv7em-none-eabihf",
    "thumbv7neon-unknown-linux-gnueabihf",
];

fn assert_sound<'a>(option: &str, values: impl Iterator<Item = &'a str>) {
    let rustflags = values.map(|value| format!("-C{option}={value}"));
    let builds = rustflags.flat_map(|flags| TRIPLES.map(|triple| Build::new(triple, &flags)));
    let broken: Vec<_> =
        builds.filter(|b| !b.is_sound()).map(|b| (b.triple, b.rustflags)).collect();
    assert_eq!(broken, []);
}

#[test]
#[ignore = "ci/checks/targets runs it"]
fn no_processor_breaks_the_build() {
    let list = rustc(&format!("--print target-cpus --target {}", TRIPLES[0]), "").unwrap();
    let cpus = list.lines().skip(1).filter_map(|line| line.split_whitespace().next());
    assert_sound("target-cpu", cpus.chain(["native", "cortex-m44"]));
}

#[test]
#[ignore = "ci/checks/targets runs it"]
fn no_feature_breaks_the_build() {
    let features = "+neon +soft-float,+neon +neon,+soft-float -soft-float,+neon +v7,+neon +v8 \
        +neon,-d32 +neon,-vfp2 +neon,-vfp3 +neon,-vfp4 +neon,-fpregs +neon,-fp64 +neon,-fp16 \
        +thumb-mode -thumb-mode +v7,+thumb-mode +hwdiv -hwdiv +hwdiv-arm -hwdiv-arm +dsp -dsp \
        -v4t -v5t -v5te -v6 -v6m -v8m -v6k -v6t2 -thumb2 -v7clrex -v7 -v8 +mclass -mclass -aclass";
    assert_sound("target-feature", features.split_whitespace());
}

#[test]
#[ignore = "ci/checks/targets runs it"]
fn the_probe_tells_what_assembles() {
    let on = |cpu| Build::new("thumbv7m-none-eabi", &format!("-Ctarget-cpu={cpu}"));
    assert!(on("cortex-m3").accepts(&["armv7"]) && !on("cortex-m44").accepts(&["armv7"]));
    assert!(on("cortex-m44").accepts(&[]));
}
