//! Removes currencies. Where each amount has one, they also show where the entries begin and end.

mod flourishes;

use super::tokens::{Kind, OPERATORS, Place, Token, VALUES, changed, places};
use super::words::{CURRENCIES, HUNDREDTHS};

/// What the currencies of a text showed.
#[derive(Default)]
pub struct Unpriced {
    /// Each amount had its own currency, so no comma or space inside one separates entries.
    pub is_delimited: bool,
    unit: char,
    /// Where the amounts in the other unit end in the text, as the second of `50p, £1` does.
    ends: Vec<usize>,
}

impl Unpriced {
    /// A token with the conversion to one unit and without it, if it ends an amount in the other.
    pub fn conversion(&self, at: Place) -> Option<[&'static str; 2]> {
        let is_end = self.ends.binary_search(&at.span.end).is_ok() && at.step(1).span.end != at.span.end;
        is_end.then_some([if self.unit == '¢' { "@*100" } else { "@/100" }, "@"])
    }
}

/// Values, with any single separators between them.
struct Amount<'a> {
    first: Place<'a>,
    last: Place<'a>,
    /// The signs before it and after it.
    signs: [Option<char>; 2],
}

impl<'a> Amount<'a> {
    fn new(first: Place<'a>, last: Place<'a>) -> Self {
        Self { first, last, signs: [first.before(), last.after()].map(sign) }
    }

    fn has_sign(&self) -> bool {
        self.signs != [None; 2]
    }

    fn is_in(&self, unit: char) -> bool {
        self.signs.contains(&Some(unit))
    }

    /// Its last token, which may be its sign.
    fn end(&self) -> Place<'a> {
        if self.signs[1].is_some() { self.last.after() } else { self.last }
    }

    /// Whether it ends as a price in whole units does, as in `1.00`.
    fn has_zero_cents(&self) -> bool {
        let ending = (self.last.step(-1).kind.outline(), self.last.digits());
        self.first.index < self.last.index && matches!(ending, ('.', Some("0" | "00")) | (',', Some("00")))
    }
}

fn amounts(tokens: &[Token]) -> Vec<Amount<'_>> {
    let goes_on = |at: &Place| at.reads(&[VALUES, ",._ ", VALUES]);
    let values = places(tokens).filter(|at| at.is(VALUES));
    let (firsts, lasts) =
        (values.clone().filter(|at| !goes_on(&at.step(-2))), values.filter(|at| !goes_on(at)));
    let mut found: Vec<Amount> = firsts.zip(lasts).map(|(first, last)| Amount::new(first, last)).collect();

    // A sign between two amounts is beside both, as the c of `50c 1€` is. An amount that has another sign gives it up.
    for i in 0..found.len() {
        let sharing_pair = |i: usize| {
            found
                .get(i)
                .zip(found.get(i.wrapping_add(1)))
                .filter(|(x, y)| x.last.after().index == y.first.before().index)
        };
        let earlier_uses_it =
            sharing_pair(i.wrapping_sub(1)).is_some_and(|(earlier, _)| earlier.signs[1].is_some());
        match (sharing_pair(i).is_some(), &mut found[i].signs) {
            (_, [prefix @ Some(_), Some(_)]) if earlier_uses_it => *prefix = None,
            (true, [Some(_), suffix @ Some(_)]) => *suffix = None,
            _ => {}
        }
    }
    // The digits of `£1 50p` are two amounts.
    let mut result = Vec::new();
    for whole in found {
        let space = (whole.first.index..whole.last.index).rfind(|&i| tokens[i].is(" "));
        match space.filter(|_| whole.is_in('$') && whole.is_in('¢')).map(|index| Place { tokens, index }) {
            Some(at) => {
                result.extend([Amount::new(whole.first, at.step(-1)), Amount::new(at.step(1), whole.last)])
            }
            None => result.push(whole),
        }
    }
    result
}

