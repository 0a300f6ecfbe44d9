//! Finds the labels, prompts and calls that hold a basis.

use super::headings::LONGEST_HEADING;
use super::tokens::{Kind, Token, has_number, is_balanced, kind_at};
use super::words::{KINDS_OF_LIST, LETTER_WRAPPERS, PROMPTS, WRAPPERS};

/// The length of a label such as `A =`, `Set 1:`, `(a, b, c) =`, `In[1]:=`, `%1 =`, `x <-` or `gap>`.
pub fn label(tokens: &[Token]) -> Option<usize> {
    let tokens = &tokens[..tokens.len().min(LONGEST_HEADING)];
    let end = |i: usize| match [0, 1, 2].map(|step| kind_at(tokens, i + step)) {
        // Maple's Package:-Call.
        [Some(Kind::Assign), Some(Kind::Operator('-')), Some(Kind::Word(_))] => Some(2),
        [Some(Kind::Assign), ..] => Some(1),
        [Some(Kind::Open('<')), Some(Kind::Operator('-')), _] if !has_number(&tokens[..i]) => Some(2),
        [Some(Kind::Close('>')), ..] if i <= 2 && tokens[0].kind.is_among(PROMPTS) => Some(1),
        _ => None,
    };
    let (length, end) = (1..tokens.len()).find_map(|i| Some((i, end(i)?)))?;
    let name = &tokens[..length];
    // A number in it must be an index, and so end it or be alone in brackets.
    let fits = |i: usize| match name[i].kind {
        Kind::Break(_) => false,
        Kind::Comma => !is_balanced(&name[..i]),
        Kind::Digits(_) => {
            let [before, after] = [i.wrapping_sub(1), i + 1].map(|i| kind_at(name, i));
            let is_last = name[i + 1..].iter().all(|token| token.kind.is_space());
            !has_number(&name[..i])
                && (is_last || matches!([before, after], [Some(Kind::Open(_)), Some(Kind::Close(_))]))
        }
        _ => true,
    };
    let is_named = matches!(
        [0, 1].map(|i| kind_at(name, i)),
        [Some(Kind::Word(_) | Kind::Other('%')), _] | [Some(Kind::Open(_)), Some(Kind::Word(_))]
    );
    (is_named && is_balanced(name) && (0..length).all(fits)).then_some(length + end)
}

/// The length of the name in `NumericalSemigroup(`, `np.array(`, `vec![` or `FrobeniusNumber@{`.
pub fn wrapper(tokens: &[Token], is_first: bool) -> Option<usize> {
    let is_name = |token: &&Token| {
        matches!(
            token.kind,
            Kind::Word(_) | Kind::Dot | Kind::Operator('!') | Kind::Other('@') | Kind::Space(_)
        )
    };
    let length = tokens.iter().take(LONGEST_HEADING).take_while(is_name).count();
    let name = &tokens[..length].iter().rfind(|token| matches!(token.kind, Kind::Word(_)))?.kind;
    let Kind::Open(_) = kind_at(tokens, length)? else { return None };
    let inside = &tokens[length + 1..];
    let holds_words = matches!(kind_at(inside, 0), Some(word @ Kind::Word(_)) if !word.is_among(KINDS_OF_LIST))
        && wrapper(&inside[..inside.len().min(4)], false).is_none();
    // g(6, 9, 20) and R's c(6, 9, 20) hold the whole basis, but F(10), F(11) and C(10, 3) compute.
    let is_letter = is_first && matches!(name, Kind::Word(letter) if LETTER_WRAPPERS.contains(&&letter[..]));
    let holds_all = || {
        let mut depth = 1;
        let close = inside.iter().position(|token| {
            depth += i32::from(matches!(token.kind, Kind::Open(_)))
                - i32::from(matches!(token.kind, Kind::Close(_)));
            depth == 0
        });
        close.is_none_or(|close| !has_number(&inside[close..]))
    };
    (!holds_words && (name.is_among(WRAPPERS) || is_letter && holds_all())).then_some(length)
}
