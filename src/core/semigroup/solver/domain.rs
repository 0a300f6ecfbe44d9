//! A solver's domain. Finding it gives the Frobenius corner, and the elbows and corners follow on request.

use super::{Solver, cached};
use crate::arithmetic::{LONG_BITS, Vector};
use crate::basis::check_gcd;
use crate::domain::methods::weight_ball::WeightBall;
use crate::domain::methods::{light, triple, vanilla};
use crate::domain::runs::{Runs, expanded};
use crate::domain::staircase::{Staircase, Totals};
use crate::domain::{Count, Method};
use crate::limits::ROWS;
use crate::meter::WorkMeter;
use crate::semigroup::planner::{self, DomainRoute, ElbowRoute, Plan, Share};
use crate::stop::Result;
use num_bigint::BigInt;
use std::cell::RefCell;
use std::rc::Rc;

/// The form in which a domain is held. The last three become `Elbows` once the elbows have been asked for.
enum Form {
    /// Every elbow.
    Elbows(Rc<Staircase>),
    /// Every elbow and corner, in runs that may be too long to list.
    Runs(Rc<Runs>),
    /// Every cell, in the solver's residue table.
    Table,
    /// Enough elbows to prove the Frobenius corner, and the search that can go on to the others.
    Ball(Box<WeightBall>),
    /// The Frobenius corner and nothing else.
    CornerOnly,
}

/// A domain whose Frobenius corner is known.
pub struct Domain {
    pub method: Method,
    pub counts: Vec<Count>,
    pub frobenius_corner: Vector,
    /// g, which is the weight of that corner less a (Theorem 1).
    pub frobenius_number: BigInt,
    form: RefCell<Form>,
}

impl Solver {
    pub fn domain(&self, meter: &WorkMeter) -> Result<&Domain> {
        self.domain_by(planner::for_domain, meter)
    }

    /// The domain. If it is not known yet, `plan` says how to find it.
    pub fn domain_by(
        &self,
        plan: fn(&Self, &WorkMeter) -> Plan<DomainRoute>,
        meter: &WorkMeter,
    ) -> Result<&Domain> {
        cached(&self.domain, || {
            let plan = plan(self, meter);
            // For three or four long coins the gcd is a good part of the whole, and their first routes find it anyway.
            match plan.tries[..] {
                [(DomainRoute::Alone(Method::Triple), _)] => {}
                [(DomainRoute::WholeRace, _), ..] if self.basis.a().bits() > LONG_BITS => {
                    check_gcd(&self.relations(meter)?.kernel.gcd)?
                }
                _ => self.basis.check_coprime(meter)?,
            }
            plan.follow(meter, |route| self.find_by_route(route, meter))
        })
    }

    fn find_by_route(&self, route: DomainRoute, meter: &WorkMeter) -> Result<Domain> {
        match route {
            DomainRoute::Alone(method) => self.find_by_method(method, meter),
            DomainRoute::Race => self.find_by_race(Method::WeightBall, planner::completion_share, meter),
            DomainRoute::RunsRace => self.find_by_race(Method::Runs, planner::share_beside_runs, meter),
            DomainRoute::WholeRace => {
                let domain = self.find_by_route(DomainRoute::Race, meter)?;
                self.staircase_of(&domain, meter)?;
                Ok(domain)
            }
        }
    }

    /// The domain by `method`, or by completion if that finishes first.
    fn find_by_race(&self, method: Method, share: Share, meter: &WorkMeter) -> Result<Domain> {
        if let Some(budget) = planner::head_start(self.relations(meter)?) {
            // If completion finishes here, it wins the race at once.
            meter.within_budget_and_size_limits(budget, || self.complete(meter).map(drop))?;
        }
        match self.race(|meter| self.find_by_method(method, meter).map(Some), |_| Ok(None), share, meter)? {
            Some(domain) => Ok(domain),
            None => self.find_by_method(Method::Groebner, meter),
        }
    }

