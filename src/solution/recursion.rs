//! The external corner algorithm of §11, move by move, for a class to follow. The solver has a faster form of it.

use frobenius_staircase::internal::{Vector, difference, dominates, positive_part};
use num_traits::Signed;

/// What one elbow v contributes: the corners that it blocks along the first axis.
pub struct Move {
    pub elbow: Vector,
    /// The elbows of the problem in one dimension fewer, as points of the layer x₁ = v₁ − 1.
    pub kernel: Vec<Vector>,
    pub corners: Vec<Vector>,
}

/// One move for each elbow whose first coordinate is positive. A corner that several such elbows block is in each move.
pub fn moves(elbows: &[Vector]) -> Vec<Move> {
    let mut moves = Vec::new();
    for elbow in elbows.iter().filter(|elbow| elbow[0].is_positive()) {
        let earlier = elbows.iter().filter(|other| other[0] < elbow[0]);
        let translated = earlier.map(|other| positive_part(&difference(&other[1..], &elbow[1..])));
        let kernel = domination_kernel(translated.collect());
        let in_layer = |point: &Vector| -> Vector {
            [&elbow[0] - 1].into_iter().chain(point.iter().zip(&elbow[1..]).map(|(x, v)| x + v)).collect()
        };
        let corners = if elbow.len() == 1 { vec![Vec::new()] } else { corners(&kernel) };
        moves.push(Move {
            elbow: elbow.clone(),
            kernel: kernel.iter().map(in_layer).collect(),
            corners: corners.iter().map(in_layer).collect(),
        });
    }
    moves
}

fn corners(elbows: &[Vector]) -> Vec<Vector> {
    moves(elbows).into_iter().flat_map(|each| each.corners).collect()
}

/// The points that dominate no other, each once.
fn domination_kernel(mut points: Vec<Vector>) -> Vec<Vector> {
    // In lexicographic order a point comes after all that it dominates.
    points.sort_unstable();
    let mut kernel: Vec<Vector> = Vec::new();
    for point in points {
        if !kernel.iter().any(|least| dominates(&point, least)) {
            kernel.push(point);
        }
    }
    kernel
}
