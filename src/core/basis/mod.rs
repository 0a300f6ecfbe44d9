//! From text to a checked [`Basis`].

mod reading;
mod text;
pub mod variables;

pub use reading::{Family, Reading, read};
pub use text::{Price, may_be_money, parse_amount, parse_list, unit_of};

use crate::arithmetic::{Vector, div_rem, dot, elided, gcd_of, sum_of_products, total_bits};
use crate::limits::{NUMBER_BITS, check_size, too_many_digits};
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result, stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

/// The paper's A = (a, b₁ … bₘ): one or more positive entries, in the order given.
#[derive(Clone, Debug, PartialEq)]
pub struct Basis(Vector);

impl Basis {
    pub fn new(entries: Vector) -> Result<Self> {
        if entries.is_empty() {
            return Err(Error::syntax("The basis is empty. Give some numbers, such as 6, 9, 20."));
        }
        if let Some((i, entry)) = entries.iter().enumerate().find(|(_, entry)| !entry.is_positive()) {
            let message = format!("Entry {} is {}, but every entry must be positive.", i + 1, elided(entry));
            return Err(Error::new(ErrorCode::NotPositive, message));
        }
        if let Some(i) = entries.iter().position(|entry| entry.bits() > NUMBER_BITS) {
            return Err(too_many_digits(&format!("Entry {}", i + 1)));
        }
        check_size(entries.len(), total_bits(&entries))?;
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

    /// The same on the meter, for a point that may be very long.
    pub fn weigh(&self, point: &[BigInt], meter: &WorkMeter) -> stop::Result<BigInt> {
        sum_of_products(point, self.b(), meter)
    }

    /// The remainder of a point's weight after division by a.
    pub fn residue(&self, point: &[BigInt]) -> BigInt {
        self.weight(point).mod_floor(self.a())
    }

    /// The representation of `amount` by a point of its residue that is no heavier, and coins of a for the rest.
    pub fn representation(&self, amount: &BigInt, point: Vector, meter: &WorkMeter) -> stop::Result<Vector> {
        let (count, rest) = div_rem(&(amount - self.weigh(&point, meter)?), self.a(), meter)?;
        assert!(
            rest.is_zero() && !count.is_negative(),
            "the point must have the amount's residue, and be no heavier"
        );
        Ok([vec![count], point].concat())
    }

    /// The same semigroup, in rising order and without repeats.
    pub fn sorted(&self) -> Self {
        let mut entries = self.0.clone();
        entries.sort_unstable();
        entries.dedup();
        Self(entries)
    }

    /// The gcd of the entries, and the basis divided by it.
    pub fn divided(&self, meter: &WorkMeter) -> stop::Result<(BigInt, Self)> {
        let gcd = gcd_of(&self.0, meter)?;
        let entries =
            self.0.iter().map(|entry| Ok(div_rem(entry, &gcd, meter)?.0)).collect::<stop::Result<_>>()?;
        Ok((gcd, Self(entries)))
    }

    pub fn check_coprime(&self, meter: &WorkMeter) -> stop::Result<()> {
        Ok(check_gcd(&gcd_of(&self.0, meter)?)?)
    }
}

pub fn parse_basis(text: &str, meter: &WorkMeter) -> Result<Basis> {
    Basis::new(parse_list(text, meter)?)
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
