//! The main method: sieve ever larger weight balls, and test the corners that lie beyond them.
//!
//! The known elbows determine a staircase that contains the domain. Once every elbow of weight at
//! most R is known, each of its points of weight at most R is in the domain. A heavier corner is
//! put to an integer program, which either proves that it is in the domain or finds an elbow under
//! it. Sieving is fast unless short vectors flood the ball, and testing is slow but never floods,
//! so the two take turns on growing budgets.

use crate::arithmetic::{Approx, Vector, dominates, total_bits};
use crate::domain::Count;
use crate::domain::relations::Relations;
use crate::domain::sieve::Sieve;
use crate::domain::staircase::{Staircase, Wanted};
use crate::lattice::Lattice;
use crate::limits::RowLimit;
use crate::meter::{Work, WorkMeter};
use crate::{Error, Result};
use num_bigint::BigInt;
use std::collections::HashSet;

// Set with the random rows of the benchmark.
const FIRST_BUDGET: f64 = 3e5;
const GROWTH: f64 = 4.0;
/// A sieve that finds fewer elbows than one for this much work is doing worse than the tests would.
const TEST_WORK: Work = 200_000;
/// A ball that needs more shrinking than this is flooded, and not worth sieving.
const MOST_RESIZES: usize = 6;
/// Searching under each of more corners than this costs more than searching the whole staircase.
const FEW_CORNERS: usize = 256;

pub struct WeightBall {
    pub staircase: Staircase,
    k: Vector,
    /// The relations, reduced for the last ball.
    lattice: Lattice,
    /// Every elbow up to this weight is known.
    radius: BigInt,
    /// No point of the domain weighs more.
    ceiling: BigInt,
    /// The corners that integer programs have shown to be in the domain.
    proven: HashSet<Vector>,
    /// The heaviest corner known to be in the domain.
    farthest: Option<Vector>,
    sieving_budget: f64,
    testing_budget: f64,
}

impl WeightBall {
    pub fn new(relations: &Relations, meter: &WorkMeter) -> Result<Self> {
        let staircase = Staircase::new(relations.axial_elbows(meter)?, meter)?;
        let k = staircase.bounding_vector();
        let ceiling = relations.basis.weight(&k) - relations.basis.b().iter().sum::<BigInt>();
        let lattice = relations.kernel.lattice.clone();
        let (radius, proven) = (BigInt::ZERO, HashSet::new());
        Ok(Self {
            staircase,
            k,
            lattice,
            radius,
            ceiling,
            proven,
            farthest: None,
            sieving_budget: FIRST_BUDGET,
            testing_budget: 2.0 * FIRST_BUDGET,
        })
    }

    /// The Frobenius corner, which can be certain long before all the elbows are known.
    pub fn frobenius_corner(&mut self, relations: &Relations, meter: &WorkMeter) -> Result<Vector> {
        self.race(relations, false, meter)?;
        let corner = self.farthest.clone().unwrap_or_default();
        self.ceiling = relations.basis.weight(&corner);
        Ok(corner)
    }

    pub fn counts(&self) -> [Count; 2] {
        [
            ("elbows that were enough", self.staircase.elbows.len()),
            ("corners proven one by one", self.proven.len()),
        ]
    }

    /// Finds the remaining elbows.
    pub fn complete(&mut self, relations: &Relations, meter: &WorkMeter) -> Result<()> {
        self.race(relations, true, meter)
    }

    fn race(&mut self, relations: &Relations, every_corner: bool, meter: &WorkMeter) -> Result<()> {
        let is_sieved = |ball: &Self| every_corner && ball.radius >= ball.ceiling;
        while !is_sieved(self) {
            // With the end in sight, a last large ball is cheaper than more turns.
            let for_last = if every_corner {
                self.testing_budget.max(GROWTH * GROWTH * self.sieving_budget)
            } else {
                0.0
            };
            let (known, before) = (self.staircase.elbows.len(), meter.spent());
            self.grow_ball(relations, for_last.max(self.sieving_budget), meter)?;
            let gained = self.staircase.elbows.len().saturating_sub(known) as Work;
            self.sieving_budget *=
                if gained * TEST_WORK > meter.spent() - before { GROWTH } else { GROWTH.cbrt() };
            let allowance = self.testing_budget as Work;
            self.testing_budget *= GROWTH;
            if !is_sieved(self) && self.test_corners(relations, every_corner, allowance, meter)? {
                break;
            }
        }
        Ok(())
    }

