//! Applying rules until none is left that applies, in time that follows the length of the exponents.
//!
//! Short rules can take turns on a long exponent, and wear it down a few coins at a time. Two shortcuts stop that.
//! Each only does at once what the rules would do one by one, so Buchberger's criterion holds with them.
//!
//! - **Repeating.** A run of steps is taken again as often as the coins that it uses up allow.
//! - **Halving.** A heap is twice its half, and a little over. The half is reduced first, and so on down.

use super::rule::{Rule, each, expanded, negate};
use super::rules::Rules;
use crate::arithmetic::{Compact, longest_bits, product_work};
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;

/// The steps that a reduction may take, beyond two for each coordinate, before it tries a shortcut.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const PATIENCE: usize = 16;
/// How deep one halving may start inside another. It keeps the stack small, and only repeating goes on past it.
/// Speed only: tune it with the patterned rows of `npm run bench`.
const DEEPEST_HALVING: usize = 32;

fn patience(vector: &[Compact]) -> usize {
    PATIENCE + 2 * vector.len()
}

/// Reduces both sides of a relation, cancelling the coins that they come to share. `None` if nothing is left.
pub fn reduce(rules: &Rules, mut relation: Vec<Compact>, meter: &WorkMeter) -> Result<Option<Rule>> {
    let mut work = 0;
    let mut stuck_sides = 0;
    for _ in 0..patience(&relation) {
        match rules.applying_to(&relation, &mut work) {
            Some(rule) => {
                work += rule.exhaust(&mut relation);
                stuck_sides = 0;
            }
            None if stuck_sides == 1 => return Ok(Rule::new(relation)),
            None => {
                negate(&mut relation);
                stuck_sides = 1;
            }
        }
        meter.spend(std::mem::take(&mut work))?;
        if relation.iter().all(|x| *x == Compact::ZERO) {
            return Ok(None);
        }
    }
    let positive_side =
        |relation: &[Compact]| relation.iter().map(|x| x.max(&Compact::ZERO).clone()).collect();
    let mut first = normal_form(rules, positive_side(&relation), meter)?;
    negate(&mut relation);
    let second = normal_form(rules, positive_side(&relation), meter)?;
    subtract_multiple(&mut first, &Compact::ONE, &second);
    Ok(Rule::new(first))
}

/// The heap of the same value that no rule applies to. No entry of `heap` may be negative.
pub fn normal_form(rules: &Rules, heap: Vec<Compact>, meter: &WorkMeter) -> Result<Vec<Compact>> {
    settle(rules, heap, 0, meter)
}

/// The normal form, from inside `depth` halvings. Steps and halvings take turns, with ever more steps.
fn settle(rules: &Rules, mut heap: Vec<Compact>, depth: usize, meter: &WorkMeter) -> Result<Vec<Compact>> {
    let mut steps = patience(&heap);
    while !descend(rules, &mut heap, steps, meter)? {
        if depth < DEEPEST_HALVING {
            heap = by_halves(rules, &heap, depth + 1, meter)?;
        }
        steps = steps.saturating_mul(2);
    }
    Ok(heap)
}

/// Builds the heap again from its leading bits, and reduces it before each doubling.
fn by_halves(rules: &Rules, heap: &[Compact], depth: usize, meter: &WorkMeter) -> Result<Vec<Compact>> {
    let counts = expanded(heap);
    let mut built = vec![Compact::ZERO; heap.len()];
    for bit in (0..longest_bits(&counts)).rev() {
        let half = settle(rules, built, depth, meter)?;
        built = counts.iter().map(|count| Compact::Word(count.bit(bit).into())).collect();
        meter.spend(subtract_multiple(&mut built, &Compact::Word(-2), &half))?;
    }
    Ok(built)
}

/// Takes up to so many steps, and tells whether that left no rule that applies.
fn descend(rules: &Rules, heap: &mut [Compact], steps: usize, meter: &WorkMeter) -> Result<bool> {
    let mut run = Run::from(heap);
    for step in 1..=steps {
        let mut work = 0;
        let Some(rule) = rules.applying_to(heap, &mut work) else { return Ok(true) };
        work += rule.exhaust(heap);
        run.note(rule, heap);
        work += run.repeat(heap);
        // Runs of doubling length come to start inside any cycle, and to hold all of it.
        if step.is_power_of_two() {
            run = Run::from(heap);
        }
        meter.spend(work)?;
    }
    Ok(false)
}

/// Some steps that have been taken, as much of them as it takes to repeat them.
struct Run {
    start: Vec<Compact>,
    /// The fewest coins of each kind that the heap has had on the way.
    fewest: Vec<Compact>,
}

impl Run {
    fn from(heap: &[Compact]) -> Self {
        Self { start: heap.to_vec(), fewest: heap.to_vec() }
    }

    /// Records that `rule` has led to `heap`.
    fn note(&mut self, rule: &Rule, heap: &[Compact]) {
        for axis in each(rule.lead) {
            if heap[axis] < self.fewest[axis] {
                self.fewest[axis] = heap[axis].clone();
            }
        }
    }

    /// Takes the steps from `start` to `heap` again, as often as no count goes below zero on the way.
    /// Gives the work that took.
    fn repeat(&mut self, heap: &mut [Compact]) -> Work {
        let mut work = 4 * heap.len() as Work;
        let mut times: Option<Compact> = None;
        for axis in (0..heap.len()).filter(|&axis| heap[axis] < self.start[axis]) {
            let mut used = self.start[axis].clone();
            used.subtract_multiple(&Compact::ONE, &heap[axis]);
            if self.fewest[axis] < used {
                return work;
            }
            let most = self.fewest[axis].quotient(&used);
            work += product_work(most.bits(), used.bits());
            times = times.into_iter().chain([most]).min();
        }
        let Some(times) = times else { return work };
        let mut used = self.start.clone();
        work += subtract_multiple(&mut used, &Compact::ONE, heap);
        work += subtract_multiple(heap, &times, &used);
        for axis in (0..heap.len()).filter(|&axis| used[axis].sign() > 0) {
            self.fewest[axis].subtract_multiple(&times, &used[axis]);
        }
        work
    }
}

/// Takes a multiple of one vector from another, and gives the work that took.
fn subtract_multiple(vector: &mut [Compact], times: &Compact, other: &[Compact]) -> Work {
    let mut work = 50;
    for (x, y) in vector.iter_mut().zip(other) {
        x.subtract_multiple(times, y);
        work += if let Compact::Long(x) = x { 2 * product_work(times.bits(), x.bits()) } else { 4 };
    }
    work
}
