//! All that a picture shows: one section or every slice with the thumbnails of the slices, or another face.
//! A second basis may stand beside it.

use super::density::MOST_CELLS;
use super::faces::{Cell, Places, cells_of, lay_out};
use super::layers::{Summary, Thumbnail, build};
use super::numerals::list_text;
use super::rounding::Rounding;
use super::section::Section;
use super::slices::{Slices, caption};
use super::view::{Framing, Screen, View, half_size, with_cameras};
use super::{Highlights, KeyEntry, Layer, Pane, Panel, Phrase, PictureFace, Scene, Settings, lines_of};
use frobenius_staircase::internal::{Result, Vector, WorkMeter, narrowed};
use glam::{Vec2, Vec3, vec2};
use serde::{Deserialize, Serialize};
use staircase_solution::Solution;
use staircase_solution::comparison::changes;
use std::rc::Rc;

/// A thumbnail is so small that a few dozen steps along an axis fill it.
const THUMBNAIL_THINNING: u32 = 7;

#[derive(Default, Serialize, Deserialize)]
pub struct Scenes {
    /// One scene, or one for each panel.
    pub main: Vec<Scene>,
    pub thumbnails: Vec<Scene>,
}

impl Scenes {
    /// The form in which scenes cross from a worker to the page.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_allocvec(self).expect("scenes are plain data")
    }

    pub fn from_bytes(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).expect("a worker wrote these")
    }
}

pub struct Shown {
    pub settings: Settings,
    section: Section,
    slices: Option<Slices>,
    highlights: Highlights,
    /// The basis that this one is compared with, and its picture.
    earlier: Option<(Rc<Solution>, Box<Shown>)>,
    /// For the columns or the graph, if they can be drawn: the cells, and the centre of each.
    laid: Option<(Vec<Cell>, Vec<Vec3>)>,
}

impl Shown {
    pub fn new(
        solution: &Solution,
        settings: Settings,
        highlights: Highlights,
        meter: &WorkMeter,
    ) -> Result<Self> {
        let lit_cell = highlights.lit.as_ref().map(|lit| &lit.cell);
        let marked = highlights.mark.as_ref().map(|mark| mark.focus());
        let focus = lit_cell.or(marked).unwrap_or(&solution.frobenius_corner);
        let mut section = Section::new(solution, &settings, focus);
        // The slice through an elbow is empty unless one of the elbow's own axes is shown.
        if let Some(axis) = focus.iter().position(|x| *x != 0.into())
            && settings.axes.is_empty()
            && section.axes.iter().all(|&shown| focus[shown] == 0.into())
            && !solution.contains(focus)
        {
            let mut axes = vec![section.axes[0], section.axes[1], axis];
            axes.sort_unstable();
            section = Section::new(solution, &Settings { axes, ..settings.clone() }, focus);
        }
        let (mut slices, mut laid) = (None, None);
        if settings.face == PictureFace::Staircase {
            // If the fixed coordinates leave every slice empty, the strip shows the slices through the focus,
            // so that the user can return to the domain.
            let through_focus = || {
                Section::new(
                    solution,
                    &Settings { slice: Vec::new(), coordinates: Vec::new(), ..settings.clone() },
                    focus,
                )
            };
            // A comparison has no room for a strip.
            if settings.compare.is_none() {
                slices = Slices::new(solution, &section, focus)
                    .or_else(|| Slices::new(solution, &through_focus(), focus));
            }
        } else if let Some(cells) = cells_of(solution, meter)? {
            let centres = lay_out(solution, Some(&cells), &settings, &highlights).centres;
            laid = Some((cells, centres));
        }
        Ok(Self { settings, section, slices, highlights, earlier: None, laid })
    }

    /// The picture of `solution` beside that of `earlier`, with the cells that differ marked in both.
    pub fn compared(
        earlier: Rc<Solution>,
        solution: &Solution,
        settings: Settings,
        highlights: Highlights,
        meter: &WorkMeter,
    ) -> Result<Self> {
        let changes = changes(&earlier, solution, meter)?.unwrap_or_default();
        let with_changes = |side: usize, highlights: Highlights| {
            let cells = |is_lighter: bool| {
                let chosen = changes.iter().filter(|change| change.is_lighter == is_lighter);
                let mut cells: Vec<Vector> = chosen.map(|change| change.cells[side].clone()).collect();
                cells.sort_unstable();
                cells
            };
            Highlights { lighter: cells(true), heavier: cells(false), ..highlights }
        };
        // The choice of slice is that of the later basis, whose axes are its own.
        let (axes, slice, coordinates) = Default::default();
        let unsliced = Settings { axes, slice, coordinates, ..settings.clone() };
        let beside = Self::new(&earlier, unsliced, with_changes(0, Highlights::default()), meter)?;
        let shown = Self::new(solution, settings, with_changes(1, highlights), meter)?;
        Ok(Self { earlier: Some((earlier, beside.into())), ..shown })
    }

