//! Runs one method, and keeps the state that lets g come first and the rest on request.
//!
//! `semigroup/planner.rs` chooses the method.

use super::Count;
use super::methods::residue_table::ResidueTable;
use super::methods::weight_ball::WeightBall;
use super::methods::{groebner, light, triple, vanilla};
use super::relations::Relations;
use super::staircase::Staircase;
use crate::arithmetic::{Vector, divide_modulo};
use crate::basis::Basis;
use crate::limits::ROWS;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;
use std::cell::OnceCell;

/// A way to find the domain. Each but the first has a file in `methods`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(
    target_arch = "wasm32",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "kebab-case")
)]
pub enum Method {
    /// The closed form for one or two entries.
    Sylvester,
    /// Euclid's algorithm on the lattice, for three entries (§5).
    Triple,
    /// The general method, which enumerates the lattice.
    WeightBall,
    /// One entry for each residue, for small a.
    ResidueTable,
    /// The paper's first algorithm (§7), for comparison.
    Vanilla,
    /// The paper's main algorithm (§9), for comparison.
    Light,
    /// Buchberger's completion (§19), for comparison.
    Groebner,
}

/// What a method leaves behind, from which the elbows can be had.
enum MethodState {
    Nothing,
    Ball(Box<WeightBall>),
    Table(ResidueTable),
}

/// A basis whose Frobenius corner is known, and whose elbows, corners and cells can be had on request.
pub struct Solver {
    pub basis: Basis,
    pub method: Method,
    pub frobenius_corner: Vector,
    pub counts: Vec<Count>,
    state: MethodState,
    /// The domain with all its elbows, once they have been found.
    staircase: Option<Staircase>,
    /// The reduced lattice, once something has needed it.
    relations: OnceCell<Relations>,
}

impl Solver {
    /// Finds the Frobenius corner by a method, which must fit the size of the basis if it is a closed form.
    pub fn new(basis: &Basis, method: Method, meter: &WorkMeter) -> Result<Self> {
        let mut solver = Self {
            basis: basis.clone(),
            method: if basis.m() == 0 { Method::Sylvester } else { method },
            frobenius_corner: Vec::new(),
            counts: Vec::new(),
            state: MethodState::Nothing,
            staircase: None,
            relations: OnceCell::new(),
        };
        // The method for triples takes its own gcd, which at a million digits is half of its time.
        if solver.method != Method::Triple {
            basis.check_coprime(meter)?;
        }
        let relations = || relations(&solver.relations, basis, meter);
        let staircase = match solver.method {
            Method::Sylvester => {
                Staircase { elbows: basis.b().iter().map(|_| vec![basis.a().clone()]).collect() }
            }
            Method::Triple => Staircase::new(triple::preelbows(basis, meter)?, meter)?,
            Method::Vanilla => vanilla::staircase(relations()?, &mut solver.counts, meter)?,
            Method::Groebner => groebner::staircase(relations()?, &mut solver.counts, meter)?,
            Method::Light => {
                (solver.frobenius_corner, solver.staircase) =
                    light::solve(relations()?, &mut solver.counts, meter)?;
                return Ok(solver);
            }
            Method::WeightBall => {
                let relations = relations()?;
                let mut ball = WeightBall::new(relations, meter)?;
                solver.frobenius_corner = ball.frobenius_corner(relations, meter)?;
                solver.counts.extend(ball.counts());
                solver.state = MethodState::Ball(Box::new(ball));
                return Ok(solver);
            }
            Method::ResidueTable => {
                let table = ResidueTable::new(basis, meter)?;
                solver.frobenius_corner = table.frobenius_corner();
                solver.counts.push(("residues", basis.a().to_usize().unwrap_or(0)));
                solver.state = MethodState::Table(table);
                return Ok(solver);
            }
        };
        solver.frobenius_corner = staircase.farthest_corner(basis.b(), meter)?;
        solver.staircase = Some(staircase);
        Ok(solver)
    }

