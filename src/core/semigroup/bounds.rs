//! Proven bounds on g (§8, §15), cheapest first, for as long as there is time.

use super::Solver;
use super::formulas::{brauer_bound, volume_bound};
use super::number::frobenius_number;
use crate::ErrorCode;
use crate::arithmetic::{Vector, negated, positive_part};
use crate::basis::Basis;
use crate::domain::centre_line::CentreLine;
use crate::domain::relations::{Relations, preelbow};
use crate::domain::staircase::Staircase;
use crate::limits::LATTICE_ENTRIES;
use crate::meter::{Work, WorkMeter};
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::rc::Rc;

// The bounds are true for any values of these constants, which decide only how tight they are.

/// The seed of the random points, so that every run gives the same bounds.
const SEED: u64 = 2007;
/// How many random cells are weighed.
const RANDOM_POINTS: usize = 100;
/// How many of those cells are extended to a corner.
const RANDOM_CORNERS: usize = 4;
/// The most entries in an initial segment of the basis, whose exact g gives an upper bound.
const SEGMENT: usize = 10;
/// The work that each slow method gets in the first round. Each round has four times that of the last.
const FIRST_BUDGET: Work = 10_000_000;
const _: () = assert!(RANDOM_CORNERS <= RANDOM_POINTS && FIRST_BUDGET > 0, "the rounds must end");

/// Which side of g a bound is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "internal-types",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "lowercase")
)]
pub enum Side {
    /// The value is at most g.
    Lower,
    /// The value is at least g.
    Upper,
}

/// The best bound that one method proved on one side.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The method's name, for people to read.
    pub name: &'static str,
    /// The side that it bounds.
    pub side: Side,
    /// The bound.
    pub value: BigInt,
}

/// A proven range for the Frobenius number: `lower ≤ g ≤ upper`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bounds {
    /// The greatest of the lower bounds.
    pub lower: BigInt,
    /// The least of the upper bounds.
    pub upper: BigInt,
    /// What each method that finished gave.
    pub methods: Vec<Bound>,
}

/// A way to bound g that may take long, and so runs in rounds.
#[derive(Clone, Copy)]
enum SlowMethod {
    Axial,
    RandomPoints,
    RandomCorners,
    InitialSegments,
}

/// The bounds so far, and the state of the methods that improve them.
struct Prover<'a> {
    solver: &'a Rc<Solver>,
    basis: &'a Basis,
    bounds: Bounds,
    // What earlier rounds found, so that a method whose budget ran out need not start again.
    /// The relations of the axial elbows.
    axial: Vec<Vector>,
    /// The random cells.
    points: Vec<Vector>,
    /// How many of those have been pushed to a corner.
    corners: usize,
    /// The length of the next initial segment.
    segment: usize,
    report: &'a mut dyn FnMut(&Bounds),
    meter: &'a WorkMeter<'a>,
}

/// The best bounds that the meter's time allows. `report` hears of each improvement. With
/// `exactly`, g itself is one of the methods, and the work stops once the two sides meet.
pub fn bounds(
    solver: &Rc<Solver>,
    exactly: bool,
    report: &mut dyn FnMut(&Bounds),
    meter: &WorkMeter,
) -> Result<Bounds> {
    let solver = &solver.derived(solver.basis.sorted());
    let basis = &solver.basis;
    basis.check_coprime(meter)?;
    let (a, largest) = (basis.a(), &basis.entries()[basis.m()]);
    let lower = if *a == BigInt::ONE { BigInt::NEG_ONE } else { a - 1 };
    let upper: BigInt = (a - 1) * (largest - 1) - 1;
    let bounds = Bounds { lower: lower.clone(), upper: upper.clone(), methods: Vec::new() };
    let mut prover = Prover {
        solver,
        basis,
        bounds,
        axial: Vec::new(),
        points: Vec::new(),
        corners: 0,
        segment: 3,
        report,
        meter,
    };
    prover.note("Smallest entry", Side::Lower, lower);
    prover.note("Schur", Side::Upper, upper);
    match prover.run(exactly) {
        // Running into a limit only ends the improvements.
        Err(Stop::Failed(error)) if error.code() != ErrorCode::Limit => Err(Stop::Failed(error)),
        _ => Ok(prover.bounds),
    }
}

