use super::oracle::Oracle;
use super::{bases, big, check, meter, solution};
use crate::export::{Drawing, stl};
use crate::layers::build;
use crate::section::Section;
use crate::surface::Surface;
use crate::view::{Camera, Glide, Screen, View, annotate, kept_in_sight, pick};
use crate::{Activity, Item, Layer, Look, Role, Scene, Settings, Summary};
use frobenius_staircase::internal::parse_basis;
use glam::{Vec2, Vec3, vec3};
use num_bigint::BigInt;
use proptest::prelude::*;
use staircase_solution::{Construction, Solution};
use std::collections::{BTreeMap, BTreeSet};
use strum::VariantArray;

pub const SCREEN: Screen = Screen { width: 800.0, height: 600.0, boldness: 1.0, room: None };
pub const VIEW: View = View { yaw: 36.0, pitch: 24.0, zoom: 1.0, pan: [0.0; 2], orthographic: false };
const SIZES: [&str; 7] = [
    "7, 11",
    "33, 89, 147",
    "100, 239, 543, 609",
    "10^99 + 289, 3^209, 7^118, 11^96",
    "10^999 + 7, 3^2095, 7^1183, 11^960",
    "10^50, 10^50 + 1, 10^50 + 4, 10^50 + 9",
    "10^6, 10^6 + 1, 10^6 + 1000, 10^6 + 1001",
];

pub fn solution_of(text: &str) -> Solution {
    solution(parse_basis(text, &meter()).unwrap().entries())
}

pub fn section(solution: &Solution, settings: &Settings) -> Section {
    Section::new(solution, settings, &solution.frobenius_corner)
}

pub fn scene(solution: &Solution, settings: &Settings) -> (Scene, Summary) {
    build(solution, &section(solution, settings), settings, &Default::default(), &meter()).unwrap()
}

pub fn showing(layers: &[Layer]) -> Settings {
    Settings { layers: layers.to_vec(), ..Settings::default() }
}

pub fn scene_of(text: &str, layers: &[Layer]) -> Scene {
    scene(&solution_of(text), &showing(layers)).0
}

/// By the divergence theorem, the faces across any one axis give the volume.
fn volumes(section: &Section) -> [BigInt; 3] {
    let Surface { values, rectangles, .. } = Surface::new(&section.stepped_cuts(usize::MAX), usize::MAX);
    [0, 1, 2].map(|axis| {
        let faces = rectangles.iter().filter(|face| face.axis == axis);
        let side = |face: &crate::surface::Rectangle, i: usize| {
            &values[i][face.high[i]] - &values[i][if i == axis { 0 } else { face.low[i] }]
        };
        faces.map(|face| (0..3).map(|i| side(face, i)).product::<BigInt>()).sum()
    })
}

/// How many cells a scene draws, by what lies under the domain's roof.
pub fn cell_count(scene: &Scene) -> usize {
    let roof = scene.faces.iter().filter(|face| face.cells && face.normal == Vec3::Z);
    let sides = roof.map(|face| (face.points[2] - face.points[0].with_z(0.0)) / scene.cell);
    sides.map(|sides| sides.x * sides.y * if scene.flat { 1.0 } else { sides.z }).sum::<f32>().round()
        as usize
}

#[test]
fn the_surface_encloses_exactly_a_cells() {
    let holds = |solution: Solution| {
        let section = section(&solution, &Settings::default());
        assert_eq!(volumes(&section), [0; 3].map(|_| solution.basis().a().clone()));
    };
    SIZES.into_iter().map(solution_of).for_each(holds);
    check(200, prop_oneof![bases::small(4), bases::skewed(4)], |entries| holds(solution(&entries)));
}

#[test]
fn slices_agree_with_the_oracle() {
    let long = bases::small(7).prop_filter("five entries", |entries| entries.len() > 4);
    check(150, (long, Just(vec![0, 1, 2, 3]).prop_shuffle(), 0..3u32), |(entries, axes, position)| {
        let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
        let settings =
            Settings { axes: axes[..3].to_vec(), slice: vec![(axes[3], position)], ..Settings::default() };
        let section = section(&solution, &settings);
        assert_eq!(section.axes, axes[..3]);
        let cells: Vec<_> =
            oracle.cells.iter().map(|cell| big(cell)).filter(|cell| section.contains(cell)).collect();
        assert_eq!(volumes(&section), [0; 3].map(|_| BigInt::from(cells.len())));
        for cell in cells {
            assert_eq!(section.global(&section.cell_at(section.centre(&section.local(&cell)))), cell);
        }
    });
}

