//! The parallel slices that show the whole of a domain of five or six coins, and a part of a larger one.
//!
//! They are spread along one or two hidden axes. A slice changes only where it passes an elbow, so the work follows the
//! number of elbows and not the lengths of those axes.

use super::Phrase;
use super::numerals::{rounded, short};
use super::section::{Section, Span};
use frobenius_staircase::internal::Vector;
use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};
use staircase_solution::Solution;

/// How many slices go along an axis: `most` if those are all, and otherwise a sample of `sampled`.
struct Limits {
    most: usize,
    sampled: usize,
}

const ROW: Limits = Limits { most: 16, sampled: 6 };
const GRID: Limits = Limits { most: 8, sampled: 3 };
/// A longer axis than this has wide captions, so it never gets more slices than a sample has.
const SHORT_AXIS: u32 = 1000;

pub struct Slices {
    /// The hidden axes of the grid's columns and, if there are two, of its rows.
    pub axes: Vec<usize>,
    /// Those that are not empty, each with its column and row. Every later one is a subset of the first.
    pub sections: Vec<([usize; 2], Section)>,
    pub is_sampled: bool,
}

impl Slices {
    /// The slices parallel to `section`. A sample keeps the one that holds `focus`. `None` if no hidden axis is longer
    /// than one cell, or if every slice is empty.
    pub fn new(solution: &Solution, section: &Section, focus: &[BigInt]) -> Option<Self> {
        let whole = &solution.bounding_vector;
        let mut axes: Vec<usize> = section.hidden_axes().filter(|&axis| !whole[axis].is_one()).collect();
        axes.sort_by_cached_key(|&axis| vec![-&whole[axis]]);
        axes.truncate(2);
        let limits = [ROW, GRID].into_iter().nth(axes.len().checked_sub(1)?)?;

        let is_fixed = |axis: &usize| !axes.contains(axis);
        let reaches = |elbow: &Vector| {
            section.hidden_axes().filter(is_fixed).all(|axis| elbow[axis] <= section.through[axis])
        };
        let elbows: Vec<(usize, &Vector)> =
            solution.lone_elbows().iter().enumerate().filter(|(_, elbow)| reaches(elbow)).collect();

        let (mut spans, mut is_sampled) = (Vec::new(), false);
        for &axis in &axes {
            let others: Vec<usize> =
                section.axes.iter().chain(&axes).copied().filter(|&i| i != axis).collect();
            let all = spans_along(axis, &others, &elbows, limits.most);
            let most = if whole[axis] <= SHORT_AXIS.into() { limits.most } else { limits.sampled };
            is_sampled |= all.len() > most;
            spans.push(if all.len() > most { sample(all, limits.sampled, focus) } else { all });
        }

        let (columns, rows) = (spans[0].len(), spans.get(1).map_or(1, Vec::len));
        let mut sections: Vec<([usize; 2], Section)> = Vec::new();
        for place in (0..rows).flat_map(|row| (0..columns).map(move |column| [column, row])) {
            let spans = spans.iter().zip(place).map(|(spans, i)| spans[i].clone()).collect();
            let slice = section.parallel(solution, &elbows, spans, sections.first().map(|(_, first)| first));
            if !slice.is_empty() {
                sections.push((place, slice));
            }
        }
        (!sections.is_empty()).then_some(Self { axes, sections, is_sampled })
    }
}

/// The spans of an axis, up to where its slices become empty: every position if there are at most `most`, and otherwise
/// the ranges between the elbows' coordinates. `others` are the other axes that are not fixed.
fn spans_along(axis: usize, others: &[usize], elbows: &[(usize, &Vector)], most: usize) -> Vec<Span> {
    let on_the_axis = elbows.iter().filter(|(_, elbow)| others.iter().all(|&other| elbow[other].is_zero()));
    let end = on_the_axis.map(|(_, elbow)| &elbow[axis]).min().expect("each axis has an elbow");
    let mut starts: Vector = match end.to_usize() {
        Some(count) if count <= most => (0..=count).map(BigInt::from).collect(),
        _ => elbows.iter().map(|(_, elbow)| &elbow[axis]).filter(|&x| x <= end).cloned().collect(),
    };
    starts.sort_unstable();
    starts.dedup();
    starts.windows(2).map(|pair| Span { axis, first: pair[0].clone(), last: &pair[1] - 1 }).collect()
}

/// `count` evenly spaced spans, including the first. The span that holds `focus` replaces the nearest of the others.
fn sample(spans: Vec<Span>, count: usize, focus: &[BigInt]) -> Vec<Span> {
    let mut kept: Vec<usize> = (0..count).map(|i| i * spans.len() / count).collect();
    if let Some(wanted) = spans.iter().position(|span| span.contains(focus)).filter(|i| !kept.contains(i)) {
        let nearest = kept[1..].iter_mut().min_by_key(|i| i.abs_diff(wanted)).expect("several are kept");
        *nearest = wanted;
    }
    kept.into_iter().map(|i| spans[i].clone()).collect()
}

/// What a slice is, in phrases such as "with two 263s" and "and 3 to 7 of 409".
pub fn caption(spans: &[Span], coins: &[BigInt]) -> Vec<Phrase> {
    const WORDS: [&str; 13] = [
        "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
        "twelve",
    ];
    let mut phrases = Vec::new();
    for (Span { axis, first, last }, opening) in spans.iter().zip(["with", "and"]) {
        let coin = short(&coins[*axis]);
        let word = first.to_usize().and_then(|count| WORDS.get(count)).filter(|_| first == last);
        let (count, kind) = match word {
            Some(word) => (word.to_string(), if first.is_one() { coin } else { format!("{coin}s") }),
            None if first == last => (rounded(first), format!("of {coin}")),
            None => (format!("{} to {}", rounded(first), rounded(last)), format!("of {coin}")),
        };
        phrases.push([format!("{opening} {count}"), kind]);
    }
    phrases
}
