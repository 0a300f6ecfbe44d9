//! Finds cases until they cover a sample of the family's members, or until no more can be found.

use super::claim::{Case, Lemma, Subfamily};
use super::guess::frames;
use super::simplify::Simplifier;
use crate::arithmetic::{Multivariate, Ring, Vector, gcd_of, narrowed};
use crate::basis::Family;
use crate::basis::variables::Variables;
use crate::family::check::Rejection;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::planner::budgets;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::One;
use std::cmp::Reverse;
use std::rc::Rc;

/// The side of the box of small values that is sampled whole, by the number of letters.
const BOX_SIDES: [u32; 4] = [48, 30, 12, 7];
/// How many members are sampled outside that box, and the most bits of their letters.
const FAR_SAMPLES: u32 = 400;
const FAR_BITS: u32 = 13;
/// A letter is fixed only at a value up to this. From there on a member counts as typical.
const LARGEST_FIXED: u32 = 9;
/// Members of one [`smallness`] are given up after so many have found no case. The search stops at so many cases.
const MOST_FAILURES: usize = 12;
const MOST_CASES: usize = 120;
/// Where the cases leave much out, more could be found without end, and only so many are kept.
const MOST_PARTIAL_CASES: usize = 12;

pub struct Search<'a> {
    family: &'a Family,
    pub variables: Variables,
    /// The values of the letters at some coprime members, the most typical first.
    pub samples: Vec<Vector>,
    pub cases: Vec<Case>,
    meter: &'a WorkMeter<'a>,
}

/// The values of the letters in the box, and then others of all sizes. Only a letter that `may_be_far` leaves the box.
fn sample_values(letter_count: usize, may_be_far: &dyn Fn(usize) -> bool) -> Vec<Vec<u32>> {
    let side = BOX_SIDES[letter_count - 1];
    let in_box = |index: u32| (0..letter_count as u32).map(|i| 1 + index / side.pow(i) % side).collect();
    // The multiples of the golden ratio, modulo 1, are spread evenly.
    let mut fraction = 0u32;
    let mut far = |letter: usize| {
        fraction = fraction.wrapping_add(0x9e37_79b9);
        let mixed = (fraction ^ fraction >> 15).wrapping_mul(0x85eb_ca6b);
        1 + if may_be_far(letter) {
            (mixed >> 8) % (4 << (mixed % (FAR_BITS - 1)))
        } else {
            (mixed >> 8) % BOX_SIDES[0]
        }
    };
    let mut all: Vec<Vec<u32>> = (0..side.pow(letter_count as u32)).map(in_box).collect();
    all.extend((0..FAR_SAMPLES).map(|_| (0..letter_count).map(&mut far).collect()));

    all.sort_by_cached_key(|values| {
        (smallness(values.iter().copied()), values.iter().sum::<u32>(), values.clone())
    });
    all.dedup();
    all
}

/// 0 for a typical member, and greater the smaller its least letter is.
fn smallness(values: impl Iterator<Item = u32>) -> usize {
    (LARGEST_FIXED + 1 - values.fold(LARGEST_FIXED + 1, u32::min)) as usize
}

impl<'a> Search<'a> {
    /// `is_polynomial` says that the coins are polynomials in the variables. Otherwise they may grow in any way.
    pub fn new(
        family: &'a Family,
        variables: Variables,
        is_polynomial: bool,
        meter: &'a WorkMeter<'a>,
    ) -> Result<Self> {
        let may_be_far = |letter: usize| is_polynomial && !variables.is_exponential(letter);
        let (mut samples, mut has_member, mut first_error) = (Vec::new(), false, None);
        meter.within_budget(budgets::SAMPLES, || {
            for values in sample_values(family.letters.len(), &may_be_far) {
                let values: Vector = values.into_iter().map(BigInt::from).collect();
                meter.spend(0)?;
                match family.member(&values, meter) {
                    Ok(member) => {
                        has_member = true;
                        samples.extend(gcd_of(member.entries(), meter)?.is_one().then_some(values));
                    }
                    Err(error) => first_error = first_error.take().or(Some(error)),
                }
            }
            Ok(())
        })?;
        meter.check_time()?;
        if let Some(error) = first_error.filter(|_| !has_member) {
            return Err(error.into());
        }
        Ok(Self { family, variables, samples, cases: Vec::new(), meter })
    }

