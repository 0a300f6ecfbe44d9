//! A family's letters, and the plot and the table of its members.

use super::{Cache, question};
use frobenius_staircase::internal::{
    Approx, Family, Quantity, Reading, Result, Solver, Stop, WorkMeter, grouped, parse_amount, parse_list,
    table_row,
};
use num_bigint::BigInt;
use serde::Serialize;
use staircase_solution::{budgets, decimals};
use tsify::Tsify;

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Letter {
    /// There are none if the text is not a family.
    letters: Vec<char>,
    /// Whether the coins are polynomials in one letter, and so have a formula for each residue class.
    has_classes: bool,
    /// For a basis that leaves out a letter, the families that keep it.
    families: Vec<String>,
    /// A family's coins as they were read.
    spelling: Option<String>,
}

/// g for some members in a row.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Plot {
    /// From 0 for the least g to 1 for the greatest. A member with no g has none, and slow ones are left off the end.
    heights: Vec<Option<f64>>,
    is_logarithmic: bool,
    /// The least g and the greatest, unless no member has one.
    range: Vec<String>,
}

/// g of one member, unless it has none, for whatever reason of its own.
fn plotted_value(family: &Family, n: &BigInt, meter: &WorkMeter) -> Result<Option<BigInt>> {
    meter.spend(0)?;
    match family.member(std::slice::from_ref(n), meter) {
        Ok(basis) => Quantity::FrobeniusNumber.of(&Solver::new(basis), meter),
        Err(_) => Ok(None),
    }
}

impl Plot {
    fn new(values: &[Option<BigInt>], is_logarithmic: bool) -> Self {
        let known = || values.iter().flatten();
        let Some((least, greatest)) = known().min().zip(known().max()) else {
            return Self { heights: Vec::new(), is_logarithmic, range: Vec::new() };
        };
        // g is at least −1.
        let log = |g: &BigInt| Approx::from(&(g + 2)).log2();
        let height = |g: &BigInt| match (least == greatest, is_logarithmic) {
            (true, _) => 0.5,
            (_, true) => (log(g) - log(least)) / (log(greatest) - log(least)).max(f64::MIN_POSITIVE),
            (_, false) => (Approx::from(&(g - least)) / Approx::from(&(greatest - least))).to_f64(),
        };
        let heights = values.iter().map(|g| g.as_ref().map(height)).collect();
        Self { heights, is_logarithmic, range: vec![least.to_string(), greatest.to_string()] }
    }
}

#[question]
pub fn letter(cache: &mut Cache, meter: &WorkMeter) -> Result<Letter> {
    match cache.reading(meter) {
        Ok(Reading::Family(family)) => Ok(Letter {
            letters: family.letters.clone(),
            has_classes: family.polynomials(meter).is_ok(),
            spelling: Some(family.tree.spelling()),
            ..Letter::default()
        }),
        Ok(Reading::Basis(_, families)) => Ok(Letter { families: families.clone(), ..Letter::default() }),
        // The page keeps the slider through an unfinished family, and through no other fault.
        Err(_) => Ok(Family::new(&cache.problem.text, meter).map(|_| Letter::default())?),
    }
}

#[question]
pub fn values_of_letters(cache: &mut Cache, meter: &WorkMeter) -> Result<Vec<String>> {
    Ok(decimals(&cache.values_of_letters(cache.family(meter)?, meter)?))
}

/// The text is a list of offsets, or with `from_least` of coins. It gives the offsets above 0, in rising order.
#[question]
pub fn offsets(cache: &mut Cache, meter: &WorkMeter, from_least: bool) -> Result<Vec<String>> {
    let mut numbers = parse_list(&cache.problem.text, meter)?;
    numbers.sort_unstable();
    numbers.dedup();
    let origin = numbers.first().filter(|_| from_least).cloned().unwrap_or_default();
    Ok(decimals(&numbers.iter().filter(|x| **x != origin).map(|x| x - &origin).collect::<Vec<_>>()))
}

/// The members first, first + step, and so on.
#[question]
pub fn plot(cache: &mut Cache, meter: &WorkMeter, first: String, step: u32, count: u32) -> Result<Plot> {
    let (family, first) = (cache.family(meter)?, parse_amount(&first, None, meter)?);
    let mut values = Vec::new();
    meter.within_budget_and_size_limits(budgets::MEMBERS_SHOWN, || {
        for i in 0..count {
            meter.report("Solving the members", Some(f64::from(i) / f64::from(count)));
            values.push(plotted_value(family, &(&first + BigInt::from(step) * i), meter)?);
        }
        Ok(())
    })?;
    Ok(Plot::new(&values, family.polynomials(meter).is_err()))
}

/// The most rows of a table.
const MOST_ROWS: u32 = 10_000;

/// A value of the first letter, with g and N unless that member has none.
#[tsify::declare]
pub type TableRow = (String, Option<[String; 2]>);

/// The members whose first letter goes from `from` to `to`. Any other letters have the values that the problem gives them.
#[question]
pub fn table(cache: &mut Cache, meter: &WorkMeter, from: String, to: String) -> Result<Vec<TableRow>> {
    let family = cache.family(meter)?;
    let mut values = cache.values_of_letters(family, meter)?;
    let (from, to) = (parse_amount(&from, None, meter)?, parse_amount(&to, None, meter)?);
    let count = u32::try_from(to - &from + 1).ok().filter(|count| (1..=MOST_ROWS).contains(count));
    let complaint = || format!("A table goes upwards, and has at most {} rows.", grouped(MOST_ROWS as usize));
    let (count, mut rows) = (count.ok_or_else(|| Stop::limit(complaint()))?, Vec::new());
    for i in 0..count {
        meter.report("Solving the members", Some(f64::from(i) / f64::from(count)));
        values[0] = &from + i;
        let found = table_row(family, &values, meter)?;
        rows.push((values[0].to_string(), found.map(|pair| pair.map(|x| x.to_string()))));
    }
    Ok(rows)
}
