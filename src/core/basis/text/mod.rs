//! Reads numbers as people type and paste them. `docs/input.md` lists what is understood.
//!
//! The text becomes tokens. Unless they are a sum of unknowns, comments, currencies, a table's words, list markers and framing go, in that order.
//! Separators inside numbers are told from those between them, and other ambiguities are raised. What is
//! left is parsed and evaluated exactly.

mod ambiguities;
mod chains;
mod characters;
mod commas;
mod comments;
mod equation;
mod evaluate;
mod family;
mod framing;
mod grammar;
mod grouping;
mod headings;
mod labels;
mod latex;
mod markers;
mod money;
mod offers;
mod polynomials;
mod summaries;
mod table;
mod tokens;
mod words;

pub use family::Family;

use super::Basis;
use crate::arithmetic::{Vector, elided, longest_bits};
use crate::limits::check_text;
use crate::meter::WorkMeter;
use crate::{Error, ErrorCode, Result};
use ambiguities::Ambiguity;
use equation::Equation;
use grammar::Step;
use num_bigint::BigInt;
use tokens::Token;

/// The longest reading that is worked out. A longer one is offered as it stands.
const SHORT_TEXT: usize = 400;

/// The most numbers, and the most bits in one, with which a reading is offered as a plain list.
const LISTED_NUMBERS: usize = 40;
const LISTED_BITS: u64 = 400;

/// What a text turns out to be.
type Reading = std::result::Result<Vector, Ambiguity>;

/// One of the two readings of an ambiguous text, once it has been tried.
struct Candidate {
    text: String,
    /// `None` if it is too long to try, or is ambiguous in turn.
    result: Option<Result<Vector>>,
}

pub fn parse_basis(text: &str, meter: &WorkMeter) -> Result<Basis> {
    Basis::new(parse_list(text, meter)?)
}

/// Reads a list of integers of either sign.
pub fn parse_list(text: &str, meter: &WorkMeter) -> Result<Vector> {
    read_equation(text, meter)?.map_or_else(|| read(text, false, None, meter), Ok)
}

fn uncommented(text: &str) -> Result<Vec<Token>> {
    Ok(comments::uncomment(&tokens::tokenise(text)?))
}

/// The coefficients of a sum of unknowns, or `None` if the text is no such sum.
/// An equation is refused, since it names an amount as well as the coins.
fn read_equation(text: &str, meter: &WorkMeter) -> Result<Option<Vector>> {
    check_text(text.len(), 0)?;
    // Most texts have no letter, and are spared a second pass.
    let tokens = if text.contains(char::is_alphabetic) { uncommented(text)? } else { return Ok(None) };
    let Some(Equation { coefficients, value, may_be_arithmetic }) = Equation::new(&tokens, text) else {
        return Ok(None);
    };
    let list = coefficients.join("; ");
    let coins = read(&list, false, None, meter)?;
    if coins.len() != coefficients.len() {
        return Ok(None);
    }
    match value {
        Some(value) if !read(&value, true, None, meter).is_ok_and(|numbers| numbers.len() == 1) => Ok(None),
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
            let readings = [tokens::tokenise(&list)?, tokens];
            settle(Ambiguity { cause: "An x can be an unknown or can multiply", readings }, false, meter)
                .map(Some)
        }
        None => Ok(Some(coins)),
    }
}

/// The unit of money that a text is in, if it names one.
pub fn unit_of(text: &str) -> Option<char> {
    money::unit(&uncommented(text).ok()?)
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
        let cents = as_cents.readings().first().filter(|_| unit_of(coins).is_none())?.clone();
        let whole = elided(&parse_amount(amount, None, meter).ok()?);
        Some(Self {
            remark: format!("{} was read as {whole}, since the coins name no unit.", quoted(amount)),
            cents,
        })
    }
}

/// Reads one integer of either sign. It is ambiguous if it is money, but not in `unit`.
pub fn parse_amount(text: &str, unit: Option<char>, meter: &WorkMeter) -> Result<BigInt> {
    // An equation is refused here too, but with the offer that it gets as a basis.
    let as_equation = || read_equation(text, meter).err().filter(|error| error.equation().is_some());
    let mut values = read(text, true, unit, meter).map_err(|error| as_equation().unwrap_or(error))?;
    match values.len() {
        1 => Ok(values.remove(0)),
        0 => Err(Error::syntax("There is no number here. Give one, such as 44.")),
        count => Err(fault(text, &format!("is {count} numbers, where one is needed"))),
    }
}

fn read(text: &str, is_single: bool, unit: Option<char>, meter: &WorkMeter) -> Result<Vector> {
    check_text(text.len(), 0)?;
    meter.begin("Reading the numbers", None);
    match read_once(text, is_single, unit, meter) {
        Ok(reading) => reading.or_else(|ambiguity| settle(ambiguity, is_single, meter)),
        Err(error) if error.code() == ErrorCode::Syntax && error.readings().is_empty() => {
            Err(error.with_readings(Vec::from_iter(numbers_among_words(text, is_single, meter))))
        }
        Err(error) => Err(error),
    }
}

