//! The picture and the files of a domain with long runs.

use super::bases::of_many_scales;
use super::scene::{SCREEN, VIEW, scene, scene_of, section, showing, solution_of};
use super::{check, meter, solution};
use crate::export::{csv, json};
use crate::surface::{Rectangle, Surface};
use crate::view::{Camera, pick};
use crate::walls::Wall;
use crate::{Face, Item, Layer, Scale, Scene, Settings};
use glam::{DVec3, Vec3};

const SQUARES: &str = "(10^20)^2, (10^20 + 1)^2, (10^20 + 2)^2, (10^20 + 3)^2";

fn two_walls(w: &str) -> String {
    format!("{w}^2, {w}^2 + 1, {w}^2 + {w}, {w}^2 + {w} + 1")
}

/// A face's area, along its normal.
fn area(face: &Face) -> DVec3 {
    let point = |i: usize| face.points[i % face.points.len()].as_dvec3();
    (0..face.points.len()).map(|i| point(i).cross(point(i + 1)) / 2.0).sum()
}

/// The volume by the divergence theorem, and the length of the sum of the areas, which is zero if they close.
fn volume_and_leak(scene: &Scene) -> (f64, f64) {
    let volume = scene.faces.iter().map(|face| area(face).dot(face.points[0].as_dvec3()) / 3.0).sum();
    (volume, scene.faces.iter().map(area).sum::<DVec3>().length())
}

/// Real walls are thin, so a cube shows better whether slicing keeps a surface closed.
#[test]
fn two_walls_slice_a_cube_into_a_closed_pyramid() {
    let mut scene = scene_of("1, 2, 3, 4", &[Layer::Domain]);
    let crease = scene.lines[0];
    for (across, upright) in [(Vec3::Y, 2), (Vec3::Z, 1)] {
        Wall::new([Vec3::X, across], upright).unwrap().carve(&mut scene.faces, &mut scene.lines, crease);
    }
    let (volume, leak) = volume_and_leak(&scene);
    assert!((volume - 1.0 / 3.0).abs() < 1e-5 && leak < 1e-5, "{volume} {leak}");
    let is_inside = |point: &Vec3| point.x + point.y.max(point.z) < 1.0001;
    assert!(scene.lines.iter().flat_map(|line| &line.ends).all(is_inside));
}

#[test]
fn slopes_leave_the_area_of_their_steps_in_each_plane() {
    let mut with_slopes = 0;
    check(200, of_many_scales(), |entries| {
        let (solution, settings) =
            (solution(&entries), Settings { scale: Scale::Fit, ..showing(&[Layer::Domain]) });
        let (scene, section) = (scene(&solution, &settings).0, section(&solution, &settings));
        let stepped = Surface::new(&section.stepped_cuts(2000), usize::MAX);
        for axis in 0..3 {
            let backs = scene.faces.iter().filter(|face| face.normal == -Vec3::AXES[axis]);
            let drawn: f64 = backs.map(|face| area(face).length()).sum();
            let floor = stepped.rectangles.iter().filter(|face| face.axis == axis && !face.faces_forwards());
            let side = |face: &Rectangle, i: usize| {
                section.length(i, &(&stepped.values[i][face.high[i]] - &stepped.values[i][face.low[i]]))
            };
            let expected: f32 =
                floor.map(|face| side(face, (axis + 1) % 3) * side(face, (axis + 2) % 3)).sum();
            // A slope passes through the elbows, and so misses half of each step, which is under a 130th of a side.
            assert!((drawn - f64::from(expected)).abs() < 0.01);
        }
        with_slopes += usize::from(!section.walls().is_empty());
    });
    assert!(with_slopes >= 20, "only {with_slopes} had a slope");
}

#[test]
fn steps_and_markers_appear_where_a_zoom_gives_them_room() {
    let solution = solution_of(&two_walls("1000"));
    let drawn = |zoom: f32| {
        let scene =
            scene(&solution, &Settings { zoom: Some(zoom), ..showing(&[Layer::Domain, Layer::Elbows]) }).0;
        (scene.faces.iter().all(|face| face.is_rectangle()), scene.markers[0].centres.len())
    };
    assert_eq!([1.0, 8.0, 64.0].map(drawn), [(false, 8), (true, 8), (true, 2002)]);
}

#[test]
fn pointing_at_a_line_picks_the_vector_there_and_at_a_wall_a_cell_inside() {
    let (solution, settings) = (solution_of(SQUARES), showing(&[Layer::Domain, Layer::Elbows]));
    let (scene, section) = (scene(&solution, &settings).0, section(&solution, &settings));
    let camera = Camera::new(&scene, &VIEW, &SCREEN);
    let under = |point: Vec3| pick(&[(&scene, camera)], camera.project(point).truncate());
    assert!(!solution.elbow_runs.is_empty());
    for (index, run) in solution.elbow_runs.iter().enumerate() {
        let place = section.centre(&section.local(&run.at_share(0.3)));
        let Some(Item::ElbowRun(picked, share)) = under(place) else { panic!("no run at {place}") };
        assert!(picked == index && (share - 0.3).abs() < 0.02 && solution.is_elbow(&run.at_share(share)));

        let Some(Item::Cell(position, _)) = under(place * 0.8) else { panic!("no cell near {place}") };
        assert!(solution.contains(&section.cell_at(position.into())));
        assert!(solution.contains(&section.cell_at(place * 1.001)));
        assert_eq!(under(place * 1.25), None);
    }
}

#[test]
fn files_list_the_vectors_where_they_fit_and_otherwise_the_runs() {
    let read = |w: &str| {
        let solution = solution_of(&two_walls(w));
        let file: serde_json::Value = serde_json::from_str(&json(&solution, &meter()).unwrap()).unwrap();
        (file, csv(&solution, &meter()).unwrap())
    };
    let (file, table) = read("1000");
    let coins = frobenius_staircase::parse_basis(&two_walls("1000")).unwrap();
    let listed = frobenius_staircase::domain(&coins, &Default::default()).unwrap();
    let texts: Vec<Vec<String>> =
        listed.elbows.iter().map(|x| x.iter().map(ToString::to_string).collect()).collect();
    assert_eq!((&file["elbows"], file.get("elbowRuns")), (&serde_json::json!(texts), None));
    assert_eq!(table.lines().filter(|line| line.starts_with("elbow,")).count(), 2002);

    let (file, table) = read("(10^20)");
    let counts = file["elbowRuns"].as_array().unwrap().iter().map(|run| run["count"].as_str().unwrap());
    assert_eq!(counts.map(|count| count.parse::<u128>().unwrap()).sum::<u128>(), 2 * 10u128.pow(20) + 2);
    assert!(file.get("elbows").is_none() && file["cornerRuns"].is_array());
    assert!(table.contains("\r\nelbow-run-count,99999999999999999999,,,\r\n"));
    assert!(table.lines().all(|line| line.split(',').count() == 5));
}
