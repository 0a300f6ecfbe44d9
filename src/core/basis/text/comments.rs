//! Removes comments, and the rules that are drawn under headings.

use super::tokens::{Kind, Token, beside, kind_at};

pub fn uncomment(tokens: &[Token]) -> Vec<Token> {
    let (mut kept, mut i, mut may_close) = (Vec::new(), 0, true);
    while let Some(token) = tokens.get(i) {
        let rest = &tokens[i..];
        let line = || rest.iter().position(|token| token.kind == Kind::Break('\n')).unwrap_or(rest.len());
        let before = kind_at(tokens, beside(tokens, i, -1));
        let starts_line = matches!(before, None | Some(Kind::Break('\n')));
        let length = match [0, 1, 2].map(|i| kind_at(rest, i)) {
            [Some(Kind::Other('#' | '%')), Some(Kind::Space(_)), next]
                if starts_line || matches!(next, Some(Kind::Word(_))) =>
            {
                Some(line())
            }
            // Excel's note of the delimiter.
            [Some(word), Some(Kind::Assign), Some(next)]
                if i == 0 && word.is_among("sep") && next.ends_cell() =>
            {
                Some(line())
            }
            // After a value, // is Python's division or Mathematica's call.
            [Some(Kind::Operator('/')), Some(Kind::Operator('/')), _]
                if matches!(before, None | Some(Kind::Break(_))) =>
            {
                Some(line())
            }
            [Some(Kind::Open('(')), Some(Kind::Operator('*')), _] if may_close => {
                let end = rest
                    .windows(2)
                    .skip(2)
                    .position(|two| two[0].kind == Kind::Operator('*') && two[1].kind == Kind::Close(')'));
                may_close = end.is_some();
                end.map(|inside| inside + 4)
            }
            _ if starts_line => Some(line()).filter(|&length| is_rule(&rest[..length])),
            _ => None,
        };
        match length {
            Some(comment_length) => i += comment_length,
            None => {
                kept.push(token.clone());
                i += 1;
            }
        }
    }
    kept
}

fn is_rule(line: &[Token]) -> bool {
    let is_stroke = |token: &&Token| matches!(token.kind, Kind::Operator('-' | '–') | Kind::Assign);
    let is_filler =
        |token: &Token| matches!(token.kind, Kind::Space(_) | Kind::Break(_) | Kind::Operator('+'));
    line.iter().filter(is_stroke).count() > 1
        && line.iter().all(|token| is_stroke(&token) || is_filler(token))
}
