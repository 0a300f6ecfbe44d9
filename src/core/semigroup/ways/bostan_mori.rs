//! The number of ways for small coins and an amount of any length, after Bostan and Mori (2021).
//!
//! It is the coefficient of x^M in p(x)/Π(1 − xᶜ), with p = 1. A step picks a radix r, and for each coin c multiplies p
//! and the denominator by (1 − xˡ)/(1 − xᶜ), where l = lcm(c, r). The denominator is then a polynomial in xʳ, so only
//! the terms of p with exponents ≡ M (mod r) matter, and every exponent is divided by r. The degree of p stays under
//! the sum of the coins. r is 2, or a common factor of the large coins, since l = c for those.

use crate::arithmetic::{Vector, gcd_of, narrowed};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

/// The coefficient of x^exponent in p(x)/Π(1 − xᶜ) over these coins. The numerator p is held separately.
struct Coefficient {
    /// In rising order.
    coins: Vector,
    exponent: BigInt,
    /// The next step, if it is known. It depends on the coins alone.
    step: Option<Step>,
}

#[derive(Clone)]
struct Step {
    radix: usize,
    /// The c and l of each factor (1 − xˡ)/(1 − xᶜ) that is not 1.
    factors: Vec<[usize; 2]>,
}

impl Step {
    /// `None` if a coin that the radix does not divide is too long to be a shift in a table.
    fn new(radix: usize, coins: &[BigInt]) -> Option<Self> {
        let factor = |coin: &BigInt| {
            let coin = coin.to_usize()?;
            Some([coin, coin.checked_mul(radix / radix.gcd(&coin))?])
        };
        let factors =
            coins.iter().filter(|&coin| !(coin % radix).is_zero()).map(factor).collect::<Option<_>>()?;
        Some(Self { radix, factors })
    }

    /// The number of terms that the step adds to p, for each bit that it removes from the exponent.
    fn cost(&self) -> f64 {
        self.factors.iter().map(|[coin, multiple]| (multiple - coin) as f64).sum::<f64>()
            / (self.radix as f64).log2()
    }
}

impl Coefficient {
    fn new(coins: &[BigInt], target: &BigInt) -> Self {
        let mut coins: Vector = coins.iter().filter(|&coin| coin <= target).cloned().collect();
        coins.sort_unstable();
        Self { coins, exponent: target.clone(), step: None }
    }

    /// A bound on the length of the answer: no coin is used more often than it goes into the exponent.
    fn most_bits(&self) -> u64 {
        self.coins.iter().map(|coin| self.exponent.bits() - coin.bits() + 1).sum()
    }

    /// The cheapest step. The candidate radices are 2, the gcd of each suffix of the coins, and its factors 3, 5 and 7.
    fn next_step(&mut self, meter: &WorkMeter) -> Result<Option<Step>> {
        if self.step.is_none() {
            let (mut radices, mut shared) = (vec![2], BigInt::ZERO);
            for coin in self.coins.iter().rev() {
                let gcd = if shared.is_zero() {
                    coin.clone()
                } else {
                    gcd_of(&[shared.clone(), coin.clone()], meter)?
                };
                if gcd.is_one() {
                    break;
                }
                if gcd != shared {
                    radices.extend(gcd.to_usize());
                    radices.extend([3usize, 5, 7].into_iter().filter(|&prime| (&gcd % prime).is_zero()));
                }
                shared = gcd;
            }
            radices.sort_unstable();
            radices.dedup();
            meter.spend(20 * (radices.len() * self.coins.len()) as Work)?;
            let steps = radices.into_iter().filter_map(|radix| Step::new(radix, &self.coins));
            self.step = steps.min_by(|x, y| x.cost().total_cmp(&y.cost()));
        }
        Ok(self.step.clone())
    }

    /// The length of p after multiplying `length` terms by a factor. Terms beyond x^exponent are dropped.
    fn length_after(&self, length: usize, [coin, multiple]: [usize; 2]) -> usize {
        length
            .saturating_add(multiple - coin)
            .min(self.exponent.to_usize().unwrap_or(usize::MAX).saturating_add(1))
    }

    /// Sets M to ⌊M/r⌋ and each coin c to lcm(c, r)/r. Returns the old M mod r, which selects the terms of p to keep.
    fn divide(&mut self, radix: usize) -> usize {
        let residue = residue_of(&self.exponent, radix);
        self.exponent /= radix;
        let before = self.coins.clone();
        for coin in &mut self.coins {
            *coin /= radix.gcd(&residue_of(coin, radix));
        }
        self.coins.retain(|coin| *coin <= self.exponent);
        if self.coins != before {
            self.coins.sort_unstable();
            self.step = None;
        }
        residue
    }
}

