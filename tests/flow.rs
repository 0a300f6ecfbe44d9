//! The source keeps the rules of `docs/architecture.md` on the flow of data.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::Path;

/// Each part, with the parts that it may use.
const PARTS: [(&str, &[&str]); 11] = [
    ("arithmetic", &[]),
    ("basis", &["arithmetic"]),
    ("lattice", &["arithmetic"]),
    ("domain", &["arithmetic", "basis", "lattice"]),
    ("semigroup", &["arithmetic", "basis", "lattice", "domain"]),
    ("family", &["arithmetic", "basis", "semigroup"]),
    ("solution", &["arithmetic", "basis", "domain", "semigroup"]),
    ("lesson", &["arithmetic", "basis", "semigroup", "solution"]),
    ("scene", &["arithmetic", "domain", "semigroup", "solution"]),
    ("render", &["scene"]),
    (
        "wasm",
        &["arithmetic", "basis", "domain", "semigroup", "family", "solution", "lesson", "scene", "render"],
    ),
];

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

#[test]
fn each_part_uses_just_the_parts_that_it_may() {
    for (part, allowed) in PARTS {
        let text = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(part));
        let others = PARTS.iter().map(|(other, _)| *other).filter(|other| *other != part);
        let used: Vec<&str> = others.filter(|other| text.contains(&format!("crate::{other}"))).collect();
        assert_eq!(used, allowed, "{part}");
    }
}

#[test]
fn the_checker_of_certificates_does_not_use_the_solver() {
    let text = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/family/check.rs"));
    let is_inside_the_crate = |line: &&str| line.contains("crate::") || line.contains("super::");
    assert_eq!(
        text.lines().filter(is_inside_the_crate).collect::<Vec<_>>(),
        [
            "use super::Class;",
            "use crate::arithmetic::Polynomial;",
            "use crate::meter::{Work, WorkMeter};",
            "use crate::stop::Stop;"
        ]
    );
}
