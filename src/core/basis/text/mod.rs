//! Reads coins as people type and paste them. `docs/input.md` has the grammar.
//!
//! A basis is a family with no letter, so both go through [`parse`] to one [`Tree`], which one evaluator works out.

mod ambiguities;
mod chains;
mod characters;
mod comments;
mod dots;
mod equation;
mod evaluate;
mod framing;
mod grammar;
mod grouping;
mod labels;
mod latex;
mod lexer;
mod markers;
mod money;
mod names;
mod offers;
mod patterns;
mod table;
mod tokens;
mod words;

pub use grammar::Tree;

use crate::arithmetic::{Vector, elided, longest_bits};
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use ambiguities::{Ambiguity, Setback};
use equation::Equation;
use num_bigint::BigInt;
use tokens::{Token, has};

/// The longest reading that is worked out. A longer one is offered as it stands.
const SHORT_TEXT: usize = 400;
/// The longest text from whose words the numbers are picked out for an offer.
const LONGEST_PROSE: usize = 100_000;
/// The most numbers, and the most bits in one, with which a reading is offered as a plain list.
const LISTED_NUMBERS: usize = 40;
const LISTED_BITS: u64 = 400;

/// What a text is read as.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    List,
    /// One number, in the unit of money of the coins if they name one.
    Amount(Option<char>),
    /// A list in which a lone letter is a value. Otherwise it is a word, as in `6n` and the row `n,5,7`.
    Family,
}

/// Turns text into a tree, by passes that each remove or settle one kind of thing.
fn parse(text: &str, wanted: Wanted, meter: &WorkMeter) -> std::result::Result<Tree, Setback> {
    let unit = if let Wanted::Amount(unit) = wanted { unit } else { None };
    // A pass over the longest text takes a good part of a second.
    let in_time = |tokens: Vec<Token>| meter.check_time().map(|()| tokens);
    let unpriced = money::unprice(in_time(named(text, wanted, meter)?)?, unit);
    table::check_summaries(&unpriced.tokens)?;
    let tokens = markers::unmark(table::numbers(in_time(unpriced.tokens)?, text)?);
    let tokens = in_time(names::with_products(framing::unframe(&in_time(tokens)?))?)?;
    let tokens =
        grouping::join_groups(&tokens, matches!(wanted, Wanted::Amount(_)) || unpriced.is_delimited)?;
    let tokens = in_time(ambiguities::check(&in_time(tokens)?, &unpriced.conversion)?)?;
    dots::fill(Tree::new(tokens, text.into())?, meter)
}

fn uncommented(text: &str, meter: &WorkMeter) -> Result<Vec<Token>> {
    Ok(comments::uncomment(&lexer::tokenise(text, meter)?))
}

/// The tokens, with the words that name functions and letters marked as such.
fn named(text: &str, wanted: Wanted, meter: &WorkMeter) -> Result<Vec<Token>> {
    let tokens = names::with_functions(&uncommented(text, meter)?);
    Ok(if wanted == Wanted::Family { names::with_letters(&tokens) } else { tokens })
}

/// The tree of a text. A refusal comes with what the text may have meant.
fn tree(text: &str, wanted: Wanted, meter: &WorkMeter) -> Result<Tree> {
    meter.begin("Reading the numbers", None);
    match parse(text, wanted, meter) {
        Ok(tree) => Ok(tree),
        Err(Setback::Doubt(ambiguity)) => settle(ambiguity, wanted, meter),
        Err(Setback::Fault(error))
            if error.code() == ErrorCode::Syntax
                && text.len() < LONGEST_PROSE
                && wanted != Wanted::Family =>
        {
            Err(error.with_readings(Vec::from_iter(numbers_among_words(text, wanted, meter))))
        }
        Err(Setback::Fault(error)) => Err(error),
    }
}

