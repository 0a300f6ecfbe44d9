//! How an amount is paid, or why it cannot be.

use super::words::{kinds, list, small, written_sum};
use frobenius_staircase::internal::{Solver, WorkMeter};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::Serialize;
use staircase_solution::{Refusal, Suited};
use tsify::Tsify;

#[derive(Serialize, Tsify)]
pub struct Payment {
    pub amount: u32,
    /// How many of each coin. None for a gap.
    pub counts: Option<Vec<u32>>,
    /// "44 = 20 + 6 + 6 + 6 + 6.", or the reason that there is no such sum.
    pub explanation: String,
}

/// Pays with the cell of the amount's column, and the rest in coins of a. That is the way which the
/// lesson goes on to explain.
pub fn pay(solver: &Solver, amount: u32, meter: &WorkMeter) -> Suited<Payment> {
    let (basis, target) = (&solver.basis, BigInt::from(amount));
    let cell = solver.cell(&target, meter)?;
    if basis.weight(&cell) > target {
        return Ok(Payment { amount, counts: None, explanation: why_not(solver, amount) });
    }
    let counts = small(&basis.representation(&target, cell, meter)?)
        .ok_or_else(|| Refusal::unsuited("That takes too many coins to count."))?;
    let explanation = match counts.iter().sum() {
        0 => "0 needs no coins at all.".into(),
        1 => format!("{amount} is a coin by itself."),
        _ => format!("{amount} = {}.", written_sum(&counts, basis.entries())),
    };
    Ok(Payment { amount, counts: Some(counts), explanation })
}

/// Whatever is paid in coins of a, what is left is in the same column, and no sum of the other coins.
fn why_not(solver: &Solver, amount: u32) -> String {
    let basis = &solver.basis;
    if basis.entries().iter().all(|coin| *coin > amount.into()) {
        return format!("{amount} cannot be made: it is less than any coin.");
    }
    let others = kinds(basis.b());
    let a = basis.a().to_u32().unwrap_or(u32::MAX);
    if amount < a {
        return format!("{amount} cannot be made. It is less than {a}, and {others} cannot pay it.");
    }
    let left: Vec<String> = (0..=amount / a).map(|count| (amount - count * a).to_string()).collect();
    format!(
        "{amount} cannot be made. Pay part of it in {a}s, and you still owe {}. None of those can be paid in {others}.",
        list(&left, "or")
    )
}
