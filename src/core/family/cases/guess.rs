//! Guesses a certificate in several variables from one solved member, by Kronecker substitution. Nothing here is trusted.
//!
//! Start from a small member p, and go out along some directions dᵢ to x = p + Σ tᵢdᵢ. Put tᵢ = T^eᵢ, where the exponents
//! are so far apart that a polynomial in the tᵢ can be read back from one in T. The coins are then a family in the one
//! letter T, whose relations are guessed as usual. T has many small factors, so that x has the residues of p.

use crate::arithmetic::{Monomial, Multivariate, Polynomial, Ring, Vector, gcd_of};
use crate::family::check::Certificate;
use crate::family::guess::Guesser;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

/// The greatest degree in T.
pub const LARGEST_DEGREE: u32 = 200;
/// The least common multiple of the numbers up to 16.
const SMALL_FACTORS: u32 = 720_720;
/// Each direction is stretched by a prime of its own. Otherwise x₁ = x₂³, say, might hold for all T, and give a common factor.
const STRETCHES: [u32; 12] = [17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61];
/// How many values of T are tried for a coprime member whose residues suit its relations.
const TRIES: u32 = 6;
/// The most orders of the variables that are tried.
const MOST_ORDERS: usize = 24;

/// The directions, from that of the greatest tᵢ to that of the least.
pub struct Frame {
    /// The variable that each direction moves.
    order: Vec<usize>,
    /// The first direction moves all the variables, along the ray through p. That finds a case that lies between two ratios.
    follows_ray: bool,
}

/// The frames for some coins: one for each order of their variables, and then some that follow the ray.
pub fn frames(coins: &[Multivariate]) -> Vec<Frame> {
    let mut variables = Vec::from_iter(coins.iter().flat_map(Multivariate::variables));
    variables.sort_unstable();
    variables.dedup();
    let mut orders = vec![Vec::new()];
    for &variable in &variables {
        let inserted = |order: &Vec<usize>| {
            Vec::from_iter((0..=order.len()).rev().map(|i| [&order[..i], &[variable], &order[i..]].concat()))
        };
        orders = orders.iter().flat_map(inserted).take(MOST_ORDERS).collect();
    }
    let along_ray =
        orders.iter().take(if variables.len() > 1 { 2 } else { 0 }).map(|order| (order.clone(), true));
    let all = orders.iter().map(|order| (order.clone(), false)).chain(along_ray);
    let frames = all.map(|(order, follows_ray)| Frame { order, follows_ray });
    frames.filter(|frame| frame.exponents(coins).is_some()).collect()
}

impl Frame {
    pub fn follows_ray(&self) -> bool {
        self.follows_ray
    }

    /// The eᵢ. They leave room for a relation to have one degree more in each variable than the coins have.
    fn exponents(&self, coins: &[Multivariate]) -> Option<Vec<u32>> {
        let (mut exponents, mut next) = (Vec::new(), 1);
        for (place, &variable) in self.order.iter().enumerate().rev() {
            let is_ray = self.follows_ray && place == 0;
            let degree = coins
                .iter()
                .map(|coin| if is_ray { coin.degree() } else { coin.degree_in(variable) })
                .max()?;
            exponents.insert(0, (next * degree <= LARGEST_DEGREE).then_some(next)?);
            next *= degree + 2;
        }
        Some(exponents)
    }

    fn directions(&self, p: &[BigInt]) -> Vec<Vector> {
        let direction = |(place, &own): (usize, &usize)| {
            let entry = |variable: usize| match self.follows_ray && place == 0 {
                true => &p[variable] * u32::from(self.order.contains(&variable)),
                false => u32::from(variable == own).into(),
            };
            (0..p.len()).map(|variable| entry(variable) * STRETCHES[place]).collect()
        };
        self.order.iter().enumerate().map(direction).collect()
    }

    /// A certificate for the members far out from p, whose relations are integers at p.
    pub fn guess(
        &self,
        coins: &[Multivariate],
        p: &[BigInt],
        meter: &WorkMeter,
    ) -> Result<Option<Certificate<Multivariate>>> {
        let (exponents, directions) =
            (self.exponents(coins).expect("`frames` has checked"), self.directions(p));
        let in_t = |variable: usize| {
            let steps = directions.iter().zip(&exponents);
            let terms =
                steps.map(|(d, &e)| Polynomial::monomial(d[variable].clone(), BigInt::ONE, e as usize));
            terms.fold(Polynomial::constant(p[variable].clone()), |sum, term| &sum + &term)
        };
        let family = Vec::from_iter(coins.iter().map(|coin| coin.substituted(&in_t)));
        let bits = family.iter().map(Polynomial::bits).max().expect("a family has a coin");
        let denominators = family.iter().fold(BigInt::ONE, |lcm, coin| lcm.lcm(coin.denominator()));
        let mut unit = (denominators * SMALL_FACTORS) << (48 + 5 * bits);

        let ts = self.inverse(p, &directions);
        for attempt in 1..=TRIES {
            let t = &unit * attempt;
            let member: Option<Vector> =
                family.iter().map(|coin| coin.at(&t).filter(Signed::is_positive)).collect();
            let Some(member) = member else { return Ok(None) };
            let gcd = gcd_of(&member, meter)?;
            if !gcd.is_one() {
                // With a short common factor in T, the member is congruent to p modulo that, and p is coprime.
                unit *= if gcd.bits() < t.bits() { gcd } else { return Ok(None) };
                continue;
            }
            let Some(found) = Guesser::new(&family).relations_at(&t, meter)? else { return Ok(None) };
            let denominator =
                found.iter().flatten().fold(BigInt::ONE, |lcm, entry| lcm.lcm(entry.denominator()));
            if found.iter().flatten().any(|entry| entry.at(&BigInt::ZERO).is_none()) {
                unit *= denominator;
                continue;
            }
            let read_back = |entry: &Polynomial| unpacked(entry, &exponents).substituted(&|i| ts[i].clone());
            let relations = found.iter().map(|relation| relation.iter().map(read_back).collect()).collect();
            let compare = |x: &Multivariate, y: &Multivariate| x.minus(y).substituted(&in_t).sign();
            return Ok(Some(Certificate::new(relations, coins.len(), &compare)));
        }
        Ok(None)
    }

    /// Each tᵢ in terms of x. A direction moves none of the variables of earlier ones, so the system is triangular.
    fn inverse(&self, p: &[BigInt], directions: &[Vector]) -> Vec<Multivariate> {
        let mut ts: Vec<Multivariate> = Vec::new();
        for (&variable, own) in self.order.iter().zip(directions) {
            let earlier =
                Vec::from_iter(directions.iter().map(|d| Multivariate::integer(d[variable].clone())));
            let start = Multivariate::dot(&ts, &earlier).plus(&Multivariate::integer(p[variable].clone()));
            let scale = Multivariate::ratio(BigInt::ONE, own[variable].clone());
            ts.push(Multivariate::variable(variable).minus(&start).times(&scale));
        }
        ts
    }
}

/// The polynomial in the tᵢ that gives this one when tᵢ = T^eᵢ.
fn unpacked(p: &Polynomial, exponents: &[u32]) -> Multivariate {
    let monomial = |mut power: u32| {
        let mut digits: Monomial = Multivariate::CONSTANT;
        for (digit, exponent) in digits.iter_mut().zip(exponents) {
            (*digit, power) = ((power / exponent) as u16, power % exponent);
        }
        digits
    };
    Multivariate::new((0..).map(monomial).zip(p.numerators().iter().cloned()), p.denominator().clone())
}
