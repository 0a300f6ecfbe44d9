//! The six equivalent conditions of Theorem 8, each checked on its own.

use super::formulas::brauer_bound;
use super::gaps::gap_count;
use super::generating::numerator;
use super::represent::represent;
use crate::Result;
use crate::arithmetic::{Vector, gcd_of};
use crate::basis::Basis;
use crate::domain::Solver;
use crate::domain::staircase::dimensionality;
use crate::meter::WorkMeter;
use num_bigint::BigInt;

/// Whether a condition holds and, for one about an order of the basis, an order that witnesses it.
pub struct Condition {
    pub holds: bool,
    pub witness: Option<Vector>,
}

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// The conditions in the paper's order, for a solver of three numbers.
pub fn theorem_8(solver: &mut Solver, meter: &WorkMeter) -> Result<[Condition; 6]> {
    let (g, basis) = (solver.frobenius_number(), solver.basis.clone());
    let in_some_order = |test: &dyn Fn(&Basis) -> Result<bool>| {
        for order in ORDERS {
            let entries = order.map(|i| basis.entries()[i].clone()).to_vec();
            if test(&Basis::new(entries.clone())?)? {
                return Ok(Condition { holds: true, witness: Some(entries) });
            }
        }
        Ok(Condition { holds: false, witness: None })
    };
    let terms = numerator(solver, meter)?;
    let degree = &g + basis.entries().iter().sum::<BigInt>();
    let mirrored = terms.iter().zip(terms.iter().rev()).all(|(x, y)| &x.0 + &y.0 == degree && x.1 == y.1);
    Ok([
        Condition { holds: 2 * gap_count(solver, meter)? == &g + 1, witness: None },
        in_some_order(&|basis| Ok(brauer_bound(basis, meter)? == g))?,
        in_some_order(&|basis| Ok(Solver::new(basis, None, meter)?.staircase(meter)?.elbows.len() == 2))?,
        in_some_order(&|basis| {
            Ok(dimensionality(&Solver::new(basis, None, meter)?.minimal_elbow(meter)?) == 1)
        })?,
        in_some_order(&|basis| {
            let (pair, last) = basis.entries().split_at(2);
            let d = gcd_of(pair, meter)?;
            Ok(represent(&Basis::new(pair.iter().map(|x| x / &d).collect())?, &last[0], meter)?.is_some())
        })?,
        Condition { holds: mirrored, witness: None },
    ])
}
