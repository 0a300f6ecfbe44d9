//! What the page says of two bases side by side.

use super::{Cache, question};
use frobenius_staircase::internal::{Result, WorkMeter};
use serde::Serialize;
use staircase_solution::comparison::{changes, ways_to_make};
use staircase_solution::{Solution, decimals};
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Comparison {
    /// The earlier basis, and its Frobenius number.
    coins: Vec<String>,
    g: String,
    /// How many residues have got lighter, and how many heavier, if they were compared one by one.
    changed: Option<[usize; 2]>,
    makes_same_amounts: bool,
    /// If so, a coin that only one basis has, and a count of each coin of the other that makes it.
    example: Option<Example>,
}

#[derive(Serialize, Tsify)]
struct Example {
    coin: String,
    counts: Vec<String>,
    coins: Vec<String>,
}

#[question]
pub fn comparison(cache: &mut Cache, meter: &WorkMeter, text: String) -> Result<Comparison> {
    let earlier = cache.compared(&text, meter)?;
    let (before, after) = (&*earlier, &*cache.solution(meter)?);
    let changed = changes(before, after, meter)?.map(|changes| {
        let lighter = changes.iter().filter(|change| change.is_lighter).count();
        [lighter, changes.len() - lighter]
    });
    let examples = coins_of_one_made_by_other(before, after, meter)?;
    Ok(Comparison {
        coins: decimals(before.basis().entries()),
        g: before.frobenius_number().to_string(),
        changed,
        makes_same_amounts: examples.is_some(),
        example: examples.into_iter().flatten().next(),
    })
}

/// Each coin that only one basis has, as the other makes it. `None` unless both make the same amounts.
fn coins_of_one_made_by_other(
    before: &Solution,
    after: &Solution,
    meter: &WorkMeter,
) -> Result<Option<Vec<Example>>> {
    if before.frobenius_number() != after.frobenius_number() {
        return Ok(None);
    }
    let mut examples = Vec::new();
    for (owner, maker) in [(after, before), (before, after)] {
        let Some(ways) = ways_to_make(owner, maker, meter)? else { return Ok(None) };
        for (coin, counts) in ways {
            let coins = decimals(maker.basis().entries());
            examples.push(Example { coin: coin.to_string(), counts: decimals(&counts), coins });
        }
    }
    Ok(Some(examples))
}
