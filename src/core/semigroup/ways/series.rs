//! The number of ways as a coefficient of the series 1/Π(1 − xᶜ), by Bostan–Mori and two reductions to it.
//!
//! Both rest on one fact. For n coins whose lcm is P, the number of ways to make r + P·t is a polynomial in t ≥ 0 of
//! degree less than n. So n of its values give all the others, and all their partial sums.

use super::bostan_mori;
use crate::arithmetic::{Vector, product};
use crate::meter::WorkMeter;
use crate::semigroup::planner::SeriesRoute;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;

/// The number of ways, for coins in rising order.
pub fn count(route: &SeriesRoute, coins: &[BigInt], target: &BigInt, meter: &WorkMeter) -> Result<BigInt> {
    match route {
        SeriesRoute::BostanMori => bostan_mori::count(coins, target, meter),
        SeriesRoute::Interpolation { period } => {
            let (periods, rest) = target.div_rem(period);
            let values = (0..coins.len()).map(|t| bostan_mori::count(coins, &(&rest + period * t), meter));
            newton_series(values.collect::<Result<_>>()?, &periods, 0, meter)
        }
        SeriesRoute::Multiples { period, others: route } => {
            let (last, others) = coins.split_last().expect("there is a coin");
            let (most, rest) = target.div_rem(last);
            // The amounts left for the others are rest + j·last, for j from 0 to `most`. Each class of j modulo the
            // period has one polynomial.
            let (mut sum, mut class) = (BigInt::ZERO, BigInt::ZERO);
            while class < *period && class <= most {
                let terms: BigInt = (&most - &class) / period + 1;
                let samples = (0..others.len()).take_while(|&t| terms > t.into());
                let values =
                    samples.map(|t| count(route, others, &(&rest + (&class + period * t) * last), meter));
                sum += newton_series(values.collect::<Result<_>>()?, &terms, 1, meter)?;
                class += 1;
            }
            Ok(sum)
        }
    }
}

/// Σ Δᵏf(0)·C(t, k + shift), for the polynomial f with these values at 0, 1, 2, …. By Newton's formula that is f(t) for
/// a shift of 0, and f(0) + … + f(t − 1) for a shift of 1.
fn newton_series(mut values: Vector, t: &BigInt, shift: usize, meter: &WorkMeter) -> Result<BigInt> {
    let mut sum = BigInt::ZERO;
    let mut binomial = if shift == 0 { BigInt::ONE } else { t.clone() };
    for k in shift..shift + values.len() {
        sum += product(&values[0], &binomial, meter)?;
        values = values.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        if !values.is_empty() {
            binomial = product(&binomial, &(t - k), meter)? / (k + 1);
        }
    }
    Ok(sum)
}
