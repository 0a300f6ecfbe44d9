//! No part of the crate reaches against the flow of data that `docs/architecture.md` describes.
#![cfg(not(target_arch = "wasm32"))]

use std::fs;
use std::path::Path;

/// Each part, with the parts that it may use.
const PARTS: [(&str, &[&str]); 9] = [
    ("arithmetic", &[]),
    ("basis", &["arithmetic"]),
    ("lattice", &["arithmetic"]),
    ("domain", &["arithmetic", "basis", "lattice"]),
    ("semigroup", &["arithmetic", "basis", "lattice", "domain"]),
    ("lesson", &["arithmetic", "basis", "domain", "semigroup"]),
    ("scene", &["arithmetic", "domain"]),
    ("render", &["scene"]),
    ("wasm", &["arithmetic", "basis", "domain", "semigroup", "lesson", "scene", "render"]),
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