fn residue_of(value: &BigInt, radix: usize) -> usize {
    narrowed(&(value % radix))
}

/// How many terms of so many bits fit in a table.
fn most_terms(bits: u64, meter: &WorkMeter) -> usize {
    (meter.table_bytes() as u64 / (48 + bits / 8)) as usize
}

/// The work of adding one number of so many bits to another.
fn sum_work(bits: u64) -> Work {
    15 + bits / 32
}

/// The work that [`count`] will take, or `None` if p would not fit in memory.
pub fn work(coins: &[BigInt], target: &BigInt, meter: &WorkMeter) -> Result<Option<Work>> {
    /// The most steps to simulate. Later ones are assumed to be like the last, so [`count`] may still decline.
    const FOLLOWED_STEPS: u64 = 200;

    let mut coefficient = Coefficient::new(coins, target);
    let bits = coefficient.most_bits();
    let (mut length, mut sums, mut last_sums): (usize, Work, Work) = (1, 0, 0);
    for _ in 0..FOLLOWED_STEPS {
        if coefficient.exponent.is_zero() {
            break;
        }
        let Some(Step { radix, factors }) = coefficient.next_step(meter)? else { return Ok(None) };
        meter.spend(sum_work(coefficient.exponent.bits()))?;
        last_sums = 2 * coefficient.coins.len() as Work;
        for factor @ [coin, multiple] in factors {
            length = coefficient.length_after(length, factor);
            let passes = if multiple - coin == coin { 1 } else { 2 };
            last_sums += passes * length.saturating_sub(coin) as Work;
        }
        if length > most_terms(bits, meter) {
            return Ok(None);
        }
        sums += last_sums + length as Work;
        length = length.div_ceil(radix);
        coefficient.divide(radix);
    }
    sums = sums.saturating_add(last_sums.saturating_mul(coefficient.exponent.bits()));
    Ok(Some(sums.saturating_mul(sum_work(bits / 2))))
}

/// The number of ways. It declines if p outgrows a table.
pub fn count(coins: &[BigInt], target: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    let mut coefficient = Coefficient::new(coins, target);
    let mut p = vec![BigUint::from(1u8)];
    while !coefficient.exponent.is_zero() && !p.is_empty() {
        let Step { radix, factors } = coefficient.next_step(meter)?.ok_or(Stop::Declined)?;
        let longest = p.iter().map(BigUint::bits).max().expect("p is not empty");
        for factor in factors {
            let length = coefficient.length_after(p.len(), factor);
            if length > most_terms(longest, meter) {
                return Err(Stop::Declined);
            }
            p.resize(length, BigUint::ZERO);
            multiply(&mut p, factor, meter)?;
        }
        let terms = (p.len() + 2 * coefficient.coins.len()) as Work;
        meter.spend(terms * sum_work(0) + sum_work(coefficient.exponent.bits()))?;
        p = p.into_iter().skip(coefficient.divide(radix)).step_by(radix).collect();
    }
    // The polynomial is empty if no term had the residue of M.
    Ok(p.into_iter().next().unwrap_or_default().into())
}

/// Multiplies a polynomial by (1 − x^multiple)/(1 − x^coin), and keeps its length.
fn multiply(p: &mut [BigUint], [coin, multiple]: [usize; 2], meter: &WorkMeter) -> Result<()> {
    let length = p.len();
    let mut combine = |exponent: usize, shift: usize, operation: fn(&mut BigUint, &BigUint)| {
        let (lower, higher) = p.split_at_mut(exponent);
        operation(&mut higher[0], &lower[exponent - shift]);
        meter.spend(sum_work(higher[0].bits()))
    };
    // The usual factor is 1 + x^coin, which takes one pass.
    if multiple - coin == coin {
        return (coin..length).rev().try_for_each(|exponent| combine(exponent, coin, |x, y| *x += y));
    }
    // Dividing comes first, so that no coefficient is ever negative.
    (coin..length).try_for_each(|exponent| combine(exponent, coin, |x, y| *x += y))?;
    (multiple..length).rev().try_for_each(|exponent| combine(exponent, multiple, |x, y| *x -= y))
}
