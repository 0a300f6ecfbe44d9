//! Runs one method, and keeps the state that lets g come first and the rest on request.
//!
//! `semigroup/planner` chooses the method.

use super::Count;
use super::methods::completion::Completion;
use super::methods::residue_table::ResidueTable;
use super::methods::weight_ball::WeightBall;
use super::methods::{light, triple, vanilla};
use super::race::Race;
use super::relations::Relations;
use super::runs::{Runs, expanded};
use super::staircase::{Staircase, Totals};
use crate::arithmetic::{Vector, divide_modulo};
use crate::basis::Basis;
use crate::limits::ROWS;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::ToPrimitive;
use std::cell::OnceCell;

/// A way to find the domain. Most have a module in `methods`.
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
    /// Runs of elbows along the walls, for four entries.
    Runs,
    /// Enumeration of the lattice, which is the fastest on random bases.
    WeightBall,
    /// One entry for each residue, for small a.
    ResidueTable,
    /// The paper's first algorithm (§7), for comparison.
    Vanilla,
    /// The paper's main algorithm (§9), for comparison.
    Light,
    /// Buchberger's completion (§19), which is the fastest on patterned bases.
    Groebner,
}

/// What a method leaves behind, from which the elbows can be had.
enum MethodState {
    Nothing,
    Ball(Box<WeightBall>),
    Table(ResidueTable),
    Runs(Box<Runs>),
}

/// What the winner of a race has found.
enum Finding {
    /// The Frobenius corner, and the ball that can go on to the elbows.
    Ball(Box<WeightBall>, Vector),
    /// The whole domain, as runs or with each elbow.
    Runs(Box<Runs>),
    Rules(Staircase, [Count; 2]),
}

impl Finding {
    fn of_ball(relations: &Relations, meter: &WorkMeter) -> Result<Self> {
        let mut ball = WeightBall::new(relations, meter)?;
        let corner = ball.frobenius_corner(relations, meter)?;
        Ok(Self::Ball(Box::new(ball), corner))
    }

    fn of_runs(relations: &Relations, meter: &WorkMeter) -> Result<Self> {
        Ok(Self::Runs(Box::new(Runs::new(relations, meter)?)))
    }

    fn of_rules(rules: &Completion, meter: &WorkMeter) -> Result<Self> {
        Ok(Self::Rules(rules.staircase(meter)?, rules.counts()))
    }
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
    /// The completion that has run so far, which every later search is raced with.
    race: Option<Race>,
}

impl Solver {
    fn unsolved(basis: &Basis, method: Method) -> Self {
        Self {
            basis: basis.clone(),
            method,
            frobenius_corner: Vec::new(),
            counts: Vec::new(),
            state: MethodState::Nothing,
            staircase: None,
            relations: OnceCell::new(),
            race: None,
        }
    }

