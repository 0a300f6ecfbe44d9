//! The main method: sieve ever larger weight balls, and test the corners that lie beyond them.
//!
//! The known elbows determine a staircase that contains the domain. There are two ways to cut it down.
//!
//! - **Sieving** enumerates a ball, and so finds every elbow of weight at most some radius R. After
//!   that, each point of the staircase that weighs at most R is in the domain.
//! - **Testing** puts one heavier corner to an integer program, which either proves that it is in the
//!   domain or finds an elbow under it.
//!
//! Sieving is fast unless short relations fill the ball with lattice points. Testing is slow, but not hurt by those.
//! So `WeightBall::take_turns` alternates them, on growing budgets, until the corners that matter have passed.

use super::corner_tests::CornerTests;
use crate::arithmetic::{Approx, Vector, total_bits};
use crate::domain::Count;
use crate::domain::relations::Relations;
use crate::domain::sieve::Sieve;
use crate::domain::staircase::{Region, Staircase, Verdict, Wanted};
use crate::lattice::Lattice;
use crate::meter::{Work, WorkMeter};
use crate::row_limit::RowLimit;
use crate::stop::{Outcome, Result, catch_declined};
use num_bigint::BigInt;
use std::collections::HashSet;

/// The work that the first sieve may take. The first tests get twice as much.
const FIRST_BUDGET: f64 = 3e5;
/// The factor by which the budgets grow from one turn to the next.
const GROWTH: f64 = 4.0;
const _: () =
    assert!(FIRST_BUDGET > 0.0 && GROWTH > 1.0, "the search ends because the budgets grow without bound");
/// The typical work for testing to find one elbow. If sieving takes more per elbow, its budget grows more slowly.
const WORK_PER_TESTED_ELBOW: Work = 200_000;
/// How many times its budget a sieve may take before it is abandoned, since its cost is only an estimate.
const SIEVE_OVERRUN: f64 = 64.0;
/// How many times its estimate a sieve usually takes, for the progress bar.
const USUAL_OVERRUN: f64 = 6.0;
/// The most that log₂(estimated work/budget) may be for a ball. Resizing is inexact, so it needs some tolerance.
const LOG_TOLERANCE: f64 = 0.5;
/// How many times a ball may be shrunk to fit a budget. One that needs more is too dense to be worth sieving.
const MOST_RESIZES: usize = 6;
/// The share of the limit on rows that sieving may fill, where only g is wanted.
const FULLEST: f64 = 0.9;
/// The value of `Relations::log_skew` from which walls are expected.
const LOG_SKEW_OF_WALLS: f64 = 16.0;
/// With fewer elbows than this, searching again for the heaviest corner costs less than testing a corner on a wall.
const FEW_ELBOWS: usize = 2000;
/// The allowance from which a turn of tests uses the tactics for walls: centred cuts, and heaviest corner first. Most
/// bases finish sooner, and are faster without them.
const LONG_TURN: Work = 5_000_000;

/// How much of the domain is wanted.
#[derive(Clone, Copy, PartialEq)]
enum Goal {
    /// Only the heaviest corner must pass.
    FrobeniusCorner,
    /// Every corner must pass, and then the staircase is the domain.
    AllElbows,
}

/// A ball that is ready to be sieved, with the budget that it was chosen for.
struct Ball {
    sieve: Sieve,
    radius: BigInt,
    budget: f64,
}

/// The method's state, which is kept so that the elbows can be completed after g has been given.
pub struct WeightBall {
    /// What the known elbows leave. It contains the domain.
    staircase: Staircase,
    /// The bounding vector.
    k: Vector,
    /// Whether some relations are so much shorter than others that there may be walls: very long runs of elbows.
    is_skewed: bool,
    /// The relations, reduced for the last ball.
    lattice: Lattice,
    /// The weight up to which every elbow is known.
    radius: BigInt,
    /// A weight that no point of the domain exceeds.
    max_weight: BigInt,
    /// The points that integer programs have shown to be in the domain.
    proven: HashSet<Vector>,
    /// The heaviest point known to be in the domain. In the end it is the Frobenius corner.
    farthest: Option<Vector>,
    /// The work that the next turn of sieving, and of testing, may take.
    sieving_budget: f64,
    testing_budget: f64,
}

