//! Edits of TOML files, and of the `[patch]` table in particular.

use std::fs;

use anyhow::{Context, Result, bail};
use cargo_metadata::Package;
use cargo_metadata::camino::Utf8Path;
use toml_edit::{Decor, DocumentMut, InlineTable, Item, Table, value};

use crate::changes::Changes;
use crate::workspace::{CRATES, FOLDER};

const REGISTRY: &str = "crates-io";

pub fn load(path: &Utf8Path) -> Result<DocumentMut> {
    let parse = || anyhow::Ok(fs::read_to_string(path)?.parse()?);
    parse().with_context(|| format!("cannot read {path}"))
}

/// Writes over a file, and keeps its line endings and byte order mark, which toml_edit drops.
pub fn save(path: &Utf8Path, document: &DocumentMut, changes: &mut Changes) -> Result<()> {
    let (old, mut new) = (fs::read_to_string(path)?, document.to_string());
    if old.contains("\r\n") {
        new = new.replace("\r\n", "\n").replace('\n', "\r\n");
    }
    if old.starts_with('\u{feff}') {
        new.insert(0, '\u{feff}');
    }
    changes.set(path, Some(new.as_bytes()))
}

/// The name of the folder of a crate's copy.
pub fn copy_name(package: &Package) -> String {
    format!("{}-{}", package.name, package.version)
}

/// A lock file's entry for the version that has this [`copy_name`].
pub fn locked<'a>(lock: &'a mut DocumentMut, copy: &str) -> Option<&'a mut Table> {
    lock.get_mut("package")?.as_array_of_tables_mut()?.iter_mut().find(|entry| {
        let text = |key| entry.get(key).and_then(Item::as_str).unwrap_or_default();
        format!("{}-{}", text("name"), text("version")) == copy
    })
}

/// The copy that an entry of `[patch]` points to, if it is one of ours.
fn copy_in(entry: &Item) -> Option<&str> {
    entry.get("path")?.as_str()?.strip_prefix(FOLDER)?.strip_prefix('/')
}

/// The key, and the value, of each entry in each `[patch]` table.
fn entries(manifest: &DocumentMut) -> impl Iterator<Item = (&str, &Item)> {
    fn children(item: &Item) -> impl Iterator<Item = (&str, &Item)> {
        item.as_table_like().into_iter().flat_map(|table| table.iter())
    }
    manifest.get("patch").into_iter().flat_map(children).flat_map(|(_, table)| children(table))
}

pub fn refuse_other_patches(manifest: &DocumentMut) -> Result<()> {
    for (key, entry) in entries(manifest) {
        let name = entry.get("package").and_then(Item::as_str).unwrap_or(key);
        if CRATES.contains(&name) && copy_in(entry).is_none() {
            bail!("Cargo.toml already has another [patch] of {name}; remove that one first");
        }
    }
    Ok(())
}

/// Points `[patch]` to the copy of a crate. Returns whether that took a new entry.
pub fn add_entry(manifest: &mut DocumentMut, package: &Package) -> Result<bool> {
    let copy = copy_name(package);
    if entries(manifest).any(|(_, entry)| copy_in(entry) == Some(&copy)) {
        return Ok(false);
    }
    let mut entry = InlineTable::from_iter([("path", format!("{FOLDER}/{copy}"))]);
    let mut key = package.name.clone();
    // Two versions of one crate need two keys.
    if entries(manifest).any(|(taken, _)| taken == key) {
        key = copy.replace('.', "_");
        entry.insert("package", package.name.as_str().into());
    }
    // Such a table gets a header only while it has entries of its own.
    let mut headless = Table::new();
    headless.set_implicit(true);
    let patch = manifest.entry("patch").or_insert(headless.clone().into());
    let tables = patch.as_table_like_mut().context("`patch` in Cargo.toml is not a table")?;
    if !tables.contains_key(REGISTRY) {
        tables.insert(REGISTRY, headless.into());
    }
    patch[REGISTRY][&key] = value(entry);
    Ok(true)
}

/// Removes our entries for the copies that are not `wanted`, and the table if that empties it.
/// Their comments move to the end of the file. Returns whether there was any such entry.
pub fn remove_entries(manifest: &mut DocumentMut, wanted: &[String]) -> bool {
    let is_stale = |entry| copy_in(entry).is_some_and(|copy| !wanted.iter().any(|w| w == copy));
    let stale = entries(manifest).filter(|(_, entry)| is_stale(entry));
    let keys = Vec::from_iter(stale.map(|(key, _)| key.to_owned()));
    if keys.is_empty() {
        return false;
    }
    let mut ending = String::new();
    let patch = &mut manifest["patch"];
    if let Some(table) = patch[REGISTRY].as_table_like_mut() {
        for key in &keys {
            ending.extend(table.key(key).map(|key| comments(key.leaf_decor())));
            ending.extend(table.remove(key).as_ref().map(comments_of));
        }
        if table.is_empty() {
            ending.insert_str(0, &comments_of(&std::mem::take(&mut patch[REGISTRY])));
        } else if comments_of(&patch[REGISTRY]).is_empty() {
            // What is left may all be in `[patch.crates-io.name]` tables.
            patch[REGISTRY].as_table_mut().into_iter().for_each(|table| table.set_implicit(true));
        }
    }
    ending += manifest.trailing().as_str().unwrap_or_default();
    manifest.set_trailing(ending);
    true
}

fn comments_of(item: &Item) -> String {
    let decor = item.as_table().map(Table::decor).or(item.as_value().map(|value| value.decor()));
    decor.map(comments).unwrap_or_default()
}

fn comments(decor: &Decor) -> String {
    let texts = [decor.prefix(), decor.suffix()].into_iter().filter_map(|text| text?.as_str());
    let lines = texts.flat_map(str::lines).map(str::trim).filter(|line| !line.is_empty());
    lines.map(|line| format!("{line}\n")).collect()
}