/// The tree of a text whose lone letters are values, or `None` if it has no such letter.
pub fn parse_family(text: &str, meter: &WorkMeter) -> Result<Option<Tree>> {
    let has_letter = text.contains(char::is_alphabetic) && has(&named(text, Wanted::Family, meter)?, "n");
    has_letter.then(|| tree(text, Wanted::Family, meter)).transpose()
}

/// Reads a list of integers of either sign.
pub fn parse_list(text: &str, meter: &WorkMeter) -> Result<Vector> {
    read_equation(text, meter)?.map_or_else(|| read_numbers(text, Wanted::List, meter), Ok)
}

/// Reads one integer of either sign. It is ambiguous if it is money, but not in `unit`.
pub fn parse_amount(text: &str, unit: Option<char>, meter: &WorkMeter) -> Result<BigInt> {
    // An equation is refused here too, but with the offer that it gets as a basis.
    let as_equation = || read_equation(text, meter).err().filter(|error| error.equation().is_some());
    let mut values =
        read_numbers(text, Wanted::Amount(unit), meter).map_err(|error| as_equation().unwrap_or(error))?;
    match values.len() {
        1 => Ok(values.remove(0)),
        0 => Err(Error::syntax("There is no number here. Give one, such as 44.")),
        count => Err(fault(text, &format!("is {count} numbers, where one is needed"))),
    }
}

fn read_numbers(text: &str, wanted: Wanted, meter: &WorkMeter) -> Result<Vector> {
    numbers(&tree(text, wanted, meter)?, wanted, meter)
}

/// The values of a tree. Decimals that may be prices are refused with an offer in cents.
fn numbers(tree: &Tree, wanted: Wanted, meter: &WorkMeter) -> Result<Vector> {
    tree.sample(meter).map_err(|error| {
        // They are no prices if they are hundredths already, or must go with coins in whole units.
        let may_be_prices = error.code() == ErrorCode::Syntax
            && ![Wanted::Family, Wanted::Amount(Some('$'))].contains(&wanted)
            && unit_of(&tree.text, meter) != Some('¢');
        let cents = may_be_prices.then(|| offers::in_hundredths(tree)?.sample(meter).ok()).flatten();
        let Some(offer) = cents.filter(|cents| longest_bits(cents) < LISTED_BITS).as_deref().map(listed)
        else {
            return error;
        };
        let message = format!("{error} If it is a price, count in cents: {}.", quoted(&offer));
        Error::syntax(message).with_readings(vec![offer])
    })
}

/// The coefficients of a sum of unknowns, or `None` if the text is no such sum.
/// An equation is refused, since it names an amount as well as the coins.
fn read_equation(text: &str, meter: &WorkMeter) -> Result<Option<Vector>> {
    // Most texts have no letter, and are spared a second pass.
    let tokens =
        if text.contains(char::is_alphabetic) { uncommented(text, meter)? } else { return Ok(None) };
    let Some(Equation { coefficients, value, may_be_arithmetic }) = Equation::new(&tokens, text) else {
        return Ok(None);
    };
    let list = coefficients.join("; ");
    let coins = read_numbers(&list, Wanted::List, meter)?;
    if coins.len() != coefficients.len() {
        return Ok(None);
    }
    match value {
        Some(value)
            if !read_numbers(&value, Wanted::Amount(None), meter).is_ok_and(|found| found.len() == 1) =>
        {
            Ok(None)
        }
        Some(value) => {
            let list = if list.contains(',') { list } else { coefficients.join(", ") };
            let complaint = format!(
                "is an equation. Its coins are {}, and its amount is {}",
                quoted(&list),
                quoted(&value)
            );
            Err(fault(text, &complaint).with_equation([list, value]))
        }
        None if may_be_arithmetic => {
            let readings = [lexer::tokenise(&list, meter)?, tokens];
            let ambiguity = Ambiguity { cause: "An x can be an unknown or can multiply", readings };
            settle(ambiguity, Wanted::List, meter)?.sample(meter).map(Some)
        }
        None => Ok(Some(coins)),
    }
}

