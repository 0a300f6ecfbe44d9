//! The vectors as JSON and CSV, with every integer whole. `docs/picture.md` describes both.

use crate::arithmetic::Vector;
use crate::domain::Survey;
use num_bigint::BigInt;

/// The lists that are known, with the names of the list and of one of its rows.
fn lists(survey: &Survey) -> impl Iterator<Item = (&'static str, &'static str, &[Vector])> {
    let lists = [
        ("elbows", "elbow", Some(survey.elbows())),
        ("corners", "corner", survey.corners.rows()),
        ("protoelbows", "protoelbow", survey.protoelbows.rows()),
    ];
    lists.into_iter().filter_map(|(plural, singular, rows)| Some((plural, singular, rows?)))
}

/// Integers are strings, since most JSON readers round numbers past 2⁵³.
pub fn json(survey: &Survey) -> String {
    let vector = |vector: &[BigInt]| {
        format!("[{}]", vector.iter().map(|x| format!("\"{x}\"")).collect::<Vec<_>>().join(", "))
    };
    let mut fields = vec![
        ("format", "\"frobenius-staircase\"".into()),
        ("version", "1".into()),
        ("basis", vector(survey.basis().entries())),
        ("frobeniusNumber", format!("\"{}\"", survey.solver.frobenius_number())),
        ("frobeniusCorner", vector(&survey.solver.frobenius_corner)),
        ("boundingVector", vector(&survey.bounding_vector)),
    ];
    for (name, _, rows) in lists(survey) {
        let rows: Vec<String> = rows.iter().map(|row| format!("\n    {}", vector(row))).collect();
        fields.push((name, format!("[{}\n  ]", rows.join(","))));
    }
    let fields: Vec<String> = fields.iter().map(|(name, value)| format!("  \"{name}\": {value}")).collect();
    format!("{{\n{}\n}}\n", fields.join(",\n"))
}

pub fn csv(survey: &Survey) -> String {
    let basis = survey.basis();
    let row = |kind: &str, weight: &BigInt, vector: &[BigInt]| {
        format!("{kind},{weight}{}\r\n", vector.iter().map(|x| format!(",{x}")).collect::<String>())
    };
    let mut text =
        format!("kind,weight{}\r\n", (1..=basis.m()).map(|i| format!(",x{i}")).collect::<String>());
    text += &row("basis", basis.a(), basis.b());
    text += &row("frobenius-corner", &survey.solver.greatest_weight(), &survey.solver.frobenius_corner);
    for (_, kind, rows) in lists(survey) {
        text.extend(rows.iter().map(|vector| row(kind, &basis.weight(vector), vector)));
    }
    text
}
