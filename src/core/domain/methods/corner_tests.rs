//! The weight ball's tests of single corners.

use crate::arithmetic::{Vector, dominates};
use crate::domain::relations::{Relations, preelbow};
use crate::meter::{Work, WorkMeter};
use crate::stop::{Outcome, Result, Stop};

/// The integer programs of one turn, and what they have found in the present pass.
pub struct CornerTests<'a> {
    pub relations: &'a Relations,
    pub meter: &'a WorkMeter<'a>,
    /// The work that they may still take.
    pub allowance: Work,
    /// Preelbows found in this pass. They are cut from the staircase only afterwards, since the pass is reading it.
    pub new_elbows: Vec<Vector>,
    /// Whether each relation that is found is moved to the middle of its run, by `Relations::centred_under`.
    centres_cuts: bool,
    /// How many preelbows have been found since one turned out not to be an elbow.
    since_lowered: usize,
}

impl<'a> CornerTests<'a> {
    pub fn new(
        relations: &'a Relations,
        allowance: Work,
        centres_cuts: bool,
        meter: &'a WorkMeter<'a>,
    ) -> Self {
        Self { relations, meter, allowance, new_elbows: Vec::new(), centres_cuts, since_lowered: 0 }
    }

    /// A preelbow under a corner, or `None` if the corner is in the domain. Once the allowance is used up it fails with
    /// `Declined`, which ends only this turn of tests. `OutOfBudget` would end the whole method.
    pub fn cut_under(&mut self, corner: &Vector) -> Result<Option<Vector>> {
        let (meter, spent_before) = (self.meter, self.meter.spent());
        meter.spend(2000)?;
        let outcome = meter.within_budget(self.allowance, || self.find_cut(corner))?;
        let Outcome::Finished(cut) = outcome else { return Err(Stop::Declined) };
        self.allowance = self.allowance.checked_sub(meter.spent() - spent_before).ok_or(Stop::Declined)?;
        Ok(cut)
    }

    fn find_cut(&mut self, corner: &Vector) -> Result<Option<Vector>> {
        // Neighbouring corners are mostly cut by the same elbow, so the newest are tried first.
        for elbow in self.new_elbows.iter().rev() {
            self.meter.spend(15)?;
            if dominates(corner, elbow) {
                return Ok(Some(elbow.clone()));
            }
        }
        let Some(relation) = self.relations.relation_under(corner, self.meter)? else { return Ok(None) };
        let relation =
            if self.centres_cuts { self.relations.centred_under(corner, relation) } else { relation };
        let cut = self.lowered(preelbow(&relation))?;
        self.new_elbows.push(cut.clone());
        Ok(Some(cut))
    }

    /// An elbow under a preelbow, or the preelbow itself. Minimising costs several integer programs and usually gains
    /// nothing, so it is tried only on the 1st, 2nd, 4th, 8th, … preelbow since it last gained something.
    fn lowered(&mut self, preelbow: Vector) -> Result<Vector> {
        self.since_lowered += 1;
        if !self.since_lowered.is_power_of_two() {
            return Ok(preelbow);
        }
        let elbow = self.relations.elbow_under(&preelbow, self.meter)?;
        if elbow != preelbow {
            self.since_lowered = 0;
        }
        Ok(elbow)
    }
}
