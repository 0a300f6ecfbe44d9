//! The small members of a linear family, from one table that they share. Here a is a coin from which no offset is negative.
//!
//! Let f(s) = h·c(s), which for coins a + dᵢ is the fewest offsets that add up to s. Then c(s) weighs (a·f(s) + s)/q. So of
//! the points with s ≡ r (mod a) the lightest weighs (a·ℓ + r)/q, where the *level* ℓ is the least f(r + k·a) + k for k ≥ 0.

use super::{Offset, Offsets, least_offset};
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
    offsets: Offsets,
    /// The coin of the long axis.
    long: Offset,
    /// f, as far as it has been needed.
    f: Vec<u32>,
    /// Whether a member has needed more than [`MOST_SUMS`]. Its neighbours would too, so the table is not tried again.
    is_too_short: bool,
}

impl OffsetTable {
    /// `None` unless the family is linear. Three coins need no table, as Euclid's algorithm is faster.
    pub fn new(coins: &[Polynomial]) -> Option<Self> {
        if coins.len() <= 3 {
            return None;
        }
        let mut offsets = Offsets::new(&coins[least_offset(coins)?], coins)?;
        // A coin with no offset is a multiple of a, in any member for which the table is used.
        offsets.coins.retain(|coin| coin.d != 0);
        Some(Self {
            long: *offsets.coins.get(offsets.long_axis())?,
            offsets,
            f: vec![0],
            is_too_short: false,
        })
    }

    /// g or N of the coprime member n. `None` if a shares a factor with q, or it would take too long a table.
    pub fn value(&mut self, quantity: Quantity, n: &BigInt, meter: &WorkMeter) -> Result<Option<BigInt>> {
        let a = self.offsets.a_at(n).and_then(|a| a.to_usize());
        let Some(a) = a.filter(|&a| a <= MOST_SUMS / 4 && !self.is_too_short) else { return Ok(None) };
        let (mut highest_level, mut its_residue, mut level_sum) = (None, 0, 0);
        let mut levels = Vec::new();
        for start in (0..a).step_by(BLOCK).rev() {
            let block = start..a.min(start + BLOCK);
            let Some(highest) = self.find_levels(&mut levels, block, a, highest_level.unwrap_or(0), meter)?
            else {
                self.is_too_short = true;
                return Ok(None);
            };
            if quantity == Quantity::GapCount {
                level_sum += levels.iter().map(|&level| u64::from(level)).sum::<u64>();
            } else if highest_level < Some(highest) {
                // The blocks are in falling order, so only a higher level changes g.
                highest_level = Some(highest);
                its_residue =
                    start + levels.iter().rposition(|&level| level == highest).expect("it is a level");
            }
        }
        let (a, q) = (BigInt::from(a), self.offsets.q);
        Ok(Some(match highest_level {
            Some(level) => (&a * level + its_residue) / q - a,
            // Selmer's N = W/a − (a − 1)/2, where the total weight W is (a·Σℓ + a(a − 1)/2)/q.
            None => (2 * level_sum - (a - 1) * (q - 1)) / (2 * q),
        }))
    }

    /// Puts the levels of some residues in `levels`, and returns the highest, or `None` if the table is too short. If none is
    /// above `ignored`, they may be upper bounds only.
    fn find_levels(
        &mut self,
        levels: &mut Vec<u32>,
        residues: Range<usize>,
        a: usize,
        ignored: u32,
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
            if highest <= ignored || i64::from(highest) <= least_later {
                return Ok(Some(highest));
            }
        }
        Ok(None)
    }

    fn extend_to(&mut self, length: usize, meter: &WorkMeter) -> Result<()> {
        for sum in self.f.len()..length {
            meter.spend(2 * self.offsets.coins.len() as Work)?;
            let through = |coin: &Offset| Some(self.f[sum.checked_sub(coin.d as usize)?] + coin.h as u32);
            self.f.push(self.offsets.coins.iter().filter_map(through).fold(NEVER, u32::min));
        }
        Ok(())
    }
}
