//! A user's project, in a temporary folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

pub const GCD_ASM: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

pub const PACKAGE: &str = "[package]\nname = 'app'\nedition = '2021'\n";

pub struct Project {
    pub root: PathBuf,
    _temporary: TempDir,
}

impl Project {
    /// A package whose manifest goes on with `dependencies`, and which has no lock file.
    pub fn new(dependencies: &str) -> Self {
        let temporary = TempDir::new().unwrap();
        let project = Self { root: temporary.path().join("my app"), _temporary: temporary };
        project.write("Cargo.toml", &format!("{PACKAGE}\n[dependencies]\n{dependencies}\n"));
        project.write("src/main.rs", "fn main() {}\n");
        project
    }

    pub fn write(&self, file: &str, text: &str) {
        let path = self.root.join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, file: &str) -> String {
        fs::read_to_string(self.root.join(file)).unwrap()
    }

    pub fn edit(&self, file: &str, old: &str, new: &str) {
        let text = self.read(file);
        assert!(text.contains(old), "{file} lacks {old}:\n{text}");
        self.write(file, &text.replace(old, new));
    }

    /// An empty library of this name and version, in a folder of the same name.
    pub fn add_library(&self, name: &str, version: &str) {
        let manifest =
            format!("[package]\nname = '{name}'\nversion = '{version}'\nedition = '2021'\n");
        self.write(&format!("{name}/Cargo.toml"), &manifest);
        self.write(&format!("{name}/src/lib.rs"), "");
    }

    /// Each file with its text, and each folder.
    pub fn tree(&self) -> BTreeMap<PathBuf, String> {
        let (mut tree, mut unread) = (BTreeMap::new(), vec![self.root.clone()]);
        while let Some(path) = unread.pop() {
            unread.extend(fs::read_dir(&path).into_iter().flatten().map(|e| e.unwrap().path()));
            tree.insert(path.clone(), fs::read_to_string(path).unwrap_or_default());
        }
        tree
    }

    #[track_caller]
    pub fn assert_tree(&self, expected: &BTreeMap<PathBuf, String>) {
        let actual = self.tree();
        for path in actual.keys().chain(expected.keys()) {
            assert_eq!(actual.get(path), expected.get(path), "{path:?}");
        }
    }

    fn command(&self, program: &str, folder: &str) -> Command {
        let mut command = Command::new(program);
        let builds = Path::new(env!("CARGO_TARGET_TMPDIR")).join("app");
        command.current_dir(self.root.join(folder)).env("CARGO_TARGET_DIR", builds);
        command
    }

    /// Returns what Cargo printed.
    #[track_caller]
    pub fn cargo(&self, arguments: &str) -> String {
        succeed(self.command(env!("CARGO"), "").args(arguments.split(' ')).output().unwrap())
    }

    pub fn tool_in(&self, folder: &str, arguments: &[&str]) -> Output {
        let mut command = self.command(env!("CARGO_BIN_EXE_cargo-gcd-asm"), folder);
        command.arg("gcd-asm").args(arguments).output().unwrap()
    }

    #[track_caller]
    pub fn patch(&self) -> String {
        succeed(self.tool_in("", &["patch", "--path", GCD_ASM]))
    }

    #[track_caller]
    pub fn unpatch(&self) -> String {
        succeed(self.tool_in("", &["unpatch"]))
    }

    /// Asserts that the tool fails with this in its message, and changes nothing.
    #[track_caller]
    pub fn assert_refused(&self, arguments: &[&str], message: &str) {
        let before = self.tree();
        let output = self.tool_in("", arguments);
        let printed = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(1) && printed.contains(message), "{printed}");
        self.assert_tree(&before);
    }

    /// Asserts that Cargo takes this version from its copy, with no change to the lock file.
    #[track_caller]
    pub fn assert_patched(&self, name: &str, version: &str) {
        let users =
            self.cargo("tree --locked --workspace --all-features --invert gcd-asm --depth 1");
        assert!(users.contains(&format!("{name} v{version} (")), "{users}");
    }
}

/// Returns both streams.
#[track_caller]
pub fn succeed(output: Output) -> String {
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(output.status.success(), "{printed}");
    printed
}
