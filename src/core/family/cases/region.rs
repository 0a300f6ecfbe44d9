//! What follows from some conditions. Every test here is sufficient and not necessary: it may fail to find a proof.
//!
//! A region is the set of values of the letters, all positive integers, at which the coins are positive and coprime
//! and the conditions hold. A congruence is proven on it by trying every residue of the letters. For an inequality p ≥ 0,
//! write each variable as its least value plus a new variable, which is at least 0. Then look for an identity
//! p = r + Σ sᵢhᵢ, in which each hᵢ ≥ 0 is known, and r and the sᵢ have no negative coefficient in the new variables.

use super::condition::Condition;
use super::factor::without_positive_factors;
use crate::arithmetic::{Multivariate, Ring, Vector};
use crate::basis::variables::{Sequence, Variables, fibonacci_at, fibonacci_sum};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive};

/// The most combinations of residues that are tried.
const MOST_RESIDUES: usize = 20_000;
/// The most points in a box that is searched.
const MOST_POINTS: u32 = 150;
/// The greatest bound that is used for a letter in an exponent.
const LARGEST_EXPONENT: u32 = 300;
/// The most remainders r that are tried in the search for one identity, and the most terms sᵢhᵢ in it.
const MOST_TRIES: usize = 150;
const MOST_TERMS: usize = 24;
/// The most known polynomials that are multiplied in pairs.
const MOST_FACTORS: usize = 4;
/// The greatest factor of the constant coins that is added to the modulus.
const LARGEST_CONSTANT_FACTOR: u32 = 60;

/// The identity p = r + Σ sᵢhᵢ.
pub struct Identity {
    /// Each sᵢ, in the new variables, with its hᵢ, in the old.
    pub multiples: Vec<[Multivariate; 2]>,
    /// r, in the new variables.
    pub rest: Multivariate,
}

pub struct Region<'a> {
    variables: &'a Variables,
    coins: &'a [Multivariate],
    conditions: &'a [Condition],
    /// For each letter, its least value, and its greatest if it has one.
    bounds: Vec<(BigInt, Option<BigInt>)>,
    /// The polynomials that are known to be at least 0, in the old variables and in the new.
    known: Vec<[Multivariate; 2]>,
    /// Whether the bounds or the residues leave no value.
    is_plainly_empty: bool,
    meter: &'a WorkMeter<'a>,
}

/// The inequalities that say that the coins are positive, without the factors that always are.
pub fn positivity(coins: &[Multivariate]) -> Vec<Condition> {
    let of_coin = |coin| Condition::at_least_zero(&without_positive_factors(coin).numerator().less_one());
    coins.iter().filter(|coin| coin.has_negative_term()).map(of_coin).collect()
}

/// The values of the letters at one point of the box in which each goes from 1 to `side`.
fn point_of_box(index: u32, side: u32, letters: u32) -> Vector {
    (0..letters).map(|letter| (1 + index / side.pow(letter) % side).into()).collect()
}

impl<'a> Region<'a> {
    /// The conditions should include the coins' `positivity`.
    pub fn new(
        variables: &'a Variables,
        coins: &'a [Multivariate],
        conditions: &'a [Condition],
        meter: &'a WorkMeter<'a>,
    ) -> Result<Self> {
        meter.spend(20_000 * (1 + conditions.len() as Work))?;
        let bounds = (0..variables.letters.len()).map(|letter| bounds_of(letter, conditions)).collect();
        let mut region =
            Self { variables, coins, conditions, bounds, known: Vec::new(), is_plainly_empty: false, meter };
        if let Some(residues) = region.residues(None)? {
            region.is_plainly_empty = residues.is_empty();
            for (letter, (least, _)) in region.bounds.iter_mut().enumerate() {
                *least = residues.iter().map(|letters| &letters[letter]).min().unwrap_or(least).clone();
            }
        }
        let inequalities = conditions.iter().filter(|condition| condition.modulus().is_none());
        for h in
            inequalities.map(|condition| condition.polynomial().clone()).chain(region.facts_of_sequences())
        {
            let shifted = region.shifted(&h);
            if shifted.has_negative_term() {
                region.known.push([h, shifted]);
            }
        }
        // With products of the linear ones, a square such as (m − n)² is seen to be at least 0 where m > n.
        let linear =
            Vec::from_iter(region.known.iter().filter(|[h, _]| h.degree() == 1).take(MOST_FACTORS).cloned());
        for (i, left) in linear.iter().enumerate() {
            region
                .known
                .extend(linear[..=i].iter().map(|right| [0, 1].map(|form| left[form].times(&right[form]))));
        }
        Ok(region)
    }

