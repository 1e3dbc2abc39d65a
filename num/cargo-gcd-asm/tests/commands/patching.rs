//! Projects that `patch` must handle.

use std::fs;

use crate::project::{PACKAGE, Project, succeed};

#[test]
fn an_application_prints_the_same_with_and_without_overflow_checks() {
    let project = Project::new("");
    project.write("Cargo.toml", include_str!("../app/Cargo.toml"));
    project.write("Cargo.lock", include_str!("../app/Cargo.lock"));
    project.write("src/main.rs", include_str!("../app/src/main.rs"));
    let run = || {
        let profiles = ["", " --release --config profile.release.opt-level=0"];
        profiles.map(|profile| project.cargo(&format!("run --quiet --locked{profile}")))
    };
    let (before, stock) = (project.tree(), run());
    assert!(stock[0].contains("negate with overflow") && stock[1].contains("(-128, 0, -128)"));

    let report = project.patch();
    for version in ["num-integer 0.1", "num-bigint 0.4", "num-bigint 0.5"] {
        assert!(report.contains(&format!("Patched {version}")), "{report}");
    }
    let patched = project.tree();
    let count =
        |name, text| patched.iter().filter(|f| f.0.ends_with(name) && f.1.contains(text)).count();
    assert_eq!([count("LICENSE-MIT", ""), count("LICENSE-APACHE", "")], [3, 3]);
    assert_eq!([count("lib.rs", "gcd_asm::"), count("biguint.rs", "gcd_asm::")], [1, 2]);
    // A warning from a copy would show here too.
    for (patched, stock) in run().iter().zip(&stock) {
        assert_eq!(patched.lines().zip(stock.lines()).find(|(a, b)| a != b), None);
        assert_eq!(patched.len(), stock.len());
    }

    project.patch();
    succeed(project.tool_in("", &["patch"]));
    project.assert_tree(&patched);
    project.unpatch();
    project.assert_tree(&before);
}

#[test]
fn old_versions_are_kept_and_compile_without_warnings() {
    let project = Project::new("num-bigint = '=0.4.3'");
    project.cargo("update num-integer --precise 0.1.45");
    project.patch();
    project.assert_patched("num-integer", "0.1.45");
    project.assert_patched("num-bigint", "0.4.3");
    assert_eq!(project.cargo("check --quiet"), "");
}

#[test]
fn a_virtual_workspace_is_patched_from_a_member_with_a_relative_path() {
    let project = Project::new("");
    project.write("Cargo.toml", "[workspace]\nresolver = '2'\nmembers = ['crates/*']\n");
    let optional = "[dependencies]\nnum-integer = { version = '=0.1.46', optional = true }";
    project.write("crates/app/Cargo.toml", &format!("{PACKAGE}{optional}"));
    project.write("crates/app/src/main.rs", "");
    project.add_library("gcd-asm", "0.1.0");
    project.cargo("generate-lockfile");
    let before = project.tree();

    succeed(project.tool_in("crates/app/src", &["patch", "--path=./../../../gcd-asm/"]));
    project.assert_patched("num-integer", "0.1.46");
    let copy = project.read("gcd-asm-patch/num-integer-0.1.46/Cargo.toml");
    assert!(copy.contains(r#"gcd-asm = { path = "../../gcd-asm" }"#), "{copy}");
    // Another source replaces the first, even if that is gone.
    fs::remove_dir_all(project.root.join("gcd-asm")).unwrap();
    project.patch();
    project.add_library("gcd-asm", "0.1.0");
    assert!(project.read("Cargo.lock").contains("cfg-if"));
    succeed(project.tool_in("..", &["unpatch", "--manifest-path", "my app/crates/app/Cargo.toml"]));
    project.assert_tree(&before);
}

#[test]
fn every_way_to_write_a_patch_table_is_extended_and_restored() {
    for table in [
        "[patch.crates-io]\n# Why.\nother = { path = 'other' } # So.\n",
        "[patch.crates-io.other]\npath = 'other'\n",
        "[patch]\ncrates-io = { other = { path = 'other' } }\n",
        "[patch]\ncrates-io.other.path = 'other'\n",
        "patch.crates-io.other.path = 'other'\n",
        "patch = { crates-io = { other = { path = 'other' } } }\n",
    ] {
        let project = Project::new("num-integer = '=0.1.46'");
        project.add_library("other", "1.0.0");
        let manifest = format!("{table}\n{}", project.read("Cargo.toml"));
        project.write("Cargo.toml", &manifest);
        project.patch();
        project.assert_patched("num-integer", "0.1.46");
        project.edit("Cargo.toml", "2021", "2018");
        project.unpatch();
        assert_eq!(project.read("Cargo.toml"), manifest.replace("2021", "2018"));
    }
}

#[test]
fn a_manifest_from_windows_keeps_its_line_endings_and_mark() {
    let project = Project::new("num-integer = '0.1' # é");
    let manifest = format!("\u{feff}{}", project.read("Cargo.toml").replace('\n', "\r\n"));
    project.write("Cargo.toml", &manifest);
    project.patch();
    let patched = project.read("Cargo.toml");
    assert!(patched.starts_with(&manifest) && patched.ends_with("}\r\n"), "{patched:?}");
    project.edit("Cargo.toml", "2021", "2018");
    project.unpatch();
    assert_eq!(project.read("Cargo.toml"), manifest.replace("2021", "2018"));
}

#[test]
fn patching_again_follows_the_lock_file() {
    let project = Project::new("num-integer = '=0.1.45'");
    project.patch();
    project.edit("Cargo.toml", "'=0.1.45'", "'0.1'");
    project.cargo("update");
    project.assert_patched("num-integer", "0.1.45");

    project.edit("Cargo.toml", "'0.1'", "'=0.1.46'\nnum-bigint = '=0.4.6'");
    succeed(project.tool_in("", &["patch"]));
    project.assert_patched("num-integer", "0.1.46");
    project.assert_patched("num-bigint", "0.4.6");
    assert!(!project.root.join("gcd-asm-patch/num-integer-0.1.45").exists());
    assert!(!project.read("Cargo.lock").contains("unused"));
    project.unpatch();
    assert!(!project.read("Cargo.toml").contains("patch"));
    assert!(!project.root.join("gcd-asm-patch").exists());
}

#[test]
fn an_entry_that_was_commented_out_is_added_again() {
    let project = Project::new("num-integer = '=0.1.46'");
    project.patch();
    project.edit("Cargo.toml", "num-integer = {", "# num-integer = {");
    project.patch();
    project.assert_patched("num-integer", "0.1.46");
}

#[test]
fn an_unsupported_num_bigint_is_named() {
    let project = Project::new("num-bigint = '=0.3.3'");
    let report = project.patch();
    assert!(report.contains("warning: num-bigint 0.3.3 keeps its own GCD"), "{report}");
    assert!(report.contains("Patched num-integer"), "{report}");
}
