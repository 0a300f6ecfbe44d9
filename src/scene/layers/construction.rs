//! The table of sums, part of the way through the construction.

use super::{Builder, MOST_RANKS};
use crate::surface::Surface;
use crate::{Arrow, CellLabel, Face, Label, Layer, Line, Role, Seat};
use glam::Vec3;
use staircase_solution::{Construction, Sum, point_of};

/// Upstairs, the whole table would hide the solid, so only this many of the cells that wait there are shown.
const MOST_WAITING_UPSTAIRS: usize = 4;
/// The side of an upstairs tile, as a share of its cell's, so that the cube under it still shows.
const TILE: f32 = 0.8;

/// The state of the table.
struct Table<'a> {
    construction: &'a Construction,
    /// The sums before this place in the order have been kept or crossed out.
    taken: usize,
    is_finished: bool,
    explained: Option<usize>,
    /// The places of the cells that are drawn.
    shown: Vec<usize>,
}

fn is_upstairs(sum: &Sum) -> bool {
    sum.cell.get(2).is_some_and(|&storey| storey > 0)
}

impl Table<'_> {
    fn is_kept(&self, place: usize) -> bool {
        place < self.taken && self.construction.sums[place].stays()
    }

    /// The cubes, the floor, and a few tiles upstairs.
    fn cells_to_show(&self) -> Vec<usize> {
        let mut waiting_upstairs = 0;
        let mut shown = Vec::new();
        for (place, sum) in self.construction.sums.iter().enumerate() {
            let is_shown = if !is_upstairs(sum) || self.is_kept(place) || self.explained == Some(place) {
                true
            } else if place < self.taken {
                // At the end the roofs are cleared, so that the cubes can show their own numbers.
                sum.is_elbow && !self.is_finished
            } else if place == self.taken || self.rests_on_a_cube(place) {
                waiting_upstairs += 1;
                waiting_upstairs <= MOST_WAITING_UPSTAIRS
            } else {
                false
            };
            if is_shown {
                shown.push(place);
            }
        }
        shown
    }

    /// The place of the cell that is so many storeys higher.
    fn storeys_from(&self, place: usize, storeys: i32) -> Option<usize> {
        let mut cell = self.construction.sums[place].cell.clone();
        let storey = cell.get_mut(2)?;
        *storey = storey.checked_add_signed(storeys)?;
        self.construction.place_of(&cell)
    }

    fn rests_on_a_cube(&self, place: usize) -> bool {
        self.storeys_from(place, -1).is_some_and(|below| self.is_kept(below))
    }

    /// A cell that has not stayed has its number on its own floor, which may be the roof of a cube.
    fn seat(&self, place: usize) -> Seat {
        if !self.is_kept(place) {
            Seat::Floor
        } else if self.storeys_from(place, 1).is_some_and(|above| self.shown.contains(&above)) {
            Seat::Wall
        } else {
            Seat::Cube
        }
    }
}

