//! Whether an amount can be made and in what ways, its cell, and the number grid.

use super::{Cache, question};
use frobenius_staircase::internal::{
    self, Price, Result, WorkMeter, fewest_coins, gcd_of, represent, representation_count, representations,
};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use serde::Serialize;
use staircase_solution::{Grid, budgets, decimals};
use tsify::Tsify;

/// The most counts in a list of ways. A basis of many entries gets fewer ways for it.
const MOST_COUNTS: usize = 100_000;

#[derive(Serialize, Tsify)]
pub struct AmountPanel {
    amount: String,
    counts: Option<Vec<String>>,
    /// The sum of the counts, if they are proven to be the fewest.
    fewest: Option<String>,
    /// The entries' common factor, if the amount is no multiple of it.
    gcd: Option<String>,
    price: Option<Price>,
}

/// The nearest amounts that can be made, below and then above, each with a way to make it. There are none if they were
/// not quick to find and no one insisted.
#[derive(Serialize, Tsify)]
pub struct Nearest {
    amounts: Vec<(String, Vec<String>)>,
}

/// The number of ways, unless it was not quick to find and no one insisted.
#[derive(Serialize, Tsify)]
pub struct WayCount {
    count: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Ways {
    ways: Vec<Vec<String>>,
    /// Whether there are no others.
    whole: bool,
}

#[derive(Serialize, Tsify)]
pub struct CellPanel {
    cell: Vec<String>,
    weight: String,
    residue: String,
}

/// The number grid, unless it is too large to read.
#[derive(Serialize, Tsify)]
pub struct GridPanel {
    grid: Option<Grid>,
}

/// The result of a task, unless it is slow or past a limit, and the user has not insisted.
fn if_quick<T>(insists: bool, meter: &WorkMeter, task: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
    if insists {
        task().map(Some)
    } else {
        Ok(meter.within_budget_and_size_limits(budgets::WAYS, task)?.finished())
    }
}

/// A way to make an amount. It has the fewest coins if those are quick to find, or if the user `insists`.
#[question]
pub fn amount(cache: &mut Cache, meter: &WorkMeter, text: String, insists: bool) -> Result<AmountPanel> {
    let (amount, solver) = (cache.amount(&text, meter)?, cache.solver(meter)?);
    let mut way = represent(solver, &amount, meter)?;
    let mut fewest = None;
    if way.is_some()
        && let Some(counts) = if_quick(insists, meter, || fewest_coins(solver, &amount, meter))?.flatten()
    {
        fewest = Some(counts.iter().sum::<BigInt>().to_string());
        way = Some(counts);
    }
    let gcd = gcd_of(solver.basis.entries(), meter)?;
    let gcd = (!amount.is_multiple_of(&gcd)).then(|| gcd.to_string());
    let (counts, price) = (way.map(|way| decimals(&way)), Price::new(&text, &cache.problem.text, meter));
    Ok(AmountPanel { amount: amount.to_string(), counts, fewest, gcd, price })
}

#[question]
pub fn nearest(cache: &mut Cache, meter: &WorkMeter, text: String, insists: bool) -> Result<Nearest> {
    let (amount, solver) = (cache.amount(&text, meter)?, cache.solver(meter)?);
    let with_way = |amount: BigInt| {
        let counts = represent(solver, &amount, meter)?.expect("this amount can be made");
        Ok((amount.to_string(), decimals(&counts)))
    };
    let amounts = if_quick(insists, meter, || {
        let found = if amount.is_negative() {
            vec![BigInt::ZERO]
        } else {
            internal::nearest(solver, &amount, meter)?.into()
        };
        found.into_iter().map(with_way).collect()
    })?;
    Ok(Nearest { amounts: amounts.unwrap_or_default() })
}

#[question]
pub fn way_count(cache: &mut Cache, meter: &WorkMeter, text: String, insists: bool) -> Result<WayCount> {
    let (amount, solver) = (cache.amount(&text, meter)?, cache.solver(meter)?);
    let count = if_quick(insists, meter, || representation_count(solver, &amount, meter))?;
    Ok(WayCount { count: count.map(|count| count.to_string()) })
}

/// The first `most` ways to make an amount, or fewer if they are long.
#[question]
pub fn ways(cache: &mut Cache, meter: &WorkMeter, text: String, most: usize) -> Result<Ways> {
    let (amount, solver) = (cache.amount(&text, meter)?, cache.solver(meter)?);
    let most = most.min(MOST_COUNTS.div_ceil(solver.basis.entries().len()));
    let ways = representations(solver, &amount, Some(most + 1), meter)?;
    Ok(Ways { whole: ways.len() <= most, ways: ways.iter().take(most).map(|way| decimals(way)).collect() })
}

/// The cell of an amount's residue.
#[question]
pub fn cell(cache: &mut Cache, meter: &WorkMeter, text: String) -> Result<CellPanel> {
    let (amount, solver) = (cache.amount(&text, meter)?, cache.solver(meter)?);
    solver.basis.check_coprime(meter)?;
    let cell = solver.cell(&amount, meter)?;
    let (weight, residue) = (solver.basis.weight(&cell), solver.basis.residue(&cell));
    Ok(CellPanel { cell: decimals(&cell), weight: weight.to_string(), residue: residue.to_string() })
}

#[question]
pub fn grid(cache: &mut Cache, meter: &WorkMeter) -> Result<GridPanel> {
    Ok(GridPanel { grid: Grid::new(cache.solver(meter)?, meter)? })
}

/// The number grid of coins that share a factor.
#[question]
pub fn stripes(cache: &mut Cache, meter: &WorkMeter) -> Result<GridPanel> {
    Ok(GridPanel { grid: Grid::with_common_factor(cache.solver(meter)?, meter)? })
}
