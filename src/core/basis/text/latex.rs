//! Replaces LaTeX's commands by the characters that they stand for.

use super::characters::plain;
use super::words::is_among;
use std::ops::Range;

/// Commands that only change how their argument looks.
const STYLES: &str = "text textbf textit mathrm mathbf mathit mathsf mathtt mathcal mathbb mathscr mathfrak bm \
    boldsymbol vec operatorname num";

/// What an open brace belongs to.
enum Group {
    Plain,
    Style,
    Numerator,
    Denominator,
}

/// The plain characters of a text, with their places in it.
pub fn plain_characters(text: &str) -> impl Iterator<Item = (char, Range<usize>)> {
    let (mut at, mut groups) = (0, Vec::new());
    let next = move || {
        let (start, rest) = (at, &text[at..]);
        let first = rest.chars().next()?;
        let markup = markup(rest, &mut groups);
        at += markup.map_or(first.len_utf8(), |(length, _)| length);
        let meaning = markup.map_or("", |(_, meaning)| meaning).chars();
        let span = start..at;
        Some(meaning.chain(plain(first).filter(|_| markup.is_none())).map(move |c| (c, span.clone())))
    };
    std::iter::from_fn(next).flatten()
}

/// The length and the meaning of the markup that `text` starts with.
fn markup(text: &str, groups: &mut Vec<Group>) -> Option<(usize, &'static str)> {
    if let Some(after) = text.strip_prefix("{,}") {
        let is_thousands = after.bytes().take_while(u8::is_ascii_digit).count() == 3;
        return Some((3, if is_thousands { "\u{202f}" } else { "." }));
    }
    // The length up to and with a brace that comes next, past any spaces.
    let up_to_brace =
        |from: usize| text[from..].trim_start().strip_prefix('{').map(|inside| text.len() - inside.len());
    let (length, meaning, group) = match text.as_bytes()[0] {
        b'{' => (1, "{", Group::Plain),
        b'}' => match groups.pop()? {
            Group::Plain => return None,
            Group::Style => return Some((1, "")),
            Group::Denominator => return Some((1, "))")),
            Group::Numerator => (up_to_brace(1)?, ")/(", Group::Denominator),
        },
        b'\\' => {
            let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
            let name = &text[1..][..if letters > 0 { letters } else { text[1..].chars().next()?.len_utf8() }];
            match (name, up_to_brace(1 + name.len())) {
                // This is how GAP and Mathematica break a long number, perhaps with an indent and a prompt.
                ("\r" | "\n", _) => {
                    return Some((
                        text.len() - text[1..].trim_start_matches(['\r', '\n', ' ', '\t', '>']).len(),
                        "",
                    ));
                }
                ("begin" | "end", Some(_)) => {
                    let has_columns =
                        text.starts_with("\\begin{array}{") || text.starts_with("\\begin{tabular}{");
                    let mut closes = text.bytes().take(120).zip(1..).filter(|(byte, _)| *byte == b'}');
                    return closes.nth(has_columns.into()).map(|(_, length)| (length, " "));
                }
                ("frac" | "dfrac" | "tfrac", Some(length)) => (length, "((", Group::Numerator),
                (_, Some(length)) if is_among(name, STYLES) => (length, "", Group::Style),
                _ => return Some((1 + name.len(), command(name)?)),
            }
        }
        _ => return None,
    };
    groups.push(group);
    Some((length, meaning))
}

fn command(name: &str) -> Option<&'static str> {
    Some(match name {
        "left" | "right" | "big" | "Big" | "bigl" | "bigr" | "Bigl" | "Bigr" | "displaystyle" => "",
        "(" | ")" | "[" | "]" | "!" | "hline" => "",
        "$" | "pounds" | "euro" => "$",
        "top" | "intercal" => "T",
        "langle" => "<",
        "rangle" => ">",
        "{" | "lbrace" => "{",
        "}" | "rbrace" => "}",
        "," => "\u{202f}",
        ";" | ":" | " " | "quad" | "qquad" => " ",
        "\\" => ";",
        "cdot" | "times" => "*",
        "div" => "/",
        "dots" | "ldots" | "cdots" | "dotsc" => "…",
        _ => return None,
    })
}