impl Builder<'_> {
    pub(super) fn construction(
        &mut self,
        construction: &Construction,
        taken: usize,
        explained: Option<usize>,
    ) {
        let is_finished = construction.is_finished(taken);
        let latest = if is_finished { None } else { taken.checked_sub(1) };
        let taken = if is_finished { construction.sums.len() } else { taken };
        let explained = explained.filter(|&place| place < construction.sums.len()).or(latest);
        let mut table = Table { construction, taken, is_finished, explained, shown: Vec::new() };
        table.shown = table.cells_to_show();
        self.swept = None;
        self.allowed = Some(if is_finished {
            &[Layer::Elbows, Layer::Corners, Layer::Frobenius, Layer::Axes]
        } else {
            &[Layer::Axes]
        });

        self.rule_floor(construction);
        self.kept_cells(&table);
        for &place in &table.shown {
            self.sum(&table, place);
        }
        if let Some(place) = table.explained {
            self.explain(&table, place);
        }
    }

    fn rule_floor(&mut self, construction: &Construction) {
        let (sides, cell) = (&construction.sides, self.scene.cell);
        let counts = [0, 1, 2].map(|axis| sides.get(axis).copied().unwrap_or(1));
        let far = Vec3::from(counts.map(|count| count as f32)) * cell;
        self.include(far.with_z(0.0));
        let colour = self.palette.of(Layer::Axes).towards(self.palette.paper(), 0.6);
        for (across, along) in [(0, 1), (1, 0)] {
            for i in 0..=counts[across] {
                let start = Vec3::AXES[across] * cell * i as f32;
                let ends = [start, start + Vec3::AXES[along] * far];
                self.scene.lines.push(Line { ends, colour, width: 1.0 });
            }
        }
    }

    /// With any coin fewer a kept cell is lighter and kept too, so the kept cells are always a staircase.
    fn kept_cells(&mut self, table: &Table) {
        let mut cuts = self.section.cuts();
        for (place, sum) in table.construction.sums.iter().enumerate() {
            if sum.stays() && !table.is_kept(place) {
                cuts.push(self.section.local(&point_of(&sum.cell)));
            }
        }
        let surface = Surface::new(&cuts, MOST_RANKS);
        self.add(self.solid(&surface, Vec3::ZERO, self.palette.kept(), true));
    }

    fn role(&self, table: &Table, place: usize) -> Role {
        let sum = &table.construction.sums[place];
        if place >= table.taken {
            Role::Cell
        } else if self.shows(Layer::Frobenius) && point_of(&sum.cell) == self.solution.frobenius_corner {
            Role::Frobenius
        } else if sum.stays() {
            Role::Kept
        } else if sum.is_elbow && self.shows(Layer::Elbows) {
            Role::Elbow
        } else {
            Role::Crossed
        }
    }

    fn sum(&mut self, table: &Table, place: usize) {
        let sum = &table.construction.sums[place];
        let (anchor, role) = (self.anchor(&sum.cell, table.seat(place)), self.role(table, place));
        let by_remainder = self.settings.cell_label == CellLabel::Residue;
        let text = if by_remainder { sum.remainder } else { sum.weight }.to_string();
        let caption = match role {
            Role::Cell => text.clone(),
            Role::Crossed | Role::Elbow => format!("{text}, crossed out"),
            _ => format!("{text}, stays"),
        };
        self.offer(&sum.cell, caption, anchor);
        // In a solid the elbow's marker takes the place of its number.
        if role == Role::Elbow && !self.scene.flat {
            return;
        }
        if anchor.seat == Seat::Floor && is_upstairs(sum) {
            self.tile(anchor.at);
        }
        // A line through a single digit makes it hard to read.
        let role = if by_remainder && role == Role::Crossed { Role::Cell } else { role };
        let has_note = !by_remainder && !table.is_finished && place < table.taken;
        let note = has_note.then(|| format!("rem. {}", sum.remainder));
        self.scene.labels.push(Label { text, anchor, role, note });
    }

    /// A piece of the table, on the floor of an upstairs cell.
    fn tile(&mut self, centre: Vec3) {
        let cell = self.scene.cell;
        let (middle, half) = (centre - 0.48 * Vec3::Z * cell, TILE * cell.with_z(0.0) / 2.0);
        let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        let points = corners.map(|(x, y)| middle + half * Vec3::new(x, y, 0.0)).to_vec();
        self.scene.faces.push(Face::veil(points, self.palette.paper(), 0.99));
        self.wire(middle, 2.0 * half, self.palette.of(Layer::Axes), 1.0);
    }

    /// Lights a cell. If it has been crossed out, it points to the cell that beat it.
    fn explain(&mut self, table: &Table, place: usize) {
        let sums = &table.construction.sums;
        let anchor = self.anchor(&sums[place].cell, table.seat(place));
        self.wire_cell(anchor, self.palette.lit(), 3.5);
        if let Some(winner) = sums[place].beaten_by
            && place < table.taken
        {
            let ends = [anchor, self.anchor(&sums[winner].cell, table.seat(winner))];
            self.scene.arrow = Some(Arrow { ends, goal: sums[winner].weight.to_string() });
        }
    }
}
