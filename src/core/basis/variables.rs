//! The variables in which a family's coins are polynomials: its letters, their powers, and their Fibonacci numbers.

use crate::arithmetic::{Multivariate, Ring, VARIABLES, Vector, narrowed};
use crate::{Error, Result};
use num_bigint::BigInt;

/// A function of one letter, n.
#[derive(Clone, Debug, PartialEq)]
pub enum Sequence {
    Identity,
    /// This base to the power n.
    Power(BigInt),
    /// F(n + offset), where the offset is 0 or 1. The two always come together.
    Fibonacci(u8),
}

#[derive(Clone)]
pub struct Variables {
    pub letters: Vec<char>,
    /// Each variable, as a function of the letter with some index. The letters themselves come first.
    pub list: Vec<(Sequence, usize)>,
}

/// (F(i + j), F(i + j + 1)), from (F(i), F(i + 1)) and (F(j), F(j + 1)).
pub fn fibonacci_sum([x, y]: &[Multivariate; 2], [u, v]: &[Multivariate; 2]) -> [Multivariate; 2] {
    [x.times(&v.minus(u)).plus(&y.times(u)), x.times(u).plus(&y.times(v))]
}

/// F(k) and F(k + 1), for k of either sign, by doubling.
pub fn fibonacci_at(k: i64) -> [BigInt; 2] {
    if let -1..=0 = k {
        return [(-k).into(), (1 + k).into()];
    }
    let [x, y] = fibonacci_at(k.div_euclid(2));
    let (even, odd) = (&x * (2 * &y - &x), &x * &x + &y * &y);
    if k % 2 == 0 { [even, odd] } else { [odd.clone(), even + odd] }
}

impl Variables {
    pub fn new(letters: &[char]) -> Self {
        Self { letters: letters.into(), list: (0..letters.len()).map(|i| (Sequence::Identity, i)).collect() }
    }

    /// The variable for a function of a letter, which is added if it is new.
    pub fn of(&mut self, sequence: Sequence, letter: usize) -> Result<Multivariate> {
        let wanted = (sequence, letter);
        let index = self.list.iter().position(|known| *known == wanted).unwrap_or(self.list.len());
        if index == VARIABLES {
            let message =
                format!("A formula has the limit of {VARIABLES} letters, powers and Fibonacci numbers.");
            return Err(Error::limit(message));
        }
        if index == self.list.len() {
            self.list.push(wanted);
        }
        Ok(Multivariate::variable(index))
    }

    /// Whether a letter is in an exponent or the index of a Fibonacci number, so that its values must stay small.
    pub fn is_exponential(&self, letter: usize) -> bool {
        self.list[self.letters.len()..].iter().any(|(_, of)| *of == letter)
    }

    /// The value of each variable, from those of the letters.
    pub fn at(&self, letters: &[BigInt]) -> Vector {
        (0..self.list.len()).map(|variable| self.value(variable, &letters[self.list[variable].1])).collect()
    }

    /// The value of one variable, from that of its letter.
    pub fn value(&self, variable: usize, n: &BigInt) -> BigInt {
        match &self.list[variable].0 {
            Sequence::Identity => n.clone(),
            Sequence::Power(base) => base.pow(narrowed(n)),
            Sequence::Fibonacci(offset) => fibonacci_at(narrowed(n))[usize::from(*offset)].clone(),
        }
    }

    /// The indices of the letters that a polynomial depends on, in rising order.
    pub fn letters_in(&self, p: &Multivariate) -> Vec<usize> {
        let depends_on = |letter: &usize| p.variables().any(|variable| self.list[variable].1 == *letter);
        (0..self.letters.len()).filter(depends_on).collect()
    }

    /// A polynomial at one value of a letter.
    pub fn fix(&self, p: &Multivariate, letter: usize, n: &BigInt) -> Multivariate {
        p.substituted(&|variable| match self.list[variable].1 == letter {
            true => Multivariate::integer(self.value(variable, n)),
            false => Multivariate::variable(variable),
        })
    }
}
