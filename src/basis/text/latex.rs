//! Replaces LaTeX's commands by the characters that they stand for.

use super::characters::{THIN_SPACE, plain};
use super::words::is_among;
use std::ops::Range;

/// Commands that only change how their argument looks.
const STYLES: &str = "text textbf textit mathrm mathbf mathit mathsf mathtt mathcal mathbb mathscr mathfrak bm \
    boldsymbol vec operatorname num";

/// The plain characters of a text, with their places in it.
pub fn plain_characters(text: &str) -> impl Iterator<Item = (char, Range<usize>)> {
    // How many braces of styled text have yet to close, and whether a fraction awaits its bar.
    let (mut at, mut styles, mut in_fraction) = (0, 0, false);
    let next = move || {
        let (start, rest) = (at, &text[at..]);
        let first = rest.chars().next()?;
        let (length, c) = match rest.strip_prefix('\\') {
            _ if rest.starts_with("{,}") => (3, Some(THIN_SPACE)),
            _ if first == '}' && styles > 0 => {
                styles -= 1;
                (1, None)
            }
            _ if first == '{' && in_fraction && text[..at].ends_with('}') => {
                in_fraction = false;
                (0, Some('/'))
            }
            // This is how GAP and Mathematica break a long number, perhaps with an indent and a prompt.
            Some(after) if after.starts_with(['\r', '\n']) => {
                (rest.len() - after.trim_start_matches(['\r', '\n', ' ', '\t', '>']).len(), None)
            }
            Some(after) => {
                let letters = after.bytes().take_while(u8::is_ascii_alphabetic).count();
                let name = &after
                    [..if letters > 0 { letters } else { after.chars().next().map_or(0, char::len_utf8) }];
                let argument = after[name.len()..]
                    .strip_prefix('{')
                    .and_then(|inside| inside.bytes().take(40).position(|byte| byte == b'}'));
                match (name, argument) {
                    ("begin", Some(length))
                        if after.starts_with("begin{array}{") || after.starts_with("begin{tabular}{") =>
                    {
                        let columns =
                            after[name.len() + length + 2..].bytes().take(80).position(|byte| byte == b'}');
                        (name.len() + length + 3 + columns.map_or(0, |length| length + 1), Some(' '))
                    }
                    ("begin" | "end", Some(length)) => (name.len() + length + 3, Some(' ')),
                    (_, Some(_)) if is_among(name, STYLES) => {
                        styles += 1;
                        (name.len() + 2, None)
                    }
                    ("frac" | "dfrac" | "tfrac", _) if !in_fraction => {
                        in_fraction = true;
                        (name.len() + 1, None)
                    }
                    _ => command(name)
                        .map_or((1, Some('\\')), |meaning| (1 + name.len(), meaning.chars().next())),
                }
            }
            None => (first.len_utf8(), plain(first)),
        };
        at += length;
        Some(c.map(|c| (c, start..at)))
    };
    std::iter::from_fn(next).flatten()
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
