//! The domain of four coins as runs of elbows and of corners, however many of those there are.
//!
//! With a short relation, elbows come evenly spaced along a line, and the domain has a slanted wall. All the elbows but
//! at most one lie in the three coordinate planes (§4). The staircase in each plane is its *outline*, and the domain is
//! the intersection of the prisms over the three outlines, less one cone.

mod corners;
mod outline;
mod run;
mod solid;
mod totals;
mod walk;

pub use run::Run;

use super::Count;
use super::relations::{Relations, preelbow};
use super::staircase::{Totals, dimensionality};
use crate::arithmetic::{Vector, dot, total_bits};
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;
use outline::Outline;
use solid::Solid;

/// The coordinate planes.
const PLANES: [[usize; 2]; 3] = [[0, 1], [0, 2], [1, 2]];

/// Every elbow and every corner, each in just one run.
pub struct Runs {
    pub elbows: Vec<Run>,
    pub corners: Vec<Run>,
    pub bounding_vector: Vector,
    pub minimal_elbow: Vector,
    outlines: Vec<Outline>,
}

impl Runs {
    /// The basis must have four entries.
    pub fn new(relations: &Relations, meter: &WorkMeter) -> Result<Self> {
        let axial = (0..3).map(|axis| relations.axial_relation(axis, meter)).collect::<Result<Vec<_>>>()?;
        let bounding_vector: Vector = (0..3).map(|axis| axial[axis][axis + 1].clone()).collect();
        let minimal_elbow = relations.minimal_elbow(meter)?;
        let interior = interior(&minimal_elbow);

        meter.begin("Following the walls of the staircase", None);
        let mut elbows: Vec<Run> = axial
            .iter()
            .map(|relation| preelbow(relation))
            .chain(interior.cloned())
            .map(Run::single)
            .collect();
        let mut outlines = Vec::new();
        for plane in PLANES {
            let outline = walk::outline(relations, plane, &axial, meter)?;
            elbows.extend(outline.elbows().filter(|run| dimensionality(&run.start) == 2));
            outlines.push(outline);
        }
        let corners = Solid::new(&outlines, interior, &bounding_vector, meter).corners()?;
        Ok(Self { elbows, corners, bounding_vector, minimal_elbow, outlines })
    }

    pub fn totals(&self, weights: &[BigInt], meter: &WorkMeter) -> Result<Totals> {
        let k = &self.bounding_vector;
        Solid::new(&self.outlines, interior(&self.minimal_elbow), k, meter).totals(k, weights)
    }

    /// The heaviest corner, which is at one end of its run.
    pub fn farthest_corner(&self, weights: &[BigInt]) -> Vector {
        let ends = self.corners.iter().flat_map(|run| [run.start.clone(), run.last()]);
        ends.max_by_key(|corner| dot(corner, weights)).expect("a domain has a corner")
    }

    pub fn counts(&self) -> [Count; 2] {
        [("runs of elbows", self.elbows.len()), ("runs of corners", self.corners.len())]
    }

    /// How many vectors a list of this domain may have.
    pub fn row_limit(&self) -> RowLimit {
        RowLimit::new(3, total_bits(&self.bounding_vector))
    }
}

/// The elbow that is in no coordinate plane, if there is one. Only the minimal elbow can be such.
fn interior(minimal_elbow: &Vector) -> Option<&Vector> {
    Some(minimal_elbow).filter(|elbow| dimensionality(elbow) == 3)
}

/// The number of vectors in some runs.
pub fn total_count(runs: &[Run]) -> BigInt {
    runs.iter().map(|run| &run.count).sum()
}

/// All the vectors of some runs, in lexicographic order. `things` names them, for when they are too many.
pub fn expanded(runs: &[Run], row_limit: RowLimit, things: &str, meter: &WorkMeter) -> Result<Vec<Vector>> {
    row_limit.check_known(&total_count(runs), things)?;
    let mut vectors = Vec::new();
    for vector in runs.iter().flat_map(Run::vectors) {
        meter.spend(400 + total_bits(&vector) as Work)?;
        vectors.push(vector);
    }
    vectors.sort_unstable();
    Ok(vectors)
}
