//! Changes to files, which are all taken back if the command fails.

use std::collections::BTreeMap;
use std::{fs, io};

use anyhow::{Context, Result, anyhow};
use cargo_metadata::camino::{Utf8Path, Utf8PathBuf};

/// What each file held at first, or `None` if it did not exist.
pub struct Changes(BTreeMap<Utf8PathBuf, Option<Vec<u8>>>);

impl Changes {
    pub fn all_or_none<T>(command: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut changes = Self(BTreeMap::new());
        command(&mut changes).map_err(|error| {
            let results = changes.0.iter().map(|(path, first)| put(path, first.as_deref()));
            let failures = results.filter_map(Result::err);
            let lines = Vec::from_iter(failures.map(|e| format!("While undoing that: {e:#}")));
            if lines.is_empty() {
                anyhow!("{error:#}\nNo file was changed.")
            } else {
                anyhow!("{error:#}\n{}", lines.join("\n"))
            }
        })
    }

    /// Remembers a file that is about to change, as the lock file may whenever Cargo runs.
    pub fn watch(&mut self, path: &Utf8Path) -> Result<()> {
        if !self.0.contains_key(path) {
            self.0.insert(path.into(), read(path)?);
        }
        Ok(())
    }

    /// Writes a file, or for `None` deletes it.
    pub fn set(&mut self, path: &Utf8Path, contents: Option<&[u8]>) -> Result<()> {
        self.watch(path)?;
        put(path, contents)
    }
}

/// Gives `None` if there is no such file.
pub fn read(path: &Utf8Path) -> Result<Option<Vec<u8>>> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        result => result.map(Some).with_context(|| format!("cannot read {path}")),
    }
}

/// Folders come and go with their files. A file that is right already keeps its time, so that Cargo
/// rebuilds nothing.
fn put(path: &Utf8Path, contents: Option<&[u8]>) -> Result<()> {
    if read(path)?.as_deref() == contents {
        return Ok(());
    }
    let mut folders = path.ancestors().skip(1);
    if let Some(contents) = contents {
        let made = folders.next().map_or(Ok(()), fs::create_dir_all);
        made.and_then(|()| fs::write(path, contents))
            .with_context(|| format!("cannot write {path}"))
    } else {
        fs::remove_file(path).with_context(|| format!("cannot delete {path}"))?;
        // This stops at the first folder that is not empty: at the latest, the workspace's root.
        let _ = folders.try_for_each(fs::remove_dir);
        Ok(())
    }
}
