//! The factors of a polynomial that are linear with small coefficients. Papers' formulas seldom have others.

use crate::arithmetic::{Multivariate, Ring, VARIABLES};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

const LARGEST_COEFFICIENT: i64 = 3;
const LARGEST_CONSTANT: i64 = 6;

/// Factors whose product is p. The last has its denominator, and all of it that was not split.
pub fn factors(p: &Multivariate) -> Vec<Multivariate> {
    // A factor's value divides the polynomial's, which rules out nearly every candidate at once.
    let point: [i64; VARIABLES] = std::array::from_fn(|i| 1_000_003 + 7_919 * (i as i64 + 2).pow(3));
    let value = p.numerator_at(&point.map(BigInt::from));
    let (mut found, mut rest) = (Vec::new(), p.clone());
    for form in linear_forms(&Vec::from_iter(p.variables())) {
        for constant in -LARGEST_CONSTANT..=LARGEST_CONSTANT {
            let own_value =
                form.iter().map(|&(variable, times)| times * point[variable]).sum::<i64>() + constant;
            let is_primitive = form.iter().fold(constant, |gcd, (_, times)| gcd.gcd(times)) == 1;
            if !is_primitive || own_value == 0 || !(&value % own_value).is_zero() {
                continue;
            }
            let factor = form.iter().fold(Multivariate::integer(constant), |sum, &(variable, times)| {
                sum.plus(&Multivariate::variable(variable).times(&Multivariate::integer(times)))
            });
            while let Some(quotient) = rest.over(&factor) {
                found.push(factor.clone());
                rest = quotient;
            }
        }
    }
    found.push(rest);
    found
}

/// The sums of multiples of one variable or two, whose first coefficient is positive.
fn linear_forms(variables: &[usize]) -> Vec<Vec<(usize, i64)>> {
    let mut forms = Vec::new();
    for (place, &first) in variables.iter().enumerate() {
        for times in 1..=LARGEST_COEFFICIENT {
            forms.push(vec![(first, times)]);
            for &second in &variables[place + 1..] {
                let others = (-LARGEST_COEFFICIENT..=LARGEST_COEFFICIENT).filter(|&x| x != 0);
                forms.extend(others.map(|other| vec![(first, times), (second, other)]));
            }
        }
    }
    forms
}

/// p without those of its factors that are positive wherever every variable is at least 1. So it has the sign of p there.
pub fn without_positive_factors(p: &Multivariate) -> Multivariate {
    let is_positive = |factor: &Multivariate| {
        let shifted =
            factor.substituted(&|variable| Multivariate::variable(variable).plus(&Ring::integer(1)));
        !shifted.has_negative_term() && shifted.constant_term().is_positive()
    };
    factors(p)
        .iter()
        .filter(|factor| !is_positive(factor))
        .fold(Ring::integer(1), |product, x| x.times(&product))
}
