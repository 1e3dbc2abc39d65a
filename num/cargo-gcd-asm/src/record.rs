//! What `patch` did, kept beside the copies so that `unpatch` works in any checkout.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use cargo_metadata::camino::{Utf8Component, Utf8Path};
use serde::{Deserialize, Serialize};

use crate::changes::{Changes, read};
use crate::workspace::{FOLDER, LOCK, MANIFEST, Workspace};

const FILE: &str = "record.json";

/// The keys of the dependency on gcd-asm, such as `path`, with their values.
pub type Dependency = BTreeMap<String, String>;

#[derive(Default, Deserialize, Serialize)]
pub struct Record {
    pub dependency: Dependency,
    /// By the name of each copy's folder.
    pub copies: BTreeMap<String, Copied>,
    /// The manifest and the lock file, by name, for as long as the user has not edited them.
    originals: BTreeMap<String, Original>,
}

/// The copy of one version of one crate.
#[derive(Default, Deserialize, Serialize)]
pub struct Copied {
    /// The keys that the crate had in the lock file, and that a copy lacks.
    pub locked: BTreeMap<String, String>,
    /// The fingerprint of each file as it was written, by its path in the copy.
    pub files: BTreeMap<String, String>,
}

/// One of the user's files, before it was patched.
#[derive(Deserialize, Serialize)]
struct Original {
    /// The fingerprint that `patch` left it with.
    patched: String,
    /// `None` if it did not exist.
    text: Option<String>,
}

impl Record {
    pub fn new(workspace: &Workspace) -> Result<Self> {
        let dependency = [("version".into(), env!("CARGO_PKG_VERSION").into())].into();
        let mut record = Self { dependency, ..Self::default() };
        for name in [MANIFEST, LOCK] {
            let text = read(&workspace.root.join(name))?.map(String::from_utf8).transpose()?;
            record.originals.insert(name.into(), Original { patched: String::new(), text });
        }
        Ok(record)
    }

    pub fn load(workspace: &Workspace) -> Result<Option<Self>> {
        let path = workspace.folder.join(FILE);
        let Some(json) = read(&path)? else { return Ok(None) };
        let record: Self =
            serde_json::from_slice(&json).with_context(|| format!("{path} is damaged"))?;
        let files = record.copies.values().flat_map(|copy| copy.files.keys());
        for name in record.copies.keys().chain(files) {
            let mut parts = Utf8Path::new(name).components();
            let is_inside = parts.all(|part| matches!(part, Utf8Component::Normal(_)));
            ensure!(is_inside, "{path} is damaged: {name} is outside its folder");
        }
        Ok(Some(record))
    }

    pub fn save(&self, workspace: &Workspace, changes: &mut Changes) -> Result<()> {
        let json = serde_json::to_string_pretty(self)? + "\n";
        changes.set(&workspace.folder.join(FILE), Some(json.as_bytes()))
    }

    pub fn delete(workspace: &Workspace, changes: &mut Changes) -> Result<()> {
        changes.set(&workspace.folder.join(FILE), None)
    }

    /// Deletes each copy that is not `wanted`, but for edited files. Returns lines for the report.
    pub fn delete_copies(
        &mut self,
        workspace: &Workspace,
        wanted: &[String],
        changes: &mut Changes,
    ) -> Result<Vec<String>> {
        let mut report = Vec::new();
        for (name, copy) in self.copies.iter().filter(|(name, _)| !wanted.contains(name)) {
            let folder = workspace.folder.join(name);
            for (file, written) in &copy.files {
                if fingerprint(&folder.join(file))? == *written {
                    changes.set(&folder.join(file), None)?;
                }
            }
            let rest =
                if folder.exists() { ", except for files that were edited or added" } else { "" };
            report.push(format!("Deleted {FOLDER}/{name}{rest}"));
        }
        self.copies.retain(|name, _| wanted.contains(name));
        Ok(report)
    }

    /// Notes how `patch` leaves the manifest and the lock file.
    pub fn mark_patched(&mut self, workspace: &Workspace) -> Result<()> {
        for (name, original) in &mut self.originals {
            original.patched = fingerprint(&workspace.root.join(name))?;
        }
        Ok(())
    }

    /// Forgets the original of a file that has changed since, as restoring it would lose that.
    pub fn forget_edited(&mut self, workspace: &Workspace) -> Result<()> {
        for name in [MANIFEST, LOCK] {
            let now = fingerprint(&workspace.root.join(name))?;
            self.originals.retain(|other, original| other != name || original.patched == now);
        }
        Ok(())
    }

    /// Gives a file its original bytes back, if they are still known. Returns whether they were.
    pub fn restore(
        &self,
        workspace: &Workspace,
        name: &str,
        changes: &mut Changes,
    ) -> Result<bool> {
        let Some(Original { text, .. }) = self.originals.get(name) else { return Ok(false) };
        changes.set(&workspace.root.join(name), text.as_deref().map(str::as_bytes))?;
        Ok(true)
    }
}

/// The file's FNV-1a hash. It skips carriage returns, which git may add in a checkout.
pub fn fingerprint(path: &Utf8Path) -> Result<String> {
    let bytes = read(path)?.into_iter().flatten().filter(|&byte| byte != b'\r');
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    Ok(format!("{:016x}", bytes.fold(0xcbf2_9ce4_8422_2325, step)))
}
