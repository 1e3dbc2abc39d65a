//! How each core is emulated and modelled.

use crate::Result;
use crate::cortex_m::Timing;
use crate::mca::Pipeline;

pub struct Core {
    pub name: &'static str,
    /// The emulator and its name for the core.
    pub qemu: [&'static str; 2],
    /// The GNU triple, on Linux.
    pub linux: Option<&'static str>,
    pub model: Model,
}

pub enum Model {
    Mca(Pipeline),
    CortexM(Timing),
    /// Instructions are counted, and no cycles modelled.
    None,
}

const ARMHF: Option<&str> = Some("arm-linux-gnueabihf");

const CORES: [Core; 16] = [
    Core {
        name: "cortex-a9",
        qemu: ["qemu-arm", "cortex-a9"],
        linux: ARMHF,
        model: Model::Mca(Pipeline("armv7", "cortex-a9")),
    },
    Core {
        name: "cortex-a9-neon",
        qemu: ["qemu-arm", "cortex-a9"],
        linux: ARMHF,
        model: Model::Mca(Pipeline("armv7", "cortex-a9")),
    },
    // LLVM has no model of the A15 that knows `udiv`. The A57 is its successor.
    Core {
        name: "cortex-a15",
        qemu: ["qemu-arm", "cortex-a15"],
        linux: ARMHF,
        model: Model::Mca(Pipeline("armv7", "cortex-a57")),
    },
    Core {
        name: "cortex-a72",
        qemu: ["qemu-aarch64", "cortex-a72"],
        linux: Some("aarch64-linux-gnu"),
        model: Model::Mca(Pipeline("aarch64", "cortex-a72")),
    },
    cortex_m("cortex-m7", Model::Mca(Pipeline::M7)),
    cortex_m("cortex-m4", Model::CortexM(Timing::M4)),
    cortex_m("cortex-m3", Model::CortexM(Timing::M3)),
    cortex_m("cortex-m0plus", Model::CortexM(Timing::M0Plus)),
    cortex_m("cortex-m0", Model::CortexM(Timing::M0)),
    portable("arm1176", ["qemu-arm", "arm1176"]),
    portable("rv32i", ["qemu-riscv32", "rv32"]),
    portable("rv32imc", ["qemu-riscv32", "rv32"]),
    portable("rv32imc-zbb", ["qemu-riscv32", "rv32"]),
    portable("zkvm", ["qemu-riscv32", "rv32"]),
    portable("rv64gc", ["qemu-riscv64", "rv64"]),
    portable("rv64gc-zbb", ["qemu-riscv64", "rv64"]),
];

const fn portable(name: &'static str, qemu: [&'static str; 2]) -> Core {
    Core { name, qemu, linux: None, model: Model::None }
}

/// An A-profile core executes the same Thumb instructions, and `qemu-user` supports it better.
const fn cortex_m(name: &'static str, model: Model) -> Core {
    Core { name, qemu: ["qemu-arm", "cortex-a15"], linux: None, model }
}

impl Core {
    pub fn is_cortex_m(&self) -> bool {
        self.name.starts_with("cortex-m")
    }

    pub fn is_microcontroller(&self) -> bool {
        self.is_cortex_m() || self.name.starts_with("rv32")
    }

    pub fn is_modelled(&self) -> bool {
        !matches!(self.model, Model::None)
    }

    pub fn named(name: &str) -> Result<&'static Self> {
        Ok(CORES.iter().find(|core| core.name == name).ok_or(format!("unknown core {name}"))?)
    }
}
