use super::oracle::Oracle;
use super::scene::{SCREEN, VIEW, showing, solution_of};
use super::{bases, check, meter, solution};
use crate::view::{annotate, with_cameras};
use crate::{Highlights, Layer, PictureFace, Role, Scene, Settings, Shown, Summary};
use glam::Vec3;
use staircase_solution::{Mark, Solution};
use std::collections::BTreeSet;

fn main_scenes(solution: &Solution, settings: Settings, highlights: Highlights) -> (Vec<Scene>, Summary) {
    Shown::new(solution, settings, highlights, &meter()).unwrap().main(solution, 0, &meter()).unwrap()
}

#[test]
fn a_comparison_colours_the_cells_that_the_oracles_differ_on() {
    check(60, (bases::by_hand(2..=3), 1..150i64, 1..150i64), |(common, x, y)| {
        let [before, after] = [x, y].map(|coin| [common.clone(), vec![coin.into()]].concat());
        let (old, new, later) = (Oracle::new(&before), Oracle::new(&after), solution(&after));
        for face in [PictureFace::Staircase, PictureFace::Columns, PictureFace::Graph] {
            let settings = Settings { face, compare: Some(String::new()), ..showing(&[Layer::Domain]) };
            let shown =
                Shown::compared(solution(&before).into(), &later, settings, Highlights::default(), &meter());
            let shown = shown.unwrap();
            let scenes = shown.main(&later, 0, &meter()).unwrap().0;
            let (palette, mut changed) = (scenes[0].palette(), 0);
            for cell in shown.places(&later, &VIEW, &SCREEN, &meter()).unwrap().cells {
                let [was, is] =
                    [&old, &new].map(|oracle| oracle.weight(oracle.cell_of(&cell.residue.into())));
                assert_eq!(
                    (cell.rgba == palette.lighter().0, cell.rgba == palette.heavier().0),
                    (is < was, is > was)
                );
                changed += usize::from(is != was);
            }
            for scene in scenes.iter().filter(|_| face == PictureFace::Staircase) {
                assert_eq!(scene.markers.iter().map(|markers| markers.centres.len()).sum::<usize>(), changed);
            }
            let titles = scenes.iter().map(|scene| scene.pane.as_ref().unwrap().title[0].replace('−', "-"));
            assert!(titles.eq([&new, &old].map(|oracle| oracle.frobenius_number().to_string())));
        }
    });
}

#[test]
fn every_mark_can_be_drawn_on_every_face() {
    check(25, bases::by_hand(2..=6), |entries| {
        let (solution, oracle) = (solution(&entries), Oracle::new(&entries));
        let vectors = [oracle.corners(), oracle.elbows(), oracle.protoelbows()];
        for vector in vectors.iter().flat_map(|list| list.iter().take(4)) {
            let text = vector.iter().map(i64::to_string).collect::<Vec<_>>().join(", ");
            for face in [PictureFace::Staircase, PictureFace::Graph] {
                let highlights = Highlights {
                    mark: Mark::read(&text, &solution, &meter()).unwrap(),
                    ..Highlights::default()
                };
                let (scenes, _) =
                    main_scenes(&solution, Settings { face, ..showing(&[Layer::Domain]) }, highlights);
                assert_eq!(scenes[0].callouts[0].lines[0], format!("({})", text.replace('-', "−")));
            }
        }
    });
}

#[test]
fn figure_9_has_four_panes_and_the_papers_bound() {
    let (scenes, _) =
        main_scenes(&solution_of("10, 29, 58"), showing(&[Layer::Rounding]), Highlights::default());
    let titles: Vec<_> = scenes.iter().map(|scene| scene.pane.as_ref().unwrap().title[1].clone()).collect();
    assert!(titles.len() == 4 && titles[3].ends_with("bound 12"));
    for unsuited in ["5, 7", "50, 69, 89, 103", "10^20, 3^43, 7^25"] {
        let (scenes, summary) =
            main_scenes(&solution_of(unsuited), showing(&[Layer::Rounding]), Highlights::default());
        assert!(scenes.len() == 1 && summary.notes.iter().any(|(layer, _)| *layer == Layer::Rounding));
    }
}

#[test]
fn figure_13_has_its_labels_and_its_expression() {
    let layers = [Layer::Domain, Layer::Elbows, Layer::External, Layer::Labels];
    let settings = Settings { cell_label: crate::CellLabel::Monomial, ..showing(&layers) };
    let (scenes, summary) = main_scenes(&solution_of("11, 17, 24"), settings, Highlights::default());
    let texts = annotate(&with_cameras(&scenes, Vec3::ONE, &VIEW, &SCREEN)).texts;
    let labels: BTreeSet<_> =
        texts.iter().filter(|text| text.role == Role::OnMarker).map(|text| &text.text[..]).collect();
    assert_eq!(labels, ["t₂⁴", "t₃³", "t₂³t₃²", "t₂⁴t₃²", "t₂³t₃³"].into());
    assert!(summary.notes[0].1.ends_with("(1 − t₂⁴ − t₂³t₃² − t₃³ + t₂⁴t₃² + t₂³t₃³) / ((1 − t₂)(1 − t₃))"));
}
