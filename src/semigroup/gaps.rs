//! The number of gaps, N(A) (§18).

use super::essential::essential;
use super::planner;
use crate::arithmetic::{Vector, longest_bits, product_work};
use crate::basis::Basis;
use crate::domain::Solver;
use crate::domain::staircase::{Cones, dimensionality};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;

/// A solver for the semigroup of `basis`, by the method that makes its gaps cheapest to count.
pub fn solver_for_gaps(basis: &Basis, meter: &WorkMeter) -> Result<Solver> {
    let basis = essential(basis, meter)?;
    planner::for_gaps(&basis).follow(meter, |method| Solver::new(&basis, method, meter))
}

/// N(A), by Selmer's formula: the residue of a cell has as many gaps as the cell's weight has whole a's.
pub fn gap_count(solver: &mut Solver, meter: &WorkMeter) -> Result<BigInt> {
    let basis = solver.basis.clone();
    let twice_total = match solver.table() {
        Some(table) => {
            meter.begin("Counting the gaps", None);
            let mut sums = vec![0u64; basis.m()];
            table.visit_cells(meter, |cell| {
                for &(axis, x) in cell {
                    sums[axis] += x as u64;
                }
            })?;
            2 * basis.weight(&sums.into_iter().map(BigInt::from).collect::<Vector>())
        }
        None => twice_total_weight(solver, meter)?,
    };
    Ok((twice_total / basis.a() - basis.a() + 1) / 2)
}

/// Twice the sum of the weights of the domain, as a signed sum of boxes that reach the far end of
/// the bounding box. The axial elbows would give only empty boxes.
fn twice_total_weight(solver: &mut Solver, meter: &WorkMeter) -> Result<BigInt> {
    let b = solver.basis.b().to_vec();
    let staircase = solver.staircase(meter)?;
    meter.begin("Counting the gaps", None);
    let k = staircase.bounding_vector();
    let cones = Cones::new(
        &staircase.elbows.iter().filter(|elbow| dimensionality(elbow) > 1).collect::<Vec<_>>(),
        meter,
    )?;
    let mut sides: Vec<Vec<Side>> = Vec::new();
    for (axis, values) in cones.values().iter().enumerate() {
        sides.push(values.iter().map(|start| Side::new(start, &k[axis], &b[axis])).collect());
    }
    let whole_box: Vec<Side> = k.iter().zip(&b).map(|(k, b)| Side::new(&BigInt::ZERO, k, b)).collect();
    let mut total = twice_box_weight(whole_box.iter());
    let work = 2 * k.len() as Work * product_work(longest_bits(&k), longest_bits(&b));
    cones.visit(meter, &mut |ranks, is_added| {
        let part = twice_box_weight(sides.iter().zip(ranks).map(|(sides, rank)| &sides[rank]));
        total += if is_added { part } else { -part };
        meter.spend(work)
    })?;
    Ok(total)
}

/// One side of a box.
struct Side {
    length: BigInt,
    /// Twice what this axis adds, on average, to the weight of the box's cells.
    twice_mean: BigInt,
}

impl Side {
    /// The cells from `start` up to but not including `end`, on the axis of a generator.
    fn new(start: &BigInt, end: &BigInt, generator: &BigInt) -> Self {
        Self { length: end - start, twice_mean: (start + end - 1u8) * generator }
    }
}

fn twice_box_weight<'a>(sides: impl Iterator<Item = &'a Side>) -> BigInt {
    let (mut volume, mut twice_mean) = (BigInt::ONE, BigInt::ZERO);
    for side in sides {
        volume *= &side.length;
        twice_mean += &side.twice_mean;
    }
    volume * twice_mean
}
