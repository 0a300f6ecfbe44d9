//! Guesses the relations of a family's elbows as polynomials, from one member with a large n. Nothing here is trusted:
//! a wrong guess fails the check.

use super::members::solver_at;
use super::offsets::OffsetElbows;
use super::threshold::Point;
use crate::arithmetic::{Polynomial, Ring, Vector, difference, longest_bits, product_work};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::planner::budgets;
use crate::semigroup::solver::Goal;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use std::collections::HashMap;

pub struct Guesser<'a> {
    pub coins: &'a [Polynomial],
    /// The relations found so far that do not depend on n, by their elbows. Most of a class's are in other classes too.
    constant: HashMap<Vector, Point>,
    /// Completion is tried first, as its Gröbner basis gives the cells too. That is from four coins, until it once passes its
    /// budget or a member is small enough for a residue table.
    tries_completion: bool,
    /// For a linear family, these take the place of the solver once a class is proven.
    offset_elbows: Option<OffsetElbows>,
}

impl<'a> Guesser<'a> {
    pub fn new(coins: &'a [Polynomial]) -> Self {
        Self { coins, constant: HashMap::new(), tries_completion: coins.len() > 3, offset_elbows: None }
    }

    /// Takes what the later classes can use from the relations of a proven one.
    pub fn learn_from(&mut self, proven: &[Point], meter: &WorkMeter) -> Result<()> {
        self.offset_elbows = OffsetElbows::new(self.coins, proven, meter)?;
        Ok(())
    }

    /// Goes back to solving a member for each guess. The tables would repeat a guess that has been rejected.
    pub fn drop_tables(&mut self) {
        self.offset_elbows = None;
    }

    /// For each elbow of A(n), in lexicographic order, the relation (elbow − cell of its residue), read as polynomials.
    /// `None` if one of them has v·A ≠ 0, which means that n is too short.
    pub fn relations_at(&mut self, n: &BigInt, meter: &WorkMeter) -> Result<Option<Vec<Point>>> {
        if let Some(elbows) = &self.offset_elbows {
            return elbows.relations_at(n, meter).map(Some);
        }
        let solver = solver_at(self.coins, n, meter)?.expect("a long member has positive coins");
        // Once completion has finished, it wins each of the solver's races at once.
        let complete = || solver.complete(meter).map(drop);
        self.tries_completion = self.tries_completion
            && solver.table_work(meter).is_none()
            && meter.within_budget_and_size_limits(budgets::GUESS_BY_COMPLETION, complete)?.is_finished();
        let mut relations = Vec::new();
        for elbow in &solver.staircase(meter)?.elbows {
            if let Some(known) = self.constant.get(elbow) {
                relations.push(known.clone());
                continue;
            }
            let step = difference(elbow, &solver.equivalent(elbow, Goal::Cell, meter)?);
            let coins_of_a = -solver.basis.weight(&step) / solver.basis.a();
            let degree = longest_bits(&step).max(coins_of_a.bits()) / n.bits();
            meter.spend(
                (2_000 + 4 * degree.pow(2) * product_work(n.bits(), n.bits())) * self.coins.len() as Work,
            )?;
            let relation: Point = [coins_of_a].iter().chain(&step).map(|entry| read_off(entry, n)).collect();
            if !Polynomial::dot(&relation, self.coins).is_zero() {
                return Ok(None);
            }
            if relation.iter().all(|entry| entry.degree() == 0) {
                self.constant.insert(elbow.clone(), relation.clone());
            }
            relations.push(relation);
        }
        Ok(Some(relations))
    }
}

/// The polynomial p with p(n) = `value`, if there is one whose rational coefficients have far fewer bits than n.
///
/// For degree d, value/nᵈ is then within O(1/n) of the leading coefficient, which is therefore a convergent of its
/// continued fraction. Subtracting that term leaves the same problem for the next coefficient.
fn read_off(value: &BigInt, n: &BigInt) -> Polynomial {
    let short_bits = n.bits() / 3;
    if value.bits() <= short_bits {
        return Polynomial::constant(value.clone());
    }
    let degree = (value.bits() / n.bits() + 1) as usize;
    // What is left of the value is rest/denominator.
    let (mut found, mut rest, mut denominator) = (Polynomial::ZERO, value.clone(), BigInt::ONE);
    let mut power_of_n = n.pow(degree as u32);
    for power in (0..=degree).rev() {
        let (top, bottom) = last_short_convergent(rest.clone(), &denominator * &power_of_n, short_bits);
        if !top.is_zero() {
            let common = denominator.lcm(&bottom);
            rest = rest * (&common / &denominator) - &top * (&common / &bottom) * &power_of_n;
            (found, denominator) = (&found + &Polynomial::monomial(top, bottom, power), common);
        }
        power_of_n /= n;
    }
    found
}

/// The last convergent of the continued fraction of top/bottom whose denominator has at most `bits` bits.
fn last_short_convergent(mut top: BigInt, mut bottom: BigInt, bits: u64) -> (BigInt, BigInt) {
    let (mut before, mut convergent) = ((BigInt::ZERO, BigInt::ONE), (BigInt::ONE, BigInt::ZERO));
    while !bottom.is_zero() {
        let (term, rest) = top.div_mod_floor(&bottom);
        let next = (&term * &convergent.0 + before.0, &term * &convergent.1 + before.1);
        if next.1.bits() > bits {
            break;
        }
        (before, convergent) = (convergent, next);
        (top, bottom) = (bottom, rest);
    }
    convergent
}
