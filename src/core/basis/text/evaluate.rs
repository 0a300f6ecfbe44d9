//! Works entries out exactly. A first run tracks only the lengths of long values, so that a number
//! past a limit is refused before anything is allocated for it.

use super::grammar::{Entry, Link, Step};
use super::{fault, quoted};
use crate::arithmetic::{Approx, Vector, parse_digits, power, product_between, product_work, total_bits};
use crate::limits::{self, NUMBER_BITS};
use crate::meter::WorkMeter;
use crate::{Error, Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};
use std::f64::consts::LOG2_10;

/// The longest value that the first run works out, which is enough for any exponent.
const SHORT_BITS: f64 = 2048.0;

/// A fraction, of which only the size is known if it is too long for this run.
struct Value {
    /// Bounds on the logarithms of the numerator and the denominator.
    logs: [f64; 2],
    exact: Option<[BigInt; 2]>,
}

/// A stack machine that runs the steps of entries.
struct Machine<'a> {
    text: &'a str,
    letter: Option<&'a BigInt>,
    longest_exact: f64,
    bits_made: f64,
    meter: &'a WorkMeter<'a>,
}

/// `letter` is the value of the letter, for the entries of a family.
pub fn evaluate(entries: &[Entry], text: &str, letter: Option<&BigInt>, meter: &WorkMeter) -> Result<Vector> {
    let mut rehearsal = Machine { text, letter, longest_exact: SHORT_BITS, bits_made: 0.0, meter };
    let mut bits = 0.0;
    for entry in entries {
        let Value { logs, .. } = rehearsal.run(entry)?;
        bits += logs[0] - logs[1];
        limits::check_size(0, bits as u64)?;
    }
    let mut machine = Machine { longest_exact: f64::INFINITY, bits_made: 0.0, ..rehearsal };
    let mut values = Vec::new();
    for (i, entry) in entries.iter().enumerate() {
        let fraction = machine.run(entry)?.exact.ok_or_else(|| machine.fault(entry, "is unfinished"))?;
        let value = machine.whole(entry, &fraction)?;
        if entry.link != Link::None {
            let span = entries[i.saturating_sub(1)].span.start..entry.span.end;
            if entry.link == Link::Range && values.last() == Some(&value) {
                continue;
            }
            let powers = [&entries[i.saturating_sub(1)], entry].map(Entry::powers);
            let is_pattern = powers.iter().all(|powers| !powers.is_empty()) && powers[0] != powers[1];
            if entry.link == Link::Ellipsis && is_pattern && values.len() < 3 {
                let complaint =
                    "changes a power or a factorial, but dots stand for equal steps. List every entry";
                return Err(fault(&text[span], complaint));
            }
            fill_range(&mut values, &value, entry.link, &text[span])?;
        }
        values.push(value);
    }
    Ok(values)
}

/// Adds the numbers strictly between the last value and `end`.
fn fill_range(values: &mut Vector, end: &BigInt, link: Link, piece: &str) -> Result<()> {
    let Some(start) = values.last().cloned() else { return Err(fault(piece, "is a range without a start")) };
    let step = match &values[..] {
        [.., x, y, z] if link == Link::Ellipsis && z - y != y - x => {
            return Err(fault(piece, "follows numbers that are not evenly spaced"));
        }
        [.., y, z] if link == Link::Ellipsis => z - y,
        _ if *end < start => BigInt::NEG_ONE,
        _ => BigInt::ONE,
    };
    if step.is_zero() || !(end - &start).is_multiple_of(&step) || (end - &start).sign() != step.sign() {
        return Err(fault(piece, "does not reach its end in whole steps"));
    }
    let count = ((end - &start) / &step).to_u32().unwrap_or(u32::MAX);
    let bits = total_bits(values) + u64::from(count) * start.bits().max(end.bits());
    limits::check_size(values.len().saturating_add(count as usize), bits)?;
    values.extend((1..count).map(|i| &start + &step * i));
    Ok(())
}

