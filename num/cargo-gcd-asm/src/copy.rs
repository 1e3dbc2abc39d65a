//! Makes the copy of one crate.

use anyhow::{Context, Result, ensure};
use cargo_metadata::Package;
use cargo_metadata::camino::Utf8Path;
use toml_edit::{InlineTable, value};

use crate::bodies::{self, Files};
use crate::changes::{Changes, read};
use crate::manifest::{self, copy_name};
use crate::record::{Copied, Record, fingerprint};
use crate::workspace::{LOCK, MANIFEST, Workspace};

/// Cargo hides the warnings of a crate from the registry, but not those of a copy.
const QUIET: &str = "#![allow(warnings)] // Added by `cargo gcd-asm patch`.\n";

/// Writes a crate into its folder, with its new bodies.
pub fn write(workspace: &Workspace, package: &Package, changes: &mut Changes) -> Result<Copied> {
    let folder = workspace.folder.join(copy_name(package));
    ensure!(!folder.exists(), "{folder} is in the way; unpatch, and then move or delete it");
    let source = package.manifest_path.parent().context("its manifest has no folder")?;
    let mut files = Files::new();
    read_all(source, "", &mut files)?;
    bodies::replace(&package.name, &mut files).context("its source is not recognised")?;
    for root in ["src/lib.rs", "build.rs"] {
        files.entry(root.into()).and_modify(|bytes| _ = bytes.splice(..0, QUIET.bytes()));
    }

    let mut copy = Copied::default();
    for (file, bytes) in files {
        changes.set(&folder.join(&file), Some(&bytes))?;
        copy.files.insert(file.clone(), fingerprint(&folder.join(file))?);
    }
    let mut lock = manifest::load(&workspace.lock)?;
    if let Some(entry) = manifest::locked(&mut lock, &copy_name(package)) {
        for key in ["source", "checksum"] {
            copy.locked
                .extend(entry.get(key).and_then(|item| Some((key.into(), item.as_str()?.into()))));
        }
    }
    Ok(copy)
}

/// Adds the files under `prefix`, but for hidden ones and those that only describe the download.
fn read_all(root: &Utf8Path, prefix: &str, files: &mut Files) -> Result<()> {
    for entry in root.join(prefix).read_dir_utf8()? {
        let entry = entry?;
        let name = entry.file_name();
        if name.starts_with('.') || [LOCK, "Cargo.toml.orig"].contains(&name) {
            continue;
        } else if entry.path().is_dir() {
            read_all(root, &format!("{prefix}{name}/"), files)?;
        } else {
            files.extend(read(entry.path())?.map(|bytes| (format!("{prefix}{name}"), bytes)));
        }
    }
    Ok(())
}

/// Sets each copy's dependency on gcd-asm.
pub fn point_to_gcd_asm(
    workspace: &Workspace,
    record: &mut Record,
    changes: &mut Changes,
) -> Result<()> {
    for (name, copy) in &mut record.copies {
        let path = workspace.folder.join(name).join(MANIFEST);
        let mut document = manifest::load(&path).context("a copy is damaged, so unpatch first")?;
        let before = fingerprint(&path)?;
        document["dependencies"]["gcd-asm"] = value(InlineTable::from_iter(&record.dependency));
        manifest::save(&path, &document, changes)?;
        // If the user has edited the file, it must still look edited.
        if copy.files.get(MANIFEST) == Some(&before) {
            copy.files.insert(MANIFEST.into(), fingerprint(&path)?);
        }
    }
    Ok(())
}
