//! Tokens, and the places among them from which a pass looks at what is near.
//!
//! Passes test tokens by their [outlines](Kind::outline). So `at.is("0n")` asks for digits or a letter, and
//! `at.reads(&["0", "^", "0n"])` for a power such as 2^5 or 2^k. The tests are called from hundreds of places, so
//! they are kept out of line, which spares the page's download.

use super::words::is_among;
use std::ops::Range;

pub const VALUES: &str = "0n";
/// Separators that are never part of a number.
pub const BREAKS: &str = "\n\t;";
pub const CELL_ENDS: &str = ",\n\t;";
pub const SEPARATORS: &str = " ,\n\t;";
pub const OPERATORS: &str = "+-–*/^!¦";
pub const DOTS: &str = "‥…";
/// Signs that mean nothing in a list.
pub const STRAYS: &str = "#%?@¤";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Binomial,
    Factorial,
    Fibonacci,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Digits(String),
    Word(String),
    /// A letter of a family. Like a function, it starts as a word, which `names.rs` marks.
    Letter(char),
    Function(Function),
    /// A space, which may be a no-break or a thin one, or LaTeX's tilde.
    Space(char),
    Open(char),
    Close(char),
    /// A currency sign: `$` for any whole unit, or `¢` for its hundredth.
    Money(char),
    /// An operator or a punctuation mark. `=` ends a label, `_` joins digits, `e` is that of 1e30, `‥` marks a range,
    /// and `¦` is the comma between a function's arguments.
    Sign(char),
    Other(char),
}

impl Kind {
    /// One character for all tokens of a kind. A sign is its own outline.
    pub fn outline(&self) -> char {
        match self {
            Self::Digits(_) => '0',
            Self::Word(_) => 'w',
            Self::Letter(_) => 'n',
            Self::Function(_) => 'f',
            Self::Space(_) => ' ',
            Self::Open(_) => '(',
            Self::Close(_) => ')',
            Self::Money(_) => '$',
            Self::Sign(sign) => *sign,
            Self::Other(_) => '¤',
        }
    }

    /// Text that reads as this token.
    #[inline(never)]
    pub fn spelling(&self) -> String {
        match self {
            Self::Digits(text) | Self::Word(text) => text.clone(),
            Self::Function(function) => format!("{function:?}").to_lowercase(),
            Self::Sign('\n' | '\t' | ';' | '¦') => ", ".into(),
            Self::Sign('‥') => "..".into(),
            Self::Sign('…') => "...".into(),
            Self::Letter(c) | Self::Space(c) | Self::Open(c) | Self::Close(c) => c.to_string(),
            Self::Money(c) | Self::Sign(c) | Self::Other(c) => c.to_string(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// Where it is in the text.
    pub span: Range<usize>,
}

impl Token {
    #[inline(never)]
    pub fn as_kind(&self, kind: Kind) -> Self {
        Self { kind, span: self.span.clone() }
    }

    #[inline(never)]
    pub fn is(&self, outlines: &str) -> bool {
        let own = self.kind.outline();
        if own.is_ascii() { outlines.bytes().any(|byte| byte == own as u8) } else { outlines.contains(own) }
    }

    pub fn digits(&self) -> Option<&str> {
        if let Kind::Digits(digits) = &self.kind { Some(digits) } else { None }
    }

    pub fn word(&self) -> Option<&str> {
        if let Kind::Word(word) = &self.kind { Some(word) } else { None }
    }

    /// Whether it is a word of one of these lists.
    #[inline(never)]
    pub fn is_among(&self, lists: &[&str]) -> bool {
        self.word().is_some_and(|word| is_among(word, lists))
    }
}

/// An index into some tokens. It may be out of range, where it finds a token with the outline `|`.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub tokens: &'a [Token],
    pub index: usize,
}

impl std::ops::Deref for Place<'_> {
    type Target = Token;

    fn deref(&self) -> &Token {
        static EDGE: Token = Token { kind: Kind::Sign('|'), span: 0..0 };
        self.tokens.get(self.index).unwrap_or(&EDGE)
    }
}

impl<'a> Place<'a> {
    pub fn step(self, offset: isize) -> Self {
        Self { index: self.index.wrapping_add_signed(offset), ..self }
    }

