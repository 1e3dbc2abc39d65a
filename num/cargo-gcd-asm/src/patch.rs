//! `cargo gcd-asm patch`.

use std::collections::btree_map::Entry;
use std::env;

use anyhow::{Context, Result, bail, ensure};
use cargo_metadata::Package;
use cargo_metadata::camino::{Utf8Component, Utf8Path, Utf8PathBuf};

use crate::changes::Changes;
use crate::copy;
use crate::manifest::{self, copy_name};
use crate::record::{Dependency, Record};
use crate::workspace::{FOLDER, Workspace};

const UNRESOLVED: &str = "\
Cargo cannot get gcd-asm or its dependencies. Say where it is with --path or --git.
If your sources are vendored, turn that off while you patch, and then run `cargo vendor` again.";

pub fn run(workspace: &Workspace, dependency: Dependency, changes: &mut Changes) -> Result<String> {
    let mut document = manifest::load(&workspace.manifest)?;
    manifest::refuse_other_patches(&document)?;
    let mut record = Record::load(workspace)?.map_or_else(|| Record::new(workspace), Ok)?;
    let recorded = Vec::from_iter(record.copies.keys().cloned());
    let has_strays = manifest::remove_entries(&mut document, &recorded);
    ensure!(!has_strays, "[patch] names a copy that {FOLDER}/ has no record of, so unpatch first");
    if !dependency.is_empty() {
        record.dependency = as_seen_from_a_copy(workspace, dependency)?;
    }
    // This comes first, since Cargo may no longer find gcd-asm where earlier copies say it is.
    copy::point_to_gcd_asm(workspace, &mut record, changes)?;

    changes.watch(&workspace.lock)?;
    let is_first_run = recorded.is_empty();
    let problem = if is_first_run { "cannot resolve the workspace" } else { UNRESOLVED };
    let mut report = Vec::new();
    let packages = choose(workspace, workspace.resolve(problem)?, &mut report)?;
    if !is_first_run {
        record.forget_edited(workspace)?;
    }

    // The lock file may have moved on from a version that was copied earlier.
    let wanted = Vec::from_iter(packages.iter().map(copy_name));
    let mut is_edited = manifest::remove_entries(&mut document, &wanted);
    report.extend(record.delete_copies(workspace, &wanted, changes)?);

    for (package, name) in packages.iter().zip(wanted) {
        let title = title(package);
        is_edited |= manifest::add_entry(&mut document, package)?;
        if let Entry::Vacant(place) = record.copies.entry(name.clone()) {
            let copy = copy::write(workspace, package, changes);
            place.insert(copy.with_context(|| format!("cannot patch {title}"))?);
            report.push(format!("Patched {title} in {FOLDER}/{name}"));
        } else {
            report.push(format!("Kept {title}, patched already in {FOLDER}/{name}"));
        }
    }
    copy::point_to_gcd_asm(workspace, &mut record, changes)?;
    // Saved before Cargo runs, so that `unpatch` can clear up if that is interrupted.
    record.save(workspace, changes)?;
    workspace.check_members()?;
    if is_edited {
        manifest::save(&workspace.manifest, &document, changes)?;
        report.push(format!("Updated [patch.crates-io] in {}", workspace.manifest));
    }

    for package in workspace.resolve(UNRESOLVED)? {
        let is_missed = is_supported(&package) && !workspace.is_copy(&package);
        ensure!(!is_missed, "Cargo does not use the patch, but {}", package.id);
    }
    record.mark_patched(workspace)?;
    record.save(workspace, changes)?;
    report.push(format!("Cargo uses the patch. Commit {FOLDER}/ with Cargo.toml and Cargo.lock."));
    Ok(report.join("\n"))
}

/// A relative `--path` starts from the current folder. It stays relative, for other checkouts.
fn as_seen_from_a_copy(workspace: &Workspace, mut dependency: Dependency) -> Result<Dependency> {
    let Some(path) = dependency.get_mut("path") else { return Ok(dependency) };
    let mut full = Utf8PathBuf::try_from(env::current_dir()?)?;
    for part in Utf8Path::new(path).components() {
        match part {
            Utf8Component::ParentDir => _ = full.pop(),
            Utf8Component::CurDir => {}
            _ => full.push(part),
        }
    }
    ensure!(
        full.join("Cargo.toml").is_file(),
        "--path must be gcd-asm's folder, but {full} has no Cargo.toml"
    );
    if Utf8Path::new(path).is_relative() {
        let relative = pathdiff::diff_utf8_paths(&full, workspace.folder.join("copy"));
        *path = relative.unwrap_or(full).as_str().replace(std::path::MAIN_SEPARATOR, "/");
    }
    Ok(dependency)
}

fn title(package: &Package) -> String {
    format!("{} {}", package.name, package.version)
}

fn is_supported(package: &Package) -> bool {
    let version = &package.version;
    matches!(
        (package.name.as_str(), version.major, version.minor, version.patch),
        ("num-integer", 0, 1, 45..) | ("num-bigint", 0, 4 | 5, _)
    )
}

/// The packages to patch. Any that stays as it is gets a line in the report.
fn choose(
    workspace: &Workspace,
    packages: Vec<Package>,
    report: &mut Vec<String>,
) -> Result<Vec<Package>> {
    ensure!(!packages.is_empty(), "this workspace uses neither num-integer nor num-bigint");
    let mut chosen = Vec::new();
    for package in packages {
        let title = title(&package);
        let is_stock = package.source.as_ref().is_some_and(|source| source.is_crates_io());
        if !is_stock && !workspace.is_copy(&package) {
            bail!("{title} is already patched, or is not the registry's: it is {}", package.id);
        } else if is_supported(&package) {
            chosen.push(package);
        } else if package.name == "num-integer" {
            bail!("{title} is not supported; `cargo update num-integer` may get 0.1.45 or later");
        } else {
            report.push(format!(
                "warning: {title} keeps its own GCD; only 0.4 and 0.5 are supported"
            ));
        }
    }
    ensure!(!chosen.is_empty(), "this workspace uses no supported version of num-bigint");
    Ok(chosen)
}
