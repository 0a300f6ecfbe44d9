//! The enumerator and the integer programs against brute force, with no domain in between.

use super::bases::{self, Entries};
use super::oracle::every_way;
use super::{big, check, meter};
use crate::arithmetic::{Approx, Vector, difference, dominates, dot, is_lex_negative, lex_negative};
use crate::lattice::{Extent, Kernel, Point, Search, Sign, least_in_plane};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use proptest::collection::vec;
use proptest::prelude::*;

/// A small first entry, so that short vectors exist, among entries of very different lengths.
fn skewed_normals() -> impl Strategy<Value = Entries> {
    let entry = prop_oneof![bases::near_a_boundary(), (1..500).prop_map(BigInt::from)];
    (2..25, vec(entry, 2..=3)).prop_map(|(a, rest)| [vec![BigInt::from(a)], rest].concat())
}

/// The nonzero v with v · normal = 0 whose coordinates after the first are within `reach`: one of each pair ±v.
fn kernel_points(normal: &[BigInt], reach: &[i64]) -> Vec<Vector> {
    let mut tails: Vec<Vec<i64>> = vec![Vec::new()];
    for &most in reach {
        tails =
            tails.iter().flat_map(|tail| (-most..=most).map(move |x| [&tail[..], &[x]].concat())).collect();
    }
    let mut points = Vec::new();
    for tail in tails.iter().map(|tail| big(tail)) {
        let (first, rest) = (-dot(&tail, &normal[1..])).div_rem(&normal[0]);
        let point = [vec![first], tail].concat();
        if rest.is_zero() && is_lex_negative(&point) {
            points.push(point);
        }
    }
    points
}

/// A symmetric body: the product of a box and a ball, as `Search` defines it, in exact numbers.
struct Body {
    /// The length that each coordinate is divided by.
    lengths: Vector,
    is_in_ball: Vec<bool>,
}

impl Body {
    /// The body of this kind that has `point` on a corner of its box and on the surface of its ball.
    fn through(point: &[BigInt], is_in_ball: &[bool]) -> Self {
        let count = |sign: fn(&BigInt) -> bool| {
            point.iter().zip(is_in_ball).filter(|(x, ball)| **ball && sign(x)).count()
        };
        let shares = count(BigInt::is_positive).max(count(BigInt::is_negative)).max(1);
        let length = |(x, &ball): (&BigInt, &bool)| x.abs().max(BigInt::ONE) * if ball { shares } else { 1 };
        Self {
            lengths: point.iter().zip(is_in_ball).map(length).collect(),
            is_in_ball: is_in_ball[..point.len()].to_vec(),
        }
    }

    fn contains(&self, point: &[BigInt]) -> bool {
        let whole: BigInt = self.lengths.iter().product();
        let (mut up, mut down) = (BigInt::ZERO, BigInt::ZERO);
        for ((x, length), &is_in_ball) in point.iter().zip(&self.lengths).zip(&self.is_in_ball) {
            if x.abs() > *length {
                return false;
            }
            if is_in_ball {
                *(if x.is_positive() { &mut up } else { &mut down }) += x.abs() * &whole / length;
            }
        }
        up <= whole && down <= whole
    }
}

#[test]
fn the_enumerator_visits_each_point_of_a_body_once_even_on_its_boundary() {
    let kinds = prop_oneof![Just(vec![false; 4]), Just(vec![true; 4]), vec(any::<bool>(), 4)];
    let mut compared = 0;
    check(200, (skewed_normals(), kinds, any::<prop::sample::Index>()), |(normal, is_in_ball, which)| {
        let near = kernel_points(&normal, &vec![4; normal.len() - 1]);
        if near.is_empty() {
            return;
        }
        let on_boundary = which.get(&near);
        let body = Body::through(on_boundary, &is_in_ball);
        let reach: Vec<i64> = body.lengths[1..].iter().map(|length| length.try_into().unwrap()).collect();
        let mut expected = kernel_points(&normal, &reach);
        expected.retain(|point| body.contains(point));
        assert!(expected.contains(on_boundary));

        let meter = meter();
        let scales: Vec<Approx> =
            body.lengths.iter().map(|length| Approx::ONE / Approx::from(length)).collect();
        let extent = |&is_in_ball: &bool| if is_in_ball { Extent::Ball } else { Extent::Box(1.0) };
        let extents: Vec<Extent> = body.is_in_ball.iter().map(extent).collect();
        let mut lattice = Kernel::new(&normal, &meter).unwrap().lattice;
        let search = Search::new(&mut lattice, &scales, &extents, &meter).unwrap();
        let mut visited = Vec::new();
        let mut visit = |point: Point| {
            visited.push(lex_negative(search.vector(&point, &meter)?));
            Ok(false)
        };
        search.run(&mut visit, &meter).unwrap();

        visited.retain(|point| body.contains(point));
        visited.sort();
        expected.sort();
        assert_eq!(visited, expected);
        compared += expected.len();
    });
    assert!(compared > 2000, "only {compared} points were compared");
}

