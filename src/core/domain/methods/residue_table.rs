//! The whole domain, one residue at a time, for small a and any n.
//!
//! The lightest weights come from Böcker and Lipták's round robin (the paper's reference 10). The
//! cells, elbows and corners are then read off the critical tree (§3).

use crate::arithmetic::{Vector, longest_bits, narrowed};
use crate::basis::Basis;
use crate::domain::Count;
use crate::domain::staircase::Totals;
use crate::limits::grouped;
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;

/// The number of residues between two reports to the meter.
const BATCH: usize = 4096;
const _: () = assert!(BATCH > 0);

/// From this many residues the table outgrows a processor's cache, and nearly every step of the round robin misses it.
const CACHED_RESIDUES: usize = 1 << 22;
/// The work that such a miss adds.
const MISS_WORK: Work = 12;

fn miss_work(a: usize) -> Work {
    if a < CACHED_RESIDUES { 0 } else { MISS_WORK }
}

/// The *height* ⌊W/a⌋ of a weight W, in the narrowest type that holds it. With the residue, it determines W.
trait Height: Clone + Ord + TryFrom<BigInt> + From<bool> + for<'a> std::ops::AddAssign<&'a Self> {}
impl<T: Clone + Ord + TryFrom<BigInt> + From<bool> + for<'a> std::ops::AddAssign<&'a T>> Height for T {}

/// The critical tree, as one entry for each residue.
pub struct ResidueTable {
    /// Each generator modulo a.
    steps: Vec<usize>,
    /// For each residue, the first axis on which its cell is not zero; m for the origin.
    first_axis: AxisList,
    /// The residue of the Frobenius corner.
    heaviest: usize,
}

/// Axis indices, in 16 bits each, plus a high byte when m ≥ 2¹⁶.
struct AxisList {
    low: Vec<u16>,
    high: Vec<u8>,
}

impl AxisList {
    /// A list of `count` entries, all equal to `largest`. No later entry may exceed that.
    fn new(largest: usize, count: usize) -> Self {
        let high = u8::try_from(largest >> 16).expect("the limit on entries is under 2²⁴");
        Self { low: vec![largest as u16; count], high: vec![high; if high > 0 { count } else { 0 }] }
    }

    fn len(&self) -> usize {
        self.low.len()
    }

    fn get(&self, index: usize) -> usize {
        usize::from(self.low[index]) | self.high.get(index).map_or(0, |&high| usize::from(high) << 16)
    }

    fn set(&mut self, index: usize, axis: usize) {
        self.low[index] = axis as u16;
        if let Some(high) = self.high.get_mut(index) {
            *high = (axis >> 16) as u8;
        }
    }
}

/// A cell as (axis, coordinate) pairs, by falling axis.
type Sparse = Vec<(usize, usize)>;

impl ResidueTable {
    /// The work of building the table, or `None` if it would not fit in memory.
    pub fn work(basis: &Basis, meter: &WorkMeter) -> Option<Work> {
        let (bytes, work) = match longest_bits(basis.b()) as usize {
            0..31 => (4, 6),
            31..63 => (8, 8),
            bits => (48 + bits / 8, 200 + bits / 8),
        };
        let axis_bytes = if basis.m() < 1 << 16 { 2 } else { 3 };
        let a = basis.a().to_usize().filter(|&a| a <= meter.table_bytes() / (bytes + axis_bytes))?;
        Some(a as Work * basis.m() as Work * (work as Work + miss_work(a)))
    }

    pub fn new(basis: &Basis, meter: &WorkMeter) -> Result<Self> {
        let Some(work) = Self::work(basis, meter) else {
            return Err(Stop::limit(format!(
                "A residue table for this a would pass the limit of {} MiB.",
                grouped(meter.table_bytes() >> 20)
            )));
        };
        meter.begin("Finding the least amount for each remainder", Some(work as f64));
        match longest_bits(basis.b()) {
            0..31 => Self::build::<u32>(basis, 2, meter),
            31..63 => Self::build::<u64>(basis, 3, meter),
            bits => Self::build::<BigInt>(basis, 60 + bits / 24, meter),
        }
    }

