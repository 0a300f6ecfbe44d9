//! Text to tokens.

use super::characters::{NO_BREAK_SPACE, THIN_SPACE};
use super::latex::plain_characters;
use super::words::{CURRENCIES, is_among};
use crate::Result;
use crate::arithmetic::lowered;
use crate::limits::check_text;
use std::iter::Peekable;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Digits(String),
    Word(String),
    /// The letter of a family. It starts as a word, and only `family.rs` makes it this.
    Letter(char),
    Comma,
    Dot,
    /// A space, which may be a no-break or a thin one, or LaTeX's tilde.
    Space(char),
    /// An underscore or apostrophe between digits.
    Mark,
    /// A separator that is never part of a number: a semicolon, a tab or the end of a line.
    Break(char),
    Range,
    /// Three dots. They become a range once any ambiguity about its step is raised.
    Ellipsis,
    Open(char),
    Close(char),
    Operator(char),
    /// The e of 1e30.
    Exponent,
    /// What follows a label: an equals sign or a colon.
    Assign,
    /// A currency sign: `$` for any whole unit, or `¢` for its hundredth.
    Money(char),
    Other(char),
}

impl Kind {
    /// Text that reads as this token.
    pub fn spelling(&self) -> String {
        match self {
            Self::Digits(text) | Self::Word(text) => text.clone(),
            Self::Space(c)
            | Self::Letter(c)
            | Self::Open(c)
            | Self::Close(c)
            | Self::Operator(c)
            | Self::Money(c)
            | Self::Other(c) => c.to_string(),
            Self::Comma => ",".into(),
            Self::Break(_) => ", ".into(),
            Self::Dot => ".".into(),
            Self::Mark => "_".into(),
            Self::Range => "..".into(),
            Self::Ellipsis => "...".into(),
            Self::Exponent => "e".into(),
            Self::Assign => "=".into(),
        }
    }

    pub fn digits(&self) -> Option<&str> {
        if let Self::Digits(digits) = self { Some(digits) } else { None }
    }

    /// Whether it is a word of this list.
    pub fn is_among(&self, list: &str) -> bool {
        matches!(self, Self::Word(word) if is_among(word, list))
    }

    pub fn ends_cell(&self) -> bool {
        matches!(self, Self::Comma | Self::Break(_))
    }

    pub fn is_separator(&self) -> bool {
        self.ends_cell() || self.is_space()
    }

    pub fn is_space(&self) -> bool {
        matches!(self, Self::Space(_))
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Where it is in the text.
    pub span: Range<usize>,
}

impl Token {
    pub fn as_kind(&self, kind: Kind) -> Self {
        Self { kind, span: self.span.clone() }
    }
}

pub fn has_number(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind.digits().is_some())
}

/// The pieces between these separators that hold a number.
pub fn with_numbers(tokens: &[Token], is_separator: fn(&Kind) -> bool) -> impl Iterator<Item = &[Token]> {
    tokens.split(move |token| is_separator(&token.kind)).filter(|piece| has_number(piece))
}

/// Removing a token can leave two spaces together, and `beside` looks past only one.
pub fn merge_spaces(tokens: &mut Vec<Token>) {
    tokens.dedup_by(|x, y| x.kind.is_space() && y.kind.is_space());
}

/// Whether every bracket that opens also closes.
pub fn is_balanced(tokens: &[Token]) -> bool {
    let depth = |depth: usize, token: &Token| match token.kind {
        Kind::Open(_) => Some(depth + 1),
        Kind::Close(_) => depth.checked_sub(1),
        _ => Some(depth),
    };
    tokens.iter().try_fold(0, depth) == Some(0)
}

/// The index of the next token in one direction, past a space.
pub fn beside(tokens: &[Token], index: usize, direction: isize) -> usize {
    let next = index.wrapping_add_signed(direction);
    if kind_at(tokens, next).is_some_and(Kind::is_space) { next.wrapping_add_signed(direction) } else { next }
}

/// The kind of the token at an index, which may be out of range.
pub fn kind_at(tokens: &[Token], index: usize) -> Option<&Kind> {
    tokens.get(index).map(|token| &token.kind)
}

/// The same, this many tokens from an index.
pub fn kind_near(tokens: &[Token], index: usize, offset: isize) -> Option<&Kind> {
    kind_at(tokens, index.wrapping_add_signed(offset))
}

pub fn digits_at(tokens: &[Token], index: usize) -> Option<&str> {
    kind_at(tokens, index)?.digits()
}

struct Reader<I: Iterator> {
    characters: Peekable<I>,
    end: usize,
}

impl<I: Iterator<Item = (char, Range<usize>)>> Reader<I> {
    fn take(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let (c, span) = self.characters.next_if(|(c, _)| wanted(*c))?;
        self.end = span.end;
        Some(c)
    }

