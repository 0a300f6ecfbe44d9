//! Works a tree out as polynomials in [`Variables`]. Each step is held to the limits on degree, bits and terms.

use super::grammar::{Entry, Link, Node, Tree};
use super::tokens::Function;
use crate::Result;
use crate::arithmetic::{Multivariate, Ring, Vector};
use crate::basis::variables::{Sequence, Variables, fibonacci_at, fibonacci_sum};
use crate::limits::{LATTICE_ENTRIES, check_polynomial, check_terms};
use crate::meter::{Work, WorkMeter};
use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The greatest constant in an exponent, an index or a factorial. Greater ones pass the limit on coefficients.
const LARGEST_COUNT: i64 = 1000;
/// Primes up to this are split off from the base of a power, so that 6ⁿ is 2ⁿ·3ⁿ.
const LARGEST_PRIME: u32 = 1000;

struct Machine<'a> {
    variables: &'a mut Variables,
    /// The value of each letter that is fixed, by its index.
    fixed: &'a [(usize, BigInt)],
    meter: &'a WorkMeter<'a>,
}

/// `None` is a value that is no polynomial in any variables.
type Value = Result<Option<Multivariate>>;

impl Tree {
    /// The entries, with some letters fixed. `None` unless they are a fixed number of polynomials.
    pub fn symbolic(
        &self,
        variables: &mut Variables,
        fixed: &[(usize, BigInt)],
        meter: &WorkMeter,
    ) -> Result<Option<Vec<Multivariate>>> {
        let (mut machine, mut values) = (Machine { variables, fixed, meter }, Vec::new());
        for entry in &self.entries {
            let Some(end) = machine.run(entry)? else { return Ok(None) };
            if entry.link == Link::None {
                values.push(end);
            } else if extend_to(&mut values, &end, entry.link).is_none() {
                return Ok(None);
            }
        }
        Ok(Some(values))
    }
}

/// Goes on in equal steps to `end`, as `evaluate` does. `None` if their number varies, or is too great for a proof.
fn extend_to(values: &mut Vec<Multivariate>, end: &Multivariate, link: Link) -> Option<()> {
    let distance = end.minus(values.last()?);
    let step = match (link, &values[..]) {
        (Link::Ellipsis, [.., x, y, z]) if z.minus(y) != y.minus(x) => return None,
        (Link::Ellipsis, [.., y, z]) => Some(z.minus(y)).filter(|step| !step.is_zero())?,
        _ => Multivariate::integer(if distance.constant_term().is_negative() { -1 } else { 1 }),
    };
    let count = distance.over(&step)?.as_integer()?.to_usize().filter(|&count| count <= LATTICE_ENTRIES)?;
    for _ in 0..count {
        values.push(values.last()?.plus(&step));
    }
    Some(())
}

fn count_of(value: &Multivariate) -> Option<u32> {
    value.as_integer()?.to_u32().filter(|&count| i64::from(count) <= LARGEST_COUNT)
}

/// The base of a power as a product of primes, but for one last factor that has no small prime.
fn factors_of(mut base: BigInt) -> Vector {
    let mut factors = Vec::new();
    for prime in 2..=LARGEST_PRIME {
        while (&base % prime).is_zero() {
            factors.push(prime.into());
            base /= prime;
        }
    }
    factors.extend((!base.is_one()).then_some(base));
    factors
}