    /// Sieves the ball that reaches the ceiling if `budget` allows it, or else the largest affordable one.
    fn grow_ball(&mut self, relations: &Relations, mut budget: f64, meter: &WorkMeter) -> Result<()> {
        let mut radius = self.ceiling.clone();
        for _ in 0..MOST_RESIZES {
            if radius <= self.radius {
                break;
            }
            let sieve = Sieve::new(relations, &mut self.lattice, &self.k, &radius, meter)?;
            if sieve.log_work() <= budget.log2() + 0.5 {
                meter.begin("Finding the elbows", Some(sieve.log_work().exp2() * 6.0));
                if meter.within((64.0 * budget) as Work, || sieve.run(&mut self.staircase, meter))?.is_some()
                {
                    self.radius = radius;
                }
                break;
            }
            budget = self.sieving_budget;
            let shrink = Approx::exp2((budget.log2() - sieve.log_work()) / self.k.len() as f64);
            radius = (Approx::from(&radius) * shrink).round();
        }
        Ok(())
    }

    /// Tests the corners that matter until all pass, or until the tests have used their allowance.
    fn test_corners(
        &mut self,
        relations: &Relations,
        every_corner: bool,
        allowance: Work,
        meter: &WorkMeter,
    ) -> Result<bool> {
        meter.begin("Testing the farthest corners", None);
        let (basis, row_limit) = (&relations.basis, RowLimit::new(self.k.len(), total_bits(&self.k)));
        let mut allowance = allowance;
        // After a full pass, new corners lie only under those that were cut.
        let mut doubtful: Option<Vec<Vector>> = None;
        loop {
            let floor = match &self.farthest {
                _ if every_corner => self.radius.clone(),
                Some(corner) => basis.weight(corner),
                None => BigInt::NEG_ONE,
            };
            let (mut cuts, mut failed) = (Vec::<Vector>::new(), Vec::new());
            let visit = &mut |corner: Vector, weight: BigInt| {
                if weight > self.radius && !self.proven.contains(&corner) {
                    let before = meter.spent();
                    meter.spend(2000 + 10 * cuts.len() as Work)?;
                    let test = || match cuts.iter().any(|cut| dominates(&corner, cut)) {
                        true => Ok(false),
                        false => {
                            Ok(relations.elbow_under(&corner, meter)?.map(|cut| cuts.push(cut)).is_none())
                        }
                    };
                    let inside = meter.within(allowance, test)?.ok_or_else(Error::giving_up)?;
                    allowance = allowance.checked_sub(meter.spent() - before).ok_or_else(Error::giving_up)?;
                    if !inside {
                        failed.extend((failed.len() < FEW_CORNERS).then_some(corner));
                        return Ok(None);
                    }
                    row_limit.check(self.proven.len(), "corners")?;
                    self.proven.insert(corner.clone());
                }
                Ok((!every_corner).then(|| {
                    self.farthest = Some(corner);
                    weight
                }))
            };
            let wanted =
                Wanted { weights: basis.b(), floor, under: doubtful.as_deref(), only_corners: every_corner };
            let finished =
                meter.within(Work::MAX, || self.staircase.visit_corners(wanted, meter, visit))?.is_some();
            self.staircase.cut(cuts, meter)?;
            if !finished || failed.is_empty() {
                return Ok(finished);
            }
            doubtful = (failed.len() < FEW_CORNERS).then_some(failed);
        }
    }
}