#[test]
fn the_tiling_covers_the_expanded_box_once() {
    let plane = bases::coprime(proptest::collection::vec((2..60).prop_map(BigInt::from), 3));
    check(100, plane, |entries| {
        let solution = solution(&entries);
        let (scene, _) = scene(&solution, &showing(&[Layer::Domain, Layer::Tiling]));
        let k = Oracle::new(&entries).bounding_vector();
        for (x, y) in (-k[0]..k[0]).flat_map(|x| (-k[1]..k[1]).map(move |y| (x, y))) {
            let middle = vec3(x as f32 + 0.5, y as f32 + 0.5, 0.0) * scene.cell;
            let covering = scene
                .faces
                .iter()
                .filter(|face| face.points[0].cmple(middle).all() && middle.cmple(face.points[2]).all());
            assert_eq!(covering.count(), 1, "({x}, {y})");
        }
    });
}

#[test]
fn the_sweep_fills_the_cells_up_to_its_weight() {
    let entries = big(&[100, 239, 543, 609]);
    let (oracle, solution) = (Oracle::new(&entries), solution(&entries));
    for steps in [0, 300, 600, 999, 1000] {
        let sweep = Some((steps, 1000.try_into().unwrap()));
        let (scene, summary) = scene(&solution, &Settings { sweep, ..showing(&[Layer::Domain]) });
        let weight: BigInt = summary.swept.unwrap().parse().unwrap();
        let reached = oracle.cells.iter().filter(|cell| oracle.weight(cell) <= weight);
        assert_eq!(cell_count(&scene), reached.count());
        assert_eq!(cell_count(&scene) == 100, steps == 1000);
    }
}

#[test]
fn every_stl_edge_is_shared_by_exactly_two_faces() {
    let is_watertight = |solution: Solution| {
        let bytes = stl(&[([0, 0], &section(&solution, &Settings::default()))]);
        assert_eq!(bytes.len(), 84 + 50 * u32::from_le_bytes(bytes[80..84].try_into().unwrap()) as usize);
        let mut edges: BTreeMap<(&[u8], &[u8]), u32> = BTreeMap::new();
        for triangle in bytes[84..].chunks(50) {
            let vertex = |i: usize| &triangle[12 + 12 * (i % 3)..][..12];
            (0..3).for_each(|i| *edges.entry((vertex(i), vertex(i + 1))).or_default() += 1);
        }
        // Once in each direction, so the faces are also wound consistently.
        for (&(from, to), &count) in &edges {
            assert!(count == 1 && from != to && edges.contains_key(&(to, from)));
        }
        assert!(edges.len() >= 36);
    };
    SIZES.into_iter().map(solution_of).for_each(is_watertight);
    check(100, bases::small(6), |entries| is_watertight(solution(&entries)));
}

#[test]
fn every_layer_draws_finitely_for_any_basis_and_view() {
    let draws = |solution: Solution, view: View| {
        let (scene, _) = scene(&solution, &showing(Layer::VARIANTS));
        let drawing = Drawing::new(&[(&scene, Camera::new(&scene, &view, &SCREEN))], 0);
        for text in [drawing.svg(), drawing.tikz()] {
            assert!(!text.contains("NaN") && !text.contains("inf"));
        }
    };
    SIZES
        .into_iter()
        .chain(["1", "1, 1", "1, 5, 7", "2, 10^400 + 1, 3", "10^400, 3, 10^200 + 1, 7"])
        .for_each(|text| draws(solution_of(text), VIEW));
    let view = |(yaw, pitch, orthographic)| View { yaw, pitch, orthographic, ..VIEW };
    let views = (0f32..360.0, -90f32..=90.0, any::<bool>()).prop_map(view);
    check(40, (prop_oneof![bases::small(6), bases::skewed(5)], views), |(entries, view)| {
        draws(solution(&entries), view)
    });
}

#[test]
fn the_whole_shape_and_every_title_fit_the_screen() {
    let small = Screen { width: 390.0, height: 390.0, ..SCREEN };
    for (text, screen) in SIZES.into_iter().flat_map(|text| [(text, SCREEN), (text, small)]) {
        let scene = scene_of(text, &[Layer::Domain, Layer::Axes]);
        let camera = Camera::new(&scene, &VIEW, &screen);
        for &point in scene.faces.iter().flat_map(|face| &face.points) {
            let point = camera.project(point).truncate();
            assert!(point.cmpgt(Vec2::ZERO).all() && point.cmplt(screen.size()).all(), "{text}");
        }
        let texts = annotate(&[(&scene, camera)]).texts;
        let titles = texts.iter().filter(|label| label.text.starts_with('×'));
        assert_eq!(titles.count(), scene.rulers.len(), "{text}");
    }
}

