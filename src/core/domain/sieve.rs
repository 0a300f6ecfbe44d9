//! Finds the elbows up to a given weight, by enumerating the relations in the weight ball and the bounding box.
//!
//! With yᵢ = aᵢvᵢ, the preelbow of a relation v weighs ‖y‖₁/2, so those of weight at most R lie in a ball. Each elbow
//! has the relation (elbow − cell of its residue). Unless the elbow is axial, both of those are inside the box.

use super::relations::{Relations, preelbow};
use super::staircase::{DominationIndex, Staircase};
use crate::arithmetic::{Approx, lex_negative};
use crate::lattice::{Extent, Lattice, Point, Search};
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Zero;
use wide::{f32x4, i32x4};

/// The scale of a coordinate that is fixed at zero, as is any whose scale in the ball would be larger. No point is lost
/// by that, because a scaled coordinate in the ball is at most ‖y‖₁/R ≤ 2.
const PINNED: f64 = 8.0;
const _: () = assert!(PINNED > 2.0);
/// The filter rounds a scaled coordinate to a multiple of 1/STEPS if an f32 cannot give it exactly. That must be
/// coarser than f32's rounding, or a new elbow could be rejected (docs/exactness.md#the-domination-filter).
const STEPS: f64 = (1 << 20) as f64;

/// The search of one ball, set up so that its cost can be estimated before it is run.
pub struct Sieve {
    search: Search,
    scales: Vec<Approx>,
}

impl Sieve {
    /// Reduces `lattice` for the ball of this radius inside the box `k`.
    pub fn new(
        relations: &Relations,
        lattice: &mut Lattice,
        k: &[BigInt],
        radius: &BigInt,
        meter: &WorkMeter,
    ) -> Result<Self> {
        let entries = relations.basis.entries();
        let (mut scales, mut extents) = (Vec::new(), Vec::new());
        for (i, entry) in entries.iter().enumerate() {
            // The first coordinate counts coins of a, which the box does not bound.
            let side = if i == 0 { None } else { Some(&k[i - 1] - 1) };
            let (scale, extent) =
                shape_of_coordinate(Approx::from(entry) / Approx::from(radius), side, entries.len());
            scales.push(scale);
            extents.push(extent);
        }
        Ok(Self { search: Search::new(lattice, &scales, &extents, meter)?, scales })
    }

    /// The logarithm of the work that `run` should take.
    pub fn log_work(&self) -> f64 {
        self.search.log_work()
    }

    /// Cuts `staircase` until it has every elbow in the ball.
    pub fn run(&self, staircase: &mut Staircase, meter: &WorkMeter) -> Result<()> {
        let mut filter = Filter::new(staircase, &self.scales, self.search.error(), meter)?;
        let mut survivors = Vec::new();
        let mut batch = batch_size(staircase, true);
        let visit = &mut |point: Point| {
            if !filter.rejects(point.scaled, meter)? {
                let relation = self.search.vector(&point, meter)?;
                survivors.push(preelbow(&lex_negative(relation)));
                if survivors.len() > batch {
                    let elbows_before = staircase.elbows.len();
                    staircase.cut(std::mem::take(&mut survivors), meter)?;
                    batch = batch_size(staircase, staircase.elbows.len() > elbows_before + batch / 2);
                    filter = Filter::new(staircase, &self.scales, self.search.error(), meter)?;
                }
            }
            Ok(false)
        };
        self.search.run(visit, meter)?;
        staircase.cut(survivors, meter)
    }
}

/// How many points may pass the filter before they are cut from the staircase and the filter is rebuilt. If most of the
/// last batch were elbows, rebuilding gains little, so the batch is larger.
fn batch_size(staircase: &Staircase, are_most_elbows: bool) -> usize {
    (staircase.elbows.len() * if are_most_elbows { 4 } else { 1 }).clamp(256, 1 << 18)
}

