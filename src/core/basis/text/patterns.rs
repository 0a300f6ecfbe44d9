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
        let places = (term.len() == other.len() && !has(term, ".")).then_some(0..term.len())?;
        let change = |i: usize| Some((i, literal(&term[i])?, literal(&other[i])? - literal(&term[i])?));
        let changes: Vec<_> =
            places.filter(|&i| term[i].kind != other[i].kind).map(change).collect::<Option<_>>()?;
        let (_, first, first_change) = changes.first()?;
        let unit =
            changes.iter().fold(BigInt::ZERO, |gcd, (.., change)| gcd.gcd(change)) * first_change.signum();
        let counter = first / (first_change / &unit);
        let numbers =
            changes.iter().map(|(i, value, change)| (*i, value - change / &unit * &counter, change / &unit));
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
        let is_plausible = if c.is_zero() {
            is_far || r >= STEEP_RATIO.into()
        } else {
            is_far && (*first > r || c == *first)
        };
        (is_plausible && r > BigInt::ONE && c.abs() < r).then(|| follows(&|x| &r * x + &c))?
    };
    let powers =
        |k: u32| (first.nth_root(k).pow(k) == *first).then(|| follows(&|x| (x.nth_root(k) + 1u32).pow(k)))?;
    let ratio = second.checked_div(first).unwrap_or_default();
    [0, -1, 1].into_iter().find_map(|offset| recurrence(&ratio + offset)).or_else(|| (2..=5).find_map(powers))
}
