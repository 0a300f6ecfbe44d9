//! Removes what surrounds the numbers: headings, labels, prompts, calls and units.

use super::tokens::{Kind, Token, has_number, kind_at};

/// Words that a heading cannot be, since they may stand for an entry.
const NUMBER_WORDS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
    fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred \
    thousand million dozen nan inf infinity pi null undefined na none";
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

pub fn unframe(tokens: &[Token]) -> Vec<Token> {
    // Later labels name one entry each, as in `a=6, b=9`. Beside a list, as in `n=3, A={6,9,20}`,
    // they name something else, and are left in to be refused.
    let (kept, later_labels) = strip(tokens, true);
    let entries = kept.split(|token| matches!(token.kind, Kind::Comma | Kind::Break(_)));
    let count = entries.filter(|entry| has_number(entry)).count();
    if later_labels > 0 && count > later_labels + 1 { strip(tokens, false).0 } else { kept }
}

/// The tokens that stay, and the number of labels that came after the first number.
fn strip(tokens: &[Token], allows_later_labels: bool) -> (Vec<Token>, usize) {
    let mut kept: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut i, mut is_past_number, mut has_columns, mut later_labels) = (0, false, false, 0);
    while let Some(token) = tokens.get(i) {
        let rest = &tokens[i..];
        let before = kept.iter().rev().take(2).map(|token| &token.kind).find(|kind| !kind.is_space());
        let after = rest.iter().skip(1).take(2).map(|token| &token.kind).find(|kind| !kind.is_space());
        let after_value = matches!(before, Some(Kind::Digits(_) | Kind::Close(_)));
        let is_first = kept.is_empty();
        let mut replace = |kind: Kind| {
            kept.push(token.as_kind(kind));
            Some(1)
        };
        let skipped = match &token.kind {
            Kind::Word(_) if is_past_number && is_one_word_label(rest) => {
                later_labels += 1;
                label(rest).filter(|_| allows_later_labels)
            }
            // Before an operator, as in 2n + 1, a letter is algebra.
            Kind::Word(word) if after_value && is_among(word, UNITS) => {
                (!matches!(after, Some(Kind::Operator(_)))).then_some(1)
            }
            Kind::Word(word) if is_past_number && is_among(word, "and or und et y") => replace(Kind::Comma),
            Kind::Word(word) if is_past_number && is_among(word, "to through") => replace(Kind::Range),
            Kind::Word(word) if after_value && word == "x" => replace(Kind::Operator('*')),
            Kind::Word(_) if is_past_number => wrapper(rest),
            // GAP's NumericalSemigroup("generators", 6, 9, 20).
            Kind::Word(word) if word == "generators" && !is_first && after != Some(&Kind::Assign) => Some(1),
            Kind::Word(_) => label(rest).or_else(|| wrapper(rest)).or_else(|| {
                heading(rest).inspect(|&length| {
                    has_columns |= rest[..length]
                        .windows(2)
                        .any(|two| two[0].kind == Kind::Comma && matches!(two[1].kind, Kind::Word(_)))
                })
            }),
            // Under headings that commas separate, commas separate cells.
            Kind::Comma if has_columns => replace(Kind::Break(';')),
            // A comment line above the numbers.
            Kind::Other('#') if !is_past_number && kind_at(rest, 1).is_some_and(Kind::is_space) => {
                rest.iter().position(|token| token.kind == Kind::Break('\n'))
            }
            Kind::Close('>') if is_first => Some(1),
            // Sage's .frobenius_number(), or the full stop of a sentence.
            Kind::Dot
                if after_value
                    && matches!(after, Some(Kind::Word(word)) if is_among(word, "frobenius frobeniusnumber")) =>
            {
                matches!([2, 3].map(|i| kind_at(rest, i)), [Some(Kind::Open('(')), Some(Kind::Close(')'))])
                    .then_some(4)
            }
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
        is_past_number |= matches!(token.kind, Kind::Digits(_));
        kept.extend(skipped.is_none().then(|| token.clone()));
        i += skipped.unwrap_or(1);
    }
    (kept, later_labels)
}