/// The scale of one of `n` coordinates, and what bounds it. `ball_scale` is its scale in the ball, and `side` is
/// its largest value in the box. Either bound is true, so the choice between them affects only speed.
fn shape_of_coordinate(ball_scale: Approx, side: Option<BigInt>, n: usize) -> (Approx, Extent) {
    let is_always_zero = ball_scale.to_f64() > PINNED || side.as_ref().is_some_and(Zero::is_zero);
    if is_always_zero {
        return (Approx::new(PINNED, 0), Extent::Box(0.0));
    }
    let half_width = (4.0 / n as f64).min(1.0);
    match side.as_ref().map(Approx::from) {
        // The box is the better bound where its side is a small fraction of the ball's extent on this axis.
        Some(side) if (side * ball_scale).to_f64() < 1.5 / n as f64 => {
            (Approx::new(half_width, 0) / side, Extent::Box(half_width))
        }
        _ => (ball_scale, Extent::Ball),
    }
}

/// A fast test that rejects a relation if its positive or negative part (a *side*) dominates a known elbow. Elbows are
/// rounded up and points down to machine words, so a doubtful point always goes on to the exact test.
struct Filter {
    index: DominationIndex,
    /// A scaled coordinate x becomes the word ⌊x·factor + bias⌋.
    factors: Vec<f32x4>,
    biases: Vec<f32x4>,
    /// A buffer for the side that is being tested.
    side: Vec<i32x4>,
}

impl Filter {
    fn new(staircase: &Staircase, scales: &[Approx], error: f64, meter: &WorkMeter) -> Result<Self> {
        // Where the error is under a quarter of a unit of the coordinate, rounding recovers its exact value.
        let is_exact = |scale: Approx| scale.to_f64() > 4.0 * error;
        let step = |x: &BigInt, scale: Approx| match Approx::from(x) {
            x if is_exact(scale) => x.to_f64() as i32,
            x => ((x * scale).to_f64() * STEPS + 1.5) as i32,
        };
        meter.spend(30 * (staircase.elbows.len() * scales.len()) as u64)?;
        let lanes = scales.len().div_ceil(4);
        let mut elbows = vec![i32x4::ZERO; lanes * staircase.elbows.len()];
        for (words, elbow) in elbows.chunks_mut(lanes).zip(&staircase.elbows) {
            for (i, x) in (1..).zip(elbow).filter(|(_, x)| !x.is_zero()) {
                words[i / 4].as_mut_array()[i % 4] = step(x, scales[i]);
            }
        }
        let floats = |value: &dyn Fn(Approx) -> f64| -> Vec<f32x4> {
            let lane =
                |chunk: &[Approx]| std::array::from_fn(|i| chunk.get(i).map_or(0.0, |&x| value(x) as f32));
            scales.chunks(4).map(|chunk| f32x4::new(lane(chunk))).collect()
        };
        Ok(Self {
            index: DominationIndex::new(elbows.chunks(lanes), meter)?,
            factors: floats(&|scale| if is_exact(scale) { 1.0 / scale.to_f64() } else { STEPS }),
            biases: floats(&|scale| if is_exact(scale) { 0.5 } else { -error * STEPS - 1.0 }),
            side: vec![i32x4::ZERO; lanes],
        })
    }

    fn rejects(&mut self, scaled: &[f32x4], meter: &WorkMeter) -> Result<bool> {
        // The side with no coin of a is the preelbow. It is the heavier in the bᵢ, so it is tried first.
        let sign = if scaled[0].as_array()[0] < 0.0 { 1.0 } else { -1.0 };
        for sign in [sign, -sign] {
            for (((word, &x), &factor), &bias) in
                self.side.iter_mut().zip(scaled).zip(&self.factors).zip(&self.biases)
            {
                *word = (x * factor * f32x4::splat(sign) + bias).fast_trunc_int().max(i32x4::ZERO);
            }
            if self.index.is_dominator(&self.side, false, meter)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
