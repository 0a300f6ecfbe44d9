//! The working of each stage of the paper's algorithm (§7), as the page prints it. Numbers are in decimal.

use super::Solution;
use super::reduction::Reduction;
use super::trade::is_positive;
use crate::{DecimalTrade, Trade, decimals};
use frobenius_staircase::internal::{
    Basis, CentreLine, Result, Vector, WorkMeter, along_axis, dot, plus_multiple, positive_part,
};
use num_bigint::BigInt;
use num_traits::Zero;
use serde::Serialize;
use tsify::Tsify;

/// The most rows in one table of working.
const MOST_ROWS: usize = 24;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Workings {
    pub triangular: Vec<Measured>,
    pub moves: Vec<ReductionMove>,
    pub is_reduced: bool,
    /// The basis that the solver's own reduction gives.
    pub reduced: Vec<Measured>,
    pub walks: Vec<AxisWalk>,
    /// The sides of the least box, which may be shorter than the walks' bounds.
    pub bounding_vector: Vec<String>,
    /// Some protoelbows, in lexicographic order. Those that yield elbows are the last to be left out.
    pub cuts: Vec<DecimalTrade>,
    /// The heaviest corners, heaviest first, or if they are too many to list, only the Frobenius corner.
    pub corners: Vec<BlockedCorner>,
}

/// A lattice vector with its weight, and the square of its length.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Measured {
    pub vector: Vec<String>,
    pub weight: String,
    pub squared_length: String,
}

#[derive(Serialize, Tsify)]
pub struct ReductionMove {
    pub target: usize,
    pub source: usize,
    /// The best multiple to subtract, and one less and one more, each with the row that it gives. The best is first.
    pub multiples: Vec<(String, Measured)>,
}

/// The lattice points that the centre line of one axis rounds to, and the one that gives its bound.
#[derive(Serialize, Tsify)]
pub struct AxisWalk {
    pub points: Vec<Vec<String>>,
    /// Its preelbow lies on the axis, and is the bound.
    pub stop: DecimalTrade,
}

#[derive(Serialize, Tsify)]
pub struct BlockedCorner {
    pub cell: Vec<String>,
    pub weight: String,
    /// For each axis, an elbow that one step along that axis would dominate.
    pub blockers: Vec<Vec<String>>,
}

impl Measured {
    fn new(basis: &Basis, vector: &[BigInt]) -> Self {
        Self {
            vector: decimals(vector),
            weight: basis.weight(vector).to_string(),
            squared_length: dot(vector, vector).to_string(),
        }
    }
}

impl Workings {
    /// The basis must have at least two entries.
    pub fn new(solution: &Solution, meter: &WorkMeter) -> Result<Self> {
        let (basis, relations) = (solution.basis(), solution.solver.relations(meter)?);
        let reduction = Reduction::new(basis, meter)?;
        let mut moves = Vec::new();
        for (each, rows) in reduction.moves.iter().zip(&reduction.bases) {
            let with_row = |times: BigInt| {
                let row = plus_multiple(&rows[each.target], &-&times, &rows[each.source]);
                (times.to_string(), Measured::new(basis, &row))
            };
            let multiples = [0, -1, 1].map(|offset| with_row(&each.times + offset)).into();
            moves.push(ReductionMove { target: each.target, source: each.source, multiples });
        }
        let line = CentreLine::new(relations, meter)?;
        Ok(Self {
            triangular: reduction.bases[0].iter().map(|row| Measured::new(basis, row)).collect(),
            moves,
            is_reduced: reduction.is_finished,
            reduced: relations.reduced_basis().map(|row| Measured::new(basis, row)).collect(),
            walks: (0..basis.m()).map(|axis| walk(solution, &line, axis, meter)).collect::<Result<_>>()?,
            bounding_vector: decimals(&solution.bounding_vector),
            cuts: cuts(solution, meter)?,
            corners: corners(solution),
        })
    }
}

fn walk(solution: &Solution, line: &CentreLine, axis: usize, meter: &WorkMeter) -> Result<AxisWalk> {
    let basis = solution.basis();
    let mut points: Vec<Vector> = Vec::new();
    let bound = line.walk(axis, &mut |point| points.push(point.to_vec()), meter)?;
    points.retain(|point| !point.iter().all(Zero::is_zero));
    points.dedup();
    let axial = along_axis(basis.m(), axis, bound);
    let is_stop = |point: &&Vector| positive_part(point) == axial && is_positive(basis, point);
    // Where the walk overshoots a, the bound is a itself, which is on the axis and in the lattice.
    let stop = Trade::new(solution, points.iter().rfind(is_stop).unwrap_or(&axial)).to_decimal();
    let points = points.iter().take(MOST_ROWS).map(|point| decimals(point)).collect();
    Ok(AxisWalk { points, stop })
}

fn cuts(solution: &Solution, meter: &WorkMeter) -> Result<Vec<DecimalTrade>> {
    let mut protoelbows: Vec<Vector> = solution.protoelbows.rows().unwrap_or_default().to_vec();
    if protoelbows.is_empty() {
        for elbow in solution.lone_elbows().iter().take(MOST_ROWS) {
            protoelbows.push(solution.shift_to(elbow, meter)?);
        }
    }
    protoelbows.sort_by_cached_key(|protoelbow| !solution.yields_elbow(protoelbow));
    protoelbows.truncate(MOST_ROWS);
    protoelbows.sort_unstable();
    Ok(protoelbows.iter().map(|protoelbow| Trade::new(solution, protoelbow).to_decimal()).collect())
}

/// For each axis, an elbow that blocks a corner on it.
fn blockers(solution: &Solution, corner: &[BigInt]) -> Vec<Vector> {
    let blocker = |axis: usize| {
        let mut beyond = corner.to_vec();
        beyond[axis] += 1;
        solution.elbow_under(&beyond)
    };
    (0..corner.len()).map(blocker).collect()
}

fn corners(solution: &Solution) -> Vec<BlockedCorner> {
    let basis = solution.basis();
    let others =
        solution.corners.rows().unwrap_or_default().iter().filter(|x| **x != solution.frobenius_corner);
    let mut weighed: Vec<(BigInt, &Vector)> =
        others.chain([&solution.frobenius_corner]).map(|corner| (basis.weight(corner), corner)).collect();
    weighed.sort_unstable();
    let blocked = |(weight, corner): &(BigInt, &Vector)| BlockedCorner {
        cell: decimals(corner),
        weight: weight.to_string(),
        blockers: blockers(solution, corner).iter().map(|elbow| decimals(elbow)).collect(),
    };
    weighed.iter().rev().take(MOST_ROWS).map(blocked).collect()
}
