//! Keeps a drawing within TeX's memory, which holds a whole picture at once.

use super::drawing::{Drawing, Figure};
use ordered_float::OrderedFloat;

/// The words of memory that a picture may take. LaTeX with TikZ leaves about three million of TeX Live's five.
/// A picture of this size compiles in about twenty seconds, and leaves room for the document around it.
const MOST_WORDS: usize = 800_000;

impl Figure {
    /// The words of memory that its TikZ takes, as pdflatex counts them in its log.
    fn tex_words(&self) -> usize {
        match self {
            Self::Polygon { points, .. } => 36 + 12 * points.len(),
            Self::Stroke { .. } => 60,
            Self::Disk { .. } => 80,
            Self::Text { .. } | Self::Words { .. } => 400,
        }
    }
}

impl Drawing {
    pub fn fits_tex(&self) -> bool {
        self.figures.iter().map(Figure::tex_words).sum::<usize>() <= MOST_WORDS
    }

    /// Keeps the largest figures that fit. It is the last resort, where a thinner scene was not enough.
    pub fn trim_for_tex(&mut self) {
        let extent = |figure: &Figure| {
            let [low, high] = figure.bounds();
            // A caption's words are the last to go.
            if matches!(figure, Figure::Words { .. }) { f32::MAX } else { (high - low).max_element() }
        };
        let mut sizes: Vec<(f32, usize)> = self.figures.iter().map(extent).zip(0..).collect();
        sizes.sort_by_cached_key(|size| OrderedFloat(-size.0));
        let (mut is_kept, mut words) = (vec![false; sizes.len()], 0);
        for (_, place) in sizes {
            words += self.figures[place].tex_words();
            is_kept[place] = words <= MOST_WORDS;
        }
        let mut is_kept = is_kept.into_iter();
        self.figures.retain(|_| is_kept.next() == Some(true));
    }
}
