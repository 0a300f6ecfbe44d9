//! g and the number of gaps from a bit set of the amounts that can be made, for very many coins and a small g/a.
//!
//! An amount x can be made if x − c can, for some coin c. So each word of 64 amounts is the OR of the set shifted by
//! each coin. The scan stops after a run of amounts that can be made which is as long as the least coin.
//!
//! A few hundred coins usually fill a word, and the rest are then skipped. A word counts as full once it has every
//! amount that the coins' sizes and residues allow: k coins add up to between k·a and k·bₘ, and to k·a modulo the gcd d
//! of the differences bᵢ − a. With odd coins, for example, that leaves every other amount out.

use crate::basis::Basis;
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop};
use num_integer::Integer;
use num_traits::ToPrimitive;

/// The amounts in one word.
const WORD: u64 = u64::BITS as u64;
/// The work of one word, apart from its coins.
const WORD_WORK: Work = 60;
/// The work of one coin for one word.
const COIN_WORK: Work = 3;

pub struct Gaps {
    pub last: u64,
    pub count: u64,
}

/// The most words that the set may have. It grows by doubling, so with its outgrown buffers it takes 16 bytes a word.
fn most_words(meter: &WorkMeter) -> usize {
    1 << (meter.table_bytes() / 16).max(1).ilog2()
}

/// The least work that [`gaps`] can take on a basis in rising order, or `None` if it does not apply or would not fit.
pub fn least_work(sorted: &Basis, meter: &WorkMeter) -> Option<Work> {
    let a = sorted.a().to_u64().filter(|&a| a >= WORD)?;
    let spread = (sorted.b().last()? - a).to_u64().unwrap_or(u64::MAX);
    // There is a gap between the sums of k coins and those of k + 1 for as long as k·spread < a − 1.
    let words = a.checked_mul((a - 1).div_ceil(spread) + 1)? / WORD;
    (words <= most_words(meter) as u64).then_some(words * WORD_WORK)
}

struct Coins {
    /// The coins that fit a `u64`, in rising order.
    rising: Vec<u64>,
    /// The same coins in bit-reversed order of index, so that every prefix is spread evenly over their range.
    scattered: Vec<u64>,
    /// The gcd of their differences.
    d: u64,
}

impl Coins {
    fn new(sorted: &Basis) -> Self {
        let rising: Vec<u64> = sorted.entries().iter().map_while(ToPrimitive::to_u64).collect();
        let places = (rising.len() as u32).next_power_of_two().max(2);
        let reversed = |i: u32| (i.reverse_bits() >> (u32::BITS - places.ilog2())) as usize;
        let scattered = (0..places).filter_map(|i| rising.get(reversed(i)).copied()).collect();
        let d = rising.iter().fold(0, |d: u64, coin| d.gcd(&(coin - rising[0]))).max(1);
        Self { rising, scattered, d }
    }

    /// A bit mask of the 64 amounts from `start`, which includes all that are sums of two or more coins.
    fn allowed(&self, start: u64) -> u64 {
        let (a, largest) = (self.rising[0], self.rising[self.rising.len() - 1]);
        let (fewest, most) = (start.div_ceil(largest).max(2), (start + WORD - 1) / a);
        if (most + 1).saturating_sub(fewest) >= self.d.min(WORD) {
            return u64::MAX;
        }
        let mut allowed = 0;
        for k in fewest..=most {
            let mut bit = (i128::from(k * a) - i128::from(start)).rem_euclid(self.d.into()) as u64;
            while bit < WORD {
                allowed |= 1 << bit;
                bit = bit.saturating_add(self.d);
            }
        }
        allowed
    }
}

/// The basis must be in rising order, and one that [`least_work`] accepts. It declines if the set outgrows a table.
pub fn gaps(sorted: &Basis, meter: &WorkMeter) -> Result<Gaps> {
    sorted.check_coprime(meter)?;
    meter.begin("Marking the amounts that can be made", None);
    let coins = Coins::new(sorted);
    let (a, mut singles) = (coins.rising[0], coins.rising.iter().peekable());
    // Bit i is the amount i. Of the first word only 0 can be made, since a ≥ 64.
    let mut words = vec![1u64];
    let mut gaps = Gaps { last: WORD - 1, count: WORD - 1 };
    let mut start = WORD;
    while start <= gaps.last + a {
        if words.len() >= most_words(meter) {
            return Err(Stop::Declined);
        }
        let mut word = 0;
        while let Some(coin) = singles.next_if(|&&coin| coin < start + WORD) {
            word |= 1 << (coin - start);
        }
        // In a sum of two or more coins the others total at least a ≥ 64, so a coin above `start` can be skipped.
        let (allowed, mut tried) = (coins.allowed(start), 0);
        for &coin in &coins.scattered {
            if allowed & !word == 0 {
                break;
            }
            tried += 1;
            word |= start.checked_sub(coin).map_or(0, |from| bits_from(&words, from));
        }
        meter.spend(WORD_WORK + COIN_WORK * tried)?;
        if word != u64::MAX {
            gaps.last = start + WORD - 1 - u64::from(word.leading_ones());
            gaps.count += u64::from(word.count_zeros());
        }
        words.push(word);
        start += WORD;
    }
    Ok(gaps)
}

/// The 64 bits that start at an amount.
fn bits_from(words: &[u64], amount: u64) -> u64 {
    let (index, shift) = ((amount / WORD) as usize, amount % WORD);
    if shift == 0 { words[index] } else { words[index] >> shift | words[index + 1] << (WORD - shift) }
}
