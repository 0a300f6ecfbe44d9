//! The surface of a three-dimensional staircase. It is built from the elbows' ranks, so its cost
//! follows their number and not the number of cells.

use num_bigint::BigInt;
use std::collections::BTreeMap;

/// A point of the grid that the elbows' coordinates span.
pub type Node = [usize; 3];

/// A rectangle across `axis`, from `low` to `high`, which agree on that axis. Those at rank 0 lie
/// in a coordinate plane and face backwards.
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub axis: usize,
    pub low: Node,
    pub high: Node,
    /// On each of its own two axes, the rank of the wall that rises from its low side, or 0 if none does.
    pub walls: Node,
}

impl Rectangle {
    pub fn faces_forwards(&self) -> bool {
        self.low[self.axis] > 0
    }

    /// Counter-clockwise from outside.
    pub fn corners(&self) -> [Node; 4] {
        let mixed = |step: usize| {
            let (mut node, axis) = (self.low, (self.axis + step) % 3);
            node[axis] = self.high[axis];
            node
        };
        let (second, fourth) = if self.faces_forwards() { (1, 2) } else { (2, 1) };
        [self.low, mixed(second), self.high, mixed(fourth)]
    }
}

pub struct Surface {
    /// For each axis, the coordinate of each rank.
    pub values: [Vec<BigInt>; 3],
    pub rectangles: Vec<Rectangle>,
    /// Whether any steps were merged.
    pub is_coarse: bool,
}

impl Surface {
    /// The surface of what the cones of `cuts` leave. They must include one on each axis. With
    /// more than `most_ranks` different coordinates on an axis, neighbouring steps are merged.
    pub fn new(cuts: &[[BigInt; 3]], most_ranks: usize) -> Self {
        let (zero, mut is_coarse) = (BigInt::ZERO, false);
        let values = [0, 1, 2].map(|axis| {
            let mut values: Vec<&BigInt> = cuts.iter().map(|cut| &cut[axis]).chain([&zero]).collect();
            values.sort_unstable();
            values.dedup();
            let (stride, last) = (values.len().div_ceil(most_ranks), values.len() - 1);
            is_coarse |= stride > 1;
            let kept =
                values.into_iter().enumerate().filter(|&(i, _)| i % stride == 0 || i == last || i == 1);
            kept.map(|(_, value)| value.clone()).collect::<Vec<_>>()
        });
        let rank = |cut: &[BigInt; 3]| [0, 1, 2].map(|axis| values[axis].partition_point(|x| *x < cut[axis]));
        let mut nodes: Vec<Node> = cuts.iter().map(rank).collect();
        let mut rectangles = Vec::new();
        for axis in 0..3 {
            sweep(&mut nodes, axis, &mut rectangles);
        }
        Self { values, rectangles, is_coarse }
    }

    /// The edges where the surface bends.
    pub fn creases(&self) -> Vec<[Node; 2]> {
        // Each crease lies on just one face whose first direction runs along it. Edges that two
        // rectangles of a face share come with opposite signs, and cancel.
        let mut events = Vec::new();
        for &Rectangle { axis, low, high, .. } in &self.rectangles {
            let (along, across) = ((axis + 1) % 3, (axis + 2) % 3);
            for (side, sign) in [(low[across], 1), (high[across], -1)] {
                events.extend(
                    [(low[along], sign), (high[along], -sign)]
                        .map(|(at, change)| ((axis, low[axis], side, at), change)),
                );
            }
        }
        events.sort_unstable();
        let (mut creases, mut cover, mut start) = (Vec::new(), 0, [0; 3]);
        for group in events.chunk_by(|x, y| x.0 == y.0) {
            let (axis, level, side, at) = group[0].0;
            let (node, before) = (rotated(axis, [level, at, side]), cover);
            cover += group.iter().map(|event| event.1).sum::<i32>();
            match (before, cover) {
                (0, _) => start = node,
                (_, 0) => creases.push([start, node]),
                _ => {}
            }
        }
        creases
    }
}

/// The node whose coordinates, starting from `axis`, are these.
fn rotated(axis: usize, mut coordinates: Node) -> Node {
    coordinates.rotate_right(axis);
    coordinates
}

/// Climbs an axis while keeping the two-dimensional staircase of the present level. What each cone
/// takes from that staircase is a face.
fn sweep(nodes: &mut [Node], axis: usize, rectangles: &mut Vec<Rectangle>) {
    let (first, second) = ((axis + 1) % 3, (axis + 2) % 3);
    nodes.sort_unstable_by_key(|node| (node[axis], node[first], node[second]));
    let mut steps: BTreeMap<usize, usize> = BTreeMap::new();
    let mut add = |level: usize, low: (usize, usize), high: (usize, usize), walls: (usize, usize)| {
        if low.0 < high.0 && low.1 < high.1 {
            let [low, high] = [low, high].map(|(u, v)| rotated(axis, [level, u, v]));
            rectangles.push(Rectangle { axis, low, high, walls: rotated(axis, [0, walls.0, walls.1]) });
        }
    };
    let mut has_back = false;
    for (index, node) in nodes.iter().enumerate() {
        let (level, u, v) = (node[axis], node[first], node[second]);
        if level > 0 && !std::mem::replace(&mut has_back, true) {
            for ((&from, &height), &to) in steps.iter().zip(steps.keys().skip(1)) {
                add(0, (from, 0), (to, height), (0, 0));
            }
        }
        let height = steps.range(..=u).next_back().map_or(usize::MAX, |(_, &height)| height);
        if height <= v {
            continue;
        }
        // The wall at v ends where a later cone of the same level takes it away.
        let mut same_level = nodes[index + 1..].iter().take_while(|later| later[axis] == level);
        let wall_end = same_level.find(|later| later[second] < v).map_or(usize::MAX, |later| later[first]);
        let mut from = (u, height);
        while let Some((&next, &next_height)) = steps.range(u + 1..).next() {
            if level > 0 {
                add(level, (from.0, v), (next.min(wall_end), from.1), (u, v));
                add(level, (from.0.max(wall_end), v), (next, from.1), (u, 0));
            }
            if next_height < v {
                break;
            }
            from = (next, next_height);
            steps.remove(&next);
        }
        steps.insert(u, v);
    }
}
