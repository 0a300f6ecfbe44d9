//! The chart of which amounts can be made: equal ranges from 0 to a little past g, and the share of each that can be.

use frobenius_staircase::internal::{Approx, Result, Solver, WorkMeter, product_work};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};
use serde::Serialize;
use std::rc::Rc;
use tsify::Tsify;

const MOST_BARS: u32 = 64;
/// With more residues than this, the shares are those in an even sample of this many.
const MOST_RESIDUES: u32 = 512;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Chart {
    pub shares: Vec<f64>,
    /// How many amounts each bar stands for.
    pub bar_width: String,
    /// The middle of g's place, in bars from the left.
    pub last_gap_at: f64,
    pub is_sampled: bool,
}

/// The amounts of one residue modulo a.
struct Column {
    residue: BigInt,
    /// How many of them are gaps. Those come first, and all the rest can be made.
    gap_count: BigInt,
}

fn ratio(x: &BigInt, y: &BigInt) -> f64 {
    (Approx::from(x) / Approx::from(y)).to_f64()
}

/// Of the columns' amounts below `end`: how many can be made, and how many there are.
fn counts_below(end: &BigInt, a: &BigInt, columns: &[Column]) -> [BigInt; 2] {
    let (whole_rows, rest) = end.div_rem(a);
    let (mut made, mut all) = (BigInt::ZERO, BigInt::ZERO);
    for Column { residue, gap_count } in columns {
        let count = &whole_rows + u8::from(*residue < rest);
        made += (&count - gap_count).max(BigInt::ZERO);
        all += count;
    }
    [made, all]
}

impl Chart {
    /// None if there are no gaps.
    pub fn new(solver: &Rc<Solver>, g: &BigInt, meter: &WorkMeter) -> Result<Option<Self>> {
        if g.is_negative() {
            return Ok(None);
        }
        // With the least coin as a, the chart spans at least one whole row, so every bar meets the sample.
        let is_least_first = solver.basis.b().iter().all(|b| b >= solver.basis.a());
        let solver = if is_least_first { solver.clone() } else { solver.derived(solver.basis.sorted()) };
        let a = solver.basis.a();
        let column_count = a.to_u32().unwrap_or(u32::MAX).min(MOST_RESIDUES);
        let is_sampled = *a > column_count.into();
        meter.spend(u64::from(column_count + MOST_BARS) * product_work(a.bits(), g.bits()))?;

        let mut columns = Vec::new();
        for i in 0..column_count {
            // Evenly spaced residues could all share a factor with a and the other coins, so each is offset within its stratum.
            let residue = a * i / column_count + i % (a / column_count);
            let gap_count = solver.basis.weight(&solver.cell(&residue, meter)?) / a;
            columns.push(Column { residue, gap_count });
        }

        let span: BigInt = g + g / 8 + 3;
        let width = span.div_ceil(&MOST_BARS.into());
        let (mut shares, mut end) = (Vec::new(), BigInt::ZERO);
        let [mut made_before, mut all_before] = [BigInt::ZERO, BigInt::ZERO];
        while end < span {
            end += &width;
            let [made, all] = counts_below(&end, a, &columns);
            shares.push(ratio(&(&made - made_before), &(&all - all_before)));
            (made_before, all_before) = (made, all);
        }
        let last_gap_at = ratio(&(2 * g + 1), &(2 * &width));
        Ok(Some(Self { shares, bar_width: width.to_string(), last_gap_at, is_sampled }))
    }
}
