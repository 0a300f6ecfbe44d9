//! Normal forms, in time that depends on the number of digits of the exponents and not on their size.
//!
//! A reduction step subtracts one generator as many times as it can. But several generators can take turns, and lower
//! a long exponent by only a little in each round. Two shortcuts prevent that. Each gives what some sequence of
//! ordinary steps would give, so Buchberger's criterion still holds.
//!
//! - **Loop acceleration.** The steps just taken are repeated, in one subtraction, as often as they stay valid.
//! - **Square-and-multiply.** The monomial x²ᵉ⁺ʳ is computed as the square of the normal form of xᵉ, times xʳ.

use super::binomial::{Binomial, each, expanded, negate, subtract_multiple};
use super::generators::Generators;
use crate::arithmetic::{Compact, longest_bits, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;

/// The steps that a reduction may take, beyond two for each coordinate, before it tries a shortcut.
const PLAIN_STEPS: usize = 16;
/// How deeply square-and-multiply may nest, which bounds the stack. At that depth, only loop acceleration is used.
const MOST_DEPTH: usize = 32;

fn plain_steps(vector: &[Compact]) -> usize {
    PLAIN_STEPS + 2 * vector.len()
}

/// The normal form of a relation's binomial, or `None` if that is zero.
///
/// Reducing the relation itself cancels any factor that its two monomials come to share, and usually ends in a few
/// steps. If it does not, the two monomials are reduced separately, with the shortcuts.
pub fn reduce(
    generators: &Generators,
    mut relation: Vec<Compact>,
    meter: &WorkMeter,
) -> Result<Option<Binomial>> {
    // A step reduces the positive part. Negating the relation makes the other monomial the positive part.
    let mut is_other_monomial_reduced = false;
    for _ in 0..plain_steps(&relation) {
        let mut work = 0;
        match generators.divisor_of(&relation, &mut work) {
            Some(divisor) => {
                work += divisor.reduce(&mut relation);
                is_other_monomial_reduced = false;
            }
            None if is_other_monomial_reduced => return Ok(Binomial::new(relation)),
            None => {
                negate(&mut relation);
                is_other_monomial_reduced = true;
            }
        }
        meter.spend(work)?;
        if relation.iter().all(|x| *x == Compact::ZERO) {
            return Ok(None);
        }
    }
    let positive_part = |vector: &[Compact]| vector.iter().map(|x| x.max(&Compact::ZERO).clone()).collect();
    let mut first = normal_form(generators, positive_part(&relation), 0, meter)?;
    negate(&mut relation);
    let second = normal_form(generators, positive_part(&relation), 0, meter)?;
    subtract_multiple(&mut first, &Compact::ONE, &second);
    Ok(Binomial::new(first))
}

/// Reduces a monomial until no lead divides it. `depth` counts the enclosing calls of [`square_and_multiply`].
///
/// Neither shortcut is always the faster, so they alternate, and the number of steps doubles in each round.
pub fn normal_form(
    generators: &Generators,
    mut monomial: Vec<Compact>,
    depth: usize,
    meter: &WorkMeter,
) -> Result<Vec<Compact>> {
    let mut steps = plain_steps(&monomial);
    while !reaches_normal_form(generators, &mut monomial, steps, meter)? {
        if depth < MOST_DEPTH {
            monomial = square_and_multiply(generators, &monomial, depth + 1, meter)?;
        }
        steps = steps.saturating_mul(2);
    }
    Ok(monomial)
}

/// An equivalent monomial that is nearly reduced. It is built from the bits of the exponents, highest first, and
/// brought to normal form before each squaring. So each reduction starts from twice a normal form
/// plus a vector of zeros and ones, and takes few steps.
fn square_and_multiply(
    generators: &Generators,
    monomial: &[Compact],
    depth: usize,
    meter: &WorkMeter,
) -> Result<Vec<Compact>> {
    let exponents = expanded(monomial);
    let mut power = vec![Compact::ZERO; monomial.len()];
    for bit in (0..longest_bits(&exponents)).rev() {
        let root = normal_form(generators, power, depth, meter)?;
        // In exponents, the new power is 2·root plus this bit of each exponent.
        power = exponents.iter().map(|exponent| Compact::Word(exponent.bit(bit).into())).collect();
        meter.spend(subtract_multiple(&mut power, &Compact::Word(-2), &root))?;
    }
    Ok(power)
}

/// Takes at most `steps` reduction steps, with loop acceleration. Tells whether the monomial is now in normal form.
fn reaches_normal_form(
    generators: &Generators,
    monomial: &mut [Compact],
    steps: usize,
    meter: &WorkMeter,
) -> Result<bool> {
    let mut trace = Trace::starting_at(monomial);
    for step in 1..=steps {
        let mut work = 0;
        let Some(divisor) = generators.divisor_of(monomial, &mut work) else { return Ok(true) };
        work += divisor.reduce(monomial);
        trace.record(divisor, monomial);
        work += trace.repeat(monomial);
        // As in Brent's cycle detection, the trace restarts at each power of two. So if the steps enter a loop, some
        // trace starts inside the loop and lasts for a whole round of it.
        if step.is_power_of_two() {
            trace = Trace::starting_at(monomial);
        }
        meter.spend(work)?;
    }
    Ok(false)
}

/// A summary of some reduction steps: where they started, and the lowest value that each exponent reached.
/// That is enough to tell how often they can be repeated.
///
/// For example, suppose that steps take an exponent from 100 down to 90, and then up to 97. Each repetition runs 3
/// lower than the one before, so ⌊90/3⌋ = 30 more keep the exponent from going negative. They end at 97 − 30·3 = 7.
struct Trace {
    start: Vec<Compact>,
    lowest: Vec<Compact>,
}

impl Trace {
    fn starting_at(monomial: &[Compact]) -> Self {
        Self { start: monomial.to_vec(), lowest: monomial.to_vec() }
    }

    /// Records a step by `divisor` that ended at `monomial`. Only the exponents of its lead have fallen.
    fn record(&mut self, divisor: &Binomial, monomial: &[Compact]) {
        for axis in each(divisor.lead) {
            if monomial[axis] < self.lowest[axis] {
                self.lowest[axis] = monomial[axis].clone();
            }
        }
    }

    /// Repeats the steps from `start` to `monomial` as often as no exponent goes negative. Gives the work done.
    fn repeat(&mut self, monomial: &mut [Compact]) -> Work {
        let mut work = 4 * monomial.len() as Work;
        let mut repetitions: Option<Compact> = None;
        for axis in (0..monomial.len()).filter(|&axis| monomial[axis] < self.start[axis]) {
            let mut fall = self.start[axis].clone();
            fall.subtract_multiple(&Compact::ONE, &monomial[axis]);
            if self.lowest[axis] < fall {
                return work;
            }
            let most = self.lowest[axis].quotient(&fall);
            work += product_work(most.bits(), fall.bits());
            repetitions = repetitions.into_iter().chain([most]).min();
        }
        let repetitions =
            repetitions.expect("reduction keeps the value of the coins, so some exponent has fallen");
        let mut falls = self.start.clone();
        work += subtract_multiple(&mut falls, &Compact::ONE, monomial);
        work += subtract_multiple(monomial, &repetitions, &falls);
        for axis in (0..monomial.len()).filter(|&axis| falls[axis].sign() > 0) {
            self.lowest[axis].subtract_multiple(&repetitions, &falls[axis]);
        }
        work
    }
}
