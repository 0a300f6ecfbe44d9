//! Linear families: those with q·bᵢ = hᵢ·a + dᵢ, for constant integers q, hᵢ ≥ 1 and *offsets* dᵢ. Most often q = hᵢ = 1.
//!
//! A point x then weighs (a·(h·x) + s)/q, where s = d·x. So if q is coprime to a, its residue depends only on s modulo a.
//! Let c(s) be the point with the sum s that comes first in the domain's order. It does not depend on a, and every cell
//! of every member is some c(s). So the members can share most of their work: [`table`] serves the small ones, and
//! [`elbows`] the large.

mod elbows;
mod table;

pub use elbows::OffsetElbows;
pub use table::OffsetTable;

use crate::arithmetic::{Polynomial, Ring};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};
use std::cmp::Ordering;

/// The greatest q and hᵢ. With offsets of 32 bits, every sum then fits an `i64`, and the table's h·c(s) fits 28 bits.
const MOST_MULTIPLE: i64 = 256;

/// The coin (h·a + d)/q.
#[derive(Clone, Copy)]
struct Offset {
    h: i64,
    d: i64,
}

impl Offset {
    /// Compares d/h.
    fn cmp_ratio(self, other: Self) -> Ordering {
        (self.d * other.h).cmp(&(other.d * self.h))
    }
}

/// Some coins in terms of a.
struct LinearForm {
    a: Polynomial,
    q: i64,
    coins: Vec<Offset>,
}

impl LinearForm {
    /// With the least q. `None` unless the coins have that form.
    fn new(a: &Polynomial, coins: &[Polynomial]) -> Option<Self> {
        if a.degree() == 0 || coins.iter().any(|coin| coin.degree() != a.degree()) {
            return None;
        }
        let divided = |coin: &Polynomial| Some(coin.div_rem(a)).filter(|(_, d)| d.degree() == 0);
        let parts: Vec<_> = coins.iter().map(divided).collect::<Option<_>>()?;
        let q = parts.iter().fold(BigInt::ONE, |q, (h, d)| q.lcm(h.denominator()).lcm(d.denominator()));
        let times_q = |part: &Polynomial| part.times(&Polynomial::constant(q.clone())).as_integer();
        let multiple = |x: &BigInt| x.to_i64().filter(|x| (1..=MOST_MULTIPLE).contains(x));
        let mut form = Self { a: a.clone(), q: multiple(&q)?, coins: Vec::new() };
        for (h, d) in &parts {
            form.coins.push(Offset { h: multiple(&times_q(h)?)?, d: times_q(d)?.to_i32()?.into() });
        }
        Some(form)
    }

    fn a_at(&self, n: &BigInt) -> BigInt {
        self.a.at(n).expect("a coin has whole values")
    }

    /// Whether the offsets have one sign and q is coprime to a, as the tables need. One member decides the latter: the hᵢ
    /// share no factor with the least q, so hᵢ·a ≡ −dᵢ fixes a modulo q.
    fn suits_tables(&self) -> bool {
        let have_one_sign =
            self.coins.iter().all(|coin| coin.d >= 0) || self.coins.iter().all(|coin| coin.d <= 0);
        have_one_sign && self.a_at(&BigInt::ZERO).gcd(&self.q.into()).is_one()
    }

    /// The index of the first coin with the least d/h. Taken as a, it leaves no offset negative.
    fn least_ratio(&self) -> usize {
        (0..self.coins.len()).min_by(|&i, &j| self.coins[i].cmp_ratio(self.coins[j])).unwrap_or(0)
    }

    /// The index of the first coin with the greatest d/h. Where no offset is negative, this is the *long axis*: for a
    /// large s, c(s) consists mostly of that coin.
    fn greatest_ratio(&self) -> usize {
        (0..self.coins.len()).min_by(|&i, &j| self.coins[j].cmp_ratio(self.coins[i])).unwrap_or(0)
    }
}

/// A linear family with another coin first, if [`OffsetElbows`] applies to that order and not to the given one. Offsets of
/// both signs also make two axes long, so their proof needs many more classes.
pub fn reordered_for_tables(coins: &[Polynomial]) -> Option<Vec<Polynomial>> {
    let given = LinearForm::new(&coins[0], coins).filter(|form| !form.suits_tables())?;
    let suits = |&i: &usize| LinearForm::new(&coins[i], coins).is_some_and(|form| form.suits_tables());
    let first = [given.least_ratio(), given.greatest_ratio()].into_iter().find(suits)?;
    let mut reordered = coins.to_vec();
    reordered[..=first].rotate_right(1);
    Some(reordered)
}
