//! Single members of a family, as the solver sees them.

use super::offsets::OffsetTable;
use crate::ErrorCode;
use crate::arithmetic::{Polynomial, Vector, gcd_of};
use crate::basis::{Basis, Family};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::Solver;
use crate::semigroup::gaps::gap_count;
use crate::semigroup::number::frobenius_number;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{One, Signed};
use std::rc::Rc;

/// What a formula gives.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(
    feature = "internal-types",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Quantity {
    FrobeniusNumber,
    GapCount,
}

/// The work of an operation on each coin that is quadratic in its degree, such as a Taylor shift.
pub fn work_of_pass(coins: &[Polynomial]) -> Work {
    coins.iter().map(|coin| 100 * (coin.degree() as Work + 4).pow(2)).sum()
}

/// The solver of the member n, or `None` if one of its coins is not positive.
pub fn solver_at(coins: &[Polynomial], n: &BigInt, meter: &WorkMeter) -> Result<Option<Rc<Solver>>> {
    meter.spend(coins.iter().map(|coin| 200 * coin.numerators().len() as Work).sum())?;
    let entries: Vector = coins.iter().map(|coin| coin.at(n).expect("a coin has whole values")).collect();
    if entries.iter().all(Signed::is_positive) {
        Ok(Some(Solver::new(Basis::new(entries)?)))
    } else {
        Ok(None)
    }
}

impl Quantity {
    /// Its value for a member, or `None` if the coins share a factor.
    pub fn of(self, member: &Rc<Solver>, meter: &WorkMeter) -> Result<Option<BigInt>> {
        meter.spend(10_000)?;
        if !gcd_of(member.basis.entries(), meter)?.is_one() {
            return Ok(None);
        }
        match self {
            Self::FrobeniusNumber => frobenius_number(member, meter).map(Some),
            Self::GapCount => gap_count(member, meter).map(Some),
        }
    }
}

/// Solves one member of a family after another.
pub struct Members<'a> {
    coins: &'a [Polynomial],
    quantity: Quantity,
    table: Option<OffsetTable>,
}

impl<'a> Members<'a> {
    pub fn new(coins: &'a [Polynomial], quantity: Quantity) -> Self {
        Self { coins, quantity, table: OffsetTable::new(coins) }
    }

    /// As [`Quantity::of`], inside an `Option` that is `None` if a coin is not positive.
    pub fn value(&mut self, n: &BigInt, meter: &WorkMeter) -> Result<Option<Option<BigInt>>> {
        let Some(member) = solver_at(self.coins, n, meter)? else { return Ok(None) };
        if let Some(table) = &mut self.table
            && gcd_of(member.basis.entries(), meter)?.is_one()
            && let Some(value) = table.value(self.quantity, n, meter)?
        {
            return Ok(Some(Some(value)));
        }
        self.quantity.of(&member, meter).map(Some)
    }
}

/// g and N of one member, for a table. `None` if its coins are not positive integers, or share a factor.
pub fn table_row(family: &Family, values: &[BigInt], meter: &WorkMeter) -> Result<Option<[BigInt; 2]>> {
    let member = match family.member(values, meter) {
        Ok(basis) => Solver::new(basis),
        Err(error) if error.code() == ErrorCode::Limit => return Err(error.into()),
        Err(_) => return Ok(None),
    };
    let [g, gaps] =
        [Quantity::FrobeniusNumber, Quantity::GapCount].map(|quantity| quantity.of(&member, meter));
    Ok(g?.zip(gaps?).map(<[BigInt; 2]>::from))
}
