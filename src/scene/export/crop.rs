//! Fits a drawing's page to what is on it.

use super::drawing::{Drawing, Figure};
use crate::view::half_size;
use glam::Vec2;

/// The blank border of a cropped drawing, in pixels.
const MARGIN: f32 = 10.0;

impl Figure {
    /// The corners of a box around it.
    pub(super) fn bounds(&self) -> [Vec2; 2] {
        let around = |points: &[Vec2], margin: Vec2| {
            let low = points.iter().fold(Vec2::MAX, |low, &point| low.min(point));
            let high = points.iter().fold(Vec2::MIN, |high, &point| high.max(point));
            [low - margin, high + margin]
        };
        match self {
            Self::Polygon { points, .. } => around(points, Vec2::ZERO),
            Self::Stroke { ends, width, .. } => around(ends, Vec2::splat(width / 2.0)),
            Self::Disk { centre, radius, .. } => around(&[*centre], Vec2::splat(*radius)),
            Self::Text { text, .. } => around(&[text.at.into()], text.half_size()),
            Self::Words { words, start, size, .. } => {
                let half = half_size(words, *size);
                around(&[*start + Vec2::X * half.x], half)
            }
        }
    }

    fn shift(&mut self, by: Vec2) {
        match self {
            Self::Polygon { points, .. } => points.iter_mut().for_each(|point| *point += by),
            Self::Stroke { ends, .. } => *ends = ends.map(|end| end + by),
            Self::Disk { centre: point, .. } | Self::Words { start: point, .. } => *point += by,
            Self::Text { text, .. } => text.at = (Vec2::from(text.at) + by).into(),
        }
    }
}

impl Drawing {
    /// Drops what a zoomed view leaves outside the page.
    pub fn drop_outside(&mut self) {
        let page = self.size;
        self.figures.retain(|figure| {
            let [low, high] = figure.bounds();
            high.cmpge(Vec2::ZERO).all() && low.cmple(page).all()
        });
    }

    /// Trims the blank margins, keeping up to `least_width` for a caption. It never enlarges the page.
    pub fn crop(&mut self, least_width: f32) {
        let union = |[low, high]: [Vec2; 2], [from, to]: [Vec2; 2]| [low.min(from), high.max(to)];
        let Some([low, high]) = self.figures.iter().map(Figure::bounds).reduce(union) else { return };
        let margin = Vec2::new(MARGIN.max((least_width - (high.x - low.x)) / 2.0), MARGIN);
        let (low, high) = ((low - margin).max(Vec2::ZERO), (high + margin).min(self.size));
        for figure in &mut self.figures {
            figure.shift(-low);
        }
        self.size = (high - low).max(Vec2::ONE).ceil();
    }
}
