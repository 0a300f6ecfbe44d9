//! Lists of exact expressions. `docs/input.md` has the grammar, and each of its rules is a method here.

use super::fault;
use super::tokens::{
    CELL_ENDS, DOTS, Function, Kind, OPERATORS, Place, SEPARATORS, Token, has, place, spell,
};
use crate::limits::{check_nesting, check_size};
use crate::{Error, Result};
use std::ops::Range;
use std::rc::Rc;

/// A list as it was written, in any number of letters.
#[derive(Clone)]
pub struct Tree {
    pub(super) text: Rc<str>,
    pub(super) tokens: Vec<Token>,
    pub(super) entries: Vec<Entry>,
}

/// A node of an expression.
#[derive(Clone, PartialEq)]
pub enum Node {
    /// Digits, of which this many follow the decimal point.
    Number(String, usize),
    Letter(char),
    Negate,
    Call(Function),
    Binary(char),
}

/// How an entry continues the one before it.
#[derive(Clone, Copy, PartialEq)]
pub enum Link {
    None,
    /// `10..14`
    Range,
    /// `10, 12, …, 20`
    Ellipsis,
}

#[derive(Clone)]
pub struct Entry {
    /// In postfix order, so that a long sum needs no recursion.
    pub nodes: Vec<Node>,
    pub tokens: Range<usize>,
    pub link: Link,
}

impl Tree {
    pub(super) fn new(tokens: Vec<Token>, text: Rc<str>) -> Result<Self> {
        let mut parser = Parser { at: place(&tokens, 0), text: &text, depth: 0 };
        let entries = parser.list()?;
        if !parser.at.is("|") {
            return Err(parser.fault("closes a bracket that was never opened"));
        }
        Ok(Self { text, tokens, entries })
    }

    /// The text that some tokens came from.
    pub(super) fn piece(&self, tokens: Range<usize>) -> &str {
        &self.text[self.tokens[tokens.start].span.start..self.tokens[tokens.end - 1].span.end]
    }

    /// In alphabetical order.
    pub fn letters(&self) -> Vec<char> {
        ('a'..='z')
            .flat_map(|letter| [letter.to_ascii_uppercase(), letter])
            .filter(|&letter| self.tokens.iter().any(|token| token.kind == Kind::Letter(letter)))
            .collect()
    }

    /// Plain text with the same entries.
    pub fn spelling(&self) -> String {
        let spelled = |entry: &Entry| match (entry.link, spell(&self.tokens[entry.tokens.clone()])) {
            (Link::None, text) => format!(", {text}"),
            (Link::Range, text) => format!("..{text}"),
            (Link::Ellipsis, text) => format!(", ..., {text}"),
        };
        let text: String = self.entries.iter().map(spelled).collect();
        text.trim_start_matches(", ").into()
    }
}

