//! The domain built by hand: take a table of sums lightest first, and keep each cell whose
//! remainder is new. It is the definition of the domain, slowed down for a class to follow.

use super::Solution;
use crate::{Refusal, Suited};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use serde::Serialize;
use tsify::Tsify;

/// The most cells along one side of a table that can still be read on a screen.
const LONGEST_SIDE: u32 = 40;
/// The most cells in the whole of such a table.
const MOST_CELLS: u32 = 1200;
/// The largest sum that still fits in one of its cells.
const LARGEST_SUM: u32 = 99_999;
/// How far the table may run past an axial elbow, so that its frame does not give the shape away.
const MARGIN: u32 = 3;

/// A point small enough to work with by hand: how many there are of each coin but the first.
pub type Cell = Vec<u32>;

/// One cell of the table, and what becomes of it.
#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Sum {
    pub cell: Vec<u32>,
    pub weight: u32,
    pub remainder: u32,
    /// The place in the order of the cell that took this remainder first. None if this cell stays.
    pub beaten_by: Option<usize>,
    /// It is crossed out, though with any one coin fewer it would stay.
    pub is_elbow: bool,
}

#[derive(Serialize, Tsify)]
pub struct Construction {
    /// The number of cells along each axis of the table.
    pub sides: Vec<u32>,
    /// The whole table, lightest first. Of two equal sums, that with more of the earlier coin is first.
    pub sums: Vec<Sum>,
    /// How many sums get a turn of their own. The last of them is the last to stay.
    pub turns: usize,
    /// The place of each cell in that order, with the cells in lexicographic order.
    #[serde(skip)]
    places: Vec<usize>,
}

impl Sum {
    pub fn stays(&self) -> bool {
        self.beaten_by.is_none()
    }
}

impl Construction {
    /// Fails, with a reason for the class, if the table would be too large to read.
    pub fn new(solution: &Solution) -> Suited<Self> {
        let sides = table_sides(solution)?;
        let a = solution.basis().a().to_u32().ok_or_else(too_many_cells)?;
        let mut sums = Vec::new();
        for cell in cells_of_table(&sides) {
            let weight = solution.basis().weight(&point_of(&cell)).to_u32().filter(|&x| x <= LARGEST_SUM);
            let weight = weight.ok_or_else(|| {
                Refusal::unsuited("The sums of these coins are too long to print in a table.")
            })?;
            sums.push(Sum { cell, weight, remainder: weight % a, beaten_by: None, is_elbow: false });
        }
        sums.sort_unstable_by(|x, y| x.weight.cmp(&y.weight).then(y.cell.cmp(&x.cell)));
        let mut places: Vec<usize> = (0..sums.len()).collect();
        places.sort_unstable_by_key(|&place| &sums[place].cell);

        let mut construction = Self { sides, sums, turns: 0, places };
        construction.take_turns(a);
        Ok(construction)
    }

    fn take_turns(&mut self, a: u32) {
        let mut holders: Vec<Option<usize>> = vec![None; a as usize];
        for place in 0..self.sums.len() {
            let holder = &mut holders[self.sums[place].remainder as usize];
            self.sums[place].beaten_by = *holder;
            if holder.is_none() {
                *holder = Some(place);
                self.turns = place + 1;
            } else {
                // Cells with a coin fewer are lighter, so their turns are over.
                self.sums[place].is_elbow =
                    self.before(place).iter().all(|&before| self.sums[before].stays());
            }
        }
    }

    /// A cell's place in the order, if it is in the table.
    pub fn place_of(&self, cell: &[u32]) -> Option<usize> {
        let found = self.places.binary_search_by(|&place| self.sums[place].cell[..].cmp(cell));
        found.ok().map(|index| self.places[index])
    }

    /// The places of the cells that have one coin fewer than the cell at `place`.
    pub fn before(&self, place: usize) -> Vec<usize> {
        let mut places = Vec::new();
        for axis in 0..self.sides.len() {
            let mut cell = self.sums[place].cell.clone();
            if cell[axis] > 0 {
                cell[axis] -= 1;
                places.extend(self.place_of(&cell));
            }
        }
        places
    }

    /// Whether, after `taken` moves, the rest of the table has been crossed out too. That is one last move.
    pub fn is_finished(&self, taken: usize) -> bool {
        taken > self.turns
    }

    /// The cells that stay, lightest first. They are the domain.
    pub fn staying(&self) -> impl Iterator<Item = &Sum> {
        self.sums.iter().filter(|sum| sum.stays())
    }
}

pub fn point_of(cell: &[u32]) -> Vec<BigInt> {
    cell.iter().map(|&count| count.into()).collect()
}

fn too_many_cells() -> Refusal {
    Refusal::unsuited("The table of sums of these coins would have too many cells to read.")
}

/// Each side holds its axial elbow, and then goes on for a few of the sums that are lighter than the last to stay.
fn table_sides(solution: &Solution) -> Suited<Vec<u32>> {
    let basis = solution.basis();
    if !(1..=3).contains(&basis.m()) {
        return Err(Refusal::unsuited("A table of sums can be drawn only for two, three or four coins."));
    }
    if *basis.a() > MOST_CELLS.into() {
        return Err(too_many_cells());
    }
    let mut sides = Vec::new();
    for (k, b) in solution.bounding_vector.iter().zip(basis.b()) {
        let k = k.to_u32().filter(|&k| k < LONGEST_SIDE).ok_or_else(too_many_cells)?;
        let lighter = (&solution.greatest_weight / b).to_u32().unwrap_or(u32::MAX);
        sides.push(1 + lighter.clamp(k, k + MARGIN));
    }
    if sides.iter().product::<u32>() > MOST_CELLS { Err(too_many_cells()) } else { Ok(sides) }
}

fn cells_of_table(sides: &[u32]) -> Vec<Cell> {
    let mut cells = vec![Cell::new()];
    for &side in sides {
        let mut longer = Vec::new();
        for cell in &cells {
            longer.extend((0..side).map(|count| [&cell[..], &[count]].concat()));
        }
        cells = longer;
    }
    cells
}
