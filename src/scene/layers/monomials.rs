//! Points as monomials, and the expression that the elbows and external corners give for their sum (Figure 13).

use super::Builder;
use crate::numerals::superscript;
use crate::{CellLabel, Label, Layer, Role};
use frobenius_staircase::internal::Vector;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

/// In the paper t₁ stands for a.
const VARIABLES: [&str; 2] = ["t₂", "t₃"];

pub fn monomial(point: &Vector) -> String {
    let factor = |(x, variable): (&BigInt, &str)| match x.to_u32() {
        Some(0) => String::new(),
        Some(1) => variable.into(),
        _ => format!("{variable}{}", superscript(x)),
    };
    let text: String = point.iter().zip(VARIABLES).map(factor).collect();
    if text.is_empty() { "1".into() } else { text }
}

impl Builder<'_> {
    pub(super) fn has_monomials(&self) -> bool {
        self.shows(Layer::Labels)
            && self.settings.cell_label == CellLabel::Monomial
            && !self.has_too_many_cells()
    }

    pub(super) fn monomials(&mut self) {
        if !self.has_monomials() {
            return;
        }
        let (elbows, corners) =
            (self.solution.lone_elbows(), self.solution.corners.rows().unwrap_or_default());
        let external: Vec<Vector> =
            corners.iter().map(|corner| corner.iter().map(|x| x + 1).collect()).collect();
        // By inclusion and exclusion: the cones of two neighbouring elbows overlap in that of an external corner.
        let mut numerator = String::from("1");
        for (layer, sign, points) in [(Layer::Elbows, '−', elbows), (Layer::External, '+', &external)] {
            for point in points.iter().rev() {
                numerator += &format!(" {sign} {}", monomial(point));
                if self.shows(layer) {
                    let at = self.section.centre(&self.section.local(point));
                    self.scene.labels.push(Label::new(monomial(point), at, Role::OnMarker));
                }
            }
        }
        if self.shows(Layer::External) && self.section.axes.len() == 2 {
            self.note(Layer::Labels, format!("the cells add up to ({numerator}) / ((1 − t₂)(1 − t₃))"));
        }
    }
}
