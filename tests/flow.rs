//! The source keeps the rules of `docs/architecture.md`: the flow of data, and what a constant must say.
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

/// One of these starts the last line of the comment of each constant in the solver.
const KINDS_OF_CONSTANT: [&str; 4] = ["Exactness", "Speed only", "Tightness only", "Display only"];

#[test]
fn each_constant_of_the_solver_says_what_rests_on_it() {
    for part in ["arithmetic", "lattice", "domain", "semigroup", "family", "solution", "meter"] {
        let text = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(part));
        let lines: Vec<&str> = text.lines().map(str::trim).collect();
        for pair in lines.windows(2) {
            let declaration = pair[1].trim_start_matches("pub(super) ").trim_start_matches("pub ");
            // Zero, one, a macro's count of registers and an assertion are not choices.
            let is_choice = declaration.starts_with("const ")
                && !["const ZERO", "const ONE", "const $", "const _"]
                    .iter()
                    .any(|x| declaration.starts_with(x));
            let says_its_kind =
                KINDS_OF_CONSTANT.iter().any(|kind| pair[0].starts_with(&format!("/// {kind}")));
            assert!(!is_choice || says_its_kind, "{part}: {}", pair[1]);
        }
    }
}
