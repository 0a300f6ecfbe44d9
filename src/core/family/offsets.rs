//! The small members of a family a, a + d₁, …, a + dₘ with constant dᵢ, from one table that they share.
//!
//! Let f(s) be the fewest offsets that add up to s. The lightest point whose offsets have the sum s weighs a·f(s) + s, and
//! its residue is that of s. So a member's Apéry set takes only a few passes over the table, which does not depend on a.

use crate::arithmetic::Polynomial;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// The most entries that the table may have. A pass over more would take as long as the solver does.
const MOST_SUMS: usize = 1 << 20;
/// f(s) where no offsets add up to s.
const NEVER: u32 = 1 << 30;

pub struct OffsetTable {
    /// The least coin.
    a: Polynomial,
    /// The dᵢ, which are positive and rising.
    offsets: Vec<usize>,
    /// f, as far as it has been needed.
    fewest: Vec<u32>,
    /// Whether a member has needed more than [`MOST_SUMS`]. Its neighbours would too, so the table is not tried again.
    is_too_short: bool,
}

impl OffsetTable {
    /// `None` unless the coins differ by short constants. Three coins need no table, as Euclid's algorithm is faster.
    pub fn new(coins: &[Polynomial]) -> Option<Self> {
        let a = coins.iter().min()?.clone();
        let offset = |coin: &Polynomial| (coin - &a).as_integer()?.to_usize().filter(|&d| d < MOST_SUMS);
        let mut offsets: Vec<usize> =
            coins.iter().filter(|coin| **coin != a).map(offset).collect::<Option<_>>()?;
        offsets.sort_unstable();
        (offsets.len() > 2).then(|| Self { a, offsets, fewest: vec![0], is_too_short: false })
    }

    /// g and N of the coprime member n. `None` if they would take too long a table.
    pub fn values(&mut self, n: &BigInt, meter: &WorkMeter) -> Result<Option<[BigInt; 2]>> {
        let Some(a) =
            self.a.at(n).and_then(|a| a.to_usize()).filter(|&a| a <= MOST_SUMS / 4 && !self.is_too_short)
        else {
            return Ok(None);
        };
        let widest = self.offsets[self.offsets.len() - 1];
        // For each residue r, the least (weight − r)/a so far. Pass k tries s = r + k·a, which gives f(s) + k.
        let mut levels = vec![NEVER; a];
        for pass in 0.. {
            let (start, end) = (pass * a, (pass + 1) * a);
            if end > MOST_SUMS {
                self.is_too_short = true;
                return Ok(None);
            }
            self.extend_to(end, meter)?;
            meter.spend(50 + a as Work / 2)?;
            let mut highest = 0;
            for (level, fewest) in levels.iter_mut().zip(&self.fewest[start..end]) {
                *level = (*level).min(fewest + pass as u32);
                highest = highest.max(*level);
            }
            // f(s) ≥ s/Δ for the widest offset Δ, so no later pass gives less than this.
            if highest as usize <= end.div_ceil(widest) + pass + 1 {
                break;
            }
        }
        let highest = levels.iter().copied().fold(0, u32::max);
        let residue = levels.iter().rposition(|&level| level == highest).expect("a is positive");
        let gap_count: u64 = levels.iter().map(|&level| u64::from(level)).sum();
        Ok(Some([BigInt::from(a) * highest + residue - a, gap_count.into()]))
    }

    fn extend_to(&mut self, length: usize, meter: &WorkMeter) -> Result<()> {
        for sum in self.fewest.len()..length {
            meter.spend(2 * self.offsets.len() as Work)?;
            let earlier = self.offsets.iter().take_while(|&&d| d <= sum).map(|d| self.fewest[sum - d] + 1);
            self.fewest.push(earlier.fold(NEVER, u32::min));
        }
        Ok(())
    }
}
