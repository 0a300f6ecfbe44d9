//! The part of the domain that a picture shows, and the map from its long integers to floats.
//!
//! Every picture has three axes. A domain with fewer is one cell thick on the rest, and a domain
//! with more is cut by fixing its other coordinates.

use super::density::{MOST_CELLS, MOST_RANKS, most};
use super::walls::Wall;
use super::{Scale, Settings};
use frobenius_staircase::internal::{Approx, Run, Vector, dominates};
use glam::Vec3;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use staircase_solution::Solution;
use std::array::from_fn;

/// In equal units, sides further apart than this ratio make a sliver.
const SLIVER: f64 = 12.0;
/// A strip is long by nature, and keeps its square cells up to this length.
const STRIP: f64 = 48.0;
/// Far beyond any view, and far short of overflow.
const FAR: f64 = 1e4;
/// About how many pixels a world length of 1 is, before any zoom.
const PIXELS: f32 = 400.0;
/// A step that is fewer pixels than this either way cannot be made out.
const STEP_PIXELS: f32 = 3.0;
/// The positions of the slider for an axis that has too many values to give each its own.
pub const SLIDER_STEPS: u32 = 1000;

/// A point in the three axes of the picture.
pub type Local = [BigInt; 3];

/// The positions on a hidden axis, from `first` to `last`, that one slice stands for.
#[derive(Clone)]
pub struct Span {
    pub axis: usize,
    pub first: BigInt,
    pub last: BigInt,
}

impl Span {
    pub fn contains(&self, point: &[BigInt]) -> bool {
        (&self.first..=&self.last).contains(&&point[self.axis])
    }
}

pub struct Section {
    /// The axes of the domain that the picture shows, at most three.
    pub axes: Vec<usize>,
    /// A point that gives the other coordinates.
    pub through: Vector,
    /// Where it is one of several slices side by side, the positions that it stands for on the axes of their grid.
    pub spans: Vec<Span>,
    /// The elbows of the section, each with the index of the domain's elbow that it comes from.
    pub elbows: Vec<(Local, Option<usize>)>,
    /// The long runs of elbows, which `elbows` leaves out.
    runs: Vec<Run>,
    /// For each of those, whether it is drawn as a slanted wall and not step by step.
    is_slanted: Vec<bool>,
    /// About how many pixels a world length of 1 is.
    magnification: f32,
    /// The section's own bounding vector.
    pub k: Local,
    /// The scale that was asked for, and the one in use.
    wanted_scale: Scale,
    pub scale: Scale,
    units: [Approx; 3],
}

/// The last position of the slider for a hidden axis of length `k`.
pub fn slider_steps(k: &BigInt) -> u32 {
    (k - 1u8).to_u32().unwrap_or(u32::MAX).min(SLIDER_STEPS)
}

/// Drops each point that dominates another, by a sweep up the first axis. `steps` holds the minimal pairs of the other
/// two coordinates so far, with y rising and z falling.
fn keep_minimal(points: &mut Vec<(Local, Option<usize>)>) {
    points.sort_unstable();
    let mut steps: Vec<[BigInt; 2]> = Vec::new();
    points.retain(|([_, y, z], _)| {
        let place = steps.partition_point(|step| step[0] <= *y);
        let is_minimal = place == 0 || steps[place - 1][1] > *z;
        if is_minimal {
            let outdone = steps[place..].partition_point(|step| step[1] >= *z);
            steps.drain(place..place + outdone);
            steps.insert(place, [y.clone(), z.clone()]);
        }
        is_minimal
    });
}

