//! The amounts in rows of a, from the top down. Each column is gaps down to its cell, and can be made from there on.
//!
//! While the rows and columns are few, each amount has a tile. Otherwise each column is two bars, which make a skyline.

use super::{Builder, ratio, rounded};
use crate::geometry::edges;
use crate::numerals::short;
use crate::{Callout, Colour, Face, KeyEntry, Layer, Line, Palette, Role};
use frobenius_staircase::internal::narrowed;
use glam::{Vec2, Vec3, vec2, vec3};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;
use std::cmp::Ordering;

const MOST_TILED_COLUMNS: usize = 40;
const MOST_TILED_ROWS: u32 = 32;
/// The height that a table of tiles aims for, and that of a skyline. The width of each is 1.
const TILED_HEIGHT: f32 = 0.87;
const SKYLINE_HEIGHT: f32 = 0.8;
/// The least height of a tile over its width.
const FLATTEST_TILE: f32 = 0.45;
/// The radius of a tile's corners, as a share of its shorter side.
pub const TILE_ROUNDING: f32 = 0.16;
/// About the width of a digit beside a skyline, on a phone.
const CHARACTER_WIDTH: f32 = 0.022;

/// Where each amount lies, in a table of width 1 whose top is at y = 0.
struct Table {
    a: BigInt,
    /// One whole row follows that of the heaviest cell.
    rows: BigInt,
    column_width: f32,
    /// The distance from the centre of the first row to that of the last.
    span: f32,
    /// The size of a tile, less the gutter around it. In a skyline a tile is taller than its row.
    tile: Vec2,
    gutter: f32,
    is_tiled: bool,
}

/// The height that a skyline's tile needs for a weight, written across it or, in a narrow column, upwards.
fn height_for(weight: &BigInt, columns: usize) -> f32 {
    if columns <= 8 {
        return 0.06;
    }
    let length_in_columns = (0.33 * short(weight).chars().count() as f32).max(1.0);
    (length_in_columns / columns as f32).min(0.2)
}

impl Table {
    fn new(a: &BigInt, greatest_weight: &BigInt) -> Self {
        let (columns, rows): (usize, BigInt) = (narrowed(a), greatest_weight / a + 2);
        let is_tiled = columns <= MOST_TILED_COLUMNS && rows <= MOST_TILED_ROWS.into();
        let (column_width, row_share) = (1.0 / columns as f32, ratio(&BigInt::ONE, &rows));
        let (height, span) = if is_tiled {
            let height = (TILED_HEIGHT * row_share).clamp(FLATTEST_TILE * column_width, column_width);
            (height, height * (narrowed::<u32>(&rows) - 1) as f32)
        } else {
            (height_for(greatest_weight, columns).max(SKYLINE_HEIGHT * row_share), SKYLINE_HEIGHT)
        };
        let gutter = if columns <= 250 { 0.09 * height.min(column_width) } else { 0.0 };
        Self {
            a: a.clone(),
            rows,
            column_width,
            span,
            tile: vec2(column_width, height) - gutter,
            gutter,
            is_tiled,
        }
    }

    fn centre(&self, amount: &BigInt) -> Vec3 {
        let (row, column) = amount.div_rem(&self.a);
        let x = (narrowed::<u32>(&column) as f32 + 0.5) * self.column_width;
        vec3(x, -self.span * ratio(&row, &(&self.rows - 1)), 0.0)
    }

    /// The centre of an amount, moved clear of the tile of its column's head, which in a skyline covers many rows.
    fn centre_beside(&self, head: &BigInt, amount: &BigInt) -> Vec3 {
        let (at, head_y) = (self.centre(amount), self.centre(head).y);
        at.with_y(match amount.cmp(head) {
            Ordering::Less => at.y.max(head_y + self.pitch()),
            Ordering::Equal => at.y,
            Ordering::Greater => at.y.min(head_y - self.pitch()),
        })
    }

    /// A thin bar needs a stronger colour than a tile.
    fn made_colour(&self, palette: Palette) -> Colour {
        if self.is_tiled { palette.made() } else { palette.kept() }
    }

    fn radius(&self) -> f32 {
        TILE_ROUNDING * self.tile.min_element()
    }

    /// The distance from one tile's centre to that of a tile just under it.
    fn pitch(&self) -> f32 {
        self.tile.y + self.gutter
    }
}

