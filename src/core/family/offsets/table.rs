//! The small members of a linear family, from one table that they share. Here a is a coin from which no offset is negative.
//!
//! Let f(s) = h·c(s), which for coins a + dᵢ is the fewest offsets that add up to s. Then c(s) weighs (a·f(s) + s)/q. So of
//! the points with s ≡ r (mod a) the lightest weighs (a·ℓ + r)/q, where the *level* ℓ is the least f(r + k·a) + k for k ≥ 0.

use super::{LinearForm, Offset};
use crate::arithmetic::Polynomial;
use crate::family::members::Quantity;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::ops::Range;

/// The most entries that the table may have. A pass over more would take as long as the solver does.
const MOST_SUMS: usize = 1 << 20;
/// How many consecutive residues are solved together. They need about the same k, and their loops vectorise.
const BLOCK: usize = 512;
/// f(s) where no offsets add up to s.
const NEVER: u32 = 1 << 30;

pub struct OffsetTable {
    form: LinearForm,
    /// The coin of the long axis.
    long: Offset,
    /// f, as far as it has been needed.
    f: Vec<u32>,
    /// Whether a member has needed more than [`MOST_SUMS`]. Its neighbours would too, so the table is not tried again.
    is_too_short: bool,
}

impl OffsetTable {
    /// `None` unless the family is linear and suits the table. Three coins need none, as Euclid's algorithm is faster.
    pub fn new(coins: &[Polynomial]) -> Option<Self> {
        if coins.len() <= 3 {
            return None;
        }
        let a = &coins[LinearForm::new(&coins[0], coins)?.least_ratio()];
        let mut form = LinearForm::new(a, coins).filter(LinearForm::suits_tables)?;
        // A coin with no offset is a multiple of a.
        form.coins.retain(|coin| coin.d != 0);
        Some(Self { long: *form.coins.get(form.greatest_ratio())?, form, f: vec![0], is_too_short: false })
    }

    /// g or N of the coprime member n. `None` if it would take too long a table.
    pub fn value(&mut self, quantity: Quantity, n: &BigInt, meter: &WorkMeter) -> Result<Option<BigInt>> {
        let Some(a) = self.form.a_at(n).to_usize().filter(|&a| a <= MOST_SUMS / 4 && !self.is_too_short)
        else {
            return Ok(None);
        };
        let value = match quantity {
            Quantity::FrobeniusNumber => self.frobenius_number(a, meter)?,
            Quantity::GapCount => self.gap_count(a, meter)?,
        };
        self.is_too_short = value.is_none();
        Ok(value)
    }

    /// The heaviest cell has the highest level, and then the last residue. So the blocks are taken in falling order, and
    /// only a higher level counts.
    fn frobenius_number(&mut self, a: usize, meter: &WorkMeter) -> Result<Option<BigInt>> {
        let (mut levels, mut best_level, mut best_residue) = (Vec::new(), 0, 0);
        for block in blocks(a).rev() {
            let Some(highest) = self.find_levels(&mut levels, &block, a, best_level, meter)? else {
                return Ok(None);
            };
            if highest > best_level {
                best_level = highest;
                best_residue =
                    block.start + levels.iter().rposition(|&level| level == highest).expect("it is a level");
            }
        }
        Ok(Some((BigInt::from(a) * best_level + best_residue) / self.form.q - a))
    }

    /// Selmer's N = W/a − (a − 1)/2, where the total weight W is (a·Σℓ + a(a − 1)/2)/q.
    fn gap_count(&mut self, a: usize, meter: &WorkMeter) -> Result<Option<BigInt>> {
        let (mut levels, mut level_sum, q) = (Vec::new(), 0, self.form.q);
        for block in blocks(a) {
            if self.find_levels(&mut levels, &block, a, 0, meter)?.is_none() {
                return Ok(None);
            }
            level_sum += levels.iter().map(|&level| i64::from(level)).sum::<i64>();
        }
        Ok(Some(((2 * level_sum - (a as i64 - 1) * (q - 1)) / (2 * q)).into()))
    }

    /// Puts the levels of some residues in `levels`, and returns the highest, or `None` if the table is too short. It stops
    /// early once no level exceeds `best_so_far`, and `levels` then holds upper bounds.
    fn find_levels(
        &mut self,
        levels: &mut Vec<u32>,
        residues: &Range<usize>,
        a: usize,
        best_so_far: u32,
        meter: &WorkMeter,
    ) -> Result<Option<u32>> {
        levels.clear();
        levels.resize(residues.len(), NEVER);
        for k in 0..MOST_SUMS / a {
            let sums = residues.start + k * a..residues.end + k * a;
            self.extend_to(sums.end, meter)?;
            meter.spend(20 + sums.len() as Work / 4)?;
            let mut highest = 0;
            for (level, f) in levels.iter_mut().zip(&self.f[sums.clone()]) {
                *level = (*level).min(f + k as u32);
                highest = highest.max(*level);
            }
            // f(s) ≥ s·h/d for the coin of the long axis, so no later k gives a level below this.
            let least_later = (sums.start + a) as i64 * self.long.h / self.long.d + k as i64 + 1;
            if highest <= best_so_far || i64::from(highest) <= least_later {
                return Ok(Some(highest));
            }
        }
        Ok(None)
    }

    fn extend_to(&mut self, length: usize, meter: &WorkMeter) -> Result<()> {
        for sum in self.f.len()..length {
            meter.spend(2 * self.form.coins.len() as Work)?;
            let through = |coin: &Offset| Some(self.f[sum.checked_sub(coin.d as usize)?] + coin.h as u32);
            self.f.push(self.form.coins.iter().filter_map(through).fold(NEVER, u32::min));
        }
        Ok(())
    }
}

fn blocks(a: usize) -> impl DoubleEndedIterator<Item = Range<usize>> {
    (0..a).step_by(BLOCK).map(move |start| start..a.min(start + BLOCK))
}