impl Section {
    /// By default the section goes through `focus`, along the three axes on which that point reaches furthest.
    pub fn new(solution: &Solution, settings: &Settings, focus: &[BigInt]) -> Self {
        let (m, whole) = (solution.basis().m(), &solution.bounding_vector);
        let mut axes = settings.axes.clone();
        let is_valid = matches!(axes[..], [x, y, z] if x != y && y != z && x != z && x.max(y).max(z) < m);
        if m <= 3 || !is_valid {
            axes = (0..m).collect();
            axes.sort_by_cached_key(|&axis| vec![-&solution.frobenius_corner[axis], -&whole[axis]]);
            axes.truncate(3);
            axes.sort_unstable();
        }
        let mut through = focus.to_vec();
        for &(axis, position) in settings.slice.iter().filter(|(axis, _)| *axis < m) {
            let steps = slider_steps(&whole[axis]);
            through[axis] = (&whole[axis] - 1) * position.min(steps) / steps.max(1);
        }
        for (axis, digits) in settings.coordinates.iter().filter(|(axis, _)| *axis < m) {
            through[*axis] =
                digits.parse::<BigInt>().unwrap_or_default().clamp(BigInt::ZERO, &whole[*axis] - 1);
        }
        let mut section = Self {
            axes,
            through,
            spans: Vec::new(),
            elbows: Vec::new(),
            runs: solution.elbow_runs.clone(),
            is_slanted: Vec::new(),
            magnification: PIXELS * settings.zoom.unwrap_or(1.0),
            k: Local::default(),
            wanted_scale: settings.scale,
            scale: settings.scale,
            units: [Approx::ONE; 3],
        };
        section.find_elbows(solution, &solution.lone_elbows().iter().enumerate().collect::<Vec<_>>());
        section.choose_units(solution.basis().b());
        section.choose_walls(solution.basis().a(), most(MOST_RANKS, settings));
        section
    }

    /// The parallel slice at each span's last position. `elbows` must include all that can cut it. It has the scale of
    /// `model`, or else its own.
    pub fn parallel(
        &self,
        solution: &Solution,
        elbows: &[(usize, &Vector)],
        spans: Vec<Span>,
        model: Option<&Self>,
    ) -> Self {
        let mut through = self.through.clone();
        for span in &spans {
            through[span.axis] = span.last.clone();
        }
        let (axes, k) = (self.axes.clone(), Local::default());
        let mut slice = Self {
            axes,
            through,
            spans,
            elbows: Vec::new(),
            runs: Vec::new(),
            is_slanted: Vec::new(),
            k,
            ..*self
        };
        slice.find_elbows(solution, elbows);
        match model {
            Some(model) => (slice.scale, slice.units) = (model.scale, model.units),
            None => slice.choose_units(solution.basis().b()),
        }
        slice
    }

    fn find_elbows(&mut self, solution: &Solution, candidates: &[(usize, &Vector)]) {
        let reaches = |elbow: &Vector| self.hidden_axes().all(|axis| elbow[axis] <= self.through[axis]);
        let reaching = candidates.iter().filter(|(_, elbow)| reaches(elbow));
        let mut elbows: Vec<(Local, Option<usize>)> =
            reaching.map(|&(i, elbow)| (self.local(elbow), Some(i))).collect();
        if self.is_slice() {
            keep_minimal(&mut elbows);
        }
        elbows.extend((self.axes.len()..3).map(|axis| (from_fn(|i| u8::from(i == axis).into()), None)));
        self.k =
            from_fn(|axis| elbows.iter().map(|(elbow, _)| &elbow[axis]).max().cloned().unwrap_or_default());
        self.elbows = elbows;
        if self.is_empty() {
            self.k = self.local(&solution.bounding_vector);
        }
    }

