//! The cell of one residue (§12), by formula, table or race. None of these needs the domain.
//!
//! The basis must be coprime. Some questions need less than the cell, and an integer program answers those sooner.

use super::Solver;
use crate::arithmetic::{Vector, div_rem, divide_modulo};
use crate::basis::Basis;
use crate::meter::WorkMeter;
use crate::semigroup::planner::{self, CellRoute};
use crate::semigroup::represent::represent;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;

/// Which points with the given residue a query accepts. If it accepts any, it accepts the cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// Only the cell.
    Cell,
    /// Any point as light as the cell.
    Lightest,
    /// Any point that weighs at most the amount.
    NoHeavier,
}

/// A request for a point of ℕᵐ whose weight is congruent to `amount` modulo a.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub amount: &'a BigInt,
    /// Some such point, if the caller has one. The lighter it is, the shorter the search.
    pub start: Option<&'a [BigInt]>,
    pub goal: Goal,
}

impl Solver {
    /// The cell of an amount's residue.
    pub fn cell(&self, amount: &BigInt, meter: &WorkMeter) -> Result<Vector> {
        self.find_point(Query { amount, start: None, goal: Goal::Cell }, meter)
    }

    /// A point that meets the goal and has the residue of `point`.
    pub fn equivalent(&self, point: &[BigInt], goal: Goal, meter: &WorkMeter) -> Result<Vector> {
        self.find_point(Query { amount: &self.basis.weigh(point, meter)?, start: Some(point), goal }, meter)
    }

    /// A point that has the residue of `point` and is lighter, if there is one.
    pub fn lighter_than(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Option<Vector>> {
        self.find_no_heavier(&(self.basis.weigh(point, meter)? - self.basis.a()), Some(point), meter)
    }

    /// A point that has the residue of `amount` and weighs at most `amount`. One exists iff the amount can be made.
    /// Every question about an amount starts with this, so the last answer is cached.
    pub fn no_heavier_than(&self, amount: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
        if let Some((_, point)) = self.last_amount.borrow().as_ref().filter(|(last, _)| last == amount) {
            return Ok(point.clone());
        }
        let point = self.find_no_heavier(amount, None, meter)?;
        self.last_amount.replace(Some((amount.clone(), point.clone())));
        Ok(point)
    }

    fn find_no_heavier(
        &self,
        amount: &BigInt,
        start: Option<&[BigInt]>,
        meter: &WorkMeter,
    ) -> Result<Option<Vector>> {
        let point = self.find_point(Query { amount, start, goal: Goal::NoHeavier }, meter)?;
        Ok((self.basis.weigh(&point, meter)? <= *amount).then_some(point))
    }

    fn find_point(&self, query: Query, meter: &WorkMeter) -> Result<Vector> {
        planner::for_cell(self, query.goal, meter)
            .follow(meter, |route| self.find_point_by(route, query, meter))
    }

    /// A point of the residue, which meets the goal if any does.
    pub fn find_point_by(&self, route: CellRoute, query: Query, meter: &WorkMeter) -> Result<Vector> {
        let (a, residue) = (self.basis.a(), div_rem(query.amount, self.basis.a(), meter)?.1);
        match route {
            CellRoute::Formula => match query.start {
                Some(point) => point.iter().map(|x| Ok(div_rem(x, a, meter)?.1)).collect(),
                None => self.basis.b().iter().map(|b| divide_modulo(&residue, b, a, meter)).collect(),
            },
            CellRoute::ResidueTable => self.table(meter)?.cell(&residue, meter),
            CellRoute::Race => {
                let relations = self.relations(meter)?;
                let start = query.start.map_or_else(|| relations.point_of_residue(&residue), <[_]>::to_vec);
                let search = |meter: &WorkMeter| {
                    meter.begin("Looking for a way to make it", None);
                    match query.goal {
                        Goal::Cell => relations.cell_of(&start, meter),
                        Goal::Lightest => relations.lightest_like(&start, meter),
                        Goal::NoHeavier => Ok(relations
                            .no_heavier_than(query.amount, &start, meter)?
                            .unwrap_or(start.clone())),
                    }
                };
                self.race(
                    search,
                    |completion| completion.cell_of(&start, meter),
                    planner::completion_share,
                    meter,
                )
            }
            CellRoute::SmallestEntries(count) => {
                let smallest = Self::new(Basis::new(self.basis.entries()[..count].to_vec())?);
                let mut counts = represent(&smallest, query.amount, meter)?.ok_or(Stop::Declined)?;
                counts.resize(self.basis.entries().len(), BigInt::ZERO);
                Ok(counts.split_off(1))
            }
        }
    }
}