    /// The centre of a point and the index of its main scene, unless no scene has it. `elbow` is the point's
    /// index if it is an elbow: a slice shows an elbow that cuts it, even one that lies outside it.
    pub fn locate(&self, solution: &Solution, point: &Vector, elbow: Option<usize>) -> Option<(Vec3, usize)> {
        if self.settings.face != PictureFace::Staircase {
            let (cells, centres) = self.laid.as_ref()?;
            let residue: usize = narrowed(&solution.basis().residue(point));
            return (cells[residue].point == *point).then(|| (centres[residue], 0));
        }
        self.sections().into_iter().enumerate().find_map(|(index, (_, section))| {
            let is_marked = |i: usize| section.marked_elbows(solution).iter().any(|marked| marked.1 == i);
            let is_shown = elbow.is_some_and(is_marked) || section.contains(point);
            is_shown.then(|| (section.centre(&section.local(point)), index))
        })
    }

    /// Where the cells are on a screen. There are none if they are too many to draw one by one, or if
    /// their places would reveal a hidden answer.
    pub fn places(
        &self,
        solution: &Solution,
        view: &View,
        screen: &Screen,
        meter: &WorkMeter,
    ) -> Result<Places> {
        if self.settings.hides_weights && self.settings.face == PictureFace::Columns {
            return Ok(Places::default());
        }
        let Some(cells) = cells_of(solution, meter)? else { return Ok(Places::default()) };
        let (scenes, _) = self.main(solution, 0, meter)?;
        let views = with_cameras(&scenes, Vec3::ONE, view, screen);
        let locate = |cell: &Cell| self.locate(solution, &cell.point, None);
        Ok(Places::new((solution, &cells), (&self.settings, &self.highlights), &views, &locate))
    }

    fn panels(&self) -> Option<&Slices> {
        self.slices.as_ref().filter(|_| self.settings.all_slices)
    }

    /// The section of each main scene, with its column and row.
    pub fn sections(&self) -> Vec<([usize; 2], &Section)> {
        match self.panels() {
            Some(slices) => slices.sections.iter().map(|(place, section)| (*place, section)).collect(),
            None => vec![([0, 0], &self.section)],
        }
    }

    /// The main scenes. An export passes its own `thinning`, to reduce their detail.
    pub fn main(
        &self,
        solution: &Solution,
        thinning: u32,
        meter: &WorkMeter,
    ) -> Result<(Vec<Scene>, Summary)> {
        let (mut scenes, mut summary) = self.own_scenes(solution, thinning, meter)?;
        if let Some((earlier, shown)) = &self.earlier {
            let (beside, its_summary) = shown.own_scenes(earlier, thinning, meter)?;
            scenes.extend(beside);
            // The later basis has the first scene, which is the one that can be pointed at, and the second pane.
            for (scene, (index, solution)) in scenes.iter_mut().zip([(1, solution), (0, earlier)]) {
                scene.pane = Some(Pane { index, count: 2, title: self.title_of(solution) });
            }
            summary.flat &= its_summary.flat;
            summary.refusal = summary.refusal.or(its_summary.refusal);
            let is_new = |entry: &KeyEntry| !summary.key.contains(entry);
            summary.key.extend(its_summary.key.into_iter().filter(is_new).collect::<Vec<_>>());
            summary.framing = Framing::OF_PANES;
        } else if self.settings.layers.contains(&Layer::Rounding)
            && self.settings.face == PictureFace::Staircase
        {
            match Rounding::new(solution, meter)? {
                Some(rounding) => {
                    (scenes, summary.key) = rounding.scenes(&self.settings);
                    summary.layers.retain(|(layer, _)| *layer == Layer::Rounding);
                    summary.framing = Framing { aspect: 1.1, ..Framing::OF_PANELS };
                }
                None => summary.notes.push((Layer::Rounding, "left out: it needs three small coins".into())),
            }
        }
        Ok((scenes, summary))
    }

    /// The answer, unless it is hidden, over the coins.
    fn title_of(&self, solution: &Solution) -> [String; 2] {
        let answer =
            if self.settings.hides_weights { "?".into() } else { list_text(&[solution.frobenius_number()]) };
        let is_slice = solution.basis().m() > 3 && self.settings.face == PictureFace::Staircase;
        [answer, list_text(solution.basis().entries()) + if is_slice { " (one slice)" } else { "" }]
    }