    /// The least value of each variable. Each is an increasing function of its letter.
    pub fn least_values(&self) -> Vector {
        let least = |(letter, (least, _)): (usize, &(BigInt, _))| match self.variables.is_exponential(letter)
        {
            true => least.clone().min(LARGEST_EXPONENT.into()),
            false => least.clone(),
        };
        self.variables.at(&Vec::from_iter(self.bounds.iter().enumerate().map(least)))
    }

    /// p in the new variables. Where a letter has only one value, its variables are constants.
    fn shifted(&self, p: &Multivariate) -> Multivariate {
        let least_values = self.least_values();
        p.substituted(&|variable| {
            let (letter, least) =
                (self.variables.list[variable].1, Multivariate::integer(least_values[variable].clone()));
            let is_constant = self.bounds[letter].1.as_ref() == Some(&least_values[letter]);
            if is_constant { least } else { least.plus(&Multivariate::variable(variable)) }
        })
    }

    /// How the variables of one letter n ≥ n₀ are related, as polynomials that are at least 0.
    fn facts_of_sequences(&self) -> Vec<Multivariate> {
        let (list, least, mut facts) = (&self.variables.list, self.least_values(), Vec::new());
        let share =
            |i: usize| Multivariate::variable(i).times(&Multivariate::ratio(BigInt::ONE, least[i].clone()));
        for (i, (sequence, letter)) in list.iter().enumerate() {
            for (j, (other, _)) in list.iter().enumerate().filter(|(_, (_, of))| of == letter) {
                match (sequence, other) {
                    // bⁿ/b^n₀ ≥ n/n₀, and bⁿ/b^n₀ ≥ cⁿ/c^n₀ for b > c, by induction on n.
                    (Sequence::Power(_), Sequence::Identity) => facts.push(share(i).minus(&share(j))),
                    (Sequence::Power(b), Sequence::Power(c)) if b > c => {
                        facts.push(share(i).minus(&share(j)))
                    }
                    // F(n − n₀) ≥ 0 and F(n − n₀ + 1) ≥ 1.
                    (Sequence::Fibonacci(0), Sequence::Fibonacci(1)) => {
                        let back = fibonacci_at(-least[*letter].to_i64().expect("it is capped"));
                        let pair = [i, j].map(Multivariate::variable);
                        let [x, y] = fibonacci_sum(&pair, &back.map(Multivariate::integer));
                        facts.extend([x, y.less_one()]);
                    }
                    _ => {}
                }
            }
        }
        facts
    }

