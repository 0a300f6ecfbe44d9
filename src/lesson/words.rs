//! Sums and lists as a class would write them.

use frobenius_staircase::internal::elided;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// A sum of more coins than this is not written out one by one.
const MOST_WRITTEN_OUT: u32 = 9;
/// A longer list than this loses its middle.
const LONGEST_LIST: usize = 8;

/// "2 × 9 + 1 × 20", without the coins that are not used.
pub fn products(counts: &[u32], coins: &[BigInt]) -> String {
    let used = counts.iter().zip(coins).filter(|(count, _)| **count > 0);
    let terms: Vec<String> = used.map(|(count, coin)| format!("{count} × {}", elided(coin))).collect();
    if terms.is_empty() { "0".into() } else { terms.join(" + ") }
}

/// "20 + 6 + 6", largest first, if the coins are few.
pub fn written_sum(counts: &[u32], coins: &[BigInt]) -> String {
    if !(1..=MOST_WRITTEN_OUT).contains(&counts.iter().sum()) {
        return products(counts, coins);
    }
    let mut terms: Vec<&BigInt> = Vec::new();
    for (&count, coin) in counts.iter().zip(coins) {
        terms.extend(std::iter::repeat_n(coin, count as usize));
    }
    terms.sort_unstable();
    terms.into_iter().rev().map(elided).collect::<Vec<_>>().join(" + ")
}

/// "22, 16, 10 or 4", where `last_word` is "or".
pub fn list(items: &[String], last_word: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [first, second, .., last] if items.len() > LONGEST_LIST => {
            format!("{first}, {second}, … {last_word} {last}")
        }
        [earlier @ .., last] => format!("{} {last_word} {last}", earlier.join(", ")),
    }
}

/// "9s and 20s".
pub fn kinds(coins: &[BigInt]) -> String {
    list(&coins.iter().map(|coin| format!("{}s", elided(coin))).collect::<Vec<_>>(), "and")
}

/// "1 cell" or "5 cells".
pub fn plural(count: u32, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// The same numbers, if they are all small.
pub fn small(numbers: &[BigInt]) -> Option<Vec<u32>> {
    numbers.iter().map(ToPrimitive::to_u32).collect()
}