    /// The main scenes of this basis alone.
    fn own_scenes(
        &self,
        solution: &Solution,
        thinning: u32,
        meter: &WorkMeter,
    ) -> Result<(Vec<Scene>, Summary)> {
        let (settings, highlights) = (Settings { thinning, ..self.settings.clone() }, &self.highlights);
        if settings.face != PictureFace::Staircase {
            let laid =
                lay_out(solution, self.laid.as_ref().map(|(cells, _)| &cells[..]), &settings, highlights);
            return Ok((vec![laid.scene], laid.summary));
        }
        let Some(slices) = self.panels() else {
            let (scene, summary) = build(solution, &self.section, &settings, highlights, meter)?;
            return Ok((vec![scene], summary));
        };
        let (mut scenes, mut summary) = build_each(solution, slices, &settings, highlights, meter)?;
        let mut captions = vec![Vec::new(); scenes.len()];
        if !settings.hides_captions {
            let sections = slices.sections.iter();
            captions = sections.map(|(_, section)| caption(&section.spans, solution.basis().b())).collect();
        }
        let caption_sizes = [false, true].map(|is_broken| size_of_captions(&captions, is_broken));
        let all: Vec<_> =
            slices.sections.iter().zip(&scenes).map(|((place, _), scene)| (*place, scene.high)).collect();
        for (index, (scene, caption)) in scenes.iter_mut().zip(captions).enumerate() {
            let holds_frobenius = self.shows_frobenius_in(&slices.sections[index].1, solution);
            scene.panel = Some(Panel { all: all.clone(), index, caption, caption_sizes, holds_frobenius });
        }
        if self.settings.layers.contains(&Layer::Elbows) {
            summary.notes.push((Layer::Elbows, "each is drawn in the first slice that it cuts".into()));
        }
        Ok((scenes, summary))
    }

    pub fn scenes(&self, solution: &Solution, meter: &WorkMeter) -> Result<(Scenes, Summary)> {
        let (main, mut summary) = self.main(solution, 0, meter)?;
        let Some(slices) = &self.slices else {
            return Ok((Scenes { main, thumbnails: Vec::new() }, summary));
        };
        summary.is_sampled = slices.is_sampled;
        summary.sliders.retain(|slider| !slices.axes.contains(&slider.axis));
        for (_, section) in &slices.sections {
            summary.thumbnails.push(Thumbnail {
                caption: lines_of(&caption(&section.spans, solution.basis().b()), false),
                coordinates: section
                    .spans
                    .iter()
                    .map(|span| span.axis)
                    .chain(self.further_axes_of(section))
                    .map(|axis| (axis, section.through[axis].to_string()))
                    .collect(),
                is_enlarged: !self.settings.all_slices && section.contains(&self.section.through),
                holds_frobenius: self.shows_frobenius_in(section, solution),
            });
        }
        Ok((Scenes { main, thumbnails: self.thumbnails(solution, slices, meter)? }, summary))
    }

    /// The axes outside the strip's own on which one of its slices differs from the section on show.
    fn further_axes_of<'a>(&'a self, slice: &'a Section) -> impl Iterator<Item = usize> + 'a {
        let is_further = |axis: &usize| slice.spans.iter().all(|span| span.axis != *axis);
        slice
            .hidden_axes()
            .filter(is_further)
            .filter(|&axis| slice.through[axis] != self.section.through[axis])
    }

    fn shows_frobenius_in(&self, section: &Section, solution: &Solution) -> bool {
        self.settings.layers.contains(&Layer::Frobenius) && section.contains(&solution.frobenius_corner)
    }

    fn thumbnails(&self, solution: &Solution, slices: &Slices, meter: &WorkMeter) -> Result<Vec<Scene>> {
        // Shading cells that are too small to see takes many bands, and a thumbnail is redrawn for every new view.
        let is_shaded = *solution.basis().a() <= MOST_CELLS.into();
        let mut layers = self.settings.layers.clone();
        layers.retain(|&layer| layer == Layer::Frobenius || layer == Layer::Fills && is_shaded);
        layers.push(Layer::Domain);
        let settings = Settings {
            layers,
            dark: self.settings.dark,
            look: self.settings.look,
            hides_weights: true,
            thinning: THUMBNAIL_THINNING,
            ..Settings::default()
        };
        let (mut scenes, _) = build_each(solution, slices, &settings, &Highlights::default(), meter)?;
        // Each is alone on its screen, at the scale at which the largest fits.
        let largest = ([0, 0], scenes[0].high);
        for scene in &mut scenes {
            scene.panel = Some(Panel { all: vec![largest], ..Panel::default() });
        }
        Ok(scenes)
    }
}

/// The size that fits every caption: x is the width in type sizes, with a margin, and y the number of lines.
fn size_of_captions(captions: &[Vec<Phrase>], is_broken: bool) -> Vec2 {
    let mut size = Vec2::ZERO;
    for lines in captions.iter().map(|caption| lines_of(caption, is_broken)) {
        for line in &lines {
            size = size.max(vec2(2.0 * half_size(line, 1.0).x + 0.7, lines.len() as f32));
        }
    }
    size
}

/// The scene of each slice. Only the first names the axes.
fn build_each(
    solution: &Solution,
    slices: &Slices,
    settings: &Settings,
    highlights: &Highlights,
    meter: &WorkMeter,
) -> Result<(Vec<Scene>, Summary)> {
    let (first, mut summary) = build(solution, &slices.sections[0].1, settings, highlights, meter)?;
    let mut scenes = vec![first];
    for (_, section) in &slices.sections[1..] {
        let (scene, other) = build(solution, section, settings, highlights, meter)?;
        summary.triangles += other.triangles;
        scenes.push(Scene { rulers: Vec::new(), ..scene });
    }
    Ok((scenes, summary))
}
