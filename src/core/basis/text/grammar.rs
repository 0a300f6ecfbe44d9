//! Lists of exact expressions, parsed into programs for a stack machine.

use super::fault;
use super::tokens::{Kind, Token, beside, kind_at};
use crate::limits::{check_nesting, check_size};
use crate::{Error, Result};
use std::ops::Range;

#[derive(PartialEq)]
pub enum Step {
    /// Digits, of which this many follow the decimal point.
    Number(String, usize),
    /// The value of a family's letter.
    Letter,
    Negate,
    Factorial,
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

pub struct Entry {
    pub steps: Vec<Step>,
    pub span: Range<usize>,
    pub link: Link,
}

impl Entry {
    /// Each power and factorial, with the steps just before it.
    pub fn powers(&self) -> Vec<&[Step]> {
        let with_operands = |(i, step): (usize, &Step)| match step {
            Step::Binary('^') => self.steps.get(i.checked_sub(2)?..=i),
            Step::Factorial => self.steps.get(i.checked_sub(1)?..=i),
            _ => None,
        };
        self.steps.iter().enumerate().filter_map(with_operands).collect()
    }
}

struct Parser<'a> {
    tokens: &'a [Token],
    text: &'a str,
    next: usize,
    depth: usize,
}

pub fn parse(tokens: &[Token], text: &str) -> Result<Vec<Entry>> {
    let mut parser = Parser { tokens, text, next: 0, depth: 0 };
    let entries = parser.list()?;
    if parser.next < tokens.len() {
        Err(parser.fault("closes a bracket that was never opened"))
    } else {
        Ok(entries)
    }
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<&'a Kind> {
        self.tokens.get(self.next).map(|token| &token.kind)
    }

    fn accept(&mut self, wanted: impl Fn(&Kind) -> bool) -> Option<&'a Kind> {
        self.peek().filter(|kind| wanted(kind)).inspect(|_| self.next += 1)
    }

    fn skip(&mut self, wanted: impl Fn(&Kind) -> bool) -> bool {
        std::iter::from_fn(|| self.accept(&wanted)).count() > 0
    }

    fn operator(&mut self, among: &str) -> Option<char> {
        let before = self.next;
        self.skip(Kind::is_space);
        match self.peek() {
            Some(&Kind::Operator(c)) if among.contains(c) => self.accept(|_| true).map(|_| c),
            _ => {
                self.next = before;
                None
            }
        }
    }

    /// An error that names the piece of text around the next token.
    fn fault(&self, complaint: &str) -> Error {
        let is_solid = |i: &usize| !self.tokens[*i].kind.is_separator();
        let at = (0..self.tokens.len().min(self.next + 1)).rfind(is_solid).unwrap_or(0);
        let (first, last) =
            ((0..=at).rev().take_while(is_solid).last(), (at..self.tokens.len()).take_while(is_solid).last());
        let piece =
            &self.text[self.tokens[first.unwrap_or(at)].span.start..self.tokens[last.unwrap_or(at)].span.end];
        fault(piece, complaint)
    }

    fn stray_word(&self, word: &str) -> Error {
        let complaint = match kind_at(self.tokens, beside(self.tokens, self.next, 1)) {
            Some(Kind::Open(_)) => "is a call that may compute something. Give the numbers themselves",
            Some(Kind::Assign) => "labels something beside the list. Give the list alone",
            _ => return self.fault("is not a whole number"),
        };
        fault(word, complaint)
    }

    /// Whether a bracket with arithmetic in it comes next, as in `2(3 + 4)`.
    fn is_at_factor(&self) -> bool {
        let mut inside = self.tokens[self.next..]
            .iter()
            .skip(1)
            .take(8)
            .take_while(|token| !matches!(token.kind, Kind::Close(_)));
        self.peek() == Some(&Kind::Open('(')) && inside.any(|token| matches!(token.kind, Kind::Operator(_)))
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        check_nesting(self.depth + 1)?;
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    fn list(&mut self) -> Result<Vec<Entry>> {
        let mut entries: Vec<Entry> = Vec::new();
        loop {
            let start = self.next;
            let mut is_separated = self.skip(Kind::is_separator);
            let mut link = Link::None;
            if !entries.is_empty() && self.accept(|kind| *kind == Kind::Range).is_some() {
                let is_listed = self.tokens[start..self.next - 1].iter().any(|token| !token.kind.is_space());
                (link, is_separated) = (if is_listed { Link::Ellipsis } else { Link::Range }, true);
                self.skip(Kind::is_separator);
            }
            match self.peek() {
                None | Some(Kind::Close(_)) if link == Link::None => return Ok(entries),
                None | Some(Kind::Close(_)) => return Err(self.fault("leaves a range without an end")),
                _ if !is_separated && !entries.is_empty() => return Err(self.fault("is not a whole number")),
                _ => {}
            }
            let mut found = self.binary(0)?;
            if let Some(first) = found.first_mut() {
                first.link = link;
            }
            entries.append(&mut found);
            check_size(entries.len(), 0)?;
        }
    }

    /// The one entry that an operand must be.
    fn single(&self, mut entries: Vec<Entry>) -> Result<Entry> {
        if entries.len() == 1 { Ok(entries.remove(0)) } else { Err(self.fault("does arithmetic on a list")) }
    }

    fn combine(&self, left: Vec<Entry>, right: Option<Vec<Entry>>, step: Step) -> Result<Vec<Entry>> {
        let mut entry = self.single(left)?;
        if let Some(right) = right {
            entry.steps.extend(self.single(right)?.steps);
        }
        entry.steps.push(step);
        entry.span.end = self.tokens[self.next - 1].span.end;
        Ok(vec![entry])
    }

    /// Sums at level 0, and products at level 1.
    fn binary(&mut self, level: usize) -> Result<Vec<Entry>> {
        let operand = |parser: &mut Self| if level == 0 { parser.binary(1) } else { parser.signed() };
        let mut left = operand(self)?;
        while let Some(operator) =
            self.operator(["+-", "*/"][level]).or_else(|| (level == 1 && self.is_at_factor()).then_some('*'))
        {
            // A long sum may go on in the next line.
            self.skip(|kind| matches!(kind, Kind::Space(_) | Kind::Break('\n')));
            let right = operand(self)?;
            left = self.combine(left, Some(right), Step::Binary(operator))?;
        }
        Ok(left)
    }

    fn signed(&mut self) -> Result<Vec<Entry>> {
        if let Some(sign) = self.operator("+-") {
            let operand = self.nested(Self::signed)?;
            return if sign == '-' { self.combine(operand, None, Step::Negate) } else { Ok(operand) };
        }
        let mut base = self.primary()?;
        // A second ! would be the double factorial, which is something else.
        if self.accept(|kind| *kind == Kind::Operator('!')).is_some() {
            base = self.combine(base, None, Step::Factorial)?;
        }
        if self.operator("^").is_none() {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed)?;
        self.combine(base, Some(exponent), Step::Binary('^'))
    }

    fn primary(&mut self) -> Result<Vec<Entry>> {
        self.skip(Kind::is_space);
        let start = self.next;
        let mut entries = match self.peek() {
            Some(Kind::Digits(_)) => vec![Entry { steps: self.number()?, span: 0..0, link: Link::None }],
            Some(Kind::Letter(_)) => {
                self.next += 1;
                vec![Entry { steps: vec![Step::Letter], span: 0..0, link: Link::None }]
            }
            Some(&Kind::Open(bracket)) => {
                self.next += 1;
                let entries = self.nested(Self::list)?;
                let closing = "([{<"
                    .chars()
                    .zip(")]}>".chars())
                    .find(|pair| pair.0 == bracket)
                    .map(|pair| Kind::Close(pair.1));
                if self.accept(|kind| Some(kind) == closing.as_ref()).is_none() {
                    self.next = start;
                    return Err(self.fault("opens a bracket that is never closed"));
                }
                entries
            }
            None | Some(Kind::Comma | Kind::Break(_)) => return Err(self.fault("is unfinished")),
            Some(Kind::Word(word)) => return Err(self.stray_word(word)),
            Some(_) => return Err(self.fault("is not a whole number")),
        };
        if let [entry] = &mut entries[..] {
            entry.span = self.tokens[start].span.start..self.tokens[self.next - 1].span.end;
        }
        Ok(entries)
    }

    fn number(&mut self) -> Result<Vec<Step>> {
        let digits = |parser: &mut Self| {
            parser
                .accept(|kind| kind.digits().is_some())
                .and_then(Kind::digits)
                .ok_or_else(|| parser.fault("is unfinished"))
        };
        let whole = digits(self)?;
        let has_point = self.accept(|kind| *kind == Kind::Dot).is_some();
        let fraction =
            if has_point && self.peek().and_then(Kind::digits).is_some() { digits(self)? } else { "" };
        let mut steps = vec![Step::Number([whole, fraction].concat(), fraction.len())];
        if self.accept(|kind| *kind == Kind::Exponent).is_some() {
            let sign = self.accept(|kind| matches!(kind, Kind::Operator('+' | '-')));
            steps.extend([Step::Number("10".into(), 0), Step::Number(digits(self)?.into(), 0)]);
            if sign == Some(&Kind::Operator('-')) {
                steps.push(Step::Negate);
            }
            steps.extend([Step::Binary('^'), Step::Binary('*')]);
        }
        Ok(steps)
    }
}
