//! The border and the caption of a panel, and the title of a pane.

use super::{Layout, Text, half_size};
use crate::geometry::edges;
use crate::view::tile::{CAPTION_LINE, Tile};
use crate::view::viewpoint::TITLE_HEIGHT;
use crate::{Pane, Panel, Role, lines_of};
use glam::vec2;

/// The gap between the borders of two tiles, in pixels.
const GAP: f32 = 4.0;
/// In type sizes: a caption that would have to be smaller than this waits for a zoom.
const SMALLEST: f32 = 0.55;

impl Layout<'_> {
    pub(super) fn title(&mut self, pane: &Pane) {
        let (room, height) = (self.camera.screen.room(), TITLE_HEIGHT * self.camera.screen.boldness);
        let top = room.centre - vec2(0.0, room.size.y / 2.0 + height);
        let largest = if pane.count == 2 { 0.52 } else { 0.34 };
        for (text, role, size, down) in
            [(&pane.title[0], Role::Heading, largest, 0.34), (&pane.title[1], Role::Remark, 0.3, 0.82)]
        {
            let fitting = 0.44 * room.size.x / half_size(text, 1.0).x;
            self.place_over_markers(Text::new(
                text.clone(),
                top + vec2(0.0, down * height),
                fitting.min(size * height),
                role,
            ));
        }
    }

    pub(super) fn panel(&mut self, panel: &Panel, tile: Tile) {
        let Tile { centre, size, .. } = tile;
        let [low, high] = [-0.5, 0.5].map(|side| centre + side * (size - GAP));
        let corners = [low, vec2(high.x, low.y), high, vec2(low.x, high.y)];
        let sides = edges(&corners).map(|[from, to]| [from.x, from.y, to.x, to.y]);
        let role = if panel.holds_frobenius { Role::Marked } else { Role::Cell };
        if panel.holds_frobenius {
            self.annotations.marked_border.extend(sides);
        } else {
            self.annotations.borders.extend(sides);
        }

        let type_size = self.camera.screen.type_size();
        let lines = lines_of(&panel.caption, tile.breaks_caption);
        let line_height = (tile.caption_height / lines.len() as f32).min(CAPTION_LINE * type_size);
        let text_size = line_height / CAPTION_LINE;
        if text_size < SMALLEST * type_size {
            return;
        }
        for (i, line) in lines.iter().enumerate() {
            let lines_below = (lines.len() - i) as f32 - 0.5;
            let at = vec2(centre.x, high.y - 2.0 - lines_below * line_height);
            self.place_over_markers(Text::new(line.clone(), at, text_size, role));
        }
    }
}