impl WeightBall {
    /// Finds the Frobenius corner, which can be certain long before all the elbows are known. The search starts from
    /// the bounding box, which the axial elbows give.
    pub fn solve(relations: &Relations, meter: &WorkMeter) -> Result<(Vector, Self)> {
        let staircase = Staircase::new(relations.axial_elbows(meter)?, meter)?;
        let k = staircase.bounding_vector();
        let max_weight = relations.basis.weight(&k) - relations.basis.b().iter().sum::<BigInt>();
        let mut ball = Self {
            staircase,
            k,
            is_skewed: relations.log_skew() >= LOG_SKEW_OF_WALLS,
            lattice: relations.kernel.lattice.clone(),
            radius: BigInt::ZERO,
            max_weight,
            proven: HashSet::new(),
            farthest: None,
            sieving_budget: FIRST_BUDGET,
            testing_budget: 2.0 * FIRST_BUDGET,
        };
        ball.take_turns(Goal::FrobeniusCorner, relations, meter)?;
        let corner = ball.farthest.clone().expect("the search ends only once a corner has passed");
        ball.max_weight = relations.basis.weight(&corner);
        Ok((corner, ball))
    }

    /// Finds the remaining elbows, and hands over the staircase. After a stop it can be called again.
    pub fn finish(&mut self, relations: &Relations, meter: &WorkMeter) -> Result<Staircase> {
        self.take_turns(Goal::AllElbows, relations, meter)?;
        Ok(Staircase { elbows: std::mem::take(&mut self.staircase.elbows) })
    }

    pub fn counts(&self) -> [Count; 2] {
        [
            ("elbows that were enough", self.staircase.elbows.len()),
            ("corners proven one by one", self.proven.len()),
        ]
    }

    fn row_limit(&self) -> RowLimit {
        RowLimit::new(self.k.len(), total_bits(&self.k))
    }

    /// The main loop. Throughout it the staircase contains the domain, and there are two ways out:
    ///
    /// - the corners that matter all pass their tests, or
    /// - all the elbows are wanted, and the ball has grown to hold the whole domain.
    ///
    /// The loop ends, since each failed test cuts a finite staircase and the allowance for tests keeps growing.
    fn take_turns(&mut self, goal: Goal, relations: &Relations, meter: &WorkMeter) -> Result<()> {
        // Sieving alone does not identify the heaviest corner, so `Goal::FrobeniusCorner` always needs a turn of tests.
        let is_done_by_sieving = |ball: &Self| goal == Goal::AllElbows && ball.radius >= ball.max_weight;
        while !is_done_by_sieving(self) {
            self.sieving_turn(goal, relations, meter)?;
            let allowance = self.testing_budget as Work;
            self.testing_budget *= GROWTH;
            if is_done_by_sieving(self) {
                break;
            }
            let tests = self.testing_turn(goal, allowance, relations, meter)?;
            if tests.is_finished() {
                break;
            }
        }
        Ok(())
    }

    /// Sieves one ball, and sets the next budget by how many elbows it found for its work.
    fn sieving_turn(&mut self, goal: Goal, relations: &Relations, meter: &WorkMeter) -> Result<()> {
        let finishing_budget = match goal {
            Goal::FrobeniusCorner => self.sieving_budget,
            // A ball that holds the whole domain ends the search, so it may have what the next tests would have had,
            // or two more turns of sieving.
            Goal::AllElbows => self.testing_budget.max(GROWTH * GROWTH * self.sieving_budget),
        };
        let (elbows_before, spent_before) = (self.staircase.elbows.len(), meter.spent());
        if let Some(ball) = self.affordable_ball(finishing_budget, relations, meter)? {
            self.sieve(ball, meter)?;
        }

        let gained = self.staircase.elbows.len().saturating_sub(elbows_before) as Work;
        let beat_testing = gained * WORK_PER_TESTED_ELBOW > meter.spent() - spent_before;
        // If sieving cost more per elbow than testing, its budget grows at a third of the rate of the tests' budget.
        let growth = if beat_testing { GROWTH } else { GROWTH.cbrt() };
        // The number of elbows grows at most about in proportion to the budget. Finding g does not need them all, so
        // for that goal the budget is capped to keep their number within the share `FULLEST` of the limit on rows.
        let room = match goal {
            Goal::FrobeniusCorner => {
                FULLEST * self.row_limit().rows() as f64 / self.staircase.elbows.len() as f64
            }
            Goal::AllElbows => f64::INFINITY,
        };
        self.sieving_budget *= growth.min(room);
        Ok(())
    }

    /// The ball that holds the whole domain, if its estimated work fits `finishing_budget`, or else about the largest
    /// that fits `sieving_budget`. `None` if no ball larger than the last one sieved is found to fit.
    fn affordable_ball(
        &mut self,
        finishing_budget: f64,
        relations: &Relations,
        meter: &WorkMeter,
    ) -> Result<Option<Ball>> {
        let (mut radius, mut budget) = (self.max_weight.clone(), finishing_budget);
        for _ in 0..MOST_RESIZES {
            if radius <= self.radius {
                break;
            }
            let sieve = Sieve::new(relations, &mut self.lattice, &self.k, &radius, meter)?;
            if sieve.log_work() <= budget.log2() + LOG_TOLERANCE {
                return Ok(Some(Ball { sieve, radius, budget }));
            }
            // A smaller ball will not finish the search, so it gets only the usual budget.
            budget = self.sieving_budget;
            // The work goes as the ball's volume, and so as the m-th power of its radius.
            let shrink = Approx::exp2((budget.log2() - sieve.log_work()) / self.k.len() as f64);
            radius = (Approx::from(&radius) * shrink).round();
        }
        Ok(None)
    }

