//! A drawing as SVG.

use super::drawing::{Drawing, Figure};
use crate::{Colour, Role};
use glam::Vec2;

fn paint(attribute: &str, colour: Colour) -> String {
    let opacity = if colour.is_opaque() {
        String::new()
    } else {
        format!(" {attribute}-opacity=\"{:.2}\"", colour.floats()[3])
    };
    format!("{attribute}=\"#{}\"{opacity}", colour.hex())
}

impl Drawing {
    pub fn svg(&self) -> String {
        let (width, height) = (self.size.x, self.size.y);
        let mut lines = vec![
            format!(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" viewBox=\"0 0 {width:.0} {height:.0}\" \
                 stroke-width=\"0.5\" stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"system-ui, Helvetica, Arial, sans-serif\" text-anchor=\"middle\">"
            ),
            format!("<rect width=\"100%\" height=\"100%\" {}/>", paint("fill", self.paper)),
        ];
        lines.extend(self.figures.iter().map(element));
        lines.push("</svg>\n".into());
        lines.join("\n")
    }
}

fn element(figure: &Figure) -> String {
    match figure {
        Figure::Polygon { points, colour } => {
            let points: Vec<String> =
                points.iter().map(|point| format!("{:.2},{:.2}", point.x, point.y)).collect();
            // A hairline of the same colour closes the seams between the pieces of a face.
            let seam = if colour.is_opaque() { paint(" stroke", *colour) } else { String::new() };
            format!("<polygon points=\"{}\" {}{seam}/>", points.join(" "), paint("fill", *colour))
        }
        Figure::Stroke { ends: [from, to], colour, width } => format!(
            "<path d=\"M{:.2} {:.2}L{:.2} {:.2}\" {} stroke-width=\"{width:.2}\"/>",
            from.x,
            from.y,
            to.x,
            to.y,
            paint("stroke", *colour)
        ),
        Figure::Disk { centre: Vec2 { x, y }, radius, colour } => {
            format!("<circle cx=\"{x:.2}\" cy=\"{y:.2}\" r=\"{radius:.2}\" {}/>", paint("fill", *colour))
        }
        Figure::Text { text, colour } => format!(
            "<text transform=\"translate({:.2} {:.2}){}\" dy=\"0.35em\" font-size=\"{:.1}\"{} {}>{}</text>",
            text.at[0],
            text.at[1],
            if text.upright { " rotate(-90)" } else { "" },
            text.size,
            if matches!(
                text.role,
                Role::Frobenius
                    | Role::Title
                    | Role::Kept
                    | Role::Head
                    | Role::Heaviest
                    | Role::Amount
                    | Role::Heading
            ) {
                " font-weight=\"600\""
            } else {
                ""
            },
            paint("fill", colour.with_opacity(text.opacity)),
            escaped(&text.text)
        ),
        Figure::Words { words, start: Vec2 { x, y }, size, colour } => format!(
            "<text x=\"{x:.2}\" y=\"{y:.2}\" dy=\"0.35em\" font-size=\"{size:.1}\" text-anchor=\"start\" {}>{}</text>",
            paint("fill", *colour),
            escaped(words)
        ),
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
