//! Removes what surrounds the numbers: headings, labels, prompts, calls and closing punctuation.

use super::labels::{LONGEST_HEADING, heading, label, wrapper};
use super::tokens::{BREAKS, CELL_ENDS, Kind, OPERATORS, Place, Token, VALUES, changed, has, with_values};
use super::words::{AND, INTEGER_SUFFIXES, KINDS_OF_LIST, THINGS, TO, WRAPPERS};

pub fn unframe(tokens: &[Token]) -> Vec<Token> {
    let tokens = without_ending(tokens);
    // Later labels name one entry each, as in `a=6, b=9`. Beside a list, as in `n=3, A={6,9,20}`,
    // they name something else, and are left in to be refused.
    let (kept, later_labels) = strip(tokens, true);
    let count = with_values(&kept, CELL_ENDS).count();
    if later_labels > 0 && count > later_labels + 1 { strip(tokens, false).0 } else { kept }
}

/// What may close a text, with `f` for a call: a full stop or the like, a transposition, a call that follows its
/// argument, or with `c` what the numbers are the values of. Each comes with the number of its tokens that go.
const ENDINGS: [(&str, usize); 9] =
    [(".", 1), ("=", 1), ("?", 1), (")^t", 2), (")^(t)", 4), (".f()", 4), ("// f", 4), ("//f", 3), (" c", 2)];

/// The tokens without their ending, or the bold type around them.
fn without_ending(mut tokens: &[Token]) -> &[Token] {
    let outline = |token: &Token| {
        let known = [(WRAPPERS, 'f'), (THINGS, 'c'), ("t", 't')]
            .into_iter()
            .find(|(list, _)| token.is_among(&[list]));
        known.map_or(if token.is(BREAKS) { ' ' } else { token.kind.outline() }, |(_, outline)| outline)
    };
    // An ending has a few parts at most.
    for _ in 0..4 {
        tokens = &tokens[..tokens.iter().rposition(|token| !token.is(" \n\t;")).map_or(0, |last| last + 1)];
        let tail: String = tokens[tokens.len().saturating_sub(5)..].iter().map(outline).collect();
        tokens = match ENDINGS.iter().find(|(ending, _)| tail.ends_with(ending)) {
            Some((_, length)) => &tokens[..tokens.len() - length],
            // Markdown's ** reads as a power sign.
            None if tail.ends_with('^') && tokens.len() > 2 && tokens[0].is("^") => {
                &tokens[1..tokens.len() - 1]
            }
            None => break,
        };
    }
    tokens
}

/// The tokens that stay, and the number of labels that came after the first value.
fn strip(tokens: &[Token], allows_later_labels: bool) -> (Vec<Token>, usize) {
    // The outline of the last token that was kept, other than a space.
    let (mut before, mut is_past_value, mut dropped_until, mut later_labels) = ('|', false, 0, 0);
    let kept = changed(tokens, &mut |at| {
        if at.index < dropped_until {
            return None;
        }
        let is_one_word = |&length: &usize| before == '\n' || !has(&at.rest()[1..length], "w");
        let later_label =
            (is_past_value && at.is("w")).then(|| label(at.rest()).filter(is_one_word)).flatten();
        let (kind, length) = if at.is_among(&["dtype"]) && at.after().is("=") {
            // NumPy's and pandas's note of the type of the numbers.
            (None, at.past("w= .", 1).index - at.index)
        } else if let Some(length) = later_label {
            later_labels += 1;
            if allows_later_labels { (Some(Kind::Sign(';')), length) } else { (Some(at.kind.clone()), 1) }
        } else if let Some(sign) = sign_for(at, before, is_past_value) {
            (Some(Kind::Sign(sign)), 1)
        } else {
            frame_at(at, before, is_past_value).map_or((Some(at.kind.clone()), 1), |length| (None, length))
        };
        dropped_until = at.index + length;
        is_past_value |= at.is(VALUES);
        before = kind.as_ref().map(Kind::outline).filter(|&outline| outline != ' ').unwrap_or(before);
        kind
    });
    (kept, later_labels)
}

/// Whether a word that follows a value is an unknown. It must then stay, to be refused. Otherwise some letters have a
/// meaning there: x is "times", y is "and", and n ends a JavaScript integer.
fn is_algebra(at: Place, before: char) -> bool {
    if !"0)".contains(before) || at.word().is_none_or(|word| word.chars().count() > 1) {
        return false;
    }
    // JavaScript cannot mix its two kinds of number, as 1 + 2n and 2^(2n) would.
    let operator = at.before().before();
    let (operator, signs) = if operator.is("(") { (operator.before(), "^") } else { (operator, "+-") };
    let is_mixed = at.is_among(&["n"]) && operator.is(signs) && operator.before().is("0");
    // As in 2y, 3y.
    let joins_nothing =
        !at.after().is("0(w") && (at.is_among(&["x"]) || !at.step(-1).is(" ") && at.is_among(&[AND]));
    at.after().is(OPERATORS) || is_mixed || joins_nothing
}

/// The sign that a word between values stands for.
fn sign_for(at: Place, before: char, is_past_value: bool) -> Option<char> {
    match at.word().filter(|_| !is_algebra(at, before))? {
        _ if is_past_value && at.is_among(&[AND]) => Some(','),
        _ if is_past_value && at.is_among(&[TO]) => Some('‥'),
        word => (word == "x" && "0)".contains(before)).then_some('*'),
    }
}

/// How many tokens from here on only frame the list.
fn frame_at(at: Place, before: char, is_past_value: bool) -> Option<usize> {
    let (is_first, is_in_brackets) = (before == '|', before == '(');
    match at.kind {
        Kind::Word(_) if is_algebra(at, before) => None,
        _ if "0)".contains(before) && at.is_among(&[INTEGER_SUFFIXES]) => Some(1),
        Kind::Word(_) if is_past_value => wrapper(at.rest(), false),
        _ if is_in_brackets && at.is_among(&[KINDS_OF_LIST]) && at.after().is(CELL_ENDS) => Some(1),
        _ if is_first && at.is_among(&["from"]) && at.after().is(VALUES) => Some(1),
        Kind::Word(_) => label(at.rest())
            .or_else(|| wrapper(at.rest(), is_first && at.index < LONGEST_HEADING))
            .or_else(|| heading(at.rest())),
        Kind::Open(_) | Kind::Sign('%') if is_first => label(at.rest()),
        Kind::Close('>') | Kind::Sign('?') if is_first => Some(1),
        // Magma's {@ 6, 9 @} and [* 6, 9 *].
        Kind::Sign('@' | '*') if is_in_brackets || matches!(at.step(1).kind, Kind::Close('}' | ']')) => {
            Some(1)
        }
        _ => None,
    }
}