impl<'a> Prover<'a> {
    /// Records a bound that a method has proven, and reports it if it is that method's best.
    fn note(&mut self, name: &'static str, side: Side, value: BigInt) {
        let is_tighter_than = |old: &BigInt| if side == Side::Lower { value > *old } else { value < *old };
        let best = if side == Side::Lower { &mut self.bounds.lower } else { &mut self.bounds.upper };
        if is_tighter_than(best) {
            best.clone_from(&value);
        }
        match self.bounds.methods.iter_mut().find(|bound| bound.name == name && bound.side == side) {
            Some(bound) if is_tighter_than(&bound.value) => bound.value = value,
            Some(_) => return,
            None => self.bounds.methods.push(Bound { name, side, value }),
        }
        (self.report)(&self.bounds);
    }

    /// Records the bound W(point) − a: lower for a point of the domain, upper for one no lighter than any such point.
    fn note_point(&mut self, name: &'static str, side: Side, point: &[BigInt]) {
        self.note(name, side, self.basis.weight(point) - self.basis.a());
    }

    /// The quick methods first, and then the slow ones.
    fn run(&mut self, exactly: bool) -> Result<()> {
        let (meter, m) = (self.meter, self.basis.m());
        if m == 0 {
            return Ok(());
        }
        self.note("Corollary 1", Side::Lower, volume_bound(self.basis, meter)?);
        self.note("Brauer", Side::Upper, brauer_bound(self.basis, meter)?);
        self.initial_segments(5)?;
        // The slow methods need the lattice, and are not worth running where g itself is quick.
        if m >= LATTICE_ENTRIES || (exactly && m <= 2) {
            self.initial_segments(SEGMENT - 2)?;
            return if exactly { self.exact() } else { Ok(()) };
        }
        let relations = self.solver.relations(meter)?;
        let beyond = CentreLine::new(relations, meter)?.bounding_vector(meter)?;
        self.note_point("Centre-line", Side::Upper, &beyond.iter().map(|x| x - 1).collect::<Vector>());
        self.run_rounds(relations, exactly)
    }

    /// Runs each unfinished method, and then the exact solver, on a budget that grows each round, so that none starves.
    fn run_rounds(&mut self, relations: &Relations, exactly: bool) -> Result<()> {
        use SlowMethod::*;
        let meter = self.meter;
        let mut unfinished = vec![Axial, RandomPoints, RandomCorners, InitialSegments];
        let mut budget = FIRST_BUDGET;
        loop {
            for method in std::mem::take(&mut unfinished) {
                let outcome = meter.within_budget(budget, || self.run_method(method, relations))?;
                if !outcome.is_finished() {
                    unfinished.push(method);
                }
            }
            if unfinished.is_empty() {
                return if exactly { self.exact() } else { Ok(()) };
            }
            if exactly && meter.within_budget(4 * budget, || self.exact())?.is_finished() {
                return Ok(());
            }
            budget = budget.saturating_mul(4).min(Work::MAX / 4);
        }
    }

    fn run_method(&mut self, method: SlowMethod, relations: &Relations) -> Result<()> {
        match method {
            SlowMethod::Axial => self.axial(relations),
            SlowMethod::RandomPoints => self.random_points(relations),
            SlowMethod::RandomCorners => self.random_corners(relations),
            SlowMethod::InitialSegments => self.initial_segments(SEGMENT),
        }
    }

    /// g itself, which is a bound on both sides.
    fn exact(&mut self) -> Result<()> {
        let g = frobenius_number(self.solver, self.meter)?;
        self.note("Exact", Side::Lower, g.clone());
        self.note("Exact", Side::Upper, g);
        Ok(())
    }

