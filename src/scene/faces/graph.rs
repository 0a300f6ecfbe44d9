//! The circulant graph of §3: a node for each residue, clockwise from the top, and an edge from r to r + bᵢ of length bᵢ.
//!
//! A cell's weight is its node's distance from 0, and the critical tree is the tree of those shortest paths.

use super::Builder;
use crate::numerals::short;
use crate::palette::COIN_HUES;
use crate::{Callout, Colour, Face, KeyEntry, Label, Line, Role};
use frobenius_staircase::internal::narrowed;
use glam::{Vec2, Vec3, vec3};
use num_traits::Zero;
use std::f32::consts::{PI, TAU};

/// The radius of the ring, and the greatest of a node.
const RING: f32 = 0.5;
const LARGEST_NODE: f32 = 0.062;
/// The edges outside the tree are drawn only while there are at most this many.
const MOST_OTHER_EDGES: usize = 200;
/// Past this many nodes the ring has no arrowheads or residues, and the tree fades behind the marked paths.
const FEW_NODES: usize = 40;

impl Builder<'_> {
    pub(super) fn graph(&mut self) {
        let a = self.cells.len();
        let direction =
            |residue: usize| Vec2::from_angle(PI / 2.0 - TAU * residue as f32 / a as f32).extend(0.0);
        let radius = (0.88 * PI * RING / a as f32).clamp(0.004, LARGEST_NODE);
        self.centres = (0..a).map(|residue| RING * direction(residue)).collect();
        self.scene.cell = vec3(2.05 * radius, 1.6 * radius, 0.0);
        self.scene.high = vec3(1.0, 1.0, 0.0) * (RING + 2.0 * radius);
        self.scene.low = -self.scene.high;

        self.other_edges(radius);
        self.tree(radius);
        self.draw_cells(Vec2::splat(2.0 * radius), radius);
        if a > FEW_NODES && self.marks_frobenius() && self.has_callouts() && self.highlights.mark.is_none() {
            let (corner, basis) = (&self.solution.frobenius_corner, self.solution.basis());
            let at = self.centres[self.residue_of(corner)];
            self.scene.callouts.push(Callout::of_frobenius_corner(at, corner, basis, self.palette));
        }
        self.explain_highlights(|centre| centre);
        for residue in (0..a).filter(|_| a <= FEW_NODES) {
            let at = (RING + 1.55 * radius) * direction(residue);
            self.scene.labels.push(Label::new(residue.to_string(), at, Role::Tick));
        }
    }

    /// How far a coin moves round the ring.
    fn step(&self, axis: usize) -> usize {
        narrowed(&(&self.solution.basis().b()[axis] % self.cells.len()))
    }

    /// The axis of the last coin on the way to a residue, and the residue before it. The origin has none.
    fn parent(&self, residue: usize) -> Option<(usize, usize)> {
        let axis = self.cells[residue].point.iter().position(|x| !x.is_zero())?;
        Some((axis, (residue + self.cells.len() - self.step(axis)) % self.cells.len()))
    }

    fn other_edges(&mut self, radius: f32) {
        let (a, m) = (self.cells.len(), self.solution.basis().m());
        for (from, axis) in (0..a * m).filter(|_| a * m <= MOST_OTHER_EDGES).map(|i| (i / m, i % m)) {
            let colour = self.palette.coin(axis).with_opacity(0.13);
            self.edge([from, (from + self.step(axis)) % a], radius, colour, 1.0, false);
        }
    }

    fn tree(&mut self, radius: f32) {
        let a = self.cells.len();
        let has_few_nodes = a <= FEW_NODES;
        let mut is_on_path = vec![false; a];
        let frobenius = self.marks_frobenius().then_some(&self.solution.frobenius_corner);
        let mut next =
            self.highlights.lit.as_ref().map(|lit| &lit.cell).or(frobenius).map(|end| self.residue_of(end));
        while let Some(residue) = next {
            is_on_path[residue] = true;
            next = self.parent(residue).map(|(_, parent)| parent);
        }

        let mut is_used = vec![false; self.solution.basis().m()];
        for on_path in [false, true] {
            for residue in (0..a).filter(|&residue| is_on_path[residue] == on_path) {
                let Some((axis, parent)) = self.parent(residue) else { continue };
                let (width, opacity) = match (on_path, has_few_nodes) {
                    (true, _) => (3.4, 1.0),
                    (false, true) => (2.0, 0.85),
                    (false, false) => (1.0, (30.0 / a as f32).clamp(0.06, 0.5)),
                };
                let colour = self.palette.coin(axis).with_opacity(opacity);
                self.edge([parent, residue], radius, colour, width, has_few_nodes || on_path);
                is_used[axis] = true;
            }
        }
        for axis in (0..is_used.len()).filter(|&axis| is_used[axis]) {
            if axis >= COIN_HUES.len() {
                return self.summary.key.push(KeyEntry::line("Add a later coin", self.palette.coin(axis)));
            }
            let coin = short(&self.solution.basis().b()[axis]);
            self.summary.key.push(KeyEntry::line(format!("Add one {coin}"), self.palette.coin(axis)));
        }
    }

    /// An edge between the rims of two nodes, unless they touch.
    fn edge(&mut self, residues: [usize; 2], radius: f32, colour: Colour, width: f32, has_head: bool) {
        let [from, to] = residues.map(|residue| self.centres[residue]);
        let (along, length) = ((to - from).normalize_or_zero(), from.distance(to) - 2.1 * radius);
        if length <= 0.0 {
            return;
        }
        let (start, tip) = (from + 1.05 * radius * along, to - 1.05 * radius * along);
        let head = along * if has_head { length.min(0.014 + 0.004 * width) } else { 0.0 };
        self.scene.lines.push(Line { ends: [start, tip - head], colour, width });
        if has_head {
            let barb = 0.42 * Vec3::Z.cross(head);
            self.scene
                .faces
                .push(Face::plain(vec![tip, tip - head + barb, tip - head - barb], colour.with_opacity(1.0)));
        }
    }
}
