//! Finds the outline in one coordinate plane, by walking from the y axis to the x axis. The third axis is z.
//!
//! A relation *cuts* the plane if its first nonzero entry is negative and its z is not positive. Its preelbow then lies
//! in the plane, and outside the domain. The outline's elbows are the minimal ones among those preelbows.
//!
//! An integer program finds each next elbow. There can be 10²⁰ of them, but then their steps are periodic, and the walk
//! jumps over all the periods at once. For example, take the elbows (1, 40), (3, 39), (4, 37), (6, 36), (7, 34).
//!
//! 1. **Detect a period.** Each of the last three is (3, −3) from the elbow two before it, so the period has length 2.
//! 2. **Extrapolate.** The relations of (4, 37) and (6, 36) are continued along two lines, while they cut the plane.
//!    That predicts (4 + 3t, 37 − 3t) and (6 + 3t, 36 − 3t), which are certainly outside the domain.
//! 3. **Verify.** Period t is on the outline if the corners between its elbows are in the domain. If period t is, then
//!    so are all earlier ones (`docs/exactness.md#runs`), so binary search finds the last.

use super::Run;
use super::outline::{Outline, Segment};
use crate::arithmetic::{Vector, along_axis, difference, gcd_of, is_lex_negative, negated, plus_multiple};
use crate::domain::relations::{Relations, preelbow};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// A jump must skip about this many elbows, plus one for each segment so far. The threshold thus rises with each jump,
/// so that jumps by a short period cannot for ever hide a longer period that contains it.
const LEAST_GAIN: usize = 4;
/// The most segments in one outline, past which the walk declines. Such an outline is not periodic, or has periods
/// nested in periods.
const MOST_SEGMENTS: usize = 200;

/// The state of one walk. A relation starts with the count of a, so its entry for an axis is at `axis + 1`.
struct Walk<'a> {
    relations: &'a Relations,
    x: usize,
    y: usize,
    z: usize,
    /// The least relation between a and the coin of z alone, with z > 0. It is zero on x and y, so the relations that
    /// give one elbow differ by multiples of it.
    vertical: Vector,
    segments: Vec<Segment>,
    /// The relations of the elbows since the last segment.
    recent: Vec<Vector>,
    meter: &'a WorkMeter<'a>,
}

/// A period at the end of the recent elbows.
struct Period {
    /// Its number of elbows.
    length: usize,
    /// The vector from an elbow to the same elbow of the next period.
    step: Vector,
    /// How many elbows at the end of `recent` have this period. That is at least 2·length + 1.
    span: usize,
}

/// The outline in the plane of two axes, given the relations of the three axial elbows.
pub fn outline(
    relations: &Relations,
    [x, y]: [usize; 2],
    axial: &[Vector],
    meter: &WorkMeter,
) -> Result<Outline> {
    let (a, z) = (relations.basis.a(), 3 - x - y);
    let coin = &relations.basis.b()[z];
    let gcd = gcd_of(&[a.clone(), coin.clone()], meter)?;
    let mut vertical = along_axis(4, z + 1, a / &gcd);
    vertical[0] = -coin / gcd;
    let mut elbow = preelbow(&axial[y]);
    let segments = vec![Segment::single(elbow.clone())];
    let mut walk = Walk { relations, x, y, z, vertical, segments, recent: Vec::new(), meter };

    while elbow[y].is_positive() {
        let relation = walk.next_relation(&elbow, &axial[x][x + 1])?;
        // The elbow on the x axis ends the walk, and its relation need not lie on a line with the others.
        let is_last = !relation[y + 1].is_positive();
        walk.recent.push(relation);
        if !is_last {
            walk.jump_if_periodic()?;
        }
        elbow = preelbow(&walk.recent[walk.recent.len() - 1]);
        if walk.segments.len() + walk.recent.len() > MOST_SEGMENTS {
            return Err(Stop::Declined);
        }
    }
    walk.segments.extend(walk.recent.iter().map(|relation| Segment::single(preelbow(relation))));
    Ok(Outline { x, y, segments: walk.segments })
}