    pub fn simplifier(&self) -> Simplifier<'_> {
        Simplifier { variables: &self.variables, meter: self.meter }
    }

    /// For each sample, whether a case covers it.
    pub fn coverage(&self, case: &Case) -> Vec<bool> {
        self.samples.iter().map(|values| case.holds_at(&self.variables.at(values))).collect()
    }

    pub fn run(&mut self) -> Result<()> {
        let (meter, mut failures) = (self.meter, [0; LARGEST_FIXED as usize + 1]);
        let mut is_covered = vec![false; self.samples.len()];
        meter.within_budget(budgets::CASES, || {
            for i in 0..self.samples.len() {
                let failures = &mut failures[smallness(self.samples[i].iter().map(narrowed))];
                if is_covered[i] || *failures == MOST_FAILURES || self.cases.len() == MOST_CASES {
                    continue;
                }
                let share = is_covered.iter().filter(|&&x| x).count() as f64 / is_covered.len() as f64;
                meter.report("Proving the formulas, case by case", Some(share));
                let Some(case) = self.case_for(&self.samples[i].clone())? else {
                    *failures += 1;
                    continue;
                };
                is_covered.iter_mut().zip(self.coverage(&case)).for_each(|(was, is)| *was |= is);
                self.cases.push(case);
            }
            Ok(())
        })?;
        Ok(())
    }

    /// A case that covers a member. No letter is fixed if that can be helped, and otherwise the one that is least.
    fn case_for(&mut self, values: &[BigInt]) -> Result<Option<Case>> {
        let mut small = Vec::from_iter(values.iter().cloned().enumerate());
        small.retain(|(_, n)| *n <= LARGEST_FIXED.into() && values.len() > 1);
        small.sort_by(|(_, x), (_, y)| x.cmp(y));
        for fixed in [Vec::new()].into_iter().chain(small.into_iter().map(|one| vec![one])) {
            // A limit on size ends only this try. The one on time is met again at once.
            let coins = self.family.tree.symbolic(&mut self.variables, &fixed, self.meter).ok().flatten();
            self.meter.check_time()?;
            if let Some(coins) = coins
                && let Some(case) = self.widest_case(Rc::new(Subfamily::new(fixed, coins)), values)?
            {
                return Ok(Some(case));
            }
        }
        Ok(None)
    }

    /// Of the cases that the frames give for a member, the one that covers most samples.
    fn widest_case(&self, subfamily: Rc<Subfamily>, values: &[BigInt]) -> Result<Option<Case>> {
        let (meter, point) = (self.meter, self.variables.at(values));
        let mut best: Option<(usize, Case)> = None;
        for frame in frames(&subfamily.coins) {
            let is_unconditional =
                |(_, case): &(_, Case)| case.conditions.iter().all(|x| x.modulus().is_some());
            if best.as_ref().is_some_and(|best| frame.follows_ray() || is_unconditional(best)) {
                break;
            }
            let guess = || {
                let Some(certificate) = frame.guess(&subfamily.coins, &point, meter)? else {
                    return Ok(None);
                };
                match Lemma::new(
                    subfamily.clone(),
                    certificate,
                    |weights| heaviest_at(weights, &point),
                    meter,
                ) {
                    Err(Rejection::Stopped(stop)) => Err(stop),
                    verdict => Ok(verdict.ok()),
                }
            };
            let lemma = meter.within_budget_and_size_limits(budgets::GUESS, guess)?.finished().flatten();
            let Some(lemma) = lemma.filter(|lemma| lemma.needs.iter().all(|need| need.holds_at(&point)))
            else {
                continue;
            };
            let case = self.simplifier().case_of(lemma)?;
            meter.spend(2_000 * self.samples.len() as Work)?;
            let count = self.coverage(&case).into_iter().filter(|&x| x).count();
            if case.holds_at(&point) && best.as_ref().is_none_or(|(most, _)| count > *most) {
                best = Some((count, case));
            }
        }
        Ok(best.map(|(_, case)| case))
    }

    /// Merges the cases that have the same formulas, and drops those that add nothing.
    /// With `is_complete`, the cases cover all large members between them, so one that covers no sample is kept too.
    pub fn tidy(&mut self, is_complete: bool) -> Result<()> {
        self.meter.report("Simplifying the cases", None);
        let lemmas = Vec::from_iter(self.cases.iter().map(|case| case.lemmas[0].clone()));
        let mut cases = self.cases.clone();
        self.meter.within_budget(budgets::MERGING, || {
            cases.iter_mut().try_for_each(|case| self.simplifier().widen(case, &lemmas))
        })?;

        let count = |coverage: &[bool]| coverage.iter().filter(|&&x| x).count();
        let mut ranked = Vec::from_iter(cases.into_iter().map(|case| (self.coverage(&case), case)));
        ranked.sort_by_cached_key(|(coverage, _)| Reverse(count(coverage)));
        let covered_by =
            |cases: &[(Vec<bool>, Case)], i: usize| cases.iter().filter(|(covers, _)| covers[i]).count();
        let all = 0..self.samples.len();
        for place in (0..ranked.len()).rev() {
            let is_beyond_samples = is_complete && count(&ranked[place].0) == 0;
            if !is_beyond_samples && all.clone().all(|i| !ranked[place].0[i] || covered_by(&ranked, i) > 1) {
                ranked.remove(place);
            }
        }
        // Over a twentieth of the samples are left out.
        if !is_complete
            && 20 * all.clone().filter(|&i| covered_by(&ranked, i) == 0).count() > self.samples.len()
        {
            ranked.truncate(MOST_PARTIAL_CASES);
        }
        self.cases = ranked.into_iter().map(|(_, case)| case).collect();
        Ok(())
    }

    /// Keeps only the cases that are proven in their final form, and gives the samples that they leave out. A case can be
    /// lost here if the search has since added variables, because a proof has a limited number of tries.
    pub fn prove_again(&mut self) -> Result<Vec<Vector>> {
        for case in std::mem::take(&mut self.cases) {
            if case.is_proven(&self.variables, self.meter)? {
                self.cases.push(case);
            }
        }
        let is_left = |values: &&Vector| {
            let point = self.variables.at(values);
            !self.cases.iter().any(|case| case.holds_at(&point))
        };
        Ok(self.samples.iter().filter(is_left).cloned().collect())
    }
}

/// The index of the weight that is greatest at a point.
fn heaviest_at(weights: &[&Multivariate], point: &[BigInt]) -> usize {
    let compare =
        |&i: &usize, &j: &usize| weights[i].minus(weights[j]).numerator_at(point).cmp(&BigInt::ZERO);
    (0..weights.len()).max_by(compare).expect("a finite staircase has a corner")
}
