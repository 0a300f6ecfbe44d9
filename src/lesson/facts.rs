//! What the steps of the lesson and the worksheet say about some coins.

use super::readable_grid;
use super::two_coins::TwoCoins;
use frobenius_staircase::internal::{Basis, Solver, WorkMeter, narrowed};
use num_traits::ToPrimitive;
use serde::Serialize;
use staircase_solution::fourth_coin::{Move, moves};
use staircase_solution::{Construction, Grid, Refusal, Solution, Suited};
use tsify::Tsify;

/// Pairs for a class that has tried few of its own. Each wrong guess at their formula fails on one of them.
const EXAMPLES: [[u32; 2]; 3] = [[3, 4], [3, 5], [4, 7]];
/// A class cannot weigh more corners than this.
const MOST_CORNERS: usize = 40;
/// Nor a corner that is heavier than this.
const HEAVIEST_CORNER: u32 = 999_999_999;

/// Something that a step needs, or else the reason that these coins do not have it.
#[tsify::declare]
type Needed<T> = Result<T, String>;

fn needed<T>(result: Suited<T>) -> Suited<Needed<T>> {
    match result {
        Err(Refusal::Unsuited(reason)) => Ok(Err(reason)),
        result => result.map(Ok),
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Facts {
    pub hunt: Needed<Hunt>,
    pub construction: Needed<Construction>,
    /// Heaviest first.
    pub corners: Needed<Vec<Corner>>,
    pub moves: Needed<Vec<Move>>,
    pub two_coins: Needed<TwoCoins>,
    /// Some pairs of coins, each with its last gap.
    pub examples: Vec<[u32; 3]>,
}

/// The number grid, with the amounts in it that the questions use.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Hunt {
    pub grid: Grid,
    /// For each column, the cell that makes its first amount.
    pub cells: Vec<Vec<u32>>,
    pub last_gap: u32,
    pub gap_count: u32,
    /// A gap or two, and then one amount that can be made.
    pub samples: Vec<u32>,
    /// The least amount that can be made and has a gap above it in its column.
    pub below_a_gap: u32,
    /// A small coin that the others do not make, and which would therefore change the domain.
    pub new_coin: Option<u32>,
    /// The least gap n for which g − n is a gap too. There is none just when the coins are symmetric.
    pub unmatched_gap: Option<u32>,
}

#[derive(Serialize, Tsify)]
pub struct Corner {
    pub cell: Vec<u32>,
    pub weight: u32,
}

impl Facts {
    pub fn new(solution: &Solution, meter: &WorkMeter) -> Suited<Self> {
        let mut examples = Vec::new();
        for [a, b] in EXAMPLES {
            let solver = Solver::new(Basis::new(vec![a.into(), b.into()])?);
            examples.push([a, b, narrowed(&solver.domain(meter)?.frobenius_number)]);
        }
        Ok(Self {
            hunt: needed(hunt(solution, meter))?,
            construction: needed(Construction::new(solution))?,
            corners: needed(corners(solution))?,
            moves: needed(moves(solution, meter))?,
            two_coins: needed(TwoCoins::new(solution, meter))?,
            examples,
        })
    }
}

fn hunt(solution: &Solution, meter: &WorkMeter) -> Suited<Hunt> {
    let grid = readable_grid(solution, meter)?;
    let no_gaps =
        || Refusal::unsuited("With a coin of 1 every amount can be made, so there is no gap to find.");
    let last_gap = solution.frobenius_number().to_u32().ok_or_else(no_gaps)?;
    let below_a_gap =
        grid.firsts.iter().copied().filter(|&first| first > grid.a()).min().ok_or_else(no_gaps)?;

    // Gaps from the upper half take some work to tell from an amount that can be made.
    let mut samples: Vec<u32> =
        [last_gap / 2, last_gap * 7 / 10].into_iter().filter_map(|from| grid.gap_after(from)).collect();
    samples.dedup();
    samples.push(last_gap + 1);

    let mut cells = Vec::new();
    for column in 0..grid.a() {
        cells.push(solution.solver.cell(&column.into(), meter)?.iter().map(narrowed).collect());
    }

    let largest_coin = solution.basis().entries().iter().max().and_then(ToPrimitive::to_u32);
    let new_coin = largest_coin.and_then(|coin| grid.gap_after(coin)).or((last_gap > 1).then_some(last_gap));
    let gap_count = grid.firsts.iter().map(|first| first / grid.a()).sum();
    let unmatched_gap = (0..=last_gap).find(|&n| !grid.can_make(n) && !grid.can_make(last_gap - n));
    Ok(Hunt { grid, cells, last_gap, gap_count, samples, below_a_gap, new_coin, unmatched_gap })
}

fn corners(solution: &Solution) -> Suited<Vec<Corner>> {
    let rows =
        solution.corners.rows().filter(|rows| rows.len() <= MOST_CORNERS && solution.corner_runs.is_empty());
    let rows =
        rows.ok_or_else(|| Refusal::unsuited("These coins have too many corners to weigh by hand."))?;
    let mut corners = Vec::new();
    for row in rows {
        let weight = solution.basis().weight(row).to_u32().filter(|&weight| weight <= HEAVIEST_CORNER);
        let Some(weight) = weight else {
            return Err(Refusal::unsuited("The corners of these coins are too heavy to weigh by hand."));
        };
        corners.push(Corner { cell: row.iter().map(narrowed).collect(), weight });
    }
    corners.sort_by_cached_key(|corner| std::cmp::Reverse(corner.weight));
    Ok(corners)
}
