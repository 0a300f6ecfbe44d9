//! What may be a range, and how a range may go on.

use super::{Ambiguity, fork};
use crate::basis::text::tokens::{Kind, Token, beside, digits_at, kind_at, kind_near};

/// From this ratio on, two terms and an end that fit a geometric series may well be one.
const STEEP_RATIO: u128 = 4;

/// An en dash between plain rising numbers is a range, and anywhere else a minus.
pub fn settle_dashes(tokens: &mut [Token]) {
    for i in 0..tokens.len() {
        if tokens[i].kind == Kind::Operator('–') {
            let is_range = are_rising(tokens, [-1, 1].map(|side| beside(tokens, i, side)));
            tokens[i].kind = if is_range { Kind::Range } else { Kind::Operator('-') };
        }
    }
}

/// Whether two plain numbers stand at these places, the smaller first, and make up an entry between them.
fn are_rising(tokens: &[Token], [from, to]: [usize; 2]) -> bool {
    let ends_entry = |place: usize, side: isize| {
        let beyond = (1..7)
            .map_while(|step| kind_near(tokens, place, step * side))
            .find(|kind| !matches!(kind, Kind::Space(_) | Kind::Open(_) | Kind::Close(_)));
        !matches!(beyond, Some(Kind::Operator(_) | Kind::Exponent | Kind::Dot | Kind::Range))
    };
    let size = |place: usize| digits_at(tokens, place).map(|digits| (digits.len(), digits));
    size(from).is_some() && size(from) < size(to) && ends_entry(from, -1) && ends_entry(to, 1)
}

/// Raises the ambiguity of `10-12`, or of `10~12` where LaTeX has no other tildes.
pub fn hyphen_or_tilde(tokens: &[Token]) -> Result<(), Ambiguity> {
    let joins =
        |i: usize, kind: Kind| tokens[i].kind == kind && are_rising(tokens, [i.wrapping_sub(1), i + 1]);
    fork(tokens, "A hyphen can mark a range or subtract", |i| {
        joins(i, Kind::Operator('-'))
            .then(|| [vec![Kind::Range], vec![Kind::Space(' '), Kind::Operator('-'), Kind::Space(' ')]])
    })?;
    let is_alone = tokens.iter().filter(|token| token.kind == Kind::Space('~')).count() == 1;
    fork(tokens, "A tilde can mark a range or separate entries", |i| {
        (is_alone && joins(i, Kind::Space('~'))).then(|| [vec![Kind::Range], vec![Kind::Break(';')]])
    })
}

/// Raises the ambiguity of `10, 12...20`, which may go in steps of two. In GAP and Sage `[10, 12..20]` does.
/// `ellipses` are the places of the ranges that were written with three dots.
pub fn stepped(tokens: &[Token], ellipses: &[usize]) -> Result<(), Ambiguity> {
    let is_digits = |i: usize| digits_at(tokens, i).is_some();
    let is_stepped = |&i: &usize| {
        let second = beside(tokens, i, -1);
        let gap = (1..4)
            .take_while(|&back| kind_near(tokens, second, -back).is_some_and(Kind::is_separator))
            .count();
        let first = second.wrapping_sub(gap + 1);
        let is_in_list = kind_at(tokens, beside(tokens, first, -1)) == Some(&Kind::Open('['));
        gap > 0 && is_digits(first) && is_digits(second) && (is_in_list || ellipses.binary_search(&i).is_ok())
    };
    let stepped: Vec<usize> =
        (0..tokens.len()).filter(|&i| tokens[i].kind == Kind::Range).filter(is_stepped).collect();
    if stepped.is_empty() {
        return Ok(());
    }
    fork(tokens, "The first two numbers may set the step of the range", |i| match tokens[i].kind {
        Kind::Range if stepped.binary_search(&i).is_ok() => {
            Some([vec![Kind::Break(';'), Kind::Range, Kind::Break(';')], vec![Kind::Range]])
        }
        Kind::Open('[') => Some([vec![Kind::Open('(')], vec![Kind::Open('(')]]),
        Kind::Close(']') => Some([vec![Kind::Close(')')], vec![Kind::Close(')')]]),
        _ => None,
    })
}

/// Raises the ambiguity of `10, 100, ..., 10000`.
pub fn geometric(tokens: &[Token]) -> Result<(), Ambiguity> {
    // The plain number that is this many entries away from the token at `i`.
    let entry = |i: usize, count: isize| {
        let places = (1..12).map(|step| kind_near(tokens, i, step * count.signum()));
        let near: Vec<&Kind> = places
            .map_while(|kind| kind)
            .filter(|kind| !matches!(kind, Kind::Open(_) | Kind::Close(_)))
            .collect();
        match near
            .split(|kind| kind.is_separator())
            .filter(|piece| !piece.is_empty())
            .nth(count.unsigned_abs() - 1)?
        {
            [kind] => kind.digits()?.parse::<u128>().ok(),
            _ => None,
        }
    };
    fork(tokens, "The terms may rise by equal steps or by equal ratios", |i| {
        let is_listed =
            tokens[i].kind == Kind::Range && kind_at(tokens, beside(tokens, i, -1))?.digits().is_none();
        if !is_listed {
            return None;
        }
        let (first, second, last) = (entry(i, -2)?, entry(i, -1)?, entry(i, 1)?);
        let ratio =
            second.checked_div(first).filter(|&ratio| ratio >= STEEP_RATIO && ratio * first == second)?;
        let terms: Vec<u128> = std::iter::successors(Some(second), |x| x.checked_mul(ratio))
            .skip(1)
            .take_while(|x| *x <= last)
            .collect();
        let (_, between) = terms.split_last().filter(|(end, _)| **end == last)?;
        let listed = |term: &u128| [Kind::Digits(term.to_string()), Kind::Break(';')];
        let third = [&listed(&(2 * second - first))[..], &[Kind::Range]].concat();
        Some([third, between.iter().flat_map(listed).collect()])
    })
}
