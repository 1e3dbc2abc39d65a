//! What `unpatch` does after the user has changed something.

use std::fs;

use crate::project::Project;

const COPY: &str = "gcd-asm-patch/num-integer-0.1.45";

/// Locked to a version that is not the newest.
fn locked() -> Project {
    let project = Project::new("num-integer = '0.1'");
    project.cargo("update num-integer --precise 0.1.45");
    project
}

#[test]
fn later_dependencies_and_comments_stay_and_so_do_the_locked_versions() {
    let [project, never_patched] = [locked(), locked()];
    project.patch();
    for project in [&project, &never_patched] {
        project.add_library("other", "1.0.0");
        project.edit("Cargo.toml", "[dependencies]", "[dependencies]\nother.path = 'other'");
        project.cargo("tree");
    }
    project.edit("Cargo.toml", "[patch.crates-io]\n", "# One.\n[patch.crates-io]\n# Two.\n");
    project.edit("Cargo.toml", "0.1.45\" }", "0.1.45\" } # Three.");
    project.unpatch();
    assert_eq!(project.read("Cargo.lock"), never_patched.read("Cargo.lock"));
    let comments = "# One.\n# Two.\n# Three.\n";
    assert_eq!(project.read("Cargo.toml"), never_patched.read("Cargo.toml") + comments);
}

#[test]
fn files_that_were_edited_or_added_stay() {
    let project = locked();
    project.patch();
    let kept = ["Cargo.toml", "src/lib.rs", "notes.txt"].map(|file| format!("{COPY}/{file}"));
    project.edit(&kept[0], "[package]", "# Mine.\n[package]");
    project.edit(&kept[1], "Replaced", "Changed");
    project.write(&kept[2], "Mine.");
    // As git may do in a checkout; that is no edit.
    project.edit(&format!("{COPY}/README.md"), "\n", "\r\n");
    project.patch();

    assert!(project.unpatch().contains("except for files that were edited or added"));
    let folder = project.root.join("gcd-asm-patch");
    let left =
        project.tree().into_keys().filter(|path| path.starts_with(&folder) && path.is_file());
    assert_eq!(Vec::from_iter(left), [0, 2, 1].map(|i| project.root.join(&kept[i])));
    project.assert_refused(&["patch"], "is in the way");
}

#[test]
fn it_mends_a_project_whose_copies_are_gone() {
    let project = locked();
    let manifest = project.read("Cargo.toml");
    project.patch();
    fs::remove_dir_all(project.root.join("gcd-asm-patch")).unwrap();
    project.assert_refused(&["patch"], "unpatch");
    project.unpatch();
    assert_eq!(project.read("Cargo.toml"), manifest);
    project.cargo("tree --locked");
}

#[test]
fn a_lock_file_that_patch_made_goes() {
    let project = Project::new("num-integer = '0.1'");
    let before = project.tree();
    project.patch();
    project.patch();
    project.unpatch();
    project.assert_tree(&before);
}

#[test]
fn it_leaves_an_unpatched_project_alone() {
    let project = Project::new("num-integer = '0.1'");
    let before = project.tree();
    assert!(project.unpatch().contains("not patched"));
    project.assert_tree(&before);
}

#[test]
fn a_damaged_record_deletes_nothing() {
    let project = locked();
    project.patch();
    project.edit("gcd-asm-patch/record.json", "\"README.md\"", "\"../../src/main.rs\"");
    project.assert_refused(&["unpatch"], "is outside its folder");
    project.write("gcd-asm-patch/record.json", "<<<<<<< HEAD");
    project.assert_refused(&["unpatch"], "is damaged");
}
