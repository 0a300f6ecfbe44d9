use super::oracle::Oracle;
use super::scene::{SCREEN, VIEW, showing, solution_of};
use super::{bases, big, check, meter, solution};
use crate::view::{annotate, pick, with_cameras};
use crate::{Highlights, Item, Layer, Lit, PictureFace, Role, Scene, Settings, Shown, Summary};
use glam::Vec3;
use num_bigint::BigInt;
use staircase_solution::Solution;
use std::collections::BTreeSet;

const FACES: [PictureFace; 3] = [PictureFace::Staircase, PictureFace::Columns, PictureFace::Graph];

fn shown(solution: &Solution, face: PictureFace, lit: Option<Lit>) -> Shown {
    let settings = Settings { face, ..showing(&[Layer::Domain, Layer::Fills]) };
    Shown::new(solution, settings, Highlights { lit, ..Highlights::default() }, &meter()).unwrap()
}

fn main_scene(solution: &Solution, shown: &Shown) -> (Scene, Summary) {
    let (mut scenes, summary) = shown.main(solution, 0, &meter()).unwrap();
    (scenes.remove(0), summary)
}

fn lit(oracle: &Oracle, amount: i64) -> Lit {
    Lit { amount: amount.into(), cell: big(oracle.cell_of(&amount.into())) }
}

fn weights(oracle: &Oracle) -> Vec<String> {
    oracle.by_residue.values().map(|cell| oracle.weight(cell).to_string()).collect()
}

#[test]
fn each_face_has_exactly_the_oracles_weights_and_lights_the_right_cell() {
    check(100, (bases::by_hand(2..=7), 0..3000i64), |(entries, amount)| {
        let (solution, oracle) = (solution(&entries), Oracle::new(&entries));
        let (weights, residue) = (weights(&oracle), amount as usize % oracle.cells.len());
        for face in FACES {
            let shown = shown(&solution, face, Some(lit(&oracle, amount)));
            let scene = main_scene(&solution, &shown).0;
            let cells = shown.places(&solution, &VIEW, &SCREEN, &meter()).unwrap().cells;
            assert!(cells.iter().all(|cell| cell.weight == weights[cell.residue]));
            // From five coins on, the staircase is one slice.
            if face != PictureFace::Staircase || entries.len() <= 4 {
                let residues: BTreeSet<usize> = cells.iter().map(|cell| cell.residue).collect();
                assert_eq!((cells.len(), residues.len()), (weights.len(), weights.len()));
            }
            let lit_cells = cells.iter().filter(|cell| cell.rgba == scene.palette().lit().0);
            assert_eq!(lit_cells.map(|cell| cell.residue).collect::<Vec<_>>(), [residue]);

            if face != PictureFace::Staircase {
                let heads = scene.labels.iter().filter(|label| label.role == Role::Head);
                let printed: BTreeSet<&String> = heads.map(|label| &label.text).collect();
                assert_eq!(printed, weights.iter().collect());
            }
            let argument = scene.callouts.last().unwrap().lines.join(" ");
            assert!(argument.contains(&weights[residue]), "{argument}");
            assert_eq!(argument.contains("short"), !oracle.can_make(&amount.into()), "{argument}");
        }
    });
}

#[test]
fn a_tile_of_the_columns_shows_whether_its_amount_can_be_made() {
    let mut tiles = 0;
    check(100, bases::by_hand(2..=5), |entries| {
        let (solution, oracle) = (solution(&entries), Oracle::new(&entries));
        let scene = main_scene(&solution, &shown(&solution, PictureFace::Columns, None)).0;
        for label in scene.labels.iter().filter(|label| label.role != Role::Tick) {
            let amount: BigInt = label.text.parse().unwrap();
            assert_eq!(label.role != Role::Faint, oracle.can_make(&amount), "{amount}");
            tiles += usize::from(label.role != Role::Head);
        }
    });
    assert!(tiles > 1000);
}

#[test]
fn up_to_twenty_cells_are_all_labelled_and_can_be_pointed_at() {
    for text in ["7, 12", "20, 21", "20, 27, 33", "19, 23, 29, 31, 37, 41, 43", "20, 1001, 10003"] {
        let solution = solution_of(text);
        let weights = weights(&Oracle::new(solution.basis().entries()));
        for face in [PictureFace::Columns, PictureFace::Graph] {
            let scenes = [main_scene(&solution, &shown(&solution, face, None)).0];
            let views = with_cameras(&scenes, Vec3::ONE, &VIEW, &SCREEN);
            let texts = annotate(&views).texts;
            let heads: Vec<_> = texts.iter().filter(|text| text.role == Role::Head).collect();
            assert_eq!(heads.len(), weights.len(), "{text}");
            for head in heads {
                assert!(
                    matches!(pick(&views, head.at.into()), Some(Item::Amount(amount)) if amount == head.text)
                );
            }
        }
    }
}

#[test]
fn the_columns_do_not_give_away_a_hidden_answer() {
    let solution = solution_of("7, 11, 17");
    let settings = Settings { face: PictureFace::Columns, hides_weights: true, ..showing(&[Layer::Fills]) };
    let shown = Shown::new(&solution, settings, Default::default(), &meter()).unwrap();
    assert!(shown.places(&solution, &VIEW, &SCREEN, &meter()).unwrap().cells.is_empty());
    let (scene, summary) = main_scene(&solution, &shown);
    assert!(scene.labels.iter().all(|label| label.role == Role::Faint));
    assert!(summary.key.iter().all(|entry| entry.name != "Cannot be made"));
}

#[test]
fn asking_about_g_lights_the_frobenius_corner() {
    let solution = solution_of("7, 11, 17");
    for face in [PictureFace::Columns, PictureFace::Graph] {
        let lit = Lit { amount: solution.frobenius_number(), cell: solution.frobenius_corner.clone() };
        let settings = Settings { face, ..showing(&[Layer::Frobenius]) };
        let scene = main_scene(
            &solution,
            &Shown::new(
                &solution,
                settings,
                Highlights { lit: Some(lit), ..Highlights::default() },
                &meter(),
            )
            .unwrap(),
        )
        .0;
        let on_top: Vec<_> = scene.faces.iter().rev().take(2).map(|face| face.colour).collect();
        assert_eq!(on_top, [scene.palette().of(Layer::Frobenius), scene.palette().lit()]);
    }
}

#[test]
fn past_its_limit_a_face_says_why_it_is_not_drawn() {
    for (text, is_refused) in
        [("3000, 3001, 3007", false), ("3001, 3002, 3007", true), ("10^99, 3^208", true)]
    {
        let solution = solution_of(text);
        for face in [PictureFace::Columns, PictureFace::Graph] {
            let (scene, summary) = main_scene(&solution, &shown(&solution, face, None));
            assert_eq!(summary.refusal.is_some_and(|refusal| refusal.contains("up to 3,000")), is_refused);
            assert_eq!(scene.faces.is_empty(), is_refused);
        }
    }
}
