//! The vectors as JSON and CSV, with every integer whole. `docs/picture.md` describes both.

use frobenius_staircase::internal::{
    Result, RowLimit, Run, Vector, WorkMeter, expanded, total_bits, total_count,
};
use num_bigint::BigInt;
use staircase_solution::Solution;
use std::borrow::Cow;

/// A list as it is written.
enum Written<'a> {
    Vectors(Cow<'a, [Vector]>),
    /// There are too many, so they are all given as runs, of which a lone vector is one.
    Runs(Vec<Run>),
}

/// The lists that are known, each with the name of one of its vectors.
fn lists<'a>(solution: &'a Solution, meter: &WorkMeter) -> Result<Vec<(&'static str, Written<'a>)>> {
    let row_limit = RowLimit::new(3, total_bits(&solution.bounding_vector));
    let mut lists = Vec::new();
    for (name, lone, runs) in [
        ("elbow", Some(solution.lone_elbows()), &solution.elbow_runs[..]),
        ("corner", solution.corners.rows(), &solution.corner_runs),
        ("protoelbow", solution.protoelbows.rows(), &[]),
    ] {
        let Some(lone) = lone else { continue };
        if runs.is_empty() {
            lists.push((name, Written::Vectors(lone.into())));
            continue;
        }
        let all: Vec<Run> = runs.iter().cloned().chain(lone.iter().cloned().map(Run::single)).collect();
        let fits = total_count(&all) <= row_limit.rows().into();
        let written = if fits {
            Written::Vectors(expanded(&all, row_limit, name, meter)?.into())
        } else {
            Written::Runs(all)
        };
        lists.push((name, written));
    }
    Ok(lists)
}

/// Integers are strings, since most JSON readers round numbers past 2⁵³.
pub fn json(solution: &Solution, meter: &WorkMeter) -> Result<String> {
    let vector = |vector: &[BigInt]| {
        format!("[{}]", vector.iter().map(|x| format!("\"{x}\"")).collect::<Vec<_>>().join(", "))
    };
    let run = |Run { start, step, count }: &Run| {
        format!("{{\"start\": {}, \"step\": {}, \"count\": \"{count}\"}}", vector(start), vector(step))
    };
    let fields = [
        ("format", "\"frobenius-staircase\"".into()),
        ("version", "1".into()),
        ("basis", vector(solution.basis().entries())),
        ("frobeniusNumber", format!("\"{}\"", solution.frobenius_number())),
        ("frobeniusCorner", vector(&solution.frobenius_corner)),
        ("boundingVector", vector(&solution.bounding_vector)),
    ];
    let mut fields: Vec<String> =
        fields.iter().map(|(name, value)| format!("  \"{name}\": {value}")).collect();
    for (name, written) in lists(solution, meter)? {
        let (ending, rows): (_, Vec<String>) = match written {
            Written::Vectors(rows) => {
                ("s", rows.iter().map(|row| format!("\n    {}", vector(row))).collect())
            }
            Written::Runs(runs) => ("Runs", runs.iter().map(|row| format!("\n    {}", run(row))).collect()),
        };
        fields.push(format!("  \"{name}{ending}\": [{}\n  ]", rows.join(",")));
    }
    Ok(format!("{{\n{}\n}}\n", fields.join(",\n")))
}

pub fn csv(solution: &Solution, meter: &WorkMeter) -> Result<String> {
    let basis = solution.basis();
    let row = |kind: &str, weight: &BigInt, vector: &[BigInt]| {
        format!("{kind},{weight}{}\r\n", vector.iter().map(|x| format!(",{x}")).collect::<String>())
    };
    let mut text =
        format!("kind,weight{}\r\n", (1..=basis.m()).map(|i| format!(",x{i}")).collect::<String>());
    text += &row("basis", basis.a(), basis.b());
    text += &row("frobenius-corner", &solution.greatest_weight, &solution.frobenius_corner);
    let weighed = |kind: &str, vector: &[BigInt]| row(kind, &basis.weight(vector), vector);
    for (name, written) in lists(solution, meter)? {
        match written {
            Written::Vectors(rows) => text.extend(rows.iter().map(|vector| weighed(name, vector))),
            Written::Runs(runs) => {
                for run in runs {
                    text += &weighed(&format!("{name}-run-start"), &run.start);
                    text += &weighed(&format!("{name}-run-step"), &run.step);
                    text += &format!("{name}-run-count,{}{}\r\n", run.count, ",".repeat(basis.m()));
                }
            }
        }
    }
    Ok(text)
}
