//! Guesses the relations of a family's elbows as polynomials, from one member with a large n. Nothing here is trusted:
//! a wrong guess fails the check.

use super::check::Point;
use super::members::solver_at;
use crate::arithmetic::{Polynomial, difference};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::solver::Goal;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

/// For each elbow of A(n), in lexicographic order, the relation (elbow − cell of its residue), read as polynomials.
pub fn relations_at(coins: &[Polynomial], n: &BigInt, meter: &WorkMeter) -> Result<Vec<Point>> {
    let solver = solver_at(coins, n, meter)?.expect("a long member has positive coins");
    let mut relations = Vec::new();
    for elbow in &solver.staircase(meter)?.elbows {
        let step = difference(elbow, &solver.equivalent(elbow, Goal::Cell, meter)?);
        let coins_of_a = -solver.basis.weight(&step) / solver.basis.a();
        meter.spend(2_000 * coins.len() as Work)?;
        relations.push([coins_of_a].iter().chain(&step).map(|entry| read_off(entry, n)).collect());
    }
    Ok(relations)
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
    let mut found = Polynomial::ZERO;
    for power in (0..=value.bits() / n.bits() + 1).rev() {
        let rest = value * found.denominator() - found.numerator_at(n);
        let scale = found.denominator() * n.pow(power as u32);
        let (numerator, denominator) = last_short_convergent(rest, scale, short_bits);
        found = &found + &Polynomial::monomial(numerator, denominator, power as usize);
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