    fn run(&mut self, first: char, wanted: impl Fn(char) -> bool) -> String {
        [first].into_iter().chain(std::iter::from_fn(|| self.take(&wanted))).collect()
    }

    /// Digits continue a word, as in `a1`, unless it is a currency, as in `USD6`.
    fn word(&mut self, first: char) -> String {
        let mut word = self.run(first, char::is_alphabetic);
        if !is_among(&word, CURRENCIES) {
            let continues = |c: char| c.is_alphanumeric() || c == '_' || ('\u{300}'..'\u{370}').contains(&c);
            word.extend(std::iter::from_fn(|| self.take(continues)));
        }
        word
    }

    fn next_is(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        self.characters.peek().is_some_and(|(c, _)| wanted(*c))
    }
}

pub fn tokenise(text: &str) -> Result<Vec<Token>> {
    let mut reader = Reader { characters: plain_characters(text).peekable(), end: 0 };
    let mut tokens: Vec<Token> = Vec::new();
    let (has_quotes, mut in_quotes) = (text.contains(['"', '“']), false);
    let is_digit = |c: char| c.is_ascii_digit();
    while let Some((c, span)) = reader.characters.next() {
        reader.end = span.end;
        let last = tokens.last().map(|token| &token.kind);
        let after_digits = matches!(last, Some(Kind::Digits(_)));
        let kind = match c {
            '0'..='9' => Kind::Digits(reader.run(c, is_digit)),
            _ if lowered(c).is_some() => {
                tokens.push(Token { kind: Kind::Operator('^'), span: span.clone() });
                Kind::Digits(reader.run(c, |c| lowered(c).is_some()).chars().filter_map(lowered).collect())
            }
            'e' | 'E' if after_digits && reader.next_is(|c| is_digit(c) || c == '+' || c == '-') => {
                Kind::Exponent
            }
            'x' if after_digits && reader.next_is(is_digit) && last != Some(&Kind::Digits("0".into())) => {
                Kind::Operator('*')
            }
            // These scripts write "and" with no space before the next number.
            '和' | '与' | '及' | 'と' | 'و' if reader.next_is(is_digit) => Kind::Break(';'),
            _ if c.is_alphabetic() => Kind::Word(reader.word(c)),
            '$' | '¢' => Kind::Money(c),
            '_' | '\'' if after_digits && reader.next_is(is_digit) => Kind::Mark,
            '"' | '\'' | '`' => {
                in_quotes ^= c == '"';
                // It is dropped, but must not join the digits either side of it.
                if !(after_digits && reader.next_is(is_digit)) {
                    continue;
                }
                Kind::Other(c)
            }
            // In a CSV file, only a comma inside quotes can be part of a number.
            ',' if has_quotes && !in_quotes => Kind::Break(';'),
            ',' => Kind::Comma,
            '.' => match reader.run(c, |c| c == '.').len() {
                1 => Kind::Dot,
                2 => Kind::Range,
                _ => Kind::Ellipsis,
            },
            '…' => Kind::Ellipsis,
            ' ' | '~' | NO_BREAK_SPACE | THIN_SPACE if last.is_some_and(Kind::is_space) => {
                let has_tilde = tokens.pop().is_some_and(|space| space.kind == Kind::Space('~')) || c == '~';
                Kind::Space(if has_tilde { '~' } else { ' ' })
            }
            ' ' | '~' | NO_BREAK_SPACE | THIN_SPACE => Kind::Space(c),
            '\n' | '\t' => Kind::Break(c),
            ';' | '|' | '&' => Kind::Break(';'),
            '(' | '[' | '{' | '<' => Kind::Open(c),
            ')' | ']' | '}' | '>' => Kind::Close(c),
            '*' if reader.take(|c| c == '*').is_some() => Kind::Operator('^'),
            '*' if reader.take(|c| c == '^').is_some() => Kind::Exponent,
            '+' | '-' | '–' | '*' | '/' | '^' | '!' => Kind::Operator(c),
            ':' | '=' => {
                reader.take(|c| c == '=');
                Kind::Assign
            }
            _ => Kind::Other(c),
        };
        tokens.push(Token { kind, span: span.start..reader.end });
        check_text(0, tokens.len())?;
    }
    Ok(tokens)
}

/// Tidy text that reads as these tokens.
pub fn spell(tokens: &[Token]) -> String {
    let is_blank = |token: &Token| token.kind.is_separator();
    let piece = |run: &[Token]| match run {
        [token] => token.kind.spelling(),
        _ if run.iter().all(|token| token.kind.is_space()) => " ".into(),
        _ => ", ".into(),
    };
    let text: String = tokens.chunk_by(|x, y| is_blank(x) && is_blank(y)).map(piece).collect();
    text.trim_matches([' ', ',']).into()
}