/// Entries of about one size but for the first, which may be tiny. Then the regions are slivers.
fn sliver_normals() -> impl Strategy<Value = Entries> {
    let size = prop_oneof![(30..3000).prop_map(BigInt::from), bases::near_a_boundary()];
    let first = prop_oneof![Just(None), (1..40).prop_map(Some)];
    (size, first, vec((1..4, -12..30), 3..=5)).prop_map(|(size, first, terms)| {
        let mut entries: Entries = terms.into_iter().map(|(p, q)| &size * p + q).collect();
        entries[0] = first.map_or(entries[0].clone(), BigInt::from);
        entries
    })
}

#[test]
fn an_integer_program_finds_the_least_point_or_that_there_is_none() {
    let (mut empty, mut on_a_face) = (0, 0);
    check(400, (sliver_normals(), vec(-2..5i64, 5), any::<bool>()), |(normal, upper, is_signed)| {
        let (upper, meter) = (big(&upper[..normal.len()]), meter());
        let sign = if is_signed { Sign::LexNegative } else { Sign::Any };
        // Only the first entry can be tiny, so it goes last in the search.
        let reversed = |vector: &[BigInt]| vector.iter().rev().cloned().collect::<Vector>();
        let slacks = every_way(&reversed(&normal), &dot(&upper, &normal));
        let mut points: Vec<Vector> =
            slacks.iter().map(|slack| difference(&upper, &reversed(slack))).collect();
        points.retain(|point| !is_signed || is_lex_negative(point));

        let kernel = Kernel::new(&normal, &meter).unwrap();
        let found = kernel.find(&upper, sign, &meter).unwrap();
        assert!(found.map_or(points.is_empty(), |point| points.contains(&point)));
        empty += usize::from(points.is_empty());
        for axis in 0..normal.len() {
            let least = kernel.minimise(&upper, sign, axis, None, &meter).unwrap();
            assert_eq!(
                least.as_ref().map(|point| &point[axis]),
                points.iter().map(|point| &point[axis]).min()
            );
            let Some(least) = least else { continue };
            assert!(points.contains(&least));
            on_a_face += usize::from(least.iter().zip(&upper).any(|(x, most)| x == most));
        }
    });
    assert!(empty > 20 && on_a_face > 200, "{empty} were empty, and {on_a_face} lay on a face");
}

/// The coordinates add up to zero, which keeps the region bounded.
#[test]
fn the_least_point_of_a_plane_is_that_of_brute_force() {
    let mut found_count = 0;
    let rows = [vec(-40..40i64, 3), vec(-40..40i64, 3)];
    check(1500, (rows, vec(-30..60i64, 4), 0..4usize), |(rows, upper, axis): ([Vec<i64>; 2], _, _)| {
        let [first, second] = rows.map(|row| [&row[..], &[-row.iter().sum::<i64>()]].concat());
        let minor = first[0] * second[1] - first[1] * second[0];
        if minor == 0 {
            return;
        }
        // Every coordinate of the region is within 180 of zero, so by Cramer's rule the multipliers are within this.
        let reach = 2 * 180 * 40 / minor.abs() + 1;
        if reach > 150 {
            return;
        }
        let points = (-reach..=reach).flat_map(|s| (-reach..=reach).map(move |t| (s, t)));
        let under = points.filter(|(s, t)| (0..4).all(|i| s * first[i] + t * second[i] <= upper[i]));
        let least = under.map(|(s, t)| BigInt::from(s * first[axis] + t * second[axis])).min();

        let found =
            least_in_plane(&big(&[0; 4]), [&big(&first), &big(&second)], &big(&upper), axis, &meter())
                .unwrap();
        assert!(found.as_ref().is_none_or(|point| dominates(&big(&upper), point)));
        found_count += usize::from(found.is_some());
        assert_eq!(found.map(|point| point[axis].clone()), least);
    });
    assert!(found_count > 300, "only {found_count} had a point");
}
