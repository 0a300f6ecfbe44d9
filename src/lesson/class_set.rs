//! Different coins of like difficulty, one set for each student.

use frobenius_staircase::internal::{
    Basis, Solver, Vector, WorkMeter, frobenius_number, gcd_of, minimal_generators, narrowed,
};
use num_bigint::BigInt;
use num_traits::One;
use staircase_solution::{Refusal, Suited};
use std::collections::BTreeSet;

/// How many random sets are drawn to choose from.
const DRAWS: usize = 1500;
const MOST_COINS: usize = 6;
const LARGEST_COIN: u32 = 1000;

/// Up to `count` sets with as many coins as `model`, the most like it first. Each is coprime and rising, and has no
/// coin that its others make. The same model always gives the same sets, so a key can be printed later.
///
/// The work on a sheet follows the number of columns, which is a, and the size of the last gap. So likeness is the sum
/// of the relative differences in those two.
pub fn class_set(model: &Basis, count: usize, meter: &WorkMeter) -> Suited<Vec<Vector>> {
    let coins = model.entries();
    if !(2..=MOST_COINS).contains(&coins.len()) || coins.iter().any(|coin| *coin > LARGEST_COIN.into()) {
        return Err(Refusal::unsuited(format!(
            "A class set needs 2 to {MOST_COINS} coins, each at most {LARGEST_COIN}."
        )));
    }
    let mut random = fastrand::Rng::with_seed(0);
    let mut near = |coin: &BigInt| {
        let coin: u32 = narrowed(coin);
        let spread = 8 + coin / 4;
        BigInt::from(random.u32(coin.saturating_sub(spread).max(3)..=coin + spread))
    };
    let mut draws: BTreeSet<Vector> = BTreeSet::new();
    for _ in 0..DRAWS {
        let mut draw: Vector = coins.iter().map(&mut near).collect();
        draw.sort_unstable();
        draws.insert(draw);
    }

    let model = Solver::new(model.sorted());
    let model_g = frobenius_number(&model, meter)?;
    let in_thousandths =
        |x: &BigInt, y: &BigInt| (x - y).magnitude() * 1000u32 / (x.max(y) + 2u8).magnitude();
    let mut ranked = Vec::new();
    for draw in draws {
        let solver = Solver::new(Basis::new(draw.clone())?);
        if gcd_of(&draw, meter)?.is_one() && minimal_generators(&solver, meter)? == draw {
            let g = frobenius_number(&solver, meter)?;
            ranked.push((in_thousandths(&draw[0], model.basis.a()) + in_thousandths(&g, &model_g), draw));
        }
    }
    ranked.sort_unstable();
    Ok(ranked.into_iter().take(count).map(|(_, draw)| draw).collect())
}
