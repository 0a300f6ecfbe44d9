//! The cases of a family in several letters, or with powers or Fibonacci numbers: where each holds, and its proof.

use super::working::{Need, Working};
use super::{Cache, question};
use frobenius_staircase::internal::{
    Case, CaseCondition, Lemma, Region, Result, Ring, Variables, WorkMeter, Writer, gcd_of, parse_amount,
};
use num_bigint::BigInt;
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CaseStatement {
    r#where: Vec<String>,
    frobenius_number: String,
    gap_count: String,
}

#[derive(Serialize, Tsify)]
pub struct CaseList {
    cases: Vec<CaseStatement>,
    /// A sentence on what they leave out.
    coverage: String,
}

/// Where a member stands.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Standing {
    /// Its coins are not positive integers, or share a factor.
    NoAnswer,
    Uncovered,
    /// The index of the first case that covers it.
    Case(usize),
}

#[question]
pub fn cases(cache: &mut Cache, meter: &WorkMeter) -> Result<CaseList> {
    let found = cache.cases(meter)?;
    let cases = found.statements.iter().map(|statement| CaseStatement {
        r#where: statement.conditions.clone(),
        frobenius_number: statement.frobenius_number.clone(),
        gap_count: statement.gap_count.clone(),
    });
    Ok(CaseList { cases: cases.collect(), coverage: found.coverage.clone() })
}

/// The standing of each of some members, which are given by the values of their letters.
#[question]
pub fn standings(cache: &mut Cache, meter: &WorkMeter, members: Vec<Vec<String>>) -> Result<Vec<Standing>> {
    let (family, found) = (cache.family(meter)?, cache.cases(meter)?);
    let mut standings = Vec::new();
    for texts in members {
        let values = texts
            .iter()
            .map(|text| parse_amount(text, None, meter))
            .collect::<std::result::Result<Vec<_>, _>>()?;
        standings.push(match family.member(&values, meter) {
            Ok(basis) if gcd_of(basis.entries(), meter)? == BigInt::ONE => {
                // The theorems are for positive letters.
                let point = values.iter().all(|n| *n > BigInt::ZERO).then(|| found.variables.at(&values));
                let index =
                    point.and_then(|point| found.proven.iter().position(|case| case.holds_at(&point)));
                index.map_or(Standing::Uncovered, Standing::Case)
            }
            _ => Standing::NoAnswer,
        });
    }
    Ok(standings)
}

/// For the case with this index, or else for each case, the working of its certificates.
#[question]
pub fn case_proofs(cache: &mut Cache, meter: &WorkMeter, index: Option<usize>) -> Result<Vec<Vec<Working>>> {
    let found = cache.cases(meter)?;
    let wanted = found.proven.iter().enumerate().filter(|(i, _)| index.is_none_or(|index| index == *i));
    let proof =
        |case: &Case| case.lemmas.iter().map(|lemma| working(lemma, case, &found.variables, meter)).collect();
    wanted.map(|(_, case)| proof(case)).collect()
}

fn working(lemma: &Lemma, case: &Case, variables: &Variables, meter: &WorkMeter) -> Result<Working> {
    let [plain, shifted] = [false, true].map(|is_shifted| Writer { variables, is_shifted });
    let known = case.known();
    let region = Region::new(variables, &case.subfamily().coins, &known, meter)?;
    let Lemma { subfamily, certificate, derivation, heaviest, needs } = lemma;
    let mut working =
        Working::new(&subfamily.coins, certificate, derivation, *heaviest, &|p| plain.shortest(p));

    let is_used = |variable: &usize| needs.iter().any(|need| need.polynomial().degree_in(*variable) > 0);
    let least = region.least_values();
    for variable in (0..least.len()).filter(is_used) {
        working.shifts.push(format!(
            "{} == {} + {}",
            plain.variable(variable),
            least[variable],
            shifted.variable(variable)
        ));
    }
    for need in needs {
        let CaseCondition::AtLeastZero(p) = need else {
            working.needs.push(Need {
                text: plain.condition(need),
                identity: None,
                always_holds: region.implies(need)?,
            });
            continue;
        };
        let identity = region.identity_for(p)?.map(|identity| {
            let product = |[s, h]: &[_; 2]| format!("({})*({})", shifted.expanded(s), plain.shortest(h));
            let mut terms = Vec::from_iter(identity.multiples.iter().map(product));
            terms.extend(
                (terms.is_empty() || !identity.rest.is_zero()).then(|| shifted.expanded(&identity.rest)),
            );
            terms.join(" + ").replace("(1)*", "")
        });
        working.needs.push(Need { text: plain.expanded(p), always_holds: identity.is_some(), identity });
    }
    Ok(working)
}
