//! Random bases of the kinds that trouble lattice methods.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use proptest::collection::vec;
use proptest::prelude::*;

// One basis of each kind that the planners tell apart.
pub const SMALL_A: &str = "100, 239, 543, 609";
pub const MIDDLING_A: &str = "1000003, 1523017, 2311009, 3119011, 4001003";
pub const LONG: &str = "10^30 + 57, 3^64, 11^30, 7^37";
pub const CLOSE_TOGETHER: &str = "10^30..10^30 + 200";

pub type Entries = Vec<BigInt>;

pub fn coprime(strategy: impl Strategy<Value = Entries> + 'static) -> BoxedStrategy<Entries> {
    let divided = |entries: Entries| {
        let gcd = entries.iter().fold(BigInt::ZERO, |gcd, x| gcd.gcd(x));
        entries.iter().map(|x| x / &gcd).collect()
    };
    strategy.prop_map(divided).boxed()
}

/// Numbers either side of the ends of i32, of f64's integers, of u64 and of f64's range.
pub fn near_a_boundary() -> impl Strategy<Value = BigInt> {
    let boundaries = vec![BigInt::ONE << 31, BigInt::ONE << 53, BigInt::ONE << 64, BigInt::from(10).pow(308)];
    (proptest::sample::select(boundaries), -300..300).prop_map(|(boundary, offset)| boundary + offset)
}

/// a, then numbers p·a + q for small p and q: progressions, knapsacks and the like.
pub fn patterned(a: impl Strategy<Value = BigInt> + 'static, most: usize) -> BoxedStrategy<Entries> {
    let entries = |(a, terms): (BigInt, Vec<(i32, i32)>)| {
        let others = terms.into_iter().map(|(p, q)| (&a * p + q).max(BigInt::ONE));
        [a.clone()].into_iter().chain(others).collect()
    };
    let multiple = prop_oneof![Just(1), 1..6];
    coprime((a, vec((multiple, -12..30), 1..most)).prop_map(entries))
}

/// Small enough for the oracle, and thick with ties, repeats, redundant entries and ones.
pub fn small(most: usize) -> BoxedStrategy<Entries> {
    let uniform = |largest: i64| coprime(vec((1..largest).prop_map(BigInt::from), 2..=most));
    prop_oneof![uniform(16), uniform(200), uniform(3000), patterned((20..1500).prop_map(BigInt::from), most)]
        .boxed()
}

/// A small a, so that the oracle can follow, among entries of very different lengths.
pub fn skewed(most: usize) -> BoxedStrategy<Entries> {
    let entry = prop_oneof![3 => near_a_boundary(), 1 => (1..2000).prop_map(BigInt::from)];
    coprime((2..400, vec(entry, 1..most)).prop_map(|(a, rest)| [vec![BigInt::from(a)], rest].concat()))
}

/// Coins that a class might type, in any order, and all small enough for a table of sums.
pub fn by_hand(count: std::ops::RangeInclusive<usize>) -> BoxedStrategy<Entries> {
    let others = vec((2..60).prop_map(BigInt::from), count.start() - 1..*count.end());
    coprime((2..20, others).prop_map(|(a, others)| [vec![BigInt::from(a)], others].concat()))
}

/// The basis whose relations these rows span, of which there is one fewer than each has entries: their minors.
fn from_relations(rows: &[Entries]) -> Entries {
    fn determinant(rows: &[Entries], columns: &[usize]) -> BigInt {
        let Some((first, rest)) = rows.split_first() else { return BigInt::ONE };
        let term = |i: usize| {
            let minor = determinant(rest, &[&columns[..i], &columns[i + 1..]].concat());
            &first[columns[i]] * if i.is_multiple_of(2) { minor } else { -minor }
        };
        (0..columns.len()).map(term).sum()
    }
    let others = |left_out: usize| (0..=rows.len()).filter(|&i| i != left_out).collect::<Vec<_>>();
    (0..=rows.len()).map(|i| determinant(rows, &others(i)).magnitude().clone().into()).collect()
}

/// A number of up to so many digits, with each length about as likely as another.
pub fn of_any_length(most_digits: usize) -> impl Strategy<Value = BigInt> {
    vec(0..10u8, 1..=most_digits).prop_map(|digits| BigInt::from_radix_be(Sign::Plus, &digits, 10).unwrap())
}

/// A lattice with one or several very short relations, whose others have up to `digits` digits.
pub fn with_short_relations(count: std::ops::RangeInclusive<usize>, digits: usize) -> BoxedStrategy<Entries> {
    let rows = count.prop_flat_map(|n| (Just(n), 1..n - 1)).prop_flat_map(move |(n, short_count)| {
        let long = (of_any_length(digits), any::<bool>())
            .prop_map(|(x, is_negative)| if is_negative { -x } else { x });
        (vec(vec((-4..=4).prop_map(BigInt::from), n), short_count), vec(vec(long, n), n - 1 - short_count))
    });
    let entries = rows.prop_map(|(short, long)| from_relations(&[short, long].concat()));
    coprime(entries.prop_filter("no entry is zero", |entries| !entries.contains(&BigInt::ZERO)))
}

/// Sums of a few powers of one number. Their relations are short on some axes and long on others.
pub fn of_many_scales() -> impl Strategy<Value = Entries> {
    let entry = || (3..=4u32, vec((0..4u32, 1..4), 1..3));
    let entries = (1000..100_000, vec(entry(), 4)).prop_map(|(w, entries)| {
        let power = |exponent: u32| BigInt::from(w).pow(exponent);
        let lower = |terms: &[(u32, i32)]| {
            terms.iter().map(|&(exponent, times)| power(exponent) * times).sum::<BigInt>()
        };
        entries.iter().map(|(degree, terms)| power(*degree) + lower(terms)).collect()
    });
    coprime(entries)
}