/// The unit of money that a text is in, if it names one.
pub fn unit_of(text: &str, meter: &WorkMeter) -> Option<char> {
    money::unit(&uncommented(text, meter).ok()?)
}

/// Whether the unit of the coins could matter to an amount. Finding that unit reads all their text again.
pub fn may_be_money(amount: &str) -> bool {
    !amount.bytes().all(|byte| byte.is_ascii_digit())
}

/// A price that was read in whole units, because its coins name no unit. They may well be cents.
#[cfg_attr(feature = "internal-types", derive(serde::Serialize, tsify::Tsify))]
pub struct Price {
    /// A sentence that says how it was read.
    pub remark: String,
    pub cents: String,
}

impl Price {
    /// `None` unless `amount` is such a price for these coins.
    pub fn new(amount: &str, coins: &str, meter: &WorkMeter) -> Option<Self> {
        let as_cents = may_be_money(amount).then(|| parse_amount(amount, Some('¢'), meter))?.err()?;
        let cents = as_cents.readings().first().filter(|_| unit_of(coins, meter).is_none())?.clone();
        let whole = elided(&parse_amount(amount, None, meter).ok()?);
        Some(Self {
            remark: format!("{} was read as {whole}, since the coins name no unit.", quoted(amount)),
            cents,
        })
    }
}

/// The numbers of a text that was refused for its words, unless one of them is named as a total or an answer.
fn numbers_among_words(text: &str, wanted: Wanted, meter: &WorkMeter) -> Option<String> {
    let tokens = uncommented(text, meter).ok().filter(|tokens| table::check_summaries(tokens).is_ok())?;
    let found = Candidate::new(&offers::without_prose(&tokens)?, wanted, meter);
    let is_worth_offering = match &found.result {
        Some(Ok((_, numbers))) => numbers.len() == 1 || wanted == Wanted::List && !numbers.is_empty(),
        Some(Err(error)) => !error.readings().is_empty(),
        None => wanted == Wanted::List,
    };
    is_worth_offering.then(|| found.offered())
}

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
        let text = tokens::spell(tokens);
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
fn settle(Ambiguity { cause, readings }: Ambiguity, wanted: Wanted, meter: &WorkMeter) -> Result<Tree> {
    let candidates = readings.map(|tokens| Candidate::new(&tokens, wanted, meter));
    let offers = candidates.each_ref().map(Candidate::offered);
    let is_only_amount = |one: &Vector, other: &Vector| {
        matches!(wanted, Wanted::Amount(_)) && one.len() == 1 && other.len() > 1
    };
    match candidates.map(|candidate| candidate.result) {
        [Some(Err(error)), Some(Err(other))] if error.code() == other.code() => Err(error),
        [Some(Ok((tree, one))), Some(Ok((_, other)))] if one == other || is_only_amount(&one, &other) => {
            Ok(tree)
        }
        [Some(Ok((_, other))), Some(Ok((tree, one)))] if is_only_amount(&one, &other) => Ok(tree),
        _ => {
            let message =
                format!("{cause}, so this could mean {} or {}.", quoted(&offers[0]), quoted(&offers[1]));
            let choices = offers.into_iter().filter(|text| !text.contains(ambiguities::LOST)).collect();
            Err(Error::new(ErrorCode::Ambiguous, message).with_readings(choices))
        }
    }
}

/// The error that says what is wrong with a piece of the text.
fn fault(piece: &str, complaint: &str) -> Error {
    Error::syntax(format!("{} {complaint}.", quoted(piece)))
}

/// A piece of text for use in a message, with its middle left out if it is long.
fn quoted(piece: &str) -> String {
    let mut shown: Vec<char> = piece.trim().chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
    if shown.len() > 60 {
        shown.splice(30..shown.len() - 20, ['…']);
    }
    format!("“{}”", String::from_iter(shown))
}