    /// The place before, past a space.
    #[inline(never)]
    pub fn before(self) -> Self {
        self.step(if self.step(-1).is(" ") { -2 } else { -1 })
    }

    /// The place after, past a space.
    #[inline(never)]
    pub fn after(self) -> Self {
        self.step(if self.step(1).is(" ") { 2 } else { 1 })
    }

    /// The first place from here in a direction that has none of these outlines.
    #[inline(never)]
    pub fn past(mut self, outlines: &str, direction: isize) -> Self {
        while self.is(outlines) {
            self = self.step(direction);
        }
        self
    }

    /// Whether the tokens from here on each have one of the outlines that the pattern has for them.
    #[inline(never)]
    pub fn reads(self, pattern: &[&str]) -> bool {
        pattern.iter().zip(0..).all(|(outlines, offset)| self.step(offset).is(outlines))
    }

    pub fn is_between(self, outlines: &str) -> bool {
        self.before().is(outlines) && self.after().is(outlines)
    }

    pub fn rest(self) -> &'a [Token] {
        &self.tokens[self.index..]
    }
}

pub fn place(tokens: &[Token], index: usize) -> Place<'_> {
    Place { tokens, index }
}

pub fn places(tokens: &[Token]) -> impl DoubleEndedIterator<Item = Place<'_>> + Clone {
    (0..tokens.len()).map(|index| Place { tokens, index })
}

#[inline(never)]
pub fn has(tokens: &[Token], outlines: &str) -> bool {
    tokens.iter().any(|token| token.is(outlines))
}

/// The pieces between these separators that hold a value.
pub fn with_values<'a>(tokens: &'a [Token], separators: &str) -> impl Iterator<Item = &'a [Token]> {
    tokens.split(move |token| token.is(separators)).filter(|piece| has(piece, VALUES))
}

/// The pieces as one list.
pub fn joined<T: std::borrow::Borrow<[Token]>>(pieces: &[T], separator: char) -> Vec<Token> {
    pieces.join(&Token { kind: Kind::Sign(separator), span: 0..0 })
}

/// The tokens that `change` gives for each place. Two spaces that this leaves together become one.
pub fn changed(tokens: &[Token], change: &mut dyn FnMut(Place) -> Option<Kind>) -> Vec<Token> {
    let mut result = Vec::from_iter(places(tokens).filter_map(|at| Some(at.as_kind(change(at)?))));
    result.dedup_by(|x, y| x.is(" ") && y.is(" "));
    result
}

pub fn without(tokens: &[Token], goes: impl Fn(Place) -> bool) -> Vec<Token> {
    changed(tokens, &mut |at| (!goes(at)).then(|| at.kind.clone()))
}

/// How many brackets are open after each token. It is negative after one that closes too many.
pub fn depths(tokens: &[Token]) -> impl Iterator<Item = i32> {
    tokens.iter().scan(0, |depth, token| {
        *depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        Some(*depth)
    })
}

pub fn is_balanced(tokens: &[Token]) -> bool {
    depths(tokens).all(|depth| depth >= 0) && depths(tokens).last().unwrap_or(0) == 0
}

/// Tidy text that reads as these tokens.
pub fn spell(tokens: &[Token]) -> String {
    let piece = |run: &[Token]| match run {
        [token] => token.kind.spelling(),
        _ => if has(run, CELL_ENDS) { ", " } else { " " }.into(),
    };
    let text: String = tokens.chunk_by(|x, y| x.is(SEPARATORS) && y.is(SEPARATORS)).map(piece).collect();
    text.trim_matches([' ', ',']).into()
}
