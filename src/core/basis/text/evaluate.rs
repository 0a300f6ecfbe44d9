//! Works a tree out exactly. Values are polynomials, of which numbers are the constant ones.
//!
//! A first run tracks only the lengths of long values, so that a number past a limit is refused before it is formed.

use super::grammar::{Entry, Link, Node, Tree};
use super::tokens::Function;
use super::{fault, quoted};
use crate::arithmetic::{
    Approx, Polynomial, Ring, Vector, div_rem, fibonacci_pair, parse_digits, product, product_work,
};
use crate::limits::{self, NUMBER_BITS, check_polynomial};
use crate::meter::{Work, WorkMeter};
use crate::{Error, Result};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};
use std::f64::consts::LOG2_10;

/// The longest value that the first run works out, which is enough for any exponent.
const SHORT_BITS: f64 = 2048.0;
/// A letter's value in a sample is its character code times this, which is far above the constants that people write.
const SAMPLE_SCALE: u32 = 100;

/// A numerator and a denominator. They are not reduced, since a gcd of long numbers is slow.
type Fraction = [Polynomial; 2];

struct Value {
    /// Bounds on the logarithms of the numerator and the denominator.
    logs: [f64; 2],
    /// `None` if it is too long for this run.
    exact: Option<Fraction>,
}

/// A stack machine that runs the nodes of entries.
struct Machine<'a> {
    letters: &'a dyn Fn(char) -> Polynomial,
    /// The text of the entry in hand, and the last letter in it, for messages.
    piece: &'a str,
    letter: char,
    longest_exact: f64,
    bits_made: f64,
    meter: &'a WorkMeter<'a>,
}

impl Tree {
    /// The entries with ranges filled in, and each letter replaced by its polynomial. They have whole values.
    pub fn evaluate(
        &self,
        letters: &dyn Fn(char) -> Polynomial,
        meter: &WorkMeter,
    ) -> Result<Vec<Polynomial>> {
        let mut rehearsal =
            Machine { letters, piece: "", letter: 'n', longest_exact: SHORT_BITS, bits_made: 0.0, meter };
        let mut bits = 0.0;
        for entry in &self.entries {
            let Value { logs, .. } = rehearsal.run(self, entry)?;
            bits += logs[0] - logs[1];
            limits::check_size(0, bits as u64)?;
        }
        let mut machine = Machine { longest_exact: f64::INFINITY, bits_made: 0.0, ..rehearsal };
        let mut values: Vec<Polynomial> = Vec::new();
        for (i, entry) in self.entries.iter().enumerate() {
            let fraction = machine.run(self, entry)?.exact.expect("this run works everything out");
            let value = machine.whole(&fraction)?;
            if entry.link == Link::None {
                values.push(value);
            } else if entry.link == Link::Ellipsis || values.last() != Some(&value) {
                let piece = self.piece(self.entries[i - 1].tokens.start..entry.tokens.end);
                let known = if entry.link == Link::Range { &values[values.len() - 1..] } else { &values };
                let (step, count) = equal_steps(known, &value, meter)?.map_err(|why| fault(piece, why))?;
                bits += count as f64 * values[values.len() - 1].bits().max(value.bits()) as f64;
                limits::check_size(values.len().saturating_add(count), bits as u64)?;
                for _ in 0..count {
                    meter.spend(work_of_product(&value, &Polynomial::ZERO))?;
                    values.push(&values[values.len() - 1] + &step);
                }
            }
        }
        Ok(values)
    }

    /// The same, with each letter replaced by a number.
    pub fn numbers(&self, letters: &dyn Fn(char) -> BigInt, meter: &WorkMeter) -> Result<Vector> {
        let values = self.evaluate(&|letter| Polynomial::constant(letters(letter)), meter)?;
        Ok(values.into_iter().map(|value| value.as_integer().expect("it is a whole constant")).collect())
    }

    /// The numbers of a basis, or those of a typical member of a family, by which two texts can be compared.
    pub fn sample(&self, meter: &WorkMeter) -> Result<Vector> {
        self.numbers(&|letter| (SAMPLE_SCALE * u32::from(letter)).into(), meter)
    }
}

/// The step by which `known` goes on to `end`, and how often it is taken, or else a complaint. After one value it is ±1.
pub fn equal_steps(
    known: &[Polynomial],
    end: &Polynomial,
    meter: &WorkMeter,
) -> Result<std::result::Result<(Polynomial, usize), &'static str>> {
    let start = known.last().expect("a range has a start");
    let step = match known {
        [.., x, y, z] if z - y != y - x => return Ok(Err("follows numbers that are not evenly spaced")),
        [.., y, z] => z - y,
        _ => Polynomial::constant(if end < start { -1 } else { 1 }),
    };
    let count = if step.is_zero() { None } else { exact_quotient(&(end - start), &step, meter)? };
    Ok(match count.map(|count| count.as_integer()) {
        Some(Some(count)) if count.is_positive() => Ok((step, count.to_usize().unwrap_or(usize::MAX))),
        Some(None) => Err("does not have a fixed number of coins"),
        _ => Err("does not reach its end in whole steps"),
    })
}