impl Machine<'_> {
    fn run(&mut self, entry: &Entry) -> Value {
        let mut stack: Vec<Multivariate> = Vec::new();
        for node in &entry.nodes {
            let mut pop = || stack.pop().expect("the grammar gives each node its operands");
            let value = match node {
                Node::Number(digits, decimals) => {
                    check_polynomial(0, 3 * digits.len() as u64)?;
                    let numerator = format!("0{digits}").parse().expect("these are digits");
                    Some(Multivariate::ratio(numerator, BigInt::from(10).pow(*decimals as u32)))
                }
                Node::Letter(letter) => Some(self.letter(*letter)),
                Node::Negate => Some(pop().negated()),
                Node::Call(Function::Fibonacci) => self.fibonacci(&pop())?,
                Node::Call(Function::Factorial) => count_of(&pop())
                    .map(|n| Multivariate::integer((1..=n).map(BigInt::from).product::<BigInt>())),
                Node::Call(Function::Binomial) => {
                    let (k, top) = (pop(), pop());
                    count_of(&k).map(|k| self.binomial(&top, k)).transpose()?
                }
                Node::Binary(operator) => {
                    let (right, left) = (pop(), pop());
                    self.binary(*operator, &left, &right)?
                }
            };
            let Some(value) = value else { return Ok(None) };
            stack.push(self.checked(value)?);
        }
        Ok(stack.pop())
    }

    fn letter(&self, letter: char) -> Multivariate {
        let index =
            self.variables.letters.iter().position(|known| *known == letter).expect("it is the tree's");
        let value = self.fixed.iter().find(|(fixed, _)| *fixed == index);
        value.map_or(Multivariate::variable(index), |(_, value)| Multivariate::integer(value.clone()))
    }

    fn checked(&self, value: Multivariate) -> Result<Multivariate> {
        self.meter.spend(1000 + 100 * value.terms().len().pow(2) as Work)?;
        check_polynomial(value.degree() as usize, value.bits())?;
        check_terms(value.terms().len())?;
        Ok(value)
    }

    fn binary(&mut self, operator: char, left: &Multivariate, right: &Multivariate) -> Value {
        Ok(match operator {
            '+' => Some(left.plus(right)),
            '-' => Some(left.minus(right)),
            '*' => Some(left.times(right)),
            '/' if right.is_zero() => None,
            '/' => left.over(right),
            _ => self.power(left, right)?,
        })
    }

    fn binomial(&self, top: &Multivariate, k: u32) -> Result<Multivariate> {
        let mut product = Multivariate::integer(1);
        for i in 0..k {
            let factor =
                top.minus(&Multivariate::integer(i)).times(&Multivariate::ratio(1.into(), (i + 1).into()));
            product = self.checked(product.times(&factor))?;
        }
        Ok(product)
    }

    /// A sum of letters and a constant, as that constant and the letters' indices, each as often as it occurs.
    fn linear(&self, p: &Multivariate) -> Option<(i64, Vec<usize>)> {
        let constant = p.constant_term().to_i64().filter(|x| x.abs() <= LARGEST_COUNT)?;
        let mut letters = Vec::new();
        for (monomial, times) in p.terms().filter(|(monomial, _)| *monomial != Multivariate::CONSTANT) {
            let letter = monomial[..self.variables.letters.len()].iter().position(|&x| x == 1)?;
            letters.extend(std::iter::repeat_n(letter, times.to_u8()?.into()));
        }
        (p.degree() <= 1 && p.denominator().is_one()).then_some((constant, letters))
    }

    /// b^(c + n + …) = b^c·bⁿ⋯, where b must be a positive integer unless the exponent is constant.
    fn power(&mut self, base: &Multivariate, exponent: &Multivariate) -> Value {
        let Some((constant, letters)) = self.linear(exponent) else { return Ok(None) };
        let mut product = Multivariate::integer(1);
        for _ in 0..constant.abs() {
            product = self.checked(product.times(base))?;
        }
        if constant < 0 {
            let Some(inverse) = self.binary('/', &Multivariate::integer(1), &product)? else {
                return Ok(None);
            };
            product = inverse;
        }
        for letter in letters {
            let Some(base) = base.as_integer().filter(Signed::is_positive) else { return Ok(None) };
            for factor in factors_of(base) {
                let power = self.variables.of(Sequence::Power(factor), letter)?;
                product = self.checked(product.times(&power))?;
            }
        }
        Ok(Some(product))
    }

    fn fibonacci(&mut self, index: &Multivariate) -> Value {
        let Some((constant, letters)) = self.linear(index) else { return Ok(None) };
        let mut pair = fibonacci_at(constant).map(Multivariate::integer);
        for letter in letters {
            let mut variable = |offset: u8| self.variables.of(Sequence::Fibonacci(offset), letter);
            let [x, y] = fibonacci_sum(&pair, &[variable(0)?, variable(1)?]);
            pair = [self.checked(x)?, y];
        }
        Ok(pair.into_iter().next())
    }
}
