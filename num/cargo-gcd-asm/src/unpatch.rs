//! `cargo gcd-asm unpatch`.

use anyhow::Result;
use toml_edit::value;

use crate::changes::Changes;
use crate::manifest;
use crate::record::Record;
use crate::workspace::{LOCK, MANIFEST, Workspace};

const UNRESOLVED: &str = "\
Cargo cannot resolve the workspace without the patch.
If your sources are vendored, turn that off while you unpatch, and then run `cargo vendor` again.";

/// A file that is as `patch` left it gets its old bytes back. From any other, only the patch goes.
pub fn run(workspace: &Workspace, changes: &mut Changes) -> Result<String> {
    let mut document = manifest::load(&workspace.manifest)?;
    let had_entries = manifest::remove_entries(&mut document, &[]);
    let mut record = match Record::load(workspace)? {
        Some(record) => record,
        None if had_entries => Record::default(),
        None => return Ok("This workspace is not patched.".into()),
    };

    record.forget_edited(workspace)?;
    if !record.restore(workspace, MANIFEST, changes)? && had_entries {
        manifest::save(&workspace.manifest, &document, changes)?;
    }
    if !record.restore(workspace, LOCK, changes)? && workspace.lock.exists() {
        // Left to itself, Cargo would take the newest versions, and not those that were copied.
        let mut lock = manifest::load(&workspace.lock)?;
        for (name, copy) in &record.copies {
            if let Some(entry) = manifest::locked(&mut lock, name) {
                entry.extend(copy.locked.iter().map(|(key, text)| (key, value(text))));
            }
        }
        manifest::save(&workspace.lock, &lock, changes)?;
        workspace.resolve(UNRESOLVED)?;
    }

    let mut report = record.delete_copies(workspace, &[], changes)?;
    Record::delete(workspace, changes)?;
    report.push(format!("Took the patch out of {} and its lock file", workspace.manifest));
    Ok(report.join("\n"))
}
