//! Symmetry, and the six equivalent conditions of Theorem 8, each checked on its own.

use super::Solver;
use super::formulas::brauer_bound;
use super::gaps::by_selmer;
use super::generating::numerator;
use super::represent::represent;
use crate::arithmetic::Vector;
use crate::basis::Basis;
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

/// The permutations of three entries.
const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// For three coins: (1) symmetry; then, each in some order of the basis, (2) Brauer's bound is g, (3) there are two
/// elbows, (4) the minimal elbow is axial, (5) the first two over their gcd make the third; (6) p(x) is palindromic.
pub fn theorem_8(solver: &Solver, meter: &WorkMeter) -> Result<[Condition; 6]> {
    let (g, basis) = (solver.domain(meter)?.frobenius_number.clone(), &solver.basis);
    let mut orders = Vec::new();
    for order in ORDERS {
        orders.push(Solver::new(Basis::new(order.map(|i| basis.entries()[i].clone()).to_vec())?));
    }
    let in_some_order = |test: &dyn Fn(&Solver) -> Result<bool>| -> Result<Condition> {
        for order in &orders {
            if test(order)? {
                return Ok(Condition { holds: true, witness: Some(order.basis.entries().to_vec()) });
            }
        }
        Ok(Condition { holds: false, witness: None })
    };
    let terms = numerator(solver, meter)?;
    let degree = &g + basis.entries().iter().sum::<BigInt>();
    let mirrored = terms.iter().zip(terms.iter().rev()).all(|(x, y)| &x.0 + &y.0 == degree && x.1 == y.1);
    Ok([
        Condition { holds: is_symmetric(&by_selmer(solver, meter)?, &g), witness: None },
        in_some_order(&|order| Ok(brauer_bound(&order.basis, meter)? == g))?,
        in_some_order(&|order| Ok(order.staircase(meter)?.elbows.len() == 2))?,
        in_some_order(&|order| {
            Ok(order.minimal_elbow(meter)?.is_some_and(|elbow| dimensionality(&elbow) == 1))
        })?,
        in_some_order(&|order| {
            let (pair, last) = order.basis.entries().split_at(2);
            let (_, divided) = Basis::new(pair.to_vec())?.divided(meter)?;
            Ok(represent(&Solver::new(divided), &last[0], meter)?.is_some())
        })?,
        Condition { holds: mirrored, witness: None },
    ])
}
