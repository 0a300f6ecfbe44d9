//! Finds the outline in one plane: elbow by elbow, and with a jump wherever the steps begin to repeat.
//!
//! x and y are the plane's axes, and z is the third. A relation cuts the plane if it starts negative and is not
//! positive on z. `docs/exactness.md#runs` proves that a stretch is whole once its first and last periods are.

use super::Run;
use super::outline::{Outline, Stretch};
use crate::arithmetic::{Vector, add_multiple, along_axis, difference, gcd_of, is_lex_negative, negated};
use crate::domain::relations::{Relations, preelbow};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

/// The fewest elbows that a jump must gain, beyond as many as the outline already holds. Asking more and more keeps
/// short jumps from hiding a longer period that they are part of.
/// Speed only: tune it with the walls of `npm run bench`.
const LEAST_GAIN: usize = 4;
/// The most stretches and lone elbows in one plane. An outline with more has steps that hardly repeat, or runs that
/// repeat in their turn, and the walk declines.
/// Speed only: tune it with the seeded four coins of `npm run bench`.
const MOST_STRETCHES: usize = 200;

/// The state of one walk. A relation has the count of a before its three axes.
struct Walk<'a> {
    relations: &'a Relations,
    x: usize,
    y: usize,
    z: usize,
    /// The least relation between a and the coin of z alone. It moves no elbow of the plane.
    idle: Vector,
    stretches: Vec<Stretch>,
    /// The elbows since the last stretch, each with a relation that gives it.
    recent: Vec<(Vector, Vector)>,
    meter: &'a WorkMeter<'a>,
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
    let mut idle = along_axis(4, z + 1, a / &gcd);
    idle[0] = -coin / gcd;
    let mut last = preelbow(&axial[y]);
    let stretches = vec![Stretch::single(last.clone())];
    let mut walk = Walk { relations, x, y, z, idle, stretches, recent: Vec::new(), meter };

    while last[y].is_positive() {
        let relation = walk.next_relation(&last, &axial[x][x + 1])?;
        walk.recent.push((preelbow(&relation), relation));
        walk.jump_if_repeating()?;
        last = walk.recent[walk.recent.len() - 1].0.clone();
        if walk.stretches.len() + walk.recent.len() > MOST_STRETCHES {
            return Err(Stop::Declined);
        }
    }
    walk.stretches.extend(walk.recent.into_iter().map(|(elbow, _)| Stretch::single(elbow)));
    Ok(Outline { x, y, stretches: walk.stretches })
}