impl Builder<'_> {
    pub(super) fn columns(&mut self) {
        let table = Table::new(self.solution.basis().a(), &self.solution.greatest_weight);
        self.centres = self.cells.iter().map(|cell| table.centre(&cell.weight)).collect();
        self.scene.cell = table.tile.extend(0.0);
        // The strip under the table is for the callouts.
        let strip = if table.is_tiled && self.highlights.lit.is_none() && self.highlights.mark.is_none() {
            0.0
        } else {
            0.13
        };
        self.scene.low = vec3(0.0, -table.span - table.pitch() / 2.0 - strip, 0.0);
        self.scene.high = vec3(1.0, table.pitch() / 2.0, 0.0);

        // While the answer is hidden, only the amount that was asked about shows whether it can be made.
        let reached =
            if self.settings.hides_weights { 0.0 } else { self.settings.fill_progress.unwrap_or(1.0) };
        self.summary.key = vec![
            KeyEntry::square("First of its column", self.palette.ramp(0.8)),
            KeyEntry::square(format!("Made by adding {}s", short(&table.a)), table.made_colour(self.palette)),
            KeyEntry::square(
                if reached < 1.0 { "Not known yet" } else { "Cannot be made" },
                self.palette.gap(),
            ),
        ];
        if table.is_tiled {
            self.tiles(&table, reached);
        } else {
            self.bars(&table, reached);
            self.number_rows(&table);
        }
        if !self.settings.hides_weights {
            self.draw_cells(table.tile, table.radius());
        }
        if self.marks_frobenius() && self.settings.fill_progress.is_none() {
            self.last_gap(&table);
        }
        if let Some(lit) = self
            .highlights
            .lit
            .as_ref()
            .filter(|lit| !lit.amount.is_negative() && lit.amount < &table.rows * &table.a)
        {
            let head = &self.cells[self.residue_of(&lit.cell)].weight;
            self.ring(&table, table.centre_beside(head, &lit.amount), self.palette.lit());
        }
        // A leader to the cell itself would cross the numbers under it.
        self.explain_highlights(|centre| if table.is_tiled { centre.with_y(-table.span) } else { centre });
    }

    /// A tile for each amount. Those in the first `reached` share of the rows show whether they can be made.
    fn tiles(&mut self, table: &Table, reached: f32) {
        let (a, rows) = (self.cells.len(), narrowed::<usize>(&table.rows));
        for index in 0..a * rows {
            let (amount, head) = (BigInt::from(index), &self.cells[index % a].weight);
            if amount == *head && !self.settings.hides_weights {
                continue;
            }
            let is_asked = self.highlights.lit.as_ref().is_some_and(|lit| lit.amount == amount);
            let is_made = amount >= *head && (is_asked || ((index / a) as f32) < reached * rows as f32);
            let is_last_gap = self.marks_frobenius()
                && self.settings.fill_progress.is_none()
                && &amount + a == self.solution.greatest_weight;
            let (colour, role) = match (is_made, is_last_gap) {
                (true, _) => (self.palette.made(), Role::Cell),
                (_, true) => (self.palette.gap(), Role::Amount),
                _ => (self.palette.gap(), Role::Faint),
            };
            let at = table.centre(&amount);
            self.scene.faces.push(rounded(at, table.tile, table.radius(), colour));
            self.scene.pick_targets.push((at, amount.to_string()));
            self.label(&amount, at, role);
        }
    }

    fn bars(&mut self, table: &Table, reached: f32) {
        let (top, bottom) = (table.pitch() / 2.0, -table.span - table.pitch() / 2.0);
        let filled_to = top + reached * (bottom - top);
        for &Vec3 { x, y: head, .. } in &self.centres {
            for (from, to, colour) in
                [(top, bottom, self.palette.gap()), (head, filled_to, table.made_colour(self.palette))]
            {
                let corners = [(-0.5, to), (0.5, to), (0.5, from), (-0.5, from)];
                if from > to {
                    let points = corners.map(|(side, y)| vec3(x + side * table.tile.x, y, 0.0));
                    self.scene.faces.push(Face::plain(points.into(), colour));
                }
            }
        }
    }

    /// A skyline has no numbers on it, so the first amounts of a few rows stand to its left.
    fn number_rows(&mut self, table: &Table) {
        let quarter = (&table.rows / 4u32).max(BigInt::ONE);
        let unit = BigInt::from(10).pow(quarter.to_string().len() as u32 - 1);
        let (step, end) = (quarter / &unit * unit * &table.a, &table.rows * &table.a);
        self.scene.low.x = -CHARACTER_WIDTH * (1 + short(&end).chars().count()) as f32;
        let mut amount = BigInt::ZERO;
        while amount < end {
            self.label(&amount, table.centre(&amount).with_x(self.scene.low.x / 2.0), Role::Tick);
            amount += &step;
        }
    }

    /// Rings g, which lies just above the heaviest cell. In a skyline a callout names it.
    fn last_gap(&mut self, table: &Table) {
        let g = self.solution.frobenius_number();
        if g.is_negative() {
            return;
        }
        let at = table.centre_beside(&self.solution.greatest_weight, &g);
        self.ring(table, at, self.palette.ink());
        self.summary.key.push(KeyEntry::new("The answer", self.palette.ink(), Layer::Box));
        if !table.is_tiled {
            self.label(&g, at, Role::Amount);
            let lines = vec![short(&g), format!("one row before {}", short(&self.solution.greatest_weight))];
            self.scene.callouts.push(Callout {
                at,
                lines,
                colour: self.palette.ink(),
                outlines_hidden_cell: false,
            });
        }
    }

    fn ring(&mut self, table: &Table, at: Vec3, colour: Colour) {
        let outline = rounded(at, table.tile, table.radius(), colour).points;
        let lines = edges(&outline).filter(|[from, to]| from != to);
        self.scene.lines.extend(lines.map(|ends| Line { ends, colour, width: 2.0 }));
    }
}
