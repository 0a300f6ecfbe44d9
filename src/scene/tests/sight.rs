//! What can be read in a picture, from every side. The oracle samples pixels against the markers' own polygons.

use super::scene::{SCREEN, VIEW, scene, showing, solution_of};
use super::{bases, check, solution};
use crate::shapes::normal;
use crate::view::{Annotations, Camera, Screen, Text, View, annotate, first_hit, hidden_markers};
use crate::{Item, Layer, Role, Scene};
use glam::{Vec2, Vec3, vec2};
use num_bigint::BigInt;
use proptest::prelude::*;

const LAYERS: [Layer; 6] =
    [Layer::Domain, Layer::Fills, Layer::Elbows, Layer::Corners, Layer::Frobenius, Layer::Axes];
const KNOWN: [&str; 7] = [
    "100, 239, 543, 609",
    "50, 69, 89, 103",
    "100, 101, 110, 111",
    "10^6, 10^6 + 1, 10^6 + 1000, 10^6 + 1001",
    "10^99 + 9, 3^209, 7^118, 11^96",
    "1000000^2, 1000001^2, 1000002^2, 1000003^2",
    "10^50, 10^50 + 1, 10^50 + 4, 10^50 + 9",
];

/// What the marker that shows at a pixel of a solid stands for, unless the domain or nothing shows there.
fn marker_at(scene: &Scene, camera: &Camera, pixel: Vec2) -> Option<Item> {
    let (point, left_out) = (camera.behind(pixel), hidden_markers(scene, camera));
    let ray = camera.towards_eye(point);
    let mut nearest = (first_hit(scene, camera, point).map_or(f32::MIN, |hit| hit.0), None);
    for (group, markers) in scene.markers.iter().enumerate() {
        let (sides, shift) = markers.size.at(scene.cell, camera.marker_pixel(), false);
        for (index, &centre) in markers.centres.iter().enumerate() {
            if left_out.contains(&(group, index))
                || (centre - point).reject_from(ray).length() > 2.0 * sides.length()
            {
                continue;
            }
            for polygon in markers.shape.polygons() {
                let points: Vec<Vec3> =
                    polygon.iter().map(|&vertex| centre + shift + vertex * sides).collect();
                let facing = normal(&points);
                let distance = (points[0] - point).dot(facing) / ray.dot(facing);
                let is_inside = (0..points.len()).all(|i| {
                    let edge = points[(i + 1) % points.len()] - points[i];
                    edge.cross(point + ray * distance - points[i]).dot(facing) >= 0.0
                });
                if is_inside && ray.dot(facing) > 0.0 && distance > nearest.0 {
                    nearest = (distance, markers.items.get(index).cloned());
                }
            }
        }
    }
    nearest.1
}

fn pixels_of(text: &Text) -> impl Iterator<Item = Vec2> {
    let shares = (0..9).map(|i| vec2((i % 3) as f32, (i / 3) as f32) - 1.0);
    shares.map(|share| Vec2::from(text.at) + 0.8 * share * text.half_size())
}

fn assert_texts_are_clear(scene: &Scene, camera: &Camera, texts: &[Text]) {
    for (i, text) in texts.iter().enumerate() {
        for other in &texts[..i] {
            let apart = (Vec2::from(text.at) - Vec2::from(other.at)).abs();
            let is_clear = apart.cmpge(text.half_size() + other.half_size()).any();
            assert!(is_clear, "{} on {}", text.text, other.text);
        }
        for pixel in pixels_of(text).filter(|_| !scene.flat) {
            // A corner's marker is the paint of its cube, which carries its weight.
            let is_allowed = match marker_at(scene, camera, pixel) {
                None => true,
                Some(Item::Corner(_) | Item::Frobenius) => text.on_cube || text.role == Role::Frobenius,
                Some(_) => false,
            };
            assert!(is_allowed, "{} is on a marker", text.text);
        }
    }
}

/// No ruler runs within 10° of another and 20 pixels of its line. The strokes of the ticks are shorter than that.
fn assert_rulers_are_apart(annotations: &Annotations) {
    let strokes = annotations.strokes.iter().map(|&[x, y, u, v]| [vec2(x, y), vec2(u, v)]);
    let rulers: Vec<[Vec2; 2]> = strokes.filter(|[from, to]| from.distance(*to) > 20.0).collect();
    for (i, [from, to]) in rulers.iter().enumerate() {
        let along = (to - from).normalize();
        for ends in &rulers[..i] {
            let is_parallel = along.perp_dot((ends[1] - ends[0]).normalize()).abs() < 0.17;
            assert!(!is_parallel || ends.iter().all(|end| along.perp_dot(end - from).abs() > 20.0));
        }
    }
}

/// Whether the Frobenius corner's cell is in sight. If so its marker must be, with its letter.
fn assert_frobenius_is_seen(scene: &Scene, camera: &Camera, texts: &[Text]) -> bool {
    let centre = scene.labels.iter().find(|label| label.role == Role::Frobenius).unwrap().anchor.at;
    let reach = (scene.cell / 2.0 / camera.towards_eye(centre).abs()).min_element();
    if first_hit(scene, camera, centre).is_some_and(|(distance, _)| distance > 1.01 * reach + 1e-5) {
        return false;
    }
    let letter = texts.iter().find(|text| text.role == Role::Frobenius).expect("F is written");
    assert!(scene.flat || marker_at(scene, camera, letter.at.into()) == Some(Item::Frobenius));
    true
}

#[test]
fn from_every_side_f_is_in_sight_and_labels_and_rulers_are_apart() {
    let known = KNOWN.map(|text| solution_of(text).basis().entries().to_vec());
    let countable = bases::coprime(prop::collection::vec((5..150).prop_map(BigInt::from), 3..=5));
    let entries = prop_oneof![prop::sample::select(known.to_vec()), countable, bases::skewed(4)];
    let screens = prop::sample::select(vec![SCREEN, Screen { width: 390.0, height: 328.0, ..SCREEN }]);
    let angles = prop::collection::vec((0f32..360.0, prop_oneof![-90f32..=90.0, Just(24.0), Just(0.0)]), 12);
    let (mut seen, mut weights) = (0, 0);
    check(150, (entries, screens, angles), |(entries, screen, angles)| {
        let (scene, _) = scene(&solution(&entries), &showing(&LAYERS));
        for (yaw, pitch) in angles {
            let camera = Camera::new(&scene, &View { yaw, pitch, ..VIEW }, &screen);
            let annotations = annotate(&[(&scene, camera)]);
            assert_texts_are_clear(&scene, &camera, &annotations.texts);
            assert_rulers_are_apart(&annotations);
            seen += usize::from(assert_frobenius_is_seen(&scene, &camera, &annotations.texts));
            weights += annotations.texts.iter().filter(|text| text.on_cube).count();
        }
    });
    assert!(seen > 800 && weights > 2000, "{seen} {weights}");
}