/// Each rule gives entries, since a bracket may hold a list.
struct Parser<'a> {
    at: Place<'a>,
    text: &'a str,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn accept(&mut self, outlines: &str) -> Option<&'a Token> {
        self.at.rest().first().filter(|token| token.is(outlines)).inspect(|_| self.at.index += 1)
    }

    /// Whether there was anything to skip.
    fn skip(&mut self, outlines: &str) -> bool {
        std::iter::from_fn(|| self.accept(outlines)).count() > 0
    }

    fn operator(&mut self, among: &str) -> Option<char> {
        let sign = Some(self.at.past(" ", 1)).filter(|sign| sign.is(among))?;
        self.at = sign.step(1);
        Some(sign.kind.outline())
    }

    /// An error that names the piece of text around the next token.
    fn fault(&self, complaint: &str) -> Error {
        let tokens = self.at.tokens;
        let at = tokens.iter().take(self.at.index + 1).rposition(|token| !token.is(SEPARATORS)).unwrap_or(0);
        let is_solid = |token: &&Token| !token.is(SEPARATORS);
        let first = tokens[..at].iter().rev().take_while(is_solid).last().unwrap_or(&tokens[at]);
        let last = tokens[at..].iter().take_while(is_solid).last().unwrap_or(&tokens[at]);
        fault(&self.text[first.span.start..last.span.end], complaint)
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        check_nesting(self.depth + 1)?;
        self.depth += 1;
        inner(self).inspect(|_| self.depth -= 1)
    }

    fn list(&mut self) -> Result<Vec<Entry>> {
        let mut entries: Vec<Entry> = Vec::new();
        loop {
            let (start, mut link) = (self.at.index, Link::None);
            if self.at.past(SEPARATORS, 1).is(DOTS) && !entries.is_empty() {
                self.at = self.at.past(SEPARATORS, 1).step(1);
                link = if has(&self.at.tokens[start..self.at.index], CELL_ENDS) {
                    Link::Ellipsis
                } else {
                    Link::Range
                };
            }
            let is_separated = self.skip(SEPARATORS) || link != Link::None || entries.is_empty();
            match (self.at.is("|)"), link) {
                (true, Link::None) => return Ok(entries),
                (true, _) => return Err(self.fault("leaves a range without an end")),
                _ if !is_separated => return Err(self.fault("is not a whole number")),
                _ => {}
            }
            let mut found = self.sum()?;
            if let Some(first) = found.first_mut() {
                first.link = link;
            }
            entries.append(&mut found);
            check_size(entries.len(), 0)?;
        }
    }

    /// Applies a node to one operand or two, each of which must be one entry.
    fn combine(&self, mut left: Vec<Entry>, right: Option<Vec<Entry>>, node: Node) -> Result<Vec<Entry>> {
        if left.len() != 1 || right.as_ref().is_some_and(|right| right.len() != 1) {
            return Err(self.fault("does arithmetic on a list"));
        }
        left[0].nodes.extend(right.into_iter().flatten().flat_map(|entry| entry.nodes).chain([node]));
        left[0].tokens.end = self.at.index;
        Ok(left)
    }

    fn sum(&mut self) -> Result<Vec<Entry>> {
        self.chain(Self::product, |parser| parser.operator("+-"))
    }

    /// A bracket with an operator among its first eight tokens needs no sign before it, as in `2(3 + 4)`.
    fn product(&mut self) -> Result<Vec<Entry>> {
        self.chain(Self::signed, |parser| {
            let mut inside = parser.at.rest().iter().take(9).take_while(|token| !token.is(")"));
            let is_factor = parser.at.kind == Kind::Open('(') && inside.any(|token| token.is(OPERATORS));
            parser.operator("*/").or(is_factor.then_some('*'))
        })
    }

    /// Operands with operators between them, which associate to the left.
    fn chain(
        &mut self,
        operand: fn(&mut Self) -> Result<Vec<Entry>>,
        operator: fn(&mut Self) -> Option<char>,
    ) -> Result<Vec<Entry>> {
        let mut left = operand(self)?;
        while let Some(operator) = operator(self) {
            // A long sum may go on in the next line.
            self.skip(" \n");
            let right = operand(self)?;
            left = self.combine(left, Some(right), Node::Binary(operator))?;
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Vec<Entry>> {
        self.skip(" ");
        let start = self.at.index;
        let mut entries = match self.operator("+-") {
            Some('-') => {
                self.nested(Self::signed).and_then(|operand| self.combine(operand, None, Node::Negate))?
            }
            Some(_) => self.nested(Self::signed)?,
            None => self.power()?,
        };
        if let [entry] = &mut entries[..] {
            entry.tokens = start..self.at.index;
        }
        Ok(entries)
    }

    fn power(&mut self) -> Result<Vec<Entry>> {
        let mut base = self.primary()?;
        // A second ! would be the double factorial, which is something else.
        if self.accept("!").is_some() {
            base = self.combine(base, None, Node::Call(Function::Factorial))?;
        }
        let Some(sign) = self.operator("^") else { return Ok(base) };
        let exponent = self.nested(Self::signed)?;
        self.combine(base, Some(exponent), Node::Binary(sign))
    }

    fn primary(&mut self) -> Result<Vec<Entry>> {
        let lone = |nodes: Vec<Node>| vec![Entry { nodes, tokens: 0..0, link: Link::None }];
        let (at, call) = (self.at, "is a call that may compute something. Give the numbers themselves");
        self.accept("nf");
        match &at.kind {
            Kind::Digits(_) => self.number().map(lone),
            Kind::Letter(letter) => Ok(lone(vec![Node::Letter(*letter)])),
            Kind::Function(function) => self.bracketed(|parser| parser.arguments(*function)),
            Kind::Open(_) => self.bracketed(Self::list),
            Kind::Word(word) if at.after().is("(") => Err(fault(word, call)),
            Kind::Word(word) if at.after().is("=") => {
                Err(fault(word, "labels something beside the list. Give the list alone"))
            }
            _ => Err(self.fault(if at.is("|") || at.is(CELL_ENDS) {
                "is unfinished"
            } else {
                "is not a whole number"
            })),
        }
    }

    fn bracketed(&mut self, inside: impl FnOnce(&mut Self) -> Result<Vec<Entry>>) -> Result<Vec<Entry>> {
        let start = self.at;
        self.accept("(").ok_or_else(|| self.fault("is unfinished"))?;
        let entries = self.nested(inside)?;
        self.skip(" ");
        if !["()", "[]", "{}", "<>"].contains(&&(start.kind.spelling() + &self.at.kind.spelling())[..]) {
            self.at = start;
            return Err(self.fault("opens a bracket that is never closed"));
        }
        self.at.index += 1;
        Ok(entries)
    }

    fn arguments(&mut self, function: Function) -> Result<Vec<Entry>> {
        let (first, second) = (self.sum()?, self.operator("¦").map(|_| self.sum()).transpose()?);
        if second.is_some() != (function == Function::Binomial) {
            return Err(self.fault("has the wrong number of arguments"));
        }
        self.combine(first, second, Node::Call(function))
    }

    fn number(&mut self) -> Result<Vec<Node>> {
        let digits = |parser: &mut Self| parser.accept("0").and_then(Token::digits);
        let (whole, fraction) =
            (digits(self).unwrap_or(""), self.accept(".").and_then(|_| digits(self)).unwrap_or(""));
        let mut nodes = vec![Node::Number([whole, fraction].concat(), fraction.len())];
        if self.accept("e").is_some() {
            let is_negative = self.accept("+-").is_some_and(|sign| sign.is("-"));
            let exponent = digits(self).ok_or_else(|| self.fault("is unfinished"))?;
            nodes.extend([Node::Number("10".into(), 0), Node::Number(exponent.into(), 0), Node::Binary('^')]);
            nodes.push(Node::Binary(if is_negative { '/' } else { '*' }));
        }
        Ok(nodes)
    }
}
