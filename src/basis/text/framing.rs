//! Removes what surrounds the numbers: headings, labels, prompts, calls and units.

use super::tokens::{Kind, Token, kind_at};

/// Words that a heading cannot be, since they may stand for an entry.
const NUMBER_WORDS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
    fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred \
    thousand million dozen nan inf infinity pi null undefined";
const UNITS: &str =
    "c ct cts cent cents p pence penny n l kr zł ft rs usd eur gbp chf euro euros dollar dollars";
/// Calls that only hold the basis. Any other might compute something, and is refused.
const WRAPPERS: &str = "g f c a s basis list set tuple array vector vec matrix frobenius frobeniusnumber \
    numericalsemigroup numericalsemigroupbygenerators semigroup";
/// A heading or label has no more tokens than this.
const LONGEST_HEADING: usize = 64;

fn is_among(word: &str, list: &str) -> bool {
    word.len() < 40 && list.split_whitespace().any(|known| known == word.to_lowercase().replace('_', ""))
}

pub fn unframe(tokens: Vec<Token>) -> Vec<Token> {
    let mut kept: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut i, mut has_number) = (0, false);
    while let Some(token) = tokens.get(i) {
        let rest = &tokens[i..];
        let before = kept.iter().rev().take(2).map(|token| &token.kind).find(|kind| !kind.is_space());
        let after_value = matches!(before, Some(Kind::Digits(_) | Kind::Close(_)));
        let skipped = match &token.kind {
            Kind::Word(word) if after_value && is_among(word, UNITS) && label(rest).is_none() => Some(1),
            Kind::Word(word)
                if has_number
                    && is_among(word, "and or und et y to through x")
                    && label(&rest[..rest.len().min(3)]).is_none() =>
            {
                kept.push(token.as_kind(match word.to_lowercase().as_str() {
                    "to" | "through" => Kind::Range,
                    "x" => Kind::Operator('*'),
                    _ => Kind::Comma,
                }));
                Some(1)
            }
            Kind::Word(_) => label(rest)
                .or_else(|| wrapper(rest))
                .or_else(|| if has_number { None } else { heading(rest) }),
            Kind::Close('>') if kept.is_empty() => Some(1),
            // The full stop of a sentence.
            Kind::Dot
                if after_value
                    && rest[1..]
                        .iter()
                        .all(|token| matches!(token.kind, Kind::Space(_) | Kind::Break(_))) =>
            {
                Some(1)
            }
            _ => None,
        };
        has_number |= matches!(token.kind, Kind::Digits(_));
        kept.extend(skipped.is_none().then(|| token.clone()));
        i += skipped.unwrap_or(1);
    }
    kept
}

/// The length of `A =`, `coin values:`, `In[1]:=`, `x <-` or `gap>`.
fn label(tokens: &[Token]) -> Option<usize> {
    let words = tokens
        .iter()
        .take(LONGEST_HEADING)
        .take_while(|token| matches!(token.kind, Kind::Word(_) | Kind::Space(_)))
        .count();
    match [0, 1, 2, 3].map(|i| kind_at(tokens, words + i)) {
        [Some(Kind::Assign), ..] => Some(words + 1),
        [Some(Kind::Open('<')), Some(Kind::Operator('-')), ..] => Some(words + 2),
        [Some(Kind::Open('[' | '{')), Some(Kind::Digits(_)), Some(Kind::Close(_)), Some(Kind::Assign)] => {
            Some(words + 4)
        }
        [Some(Kind::Close('>')), ..] if matches!(&tokens[0].kind, Kind::Word(word) if is_among(word, "gap julia")) => {
            Some(words + 1)
        }
        _ => None,
    }
}

/// The length of the name in `NumericalSemigroup(`, `np.array(` or `vec![`.
fn wrapper(tokens: &[Token]) -> Option<usize> {
    let is_name = |token: &&Token| {
        matches!(token.kind, Kind::Word(_) | Kind::Dot | Kind::Operator('!') | Kind::Space(_))
    };
    let length = tokens.iter().take(LONGEST_HEADING).take_while(is_name).count();
    let name = tokens[..length]
        .iter()
        .rev()
        .find_map(|token| if let Kind::Word(word) = &token.kind { Some(word) } else { None })?;
    let opens = matches!(kind_at(tokens, length), Some(Kind::Open(_)));
    let holds_words = matches!(kind_at(tokens, length + 1), Some(Kind::Word(_)))
        && wrapper(&tokens[length + 1..tokens.len().min(length + 5)]).is_none();
    (opens && !holds_words && is_among(name, WRAPPERS)).then_some(length)
}

/// The length of a spreadsheet cell of words, with the separator that ends it.
fn heading(tokens: &[Token]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_HEADING)];
    let line = tokens.iter().position(|token| token.kind == Kind::Break('\n'));
    let is_cell_end = |i: usize| match tokens[i].kind {
        Kind::Break(_) => true,
        // A comma and a space is someone typing a list.
        Kind::Comma => !kind_at(tokens, i + 1).is_some_and(Kind::is_space),
        _ => false,
    };
    let is_heading = |length: &usize| {
        let cell = &tokens[..*length];
        let is_bracketed = |i: usize| {
            i > 1
                && matches!(cell[i - 1].kind, Kind::Open(_))
                && cell[i - 2].kind.is_space()
                && matches!(kind_at(cell, i + 1), Some(Kind::Close(_)))
        };
        // A number in a heading is in brackets or is a year; any other might be an entry.
        (0..cell.len()).all(|i| match &cell[i].kind {
            Kind::Digits(digits) => {
                is_bracketed(i)
                    || Some(*length) == line
                        && digits.len() == 4
                        && digits.starts_with("20")
                        && cell[i - 1].kind.is_space()
            }
            Kind::Word(word) => i > 0 || !is_among(word, NUMBER_WORDS),
            _ => true,
        })
    };
    line.filter(is_heading)
        .or((0..tokens.len()).find(|&i| is_cell_end(i)).filter(is_heading))
        .map(|length| length + 1)
}