fn work_of_product(left: &Polynomial, right: &Polynomial) -> Work {
    ((left.degree() + 1) * (right.degree() + 1)) as Work * 4 * product_work(left.bits(), right.bits())
}

fn times(left: &Polynomial, right: &Polynomial, meter: &WorkMeter) -> Result<Polynomial> {
    if let Some((left, right)) = left.as_integer().zip(right.as_integer()) {
        return Ok(Polynomial::constant(product(&left, &right, meter)?));
    }
    check_polynomial(left.degree() + right.degree(), left.bits().max(right.bits()))?;
    meter.spend(work_of_product(left, right))?;
    Ok(left * right)
}

/// `None` if the division leaves a remainder. Two integers are divided as integers.
fn exact_quotient(top: &Polynomial, bottom: &Polynomial, meter: &WorkMeter) -> Result<Option<Polynomial>> {
    if let Some((top, bottom)) = top.as_integer().zip(bottom.as_integer()) {
        let (quotient, rest) = div_rem(&top, &bottom, meter)?;
        return Ok(rest.is_zero().then(|| Polynomial::constant(quotient)));
    }
    check_polynomial(0, top.bits().max(bottom.bits()))?;
    meter.spend(work_of_product(top, top))?;
    let (quotient, rest) = top.div_rem(bottom);
    Ok(rest.is_zero().then_some(quotient))
}

fn power(base: &Polynomial, exponent: u32, meter: &WorkMeter) -> Result<Polynomial> {
    if exponent == 0 {
        return Ok(Polynomial::constant(1));
    }
    let root = power(base, exponent / 2, meter)?;
    let square = times(&root, &root, meter)?;
    if exponent % 2 == 1 { times(&square, base, meter) } else { Ok(square) }
}

/// top·(top − 1)⋯, with `count` factors, by binary splitting, so that the factors stay balanced.
fn falling_factorial(top: &Polynomial, count: u32, meter: &WorkMeter) -> Result<Polynomial> {
    if count < 2 {
        return power(top, count, meter);
    }
    let (half, middle) = (count / 2, top - &Polynomial::constant(count / 2));
    times(&falling_factorial(top, half, meter)?, &falling_factorial(&middle, count - half, meter)?, meter)
}

/// A bound on log₂ n!, from Stirling's formula.
fn log_factorial(n: f64) -> f64 {
    (n + 1.0) * ((n + 1.0).log2() - 1.4).max(1.0)
}

impl<'a> Machine<'a> {
    fn fault(&self, complaint: &str) -> Error {
        fault(self.piece, complaint)
    }

    fn not_polynomial(&self) -> Error {
        self.fault(&format!("is not a polynomial in {}", self.letter))
    }

    /// A value of at most these lengths, worked out if it is short enough and its operands were.
    #[inline(never)]
    fn make(&mut self, logs: [f64; 2], work_out: impl FnOnce() -> Result<Option<Fraction>>) -> Result<Value> {
        let longest = logs[0].max(logs[1]);
        if longest > NUMBER_BITS as f64 {
            return Err(limits::too_many_digits(&quoted(self.piece)));
        }
        self.bits_made += longest;
        limits::check_working(self.bits_made)?;
        self.meter.spend(1000)?;
        let exact = if longest > self.longest_exact { None } else { work_out()? };
        let log = |p: &Polynomial| p.numerators().iter().map(|x| Approx::from(x).log2()).fold(0.0, f64::max);
        Ok(Value { logs: exact.as_ref().map_or(logs, |parts| parts.each_ref().map(log)), exact })
    }

    fn whole(&self, [top, bottom]: &Fraction) -> Result<Polynomial> {
        match exact_quotient(top, bottom, self.meter)? {
            Some(value) if value.denominator_along(&BigInt::ZERO, &BigInt::ONE).is_one() => Ok(value),
            Some(_) => Err(self.fault(&format!("is not a whole number for every {}", self.letter))),
            None if bottom.degree() > 0 => Err(self.not_polynomial()),
            None => Err(self.fault("is not a whole number")),
        }
    }

    /// An exponent, which is a constant. One that is too long counts as infinite.
    fn exponent(&self, value: &Value) -> Result<f64> {
        let Some(fraction) = &value.exact else { return Ok(f64::INFINITY) };
        Ok(Approx::from(&self.whole(fraction)?.as_integer().ok_or_else(|| self.not_polynomial())?).to_f64())
    }