    pub fn greatest_weight(&self) -> BigInt {
        self.basis.weight(&self.frobenius_corner)
    }

    /// g, which is the greatest weight in the domain less a (Theorem 1).
    pub fn frobenius_number(&self) -> BigInt {
        self.greatest_weight() - self.basis.a()
    }

    pub fn relations(&self, meter: &WorkMeter) -> Result<&Relations> {
        relations(&self.relations, &self.basis, meter)
    }

    /// The domain, with all its elbows.
    pub fn staircase(&mut self, meter: &WorkMeter) -> Result<&Staircase> {
        let elbows = match (self.staircase.take(), &mut self.state) {
            (Some(staircase), _) => staircase.elbows,
            (None, MethodState::Table(table)) => table.elbows(meter)?,
            (None, MethodState::Ball(ball)) => {
                ball.complete(relations(&self.relations, &self.basis, meter)?, meter)?;
                std::mem::take(&mut ball.staircase.elbows)
            }
            // A method that gave only the corner, as the light protoelbows can, leaves the elbows to the weight ball.
            (None, MethodState::Nothing) => {
                let relations = relations(&self.relations, &self.basis, meter)?;
                let mut ball = WeightBall::new(relations, meter)?;
                ball.frobenius_corner(relations, meter)?;
                ball.complete(relations, meter)?;
                ball.staircase.elbows
            }
        };
        Ok(self.staircase.insert(Staircase { elbows }))
    }

    /// The elbows, once [`Self::staircase`] has found them.
    pub fn known_elbows(&self) -> &[Vector] {
        self.staircase.as_ref().map_or(&[], |staircase| &staircase.elbows)
    }

    pub fn table(&self) -> Option<&ResidueTable> {
        match &self.state {
            MethodState::Table(table) => Some(table),
            _ => None,
        }
    }

    /// The point of the domain whose weight is congruent to `amount` modulo a.
    pub fn cell(&self, amount: &BigInt, meter: &WorkMeter) -> Result<Vector> {
        let residue = amount.mod_floor(self.basis.a());
        match (self.table().zip(residue.to_usize()), self.basis.b()) {
            (Some((table, residue)), _) => Ok(table.cell(residue)),
            (_, []) => Ok(Vec::new()),
            (_, [b]) => Ok(vec![divide_modulo(&residue, b, self.basis.a(), meter)?]),
            _ => self.relations(meter)?.cell(&residue, meter),
        }
    }

    /// The minimal elbow (§14). Where the elbows are cheap it is read off them, as the lightest that is in the lattice.
    pub fn minimal_elbow(&mut self, meter: &WorkMeter) -> Result<Vector> {
        if self.basis.m() > 2 && self.table().is_none() {
            return self.relations(meter)?.minimal_elbow(meter);
        }
        let basis = self.basis.clone();
        let weighed = self.staircase(meter)?.elbows.iter().map(|elbow| (basis.weight(elbow), elbow));
        let in_lattice = weighed.filter(|(weight, _)| weight.is_multiple_of(basis.a()));
        Ok(in_lattice
            .min_by(|x, y| x.0.cmp(&y.0).then(y.1.cmp(x.1)))
            .map(|(_, elbow)| elbow.clone())
            .unwrap_or_default())
    }

    pub fn corners(&mut self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        match &self.state {
            MethodState::Table(table) => table.corners(meter),
            _ => self.staircase(meter)?.corners(meter),
        }
    }

    pub fn protoelbows(&mut self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let k = self.staircase(meter)?.bounding_vector();
        if k.is_empty() { Ok(Vec::new()) } else { self.relations(meter)?.protoelbows(&k, ROWS, meter) }
    }
}

fn relations<'a>(cell: &'a OnceCell<Relations>, basis: &Basis, meter: &WorkMeter) -> Result<&'a Relations> {
    if let Some(relations) = cell.get() {
        return Ok(relations);
    }
    let relations = Relations::new(basis, meter)?;
    Ok(cell.get_or_init(|| relations))
}
