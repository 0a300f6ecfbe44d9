//! The sections on show as watertight solids in binary STL, 100 mm along the longest side.

use crate::geometry::edges;
use crate::section::Section;
use crate::surface::{Node, Surface};
use frobenius_staircase::internal::Approx;
use glam::Vec3;
use num_bigint::BigInt;
use std::array::from_fn;
use std::collections::BTreeSet;

const SIZE: f64 = 100.0;
/// Steps closer than this would fall on the same f32, and their edges would merge.
const LEAST_STEP: f64 = 3e-4;
const MOST_RANKS: usize = 50_000;
/// Walls with more steps than this in all get an even sample, which is still finer than a printer.
const WALL_STEPS: usize = 5000;
/// The height of a flat domain whose cells are too small to give it one.
const LEAST_THICKNESS: f64 = 4.0;
/// The least thickness that a printer can make.
const PRINTABLE: f64 = 1.0;
/// The distance between slices that stand side by side, in units of their longest side.
const SPACING: f32 = 1.1;

/// Where a coordinate lies, in millimetres.
fn millimetres(section: &Section, axis: usize, value: &BigInt) -> f64 {
    (SIZE * (Approx::from(value) * section.unit(axis)).to_f64()).min(SIZE)
}

/// Each part of a staircase reaches back to a coordinate plane, so along an axis none is thinner than the first step.
fn is_too_thin(section: &Section, surface: &Surface, axis: usize) -> bool {
    let first_step = surface.values[axis].get(1).filter(|_| axis < section.axes.len());
    first_step.is_some_and(|step| millimetres(section, axis, step) < PRINTABLE)
}

pub fn is_thickened(section: &Section, surface: &Surface) -> bool {
    (0..3).any(|axis| is_too_thin(section, surface, axis))
}

/// Each section comes with its column and row.
pub fn stl(sections: &[([usize; 2], &Section)]) -> Vec<u8> {
    let (mut bytes, mut title) = (vec![0; 84], String::from("Frobenius Staircase"));
    let surfaces: Vec<Surface> = sections
        .iter()
        .map(|(_, section)| Surface::new(&section.stepped_cuts(WALL_STEPS), MOST_RANKS))
        .collect();
    let solids = || sections.iter().zip(&surfaces);
    let thickens =
        from_fn(|axis| solids().any(|((_, section), surface)| is_too_thin(section, surface, axis)));
    for (&([column, row], section), surface) in solids() {
        let offset = Vec3::new(column as f32, row as f32, 0.0) * SPACING * SIZE as f32;
        add_triangles(surface, &lengths(section, surface, thickens), offset, &mut bytes);
    }
    if thickens.contains(&true) {
        title += ", with thin parts thickened to 1 mm";
    }
    bytes[..title.len()].copy_from_slice(title.as_bytes());
    let count = (bytes.len() as u32 - 84) / 50;
    bytes[80..84].copy_from_slice(&count.to_le_bytes());
    bytes
}

/// For each axis, where each rank lies. On an axis that it thickens, (0, SIZE] is mapped linearly to (PRINTABLE, SIZE].
fn lengths(section: &Section, surface: &Surface, thickens: [bool; 3]) -> [Vec<f32>; 3] {
    from_fn(|axis| {
        let least_step = if axis < section.axes.len() { LEAST_STEP } else { LEAST_THICKNESS };
        let padding = if thickens[axis] { PRINTABLE } else { 0.0 };
        let (mut lengths, mut last) = (vec![0.0], 0.0);
        for value in &surface.values[axis][1..] {
            let padded = padding + millimetres(section, axis, value) * (1.0 - padding / SIZE);
            last = padded.max(last + least_step);
            lengths.push(last as f32);
        }
        lengths
    })
}

fn add_triangles(surface: &Surface, lengths: &[Vec<f32>; 3], offset: Vec3, bytes: &mut Vec<u8>) {
    let place = |node: Node| offset + Vec3::from(from_fn(|i| lengths[i][node[i]]));

    // A rectangle's edge must break at each vertex of its neighbours, or the mesh has cracks. Each
    // axis has the vertices ordered so that those on a line along it are together.
    let rolled = |mut node: Node, axis: usize| {
        node.rotate_left((axis + 1) % 3);
        node
    };
    let vertices = || surface.rectangles.iter().flat_map(|rectangle| rectangle.corners());
    let lines: [BTreeSet<(Node, Node)>; 3] =
        from_fn(|axis| vertices().map(|node| (rolled(node, axis), node)).collect());
    for rectangle in &surface.rectangles {
        let (corners, middle) = (rectangle.corners(), (place(rectangle.low) + place(rectangle.high)) / 2.0);
        let normal = Vec3::AXES[rectangle.axis] * if rectangle.faces_forwards() { 1.0 } else { -1.0 };
        for [from, to] in edges(&corners) {
            let axis = (0..3).find(|&i| from[i] != to[i]).expect("an edge has length");
            let [low, high] = [from.min(to), from.max(to)].map(|node| (rolled(node, axis), node));
            let mut stops: Vec<Vec3> = lines[axis].range(low..=high).map(|&(_, node)| place(node)).collect();
            if from > to {
                stops.reverse();
            }
            for pair in stops.windows(2) {
                let facet = [normal, middle, pair[0], pair[1]];
                bytes.extend(facet.iter().flat_map(Vec3::to_array).flat_map(f32::to_le_bytes));
                bytes.extend([0, 0]);
            }
        }
    }
}
