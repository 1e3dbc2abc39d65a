//! The user's workspace, as Cargo sees it.

use anyhow::{Result, anyhow};
use cargo_metadata::camino::Utf8PathBuf;
use cargo_metadata::{CargoOpt, Error, Metadata, MetadataCommand, Package};

/// The crates that are patched.
pub const CRATES: [&str; 2] = ["num-integer", "num-bigint"];

/// The folder of their copies, in the root of the workspace.
pub const FOLDER: &str = "gcd-asm-patch";

pub const MANIFEST: &str = "Cargo.toml";
pub const LOCK: &str = "Cargo.lock";

pub struct Workspace {
    pub root: Utf8PathBuf,
    pub manifest: Utf8PathBuf,
    pub lock: Utf8PathBuf,
    pub folder: Utf8PathBuf,
}

impl Workspace {
    /// The workspace of a manifest, or else of the current folder. This writes no file.
    pub fn find(manifest: Option<&str>) -> Result<Self> {
        let mut command = MetadataCommand::new();
        if let Some(manifest) = manifest {
            command.manifest_path(manifest);
        }
        let root = ask(command.no_deps(), "cannot find the workspace")?.workspace_root;
        let [manifest, lock, folder] = [MANIFEST, LOCK, FOLDER].map(|name| root.join(name));
        Ok(Self { root, manifest, lock, folder })
    }

    /// Brings the lock file up to date, and returns each version of the [`CRATES`] in it.
    /// `problem` is the message if Cargo fails.
    pub fn resolve(&self, problem: &str) -> Result<Vec<Package>> {
        let mut command = MetadataCommand::new();
        command.manifest_path(&self.manifest).features(CargoOpt::AllFeatures);
        let mut packages = ask(&mut command, problem)?.packages;
        packages.retain(|package| CRATES.contains(&package.name.as_str()));
        Ok(packages)
    }

    /// Fails if a pattern such as `members = ["*"]` matches the folder, which must exist by now.
    pub fn check_members(&self) -> Result<()> {
        let problem = format!("Cargo takes {FOLDER} for a member; add it to `workspace.exclude`");
        ask(MetadataCommand::new().manifest_path(&self.manifest).no_deps(), &problem).map(drop)
    }

    pub fn is_copy(&self, package: &Package) -> bool {
        package.manifest_path.starts_with(&self.folder)
    }
}

/// Cargo prints its own progress and errors.
fn ask(command: &mut MetadataCommand, problem: &str) -> Result<Metadata> {
    command.verbose(true).exec().map_err(|error| match error {
        Error::CargoMetadata { .. } => anyhow!("{problem}"),
        other => other.into(),
    })
}