    /// Values of the letters that meet the bounds and the congruences, and that include every combination of residues that
    /// the region has, modulo the moduli of those congruences and of `goal`. `None` if they would be too many.
    fn residues(&self, goal: Option<&Condition>) -> Result<Option<Vec<Vector>>> {
        let congruences =
            Vec::from_iter(self.conditions.iter().filter(|condition| condition.modulus().is_some()));
        let all = || congruences.iter().copied().chain(goal);
        // A common factor divides the gcd of the constant coins, so residues modulo that decide coprimality, as in `6, 9, n`.
        let constant =
            self.coins.iter().filter_map(Multivariate::as_integer).fold(BigInt::ZERO, |gcd, x| gcd.gcd(&x));
        let start = if constant.is_positive() && constant <= LARGEST_CONSTANT_FACTOR.into() {
            constant
        } else {
            BigInt::ONE
        };
        let modulus = all().filter_map(Condition::modulus).fold(start, |lcm, m| lcm.lcm(m));
        // The coins modulo m depend on the variables modulo m times the coins' denominators.
        let full_modulus =
            self.coins.iter().fold(BigInt::ONE, |lcm, coin| lcm.lcm(coin.denominator())) * &modulus;

        // If all the letters would be too many, only those of the congruences vary, and coprimality is not used.
        let involved =
            Vec::from_iter(all().flat_map(|condition| self.variables.letters_in(condition.polynomial())));
        let (combinations, uses_coins) = match self.combinations(&full_modulus, &|_| true) {
            Some(combinations) => (combinations, !modulus.is_one()),
            None => match self.combinations(&modulus, &|letter| involved.contains(&letter)) {
                Some(combinations) => (combinations, false),
                None => return Ok(None),
            },
        };
        let mut found = Vec::new();
        for letters in combinations {
            self.meter.spend(1_500 * (1 + congruences.len() as Work))?;
            let point = self.variables.at(&letters);
            let is_coprime = || self.gcd_at(&point, modulus.clone()).is_one();
            if congruences.iter().all(|condition| condition.holds_at(&point)) && (!uses_coins || is_coprime())
            {
                found.push(letters);
            }
        }
        Ok(Some(found))
    }

    /// Every combination of the letters' [`Self::values_until_repeat`]. A letter that does not vary has its least value.
    fn combinations(&self, modulus: &BigInt, varies: &dyn Fn(usize) -> bool) -> Option<Vec<Vector>> {
        let mut combinations = vec![Vector::new()];
        for letter in 0..self.bounds.len() {
            let values =
                self.values_until_repeat(letter, if varies(letter) { modulus } else { &BigInt::ONE })?;
            if combinations.len() * values.len() > MOST_RESIDUES {
                return None;
            }
            let extended = |start: &Vector| {
                Vec::from_iter(values.iter().map(|n| [&start[..], std::slice::from_ref(n)].concat()))
            };
            combinations = combinations.iter().flat_map(extended).collect();
        }
        Some(combinations)
    }

    /// A letter's values from its least, until its variables repeat modulo m. Their residues at n decide those at n + 1, so
    /// later values give nothing new.
    fn values_until_repeat(&self, letter: usize, modulus: &BigInt) -> Option<Vector> {
        let (least, most) = &self.bounds[letter];
        let own =
            Vec::from_iter((0..self.variables.list.len()).filter(|&i| self.variables.list[i].1 == letter));
        let (mut values, mut seen) = (Vector::new(), std::collections::BTreeSet::new());
        let mut n = least.clone();
        while most.as_ref().is_none_or(|most| n <= *most) {
            if values.len() == MOST_RESIDUES || own.len() > 1 && n > LARGEST_EXPONENT.into() {
                return None;
            }
            if !seen.insert(Vec::from_iter(own.iter().map(|&i| self.variables.value(i, &n) % modulus))) {
                break;
            }
            values.push(n.clone());
            n += 1;
        }
        Some(values)
    }

    /// An identity that shows that p ≥ 0 throughout the region.
    pub fn identity_for(&self, p: &Multivariate) -> Result<Option<Identity>> {
        let (shifted, mut tries) = (self.shifted(p), MOST_TRIES);
        for [h, shifted_h] in self.known.iter().filter(|_| shifted.has_negative_term()) {
            if let Some(multiplier) = shifted.over(shifted_h).filter(|s| !s.has_negative_term()) {
                return Ok(Some(Identity {
                    multiples: vec![[multiplier, h.clone()]],
                    rest: Ring::integer(0),
                }));
            }
        }
        // Short identities are tried first, since a depth-first search can lose its way.
        for most_terms in [2, MOST_TERMS] {
            if let Some(identity) = self.cancel(shifted.clone(), most_terms, &mut tries)? {
                return Ok(Some(identity));
            }
        }
        Ok(None)
    }