    /// Upper bounds from each initial segment S, with gcd d: g ≤ d + d·g(S/d) + Brauer's bound for (d, the rest).
    fn initial_segments(&mut self, longest: usize) -> Result<()> {
        while self.segment <= longest.min(self.basis.m()) {
            let (first, rest) = self.basis.entries().split_at(self.segment);
            let (d, first) = Basis::new(first.to_vec())?.divided(self.meter)?;
            let g = Solver::new(first).domain(self.meter)?.frobenius_number.clone();
            let rest = brauer_bound(&Basis::new([std::slice::from_ref(&d), rest].concat())?, self.meter)?;
            self.note("Initial segment", Side::Upper, &d + &d * g + rest);
            self.segment += 1;
        }
        Ok(())
    }

    /// Bounds from the axial elbows and the minimal elbow (§15).
    fn axial(&mut self, relations: &Relations) -> Result<()> {
        let meter = self.meter;
        let step_back = |elbow: &[BigInt], axis: usize| {
            elbow.iter().enumerate().map(|(i, x)| x - u8::from(i == axis)).collect::<Vector>()
        };
        meter.begin("Measuring the staircase along each axis", None);
        for axis in self.axial.len()..self.basis.m() {
            let relation = relations.axial_relation(axis, meter)?;
            self.note_point("Axial", Side::Lower, &step_back(&preelbow(&relation), axis));
            self.axial.push(relation);
        }
        let mut staircase =
            Staircase::new(self.axial.iter().map(|relation| preelbow(relation)).collect(), meter)?;
        self.note_point("Axial", Side::Upper, &staircase.farthest_corner(self.basis.b(), meter)?);

        let minimal = relations.minimal_elbow(meter)?;
        staircase.cut(vec![minimal.clone()], meter)?;
        self.note_point("Axial and minimal", Side::Upper, &staircase.farthest_corner(self.basis.b(), meter)?);
        for elbow in &staircase.elbows {
            let lightest_step = elbow.iter().position(|x| !x.is_zero()).expect("the origin is no elbow");
            for name in ["Axial and minimal", "Dual axial"] {
                self.note_point(name, Side::Lower, &step_back(elbow, lightest_step));
            }
        }
        for relation in self.axial.clone() {
            let dual = positive_part(&negated(&relation[1..]));
            if relations.is_lightest(&dual, meter)? {
                self.note_point("Dual axial", Side::Lower, &dual);
            }
        }
        Ok(())
    }

    /// Lower bounds from the cells of random residues.
    fn random_points(&mut self, relations: &Relations) -> Result<()> {
        self.meter.begin("Weighing random points", None);
        while self.points.len() < RANDOM_POINTS {
            let mut bytes = vec![0; self.basis.a().bits() as usize / 8 + 8];
            fastrand::Rng::with_seed(SEED + self.points.len() as u64).fill(&mut bytes);
            let somewhere = relations.point_of_residue(&BigInt::from_signed_bytes_le(&bytes).abs());
            let point = relations.cell_of(&somewhere, self.meter)?;
            self.note_point("Random points", Side::Lower, &point);
            self.points.push(point);
        }
        Ok(())
    }

    /// Lower bounds from corners: each of a few random cells moves along every axis in turn, as far as the domain goes.
    fn random_corners(&mut self, relations: &Relations) -> Result<()> {
        self.meter.begin("Walking to random corners", None);
        while self.corners < RANDOM_CORNERS {
            // If `random_points` has not found this cell yet, decline, and try again in the next round.
            let mut point = self.points.get(self.corners).ok_or(Stop::Declined)?.clone();
            for axis in 0..point.len() {
                point[axis] = self.basis.a() - 1;
                if let Some(relation) = relations.first_outside(&point, axis, self.meter)? {
                    point[axis] = &relation[axis + 1] - 1;
                }
            }
            self.note_point("Random corners", Side::Lower, &point);
            self.corners += 1;
        }
        Ok(())
    }
}
