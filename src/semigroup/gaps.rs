//! The number of gaps, N(A) (§18).

use super::essential::essential;
use crate::Result;
use crate::arithmetic::{Vector, longest_bits, product_work};
use crate::basis::Basis;
use crate::domain::staircase::{Cones, dimensionality};
use crate::domain::{Method, ResidueTable, Solver, lattice_work};
use crate::meter::{Work, WorkMeter};
use num_bigint::BigInt;

/// Summing over the cones costs up to about this many times as much as finding g.
const CONES_PER_SOLVE: f64 = 30.0;

/// A solver for the semigroup of `basis`, by the method that makes its gaps cheapest to count.
pub fn solver_for_gaps(basis: &Basis, meter: &WorkMeter) -> Result<Solver> {
    let basis = essential(basis, meter)?;
    let is_cheap = |work: Work| basis.m() > 2 && (work as f64) < CONES_PER_SOLVE * lattice_work(&basis);
    Solver::new(
        &basis,
        ResidueTable::work(&basis).is_some_and(is_cheap).then_some(Method::ResidueTable),
        meter,
    )
}

/// Selmer's formula: the residue of a cell has as many gaps as the cell's weight has whole a's.
pub fn gap_count(solver: &mut Solver, meter: &WorkMeter) -> Result<BigInt> {
    let basis = solver.basis.clone();
    let twice_total = match solver.table() {
        Some(table) => {
            meter.begin("Counting the gaps", None);
            let mut sums = vec![0u64; basis.m()];
            table.visit_cells(meter, |cell| cell.iter().for_each(|&(axis, x)| sums[axis] += x as u64))?;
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
    // For each axis and rank, the length of the box and twice its mean weight.
    let side = |axis: usize, x: &BigInt| (&k[axis] - x, (x + &k[axis] - 1u8) * &b[axis]);
    let sides = |(axis, values): (usize, &Vector)| values.iter().map(|x| side(axis, x)).collect::<Vec<_>>();
    let sides: Vec<Vec<(BigInt, BigInt)>> = cones.values().iter().enumerate().map(sides).collect();
    let sum = |sides: &mut dyn Iterator<Item = &(BigInt, BigInt)>| {
        let (volume, mean) = sides
            .fold((BigInt::ONE, BigInt::ZERO), |(volume, mean), side| (volume * &side.0, mean + &side.1));
        volume * mean
    };
    let mut total = sum(&mut (0..k.len()).map(|axis| side(axis, &BigInt::ZERO)).collect::<Vec<_>>().iter());
    let work = 2 * k.len() as Work * product_work(longest_bits(&k), longest_bits(&b));
    cones.visit(meter, &mut |ranks, added| {
        let part = sum(&mut sides.iter().zip(ranks).map(|(sides, rank)| &sides[rank]));
        total += if added { part } else { -part };
        meter.spend(work)
    })?;
    Ok(total)
}
