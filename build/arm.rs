//! From a 32-bit ARM triple and its flags to the `cfg` flags that select kernels.
//!
//! It follows rustc: the triple sets a default, a processor replaces it, and features change the
//! result. Where the compiler *shows* its own features, by listing them in `target_feature`, they
//! override all of those. In any doubt we assume that the core has fewer instructions.
//! `ci/checks/targets table` checks all this against the compiler.

use super::flags::Flags;

/// Every flag that [`cfgs`] can return, in its order.
pub const ALL_CFGS: [&str; 7] = [
    "armv6m",    // Thumb-1 only: no `clz`, `rbit` or IT blocks
    "armv7",     // `clz`, `rbit`, `umull`, and predication in both states
    "arm_state", // certainly ARM state; without it, kernels assemble in either state
    "arm_udiv",  // `udiv` in the state that is compiled for
    "arm_mcu",   // M profile, where Euclid on `udiv` beats Stein
    "arm_neon",  // NEON, little-endian and not soft-float
    "arm_umaal", // `umaal`, which Thumb state has only with the DSP extension
];

/// The flags to set. None for a target without ARM kernels.
pub fn cfgs(triple: &str, flags: &Flags) -> Vec<&'static str> {
    let Target { core: Core { isa, divider, dsp }, state, neon, .. } = Target::of(triple, flags);
    let v7 = matches!(isa, Isa::V7 | Isa::MMainline);
    let arm_state = isa == Isa::V7 && state == State::Arm;
    let udiv = match state {
        State::Arm => divider.in_arm,
        State::Thumb => divider.in_thumb,
        State::Unknown => divider.in_arm && divider.in_thumb,
    };
    let set = [
        isa == Isa::MBaseline,
        v7,
        arm_state,
        v7 && udiv,
        isa == Isa::MMainline && state == State::Thumb && udiv,
        isa == Isa::V7 && neon == Some(true) && allows_neon(triple, flags),
        arm_state || (v7 && dsp),
    ];
    ALL_CFGS.into_iter().zip(set).filter_map(|(cfg, set)| set.then_some(cfg)).collect()
}

/// Whether a core that gets no kernels is certainly in ARM state. That matters because such a core
/// has no `umull` in Thumb state.
pub fn is_classic_with_umull(triple: &str, flags: &Flags) -> bool {
    let target = Target::of(triple, flags);
    target.core.isa == Isa::Classic && target.state == State::Arm
}

/// Removing a feature removes all that are built on it.
fn removes_v7(feature: &str) -> bool {
    let basics =
        ["v4t", "v5t", "v5te", "v6", "v6m", "v8m", "v6k", "v6t2", "thumb2", "v7clrex", "v7"];
    feature.strip_prefix('-').is_some_and(|name| basics.contains(&name))
}

/// The NEON kernels need vector registers, and have been run only little-endian.
fn allows_neon(triple: &str, flags: &Flags) -> bool {
    let has_registers = triple.ends_with("hf")
        || triple.starts_with("arm-")
        || ["-android", "-apple-", "-windows-", "-vex-"].iter().any(|part| triple.contains(part));
    !flags.is_soft_float(!has_registers) && !triple.starts_with("armeb")
}

#[derive(Clone, Copy, PartialEq)]
enum Isa {
    /// ARMv4T to v6, A or R profile.
    Classic,
    /// ARMv7 or later, A or R profile.
    V7,
    /// ARMv6-M and v8-M Baseline.
    MBaseline,
    /// ARMv7-M and v8-M Mainline.
    MMainline,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Arm,
    Thumb,
    Unknown,
}

#[derive(Clone, Copy)]
struct Divider {
    in_arm: bool,
    in_thumb: bool,
}

/// What an architecture or a processor brings.
#[derive(Clone, Copy)]
struct Core {
    isa: Isa,
    divider: Divider,
    dsp: bool,
}

const CLASSIC: Core = Core::new(Isa::Classic, [false, false], false);
const V7A: Core = Core::new(Isa::V7, [false, false], true);
const V7R: Core = Core::new(Isa::V7, [false, true], true);
/// ARMv7 with a divider in both states, and all of ARMv8.
const V7VE: Core = Core::new(Isa::V7, [true, true], true);
const V6M: Core = Core::new(Isa::MBaseline, [false, false], false);
const V7M: Core = Core::new(Isa::MMainline, [false, true], false);
const V7EM: Core = Core::new(Isa::MMainline, [false, true], true);

impl Core {
    const fn new(isa: Isa, [in_arm, in_thumb]: [bool; 2], dsp: bool) -> Self {
        Self { isa, divider: Divider { in_arm, in_thumb }, dsp }
    }

    fn of_architecture(arch: &str) -> Option<Self> {
        Some(match arch {
            "armv7" | "armv7a" | "armv7k" | "thumbv7a" | "thumbv7neon" => V7A,
            "armeb" => Self { dsp: false, ..V7A },
            "armv7r" | "armebv7r" | "thumbv7r" => V7R,
            "armv7s" | "armv8r" | "thumbv8r" => V7VE,
            "thumbv6m" | "thumbv8m.base" => V6M,
            "thumbv7m" | "thumbv8m.main" => V7M,
            "thumbv7em" => V7EM,
            _ => return None,
        })
    }

