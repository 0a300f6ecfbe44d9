//! The working of one certificate, in one letter or in several, as the page lays it out. Each formula is text that Sage reads.

use frobenius_staircase::internal::{Certificate, Derivation, Ring};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Working {
    coins: Vec<String>,
    /// Each elbow, with its relation.
    elbows: Vec<[Vec<String>; 2]>,
    /// For each axis, 0 and the elbows' other coordinates, in rising order.
    coordinates: Vec<Vec<String>>,
    /// Each box's sides, with its volume.
    boxes: Vec<(Vec<[String; 2]>, String)>,
    /// Each corner, with its weight.
    corners: Vec<(Vec<String>, String)>,
    heaviest_corner: usize,
    /// The sum of the weights of all the cells.
    total_weight: String,
    frobenius_number: String,
    gap_count: String,
    /// How each variable is its least value plus a primed one, such as `a = 4 + a'`.
    pub shifts: Vec<String>,
    /// What the theorem needs of the letters.
    pub needs: Vec<Need>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Need {
    /// A congruence, or a polynomial that must be at least 0.
    pub text: String,
    /// For a polynomial, a way to write it in which it plainly is.
    pub identity: Option<String>,
    /// Whether it holds throughout the case. If not, another certificate may serve where it fails.
    pub always_holds: bool,
}

impl Working {
    /// It has no shifts or needs yet.
    pub fn new<P: Ring>(
        coins: &[P],
        certificate: &Certificate<P>,
        derivation: &Derivation<P>,
        heaviest_corner: usize,
        write: &dyn Fn(&P) -> String,
    ) -> Self {
        let all = |list: &[P]| Vec::from_iter(list.iter().map(write));
        let elbows = derivation.elbows.iter().zip(&certificate.relations);
        let sides = |ends: &[[usize; 2]]| {
            ends.iter()
                .zip(&certificate.coordinates)
                .map(|(pair, axis)| pair.map(|j| write(&axis[j])))
                .collect()
        };
        Self {
            coins: all(coins),
            elbows: elbows.map(|(elbow, relation)| [all(elbow), all(relation)]).collect(),
            coordinates: certificate.coordinates.iter().map(|axis| all(axis)).collect(),
            boxes: derivation.boxes.iter().map(|(ends, volume)| (sides(ends), write(volume))).collect(),
            corners: derivation.corners.iter().map(|(corner, weight)| (all(corner), write(weight))).collect(),
            heaviest_corner,
            total_weight: write(&derivation.total_weight),
            frobenius_number: write(&derivation.frobenius_number(heaviest_corner)),
            gap_count: write(&derivation.gap_count),
            shifts: Vec::new(),
            needs: Vec::new(),
        }
    }
}
