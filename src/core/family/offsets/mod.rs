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

/// The greatest q and hᵢ. With offsets of 32 bits, the sums in both tables then fit a word.
const MOST_MULTIPLE: i64 = 256;

/// The coin (h·a + d)/q.
#[derive(Clone, Copy)]
struct Offset {
    h: i64,
    d: i64,
}

/// Some coins in terms of a.
struct Offsets {
    a: Polynomial,
    q: i64,
    coins: Vec<Offset>,
}

impl Offsets {
    /// `None` unless the coins have that form.
    fn new(a: &Polynomial, coins: &[Polynomial]) -> Option<Self> {
        if a.degree() == 0 || coins.iter().any(|coin| coin.degree() != a.degree()) {
            return None;
        }
        let divided = |coin: &Polynomial| Some(coin.div_rem(a)).filter(|(_, d)| d.degree() == 0);
        let parts: Vec<_> = coins.iter().map(divided).collect::<Option<_>>()?;
        let q = parts.iter().fold(BigInt::ONE, |q, (h, d)| q.lcm(h.denominator()).lcm(d.denominator()));
        let times_q = |part: &Polynomial| part.times(&Polynomial::constant(q.clone())).as_integer();
        let multiple = |x: &BigInt| x.to_i64().filter(|x| (1..=MOST_MULTIPLE).contains(x));
        let mut found = Self { a: a.clone(), q: multiple(&q)?, coins: Vec::new() };
        for (h, d) in &parts {
            found.coins.push(Offset { h: multiple(&times_q(h)?)?, d: times_q(d)?.to_i32()?.into() });
        }
        Some(found)
    }

    /// The value of a for the member n, if it is coprime to q.
    fn a_at(&self, n: &BigInt) -> Option<BigInt> {
        self.a.at(n).filter(|a| (a % self.q).gcd(&self.q.into()).is_one())
    }

    fn have_one_sign(&self) -> bool {
        self.coins.iter().all(|coin| coin.d >= 0) || self.coins.iter().all(|coin| coin.d <= 0)
    }

    /// The index of the first coin with the greatest d/h. For a large s, c(s) consists mostly of that coin.
    fn long_axis(&self) -> usize {
        let mut long = 0;
        for (axis, Offset { h, d }) in self.coins.iter().enumerate() {
            if d * self.coins[long].h > self.coins[long].d * h {
                long = axis;
            }
        }
        long
    }
}

/// The index of a coin from which no offset is negative, if the family is linear. It is the one with the least d/h.
fn least_offset(coins: &[Polynomial]) -> Option<usize> {
    let offsets = Offsets::new(&coins[0], coins)?.coins;
    (0..coins.len()).min_by(|&i, &j| (offsets[i].d * offsets[j].h).cmp(&(offsets[j].d * offsets[i].h)))
}

/// A linear family with another coin first, if that is needed for its offsets to have one sign. Then one axis is long and
/// not two, so the proof needs fewer classes, and [`OffsetElbows`] applies.
pub fn reordered_for_one_sign(coins: &[Polynomial]) -> Option<Vec<Polynomial>> {
    if Offsets::new(&coins[0], &coins[1..])?.have_one_sign() {
        return None;
    }
    let mut reordered = coins.to_vec();
    reordered[..=least_offset(coins)?].rotate_right(1);
    Some(reordered)
}