/// The length of `A =`, `coin values:`, `In[1]:=`, `x <-` or `gap>`.
fn label(tokens: &[Token]) -> Option<usize> {
    let words = tokens
        .iter()
        .take(LONGEST_HEADING)
        .take_while(|token| matches!(token.kind, Kind::Word(_) | Kind::Space(_)))
        .count();
    match [0, 1, 2, 3, 4].map(|i| kind_at(tokens, words + i)) {
        [Some(Kind::Assign), ..] => Some(words + 1),
        [Some(Kind::Open('<')), Some(Kind::Operator('-')), ..] => Some(words + 2),
        [
            Some(Kind::Open('[' | '{')),
            Some(Kind::Digits(_)),
            Some(Kind::Close(_)),
            Some(Kind::Space(_)),
            Some(Kind::Assign),
        ] => Some(words + 5),
        [Some(Kind::Open('[' | '{')), Some(Kind::Digits(_)), Some(Kind::Close(_)), Some(Kind::Assign), _] => {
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
    let holds_words = matches!(kind_at(tokens, length + 1), Some(Kind::Word(word)) if word != "generators")
        && wrapper(&tokens[length + 1..tokens.len().min(length + 5)]).is_none();
    (opens && !holds_words && is_among(name, WRAPPERS)).then_some(length)
}

/// Whether a label starts here whose name is this word alone, with any index.
fn is_one_word_label(tokens: &[Token]) -> bool {
    label(tokens)
        .is_some_and(|length| tokens[1..length].iter().all(|token| !matches!(token.kind, Kind::Word(_))))
}

/// `n/a` stands for an entry, and is no heading.
fn is_missing_value(cell: &[Token]) -> bool {
    cell.iter().take(3).map(|token| token.kind.spelling()).collect::<String>().eq_ignore_ascii_case("n/a")
}

/// The length of a spreadsheet's row of headings, or of one heading, with the separator that ends it.
fn heading(tokens: &[Token]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_HEADING)];
    let line = tokens.iter().position(|token| token.kind == Kind::Break('\n'));
    let is_cell_end = |i: usize| match tokens[i].kind {
        Kind::Break(_) => true,
        // A comma and a space is someone typing a list.
        Kind::Comma => !kind_at(tokens, i + 1).is_some_and(Kind::is_space),
        _ => false,
    };
    let starts_with_word = |cell: &[Token]| {
        matches!(kind_at(cell, 0), Some(Kind::Word(word)) if !is_among(word, NUMBER_WORDS))
            && !is_missing_value(cell)
    };
    // Several named columns may be numbered in any way.
    let is_row = |length: &usize| {
        let cells = || tokens[..*length].split(|token| matches!(token.kind, Kind::Break(_) | Kind::Comma));
        cells().count() > 1 && cells().all(starts_with_word)
    };
    // Anywhere else a number might be an entry, unless it is in brackets, ends a long word, or is a year above numbers unlike it.
    let is_heading = |length: &usize| {
        let cell = &tokens[..*length];
        let is_bracketed = |i: usize| {
            i > 1
                && matches!(
                    [i - 2, i - 1, i + 1].map(|i| kind_at(cell, i)),
                    [Some(Kind::Space(_)), Some(Kind::Open(_)), Some(Kind::Close(_))]
                )
        };
        let below = tokens[*length..].iter().find_map(|token| token.kind.digits());
        let is_year = |digits: &str| {
            Some(*length) == line
                && digits.len() == 4
                && digits.starts_with("20")
                && below.is_some_and(|first| first.len() < 4)
        };
        starts_with_word(cell)
            && (0..cell.len()).all(|i| match &cell[i].kind {
                Kind::Digits(digits) => is_bracketed(i) || is_year(digits) && cell[i - 1].kind.is_space(),
                Kind::Word(word) => {
                    word.chars().position(|c| c.is_ascii_digit()).is_none_or(|letters| letters > 2)
                }
                _ => true,
            })
    };
    let first_cell = (0..tokens.len()).find(|&i| is_cell_end(i));
    line.filter(|length| is_row(length) || is_heading(length))
        .or(first_cell.filter(is_heading))
        .map(|length| length + 1)
}
