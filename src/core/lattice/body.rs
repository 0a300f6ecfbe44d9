//! The convex bodies that the enumerator searches. Each is centred on the origin and has a radius of about 1.

use std::array::from_fn;
use wide::f32x4;

/// A point, four coordinates to a SIMD register.
pub type Floats<const L: usize> = [f32x4; L];

/// Packs `values` into registers, with zeros after them.
pub fn pack<const L: usize>(values: &[f64]) -> Floats<L> {
    from_fn(|lane| f32x4::new(from_fn(|i| values.get(4 * lane + i).map_or(0.0, |&x| x as f32))))
}

/// A convex body, as the tests that the enumerator needs of it.
pub trait Body<const L: usize> {
    /// The support function: the largest product of `direction` with a point of the body.
    fn support(&self, direction: &Floats<L>) -> f32;
    /// False only if every point within `error` of `point`, coordinate by coordinate, is outside.
    fn may_contain(&self, point: &Floats<L>, error: f32) -> bool;
    /// The amount by which each coordinate of `point` violates its bound, or `None` to skip the second pruning test.
    fn excess(&self, _point: &Floats<L>) -> Option<Floats<L>> {
        None
    }
}

#[inline(always)]
fn fold<const L: usize>(values: Floats<L>, combine: impl Fn(f32x4, f32x4) -> f32x4) -> f32x4 {
    values[1..].iter().fold(values[0], |total, &x| combine(total, x))
}

#[inline(always)]
pub fn product<const L: usize>(left: &Floats<L>, right: &Floats<L>) -> f32 {
    fold::<L>(from_fn(|i| left[i] * right[i]), |x, y| x + y).reduce_add()
}

#[inline(always)]
pub fn moved<const L: usize>(point: &Floats<L>, factor: f32, direction: &Floats<L>) -> Floats<L> {
    from_fn(|i| point[i] + f32x4::splat(factor) * direction[i])
}

/// The largest lane of each of two registers.
#[inline(always)]
fn maxima(first: f32x4, second: f32x4) -> (f32, f32) {
    let pairs = first.unpack_lo(second).fast_max(first.unpack_hi(second));
    let both = pairs.unpack_lo(pairs).fast_max(pairs.unpack_hi(pairs)).to_array();
    (both[0], both[2])
}

/// The simplex z ≥ 0, Σz ≤ 1 in n coordinates, translated so that (1/n, …, 1/n) is the origin. `centre` is 1/n.
pub struct Simplex {
    pub centre: f32,
}

impl<const L: usize> Body<L> for Simplex {
    #[inline(always)]
    fn support(&self, direction: &Floats<L>) -> f32 {
        let largest = maxima(fold(*direction, f32x4::fast_max).fast_max(f32x4::ZERO), f32x4::ZERO).0;
        largest - self.centre * fold(*direction, |x, y| x + y).reduce_add()
    }

    #[inline(always)]
    fn may_contain(&self, point: &Floats<L>, error: f32) -> bool {
        !fold(*point, f32x4::fast_min).simd_lt(f32x4::splat(-self.centre - error)).any()
    }

    #[inline(always)]
    fn excess(&self, point: &Floats<L>) -> Option<Floats<L>> {
        (L > 2).then(|| point.map(|x| (x + f32x4::splat(self.centre)).fast_min(f32x4::ZERO)))
    }
}

/// The points whose positive coordinates sum to at most 1, and whose negative ones to at least −1.
pub struct Ball;

impl<const L: usize> Body<L> for Ball {
    #[inline(always)]
    fn support(&self, direction: &Floats<L>) -> f32 {
        let (up, down) = (fold(*direction, f32x4::fast_max), -fold(*direction, f32x4::fast_min));
        let (up, down) = maxima(up.fast_max(f32x4::ZERO), down.fast_max(f32x4::ZERO));
        up + down
    }

    #[inline(always)]
    fn may_contain(&self, point: &Floats<L>, error: f32) -> bool {
        fold(point.map(f32x4::abs), |x, y| x + y).reduce_add() <= 2.0 + 4.0 * L as f32 * error
    }
}

/// How a symmetric body bounds one scaled coordinate.
#[derive(Clone, Copy)]
pub enum Extent {
    /// Together with the other such coordinates, by the ball.
    Ball,
    /// On its own, by this half-width.
    Box(f64),
}

/// The product of a box in some coordinates and the ball in the rest.
pub struct BoxedBall<const L: usize> {
    in_ball: Floats<L>,
    half_widths: Floats<L>,
}

impl<const L: usize> BoxedBall<L> {
    pub fn new(extents: &[Extent]) -> Self {
        let (in_ball, half_widths): (Vec<f64>, Vec<f64>) = extents
            .iter()
            .map(|extent| match *extent {
                Extent::Ball => (1.0, 0.0),
                Extent::Box(half_width) => (0.0, half_width),
            })
            .unzip();
        Self { in_ball: pack(&in_ball), half_widths: pack(&half_widths) }
    }

    #[inline(always)]
    fn ball_part(&self, point: &Floats<L>) -> Floats<L> {
        from_fn(|i| point[i] * self.in_ball[i])
    }
}

impl<const L: usize> Body<L> for BoxedBall<L> {
    #[inline(always)]
    fn support(&self, direction: &Floats<L>) -> f32 {
        let sides: Floats<L> = from_fn(|i| direction[i].abs() * self.half_widths[i]);
        Ball.support(&self.ball_part(direction)) + fold(sides, |x, y| x + y).reduce_add()
    }

    #[inline(always)]
    fn may_contain(&self, point: &Floats<L>, error: f32) -> bool {
        let excess: Floats<L> = from_fn(|i| point[i].abs() - self.half_widths[i] - self.in_ball[i]);
        !fold(excess, f32x4::fast_max).simd_gt(f32x4::splat(error)).any()
            && Ball.may_contain(&self.ball_part(point), error)
    }
}