    fn find_by_method(&self, method: Method, meter: &WorkMeter) -> Result<Domain> {
        let (basis, mut counts) = (&self.basis, Vec::new());
        let from_elbows = |staircase: Staircase| -> Result<(Vector, Form)> {
            Ok((staircase.farthest_corner(basis.b(), meter)?, Form::Elbows(staircase.into())))
        };
        let (frobenius_corner, form) = match method {
            Method::Sylvester => from_elbows(Staircase {
                elbows: basis.b().iter().map(|_| vec![basis.a().clone()]).collect(),
            })?,
            Method::Triple => from_elbows(Staircase::new(triple::preelbows(basis, meter)?, meter)?)?,
            Method::Vanilla => from_elbows(vanilla::staircase(self.relations(meter)?, &mut counts, meter)?)?,
            Method::Groebner => {
                let completion = self.complete(meter)?;
                counts.extend(completion.counts());
                from_elbows(completion.staircase(meter)?)?
            }
            Method::Light => {
                let (corner, staircase) = light::solve(self.relations(meter)?, &mut counts, meter)?;
                (corner, staircase.map_or(Form::CornerOnly, |staircase| Form::Elbows(staircase.into())))
            }
            Method::Runs => {
                let runs = Runs::new(self.relations(meter)?, meter)?;
                counts.extend(runs.counts());
                (runs.farthest_corner(basis.b()), Form::Runs(runs.into()))
            }
            Method::WeightBall => {
                let (corner, ball) = WeightBall::solve(self.relations(meter)?, meter)?;
                counts.extend(ball.counts());
                (corner, Form::Ball(ball.into()))
            }
            Method::ResidueTable => {
                let table = self.table(meter)?;
                counts.extend(table.counts());
                (table.frobenius_corner(meter)?, Form::Table)
            }
        };
        let frobenius_number = basis.weigh(&frobenius_corner, meter)? - basis.a();
        Ok(Domain { method, counts, frobenius_corner, frobenius_number, form: form.into() })
    }

    /// The domain with all its elbows.
    pub fn staircase(&self, meter: &WorkMeter) -> Result<Rc<Staircase>> {
        self.staircase_of(self.domain(meter)?, meter)
    }

    fn staircase_of(&self, domain: &Domain, meter: &WorkMeter) -> Result<Rc<Staircase>> {
        let mut form = domain.form.borrow_mut();
        let staircase = Rc::new(match &mut *form {
            Form::Elbows(staircase) => return Ok(staircase.clone()),
            Form::Runs(runs) => {
                return Ok(
                    Staircase { elbows: expanded(&runs.elbows, runs.row_limit(), "elbows", meter)? }.into()
                );
            }
            Form::Table => Staircase { elbows: self.table(meter)?.elbows(meter)? },
            Form::Ball(ball) => self.finish(ball, meter)?,
            Form::CornerOnly => {
                self.finish(&mut WeightBall::solve(self.relations(meter)?, meter)?.1, meter)?
            }
        });
        *form = Form::Elbows(staircase.clone());
        Ok(staircase)
    }

    /// Finds the elbows that the weight ball did not need for the Frobenius corner.
    fn finish(&self, ball: &mut WeightBall, meter: &WorkMeter) -> Result<Staircase> {
        let relations = self.relations(meter)?;
        planner::for_elbows(self).follow(meter, |route| match route {
            ElbowRoute::WeightBall => ball.finish(relations, meter),
            ElbowRoute::Race => self.race(
                |meter| ball.finish(relations, meter),
                |completion| completion.staircase(meter),
                planner::completion_share,
                meter,
            ),
        })
    }

    /// The runs, if that is the form of the domain.
    pub fn runs(&self, meter: &WorkMeter) -> Result<Option<Rc<Runs>>> {
        Ok(if let Form::Runs(runs) = &*self.domain(meter)?.form.borrow() { Some(runs.clone()) } else { None })
    }

    /// The number of cells and their total weight.
    pub fn totals(&self, meter: &WorkMeter) -> Result<Totals> {
        match (self.runs(meter)?, self.table.get()) {
            (Some(runs), _) => runs.totals(self.basis.b(), meter),
            (None, Some(table)) => table.totals(self.basis.b(), meter),
            (None, None) => self.staircase(meter)?.totals(self.basis.b(), meter),
        }
    }

    pub fn corners(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        match (self.runs(meter)?, self.table.get()) {
            (Some(runs), _) => expanded(&runs.corners, runs.row_limit(), "corners", meter),
            (None, Some(table)) => table.corners(meter),
            (None, None) => self.staircase(meter)?.corners(meter),
        }
    }

    /// The minimal elbow (§14), which is the lightest that is in the lattice. There is none if n = 1.
    pub fn minimal_elbow(&self, meter: &WorkMeter) -> Result<Option<Vector>> {
        if let Some(runs) = self.runs(meter)? {
            return Ok(Some(runs.minimal_elbow.clone()));
        }
        let staircase = self.staircase(meter)?;
        let in_lattice = staircase.elbows.iter().filter(|elbow| self.basis.residue(elbow) == BigInt::ZERO);
        // Of equally light ones, the lexicographically last is the minimal elbow.
        Ok(in_lattice.rev().min_by_key(|elbow| self.basis.weight(elbow)).cloned())
    }

    pub fn protoelbows(&self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let k = match self.runs(meter)? {
            Some(runs) => runs.bounding_vector.clone(),
            None => self.staircase(meter)?.bounding_vector(),
        };
        if k.is_empty() { Ok(Vec::new()) } else { self.relations(meter)?.protoelbows(&k, ROWS, meter) }
    }
}
