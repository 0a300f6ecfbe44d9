//! What a text that is refused may have meant. The page offers it as a button, and never takes it unasked.

use super::ambiguities::{LOST, Setback};
use super::grammar::{Node, Tree};
use super::tokens::{Kind, Place, STRAYS, Token, changed, has, places, spell};
use super::words::{CURRENCIES, HUNDREDTHS, NUMBERS, TO};
use super::{Wanted, parse, quoted, table, uncommented, unit_of};
use crate::arithmetic::{Vector, longest_bits};
use crate::meter::WorkMeter;
use crate::{BigInt, Error, ErrorCode, Result};

/// The longest reading that is worked out. A longer one is offered as it stands.
const SHORT_TEXT: usize = 400;
/// The longest text from whose words the numbers are picked out for an offer.
const LONGEST_PROSE: usize = 100_000;
/// The most numbers, and the most bits in one, with which a reading is offered as a plain list.
const LISTED_NUMBERS: usize = 40;
const LISTED_BITS: u64 = 400;

fn listed(numbers: &[BigInt]) -> String {
    numbers.iter().map(BigInt::to_string).collect::<Vec<_>>().join(", ")
}

/// A possible reading of a text, once it has been tried.
struct Candidate {
    text: String,
    /// Its tree and that tree's sample. `None` if it is too long to try, or is ambiguous in turn.
    result: Option<Result<(Tree, Vector)>>,
}

impl Candidate {
    fn new(tokens: &[Token], wanted: Wanted, meter: &WorkMeter) -> Self {
        let text = spell(tokens);
        let wanted = if wanted == Wanted::Family { wanted } else { Wanted::List };
        let result = match (text.len() <= SHORT_TEXT).then(|| parse(&text, wanted, meter)) {
            Some(Ok(tree)) => Some(numbers(&tree, wanted, meter).map(|numbers| (tree, numbers))),
            Some(Err(Setback::Fault(error))) => Some(Err(error)),
            _ => None,
        };
        Self { text, result }
    }

    /// The reading as it is offered: a plain list, unless that would be long or would hide a letter or a power.
    fn offered(&self) -> String {
        let Some(Ok((tree, numbers))) = &self.result else { return self.text.clone() };
        let is_short = numbers.len() <= LISTED_NUMBERS && longest_bits(numbers) < LISTED_BITS;
        if is_short && !has(&tree.tokens, "nf^!e") { listed(numbers) } else { self.text.clone() }
    }
}

/// The error that names both readings, unless they agree, both are faulty, or only one is the single number wanted.
pub fn settle(cause: &str, readings: [Vec<Token>; 2], wanted: Wanted, meter: &WorkMeter) -> Result<Tree> {
    let candidates = readings.map(|tokens| Candidate::new(&tokens, wanted, meter));
    let offers = candidates.each_ref().map(Candidate::offered);
    let message = format!("{cause}, so this could mean {} or {}.", quoted(&offers[0]), quoted(&offers[1]));
    let choices = offers.into_iter().filter(|text| !text.contains(LOST));
    let is_amount = |one: &Vector, other: &Vector| {
        matches!(wanted, Wanted::Amount(_)) && one.len() == 1 && other.len() > 1
    };
    match candidates.map(|candidate| candidate.result) {
        [Some(Err(error)), Some(Err(other))] if error.code() == other.code() => Err(error),
        [Some(Ok((tree, one))), Some(Ok((_, other)))] if one == other || is_amount(&one, &other) => Ok(tree),
        [Some(Ok((_, other))), Some(Ok((tree, one)))] if is_amount(&one, &other) => Ok(tree),
        _ => Err(Error::new(ErrorCode::Ambiguous, message).with_readings(choices)),
    }
}

/// The values of a tree. Decimals that may be prices are refused with an offer in cents.
pub fn numbers(tree: &Tree, wanted: Wanted, meter: &WorkMeter) -> Result<Vector> {
    tree.sample(meter).map_err(|error| {
        let Some(offer) =
            (error.code() == ErrorCode::Syntax).then(|| in_cents(tree, wanted, meter)).flatten()
        else {
            return error;
        };
        let message = format!("{error} If it is a price, count in cents: {}.", quoted(&offer));
        Error::syntax(message).with_readings([offer])
    })
}

/// Decimals times 100. They are no prices if they are hundredths already, or must go with coins in whole units.
fn in_cents(tree: &Tree, wanted: Wanted, meter: &WorkMeter) -> Option<String> {
    tree.entries.iter().flat_map(|entry| &entry.nodes).find(|node| matches!(node, Node::Number(_, 1..)))?;
    if matches!(wanted, Wanted::Family | Wanted::Amount(Some('$'))) || unit_of(&tree.text, meter) == Some('¢')
    {
        return None;
    }
    let mut tree = tree.clone();
    for entry in &mut tree.entries {
        entry.nodes.extend([Node::Number("100".into(), 0), Node::Binary('*')]);
    }
    tree.sample(meter).ok().filter(|cents| longest_bits(cents) < LISTED_BITS).as_deref().map(listed)
}

/// The numbers of a text that was refused for its words, unless one of them is named as a total or an answer.
pub fn numbers_among_words(text: &str, wanted: Wanted, meter: &WorkMeter) -> Option<String> {
    let text = Some(text).filter(|text| text.len() < LONGEST_PROSE && wanted != Wanted::Family)?;
    let tokens = uncommented(text, meter).ok().filter(|tokens| table::check_summaries(tokens).is_ok())?;
    let found = Candidate::new(&without_prose(&tokens)?, wanted, meter);
    let is_worth_offering = match &found.result {
        Some(Ok((_, numbers))) => numbers.len() == 1 || wanted == Wanted::List && !numbers.is_empty(),
        Some(Err(error)) => !error.readings().is_empty(),
        None => wanted == Wanted::List,
    };
    is_worth_offering.then(|| found.offered())
}

/// The tokens with breaks in place of their prose, as `6, 9, 20` for `boxes of 6, 9 or 20`. `None` if there is no word,
/// or if the numbers alone would mislead, because a word is a number, a call or an unknown.
fn without_prose(tokens: &[Token]) -> Option<Vec<Token>> {
    // As in 6-piece. A word of three letters or more is no unknown.
    let is_long = |at: Place| at.word().is_some_and(|word| word.chars().count() > 2);
    let is_hyphen = |at: Place| at.is("-") && (is_long(at.step(-1)) || is_long(at.step(1)));
    let is_arithmetic = |at: Place| at.is("+-*/^") && !is_hyphen(at);
    let may_compute = |at: Place| {
        at.is_among(&[NUMBERS])
            || at.step(1).is("(")
            || is_arithmetic(at.before())
            || is_arithmetic(at.after())
    };
    let is_prose = |at: Place| match at.kind.outline() {
        'w' if at.is_among(&[TO]) => !at.is_between("0"),
        'w' if at.is_among(&[CURRENCIES, HUNDREDTHS]) => !at.before().is("0"),
        '.' => !at.step(1).is("0"),
        _ => at.is("w=") || at.is(STRAYS) || is_hyphen(at),
    };
    (has(tokens, "w") && !places(tokens).any(|at| at.is("w") && may_compute(at))).then(|| {
        changed(tokens, &mut |at| Some(if is_prose(at) { Kind::Sign(';') } else { at.kind.clone() }))
    })
}
