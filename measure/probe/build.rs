//! Writes a seeded sample of each recorded trace as Rust, since the probe cannot read a file.

use std::path::Path;
use std::{env, fs};

use gcd_asm_kit::Rng;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=../traces");
    println!("cargo::rerun-if-env-changed=GCD_ASM_TRACE");
    if let Ok(file) = env::var("GCD_ASM_TRACE") {
        println!("cargo::rerun-if-changed={file}");
    }
    let traces = traces::all()?;
    macro_rules! samples {
        ($type:ident, $count:literal) => {{
            let samples = traces.iter().filter_map(|trace| {
                let (pairs, mut rng) = (trace.of_width::<$type>()?, Rng::with_seed(1));
                let sample = [(); $count].map(|()| pairs[rng.usize(..pairs.len())]);
                Some((format!("trace:{}", trace.name.replace(' ', "_")), sample))
            });
            let (name, samples) = (stringify!($type), Vec::from_iter(samples));
            format!(
                "pub const {}: &[Sample<{name}, {}>] = &{samples:?};\n",
                name.to_uppercase(),
                $count
            )
        }};
    }
    let source = samples!(u32, 256) + &samples!(u64, 256) + &samples!(u128, 64);
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("samples.rs"), source)?)
}