    /// The round robin, where each step counts as `work`.
    fn build<H: Height>(basis: &Basis, work: Work, meter: &WorkMeter) -> Result<Self> {
        let height_of = |x: &BigInt| H::try_from(x.clone()).ok().expect("the type holds every generator");
        let a: usize = narrowed(basis.a());
        let step_work = 3 * work + miss_work(a);
        let steps: Vec<usize> = basis.b().iter().map(|b| narrowed(&(b % a))).collect();
        let rises: Vec<H> = basis.b().iter().map(|b| height_of(&(b / a))).collect();

        // A cell has fewer than a coins, so the largest generator serves as an infinite height. If m = 0, a is 1.
        let mut heights = vec![height_of(basis.b().iter().max().unwrap_or(&BigInt::ZERO)); a];
        heights[0] = H::from(false);
        let mut first_axis = AxisList::new(basis.m(), a);
        // Ties go to the cell with the most coins on the earliest axis, so axes are added in reverse and win ties.
        for axis in (0..basis.m()).rev() {
            // If the later generators reach this one's residue with less weight, no cell uses it.
            if heights[steps[axis]] < rises[axis] {
                continue;
            }
            let (step, rise) = (steps[axis], &rises[axis]);
            let cycles = a.gcd(&step);
            for cycle in 0..cycles {
                // Adding the generator cannot improve the lightest residue of a cycle, so one lap from there is enough.
                let mut residue = match cycle {
                    0 => 0,
                    _ => {
                        (cycle..a).step_by(cycles).min_by_key(|&r| &heights[r]).expect("a cycle is not empty")
                    }
                };
                let mut height = heights[residue].clone();
                let lap = a / cycles - 1;
                for done in (0..lap).step_by(BATCH) {
                    let batch = BATCH.min(lap - done);
                    meter.spend(step_work * batch as Work)?;
                    for _ in 0..batch {
                        let wraps = residue + step >= a;
                        residue = residue + step - if wraps { a } else { 0 };
                        height += rise;
                        height += &H::from(wraps);
                        let known = &mut heights[residue];
                        if height <= *known {
                            known.clone_from(&height);
                            first_axis.set(residue, axis);
                        } else {
                            height.clone_from(known);
                        }
                    }
                }
            }
        }
        let heaviest = (0..a).max_by_key(|&r| &heights[r]).expect("a is positive");
        Ok(Self { steps, first_axis, heaviest })
    }

    fn forwards(&self, residue: usize, axis: usize) -> usize {
        let sum = residue + self.steps[axis];
        sum.checked_sub(self.first_axis.len()).unwrap_or(sum)
    }

    fn backwards(&self, residue: usize, axis: usize) -> usize {
        residue
            .checked_sub(self.steps[axis])
            .unwrap_or_else(|| residue + self.first_axis.len() - self.steps[axis])
    }

    /// The cell of a residue below a.
    pub fn cell(&self, residue: &BigInt, meter: &WorkMeter) -> Result<Vector> {
        let mut residue: usize = narrowed(residue);
        let mut cell = vec![0usize; self.steps.len()];
        while residue != 0 {
            meter.spend(4)?;
            let axis = self.first_axis.get(residue);
            cell[axis] += 1;
            residue = self.backwards(residue, axis);
        }
        Ok(cell.into_iter().map(BigInt::from).collect())
    }

    /// Whether one coin of an axis, alone, is a cell.
    pub fn has_unit(&self, axis: usize) -> bool {
        self.first_axis.get(self.steps[axis]) == axis
    }

    pub fn frobenius_corner(&self, meter: &WorkMeter) -> Result<Vector> {
        self.cell(&self.heaviest.into(), meter)
    }

    pub fn counts(&self) -> [Count; 1] {
        [("residues", self.first_axis.len())]
    }