impl Walk<'_> {
    /// The relation of the next elbow, which is the least point, by x and then by y, that is outside the domain and has
    /// a smaller y than `elbow`. `width` is the x of the axial elbow.
    fn next_relation(&self, elbow: &Vector, width: &BigInt) -> Result<Vector> {
        let mut bound = along_axis(3, self.x, width.clone());
        bound[self.y] = &elbow[self.y] - 1;
        let least_in_x = self.relations.first_outside(&bound, self.x, self.meter)?;
        self.least_in_y(least_in_x.expect("the axial elbow on x is under the bound"))
    }

    /// Of the relations that cut the plane at no greater x than this one, one that is least in y.
    fn least_in_y(&self, relation: Vector) -> Result<Vector> {
        let mut below = preelbow(&relation);
        below[self.y] -= 1;
        // Most are the least already, and a test of feasibility is cheaper than a minimisation.
        if below[self.y].is_negative() || self.relations.relation_under(&below, self.meter)?.is_none() {
            return Ok(relation);
        }
        Ok(self
            .relations
            .first_outside(&below, self.y, self.meter)?
            .expect("a relation was just found there"))
    }

    /// Tries a jump with each period of the recent elbows, shortest first, until one succeeds.
    fn jump_if_periodic(&mut self) -> Result<()> {
        let elbows: Vec<Vector> = self.recent.iter().map(|relation| preelbow(relation)).collect();
        let (mut longest_span, mut last_drift) = (0, BigInt::ZERO);
        for length in 1..elbows.len().div_ceil(2) {
            let Some(period) = Period::at_end_of(&elbows, length, self.meter)? else { continue };
            // A period that spans no more elbows than a shorter one is a multiple of that one, whose jump has failed.
            // It can do better only with a smaller drift, which is the change in a relation's z over one period.
            // A relation stops cutting the plane once z > 0, so a smaller drift gives a longer prediction.
            let [rising, falling] = self.relation_steps(length);
            let drift = rising[self.z + 1].clone().min(-&falling[self.z + 1]);
            if period.span <= longest_span && drift >= last_drift {
                continue;
            }
            (longest_span, last_drift) = (longest_span.max(period.span), drift);
            if self.jump(period, &elbows)? {
                break;
            }
        }
        Ok(())
    }

    /// The step from a relation to that of the next period. It is defined only up to multiples of `vertical`, so this
    /// gives the two that change z least: one with z ≥ 0, and one with z < 0.
    fn relation_steps(&self, length: usize) -> [Vector; 2] {
        let (last, z) = (self.recent.len() - 1, self.z + 1);
        let step = difference(&self.recent[last], &self.recent[last - length]);
        let rising = plus_multiple(&step, &-step[z].div_floor(&self.vertical[z]), &self.vertical);
        let falling = difference(&rising, &self.vertical);
        [rising, falling]
    }

    /// Extends a period of the recent `elbows` into a segment, unless that gains too few. Tells whether it did.
    fn jump(&mut self, period: Period, elbows: &[Vector]) -> Result<bool> {
        let fewest_periods = BigInt::from(2 + (LEAST_GAIN + self.segments.len()) / period.length);
        let prediction = self.extrapolate(period.length)?;
        if prediction.periods < fewest_periods || self.cut_in(&prediction, &(&fewest_periods - 1))?.is_some()
        {
            return Ok(false);
        }
        let periods = self.verified_periods(&prediction, fewest_periods)?;

        // The segment also takes in the whole periods that were walked before the prediction's period 0.
        let earlier_periods = (period.span - 1) / period.length - 1;
        let start = elbows.len() - 1 - (earlier_periods + 1) * period.length;
        self.segments.extend(elbows[..start].iter().cloned().map(Segment::single));
        self.segments.push(Segment {
            elbows: elbows[start..start + period.length].to_vec(),
            step: period.step,
            periods: &periods + earlier_periods,
        });
        self.recent = vec![self.least_in_y(prediction.relation(0, &periods))?];
        Ok(true)
    }

    /// The longer of the predictions that the two choices of [`Self::relation_steps`] give.
    fn extrapolate(&self, length: usize) -> Result<Prediction> {
        self.meter.spend(20_000 * length as Work)?;
        let last_period = &self.recent[self.recent.len() - 1 - length..][..length];
        let [rising, falling] = self.relation_steps(length).map(|step| {
            let lines: Vec<Run> = last_period.iter().map(|relation| self.line(relation, &step)).collect();
            // The first line must also give the elbow after the last period.
            let periods = lines[1..]
                .iter()
                .fold(&lines[0].count - 1, |least: BigInt, line| least.min(line.count.clone()));
            Prediction { starts: lines.into_iter().map(|line| line.start).collect(), step, periods }
        });
        Ok(if rising.periods >= falling.periods { rising } else { falling })
    }

    /// The longest run with this step, from the elbow of `relation`, whose relations cut the plane and have y ≥ 0.
    fn line(&self, relation: &Vector, step: &Vector) -> Run {
        let (y, z) = (self.y + 1, self.z + 1);
        // Multiples of `vertical` keep the elbow. Shift by them against the step's z, so that the run is the longest.
        let against = if step[z].is_positive() { negated(&self.vertical) } else { self.vertical.clone() };
        let room = self.steps_that_cut(relation, &against).expect("moving vertically ends a cut");
        let start = plus_multiple(relation, &room, &against);
        let to_x_axis = &start[y] / -&step[y];
        let count = self.steps_that_cut(&start, step).into_iter().fold(to_x_axis, BigInt::min) + 1;
        Run { start, step: step.clone(), count }
    }

    /// The greatest t for which `relation + t · step` cuts the plane, given that t = 0 does. `None` if all t ≥ 0 do.
    fn steps_that_cut(&self, relation: &Vector, step: &Vector) -> Option<BigInt> {
        let z = self.z + 1;
        let until_z_is_positive = step[z].is_positive().then(|| -&relation[z] / &step[z]);
        // The first nonzero entry can turn positive only if the step's first is positive and at no later index.
        let first = step.iter().position(|x| !x.is_zero()).expect("a step is not zero");
        let can_change_sign = step[first].is_positive() && relation[..first].iter().all(Zero::is_zero);
        let until_sign_changes = can_change_sign.then(|| {
            let steps = -&relation[first] / &step[first];
            &steps - u8::from(!is_lex_negative(&plus_multiple(relation, &steps, step)))
        });
        until_z_is_positive.into_iter().chain(until_sign_changes).min()
    }

    /// How many of the predicted periods are on the outline, given that the first `known` are.
    fn verified_periods(&self, prediction: &Prediction, known: BigInt) -> Result<BigInt> {
        // Period `low` is on the outline, and no period after `high` is.
        let (mut low, mut high): (BigInt, BigInt) = (known - 1, &prediction.periods - 1);
        // Period `high` is usually on the outline, so tests of `high` alternate with those of binary search.
        let mut tests_high = true;
        while low < high {
            let t = if tests_high { high.clone() } else { (&low + &high + 1) / 2 };
            match self.cut_in(prediction, &t)? {
                None => low = t,
                // cut − j·step refutes period t − j, for as long as that relation still cuts the plane.
                Some(cut) => {
                    let refuted = self.steps_that_cut(&cut, &negated(&prediction.step));
                    high = t - refuted.expect("the cut does not reach back to period 0") - 1;
                }
            }
            tests_high = !tests_high;
        }
        Ok(low + 1)
    }

    /// A relation that cuts under a corner of predicted period t, or `None` if that period is on the outline.
    fn cut_in(&self, prediction: &Prediction, t: &BigInt) -> Result<Option<Vector>> {
        let relations = (0..prediction.starts.len()).map(|index| prediction.relation(index, t));
        let elbows: Vec<Vector> =
            relations.chain([prediction.relation(0, &(t + 1))]).map(|relation| preelbow(&relation)).collect();
        for pair in elbows.windows(2) {
            let corner = Outline::corner_between([self.x, self.y], &pair[0], &pair[1]);
            if let Some(cut) = self.relations.relation_under(&corner, self.meter)? {
                return Ok(Some(cut));
            }
        }
        Ok(None)
    }
}

impl Period {
    /// The period of this length that the elbows end with, if they end with more than two whole ones.
    fn at_end_of(elbows: &[Vector], length: usize, meter: &WorkMeter) -> Result<Option<Self>> {
        let step_to = |index: usize| difference(&elbows[index], &elbows[index - length]);
        let step = step_to(elbows.len() - 1);
        let matches = (length..elbows.len()).rev().take_while(|&index| step_to(index) == step).count();
        meter.spend(400 * (1 + matches) as Work)?;
        Ok((matches > length).then_some(Self { length, step, span: matches + length }))
    }
}

/// The relations `starts[i] + t · step` for t below `periods`, and the first of the period after. All cut the plane.
/// Period 0 is the last whole period that was walked.
struct Prediction {
    starts: Vec<Vector>,
    step: Vector,
    periods: BigInt,
}

impl Prediction {
    fn relation(&self, index: usize, t: &BigInt) -> Vector {
        plus_multiple(&self.starts[index], t, &self.step)
    }
}