    /// The same for a number of factors or an index, which cannot be negative.
    fn count(&self, value: &Value) -> Result<f64> {
        let count = self.exponent(value)?;
        if count < 0.0 { Err(self.fault("is not defined for a negative number")) } else { Ok(count) }
    }

    fn run(&mut self, tree: &'a Tree, entry: &Entry) -> Result<Value> {
        self.piece = tree.piece(entry.tokens.clone());
        let (meter, mut stack) = (self.meter, Vec::<Value>::new());
        let over_one = |top: Polynomial| Ok(Some([top, Polynomial::constant(1)]));
        let factorial = |n: f64| falling_factorial(&Polynomial::constant(n as u32), n as u32, meter);
        for node in &entry.nodes {
            let mut pop = || stack.pop().expect("the grammar gives each node its operands");
            let value = match node {
                Node::Number(digits, decimals) => {
                    let digits = digits.trim_start_matches('0');
                    self.make([digits.len(), *decimals].map(|count| count as f64 * LOG2_10), || {
                        let values: Vec<u8> = digits.bytes().map(|digit| digit - b'0').collect();
                        let scale = power(&Polynomial::constant(10), *decimals as u32, meter)?;
                        Ok(Some([Polynomial::constant(parse_digits(&values, meter)?), scale]))
                    })?
                }
                Node::Letter(letter) => {
                    self.letter = *letter;
                    let value = (self.letters)(*letter);
                    self.make([value.bits() as f64, 0.0], || over_one(value))?
                }
                Node::Negate => {
                    let Value { logs, exact } = pop();
                    Value { logs, exact: exact.map(|[top, bottom]| [-&top, bottom]) }
                }
                Node::Call(Function::Factorial) => {
                    let n = self.count(&pop())?;
                    self.make([log_factorial(n), 0.0], || over_one(factorial(n)?))?
                }
                Node::Call(Function::Fibonacci) => {
                    let n = self.count(&pop())?;
                    self.make([0.7 * n, 0.0], || {
                        over_one(Polynomial::constant(fibonacci_pair(n as u32, meter)?.0))
                    })?
                }
                Node::Call(Function::Binomial) => {
                    let (k, top) = (self.count(&pop())?, pop());
                    let logs = [k * (top.logs[0].max(k.log2()) + 1.0), log_factorial(k)];
                    let top = top.exact.map(|fraction| self.whole(&fraction)).transpose()?;
                    self.make(logs, || {
                        top.map(|top| Ok([falling_factorial(&top, k as u32, meter)?, factorial(k)?]))
                            .transpose()
                    })?
                }
                Node::Binary(operator) => {
                    let (right, left) = (pop(), pop());
                    self.binary(*operator, left, right)?
                }
            };
            stack.push(value);
        }
        Ok(stack.pop().expect("an entry has a node"))
    }

    fn reciprocal(&self, Value { logs: [top, bottom], exact }: Value) -> Result<Value> {
        if exact.as_ref().is_some_and(|[top, _]| top.is_zero()) {
            return Err(self.fault("divides by zero"));
        }
        Ok(Value { logs: [bottom, top], exact: exact.map(|[top, bottom]| [bottom, top]) })
    }

    fn binary(&mut self, operator: char, left: Value, right: Value) -> Result<Value> {
        let meter = self.meter;
        if operator == '^' {
            let exponent = self.exponent(&right)?;
            let Value { logs: [p, q], exact } = if exponent < 0.0 { self.reciprocal(left)? } else { left };
            // Even 1 gets a length of half a bit here, so that no exponent is too large to count up to.
            let logs = [p.max(0.5), q].map(|log| if log == 0.0 { 0.0 } else { log * exponent.abs() });
            let raise = |x: &Polynomial| power(x, exponent.abs() as u32, meter);
            return self
                .make(logs, || exact.map(|[top, bottom]| Ok([raise(&top)?, raise(&bottom)?])).transpose());
        }
        let right = if operator == '/' { self.reciprocal(right)? } else { right };
        let ([p, q], [r, s]) = (left.logs, right.logs);
        let logs = [if "+-".contains(operator) { (p + s).max(r + q) + 1.0 } else { p + r }, q + s];
        self.make(logs, || {
            let Some(([p, q], [r, s])) = left.exact.zip(right.exact) else { return Ok(None) };
            let top = match operator {
                '+' => &times(&p, &s, meter)? + &times(&r, &q, meter)?,
                '-' => &times(&p, &s, meter)? - &times(&r, &q, meter)?,
                _ => times(&p, &r, meter)?,
            };
            Ok(Some([top, times(&q, &s, meter)?]))
        })
    }
}