    pub fn totals(&self, weights: &[BigInt], meter: &WorkMeter) -> Result<Totals> {
        meter.begin("Counting the gaps", None);
        let mut sums = vec![0u64; weights.len()];
        self.visit_cells(meter, |_, cell| {
            for &(axis, x) in cell {
                sums[axis] += x as u64;
            }
        })?;
        let weight: BigInt = weights.iter().zip(sums).map(|(weight, sum)| weight * sum).sum();
        Ok(Totals { cells: self.first_axis.len().into(), twice_weight: 2 * weight })
    }

    /// Visits the descendants of a cell in the critical tree, as (residue, point, whether it is in the domain). Each
    /// line of cells along an axis is followed to its first point outside the domain, which is visited too.
    fn walk(
        &self,
        residue: usize,
        cell: &mut Sparse,
        visit: &mut impl FnMut(usize, &Sparse, bool) -> Result<()>,
    ) -> Result<()> {
        for axis in 0..cell.last().map_or(self.steps.len(), |&(axis, _)| axis) {
            let mut residue = residue;
            for count in 1.. {
                residue = self.forwards(residue, axis);
                let inside = self.first_axis.get(residue) == axis;
                cell.push((axis, count));
                visit(residue, cell, inside)?;
                if inside {
                    self.walk(residue, cell, visit)?;
                }
                cell.pop();
                if !inside {
                    break;
                }
            }
        }
        Ok(())
    }

    /// The points of the walk that are `wanted`, in lexicographic order.
    fn list(
        &self,
        things: &str,
        meter: &WorkMeter,
        wanted: impl Fn(usize, &Sparse, bool) -> bool,
    ) -> Result<Vec<Vector>> {
        let (mut found, row_limit) = (Vec::new(), RowLimit::new(self.steps.len(), 0));
        self.walk(0, &mut Vec::new(), &mut |residue, cell, inside| {
            if wanted(residue, cell, inside) {
                found.push(cell.clone());
                row_limit.check(found.len(), things)?;
            }
            meter.spend(15)
        })?;
        let dense = |cell: Sparse| {
            let mut vector = vec![BigInt::ZERO; self.steps.len()];
            for (axis, count) in cell {
                vector[axis] = count.into();
            }
            vector
        };
        found.sort_by(|x, y| {
            let key = |&(axis, count): &(usize, usize)| (std::cmp::Reverse(axis), count);
            x.iter().rev().map(key).cmp(y.iter().rev().map(key))
        });
        Ok(found.into_iter().map(dense).collect())
    }

    /// Visits each cell but the origin, as its residue and (axis, coordinate) pairs.
    pub fn visit_cells(
        &self,
        meter: &WorkMeter,
        mut visit: impl FnMut(usize, &[(usize, usize)]),
    ) -> Result<()> {
        self.walk(0, &mut Vec::new(), &mut |residue, cell, inside| {
            if inside {
                visit(residue, cell);
            }
            meter.spend(15)
        })
    }

    pub fn elbows(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        meter.begin("Finding the steps of the staircase", None);
        self.list("elbows", meter, |residue, point, inside| {
            // An outside point is an elbow if removing any one coin gives a cell. For `axis` that is its parent. For
            // another axis, the result is a cell just when the first axis of its residue is `axis`.
            let (&(axis, _), others) = point.split_last().expect("the walk does not visit the origin");
            !inside
                && others
                    .iter()
                    .all(|&(other, _)| self.first_axis.get(self.backwards(residue, other)) == axis)
        })
    }

    pub fn corners(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        meter.begin("Listing the outer corners", None);
        if self.first_axis.len() == 1 {
            return Ok(vec![self.frobenius_corner(meter)?]);
        }
        let mut covered = vec![false; self.first_axis.len()];
        self.visit_cells(meter, |residue, cell| {
            for &(axis, _) in cell {
                covered[self.backwards(residue, axis)] = true;
            }
        })?;
        self.list("corners", meter, |residue, _, inside| inside && !covered[residue])
    }
}
