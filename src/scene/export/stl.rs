//! The section as a watertight solid in binary STL, 100 mm along its longest side.

use crate::arithmetic::Approx;
use crate::scene::section::Section;
use crate::scene::surface::{Node, Surface};
use glam::Vec3;
use std::array::from_fn;
use std::collections::BTreeSet;

const SIZE: f64 = 100.0;
/// Steps closer than this would fall on the same f32, and their edges would merge.
const LEAST_STEP: f64 = 1e-4;
const MOST_RANKS: usize = 50_000;
/// Walls with more steps than this in all get an even sample, which is still finer than a printer.
const WALL_STEPS: usize = 5000;
/// The height of a flat domain whose cells are too small to give it one.
const LEAST_THICKNESS: f64 = 4.0;

pub fn stl(section: &Section) -> Vec<u8> {
    let surface = Surface::new(&section.stepped_cuts(WALL_STEPS), MOST_RANKS);
    let lengths: [Vec<f32>; 3] = from_fn(|i| {
        let least = if i < section.axes.len() { LEAST_STEP } else { LEAST_THICKNESS };
        let spaced = surface.values[i].iter().scan(-least, |last, value| {
            *last = (SIZE * (Approx::from(value) * section.unit(i)).to_f64()).min(SIZE).max(*last + least);
            Some(*last as f32)
        });
        spaced.collect()
    });
    let place = |node: Node| Vec3::from(from_fn(|i| lengths[i][node[i]]));

    // A rectangle's edge must break at each vertex of its neighbours, or the mesh has cracks. Each
    // axis has the vertices ordered so that those on a line along it are together.
    let rolled = |mut node: Node, axis: usize| {
        node.rotate_left((axis + 1) % 3);
        node
    };
    let vertices = || surface.rectangles.iter().flat_map(|rectangle| rectangle.corners());
    let lines: [BTreeSet<(Node, Node)>; 3] =
        from_fn(|axis| vertices().map(|node| (rolled(node, axis), node)).collect());
    let mut bytes = vec![0; 84];
    bytes[..19].copy_from_slice(b"Frobenius Staircase");
    for rectangle in &surface.rectangles {
        let (corners, middle) = (rectangle.corners(), (place(rectangle.low) + place(rectangle.high)) / 2.0);
        let normal = Vec3::AXES[rectangle.axis] * if rectangle.faces_forwards() { 1.0 } else { -1.0 };
        for (from, to) in (0..4).map(|i| (corners[i], corners[(i + 1) % 4])) {
            let axis = (0..3).find(|&i| from[i] != to[i]).expect("an edge has length");
            let [low, high] = [from.min(to), from.max(to)].map(|node| (rolled(node, axis), node));
            let mut stops: Vec<Vec3> = lines[axis].range(low..=high).map(|&(_, node)| place(node)).collect();
            if from > to {
                stops.reverse();
            }
            for pair in stops.windows(2) {
                bytes.extend(
                    [normal, middle, pair[0], pair[1]]
                        .iter()
                        .flat_map(Vec3::to_array)
                        .flat_map(f32::to_le_bytes),
                );
                bytes.extend([0, 0]);
            }
        }
    }
    let count = (bytes.len() as u32 - 84) / 50;
    bytes[80..84].copy_from_slice(&count.to_le_bytes());
    bytes
}
