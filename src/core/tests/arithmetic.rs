use super::{check, meter};
use crate::arithmetic::{Compact, MOST_FACTOR_SUM, combination, inverse_and_gcd, parse_digits};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use proptest::collection::vec;
use proptest::prelude::*;

fn positive(most_bytes: usize) -> impl Strategy<Value = BigInt> {
    // Runs of zeros and ones are what break carries and leading-word estimates.
    let bytes = prop_oneof![
        vec(any::<u8>(), 1..most_bytes),
        vec(prop_oneof![9 => Just(0), 9 => Just(255), 1 => any::<u8>()], 1..most_bytes)
    ];
    bytes.prop_map(|bytes| BigInt::from_bytes_le(Sign::Plus, &bytes) + 1)
}

#[test]
fn half_gcd_agrees_with_steins() {
    check(300, (positive(900), positive(900), positive(60)), |(x, y, common)| {
        let (value, modulus) = (x * &common, y * &common);
        let (inverse, gcd) = inverse_and_gcd(&value, &modulus, &meter()).unwrap();
        assert_eq!(gcd, value.gcd(&modulus));
        assert!((inverse * value - gcd).is_multiple_of(&modulus));
    });
}

#[test]
fn combinations_agree_with_products_and_sums() {
    let number = (positive(40), -1..=1).prop_map(|(x, sign): (BigInt, i32)| (x - 1) * sign);
    let share = prop_oneof![Just(1.0), Just(-1.0), -1.0..1.0f64];
    check(2000, (vec((share, number), 1..5), any::<bool>()), |(terms, fits_one_pass)| {
        let most = f64::from(MOST_FACTOR_SUM) / if fits_one_pass { terms.len() as f64 } else { 0.99 };
        let terms = || terms.iter().map(|(share, x)| ((share * most) as i32, x));
        assert_eq!(combination(terms(), &mut vec![7]), terms().map(|(factor, x)| x * factor).sum());
    });
}

#[test]
fn long_decimals_are_read_whole() {
    check(40, positive(4000), |x| assert_eq!(parse_digits(&x.to_radix_be(10).1, &meter()).unwrap(), x));
}

#[test]
fn compact_integers_agree_with_long_ones() {
    let near =
        |bits: u32| (-2..=2, -1..=1).prop_map(move |(offset, sign)| (BigInt::ONE << bits) * sign + offset);
    let integer = || prop_oneof![near(0), near(31), near(32), near(63), near(64), near(200)];
    check(3000, [integer(), integer(), integer()], |[x, y, z]: [BigInt; 3]| {
        let [mut cx, cy, cz] = [&x, &y, &z].map(|value| Compact::from(value.clone()));
        assert_eq!((cx.cmp(&cy), cx.bits(), cx.sign()), (x.cmp(&y), x.bits(), x.cmp(&BigInt::ZERO) as i64));
        assert!(y <= BigInt::ZERO || cx.quotient(&cy) == Compact::from(&x / &y));
        cx.subtract_multiple(&cy, &cz);
        cx.negate();
        assert!(cx == Compact::from(y * z - x));
    });
}

#[test]
fn a_product_that_would_end_long_after_the_time_limit_is_not_begun() {
    let (long, meter) = (
        BigInt::ONE << 200_000_000u32,
        crate::meter::WorkMeter::new(std::time::Duration::from_secs(1), None),
    );
    assert!(matches!(crate::arithmetic::product(&long, &long, &meter), Err(crate::stop::Stop::OutOfTime(_))));
}
