//! A uniform grid over the screen, which finds the things near a box without trying them all.

use glam::Vec2;

pub struct Buckets {
    /// The number of its columns, and of its rows.
    side: usize,
    square: Vec2,
    indices: Vec<Vec<u32>>,
}

impl Buckets {
    pub fn new(screen: Vec2, side: usize) -> Self {
        Self { side, square: screen / side as f32, indices: vec![Vec::new(); side * side] }
    }

    /// What lies off the screen counts as in the nearest square.
    fn squares(&self, corners: [Vec2; 2]) -> impl Iterator<Item = usize> + use<> {
        let side = self.side;
        let [low, high] =
            corners.map(|point| (point / self.square).to_array().map(|x| (x as usize).min(side - 1)));
        (low[1]..=high[1]).flat_map(move |row| (low[0]..=high[0]).map(move |column| row * side + column))
    }

    pub fn insert(&mut self, corners: [Vec2; 2], index: usize) {
        for square in self.squares(corners) {
            self.indices[square].push(index as u32);
        }
    }

    /// The index of each thing whose box may meet this one. Some come more than once.
    pub fn near(&self, corners: [Vec2; 2]) -> impl Iterator<Item = usize> {
        self.squares(corners).flat_map(|square| &self.indices[square]).map(|&index| index as usize)
    }
}