    fn sieve(&mut self, Ball { sieve, radius, budget }: Ball, meter: &WorkMeter) -> Result<()> {
        meter.begin("Finding the steps of the staircase", Some(USUAL_OVERRUN * sieve.log_work().exp2()));
        let outcome = meter
            .within_budget((SIEVE_OVERRUN * budget) as Work, || sieve.run(&mut self.staircase, meter))?;
        // An abandoned sieve keeps the cuts that it has already made, but proves nothing about its radius.
        if outcome.is_finished() {
            self.radius = radius;
        }
        Ok(())
    }

    /// Goes over the corners that matter until they all pass, or gives up once the tests have used their allowance.
    fn testing_turn(
        &mut self,
        goal: Goal,
        allowance: Work,
        relations: &Relations,
        meter: &WorkMeter,
    ) -> Result<Outcome<()>> {
        meter.begin("Checking the heaviest corners", None);
        let is_long = allowance >= LONG_TURN;
        let mut tests = CornerTests::new(relations, allowance, is_long, meter);
        if goal == Goal::FrobeniusCorner && is_long && self.has_walls() {
            return catch_declined(self.test_heaviest_first(&mut tests));
        }
        let mut region = Region::Everywhere;
        while region != Region::Under(Vec::new()) {
            let pass = self.test_corners(goal, &region, &mut tests)?;
            self.staircase.cut(std::mem::take(&mut tests.new_elbows), meter)?;
            let Outcome::Finished(unsettled) = pass else { return Ok(Outcome::GaveUp) };
            region = unsettled;
        }
        Ok(Outcome::Finished(()))
    }

    /// Whether the elbows are so few, and the lattice so skewed, that a test costs more than a corner search.
    fn has_walls(&self) -> bool {
        self.is_skewed && self.staircase.elbows.len() < FEW_ELBOWS
    }

    /// Tests only the heaviest corner, again after each cut. Along a wall that is a binary search for its heavy end.
    fn test_heaviest_first(&mut self, tests: &mut CornerTests) -> Result<()> {
        let (weights, meter) = (tests.relations.basis.b(), tests.meter);
        loop {
            let spent_before = meter.spent();
            let corner = self.staircase.farthest_corner(weights, meter)?;
            tests.allowance = tests.allowance.saturating_sub(meter.spent() - spent_before);
            meter.begin("Checking the heaviest corners", None);
            if tests.cut_under(&corner)?.is_none() {
                self.farthest = Some(corner);
                return Ok(());
            }
            self.staircase.cut(std::mem::take(&mut tests.new_elbows), meter)?;
        }
    }

    /// One pass over the corners in a region that are heavy enough to matter. Gives the region that needs another.
    fn test_corners(
        &mut self,
        goal: Goal,
        region: &Region,
        tests: &mut CornerTests,
    ) -> Result<Outcome<Region>> {
        let (basis, meter) = (&tests.relations.basis, tests.meter);
        let floor = match (goal, &self.farthest) {
            (Goal::AllElbows, _) => self.radius.clone(),
            (Goal::FrobeniusCorner, Some(corner)) => basis.weight(corner),
            (Goal::FrobeniusCorner, None) => BigInt::NEG_ONE,
        };
        let wanted = Wanted { weights: basis.b(), floor, region, only_corners: goal == Goal::AllElbows };
        let row_limit = self.row_limit();

        // With `Goal::FrobeniusCorner`, `point` need not be a corner. That is sound: any cell bounds g + a from below.
        let mut visit = |point: &Vector, weight: BigInt| {
            let needs_test = weight > self.radius && !self.proven.contains(point);
            if needs_test {
                if let Some(cut) = tests.cut_under(point)? {
                    return Ok(Verdict::Cut(cut));
                }
                row_limit.check(self.proven.len(), "corners")?;
                self.proven.insert(point.clone());
            }
            match goal {
                Goal::AllElbows => Ok(Verdict::GoOn),
                Goal::FrobeniusCorner => {
                    self.farthest = Some(point.clone());
                    Ok(Verdict::RaiseFloor(weight))
                }
            }
        };
        // The tests decline once their allowance is spent, which ends the search from inside.
        catch_declined(self.staircase.visit_corners(wanted, meter, &mut visit))
    }
}