    fn choose_units(&mut self, b: &[BigInt]) {
        let k = self.k.each_ref().map(Approx::from);
        let shown = if self.is_flat() { 2 } else { 3 };
        let longest = |sides: [Approx; 3]| {
            sides.into_iter().take(shown).max_by(|x, y| x.log2().total_cmp(&y.log2())).unwrap_or(Approx::ONE)
        };
        let limit = if self.axes.len() == 1 { STRIP } else { SLIVER };
        self.scale = self.wanted_scale;
        if self.scale == Scale::Auto {
            // A few dozen cells can be counted however thin the shape is.
            let is_sliver = longest(k).to_f64() > STRIP
                && k[..shown].iter().any(|&side| (longest(k) / side).to_f64() > limit);
            self.scale = if is_sliver { Scale::Fit } else { Scale::Equal };
        }
        let units: [Approx; 3] = from_fn(|i| match (self.scale, self.axes.get(i)) {
            (Scale::Fit, Some(_)) => Approx::ONE / k[i],
            (Scale::Fit, None) => Approx::new(1.0 / SLIVER, 0),
            (Scale::Weight, Some(&axis)) if self.axes.len() > 1 => Approx::from(&b[axis]),
            _ => Approx::ONE,
        });
        let size = longest(from_fn(|i| units[i] * k[i]));
        self.units = units.map(|unit| unit / size);
    }

    /// A run keeps its steps if they can be seen, up to so many in all. So does any whose cells may be labelled.
    fn choose_walls(&mut self, cell_count: &BigInt, most_steps: usize) {
        let mut room = BigInt::from(most_steps);
        for run in &self.runs {
            let sides = self.pixels(&run.step).to_array();
            let is_seen = (0..3).all(|i| run.step[i].is_zero() || sides[i].abs() >= STEP_PIXELS);
            let keeps_steps = (is_seen && run.count <= room) || *cell_count <= MOST_CELLS.into();
            if keeps_steps {
                room -= &run.count;
            }
            self.is_slanted.push(!keeps_steps);
        }
    }

    /// About the world length of one pixel.
    pub fn pixel(&self) -> f32 {
        1.0 / self.magnification
    }

    /// About how long a move is on the screen, along each axis.
    pub fn pixels(&self, step: &[BigInt]) -> Vec3 {
        self.corner(&self.local(step)) * self.magnification
    }

    pub fn is_flat(&self) -> bool {
        self.axes.len() < 3
    }

    pub fn is_slice(&self) -> bool {
        self.through.len() > 3
    }

    pub fn is_empty(&self) -> bool {
        self.elbows.iter().any(|(elbow, _)| elbow.iter().all(Zero::is_zero))
    }

    pub fn hidden_axes(&self) -> impl Iterator<Item = usize> {
        (0..self.through.len()).filter(|axis| !self.axes.contains(axis))
    }

    /// The points whose cones shape the surface. Of a slanted wall those are its two ends.
    pub fn cuts(&self) -> Vec<Local> {
        self.cuts_with(|index| if self.is_slanted[index] { 1 } else { usize::MAX })
    }

    /// The same with no slanted walls: every run has its own steps, or an even sample that makes so many in all.
    pub fn stepped_cuts(&self, most_steps: usize) -> Vec<Local> {
        self.cuts_with(|_| most_steps.div_ceil(self.runs.len()))
    }

    fn cuts_with(&self, steps_of_run: impl Fn(usize) -> usize) -> Vec<Local> {
        let mut cuts: Vec<Local> = self.elbows.iter().map(|(elbow, _)| elbow.clone()).collect();
        for (index, run) in self.runs.iter().enumerate() {
            let sample = run.strided(&BigInt::ZERO, &run.count.div_ceil(&steps_of_run(index).into()));
            cuts.extend(sample.vectors().chain([run.last()]).map(|elbow| self.local(&elbow)));
        }
        cuts
    }

    pub fn walls(&self) -> Vec<Wall> {
        let wall = |run: &Run| {
            let ends = [&run.start, &run.last()].map(|end| self.corner(&self.local(end)));
            Wall::new(ends, run.start.iter().position(Zero::is_zero)?)
        };
        self.runs
            .iter()
            .zip(&self.is_slanted)
            .filter(|(_, is_slanted)| **is_slanted)
            .filter_map(|(run, _)| wall(run))
            .collect()
    }

