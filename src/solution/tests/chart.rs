//! The chart of the amounts that can be made, against a count of them one by one.

use super::{bases, big, check, meter, oracle, solution};
use crate::Chart;
use num_bigint::BigInt;

/// The chart of some coins, and the true share for each of its bars.
fn with_truth(entries: &[BigInt]) -> Option<(Chart, Vec<f64>)> {
    let solution = solution(entries);
    let chart = Chart::new(&solution.solver, &solution.frobenius_number(), &meter()).unwrap()?;
    let coins: Vec<i64> = entries.iter().map(|coin| coin.try_into().unwrap()).collect();
    let width: usize = chart.bar_width.parse().unwrap();
    let made = oracle::made_up_to(&coins, width * chart.shares.len() - 1);
    let last_gap = made.iter().rposition(|is_made| !is_made).unwrap();
    assert!((chart.last_gap_at * width as f64 - 0.5 - last_gap as f64).abs() < 1e-3);
    let share = |bar: &[bool]| bar.iter().filter(|is_made| **is_made).count() as f64 / width as f64;
    Some((chart, made.chunks(width).map(share).collect()))
}

fn greatest_error(chart: &Chart, truth: &[f64]) -> f64 {
    chart.shares.iter().zip(truth).map(|(share, exact)| (share - exact).abs()).fold(0.0, f64::max)
}

#[test]
fn a_chart_is_exact_unless_it_says_that_it_is_sampled() {
    let mut charts = 0;
    check(100, bases::small(5), |entries| {
        if let Some((chart, truth)) = with_truth(&entries) {
            assert_eq!(chart.is_sampled, entries.iter().all(|coin| *coin > 512.into()));
            assert!(chart.is_sampled || greatest_error(&chart, &truth) < 1e-9);
            charts += usize::from(!chart.is_sampled);
        }
    });
    assert!(charts > 50);
}

#[test]
fn a_sampled_chart_is_near_the_truth() {
    for coins in [&[1024, 2050, 3071][..], &[10_007, 15_233, 23_117, 31_193], &[90_001, 2048, 2050, 2051]] {
        let (chart, truth) = with_truth(&big(coins)).unwrap();
        assert!(chart.is_sampled && greatest_error(&chart, &truth) < 0.08, "{coins:?}");
    }
}
