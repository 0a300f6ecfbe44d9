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
mod symbolic;
mod table;
mod tokens;
mod words;

pub use grammar::Tree;

use crate::arithmetic::{Vector, elided, parse_digits};
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use ambiguities::Setback;
use equation::Equation;
use num_bigint::BigInt;
use tokens::{Token, has};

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
    let (tokens, unpriced) = money::unprice(in_time(named(&uncommented(text, meter)?, wanted))?, unit);
    table::check_summaries(&tokens)?;
    let tokens = markers::unmark(table::numbers(in_time(tokens)?, text)?);
    let tokens = in_time(names::with_products(framing::unframe(&in_time(tokens)?))?)?;
    let is_single = matches!(wanted, Wanted::Amount(_)) || unpriced.is_delimited;
    let tokens = in_time(grouping::join_groups(&tokens, is_single)?)?;
    let tokens = in_time(ambiguities::check(&tokens, &unpriced)?)?;
    dots::fill(Tree::new(tokens, text.into())?, meter)
}

fn uncommented(text: &str, meter: &WorkMeter) -> Result<Vec<Token>> {
    Ok(comments::uncomment(&lexer::tokenise(text, meter)?))
}

/// The tokens, with the words that name functions and letters marked as such.
fn named(tokens: &[Token], wanted: Wanted) -> Vec<Token> {
    let tokens = names::with_functions(tokens);
    if wanted == Wanted::Family { names::with_letters(&tokens) } else { tokens }
}

/// The tree of a text. A refusal comes with what the text may have meant.
fn tree(text: &str, wanted: Wanted, meter: &WorkMeter) -> Result<Tree> {
    meter.begin("Reading the numbers", None);
    match parse(text, wanted, meter) {
        Ok(tree) => Ok(tree),
        Err(Setback::Doubt(cause, readings)) => offers::settle(cause, readings, wanted, meter),
        Err(Setback::Fault(error)) if error.code() != ErrorCode::Syntax => Err(error),
        Err(Setback::Fault(error)) => {
            Err(error.with_readings(offers::numbers_among_words(text, wanted, meter)))
        }
    }
}

/// The tree of a text whose lone letters are values, or `None` if it has no such letter.
pub fn parse_family(text: &str, meter: &WorkMeter) -> Result<Option<Tree>> {
    if !text.contains(char::is_alphabetic) {
        return Ok(None);
    }
    let tokens = uncommented(text, meter)?;
    if !has(&named(&tokens, Wanted::Family), "n") {
        return Ok(None);
    }
    if Equation::new(&tokens, text).is_some() {
        return Err(fault(
            text,
            "is a sum of unknowns, whose coefficients are coins. A family lists its coins, with commas",
        ));
    }
    tree(text, Wanted::Family, meter).map(Some)
}

/// Reads a list of integers of either sign.
pub fn parse_list(text: &str, meter: &WorkMeter) -> Result<Vector> {
    read_equation(text, meter)?.map_or_else(|| read_numbers(text, Wanted::List, meter), Ok)
}

/// A length that is well within the limit on one number.
const PLAIN_DIGITS: usize = 100_000;

/// Reads one integer of either sign. It is ambiguous if it is money, but not in `unit`.
pub fn parse_amount(text: &str, unit: Option<char>, meter: &WorkMeter) -> Result<BigInt> {
    // A list given as an array is mostly of plain digits, which have one reading.
    let is_plain = text.starts_with(|c| c != '0') && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_plain && unit.is_none() && text.len() <= PLAIN_DIGITS {
        return Ok(parse_digits(&Vec::from_iter(text.bytes().map(|byte| byte - b'0')), meter)?);
    }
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
    offers::numbers(&tree(text, wanted, meter)?, wanted, meter)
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
    if let Some(value) = value {
        if !read_numbers(&value, Wanted::Amount(None), meter).is_ok_and(|found| found.len() == 1) {
            return Ok(None);
        }
        let list = if list.contains(',') { list } else { coefficients.join(", ") };
        let parts = format!("Its coins are {}, and its amount is {}", quoted(&list), quoted(&value));
        return Err(fault(text, &format!("is an equation. {parts}")).with_equation([list, value]));
    }
    if may_be_arithmetic {
        let readings = [lexer::tokenise(&list, meter)?, tokens];
        let tree = offers::settle("An x can be an unknown or can multiply", readings, Wanted::List, meter)?;
        return tree.sample(meter).map(Some);
    }
    Ok(Some(coins))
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
        let remark = format!("{} was read as {whole}, since the coins name no unit.", quoted(amount));
        Some(Self { remark, cents })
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
