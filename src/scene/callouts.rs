//! What the callouts say of the Frobenius corner, of an amount that was asked about, and of the mark.

use crate::numerals::{short, vector_text};
use crate::{Callout, Layer, Lit, Palette};
use frobenius_staircase::internal::{Basis, Vector};
use glam::Vec3;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use staircase_solution::Mark;

/// A sum is broken into lines of about this many characters, and cut off after this many lines.
const LINE_LENGTH: usize = 26;
const MOST_LINES: usize = 4;

fn product(count: &BigInt, coin: &BigInt) -> String {
    format!("{} × {}", short(count), short(coin))
}

/// So many of each coin, as a sum in short lines.
fn sum_lines(counts: &[BigInt], coins: &[BigInt]) -> Vec<String> {
    let mut sum: Vec<String> = Vec::new();
    for (count, coin) in counts.iter().zip(coins).filter(|(count, _)| !count.is_zero()) {
        let (term, is_full) = (product(count, coin), sum.len() == MOST_LINES);
        match sum.last_mut() {
            None => sum.push(term),
            Some(line) if line.chars().count() + term.chars().count() < LINE_LENGTH => {
                *line += &format!(" + {term}")
            }
            Some(line) if is_full => {
                *line += " + …";
                break;
            }
            Some(_) => sum.push(format!("+ {term}")),
        }
    }
    sum
}

impl Callout {
    /// A cell's weight, as a sum of its coins.
    pub fn of_frobenius_corner(at: Vec3, corner: &Vector, basis: &Basis, palette: Palette) -> Self {
        let lines = [vec![short(&basis.weight(corner))], sum_lines(corner, basis.b())].concat();
        Self { at, lines, colour: palette.of(Layer::Frobenius), outlines_hidden_cell: true }
    }

    /// A chosen cell's coins, or the trade of a chosen elbow or protoelbow.
    pub fn of_mark(at: Vec3, mark: &Mark, basis: &Basis, palette: Palette) -> Self {
        let mut lines = vec![vector_text(mark.vector())];
        let value = match mark.trade() {
            Some(trade) => {
                lines.extend(sum_lines(&trade.preelbow, basis.b()));
                sum_lines(&trade.taken, basis.entries())
            }
            None => {
                lines.extend(sum_lines(mark.vector(), basis.b()));
                vec![short(&basis.weight(mark.vector()))]
            }
        };
        let first = lines.len();
        lines.extend(value);
        lines[first].insert_str(0, if first > 1 { "= " } else { "weighs " });
        let outlines_hidden_cell = !matches!(mark, Mark::Protoelbow(_));
        Self { at, lines, colour: palette.lit(), outlines_hidden_cell }
    }

    /// Why an amount can or cannot be made: it is its cell and so many of a, or it falls so far short of its cell.
    pub fn of_lit(at: Vec3, Lit { amount, cell }: &Lit, basis: &Basis, palette: Palette) -> Option<Self> {
        let weight = basis.weight(cell);
        let count = (amount - &weight) / basis.a();
        let (weight, coins) = (short(&weight), product(&count.abs(), basis.a()));
        let lines = match count {
            _ if amount.is_negative() => return None,
            _ if count.is_zero() => vec![weight, "is the weight of a cell".into()],
            _ if count.is_positive() => {
                vec![short(amount), format!("is its cell, {weight},"), format!("plus {coins}")]
            }
            _ => vec![short(amount), format!("is {coins} short"), format!("of its cell, {weight}")],
        };
        Some(Self { at, lines, colour: palette.lit(), outlines_hidden_cell: true })
    }
}
