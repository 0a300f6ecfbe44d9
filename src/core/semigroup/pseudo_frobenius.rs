//! The pseudo-Frobenius numbers: the amounts that cannot be made, though they can with any one coin more.
//!
//! Such an amount is W(X) − a for a cell X where, on every axis i, some point with the residue of X + eᵢ is strictly
//! lighter than X + eᵢ. So X is a corner. Not every corner qualifies: X + eᵢ may be outside only by the tie-break.

use super::Solver;
use super::apery::apery_set;
use super::essential::essential;
use super::planner::{self, PseudoFrobeniusRoute};
use crate::arithmetic::{Vector, difference, dominates, narrowed};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Signed;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The pseudo-Frobenius numbers in rising order. The last is g, and their number is the *type*.
pub fn pseudo_frobenius_numbers(solver: &Rc<Solver>, meter: &WorkMeter) -> Result<Vector> {
    solver.basis.check_coprime(meter)?;
    let essential = essential(solver, meter)?;
    planner::for_pseudo_frobenius(&essential, meter).follow(meter, |route| by_route(route, &essential, meter))
}

pub fn by_route(route: PseudoFrobeniusRoute, solver: &Solver, meter: &WorkMeter) -> Result<Vector> {
    let weights = match route {
        PseudoFrobeniusRoute::Corners => weights_by_corners(solver, meter)?,
        PseudoFrobeniusRoute::AperySet => weights_by_apery_set(solver, meter)?,
    };
    let mut numbers: Vector = weights.into_iter().map(|weight| weight - solver.basis.a()).collect();
    numbers.sort_unstable();
    Ok(numbers)
}

/// The members w of the Apéry set for which no w + bᵢ is a member.
fn weights_by_apery_set(solver: &Solver, meter: &WorkMeter) -> Result<Vector> {
    let (basis, firsts) = (&solver.basis, apery_set(solver, meter)?);
    let steps: Vec<usize> = basis.b().iter().map(|b| narrowed(&(b % basis.a()))).collect();
    let mut weights = Vec::new();
    for (residue, weight) in firsts.iter().enumerate() {
        let stays = |(b, step): (&BigInt, &usize)| weight + b == firsts[(residue + step) % firsts.len()];
        let staying = basis.b().iter().zip(&steps).position(stays);
        meter.spend(60 * staying.map_or(steps.len(), |axis| axis + 1) as Work)?;
        if staying.is_none() {
            weights.push(weight.clone());
        }
    }
    Ok(weights)
}

/// The weights of the corners from which a step on any axis gives a point that has a lighter equivalent.
pub fn weights_by_corners(solver: &Solver, meter: &WorkMeter) -> Result<Vector> {
    let corners = solver.corners(meter)?;
    let mut known = KnownRelations::default();
    let mut weights = Vec::new();
    meter.begin("Checking each corner", None);
    'corners: for corner in corners {
        for axis in 0..corner.len() {
            let mut beyond = corner.clone();
            beyond[axis] += 1;
            if known.has_one_under(&beyond, axis, meter)? {
                continue;
            }
            let Some(lighter) = solver.lighter_than(&beyond, meter)? else { continue 'corners };
            known.add(difference(&beyond, &lighter));
        }
        weights.push(solver.basis.weigh(&corner, meter)?);
    }
    Ok(weights)
}

/// Lattice vectors of positive weight. Any point that dominates one has a lighter equivalent.
/// Each serves many corners, which spares most of the integer programs.
#[derive(Default)]
struct KnownRelations {
    vectors: Vec<Vector>,
    /// The places of the vectors that have a given positive coordinate on a given axis.
    places: BTreeMap<(usize, BigInt), Vec<usize>>,
}

impl KnownRelations {
    fn add(&mut self, vector: Vector) {
        for (axis, x) in vector.iter().enumerate().filter(|(_, x)| x.is_positive()) {
            self.places.entry((axis, x.clone())).or_default().push(self.vectors.len());
        }
        self.vectors.push(vector);
    }

    /// Whether `point` dominates a known vector. `point` is a cell plus one step along `axis`, and a cell dominates
    /// none, so only the vectors that equal `point` on that axis need a test.
    fn has_one_under(&self, point: &[BigInt], axis: usize, meter: &WorkMeter) -> Result<bool> {
        let places = self.places.get(&(axis, point[axis].clone())).map_or(&[][..], Vec::as_slice);
        // Corners come in order, so the latest vectors are the likeliest.
        let tries = places.iter().rev().position(|&place| dominates(point, &self.vectors[place]));
        meter.spend(300 + 20 * tries.unwrap_or(places.len()) as Work)?;
        Ok(tries.is_some())
    }
}
