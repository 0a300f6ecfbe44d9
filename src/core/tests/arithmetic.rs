use super::{check, meter};
use crate::arithmetic::{
    Compact, MOST_FACTOR_SUM, Polynomial, Ring, combination, inverse_and_gcd, parse_digits,
};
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
fn polynomials_agree_with_their_values_and_stay_in_lowest_terms() {
    let integer = |small: std::ops::Range<i32>| {
        (small, prop_oneof![4 => Just(0), 1 => 0..70u32]).prop_map(|(x, shift)| BigInt::from(x) << shift)
    };
    let polynomial =
        || (vec(integer(-6..7), 0..4), integer(1..13)).prop_map(|(top, bottom)| Polynomial::new(top, bottom));
    check(2000, [polynomial(), polynomial(), polynomial()], |[x, y, z]: [Polynomial; 3]| {
        // Values at a large n, times a common denominator.
        let (n, unit) = (BigInt::ONE << 500, x.denominator() * y.denominator() * z.denominator());
        let value = |p: &Polynomial| p.numerator_at(&n) * &unit * &unit / p.denominator();
        assert_eq!(x.cmp(&y), value(&x).cmp(&value(&y)));
        let dot = Polynomial::dot(&[x.clone(), y.clone()], &[y.clone(), z.clone()]);
        let dot_value = (value(&x) + value(&z)) * value(&y) / &unit / &unit;
        for (result, expected) in
            [(&x + &y, value(&x) + value(&y)), (&x - &y, value(&x) - value(&y)), (dot, dot_value)]
        {
            assert_eq!(value(&result), expected);
            assert_eq!(
                result.numerators().iter().fold(result.denominator().clone(), |gcd, c| gcd.gcd(c)),
                BigInt::ONE
            );
            assert_ne!(result.numerators().last(), Some(&BigInt::ZERO));
        }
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