/// The numbers of a text that was refused for its words, unless one of them is named as a total or an answer.
fn numbers_among_words(text: &str, is_single: bool, meter: &WorkMeter) -> Option<String> {
    let tokens = uncommented(text).ok().filter(|tokens| summaries::check(tokens).is_ok())?;
    let found = Candidate::new(&offers::without_prose(&tokens)?, meter);
    let is_worth_offering = match &found.result {
        Some(Ok(numbers)) => numbers.len() == 1 || !is_single && !numbers.is_empty(),
        Some(Err(error)) => !error.readings().is_empty(),
        None => !is_single,
    };
    is_worth_offering.then(|| found.offered())
}

fn read_once(text: &str, is_single: bool, unit: Option<char>, meter: &WorkMeter) -> Result<Reading> {
    let unpriced = money::unprice(uncommented(text)?, unit);
    summaries::check(&unpriced.tokens)?;
    let tokens = framing::unframe(&markers::unmark(table::numbers(unpriced.tokens, text)?));
    let checked = grouping::join_groups(tokens, is_single || unpriced.is_delimited)
        .and_then(|tokens| ambiguities::check(tokens, &unpriced.conversion));
    let mut entries = match checked {
        Ok(tokens) => grammar::parse(&tokens, text)?,
        Err(ambiguity) => return Ok(Err(ambiguity)),
    };
    let error = match evaluate::evaluate(&entries, text, None, meter) {
        Ok(numbers) => return Ok(Ok(numbers)),
        Err(error) => error,
    };
    // Decimals may be prices, unless they are hundredths already, or must go with coins in whole units.
    let has_decimals =
        entries.iter().flat_map(|entry| &entry.steps).any(|step| matches!(step, Step::Number(_, 1..)));
    if error.code() == ErrorCode::Syntax && has_decimals && unit != Some('$') && unit_of(text) != Some('¢') {
        offers::to_hundredths(&mut entries);
        if let Ok(cents) = evaluate::evaluate(&entries, text, None, meter)
            && longest_bits(&cents) < LISTED_BITS
        {
            let offer = listed(&cents);
            let message = format!("{error} If it is a price, count in cents: {}.", quoted(&offer));
            return Err(Error::syntax(message).with_readings(vec![offer]));
        }
    }
    Err(error)
}

fn listed(numbers: &[BigInt]) -> String {
    numbers.iter().map(BigInt::to_string).collect::<Vec<_>>().join(", ")
}

impl Candidate {
    fn new(tokens: &[Token], meter: &WorkMeter) -> Self {
        let text = tokens::spell(tokens);
        let result = match (text.len() <= SHORT_TEXT).then(|| read_once(&text, false, None, meter)) {
            Some(Ok(Ok(numbers))) => Some(Ok(numbers)),
            Some(Err(error)) => Some(Err(error)),
            _ => None,
        };
        Self { text, result }
    }

    fn numbers(&self) -> Option<&Vector> {
        self.result.as_ref()?.as_ref().ok()
    }

    /// The reading as it is offered: a plain list, unless that would be long or would hide a power.
    fn offered(&self) -> String {
        let Some(numbers) = self.numbers() else { return self.text.clone() };
        let is_short = numbers.len() <= LISTED_NUMBERS && longest_bits(numbers) < LISTED_BITS;
        if is_short && !self.text.contains(['^', '!', 'e']) { listed(numbers) } else { self.text.clone() }
    }
}

/// The error that names both readings, unless they agree, both are faulty, or only one is the single number wanted.
fn settle(Ambiguity { cause, readings }: Ambiguity, is_single: bool, meter: &WorkMeter) -> Result<Vector> {
    let [first, second] = readings.map(|tokens| Candidate::new(&tokens, meter));
    if let (Some(Err(error)), Some(Err(other))) = (&first.result, &second.result)
        && error.code() == other.code()
    {
        return Err(error.clone());
    }
    if let (Some(one), Some(other)) = (first.numbers(), second.numbers()) {
        if one == other || is_single && one.len() == 1 && other.len() > 1 {
            return Ok(one.clone());
        }
        if is_single && other.len() == 1 && one.len() > 1 {
            return Ok(other.clone());
        }
    }
    Err(ambiguous(cause, [first.offered(), second.offered()]))
}

fn ambiguous(cause: &str, offers: [String; 2]) -> Error {
    let message = format!("{cause}, so this could mean {} or {}.", quoted(&offers[0]), quoted(&offers[1]));
    let choices = offers.into_iter().filter(|text| !text.contains(ambiguities::LOST)).collect();
    Error::new(ErrorCode::Ambiguous, message).with_readings(choices)
}

/// The error that says what is wrong with a piece of the text.
fn fault(piece: &str, complaint: &str) -> Error {
    Error::syntax(format!("{} {complaint}.", quoted(piece)))
}

/// A piece of text for use in a message, with its middle left out if it is long.
fn quoted(piece: &str) -> String {
    let tidy = |c: char| if c.is_control() { ' ' } else { c };
    let piece = piece.trim();
    if piece.chars().nth(60).is_none() {
        return format!("“{}”", piece.chars().map(tidy).collect::<String>());
    }
    let tail: Vec<char> = piece.chars().rev().take(20).collect();
    format!(
        "“{}”",
        piece.chars().take(30).chain(['…']).chain(tail.into_iter().rev()).map(tidy).collect::<String>()
    )
}
