//! Symmetry, and the six equivalent conditions of Theorem 8, each checked on its own.

use super::formulas::brauer_bound;
use super::gaps::gap_count;
use super::generating::numerator;
use super::represent::represent;
use super::solve;
use crate::arithmetic::{Approx, Vector, gcd_of};
use crate::basis::Basis;
use crate::domain::Solver;
use crate::domain::staircase::dimensionality;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;

/// Whether a condition holds and, for one about an order of the basis, an order that witnesses it.
pub struct Condition {
    pub holds: bool,
    pub witness: Option<Vector>,
}

/// Whether exactly half of the amounts from 0 to g are gaps.
pub fn is_symmetric(gap_count: &BigInt, g: &BigInt) -> bool {
    2 * gap_count == g + 1
}

/// The paper's ω(A), for display: the share of the amounts from 0 to g that are gaps. `None` where g = −1.
pub fn gap_share(gap_count: &BigInt, g: &BigInt) -> Option<f64> {
    if *g == BigInt::NEG_ONE {
        return None;
    }
    Some((Approx::from(gap_count) / Approx::from(&(g + 1))).to_f64())
}

/// The orders of three entries.
/// Exactness rests on its having all 3! of them: see the paper's Theorem 8.
const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// The conditions in the paper's order, for a solver of three numbers.
pub fn theorem_8(solver: &mut Solver, meter: &WorkMeter) -> Result<[Condition; 6]> {
    let (g, basis) = (solver.frobenius_number(), solver.basis.clone());
    let in_some_order = |test: &dyn Fn(&Basis) -> Result<bool>| -> Result<Condition> {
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
        Condition { holds: is_symmetric(&gap_count(solver, meter)?, &g), witness: None },
        in_some_order(&|basis| Ok(brauer_bound(basis, meter)? == g))?,
        in_some_order(&|basis| Ok(solve(basis, None, meter)?.staircase(meter)?.elbows.len() == 2))?,
        in_some_order(&|basis| Ok(dimensionality(&solve(basis, None, meter)?.minimal_elbow(meter)?) == 1))?,
        in_some_order(&|basis| {
            let (pair, last) = basis.entries().split_at(2);
            let d = gcd_of(pair, meter)?;
            Ok(represent(&Basis::new(pair.iter().map(|x| x / &d).collect())?, &last[0], meter)?.is_some())
        })?,
        Condition { holds: mirrored, witness: None },
    ])
}
