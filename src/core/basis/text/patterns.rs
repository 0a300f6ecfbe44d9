//! The patterns that terms may follow.

use super::tokens::{Kind, Token, has};
use crate::arithmetic::Vector;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The most digits in a number that can be a counter.
pub const COUNTER_DIGITS: usize = 400;
/// From this ratio on, two terms suggest a geometric sequence however near its end is.
const STEEP_RATIO: u32 = 4;
/// With fewer equal steps than this, `3, 5, …, 17` is not taken for 2ᵏ + 1, nor `5, 10, …, 40` for doubling.
const FEW_STEPS: u32 = 10;
const MOST_TERMS: usize = 2000;

/// A term in which some numbers are linear functions of a counter.
pub struct Form {
    term: Vec<Token>,
    /// The place of each such number, its value where the counter is 0, and its slope.
    numbers: Vec<(usize, BigInt, BigInt)>,
}

/// A whole number as it would be written again, so with no leading zero.
fn literal(token: &Token) -> Option<BigInt> {
    token.digits().filter(|x| x.len() <= COUNTER_DIGITS && (*x == "0" || !x.starts_with('0')))?.parse().ok()
}

impl Form {
    /// `None` unless the terms differ, and only in their whole numbers.
    pub fn of(term: &[Token], other: &[Token]) -> Option<Self> {
        if term.len() != other.len() || has(term, ".") {
            return None;
        }
        let mut changes = Vec::new();
        for i in (0..term.len()).filter(|&i| term[i].kind != other[i].kind) {
            changes.push((i, literal(&term[i])?, literal(&other[i])? - literal(&term[i])?));
        }
        // The counter takes the most steps that keep every number whole, and rises with the first.
        let (_, first, rise) = changes.first()?;
        let steps = changes.iter().fold(BigInt::ZERO, |gcd, (.., change)| gcd.gcd(change)) * rise.signum();
        let counter = first / (rise / &steps);
        let numbers =
            changes.iter().map(|(i, x, change)| (*i, x - change / &steps * &counter, change / &steps));
        Some(Self { term: term.to_vec(), numbers: numbers.collect() })
    }

    /// `None` if one of its numbers would be negative.
    pub fn at(&self, counter: &BigInt) -> Option<Vec<Token>> {
        let mut term = self.term.clone();
        for (place, start, slope) in &self.numbers {
            term[*place].kind = Kind::Digits((start + slope * counter).to_biguint()?.to_string());
        }
        Some(term)
    }

    pub fn counter_of(&self, term: &[Token]) -> Option<BigInt> {
        let (place, _, slope) = &self.numbers[0];
        let counter = literal(term.get(*place)?)? / slope;
        self.at(&counter)?.iter().map(|x| &x.kind).eq(term.iter().map(|x| &x.kind)).then_some(counter)
    }
}

/// The terms between `written` and `end`, if they are consecutive squares or other powers, or follow x ↦ r·x + c with
/// |c| < r. That covers a constant ratio, repunits in any base, and 2ᵏ ± 1.
pub fn other_pattern(written: &[BigInt], end: &BigInt) -> Option<Vector> {
    let [first, second, later @ ..] = written else { return None };
    let step = second - first;
    if !step.is_positive() || step.is_one() && later.is_empty() {
        return None;
    }
    let follows = |next: &dyn Fn(&BigInt) -> BigInt| {
        let sequence = std::iter::successors(Some(first.clone()), |x| (x < end).then(|| next(x)));
        let terms: Vector = sequence.take(MOST_TERMS).collect();
        Some(terms.strip_prefix(written)?.strip_suffix(std::slice::from_ref(end))?.to_vec())
    };
    let is_far = !later.is_empty() || end - first >= step * FEW_STEPS;
    let recurrence = |r: BigInt| {
        let c = second - &r * first;
        // Nearly any two small numbers fit some c. But c = first is a repeated digit, as in 7, 77.
        let is_plausible = is_far && (c.is_zero() || *first > r || c == *first);
        let is_steep = c.is_zero() && r >= STEEP_RATIO.into();
        if (is_plausible || is_steep) && r > BigInt::ONE && c.abs() < r {
            follows(&|x| &r * x + &c)
        } else {
            None
        }
    };
    let powers =
        |k: u32| (first.nth_root(k).pow(k) == *first).then(|| follows(&|x| (x.nth_root(k) + 1u32).pow(k)))?;
    // r is within 1 of second/first.
    let ratio = second.checked_div(first).unwrap_or_default();
    [0, -1, 1].into_iter().find_map(|offset| recurrence(&ratio + offset)).or_else(|| (2..=5).find_map(powers))
}