#[test]
fn a_glide_starts_at_the_old_scale_and_ends_at_the_new() {
    let [old, new] = ["17, 19", "18, 19"].map(|text| scene_of(text, &[Layer::Domain]));
    let pixels_per_cell = |scene: &Scene, glide: Glide| {
        Camera::stretched(scene, glide.stretch, &VIEW, &SCREEN).scale * scene.cell.x
    };
    let (before, after) = (pixels_per_cell(&old, Glide::AT_REST), pixels_per_cell(&new, Glide::AT_REST));
    let glide = Glide::AT_REST.between(&old, &new);
    let [start, middle, end] = [0.0, 100.0, 2000.0].map(|time| pixels_per_cell(&new, glide.after(time)));
    assert!((start - before).abs() < 0.1, "{start} is not {before}");
    assert!(start > middle && middle > end);
    assert_eq!(end, after);
}

#[test]
fn pointing_at_a_marker_picks_it() {
    for text in ["33, 89, 147", "50, 69, 89, 103"] {
        let solution = solution_of(text);
        let (scene, _) = scene(&solution, &showing(&[Layer::Domain, Layer::Elbows]));
        let (camera, section) =
            (Camera::new(&scene, &VIEW, &SCREEN), section(&solution, &Settings::default()));
        let under = |point: &[BigInt]| {
            pick(&[(&scene, camera)], camera.project(section.centre(&section.local(point))).truncate())
        };
        for (i, elbow) in solution.lone_elbows().iter().enumerate() {
            assert_eq!(under(elbow), Some(Item::Elbow(i)));
        }
        let Some(Item::Cell(position, _)) = under(&solution.frobenius_corner) else { panic!("no cell") };
        assert_eq!(section.global(&section.cell_at(position.into())), solution.frobenius_corner);
        assert_eq!(pick(&[(&scene, camera)], Vec2::ONE), None);
    }
}

#[test]
fn the_vector_drawing_leaves_out_hidden_edges() {
    // The domain is one cube, which shows nine of its twelve edges and three of its faces.
    let settings = Settings { look: Look::Paper, ..showing(&[Layer::Domain]) };
    let (scene, _) = scene(&solution_of("1, 2, 3, 4"), &settings);
    let svg = Drawing::new(&[(&scene, Camera::new(&scene, &VIEW, &SCREEN))], 0).svg();
    let edges: BTreeSet<&str> = svg.lines().filter(|line| line.contains("stroke-width=\"1.40\"")).collect();
    assert_eq!((edges.len(), svg.matches("<polygon").count()), (9, 3));
}

#[test]
fn a_dense_layer_is_thinned_and_says_so() {
    let solution = solution_of("10^8, 10^8 + 1, 10^8 + 10^4, 10^8 + 10^4 + 1");
    let (scene, summary) = scene(&solution, &showing(&[Layer::Elbows, Layer::Tree]));
    assert!(scene.markers[0].centres.len() <= 2500);
    let noted: Vec<Layer> = summary.notes.iter().map(|note| note.0).collect();
    assert_eq!(noted, [Layer::Domain, Layer::Domain, Layer::Tree, Layer::Elbows]);
}

#[test]
fn the_construction_draws_the_cells_kept_so_far_and_offers_the_next() {
    check(60, (bases::by_hand(2..=4), 0..40usize), |(entries, taken)| {
        let solution = solution(&entries);
        let construction = Construction::new(&solution).unwrap();
        let activity = Some(Activity::Construction { taken, explained: None });
        let (scene, _) = scene(&solution, &Settings { activity, ..showing(Layer::VARIANTS) });
        let kept = construction.sums.iter().take(taken).filter(|sum| sum.stays()).count();
        assert_eq!(cell_count(&scene), kept);

        let targets = annotate(&[(&scene, Camera::new(&scene, &VIEW, &SCREEN))]).targets;
        if taken < construction.turns {
            let next: Vec<String> = construction.sums[taken].cell.iter().map(u32::to_string).collect();
            assert!(targets.iter().any(|target| target.point == next));
        }
        let latest = taken.checked_sub(1).filter(|_| !construction.is_finished(taken));
        let winner = latest.and_then(|latest| construction.sums[latest].beaten_by);
        let goal = winner.map(|winner| construction.sums[winner].weight.to_string());
        assert_eq!(scene.arrow.map(|arrow| arrow.goal), goal);
    });
}

