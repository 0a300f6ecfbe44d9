//! The number of ways for small coins and an amount of any length, after Bostan and Mori (2021).
//!
//! It is the coefficient of x^M in p(x)/Π(1 − xᶜ), with p = 1. Multiplying p and the denominator by 1 + xᶜ, for each odd coin c,
//! leaves only even powers in the denominator. Then only the terms of p with the parity of M matter, and every exponent can be
//! halved: M, the even coins and those of p. The degree of p stays under the sum of the coins.

use crate::arithmetic::Vector;
use crate::limits::table_bytes;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::instance::Instance;
use crate::stop::{Result, Stop};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// The coefficient of x^exponent in p(x)/Π(1 − xᶜ) over these coins. The numerator p is held separately.
struct Coefficient {
    coins: Vector,
    exponent: BigInt,
}

impl Coefficient {
    fn new(instance: &Instance) -> Self {
        Self { coins: instance.coins().to_vec(), exponent: instance.target.clone() }
    }

    /// The odd coins, unless one of them is too long to be a shift in a table.
    fn odd_coins(&self) -> Option<Vec<usize>> {
        self.coins.iter().filter(|coin| coin.is_odd()).map(ToPrimitive::to_usize).collect()
    }

    /// How many terms of p matter, once one of `length` terms is multiplied by 1 + xᶜ.
    fn length_after(&self, length: usize, coin: usize) -> usize {
        length.saturating_add(coin).min(self.exponent.to_usize().unwrap_or(usize::MAX).saturating_add(1))
    }

    fn halve(&mut self) {
        self.exponent >>= 1;
        for coin in self.coins.iter_mut().filter(|coin| coin.is_even()) {
            *coin >>= 1;
        }
        self.coins.retain(|coin| *coin <= self.exponent);
    }
}

/// The work of adding one number of so many bits to another.
fn sum_work(bits: u64) -> Work {
    15 + bits / 32
}

/// The work that [`count`] will take, or `None` if p would not fit in memory.
pub fn work(instance: &Instance) -> Option<Work> {
    /// The most steps that are followed. Each later one is taken to be like the last of them.
    /// Speed only: tune it with the coefficients of `npm run bench`.
    const FOLLOWED_STEPS: u64 = 2000;

    let mut coefficient = Coefficient::new(instance);
    let steps = instance.target.bits();
    // No coin is used more often than it goes into the target.
    let bits: u64 = coefficient.coins.iter().map(|coin| steps.saturating_sub(coin.bits()) + 1).sum();
    let (mut length, mut sums, mut last_sums) = (1, 0, 0);
    for _ in 0..steps.min(FOLLOWED_STEPS) {
        last_sums = 0;
        for coin in coefficient.odd_coins()? {
            length = coefficient.length_after(length, coin);
            last_sums += length.saturating_sub(coin) as Work + 1;
        }
        if length as u64 > table_bytes() as u64 / (48 + bits / 8) {
            return None;
        }
        sums += last_sums + length as Work;
        length = length.div_ceil(2);
        coefficient.halve();
    }
    sums += last_sums * steps.saturating_sub(FOLLOWED_STEPS);
    Some(sums.saturating_mul(sum_work(bits / 2)))
}

/// The number of ways. It declines where [`work`] gives nothing.
pub fn count(instance: &Instance, meter: &WorkMeter) -> Result<BigInt> {
    meter.begin("Counting the ways", Some(work(instance).ok_or(Stop::Declined)? as f64));
    let mut coefficient = Coefficient::new(instance);
    let mut p = vec![BigUint::from(1u8)];
    for _ in 0..instance.target.bits() {
        for coin in coefficient.odd_coins().ok_or(Stop::Declined)? {
            p.resize(coefficient.length_after(p.len(), coin), BigUint::ZERO);
            add_shifted(&mut p, coin, meter)?;
        }
        meter.spend(p.len() as Work * sum_work(0) + sum_work(coefficient.exponent.bits()))?;
        p = p.into_iter().skip(coefficient.exponent.is_odd().into()).step_by(2).collect();
        coefficient.halve();
    }
    // The polynomial is empty if no term had the parity of M.
    Ok(p.into_iter().next().unwrap_or_default().into())
}

/// Multiplies a polynomial by 1 + x^shift, and keeps its length.
fn add_shifted(p: &mut [BigUint], shift: usize, meter: &WorkMeter) -> Result<()> {
    for exponent in (shift..p.len()).rev() {
        let (lower, higher) = p.split_at_mut(exponent);
        higher[0] += &lower[exponent - shift];
        meter.spend(sum_work(higher[0].bits()))?;
    }
    Ok(())
}
