//! Proven bounds on g (§8, §15), cheapest first, for as long as there is time.

use super::formulas::{brauer_bound, volume_bound};
use super::number::frobenius_number;
use crate::arithmetic::{Vector, gcd_of, negated, positive_part};
use crate::basis::Basis;
use crate::domain::Solver;
use crate::domain::centre_line::CentreLine;
use crate::domain::relations::{Relations, preelbow};
use crate::domain::staircase::Staircase;
use crate::limits::LATTICE_ENTRIES;
use crate::meter::{Work, WorkMeter};
use crate::{Error, ErrorCode, Result};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

const SEED: u64 = 2007;
const RANDOM_POINTS: usize = 100;
const RANDOM_CORNERS: usize = 4;
/// The longest initial segment. Each entry more makes it about four times as slow.
const SEGMENT: usize = 10;

/// Which side of g a bound is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

type Step<'a> = fn(&mut Prover<'a>, &Relations) -> Result<()>;

struct Prover<'a> {
    basis: Basis,
    bounds: Bounds,
    /// What earlier turns found, so that a method whose budget ran out need not start again.
    axial: Vec<Vector>,
    points: Vec<Vector>,
    corners: usize,
    segment: usize,
    report: &'a mut dyn FnMut(&Bounds),
    meter: &'a WorkMeter<'a>,
}

/// The best bounds that the meter's time allows. `report` hears of each improvement. With
/// `exactly`, g itself is one of the methods, and the work stops once the two sides meet.
pub fn bounds(
    basis: &Basis,
    exactly: bool,
    report: &mut dyn FnMut(&Bounds),
    meter: &WorkMeter,
) -> Result<Bounds> {
    let basis = basis.sorted();
    basis.check_coprime(meter)?;
    let (a, largest) = (basis.a(), &basis.entries()[basis.m()]);
    let lower = if *a == BigInt::ONE { BigInt::NEG_ONE } else { a - 1 };
    let upper: BigInt = (a - 1) * (largest - 1) - 1;
    let bounds = Bounds { lower: lower.clone(), upper: upper.clone(), methods: Vec::new() };
    let mut prover = Prover {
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
        Err(error) if error.code() != ErrorCode::Limit => Err(error),
        _ => Ok(prover.bounds),
    }
}

impl<'a> Prover<'a> {
    fn note(&mut self, name: &'static str, side: Side, value: BigInt) {
        let improve = |old: &mut BigInt| {
            let better = if side == Side::Lower { value > *old } else { value < *old };
            better.then(|| old.clone_from(&value)).is_some()
        };
        improve(if side == Side::Lower { &mut self.bounds.lower } else { &mut self.bounds.upper });
        match self.bounds.methods.iter_mut().find(|bound| bound.name == name && bound.side == side) {
            Some(bound) => {
                if !improve(&mut bound.value) {
                    return;
                }
            }
            None => self.bounds.methods.push(Bound { name, side, value }),
        }
        (self.report)(&self.bounds);
    }

    /// A point of the domain bounds g from below, and a point that dominates the farthest, from above.
    fn note_point(&mut self, name: &'static str, side: Side, point: &[BigInt]) {
        self.note(name, side, self.basis.weight(point) - self.basis.a());
    }

    fn run(&mut self, exactly: bool) -> Result<()> {
        let (meter, m) = (self.meter, self.basis.m());
        let solve_within = |prover: &mut Self, budget: Work| -> Result<bool> {
            let solve = || frobenius_number(&prover.basis, meter);
            let Some(g) = exactly.then(|| meter.within(budget, solve)).transpose()?.flatten() else {
                return Ok(false);
            };
            [Side::Lower, Side::Upper].into_iter().for_each(|side| prover.note("Exact", side, g.clone()));
            Ok(true)
        };
        if m == 0 {
            return Ok(());
        }
        self.note("Corollary 1", Side::Lower, volume_bound(&self.basis, meter)?);
        self.note("Brauer", Side::Upper, brauer_bound(&self.basis, meter)?);
        self.initial_segments(5)?;
        if m >= LATTICE_ENTRIES || (exactly && m <= 2) {
            self.initial_segments(SEGMENT - 2)?;
            return solve_within(self, Work::MAX).map(drop);
        }
        let relations = Relations::new(&self.basis, meter)?;
        let beyond = CentreLine::new(&relations, meter)?.bounding_vector(meter)?;
        self.note_point("Centre-line", Side::Upper, &beyond.iter().map(|x| x - 1).collect::<Vector>());

        let mut steps: Vec<Step<'a>> =
            vec![Self::axial, Self::random_points, Self::random_corners, |prover, _| {
                prover.initial_segments(SEGMENT)
            }];
        let mut budget: Work = 10_000_000;
        while exactly || !steps.is_empty() {
            for step in std::mem::take(&mut steps) {
                steps.extend(meter.within(budget, || step(self, &relations))?.is_none().then_some(step));
            }
            if solve_within(self, if steps.is_empty() { Work::MAX } else { 4 * budget })? {
                break;
            }
            budget = budget.saturating_mul(4).min(Work::MAX / 4);
        }
        Ok(())
    }

    /// With d the gcd of the first j entries, g ≤ d + d·g(those/d) + g(d, the rest).
    fn initial_segments(&mut self, longest: usize) -> Result<()> {
        while self.segment <= longest.min(self.basis.m()) {
            let (first, rest) = self.basis.entries().split_at(self.segment);
            let d = gcd_of(first, self.meter)?;
            let first = Solver::new(&Basis::new(first.iter().map(|x| x / &d).collect())?, None, self.meter)?;
            let rest = brauer_bound(&Basis::new([std::slice::from_ref(&d), rest].concat())?, self.meter)?;
            self.note("Initial segment", Side::Upper, &d + &d * first.frobenius_number() + rest);
            self.segment += 1;
        }
        Ok(())
    }

    fn axial(&mut self, relations: &Relations) -> Result<()> {
        let meter = self.meter;
        let step_back = |elbow: &[BigInt], axis: usize| {
            elbow.iter().enumerate().map(|(i, x)| x - u8::from(i == axis)).collect::<Vector>()
        };
        meter.begin("Finding the axial elbows", None);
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
            let lightest_step = elbow.iter().position(|x| !x.is_zero()).unwrap_or(0);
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

    fn random_points(&mut self, relations: &Relations) -> Result<()> {
        self.meter.begin("Weighing random points", None);
        while self.points.len() < RANDOM_POINTS {
            let mut bytes = vec![0; self.basis.a().bits() as usize / 8 + 8];
            fastrand::Rng::with_seed(SEED + self.points.len() as u64).fill(&mut bytes);
            let point = relations.cell(&BigInt::from_signed_bytes_le(&bytes).abs(), self.meter)?;
            self.note_point("Random points", Side::Lower, &point);
            self.points.push(point);
        }
        Ok(())
    }

    /// Pushes a random point out along each axis in turn, which ends at a corner.
    fn random_corners(&mut self, relations: &Relations) -> Result<()> {
        self.meter.begin("Walking to random corners", None);
        while self.corners < RANDOM_CORNERS {
            let mut point = self.points.get(self.corners).ok_or_else(Error::giving_up)?.clone();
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
