//! Polynomials and conditions as text that Sage reads.

use super::claim::Case;
use super::condition::Condition;
use super::factor::factors;
use crate::arithmetic::{Monomial, Multivariate, Ring};
use crate::basis::variables::{Sequence, Variables};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};
use std::cmp::Reverse;

pub struct Writer<'a> {
    pub variables: &'a Variables,
    /// Whether each variable stands for its excess over its least value, and so has a prime, as in a'.
    pub is_shifted: bool,
}

fn raised(base: String, exponent: usize) -> String {
    if exponent == 1 { base } else { format!("{base}^{exponent}") }
}

impl Writer<'_> {
    pub fn variable(&self, index: usize) -> String {
        let (sequence, letter) = &self.variables.list[index];
        let n = self.variables.letters[*letter];
        match (sequence, self.is_shifted) {
            (Sequence::Identity, false) => n.into(),
            (Sequence::Identity, true) => format!("{n}'"),
            (Sequence::Power(base), false) => format!("{base}^{n}"),
            (Sequence::Power(base), true) => format!("({base}^{n})'"),
            (Sequence::Fibonacci(offset), is_shifted) => {
                let index = if *offset == 0 { n.into() } else { format!("{n} + 1") };
                format!("fibonacci({index}){}", if is_shifted { "'" } else { "" })
            }
        }
    }

    /// The factors of a monomial. The powers of one letter are joined, as 2ⁿ·3ⁿ is in 6ⁿ.
    fn monomial(&self, monomial: &Monomial) -> Vec<String> {
        let (mut factors, mut bases) = (Vec::new(), vec![BigInt::ONE; self.variables.letters.len()]);
        for (index, (sequence, letter)) in
            self.variables.list.iter().enumerate().filter(|(i, _)| monomial[*i] > 0)
        {
            match sequence {
                Sequence::Power(base) if !self.is_shifted => {
                    bases[*letter] *= base.pow(monomial[index].into())
                }
                _ => factors.push(raised(self.variable(index), monomial[index].into())),
            }
        }
        let powers = bases.iter().zip(&self.variables.letters).filter(|(base, _)| !base.is_one());
        factors.extend(powers.map(|(base, n)| format!("{base}^{n}")));
        factors
    }

    /// The numerator, with its terms by falling degree, but with a positive one first.
    fn sum(&self, p: &Multivariate) -> String {
        let mut terms = Vec::from_iter(p.terms());
        terms.sort_by_key(|(monomial, _)| Reverse((monomial.iter().sum::<u16>(), *monomial)));
        if let Some(place) = terms.iter().position(|(_, x)| x.is_positive()) {
            terms[..=place].rotate_right(1);
        }
        let mut text = String::new();
        for (monomial, coefficient) in terms {
            let mut factors = self.monomial(&monomial);
            if factors.is_empty() || !coefficient.magnitude().is_one() {
                factors.insert(0, coefficient.magnitude().to_string());
            }
            text += match (text.is_empty(), coefficient.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            text += &factors.join("*");
        }
        if text.is_empty() { "0".into() } else { text }
    }

    fn bracketed(&self, p: &Multivariate) -> String {
        if p.terms().len() > 1 || p.has_negative_term() { format!("({})", self.sum(p)) } else { self.sum(p) }
    }

    pub fn expanded(&self, p: &Multivariate) -> String {
        match p.denominator() {
            denominator if denominator.is_one() => self.sum(p),
            denominator if p.terms().len() == 1 => format!("{}/{denominator}", self.sum(p)),
            denominator => format!("({})/{denominator}", self.sum(p)),
        }
    }

    /// Factored, if that is no longer than it is expanded.
    pub fn shortest(&self, p: &Multivariate) -> String {
        let (mut monomial, mut sums) = (Multivariate::integer(1), Vec::<(Multivariate, usize)>::new());
        for factor in factors(&p.numerator()) {
            match sums.last_mut() {
                _ if factor.terms().len() <= 1 => monomial = monomial.times(&factor),
                Some((last, times)) if *last == factor => *times += 1,
                _ => sums.push((factor, 1)),
            }
        }
        let front = (monomial != Multivariate::integer(1)).then(|| self.sum(&monomial));
        let brackets = sums.iter().map(|(sum, times)| raised(self.bracketed(sum), *times));
        let mut factored = Vec::from_iter(front.into_iter().chain(brackets)).join("*");
        if !p.denominator().is_one() {
            factored += &format!("/{}", p.denominator());
        }
        let expanded = self.expanded(p);
        if !sums.is_empty() && factored.len() <= expanded.len() { factored } else { expanded }
    }

    pub fn condition(&self, condition: &Condition) -> String {
        let p = condition.polynomial();
        if let Some(modulus) = condition.modulus() {
            let varying = p.minus(&Multivariate::integer(p.constant_term()));
            return format!(
                "{} % {modulus} == {}",
                self.bracketed(&varying),
                (-p.constant_term()).mod_floor(modulus)
            );
        }
        let positive_terms =
            p.terms().filter(|(_, x)| x.is_positive()).map(|(monomial, x)| (monomial, x.clone()));
        let greater = Multivariate::new(positive_terms, BigInt::ONE);
        let lesser = greater.minus(p);
        match greater.degree() {
            0 => format!("{} <= {}", self.sum(&lesser), self.sum(&greater)),
            _ => format!("{} >= {}", self.sum(&greater), self.sum(&lesser)),
        }
    }

    pub fn fixed(&self, fixed: &[(usize, BigInt)]) -> Vec<String> {
        fixed.iter().map(|(letter, n)| format!("{} == {n}", self.variable(*letter))).collect()
    }

    pub fn conditions(&self, case: &Case) -> Vec<String> {
        let mut all = self.fixed(&case.subfamily().fixed);
        all.extend(case.conditions.iter().map(|condition| self.condition(condition)));
        all
    }
}
