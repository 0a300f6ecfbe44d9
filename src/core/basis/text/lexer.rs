//! Text to tokens.

use super::characters::{NO_BREAK_SPACE, THIN_SPACE};
use super::latex::plain_characters;
use super::tokens::{Kind, Token, place};
use super::words::{CURRENCIES, is_among};
use crate::Result;
use crate::arithmetic::lowered;
use crate::limits::check_text;
use crate::meter::WorkMeter;
use std::iter::{Peekable, from_fn};
use std::ops::Range;

/// Plain characters, each with its place in the text.
type Characters<'a> = &'a mut dyn Iterator<Item = (char, Range<usize>)>;

struct Lexer<'a> {
    characters: Peekable<Characters<'a>>,
    end: usize,
}

impl Lexer<'_> {
    fn take(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let (c, span) = self.characters.next_if(|(c, _)| wanted(*c))?;
        self.end = span.end;
        Some(c)
    }

    fn run(&mut self, first: char, wanted: impl Fn(char) -> bool) -> String {
        [first].into_iter().chain(from_fn(|| self.take(&wanted))).collect()
    }

    /// Digits continue a word, as in `a1`, unless it is a currency, as in `USD6`.
    fn word(&mut self, first: char) -> String {
        let mut word = self.run(first, char::is_alphabetic);
        if !is_among(&word, &[CURRENCIES]) {
            let continues = |c: char| c.is_alphanumeric() || c == '_' || ('\u{300}'..'\u{370}').contains(&c);
            word.extend(from_fn(|| self.take(continues)));
        }
        word
    }
}

pub fn tokenise(text: &str, meter: &WorkMeter) -> Result<Vec<Token>> {
    check_text(text.len(), 0)?;
    let tokens = lex(text, &mut plain_characters(text).take_while(|_| meter.spend(50).is_ok()))?;
    // If the meter cut the text short, it fails again here.
    Ok(meter.spend(0).map(|()| tokens)?)
}

fn lex(text: &str, characters: Characters) -> Result<Vec<Token>> {
    let mut lexer = Lexer { characters: characters.peekable(), end: 0 };
    let mut tokens: Vec<Token> = Vec::new();
    let (has_quotes, mut in_quotes) = (text.contains(['"', '“']), false);
    while let Some((c, span)) = lexer.characters.next() {
        lexer.end = span.end;
        let (last, next) =
            (place(&tokens, tokens.len()).step(-1), lexer.characters.peek().map_or(' ', |x| x.0));
        let is_between_digits = last.is("0") && next.is_ascii_digit();
        let kind = match c {
            '0'..='9' => Kind::Digits(lexer.run(c, |c| c.is_ascii_digit())),
            _ if lowered(c).is_some() => {
                tokens.push(Token { kind: Kind::Sign('^'), span: span.clone() });
                Kind::Digits(lexer.run(c, |c| lowered(c).is_some()).chars().filter_map(lowered).collect())
            }
            'e' | 'E' if is_between_digits || last.is("0") && "+-".contains(next) => Kind::Sign('e'),
            'x' if is_between_digits && last.digits() != Some("0") => Kind::Sign('*'),
            // These scripts write "and" with no space before the next number.
            '和' | '与' | '及' | 'と' | 'و' if next.is_ascii_digit() => Kind::Sign(';'),
            _ if c.is_alphabetic() => Kind::Word(lexer.word(c)),
            '$' | '¢' => Kind::Money(c),
            '_' | '\'' if is_between_digits => Kind::Sign('_'),
            '"' | '\'' | '`' => {
                in_quotes ^= c == '"';
                // It is dropped, but must not join the digits either side of it.
                if is_between_digits { Kind::Other(c) } else { continue }
            }
            // In a CSV file, only a comma inside quotes can be part of a number.
            ',' if has_quotes && !in_quotes => Kind::Sign(';'),
            '.' => Kind::Sign(['.', '‥', '…'][lexer.run(c, |c| c == '.').len().min(3) - 1]),
            ' ' | '~' | NO_BREAK_SPACE | THIN_SPACE if last.is(" ") => {
                let has_tilde = tokens.pop().is_some_and(|space| space.kind == Kind::Space('~')) || c == '~';
                Kind::Space(if has_tilde { '~' } else { ' ' })
            }
            ' ' | '~' | NO_BREAK_SPACE | THIN_SPACE => Kind::Space(c),
            '|' | '&' => Kind::Sign(';'),
            '(' | '[' | '{' | '<' => Kind::Open(c),
            ')' | ']' | '}' | '>' => Kind::Close(c),
            '*' if lexer.take(|c| c == '*').is_some() => Kind::Sign('^'),
            '*' if lexer.take(|c| c == '^').is_some() => Kind::Sign('e'),
            ':' | '=' => {
                lexer.take(|c| c == '=');
                Kind::Sign('=')
            }
            _ if ",;\n\t…+-–*/^!#%?@".contains(c) => Kind::Sign(c),
            _ => Kind::Other(c),
        };
        tokens.push(Token { kind, span: span.start..lexer.end });
        check_text(0, tokens.len())?;
    }
    Ok(tokens)
}

/// A short text as tokens, in the place of another token.
pub fn tokens_for(token: &Token, text: &str) -> Vec<Token> {
    lex(text, &mut plain_characters(text))
        .into_iter()
        .flatten()
        .map(|piece| token.as_kind(piece.kind))
        .collect()
}