/// The sign that a token is, or that it stands for as a word beside a value.
fn sign(at: Place) -> Option<char> {
    let (follows, next) = (at.before().is("0n)"), at.after());
    match at.kind {
        Kind::Money(sign) => Some(sign),
        // As in 2p + 1, c = 20 and 2p(3 + 4), a letter can be algebra. In 100p (£1) it is not.
        _ if !at.is("w") || next.is(OPERATORS) || next.is("=") || next.is("(") && !next.step(1).is("$") => {
            None
        }
        _ if (follows || next.is(VALUES)) && at.is_among(&[CURRENCIES]) => Some('$'),
        _ => (follows && at.is_among(&[HUNDREDTHS])).then_some('¢'),
    }
}

/// Whether each amount has one sign of its own.
fn are_paired(tokens: &[Token], amounts: &[Amount]) -> bool {
    let signs: Vec<(usize, char)> = places(tokens).filter_map(|at| Some((at.index, sign(at)?))).collect();
    let pairs =
        || amounts.iter().map(|amount| [amount.first.before().index, amount.last.after().index]).zip(&signs);
    // LaTeX puts one dollar before everything and one after.
    let wholes_on = |side: usize| pairs().all(|(sides, &(i, sign))| sign != '$' || sides[side] == i);
    signs.len() == amounts.len()
        && pairs().all(|(sides, (i, _))| sides.contains(i))
        && (wholes_on(0) || wholes_on(1))
}

/// The unit of a text: `¢` if any amount is in hundredths, or else `$` if any is in whole units.
pub fn unit(tokens: &[Token]) -> Option<char> {
    // ¢ sorts after $.
    places(tokens).filter_map(sign).max()
}

/// The unit of an amount that has no sign of its own, given all those that have. It shares a later suffix, as in
/// `1 and 2 euros`, or else an earlier prefix. But `1.00` is in whole units, unless the nearest are written like it.
fn implied_unit(amount: &Amount, signed: &[&Amount]) -> Option<char> {
    if [amount.first.before(), amount.last.after()].iter().any(|at| at.is(OPERATORS) || at.is("e")) {
        return None;
    }
    let next = signed.partition_point(|other| other.first.index < amount.first.index);
    let [earlier, later] = [next.wrapping_sub(1), next].map(|i| signed.get(i));
    if amount.has_zero_cents() && !earlier.iter().chain(&later).any(|other| other.has_zero_cents()) {
        return Some('$');
    }
    later.and_then(|later| later.signs[1]).or_else(|| earlier?.signs[0])
}

/// `wanted_unit` is that of the text that this one goes with.
pub fn unprice(tokens: Vec<Token>, wanted_unit: Option<char>) -> (Vec<Token>, Unpriced) {
    let tokens = flourishes::without_flourishes(tokens);
    let Some(unit) = wanted_unit.or(unit(&tokens)) else {
        return (tokens, Unpriced::default());
    };
    let amounts = amounts(&tokens);
    let signed: Vec<&Amount> = amounts.iter().filter(|amount| amount.has_sign()).collect();
    let is_foreign = |amount: &&Amount| match amount.has_sign() {
        true => !amount.is_in(unit),
        false => implied_unit(amount, &signed).is_some_and(|implied| implied != unit),
    };
    let ends = amounts.iter().filter(is_foreign).map(|amount| amount.last.span.end).collect();

    // 6€50 is one amount, and EUR 2026 may be a heading.
    let are_paired = are_paired(&tokens, &amounts);
    let stays = |at: Place| {
        if at.is("$") { at.step(-1).reads(&[VALUES, "$", VALUES]) } else { !at.before().is("0n)") }
    };
    let is_kept = |at: &Place| sign(*at).is_none() || !are_paired && stays(*at);
    let mut kept = Vec::from_iter(places(&tokens).map(|at| is_kept(&at).then(|| at.kind.clone())));
    // Where each amount had its sign, a break replaces the commas and spaces between one and the next.
    for two in amounts.windows(2).filter(|_| are_paired) {
        let gap = &mut kept[two[0].last.index + 1..two[1].first.index];
        if !gap.is_empty() && gap.iter().flatten().all(|kind| " ,".contains(kind.outline())) {
            gap.fill(None);
            gap[0] = Some(Kind::Sign(';'));
        }
    }
    let is_delimited = are_paired && amounts.len() > 1;
    (changed(&tokens, &mut |at| kept[at.index].take()), Unpriced { is_delimited, unit, ends })
}
