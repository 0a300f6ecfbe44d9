//! Slices side by side, and the files made from a picture.

use super::oracle::Oracle;
use super::scene::{SCREEN, VIEW, cell_count, scene, scene_of, section, showing, solution_of};
use super::{bases, big, check, meter, solution};
use crate::export::{Drawing, stl};
use crate::view::{Camera, Screen, View, annotate, with_cameras};
use crate::{Layer, Role, Settings, Shown};
use glam::{Vec2, Vec3};
use num_bigint::BigInt;
use proptest::prelude::*;
use staircase_solution::Solution;

const SIX: &str = "101, 157, 211, 263, 347, 409";

fn all_slices(solution: &Solution, more: Settings) -> Shown {
    let layers = vec![Layer::Domain, Layer::Frobenius];
    Shown::new(solution, Settings { all_slices: true, layers, ..more }, Default::default(), &meter()).unwrap()
}

#[test]
fn the_slices_hold_each_cell_exactly_once() {
    let coins = prop::collection::vec((20..200).prop_map(BigInt::from), 5..=6);
    let (mut grids, mut ranges) = (0, 0);
    check(300, (bases::coprime(coins), Just(vec![0, 1, 2, 3]).prop_shuffle()), |(entries, axes)| {
        let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
        let shown = all_slices(&solution, Settings { axes: axes[..3].to_vec(), ..Settings::default() });
        let (scenes, summary) = shown.scenes(&solution, &meter()).unwrap();
        let scenes = scenes.main;
        if summary.is_sampled {
            return;
        }
        let mut unseen: Vec<_> = oracle.cells.iter().map(|cell| big(cell)).collect();
        for (scene, (_, section)) in scenes.iter().zip(shown.sections()) {
            let held: Vec<_> = unseen.extract_if(.., |cell| section.contains(cell)).collect();
            let copies: BigInt = section.spans.iter().map(|span| &span.last - &span.first + 1).product();
            assert!(!held.is_empty());
            assert_eq!(cell_count(scene) * &copies, held.len().into());
            for cell in held.iter().map(|cell| section.local(cell)) {
                assert_eq!(section.cell_at(section.centre(&cell)), cell);
            }
            assert_eq!(scene.cell, scenes[0].cell);
            grids += usize::from(section.spans.len() == 2);
            ranges += usize::from(copies > 1.into());
        }
        assert_eq!(unseen, Vec::<Vec<BigInt>>::new());
    });
    assert!(grids > 100 && ranges > 10, "{grids} {ranges}");
}

#[test]
fn a_long_axis_is_sampled_and_keeps_the_slice_of_the_frobenius_corner() {
    for text in [
        "10^60 + 7, 3^126, 7^71, 11^58, 13^54",
        "10^30 + 57, 3^63, 7^36, 11^29, 13^27, 17^25",
        "10007, 12011, 14009, 15013, 16001, 17011, 18013, 19001",
    ] {
        let solution = solution_of(text);
        let (scenes, summary) =
            all_slices(&solution, Settings::default()).scenes(&solution, &meter()).unwrap();
        let count = scenes.main.len();
        assert!((2..=64).contains(&count) && scenes.thumbnails.len() == count, "{text}");
        let marked = summary.thumbnails.iter().filter(|thumbnail| thumbnail.holds_frobenius);
        assert_eq!(marked.count(), 1, "{text}");
        assert_eq!(summary.sliders.len(), solution.basis().m().saturating_sub(5), "{text}");

        for (index, thumbnail) in summary.thumbnails.into_iter().enumerate() {
            let settings = Settings { coordinates: thumbnail.coordinates, ..showing(&[Layer::Domain]) };
            let (chosen, summary) = Shown::new(&solution, settings, Default::default(), &meter())
                .unwrap()
                .scenes(&solution, &meter())
                .unwrap();
            assert!(!chosen.main[0].faces.is_empty(), "{text}");
            let enlarged = summary.thumbnails.iter().filter(|thumbnail| thumbnail.is_enlarged);
            assert_eq!(enlarged.count(), 1, "{index}");
        }
    }
}

#[test]
fn a_slider_stops_at_the_last_slice_that_is_not_empty() {
    check(60, bases::coprime(prop::collection::vec((100..200).prop_map(BigInt::from), 8)), |entries| {
        let solution = solution(&entries);
        for slider in scene(&solution, &Settings::default()).1.sliders {
            let is_empty = |position: u32| {
                let settings = Settings { slice: vec![(slider.axis, position)], ..Settings::default() };
                section(&solution, &settings).is_empty()
            };
            assert!(!is_empty(slider.last) && (slider.last == slider.steps || is_empty(slider.last + 1)));
        }
    });
}

#[test]
fn each_panel_keeps_to_its_tile_and_has_its_caption() {
    let solution = solution_of(SIX);
    let (scenes, _) = all_slices(&solution, Settings::default()).main(&solution, 0, &meter()).unwrap();
    assert_eq!(scenes.iter().map(cell_count).sum::<usize>(), 101);
    let phone = Screen { width: 390.0, height: 328.0, ..SCREEN };
    let screens = prop::sample::select(vec![SCREEN, phone]);
    check(40, (0f32..360.0, -90f32..90.0, screens), |(yaw, pitch, screen)| {
        let views = with_cameras(&scenes, Vec3::ONE, &View { yaw, pitch, ..VIEW }, &screen);
        for (scene, camera) in &views {
            let tile = camera.tile.unwrap();
            for &point in scene.faces.iter().flat_map(|face| &face.points) {
                assert!(tile.contains(camera.project(point).truncate()) && camera.scale == views[0].1.scale);
            }
        }
        let texts = annotate(&views).texts;
        let captions = || texts.iter().filter(|text| text.text.starts_with("with "));
        assert_eq!(captions().count(), scenes.len());
        assert_eq!(captions().filter(|text| text.role == Role::Marked).count(), 1);
    });
}

#[test]
fn thin_walls_are_noted_and_get_a_printable_thickness() {
    for (text, is_thin) in
        [("1000000^2, 1000001^2, 1000002^2, 1000003^2", true), ("100, 239, 543, 609", false)]
    {
        let (solution, settings) = (solution_of(text), showing(&[Layer::Domain]));
        let summary = scene(&solution, &settings).1;
        assert_eq!(summary.notes.iter().any(|(_, note)| note.contains("too thin to see")), is_thin);
        assert_eq!(summary.is_too_thin_to_print, is_thin);

        let bytes = stl(&[([0, 0], &section(&solution, &settings))]);
        assert_eq!(String::from_utf8_lossy(&bytes[..80]).contains("thickened"), is_thin);
        // The first vertex of each triangle is the middle of its face. The other two are corners.
        let corners = bytes[84..].chunks(50).flat_map(|triangle| triangle[24..48].chunks(4));
        let coordinates = corners.map(|bytes| f32::from_le_bytes(bytes.try_into().unwrap()));
        assert!(coordinates.filter(|&x| x > 0.0).all(|x| x >= 1.0));
    }
}

#[test]
fn an_export_is_cropped_to_its_content() {
    let scene = scene_of("7, 11", &[Layer::Domain, Layer::Axes]);
    let tall = Screen { width: 600.0, height: 1900.0, ..SCREEN };
    let mut drawing = Drawing::new(&[(&scene, Camera::new(&scene, &VIEW, &tall))], 0);
    let count = drawing.figures.len();
    drawing.crop(0.0);
    drawing.drop_outside();
    assert!(drawing.size.cmplt(Vec2::new(601.0, 200.0)).all(), "{}", drawing.size);
    assert_eq!(drawing.figures.len(), count);
}
