//! What a text in the field is: a basis, a family, or both.

use super::Basis;
use super::text::{Tree, parse_family, parse_list, unit_of};
use crate::arithmetic::{Polynomial, Vector, elided};
use crate::limits::check_polynomial;
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use num_bigint::BigInt;

pub enum Reading {
    /// The coins, and the families that the text may mean instead. `6, 9, 2n` and `n,5,7` leave out a letter.
    Basis(Vector, Vec<String>),
    Family(Family),
}

/// Reads any text. An equation and a text in doubt are errors, which carry their parts and their readings.
pub fn read(text: &str, meter: &WorkMeter) -> Result<Reading> {
    // In 20p the letter is read, as a currency.
    let is_currency = |letter: char| "cp".contains(letter) && unit_of(text, meter).is_some();
    match (parse_list(text, meter), Family::new(text, meter)) {
        (Ok(coins), Ok(family)) => {
            let spelling =
                family.filter(|family| !is_currency(family.letter)).map(|family| family.tree.spelling());
            Ok(Reading::Basis(coins, Vec::from_iter(spelling)))
        }
        (Ok(coins), Err(error)) => Ok(Reading::Basis(coins, error.readings().to_vec())),
        // Only a fault of syntax can be due to a letter.
        (Err(error), _) if error.code() != ErrorCode::Syntax || error.equation().is_some() => Err(error),
        (Err(_), Ok(Some(family))) => Ok(Reading::Family(family)),
        // The family's fault is the more telling, unless the text is prose whose numbers can be offered.
        (Err(error), Err(other)) if error.readings().is_empty() || other.code() != ErrorCode::Syntax => {
            Err(other)
        }
        (Err(error), _) => Err(error),
    }
}

/// Coins with a letter in them, such as `n, 2n + 1, n(n + 1)/2`. Each value of the letter gives a member.
pub struct Family {
    pub letter: char,
    pub tree: Tree,
}

impl Family {
    /// The family that a text describes, even if it is a basis too. `None` if it has no letter.
    pub fn new(text: &str, meter: &WorkMeter) -> Result<Option<Self>> {
        let Some(tree) = parse_family(text, meter)? else { return Ok(None) };
        match tree.letters()[..] {
            [] => Ok(None),
            [letter] => Ok(Some(Self { letter, tree })),
            [one, other, ..] => {
                Err(Error::syntax(format!("A family has one letter, but this has {one} and {other}.")))
            }
        }
    }

    pub fn member(&self, value: &BigInt, meter: &WorkMeter) -> Result<Basis> {
        self.tree.numbers(&|_| value.clone(), meter).and_then(Basis::new).map_err(|error| {
            Error::new(error.code(), format!("With {} = {}: {error}", self.letter, elided(value)))
        })
    }

    /// The coins as polynomials with whole values. The error says why they are not.
    pub fn polynomials(&self, meter: &WorkMeter) -> Result<Vec<Polynomial>> {
        let coins = self.tree.evaluate(&|_| Polynomial::monomial(BigInt::ONE, BigInt::ONE, 1), meter)?;
        coins.iter().try_for_each(|coin| check_polynomial(coin.degree(), coin.bits()))?;
        Ok(coins)
    }
}
