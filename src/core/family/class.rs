//! Residue classes of n, and tables that repeat with n.

use crate::arithmetic::{elided, narrowed};
use crate::limits::{PERIOD, grouped};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

/// The integers n ≡ residue (mod modulus).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class {
    pub residue: u32,
    pub modulus: u32,
}

impl Class {
    pub fn contains(self, n: &BigInt) -> bool {
        residue_of(n, self.modulus as usize) == self.residue as usize
    }

    /// Its subclasses modulo modulus·p, where p is the least prime factor of `multiple`. If that passes the limit on
    /// periods, the error reports modulus·multiple, which is the period that splitting by every factor would reach.
    pub fn split(self, multiple: &BigInt) -> Result<Vec<Self>> {
        let least_prime = (2..=PERIOD / self.modulus).find(|&p| (multiple % p).is_zero());
        let prime = least_prime.ok_or_else(|| period_too_long(&(multiple * self.modulus)))?;
        Ok((0..prime)
            .map(|i| Self { residue: self.residue + i * self.modulus, modulus: self.modulus * prime })
            .collect())
    }
}

pub fn residue_of(n: &BigInt, period: usize) -> usize {
    narrowed(&n.mod_floor(&period.into()))
}

/// The least common multiple of two periods.
pub fn common_period(one: u32, other: u32) -> Result<u32> {
    let period = one.lcm(&other);
    if period <= PERIOD { Ok(period) } else { Err(period_too_long(&period.into())) }
}

fn period_too_long(period: &BigInt) -> Stop {
    Stop::limit(format!(
        "This family needs a period of about {}, which is more than the limit of {}.",
        elided(period),
        grouped(PERIOD as usize)
    ))
}

/// For each residue modulo the classes' common period, the index of its class. They must partition the integers.
pub fn class_of_each_residue(classes: &[Class]) -> Result<Vec<usize>> {
    let period = classes.iter().try_fold(1, |period, class| common_period(period, class.modulus))?;
    let mut table = vec![None; period as usize];
    for (index, class) in classes.iter().enumerate() {
        for residue in (class.residue..period).step_by(class.modulus as usize) {
            let earlier = table[residue as usize].replace(index);
            assert!(earlier.is_none(), "the classes do not overlap");
        }
    }
    Ok(table.into_iter().map(|index| index.expect("the classes cover every residue")).collect())
}

/// The least period of a sequence that repeats with the length of `table`.
pub fn least_period<T: PartialEq>(table: &[T]) -> usize {
    let repeats = |&period: &usize| {
        table.len().is_multiple_of(period) && table[period..] == table[..table.len() - period]
    };
    (1..=table.len()).find(repeats).expect("a table is not empty")
}
