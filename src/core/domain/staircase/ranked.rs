//! Points in ranks, packed into as few SIMD registers as their ranks allow.

use std::array::from_fn;
use wide::{i8x16, i16x8, i32x4};

/// A SIMD register of small integers that are not negative.
pub trait Register: Copy {
    fn lanes() -> usize;
    fn largest() -> usize;
    fn filled(value: usize) -> Self;
    fn get(&self, lane: usize) -> usize;
    fn set(&mut self, lane: usize, value: usize);
    /// The lanes in which `self` is greater, as bits.
    fn above(self, other: Self) -> u32;
    fn greater(self, other: Self) -> Self;
    fn lesser(self, other: Self) -> Self;
    fn plus(self, other: Self) -> Self;
    /// One less than `self` where that is greater than `floor`, and `ceiling` elsewhere.
    fn just_under(self, floor: Self, ceiling: Self) -> Self;
}

macro_rules! registers {
    ($($register:ty: $lanes:literal of $integer:ty),+) => {$(
        impl Register for $register {
            #[inline(always)]
            fn lanes() -> usize {
                $lanes
            }

            fn largest() -> usize {
                <$integer>::MAX as usize
            }

            #[inline(always)]
            fn filled(value: usize) -> Self {
                Self::splat(value as $integer)
            }

            #[inline(always)]
            fn get(&self, lane: usize) -> usize {
                self.as_array()[lane] as usize
            }

            #[inline(always)]
            fn set(&mut self, lane: usize, value: usize) {
                self.as_mut_array()[lane] = value as $integer;
            }

            #[inline(always)]
            fn above(self, other: Self) -> u32 {
                self.simd_gt(other).to_bitmask()
            }

            #[inline(always)]
            fn greater(self, other: Self) -> Self {
                self.max(other)
            }

            #[inline(always)]
            fn lesser(self, other: Self) -> Self {
                self.min(other)
            }

            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self + other
            }

            #[inline(always)]
            fn just_under(self, floor: Self, ceiling: Self) -> Self {
                let is_above = self.simd_gt(floor);
                (is_above & (self - Self::splat(1))) | (!is_above & ceiling)
            }
        }
    )+};
}

registers!(i8x16: 16 of i8, i16x8: 8 of i16, i32x4: 4 of i32);

/// A point whose coordinates are ranks, in `L` registers.
#[derive(Clone, Copy)]
pub struct Ranked<R, const L: usize>([R; L]);

impl<R: Register, const L: usize> Ranked<R, L> {
    /// Whether points of this type can have so many axes, and so many ranks on each.
    pub fn holds(width: usize, rank_count: usize) -> bool {
        width <= L * R::lanes() && rank_count <= R::largest()
    }

    pub fn filled(rank: usize) -> Self {
        Self([R::filled(rank); L])
    }

    pub fn new(ranks: impl Iterator<Item = usize>) -> Self {
        let mut point = Self::filled(0);
        for (axis, rank) in ranks.enumerate() {
            point.set(axis, rank);
        }
        point
    }

    #[inline(always)]
    pub fn get(&self, axis: usize) -> usize {
        self.0[axis / R::lanes() % L].get(axis % R::lanes())
    }

    #[inline(always)]
    pub fn set(&mut self, axis: usize, rank: usize) {
        self.0[axis / R::lanes() % L].set(axis % R::lanes(), rank);
    }

    /// The axes on which `self` is greater, as bits.
    #[inline(always)]
    pub fn above(&self, other: &Self) -> u128 {
        (0..L).fold(0, |axes, i| axes | u128::from(self.0[i].above(other.0[i])) << (R::lanes() * i))
    }

    #[inline(always)]
    pub fn zip(&self, other: &Self, combine: impl Fn(R, R) -> R) -> Self {
        Self(from_fn(|i| combine(self.0[i], other.0[i])))
    }

    /// `ceiling`, lowered to just under `self` on the axes where that is above `floor`.
    #[inline(always)]
    pub fn cap(&self, floor: &Self, ceiling: &Self) -> Self {
        Self(from_fn(|i| self.0[i].just_under(floor.0[i], ceiling.0[i]).lesser(ceiling.0[i])))
    }
}