    pub fn contains(&self, point: &[BigInt]) -> bool {
        let is_spanned =
            |axis: usize| self.spans.iter().any(|span| span.axis == axis && span.contains(point));
        self.hidden_axes().all(|axis| point[axis] == self.through[axis] || is_spanned(axis))
    }

    /// The elbows that get a marker, with their indices. A lone slice marks all that cut it. Of slices side by side,
    /// only the first that an elbow cuts marks it.
    pub fn marked_elbows(&self, solution: &Solution) -> Vec<(&Local, usize)> {
        let real = self.elbows.iter().filter_map(|(elbow, index)| Some((elbow, (*index)?)));
        real.filter(|&(_, index)| self.spans.iter().all(|span| span.contains(&solution.lone_elbows()[index])))
            .collect()
    }

    pub fn is_panel(&self) -> bool {
        !self.spans.is_empty()
    }

    pub fn local(&self, point: &[BigInt]) -> Local {
        from_fn(|i| self.axes.get(i).map(|&axis| point[axis].clone()).unwrap_or_default())
    }

    pub fn global(&self, point: &Local) -> Vector {
        let mut global = self.through.clone();
        for (&axis, x) in self.axes.iter().zip(point) {
            global[axis] = x.clone();
        }
        global
    }

    /// The world length of one cell along an axis of the picture.
    pub fn unit(&self, i: usize) -> Approx {
        self.units[i]
    }

    pub fn length(&self, i: usize, cells: &BigInt) -> f32 {
        if i == 2 && self.is_flat() {
            0.0
        } else {
            (Approx::from(cells) * self.units[i]).to_f64().clamp(-FAR, FAR) as f32
        }
    }

    pub fn cell(&self) -> Vec3 {
        Vec3::from(from_fn(|i| self.length(i, &BigInt::ONE)))
    }

    /// The low corner of a point's cell. A point too far away is brought in along its own direction.
    pub fn corner(&self, point: &Local) -> Vec3 {
        let lengths: [Approx; 3] = from_fn(|i| Approx::from(&point[i]) * self.units[i]);
        let excess = lengths.iter().filter(|x| x.mantissa != 0.0).map(|x| x.exponent - 8).fold(0, i64::max);
        Vec3::from(lengths.map(|x| x.in_units(excess) as f32))
            * Vec3::new(1.0, 1.0, f32::from(!self.is_flat()))
    }

    pub fn centre(&self, point: &Local) -> Vec3 {
        self.corner(point) + self.cell() / 2.0
    }

    /// The cell of the section nearest to a world position.
    pub fn cell_at(&self, position: Vec3) -> Local {
        let count = |i: usize| Approx::new(position[i].max(0.0).into(), 0) / self.units[i];
        let mut cell: Local = from_fn(|i| match count(i) {
            count if count.exponent < 50 => (count.to_f64() as u64).into(),
            count => count.round(),
        });
        // A position on the surface can round to the cell outside it.
        for (elbow, _) in &self.elbows {
            self.leave_cone(&mut cell, elbow);
        }
        for run in &self.runs {
            if let Some(under) = run.dominated_by(&cell) {
                let last = under.last();
                self.leave_cone(&mut cell, &from_fn(|i| (&under.start[i]).min(&last[i]).clone()));
            }
        }
        cell
    }

    /// Moves a cell out of a cone by the shortest way, if it is in it.
    fn leave_cone(&self, cell: &mut Local, tip: &Local) {
        if dominates(cell, tip) {
            let depth = |i: usize| (Approx::from(&(&cell[i] - &tip[i] + 1)) * self.units[i]).log2();
            let ways_out = (0..3).filter(|&i| !tip[i].is_zero());
            if let Some(i) = ways_out.min_by(|&i, &j| depth(i).total_cmp(&depth(j))) {
                cell[i] = &tip[i] - 1;
            }
        }
    }
}