impl Walk<'_> {
    /// The relation of the elbow after this one: of the points outside that are lower, the least in x and then in y.
    fn next_relation(&self, elbow: &Vector, width: &BigInt) -> Result<Vector> {
        let point = Outline::corner_between([self.x, self.y], elbow, &along_axis(3, self.x, width + 1));
        // The axial elbow on x is under the point, so the search cannot fail.
        let leftmost = self.relations.first_outside(&point, self.x, self.meter)?.ok_or(Stop::Declined)?;
        self.lowest_under(leftmost)
    }

    /// Of the relations that cut the plane no further right than this one, one that is least on y.
    fn lowest_under(&self, relation: Vector) -> Result<Vector> {
        let mut lower = preelbow(&relation);
        if lower[self.y].is_zero() {
            return Ok(relation);
        }
        lower[self.y] -= 1;
        // Most are the least already, and asking whether is cheaper than asking how far.
        if self.relations.relation_under(&lower, self.meter)?.is_none() {
            return Ok(relation);
        }
        Ok(self.relations.first_outside(&lower, self.y, self.meter)?.unwrap_or(relation))
    }

    fn jump_if_repeating(&mut self) -> Result<()> {
        let count = self.recent.len();
        // The axial elbow ends the walk, and its relation need not lie on a line with the others.
        if self.recent[count - 1].0[self.y].is_zero() {
            return Ok(());
        }
        let (mut longest_match, mut least_drift) = (0, BigInt::ZERO);
        for period in 1..count.div_ceil(2) {
            self.meter.spend(400)?;
            let step = self.step_to(count - 1, period);
            let repeating = (period..count).rev().take_while(|&i| self.step_to(i, period) == step).count();
            self.meter.spend(400 * repeating as Work)?;
            if repeating <= period {
                continue;
            }
            // A period that explains no more elbows than a shorter one is a multiple of that. It would fail like it,
            // unless its relations drift less on z, and so stay on their lines for longer.
            let [rising, falling] = self.nearest_level_steps(count - 1 - period);
            let drift = rising[self.z + 1].clone().min(-&falling[self.z + 1]);
            if repeating + period > longest_match || drift < least_drift {
                (longest_match, least_drift) = (longest_match.max(repeating + period), drift);
                if self.jump(period, (repeating - 1) / period)? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// The move to a recent elbow from the one a period before it.
    fn step_to(&self, index: usize, period: usize) -> Vector {
        difference(&self.recent[index].0, &self.recent[index - period].0)
    }

    /// An elbow may have many relations, which differ by the idle one. So may the step from the relation at `base` to
    /// the last. These are the two steps that change z least, upwards and downwards.
    fn nearest_level_steps(&self, base: usize) -> [Vector; 2] {
        let z = self.z + 1;
        let mut rising = difference(&self.recent[self.recent.len() - 1].1, &self.recent[base].1);
        let surplus = rising[z].div_floor(&self.idle[z]);
        add_multiple(&mut rising, &-surplus, &self.idle);
        let falling = difference(&rising, &self.idle);
        [rising, falling]
    }

    /// Carries on the last period as far as it is the outline, if that is far. `earlier` whole periods before it
    /// are known to be the same. Tells whether it jumped.
    fn jump(&mut self, period: usize, earlier: usize) -> Result<bool> {
        let base = self.recent.len() - 1 - period;
        let least = BigInt::from(2 + (LEAST_GAIN + self.stretches.len()) / period);
        let lines = self.longest_lines(base)?;
        if lines[0].count <= least {
            return Ok(false);
        }
        if self.cut_in(&lines, &(&least - 1))?.is_some() {
            return Ok(false);
        }
        let periods = self.whole_periods(&lines, least)?;
        let first = base - earlier * period;
        let step = self.step_to(base + period, period);
        let mut elbows = std::mem::take(&mut self.recent).into_iter().map(|(elbow, _)| elbow);
        self.stretches.extend(elbows.by_ref().take(first).map(Stretch::single));
        self.stretches.push(Stretch {
            elbows: elbows.take(period).collect(),
            step,
            periods: &periods + earlier,
        });
        let next = self.lowest_under(lines[0].at(&periods))?;
        self.recent.push((preelbow(&next), next));
        Ok(true)
    }

    /// For each elbow of the period that starts at `base`, a line of relations that all cut the plane. The first line
    /// has one relation more than the others, for the elbow after the last period.
    fn longest_lines(&self, base: usize) -> Result<Vec<Run>> {
        let last = self.recent.len() - 1;
        self.meter.spend(20_000 * (last - base) as Work)?;
        let [rising, falling] = self.nearest_level_steps(base).map(|step| {
            let mut lines: Vec<Run> =
                self.recent[base..last].iter().map(|(_, start)| self.line(start, &step)).collect();
            let periods = lines.iter().enumerate().map(|(i, line)| &line.count - u8::from(i == 0)).min();
            for (i, line) in lines.iter_mut().enumerate() {
                line.count = periods.clone().unwrap_or_default() + u8::from(i == 0);
            }
            lines
        });
        Ok(if rising[0].count >= falling[0].count { rising } else { falling })
    }

    /// The longest line of relations that cut the plane at y ≥ 0, from some relation with the elbow of `start`.
    fn line(&self, start: &Vector, step: &Vector) -> Run {
        let (y, z) = (self.y + 1, self.z + 1);
        let spare = if step[z].is_positive() { negated(&self.idle) } else { self.idle.clone() };
        let mut start = start.clone();
        let shift = self.steps_that_cut(&start, &spare).unwrap_or_default();
        add_multiple(&mut start, &shift, &spare);
        let to_axis = &start[y] / -&step[y];
        let count = self.steps_that_cut(&start, step).into_iter().fold(to_axis, BigInt::min) + 1;
        Run { start, step: step.clone(), count }
    }

    /// How many steps a relation that cuts the plane can take and still cut it. `None` is any number.
    fn steps_that_cut(&self, relation: &Vector, step: &Vector) -> Option<BigInt> {
        let z = self.z + 1;
        let by_z = step[z].is_positive().then(|| -&relation[z] / &step[z]);
        let first = step.iter().position(|x| !x.is_zero())?;
        let can_turn = step[first].is_positive() && relation[..first].iter().all(Zero::is_zero);
        let by_sign = can_turn.then(|| {
            let (steps, mut end) = (-&relation[first] / &step[first], relation.clone());
            add_multiple(&mut end, &steps, step);
            steps - u8::from(!is_lex_negative(&end))
        });
        by_z.into_iter().chain(by_sign).min()
    }

    /// How many periods of these lines are the outline, given that `least` are. Any before one that is, is too.
    fn whole_periods(&self, lines: &[Run], least: BigInt) -> Result<BigInt> {
        let (mut sound, mut most) = (least - 1u8, &lines[0].count - 2u8);
        // The last that might be sound usually is. Halving in between bounds the number of tries.
        for tries in 0.. {
            if sound >= most {
                break;
            }
            let period: BigInt = if tries % 2 == 0 { most.clone() } else { (&sound + &most + 1) / 2 };
            match self.cut_in(lines, &period)? {
                None => sound = period,
                // The same cut, moved back along the lines, spoils the periods before this one too.
                Some(cut) => {
                    let back = self.steps_that_cut(&cut, &negated(&lines[0].step)).unwrap_or_default();
                    most = period - back - 1;
                }
            }
        }
        Ok(sound + 1)
    }

    /// A relation under a corner of one period, if there is any.
    fn cut_in(&self, lines: &[Run], period: &BigInt) -> Result<Option<Vector>> {
        let relations = lines.iter().map(|line| line.at(period)).chain([lines[0].at(&(period + 1))]);
        let elbows: Vec<Vector> = relations.map(|relation| preelbow(&relation)).collect();
        for pair in elbows.windows(2) {
            let corner = Outline::corner_between([self.x, self.y], &pair[0], &pair[1]);
            if let Some(cut) = self.relations.relation_under(&corner, self.meter)? {
                return Ok(Some(cut));
            }
        }
        Ok(None)
    }
}
