//! Each of these must give a clear message, and change no file.

use crate::project::{GCD_ASM, Project};

const PATCH: &[&str] = &["patch", "--path", GCD_ASM];

#[test]
fn bad_arguments() {
    let project = Project::new("num-integer = '0.1'");
    project.assert_refused(&[], "Usage");
    project.assert_refused(&["patch", "--pth", "x"], "--pth");
    project.assert_refused(&["patch", "--path"], "missing argument");
    project.assert_refused(&["patch", "--path", "x", "--git", "y"], "either --path, or --git");
    project.assert_refused(&["patch", "--path", "x", "--path", "y"], "twice");
    project.assert_refused(&["patch", "--rev", "x"], "either --path, or --git");
    project.assert_refused(&["patch", "--path", "nowhere"], "has no Cargo.toml");
    project.assert_refused(&["unpatch", "--path", "x"], "neither --path nor --git");
    project
        .assert_refused(&["patch", "--manifest-path", "x/Cargo.toml"], "cannot find the workspace");
}

#[test]
fn a_project_with_nothing_to_patch() {
    Project::new("").assert_refused(PATCH, "uses neither num-integer nor num-bigint");
    Project::new("num-integer = '=0.1.44'").assert_refused(PATCH, "0.1.44 is not supported");
}

#[test]
fn another_patch() {
    let project = Project::new("num-integer = '0.1'");
    project.add_library("num-integer", "0.1.99");
    let (manifest, table) = (project.read("Cargo.toml"), "[patch.crates-io]\n");
    let entry = "mine = { package = 'num-integer', path = 'num-integer' }";
    project.write("Cargo.toml", &format!("{manifest}{table}{entry}"));
    project.assert_refused(PATCH, "another [patch] of num-integer");

    project.write("Cargo.toml", &manifest);
    project.write(".cargo/config.toml", &format!("{table}{entry}"));
    project.assert_refused(PATCH, "num-integer 0.1.99 is already patched");
}

#[test]
fn a_patch_that_cargo_does_not_use() {
    let project = Project::new("num-integer = '=0.1.46'");
    project.add_library("other", "1.0.0");
    // Cargo's configuration overrides the manifest's entry of the same key.
    let entry = "num-integer = { package = 'other', path = 'other' }";
    project.write(".cargo/config.toml", &format!("[patch.crates-io]\n{entry}"));
    project.assert_refused(PATCH, "Cargo does not use the patch");
}

#[test]
fn a_failure_after_the_files_are_written() {
    let project = Project::new("num-bigint = '0.4'");
    project.add_library("other", "1.0.0");
    project.assert_refused(&["patch", "--path", "other"], "Cargo cannot get gcd-asm");
    project.patch();
    project.assert_refused(&["patch", "--path", "other"], "Cargo cannot get gcd-asm");
}

#[test]
fn vendored_sources_that_lack_a_crate_or_have_been_changed() {
    let project = Project::new("num-bigint = '=0.4.6'");
    project.cargo("vendor");
    let sources = "[source.crates-io]\nreplace-with = 'here'\n[source.here]\ndirectory = 'vendor'";
    project.write(".cargo/config.toml", sources);
    project.assert_refused(PATCH, "run `cargo vendor` again");

    project.edit("vendor/num-integer/src/lib.rs", "impl_integer_for_usize", "unsigned");
    project.assert_refused(PATCH, "its source is not recognised");
}

#[test]
fn a_workspace_that_takes_every_folder_for_a_member() {
    let project = Project::new("num-integer = '=0.1.46'\n[workspace]\nmembers = ['*']");
    project.edit("Cargo.toml", "members", "exclude = ['src']\nmembers");
    project.assert_refused(PATCH, "add it to `workspace.exclude`");
    project.edit("Cargo.toml", "'src'", "'src', 'gcd-asm-patch'");
    project.patch();
    project.assert_patched("num-integer", "0.1.46");
}