impl Machine<'_> {
    fn fault(&self, entry: &Entry, complaint: &str) -> Error {
        fault(&self.text[entry.span.clone()], complaint)
    }

    /// A value of at most these lengths, worked out if it is short enough and its operands were.
    fn make(
        &mut self,
        entry: &Entry,
        logs: [f64; 2],
        work_out: impl FnOnce(&WorkMeter) -> Result<Option<[BigInt; 2]>>,
    ) -> Result<Value> {
        let longest = logs[0].max(logs[1]);
        if longest > NUMBER_BITS as f64 {
            return Err(limits::too_many_digits(&quoted(&self.text[entry.span.clone()])));
        }
        self.bits_made += longest;
        limits::check_working(self.bits_made)?;
        if longest > self.longest_exact {
            return Ok(Value { logs, exact: None });
        }
        self.meter.spend(product_work(longest as u64, longest as u64))?;
        let exact = work_out(self.meter)?;
        let logs =
            exact.as_ref().map_or(logs, |parts| parts.each_ref().map(|x| Approx::from(x).log2().max(0.0)));
        Ok(Value { logs, exact })
    }

    /// An exponent, or the number under a factorial sign. One that is too long counts as infinite.
    fn count(&self, entry: &Entry, value: &Value) -> Result<f64> {
        let Some(fraction) = &value.exact else { return Ok(f64::INFINITY) };
        Ok(Approx::from(&self.whole(entry, fraction)?).to_f64())
    }

    fn whole(&self, entry: &Entry, [numerator, denominator]: &[BigInt; 2]) -> Result<BigInt> {
        let (quotient, rest) = numerator.div_rem(denominator);
        if rest.is_zero() { Ok(quotient) } else { Err(self.fault(entry, "is not a whole number")) }
    }

    fn run(&mut self, entry: &Entry) -> Result<Value> {
        let mut stack: Vec<Value> = Vec::new();
        for step in &entry.steps {
            let mut pop = || stack.pop().ok_or_else(|| self.fault(entry, "is unfinished"));
            let value = match step {
                Step::Number(digits, decimals) => {
                    let digits = digits.trim_start_matches('0');
                    let logs = [digits.len(), *decimals].map(|count| count as f64 * LOG2_10);
                    self.make(entry, logs, |meter| {
                        let values: Vec<u8> = digits.bytes().map(|digit| digit - b'0').collect();
                        Ok(Some([parse_digits(&values, meter)?, power(&10.into(), *decimals as u32, meter)?]))
                    })?
                }
                Step::Letter => {
                    let value = self.letter.expect("a family is evaluated at some value of its letter");
                    self.make(entry, [value.bits() as f64, 0.0], |_| Ok(Some([value.clone(), BigInt::ONE])))?
                }
                Step::Negate => {
                    pop().map(|x| Value { exact: x.exact.map(|[top, bottom]| [-top, bottom]), ..x })?
                }
                Step::Factorial => {
                    let operand = pop()?;
                    let n = self.count(entry, &operand)?;
                    if n < 0.0 {
                        return Err(self.fault(entry, "is the factorial of a negative number"));
                    }
                    let log = (n + 1.0) * ((n + 1.0).log2() - 1.4).max(1.0);
                    self.make(entry, [log, 0.0], |meter| {
                        Ok(Some([product_between(0, n as u32, meter)?, BigInt::ONE]))
                    })?
                }
                Step::Binary(operator) => {
                    let (right, left) = (pop()?, pop()?);
                    self.binary(entry, *operator, left, right)?
                }
            };
            stack.push(value);
        }
        stack.pop().ok_or_else(|| self.fault(entry, "is unfinished"))
    }

    fn invert(&self, entry: &Entry, value: &mut Value) -> Result<()> {
        value.logs.reverse();
        if let Some(parts) = &mut value.exact {
            parts.reverse();
            if parts[1].is_zero() {
                return Err(self.fault(entry, "divides by zero"));
            }
        }
        Ok(())
    }

    fn binary(&mut self, entry: &Entry, operator: char, mut left: Value, mut right: Value) -> Result<Value> {
        let exponent = if operator == '^' { self.count(entry, &right)? } else { 0.0 };
        // A division multiplies by the reciprocal, and a negative power raises it.
        if operator == '/' {
            self.invert(entry, &mut right)?;
        } else if exponent < 0.0 {
            self.invert(entry, &mut left)?;
        }
        let ([p, q], [r, s]) = (left.logs, right.logs);
        if operator == '^' {
            // Even 1 gets a length here, so that no exponent is too large to count up to.
            let logs = [p.max(0.5), q].map(|log| if log == 0.0 { 0.0 } else { log * exponent.abs() });
            return self.make(entry, logs, |meter| {
                let raise = |x: &BigInt| power(x, exponent.abs() as u32, meter);
                let Some([top, bottom]) = left.exact else { return Ok(None) };
                Ok(Some([raise(&top)?, raise(&bottom)?]))
            });
        }
        let logs = [if "+-".contains(operator) { (p + s).max(r + q) + 1.0 } else { p + r }, q + s];
        self.make(entry, logs, |_| {
            let Some(([p, q], [r, s])) = left.exact.zip(right.exact) else { return Ok(None) };
            let top = match operator {
                '+' => p * &s + r * &q,
                '-' => p * &s - r * &q,
                _ => p * r,
            };
            let bottom = q * s;
            Ok(Some([top * bottom.signum(), bottom.abs()]))
        })
    }
}
