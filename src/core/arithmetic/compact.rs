//! Integers of any size that cost no more than a machine word while they fit one.

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::borrow::Cow;
use std::cmp::Ordering;

/// An integer for vectors in which most entries are small and a few may be very long.
#[derive(Clone, PartialEq, Eq)]
pub enum Compact {
    Word(i64),
    /// Only a value that does not fit a word, so that each integer has one form.
    Long(Box<BigInt>),
}

use Compact::{Long, Word};

impl Compact {
    pub const ZERO: Self = Word(0);
    pub const ONE: Self = Word(1);

    pub fn to_big(&self) -> Cow<'_, BigInt> {
        match self {
            Word(x) => Cow::Owned(BigInt::from(*x)),
            Long(x) => Cow::Borrowed(x),
        }
    }

    /// −1, 0 or 1.
    #[inline]
    pub fn sign(&self) -> i64 {
        match self {
            Word(x) => x.signum(),
            Long(x) if x.is_negative() => -1,
            Long(_) => 1,
        }
    }

    /// The length of its magnitude.
    #[inline]
    pub fn bits(&self) -> u64 {
        match self {
            Word(x) => u64::from(u64::BITS - x.unsigned_abs().leading_zeros()),
            Long(x) => x.bits(),
        }
    }

    #[inline]
    pub fn negate(&mut self) {
        match self {
            Word(x) if *x != i64::MIN => *x = -*x,
            _ => self.update_long(&|x| -x),
        }
    }

    /// `self −= times · other`.
    #[inline]
    pub fn subtract_multiple(&mut self, times: &Self, other: &Self) {
        if let (Word(x), Word(times), Word(other)) = (&mut *self, times, other)
            && let Some(rest) = word_product(*times, *other).and_then(|product| x.checked_sub(product))
        {
            *x = rest;
        } else {
            self.update_long(&|x| match (times, other) {
                (Word(1), other) => x - &*other.to_big(),
                _ => x - super::products::times(&times.to_big(), &other.to_big()),
            });
        }
    }

    /// The quotient by a positive `divisor`, rounded towards zero.
    #[inline]
    pub fn quotient(&self, divisor: &Self) -> Self {
        match (self, divisor) {
            (Word(x), Word(divisor)) => Word(x / divisor),
            _ => Self::from(&*self.to_big() / &*divisor.to_big()),
        }
    }

    /// The order where at least one of the two is long.
    #[inline(never)]
    fn cmp_long(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Long(x), Long(y)) => x.cmp(y),
            (Long(_), Word(_)) => self.sign().cmp(&0),
            _ => 0.cmp(&other.sign()),
        }
    }

    #[inline(never)]
    fn update_long(&mut self, update: &dyn Fn(BigInt) -> BigInt) {
        let value = match std::mem::replace(self, Self::ZERO) {
            Word(x) => BigInt::from(x),
            Long(x) => *x,
        };
        *self = Self::from(update(value));
    }
}

/// The product, if it fits. Wasm has no overflow-checked multiplication, so 32-bit factors skip the check.
#[inline]
fn word_product(x: i64, y: i64) -> Option<i64> {
    if i32::try_from(x).is_ok() && i32::try_from(y).is_ok() { Some(x * y) } else { x.checked_mul(y) }
}

impl From<BigInt> for Compact {
    fn from(value: BigInt) -> Self {
        value.to_i64().map_or_else(|| Long(Box::new(value)), Word)
    }
}

impl Ord for Compact {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if let (Word(x), Word(y)) = (self, other) { x.cmp(y) } else { self.cmp_long(other) }
    }
}

impl PartialOrd for Compact {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