    /// Finds the Frobenius corner by a method, which must fit the size of the basis if it is for one size.
    pub fn new(basis: &Basis, method: Method, meter: &WorkMeter) -> Result<Self> {
        let mut solver = Self::unsolved(basis, if basis.m() == 0 { Method::Sylvester } else { method });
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
            Method::Runs => {
                solver.take(Finding::of_runs(relations()?, meter)?, meter)?;
                return Ok(solver);
            }
            Method::Vanilla => vanilla::staircase(relations()?, &mut solver.counts, meter)?,
            Method::Groebner => {
                let mut completion = Completion::new(relations()?);
                completion.run(meter)?;
                solver.take(Finding::of_rules(&completion, meter)?, meter)?;
                solver.race = Some(completion.into());
                return Ok(solver);
            }
            Method::Light => {
                (solver.frobenius_corner, solver.staircase) =
                    light::solve(relations()?, &mut solver.counts, meter)?;
                return Ok(solver);
            }
            Method::WeightBall => {
                solver.take(Finding::of_ball(relations()?, meter)?, meter)?;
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
        solver.take_domain(staircase, meter)?;
        Ok(solver)
    }

    /// Finds the Frobenius corner by completion or by its rival, whichever is first. The rival is the runs or the
    /// weight ball, and `share` gives the work that completion gets for each unit of the rival's.
    pub fn racing(
        basis: &Basis,
        rival: Method,
        share: fn(&Relations) -> f64,
        meter: &WorkMeter,
    ) -> Result<Self> {
        basis.check_coprime(meter)?;
        let mut solver = Self::unsolved(basis, rival);
        let relations = solver.relations(meter)?;
        let search = if rival == Method::Runs { Finding::of_runs } else { Finding::of_ball };
        let race = Race::new(relations, share(relations));
        let finding =
            race.run(meter, |meter| search(relations, meter), |rules| Finding::of_rules(rules, meter))?;
        solver.take(finding, meter)?;
        solver.race = Some(race);
        Ok(solver)
    }

    fn take(&mut self, finding: Finding, meter: &WorkMeter) -> Result<()> {
        match finding {
            Finding::Ball(ball, corner) => {
                self.counts.extend(ball.counts());
                (self.frobenius_corner, self.state) = (corner, MethodState::Ball(ball));
                Ok(())
            }
            Finding::Runs(runs) => {
                self.counts.extend(runs.counts());
                self.frobenius_corner = runs.farthest_corner(self.basis.b());
                self.state = MethodState::Runs(runs);
                Ok(())
            }
            Finding::Rules(staircase, counts) => {
                self.method = Method::Groebner;
                self.counts.extend(counts);
                self.take_domain(staircase, meter)
            }
        }
    }

    fn take_domain(&mut self, staircase: Staircase, meter: &WorkMeter) -> Result<()> {
        self.frobenius_corner = staircase.farthest_corner(self.basis.b(), meter)?;
        self.staircase = Some(staircase);
        Ok(())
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
            (None, MethodState::Runs(runs)) => expanded(&runs.elbows, runs.row_limit(), "elbows", meter)?,
            (None, MethodState::Ball(ball)) => {
                let relations = relations(&self.relations, &self.basis, meter)?;
                let mut by_ball = |meter: &WorkMeter| {
                    ball.complete(relations, meter)?;
                    Ok(std::mem::take(&mut ball.staircase.elbows))
                };
                match &self.race {
                    Some(race) => race.run(meter, by_ball, |rules| Ok(rules.staircase(meter)?.elbows))?,
                    None => by_ball(meter)?,
                }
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

    pub fn runs(&self) -> Option<&Runs> {
        match &self.state {
            MethodState::Runs(runs) => Some(runs),
            _ => None,
        }
    }

    /// The number of cells and their weight, from the runs or the elbows.
    pub fn totals(&mut self, meter: &WorkMeter) -> Result<Totals> {
        if let Some(runs) = self.runs() {
            return runs.totals(self.basis.b(), meter);
        }
        let weights = self.basis.b().to_vec();
        let staircase = self.staircase(meter)?;
        meter.begin("Counting the gaps", None);
        staircase.totals(&weights, meter)
    }

    pub fn bounding_vector(&mut self, meter: &WorkMeter) -> Result<Vector> {
        match self.runs() {
            Some(runs) => Ok(runs.bounding_vector.clone()),
            None => Ok(self.staircase(meter)?.bounding_vector()),
        }
    }

    /// The point of the domain whose weight is congruent to `amount` modulo a.
    pub fn cell(&self, amount: &BigInt, meter: &WorkMeter) -> Result<Vector> {
        let residue = amount.mod_floor(self.basis.a());
        match (self.table().zip(residue.to_usize()), self.basis.b()) {
            (Some((table, residue)), _) => Ok(table.cell(residue)),
            (_, []) => Ok(Vec::new()),
            (_, [b]) => Ok(vec![divide_modulo(&residue, b, self.basis.a(), meter)?]),
            _ => self.cell_by_lattice(&self.relations(meter)?.point_of_residue(&residue), meter),
        }
    }

    /// The cell that has the residue of `point`, which has no negative entry. It is quicker the lighter that is.
    pub fn cell_of(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        match self.race {
            Some(_) => self.cell_by_lattice(point, meter),
            None => self.cell(&self.basis.weight(point), meter),
        }
    }

    fn cell_by_lattice(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Vector> {
        let relations = self.relations(meter)?;
        self.raced(meter, |meter| relations.cell_of(point, meter), |rules| rules.cell_of(point, meter))
    }

    /// Some lighter point that has the residue of `point`, if there is one.
    pub fn lighter_than(&self, point: &[BigInt], meter: &WorkMeter) -> Result<Option<Vector>> {
        let relations = self.relations(meter)?;
        let by_rules = |rules: &Completion| {
            let cell = rules.cell_of(point, meter)?;
            Ok(Some(cell).filter(|cell| self.basis.weight(cell) < self.basis.weight(point)))
        };
        self.raced(meter, |meter| relations.lighter_than(point, meter), by_rules)
    }

    /// The answer of a search, or of the rules if there is a race and they are first.
    fn raced<T>(
        &self,
        meter: &WorkMeter,
        search: impl FnOnce(&WorkMeter) -> Result<T>,
        by_rules: impl Fn(&Completion) -> Result<T>,
    ) -> Result<T> {
        match &self.race {
            Some(race) => race.run(meter, search, by_rules),
            None => search(meter),
        }
    }

    /// The minimal elbow (§14), which is the lightest that is in the lattice. It is empty if n = 1.
    pub fn minimal_elbow(&mut self, meter: &WorkMeter) -> Result<Vector> {
        if let Some(runs) = self.runs() {
            return Ok(runs.minimal_elbow.clone());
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
            MethodState::Runs(runs) => expanded(&runs.corners, runs.row_limit(), "corners", meter),
            _ => self.staircase(meter)?.corners(meter),
        }
    }

    pub fn protoelbows(&mut self, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let k = self.bounding_vector(meter)?;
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
