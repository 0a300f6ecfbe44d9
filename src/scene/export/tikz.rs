//! A drawing as a LaTeX document with one TikZ picture, at most 12 cm wide and 18 cm high.

use super::drawing::{Drawing, Figure};
use crate::Colour;
use frobenius_staircase::internal::lowered;
use glam::Vec2;
use std::collections::BTreeSet;

/// The room for the picture, in points. It fits the text of LaTeX's article.
const PAGE: Vec2 = Vec2::new(341.4, 512.1);

impl Drawing {
    pub fn tikz(&self) -> String {
        let unit = (PAGE / self.size).min_element();
        // TeX's lengths end at 16,384 points, which a zoomed picture can pass.
        let point = |point: Vec2| {
            let point = (point * unit).clamp(Vec2::splat(-8000.0), Vec2::splat(8000.0));
            format!("({:.2},{:.2})", point.x, -point.y)
        };
        let mut used = BTreeSet::new();
        let mut paint = |colour: Colour| {
            used.insert(colour.hex());
            let opacity = if colour.is_opaque() {
                String::new()
            } else {
                format!(",opacity={:.2}", colour.floats()[3])
            };
            format!("c{}{opacity}", colour.hex())
        };
        let frame = format!("(0,0) rectangle {}", point(self.size));
        let mut commands =
            vec![format!("\\clip {frame};"), format!("\\fill[{}] {frame};", paint(self.paper))];
        commands.extend(self.figures.iter().map(|figure| match figure {
            Figure::Polygon { points, colour } => {
                let path: String = points.iter().map(|&corner| point(corner) + "--").collect();
                let command = if colour.is_opaque() { "filldraw" } else { "fill" };
                format!("\\{command}[{}] {path}cycle;", paint(*colour))
            }
            Figure::Stroke { ends, colour, width } => {
                let [from, to] = ends.map(point);
                format!("\\draw[{},line width={:.2}pt] {from}--{to};", paint(*colour), width * unit)
            }
            Figure::Disk { centre, radius, colour } => {
                format!("\\fill[{}] {} circle[radius={:.2}];", paint(*colour), point(*centre), radius * unit)
            }
            Figure::Text { text, colour } => format!(
                "\\node[{},scale={:.2}{}] at {} {{${}$}};",
                paint(*colour),
                text.size * unit / 9.5,
                if text.upright { ",rotate=90" } else { "" },
                point(text.at.into()),
                mathematics(&text.text)
            ),
            Figure::Words { words, start, size, colour } => format!(
                "\\node[{},scale={:.2},anchor=mid west,inner sep=0] at {} {{{}}};",
                paint(*colour),
                size * unit / 9.5,
                point(*start),
                prose(words)
            ),
        }));
        let colours: String = used
            .iter()
            .map(|hex| format!("\\definecolor{{c{hex}}}{{HTML}}{{{}}}\n", hex.to_uppercase()))
            .collect();
        format!(
            "\\documentclass{{article}}\n\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
             \\begin{{tikzpicture}}[x=1pt,y=1pt,line width=0.15pt,line cap=round,line join=round]\n\
             {colours}{}\n\\end{{tikzpicture}}\n\\end{{document}}\n",
            commands.join("\n")
        )
    }
}

/// A label in TeX's notation. Only what labels are made of gets through.
fn mathematics(label: &str) -> String {
    let symbol = |c: char| match (c, lowered(c)) {
        (_, Some(digit)) => format!("^{{{digit}}}"),
        ('₂', _) => "_2".into(),
        ('₃', _) => "_3".into(),
        ('×', _) => "{\\times}".into(),
        ('≈', _) => "{\\approx}".into(),
        ('…', _) => "{\\dots}".into(),
        ('−', _) => "-".into(),
        (' ', _) => "\\,".into(),
        _ if c.is_ascii_alphanumeric() || ".,+=()?".contains(c) => c.into(),
        _ => String::new(),
    };
    let formula = label.chars().map(symbol).collect::<String>().replace("}^{", "");
    // A panel's caption has words, which are set upright.
    let has_words =
        label.split(' ').any(|word| word.len() > 1 && word.bytes().all(|c| c.is_ascii_alphabetic()));
    if has_words { format!("\\mathrm{{{}}}", formula.replace("\\,", "\\ ")) } else { formula }
}

/// A caption's words for TeX. Only what captions are made of gets through.
fn prose(words: &str) -> String {
    let symbol = |c: char| match c {
        '\u{a0}' => "~".into(),
        '÷' => "$\\div$".into(),
        _ if c.is_ascii_alphanumeric() || " .,:()-'+=/?".contains(c) => c.into(),
        _ => match mathematics(&c.to_string()) {
            formula if formula.is_empty() => formula,
            formula => format!("${formula}$"),
        },
    };
    words.chars().map(symbol).collect()
}
