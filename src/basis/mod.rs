//! From text to a checked [`Basis`].

mod parse;

pub use parse::parse_basis;

use crate::arithmetic::{Vector, dot, elided, gcd_of};
use crate::watch::Watch;
use crate::{Error, ErrorCode, Result};
use num_bigint::BigInt;
use num_traits::{One, Signed};

/// The paper's A = (a, b₁ … bₘ): one or more positive entries, in the order given.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis(Vector);

impl Basis {
    pub fn new(entries: Vector) -> Result<Self> {
        if entries.is_empty() {
            return Err(Error::new(
                ErrorCode::Syntax,
                "The basis is empty. Give some numbers, such as 6, 9, 20.",
            ));
        }
        if let Some((i, entry)) = entries.iter().enumerate().find(|(_, entry)| !entry.is_positive()) {
            let message = format!("Entry {} is {}, but every entry must be positive.", i + 1, elided(entry));
            return Err(Error::new(ErrorCode::NotPositive, message));
        }
        Ok(Self(entries))
    }

    pub fn entries(&self) -> &[BigInt] {
        &self.0
    }

    pub fn a(&self) -> &BigInt {
        &self.0[0]
    }

    pub fn b(&self) -> &[BigInt] {
        &self.0[1..]
    }

    /// The dimension of the domain.
    pub fn m(&self) -> usize {
        self.0.len() - 1
    }

    pub fn weight(&self, point: &[BigInt]) -> BigInt {
        dot(point, self.b())
    }

    /// The same semigroup, in rising order and without repeats.
    pub fn sorted(&self) -> Self {
        let mut entries = self.0.clone();
        entries.sort();
        entries.dedup();
        Self(entries)
    }

    pub fn check_coprime(&self, watch: &Watch) -> Result<()> {
        check_gcd(&gcd_of(&self.0, watch)?)
    }
}

pub fn check_gcd(gcd: &BigInt) -> Result<()> {
    if gcd.is_one() {
        return Ok(());
    }
    let message = format!(
        "Every entry is a multiple of {}, and so is every amount they make. \
         All other amounts are missed, so there is no largest one.",
        elided(gcd)
    );
    Err(Error::new(ErrorCode::NotCoprime, message))
}