#[test]
fn before_a_fourth_coin_the_flat_domain_can_be_chosen_from() {
    let settings = Settings { activity: Some(Activity::FourthCoin), ..showing(&[]) };
    let (scene, _) = scene(&solution_of("7, 11, 17, 19"), &settings);
    let weights: BTreeSet<u32> = scene.choices.iter().map(|choice| choice.caption.parse().unwrap()).collect();
    assert_eq!(weights, [0, 11, 17, 22, 33, 34, 44].into());
}

#[test]
fn weights_are_printed_on_every_cell_or_on_none() {
    let layers = [Layer::Domain, Layer::Fills, Layer::Frobenius];
    let printed = |text: &str, settings: &Settings, zoom: f32| {
        let (scene, _) = scene(&solution_of(text), settings);
        let texts = annotate(&[(&scene, Camera::new(&scene, &View { zoom, ..VIEW }, &SCREEN))]).texts;
        let on_cells = texts.into_iter().filter(|text| text.role != Role::Heading);
        on_cells.filter_map(|text| text.text.parse().ok()).collect::<BTreeSet<u32>>()
    };
    assert_eq!(printed("6, 9, 20", &showing(&layers), 1.0), [0, 9, 20, 29, 40, 49].into());
    assert_eq!(printed("33, 89, 147", &showing(&layers), 1.0).len(), 33);
    assert_eq!(printed("33, 89, 147", &showing(&layers), 0.3).len(), 0);
    // The cube at the origin is buried.
    assert_eq!(printed("7, 11, 17, 19", &showing(&layers), 1.0), [11, 17, 19, 22, 30, 34].into());
    assert_eq!(printed("6, 9, 20", &Settings { hides_weights: true, ..showing(&layers) }, 1.0).len(), 0);
    assert_eq!(printed("6, 9, 20", &showing(&[Layer::Domain]), 1.0).len(), 0);
}

#[test]
fn no_gesture_takes_the_domain_out_of_sight() {
    let gesture = (-3000f32..3000.0, -3000f32..3000.0, 0.3f32..3.0, any::<bool>());
    let texts = proptest::sample::select(SIZES[..4].to_vec());
    check(60, (texts, proptest::collection::vec(gesture, 1..6)), |(text, gestures)| {
        let scene = scene_of(text, &[Layer::Domain]);
        let mut view = VIEW;
        for (x, y, factor, turns) in gestures {
            let by = Vec2::new(x, y);
            let moved = if turns { view.turned(by) } else { view.moved(by, factor, Vec2::ZERO, &SCREEN) };
            view = kept_in_sight(std::slice::from_ref(&scene), moved, &SCREEN);
        }
        let camera = Camera::new(&scene, &view, &SCREEN);
        let mut pixels = (0..200 * 150).map(|i| 4.0 * Vec2::new((i % 200) as f32, (i / 200) as f32));
        assert!(pixels.any(|pixel| pick(&[(&scene, camera)], pixel).is_some()));
    });
}

#[test]
fn a_drawing_is_trimmed_to_what_tex_can_hold_and_keeps_its_large_figures() {
    use crate::export::Figure;
    let paper = Scene::default().palette().paper();
    let disk = |radius: f32, x: f32| Figure::Disk { centre: glam::vec2(x, 50.0), radius, colour: paper };
    let mut figures: Vec<Figure> = (0..30_000).map(|_| disk(1.0, 50.0)).collect();
    figures.extend([disk(40.0, 50.0), disk(45.0, 500.0)]);
    let mut drawing = Drawing { size: glam::vec2(100.0, 1000.0), paper, figures };
    drawing.drop_outside();
    assert!(drawing.figures.len() == 30_001 && !drawing.fits_tex());
    drawing.trim_for_tex();
    assert!(drawing.fits_tex() && drawing.figures.len() > 5000);
    assert!(matches!(drawing.figures.last(), Some(Figure::Disk { radius: 40.0, .. })));
    assert!(drawing.tikz().contains("\\clip (0,0) rectangle (51.21,-512.10);"));
}
