//! The vectors as JSON and CSV, with every integer whole. `docs/picture.md` describes both.

use crate::arithmetic::Vector;
use crate::domain::Solution;
use num_bigint::BigInt;

/// The lists that are known, with the names of the list and of one of its rows.
fn lists(solution: &Solution) -> impl Iterator<Item = (&'static str, &'static str, &[Vector])> {
    let lists = [
        ("elbows", "elbow", Some(solution.elbows())),
        ("corners", "corner", solution.corners.rows()),
        ("protoelbows", "protoelbow", solution.protoelbows.rows()),
    ];
    lists.into_iter().filter_map(|(plural, singular, rows)| Some((plural, singular, rows?)))
}

/// Integers are strings, since most JSON readers round numbers past 2⁵³.
pub fn json(solution: &Solution) -> String {
    let vector = |vector: &[BigInt]| {
        format!("[{}]", vector.iter().map(|x| format!("\"{x}\"")).collect::<Vec<_>>().join(", "))
    };
    let mut fields = vec![
        ("format", "\"frobenius-staircase\"".into()),
        ("version", "1".into()),
        ("basis", vector(solution.basis().entries())),
        ("frobeniusNumber", format!("\"{}\"", solution.solver.frobenius_number())),
        ("frobeniusCorner", vector(&solution.solver.frobenius_corner)),
        ("boundingVector", vector(&solution.bounding_vector)),
    ];
    for (name, _, rows) in lists(solution) {
        let rows: Vec<String> = rows.iter().map(|row| format!("\n    {}", vector(row))).collect();
        fields.push((name, format!("[{}\n  ]", rows.join(","))));
    }
    let fields: Vec<String> = fields.iter().map(|(name, value)| format!("  \"{name}\": {value}")).collect();
    format!("{{\n{}\n}}\n", fields.join(",\n"))
}

pub fn csv(solution: &Solution) -> String {
    let basis = solution.basis();
    let row = |kind: &str, weight: &BigInt, vector: &[BigInt]| {
        format!("{kind},{weight}{}\r\n", vector.iter().map(|x| format!(",{x}")).collect::<String>())
    };
    let mut text =
        format!("kind,weight{}\r\n", (1..=basis.m()).map(|i| format!(",x{i}")).collect::<String>());
    text += &row("basis", basis.a(), basis.b());
    text += &row("frobenius-corner", &solution.solver.greatest_weight(), &solution.solver.frobenius_corner);
    for (_, kind, rows) in lists(solution) {
        text.extend(rows.iter().map(|vector| row(kind, &basis.weight(vector), vector)));
    }
    text
}
