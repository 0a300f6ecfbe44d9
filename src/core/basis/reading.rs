//! What a text in the field is: a basis, a family, or both.

use super::Basis;
use super::text::{Tree, parse_family, parse_list, unit_of};
use crate::arithmetic::{Polynomial, Vector, elided};
use crate::limits::{LETTERS, check_polynomial};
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
            let spelling = family
                .filter(|family| !family.letters.iter().copied().any(is_currency))
                .map(|family| family.tree.spelling());
            Ok(Reading::Basis(coins, Vec::from_iter(spelling)))
        }
        (Ok(coins), Err(error)) => Ok(Reading::Basis(coins, error.readings().to_vec())),
        // Only a fault of syntax can be due to a letter.
        (Err(error), _) if error.code() != ErrorCode::Syntax || error.equation().is_some() => Err(error),
        (Err(_), Ok(Some(family))) => family.check_letters().map(|()| Reading::Family(family)),
        // The family's fault is the more telling, unless the text is prose whose numbers can be offered.
        (Err(error), Err(other)) if error.readings().is_empty() || other.code() != ErrorCode::Syntax => {
            Err(other)
        }
        (Err(error), _) => Err(error),
    }
}

/// Coins with letters in them, such as `n, 2n + 1, n(n + 1)/2` or `a, b`. Each choice of their values gives a member.
pub struct Family {
    /// In alphabetical order.
    pub letters: Vec<char>,
    pub tree: Tree,
}

impl Family {
    /// The family that a text describes, even if it is a basis too. `None` if it has no letter.
    pub fn new(text: &str, meter: &WorkMeter) -> Result<Option<Self>> {
        let family = parse_family(text, meter)?.map(|tree| Self { letters: tree.letters(), tree });
        Ok(family.filter(|family| !family.letters.is_empty()))
    }

    /// The same, for a call that needs a family.
    pub fn required(text: &str, meter: &WorkMeter) -> Result<Self> {
        let message = "A family needs coins that are written with at least one letter, such as n, n+1, n+4.";
        Self::new(text, meter)?.ok_or_else(|| Error::syntax(message))
    }

    /// Fails unless there is just one letter.
    pub fn only_letter(&self) -> Result<char> {
        match self.letters[..] {
            [one, other, ..] => Err(Error::syntax(format!(
                "This needs a family in one letter, but there are {one} and {other}."
            ))),
            _ => Ok(self.letters[0]),
        }
    }

    /// Fails if there are too many letters for sliders or a formula.
    pub fn check_letters(&self) -> Result<()> {
        match self.letters.len() {
            0..=LETTERS => Ok(()),
            count => Err(Error::limit(format!(
                "A family has the limit of {LETTERS} letters, and this has {count}."
            ))),
        }
    }

    /// "a = 5, b = 7", from a value for each letter.
    pub fn naming(&self, values: &[BigInt]) -> String {
        let named =
            self.letters.iter().zip(values).map(|(letter, value)| format!("{letter} = {}", elided(value)));
        Vec::from_iter(named).join(", ")
    }

    pub fn member(&self, values: &[BigInt], meter: &WorkMeter) -> Result<Basis> {
        let value_of = |letter: char| {
            values[self.letters.iter().position(|known| *known == letter).expect("it is the tree's")].clone()
        };
        let member = self.tree.numbers(&value_of, meter).and_then(Basis::new);
        member.map_err(|error| Error::new(error.code(), format!("With {}: {error}", self.naming(values))))
    }

    /// The coins as polynomials in one letter, with whole values. The error says why they are not.
    pub fn polynomials(&self, meter: &WorkMeter) -> Result<Vec<Polynomial>> {
        self.only_letter()?;
        let coins = self.tree.evaluate(&|_| Polynomial::monomial(BigInt::ONE, BigInt::ONE, 1), meter)?;
        coins.iter().try_for_each(|coin| check_polynomial(coin.degree(), coin.bits()))?;
        Ok(coins)
    }
}
