//! The rules of `docs/architecture.md` that the compiler does not hold, since they are within one crate.

use std::fs;
use std::path::{Path, PathBuf};

/// Each part of the core, with the parts that it may use.
const PARTS: [(&str, &[&str]); 7] = [
    ("limits", &[]),
    ("arithmetic", &["limits"]),
    ("basis", &["limits", "arithmetic"]),
    ("lattice", &["limits", "arithmetic"]),
    ("domain", &["limits", "arithmetic", "basis", "lattice"]),
    ("semigroup", &["limits", "arithmetic", "basis", "lattice", "domain"]),
    ("family", &["limits", "arithmetic", "basis", "semigroup"]),
];

/// The Rust files at or under a path of `src`.
fn files(path: impl AsRef<Path>) -> Vec<PathBuf> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(path);
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => Vec::from_iter(Some(path.with_extension("rs")).filter(|file| file.exists())),
    }
}

fn source(path: impl AsRef<Path>) -> String {
    files(path).iter().map(|file| fs::read_to_string(file).unwrap()).collect()
}

#[test]
fn each_part_uses_just_the_parts_that_it_may() {
    for (part, allowed) in PARTS {
        let text = source(format!("core/{part}"));
        let others = PARTS.iter().map(|(other, _)| *other).filter(|other| *other != part);
        let used: Vec<&str> = others.filter(|other| text.contains(&format!("crate::{other}"))).collect();
        assert_eq!(used, allowed, "{part}");
    }
}

#[test]
fn no_two_sibling_files_import_each_other() {
    let imports = |file: &Path, sibling: &Path| {
        let name = sibling.file_stem().unwrap().display();
        ["super", "crate"].iter().any(|parent| source(file).contains(&format!("use {parent}::{name}::")))
    };
    let all = files("");
    for file in &all {
        for sibling in all.iter().filter(|other| *other != file && other.parent() == file.parent()) {
            assert!(!(imports(file, sibling) && imports(sibling, file)), "{file:?} and {sibling:?}");
        }
    }
}

#[test]
fn the_checker_of_certificates_does_not_use_the_solver() {
    let text = source("core/family/check.rs");
    let is_inside_the_crate =
        |line: &&str| !line.starts_with("//") && (line.contains("crate::") || line.contains("super::"));
    assert_eq!(
        text.lines().filter(is_inside_the_crate).collect::<Vec<_>>(),
        ["use crate::arithmetic::Ring;", "use crate::meter::{Work, WorkMeter};", "use crate::stop::Stop;"]
    );
}