    /// This lists only names that the oldest supported Rust knows. That compiler treats a newer
    /// name as a misspelling, and ignores it.
    fn of_processor(cpu: &str) -> Option<Self> {
        Some(match cpu.strip_prefix("cortex-") {
            Some("a5" | "a8" | "a9") => V7A,
            Some("r4" | "r4f") => V7R,
            Some(
                "a7" | "a12" | "a15" | "a17" | "a32" | "a35" | "a53" | "a55" | "a57" | "a72"
                | "a73" | "a75" | "a76" | "a76ae" | "a77" | "a78" | "a78ae" | "a78c" | "a710"
                | "x1" | "x1c" | "r5" | "r7" | "r8" | "r52" | "r52plus",
            ) => V7VE,
            Some("m0" | "m0plus" | "m1" | "m23") => V6M,
            Some("m3") => V7M,
            Some("m4" | "m7" | "m33" | "m35p" | "m52" | "m55" | "m85") => V7EM,
            _ => match cpu {
                "krait" | "kryo" | "swift" | "cyclone" | "exynos-m3" | "exynos-m4"
                | "exynos-m5" | "neoverse-n1" | "neoverse-n2" | "neoverse-v1" => V7VE,
                "sc000" => V6M,
                "sc300" => V7M,
                // These are M profile, but the oldest supported Rust does not know them. So only
                // the features that the compiler shows can be relied on.
                "star-mc1" | "star-mc3" => CLASSIC,
                _ => return None,
            },
        })
    }
}

struct Target {
    core: Core,
    /// The target's own features include `+v7`, which no processor takes away.
    always_v7: bool,
    state: State,
    /// `None` if neither the triple nor a feature has said.
    neon: Option<bool>,
}

impl Target {
    fn of(triple: &str, flags: &Flags) -> Self {
        let mut target = Self::new(triple, flags);
        if let Some(cpu) = flags.cpu {
            target.set_cpu(cpu);
        }
        for feature in &flags.features {
            target.set_feature(feature);
        }
        // Once a flag has removed a basic feature, the features that the compiler shows are not
        // always those that LLVM is left with.
        if flags.shows("v5te") && !flags.features.iter().any(|feature| removes_v7(feature)) {
            target.adopt_shown(flags);
        }
        target
    }

    fn new(triple: &str, flags: &Flags) -> Self {
        let (arch, system) = triple.split_once('-').unwrap_or_default();
        let vendor = system.split('-').next().unwrap_or_default();
        let state = match vendor {
            _ if arch.starts_with("thumb") => State::Thumb,
            "linux" | "sony" if arch == "armv7" => State::Thumb,
            "unknown" | "none" | "linux" | "apple" | "kmc" | "nuttx" | "rtems" | "vex" | "wrs" => {
                State::Arm
            }
            // Also `oe`: Yocto gives that name to targets of its own, which may be in Thumb state.
            _ => State::Unknown,
        };
        // For a custom target the compiler shows all that we need except the divider, and every
        // Mainline core has a divider.
        let custom = if flags.shows("mclass") && flags.shows("v7") { V7M } else { CLASSIC };
        let always_v7 = matches!(arch, "armv7" | "armv7k" | "armv7s" | "armeb" | "thumbv7neon")
            && state != State::Unknown
            && vendor != "rtems";
        let neon = arch == "thumbv7neon"
            || matches!(vendor, "apple" | "pc" | "rtems" | "sony" | "uwp" | "vex")
            || system == "nuttx-eabihf";
        let core = Core::of_architecture(arch).unwrap_or(custom);
        Self { core, always_v7, state, neon: neon.then_some(true) }
    }

    /// A processor replaces the triple's architecture, even if the processor has fewer features. A
    /// processor that LLVM does not know, such as `native` in a cross build, brings no features at
    /// all.
    fn set_cpu(&mut self, cpu: &str) {
        let least = if self.always_v7 { Core { dsp: false, ..V7A } } else { CLASSIC };
        self.core = Core::of_processor(cpu).unwrap_or(least);
        if matches!(self.core.isa, Isa::MBaseline | Isa::MMainline) {
            self.state = State::Thumb;
        }
    }

    fn set_feature(&mut self, feature: &str) {
        let Some((sign, name)) = feature.split_at_checked(1) else { return };
        let (core, on) = (&mut self.core, sign == "+");
        match name {
            "v7" | "v8" if on && core.isa == Isa::Classic => core.isa = Isa::V7,
            _ if removes_v7(feature) => core.isa = Isa::Classic,
            "fpregs" | "fpregs64" | "fp64" | "d32" if !on => self.neon = Some(false),
            _ if !on && (name.starts_with("vfp2") || name.starts_with("vfp3")) => {
                self.neon = Some(false)
            }
            "neon" => self.neon = Some(on),
            "thumb-mode" => self.state = if on { State::Thumb } else { State::Arm },
            "hwdiv-arm" => core.divider.in_arm = on,
            "hwdiv" => core.divider.in_thumb = on,
            "dsp" => core.dsp = on,
            _ => {}
        }
    }

    /// Takes over the features that the compiler shows. It never shows the divider, so what is
    /// known of the divider stays as it is.
    fn adopt_shown(&mut self, flags: &Flags) {
        self.core.isa = match (flags.shows("mclass"), flags.shows("v7")) {
            (false, false) => Isa::Classic,
            (false, true) => Isa::V7,
            (true, false) => Isa::MBaseline,
            (true, true) => Isa::MMainline,
        };
        self.core.dsp = flags.shows("dsp");
        self.state = if flags.shows("thumb-mode") { State::Thumb } else { State::Arm };
        // rustc still shows NEON after `-fpregs`, although LLVM obeys that flag and turns NEON off.
        self.neon = Some(flags.shows("neon") && self.neon != Some(false));
    }
}
