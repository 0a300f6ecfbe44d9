//! Works out a family's entries as polynomials in its letter.

use super::fault;
use super::grammar::{Entry, Link, Step};
use crate::Result;
use crate::arithmetic::{Polynomial, product_between, product_work};
use crate::limits::{check_polynomial, check_size};
use crate::meter::{Work, WorkMeter};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive};

/// One entry, with what is needed to complain of it.
struct Expansion<'a> {
    piece: &'a str,
    letter: char,
    meter: &'a WorkMeter<'a>,
}

pub fn expand(entries: &[Entry], text: &str, letter: char, meter: &WorkMeter) -> Result<Vec<Polynomial>> {
    let mut coins: Vec<Polynomial> = Vec::new();
    for (i, entry) in entries.iter().enumerate() {
        let piece = &text[entry.span.clone()];
        let coin = Expansion { piece, letter, meter }.run(&entry.steps)?;
        if !coin.denominator_along(&BigInt::ZERO, &BigInt::ONE).is_one() {
            return Err(fault(piece, &format!("is not a whole number for every {letter}")));
        }
        if entry.link == Link::None {
            coins.push(coin);
        } else {
            let range = &text[entries[i.saturating_sub(1)].span.start..entry.span.end];
            extend_range(&mut coins, &coin, entry.link, range)?;
        }
    }
    Ok(coins)
}

/// Continues the coins up to `end`, which must be a fixed number of steps away.
fn extend_range(coins: &mut Vec<Polynomial>, end: &Polynomial, link: Link, piece: &str) -> Result<()> {
    let Some(start) = coins.last().cloned() else { return Err(fault(piece, "is a range without a start")) };
    let step = match &coins[..] {
        [.., x, y, z] if link == Link::Ellipsis && z - y != y - x => {
            return Err(fault(piece, "follows numbers that are not evenly spaced"));
        }
        [.., y, z] if link == Link::Ellipsis => z - y,
        _ => Polynomial::constant(if *end < start { -1 } else { 1 }),
    };
    if step.is_zero() || *end == start {
        return Err(fault(piece, "does not reach its end in whole steps"));
    }
    let (steps, rest) = (end - &start).div_rem(&step);
    let Some(count) = steps.as_integer().filter(|count| rest.is_zero() && count.is_positive()) else {
        return Err(fault(piece, "does not have a fixed number of coins"));
    };
    let count = count.to_usize().unwrap_or(usize::MAX);
    check_size(coins.len().saturating_add(count), 0)?;
    coins.extend((1..=count).map(|i| &start + &(&step * &Polynomial::constant(i))));
    Ok(())
}

impl Expansion<'_> {
    fn run(&self, steps: &[Step]) -> Result<Polynomial> {
        let mut stack: Vec<Polynomial> = Vec::new();
        for step in steps {
            let mut pop = || stack.pop().expect("the grammar gives each step its operands");
            let value = match step {
                Step::Number(digits, decimals) => {
                    check_polynomial(0, 3 * digits.len() as u64)?;
                    let numerator = digits.parse().expect("these are digits");
                    Polynomial::monomial(numerator, BigInt::from(10).pow(*decimals as u32), 0)
                }
                Step::Letter => Polynomial::monomial(BigInt::ONE, BigInt::ONE, 1),
                Step::Negate => -&pop(),
                Step::Factorial => {
                    let count = self.count(&pop())?;
                    check_polynomial(0, count.into())?;
                    Polynomial::constant(product_between(0, count, self.meter)?)
                }
                Step::Binary(operator) => {
                    let (right, left) = (pop(), pop());
                    self.binary(*operator, &left, &right)?
                }
            };
            stack.push(self.checked(value)?);
        }
        Ok(stack.pop().expect("an entry has a step"))
    }

    fn binary(&self, operator: char, left: &Polynomial, right: &Polynomial) -> Result<Polynomial> {
        Ok(match operator {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            '/' if right.is_zero() => return Err(fault(self.piece, "divides by zero")),
            '/' => match left.div_rem(right) {
                (quotient, rest) if rest.is_zero() => quotient,
                _ => return Err(self.not_polynomial()),
            },
            _ => {
                let exponent = self.count(right)?;
                check_polynomial(0, exponent.into())?;
                let mut power = Polynomial::constant(1);
                for _ in 0..exponent {
                    power = self.checked(&power * left)?;
                }
                power
            }
        })
    }

    /// An exponent, or the number under a factorial sign. One that is too long becomes the largest, which is refused.
    fn count(&self, value: &Polynomial) -> Result<u32> {
        let count = value.as_integer().filter(|count| !count.is_negative());
        Ok(count.ok_or_else(|| self.not_polynomial())?.to_u32().unwrap_or(u32::MAX))
    }

    fn checked(&self, value: Polynomial) -> Result<Polynomial> {
        check_polynomial(value.degree(), value.bits())?;
        let terms = value.numerators().len() as Work;
        self.meter.spend(terms * terms * product_work(value.bits(), value.bits()))?;
        Ok(value)
    }

    fn not_polynomial(&self) -> crate::Error {
        fault(self.piece, &format!("is not a polynomial in {}", self.letter))
    }
}
