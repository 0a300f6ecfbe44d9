//! Prices, and the offers that come with a refusal.

use super::{reads, refusal};
use crate::ErrorCode;
use crate::basis::{Price, parse_amount, unit_of};
use crate::tests::meter;

#[test]
fn words_beside_prices_are_dropped() {
    reads(
        &["3- and 5-cent stamps", "3-euro coins, 5-euro notes", "3p and 5p (£0.05)", "3.00 and 5.00 cents"],
        &[3, 5],
    );
}

#[test]
fn a_bare_amount_takes_the_unit_of_its_neighbours() {
    for (text, offer) in [
        ("1 and 2 euros, 10 and 50 cents", "100, 200, 10, 50"),
        ("50p, £1 or 2", "50, 100, 200"),
        ("10c, 25c, 1.00", "10, 25, 100"),
        ("1.00, 25c", "100, 25"),
        ("50p, £1.50 (150p), £2 (200p)", "50, 150, 200"),
        ("50p, £1 (20p)", "50, 1*100 (20)"),
        ("20c 50c 1€ 2€", "20, 50, 100, 200"),
        ("50c 1€", "50, 100"),
        ("£2 £1 50p", "200, 100, 50"),
        ("5c, 2^3 euros", "5, 2^3*100"),
    ] {
        assert_eq!(refusal(text, ErrorCode::Ambiguous, offer).readings()[0], offer);
    }
}

#[test]
fn decimal_prices_are_offered_in_cents() {
    for (text, offer) in
        [("$0.25, $0.10, $1", "25, 10, 100"), ("6,50 €, 9,20 €", "650, 920"), ("0.1..0.12", "10, 11, 12")]
    {
        assert_eq!(refusal(text, ErrorCode::Syntax, offer).readings(), [offer]);
    }
    for text in ["0.1255, 2", "2.5c, 10c", "7/2, 3"] {
        assert!(refusal(text, ErrorCode::Syntax, "not a whole number").readings().is_empty(), "{text}");
    }
    let offers = |coins, amount| {
        parse_amount(amount, unit_of(coins, &meter()), &meter()).unwrap_err().readings().to_vec()
    };
    assert_eq!(offers("10c, 25c", "1.00"), ["100", "1"]);
    assert_eq!(offers("10c, 25c", "1.35"), ["135"]);
    assert!(offers("$2, $5", "$1.35").is_empty());
}

#[test]
fn a_price_for_bare_coins_is_remarked_on() {
    let cents = |coins, amount| Price::new(amount, coins, &meter()).map(|price| price.cents);
    for amount in ["$1", "1 euro", "1.00"] {
        assert_eq!(cents("10, 25", amount).as_deref(), Some("100"));
    }
    for (coins, amount) in
        [("10, 25", "100"), ("10, 25", "100c"), ("$2, $5", "$7"), ("10, 25", "1.0e2"), ("10, 25", "1,000")]
    {
        assert_eq!(cents(coins, amount), None, "{amount}");
    }
}

#[test]
fn text_that_is_refused_for_its_words_offers_its_numbers() {
    for (text, offer) in [
        ("boxes of 6, 9 or 20", "6, 9, 20"),
        ("6-piece, 9-piece and 20-piece boxes", "6, 9, 20"),
        ("What can't you buy with 6, 9, and 20? Explain.", "6, 9, 20"),
        ("all sizes from 10 to 12, or else 20", "10, 11, 12, 20"),
        ("take 10^9 + 7 plus also 13", "10^9 + 7, 13"),
    ] {
        assert_eq!(refusal(text, ErrorCode::Syntax, "").readings(), [offer], "{text}");
    }
    for text in ["Range[10, 14]", "2x+1, 3x+2", "six, 9, 20", "a=6, b=9, c=20, g=43", "some coins", "6, 9]"] {
        assert!(refusal(text, ErrorCode::Syntax, "").readings().is_empty(), "{text}");
    }
}