    /// Cancels the leading negative term of p with a negative term of some hᵢ, in each possible way, and goes on.
    fn cancel(&self, p: Multivariate, most_terms: usize, tries: &mut usize) -> Result<Option<Identity>> {
        let Some((leading, _)) = p.terms().rev().find(|(_, x)| x.is_negative()) else {
            return Ok(Some(Identity { multiples: Vec::new(), rest: p }));
        };
        for [h, shifted_h] in self.known.iter().filter(|_| most_terms > 0) {
            for (monomial, _) in shifted_h.terms().rev().filter(|(_, x)| x.is_negative()) {
                let Some(multiplier) = p.quotient_of_terms(leading, shifted_h, monomial) else { continue };
                let Some(left) = tries.checked_sub(1) else { return Ok(None) };
                *tries = left;
                self.meter.spend(2_000 * (p.terms().len() + shifted_h.terms().len()) as Work)?;
                let rest = p.minus(&multiplier.times(shifted_h));
                if let Some(mut identity) = self.cancel(rest, most_terms - 1, tries)? {
                    match identity.multiples.iter_mut().find(|[_, other]| other == h) {
                        Some([sum, _]) => *sum = sum.plus(&multiplier),
                        None => identity.multiples.push([multiplier, h.clone()]),
                    }
                    return Ok(Some(identity));
                }
            }
        }
        Ok(None)
    }

    pub fn is_empty(&self) -> Result<bool> {
        if self.is_plainly_empty || self.identity_for(&Multivariate::integer(-1))?.is_some() {
            return Ok(true);
        }
        // A region that lies in a small box is searched point by point.
        let letters = self.bounds.len() as u32;
        let side =
            (1u32..).take_while(|side| side.pow(letters) <= MOST_POINTS).last().expect("1 is small enough");
        for letter in 0..self.bounds.len() {
            if self.identity_for(Condition::up_to(letter, &side.into()).polynomial())?.is_none() {
                return Ok(false);
            }
        }
        self.meter.spend(2_000 * Work::from(MOST_POINTS))?;
        let is_inside = |index: u32| {
            let point = self.variables.at(&point_of_box(index, side, letters));
            self.conditions.iter().all(|condition| condition.holds_at(&point))
                && self.gcd_at(&point, BigInt::ZERO).is_one()
        };
        Ok(!(0..side.pow(letters)).any(is_inside))
    }

    /// The greatest common divisor of a number and the coins at a point.
    fn gcd_at(&self, point: &[BigInt], number: BigInt) -> BigInt {
        self.coins.iter().fold(number, |gcd, coin| gcd.gcd(&(coin.numerator_at(point) / coin.denominator())))
    }

    pub fn implies(&self, goal: &Condition) -> Result<bool> {
        if goal.is_trivial() || self.conditions.contains(goal) {
            return Ok(true);
        }
        if goal.modulus().is_none() {
            return Ok(self.identity_for(goal.polynomial())?.is_some());
        }
        let holds = |letters: &Vector| goal.holds_at(&self.variables.at(letters));
        Ok(self.residues(Some(goal))?.is_some_and(|residues| residues.iter().all(holds)))
    }
}

/// The bounds that the conditions n − c ≥ 0 and c − n ≥ 0 put on a letter n.
fn bounds_of(letter: usize, conditions: &[Condition]) -> (BigInt, Option<BigInt>) {
    let n = Multivariate::variable(letter);
    let inequalities = || conditions.iter().filter(|x| x.modulus().is_none()).map(Condition::polynomial);
    let least = inequalities().filter_map(|p| n.minus(p).as_integer()).fold(BigInt::ONE, BigInt::max);
    (least, inequalities().filter_map(|p| n.plus(p).as_integer()).min())
}
