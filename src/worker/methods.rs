//! The workings of the algorithm: its stages, the axial elbows and the Gröbner basis.

use super::detail::exchange;
use super::{Cache, milliseconds_since, question};
use frobenius_staircase::internal::{CentreLine, Result, WorkMeter};
use num_bigint::BigInt;
use num_traits::{One, Zero};
use serde::Serialize;
use staircase_solution::decimals;
use staircase_solution::workings::Workings;
use tsify::Tsify;
use web_time::Instant;

const MOST_BINOMIALS: usize = 60;

#[derive(Serialize, Tsify)]
pub struct AxialPanel {
    k: Vec<String>,
    milliseconds: f64,
}

/// The first elements of the reduced Gröbner basis: each elbow, and its relation.
#[derive(Serialize, Tsify)]
pub struct Binomials(Vec<(Vec<String>, Option<Vec<String>>)>);

#[question]
pub fn workings(cache: &mut Cache, meter: &WorkMeter) -> Result<Workings> {
    Workings::new(cache.solution(meter)?, meter)
}

/// The bounding vector, by bisection or by integer programming.
#[question]
pub fn axial(cache: &mut Cache, meter: &WorkMeter, bisect: bool) -> Result<AxialPanel> {
    let (relations, started) = (cache.solver(meter)?.relations(meter)?, Instant::now());
    let k = if bisect {
        let beyond = CentreLine::new(relations, meter)?.bounding_vector(meter)?;
        relations.bisected_bounding_vector(&beyond, meter)?
    } else {
        relations.bounding_vector(meter)?
    };
    Ok(AxialPanel { k: decimals(&k), milliseconds: milliseconds_since(started) })
}

#[question]
pub fn binomials(cache: &mut Cache, meter: &WorkMeter) -> Result<Binomials> {
    let solution = &*cache.solution(meter)?;
    let elbows = solution.lone_elbows().iter().take(MOST_BINOMIALS);
    let binomials = elbows.map(|elbow| Ok((decimals(elbow), exchange(solution, elbow, meter)?)));
    binomials.collect::<Result<_>>().map(Binomials)
}

/// The whole reduced Gröbner basis as text, with one binomial to a line. x1 is the variable of a.
#[question]
pub fn groebner_basis(cache: &mut Cache, meter: &WorkMeter) -> Result<String> {
    let solution = &*cache.solution(meter)?;
    let mut text = String::new();
    for elbow in &solution.solver.staircase(meter)?.elbows {
        let other_way = solution.exchange(elbow, meter)?;
        text += &format!("{} - {}\n", monomial(elbow, 2), monomial(&other_way, 1));
    }
    Ok(text)
}

/// A monomial such as `x2^3*x4`, whose first exponent is that of the variable `first_index`.
fn monomial(exponents: &[BigInt], first_index: usize) -> String {
    let power = |(exponent, index): (&BigInt, usize)| {
        if exponent.is_one() { format!("x{index}") } else { format!("x{index}^{exponent}") }
    };
    let powers = exponents.iter().zip(first_index..).filter(|(exponent, _)| !exponent.is_zero()).map(power);
    powers.collect::<Vec<_>>().join("*")
}
