//! The ways in lexicographic order, from a table of what each suffix of the coins makes. The listing never backtracks
//! without finding a way.

use crate::arithmetic::{Vector, narrowed};
use crate::meter::{Work, WorkMeter};
use crate::semigroup::instance::Instance;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

/// For each coin and amount, the least count of that coin which leaves an amount that the later coins make.
pub struct SuffixTable<'a> {
    instance: &'a Instance,
    /// A row for each coin, with `None` where it and the later coins do not make the amount.
    rows: Vec<Vec<Option<u32>>>,
}

/// The number of amounts in a row, if the table fits in memory.
///
/// Let c be the last coin. Any c coins have a subset whose sum is a multiple of c, and coins of c can replace it. So
/// the lexicographically first way has fewer than c other coins, and from c·(largest coin) on, a row has period c.
fn row_length(instance: &Instance, meter: &WorkMeter) -> Option<usize> {
    let (coins, target) = (instance.coins(), &instance.target);
    let (last, largest) = (coins.last()?.to_u32()?, coins.iter().max()?.to_u32()?);
    let length = (BigInt::from(last) * largest + last).min(target + 1u8).to_usize()?;
    (length <= meter.table_bytes() / size_of::<Option<u32>>() / coins.len()).then_some(length)
}

impl<'a> SuffixTable<'a> {
    /// The work of building the table, or `None` if it would not fit in memory.
    pub fn work(instance: &Instance, meter: &WorkMeter) -> Option<Work> {
        Some(4 * (row_length(instance, meter)? * instance.coins().len()) as Work)
    }

    pub fn new(instance: &'a Instance, meter: &WorkMeter) -> Result<Self> {
        let length = row_length(instance, meter).ok_or(Stop::Declined)?;
        meter.begin(
            "Finding which amounts the later coins make",
            Self::work(instance, meter).map(|work| work as f64),
        );
        let mut rows: Vec<Vec<Option<u32>>> = Vec::new();
        for coin in instance.coins().iter().rev().map(narrowed::<usize>) {
            meter.spend(4 * length as Work)?;
            let mut row: Vec<Option<u32>> = Vec::with_capacity(length);
            for amount in 0..length {
                let later_coins_make_it = rows.last().map_or(amount == 0, |later| later[amount].is_some());
                let one_more = || Some(row[amount.checked_sub(coin)?]? + 1);
                row.push(if later_coins_make_it { Some(0) } else { one_more() });
            }
            rows.push(row);
        }
        rows.reverse();
        Ok(Self { instance, rows })
    }

    fn coins(&self) -> &[BigInt] {
        self.instance.coins()
    }

    /// The entry for any amount, by periodicity. In the last row, only whether it is `Some` is meaningful.
    fn least_count(&self, place: usize, amount: &BigInt) -> Option<u32> {
        let row = &self.rows[place];
        if amount.is_negative() {
            return None;
        }
        match amount.to_usize().filter(|&amount| amount < row.len()) {
            Some(amount) => row[amount],
            None => {
                let period = narrowed::<usize>(&self.coins()[self.rows.len() - 1]);
                row[row.len() - period + narrowed::<usize>(&(amount % period))]
            }
        }
    }

    /// The first `most` ways.
    pub fn first_ways(&self, most: usize, meter: &WorkMeter) -> Result<Vec<Vector>> {
        meter.begin("Listing the ways", None);
        let coins = self.coins();
        let mut ways = Vec::new();
        let mut counts = vec![BigInt::ZERO; coins.len()];
        let mut open = self.least_count(0, &self.instance.target).map(|_| (0, self.instance.target.clone()));
        while let Some((place, rest)) = open.filter(|_| ways.len() < most) {
            meter.spend(coins.len() as Work * (100 + rest.bits() / 8))?;
            self.finish(&mut counts, place, rest);
            ways.push(counts.clone());
            open = self.advance(&mut counts);
        }
        Ok(ways)
    }

    /// Adds to `counts` the first way to make `rest` from the coins at `from` and after.
    fn finish(&self, counts: &mut [BigInt], from: usize, mut rest: BigInt) {
        let (coins, last) = (self.coins(), counts.len() - 1);
        for place in from..last {
            let count = self.least_count(place, &rest).expect("these coins make the rest");
            counts[place] += count;
            rest -= &coins[place] * count;
        }
        counts[last] = rest / &coins[last];
    }

    /// Moves towards the next way: clears counts from the end until one can be raised, and raises it by one.
    /// Gives its place, and the amount that is then still to make.
    fn advance(&self, counts: &mut [BigInt]) -> Option<(usize, BigInt)> {
        let coins = self.coins();
        let mut rest = BigInt::ZERO;
        for place in (0..coins.len() - 1).rev() {
            rest += std::mem::take(&mut counts[place + 1]) * &coins[place + 1];
            let after_one_more = &rest - &coins[place];
            if self.least_count(place, &after_one_more).is_some() {
                counts[place] += 1;
                return Some((place, after_one_more));
            }
        }
        None
    }
}
