//! Replaces LaTeX's commands by the characters that they stand for.

use super::characters::plain;
use super::words::is_among;
use std::ops::Range;

/// Commands that only change how their argument looks.
const STYLES: &str = "text textbf textit mathrm mathbf mathit mathsf mathtt mathcal mathbb mathscr mathfrak bm \
    boldsymbol vec operatorname num";

/// An argument of a command, or a group in braces, that is still open.
struct Group {
    /// What its end stands for.
    end: &'static str,
    /// Whether another argument follows.
    is_first: bool,
    /// An argument without braces, as in `\frac12`, ends at this place in the text, counted from the text's end.
    bare_end: Option<usize>,
}

/// The plain characters of a text, with their places in it.
pub fn plain_characters(text: &str) -> impl Iterator<Item = (char, Range<usize>)> {
    let (mut at, mut groups, has_mathematics) = (0, Vec::new(), are_dollars_paired(text));
    let next = move || {
        let (start, rest) = (at, &text[at..]);
        let first = rest.chars().next();
        let markup = markup(rest, &mut groups).or((has_mathematics && first == Some('$')).then_some((1, "")));
        at += markup.map(|(length, _)| length).or(first.map(char::len_utf8))?;
        let (replacement, own) = markup.map_or(("", first.and_then(plain)), |(_, meaning)| (meaning, None));
        Some(replacement.chars().chain(own).zip(std::iter::repeat(start..at)))
    };
    std::iter::from_fn(next).flatten()
}

/// Whether the dollar signs enclose mathematics, as in `$4$ and $7$`, and so are no currency.
fn are_dollars_paired(text: &str) -> bool {
    let pieces = || text.split('$').skip(1);
    let is_formula = |piece: &str| {
        !piece.starts_with([' ', ',', ';']) && !piece.ends_with([' ', '\t', '\n', '\r', ',', ';'])
    };
    let is_prose = |piece: &str| !piece.starts_with(char::is_alphanumeric);
    let is_even = pieces().count() % 2 == 0 && !text.contains("$$") && !text.contains("\\$");
    is_even && pieces().step_by(2).all(is_formula) && pieces().skip(1).step_by(2).all(is_prose)
}

/// The length of the start of the argument that comes at `from`, and its group.
fn argument(text: &str, from: usize, end: &'static str, is_first: bool) -> Option<(usize, Group)> {
    let rest = text[from..].trim_start();
    let bare_end = rest.starts_with(|c: char| c.is_ascii_alphanumeric()).then(|| rest.len() - 1);
    let inside = if bare_end.is_some() { rest } else { rest.strip_prefix('{')? };
    Some((text.len() - inside.len(), Group { end, is_first, bare_end }))
}

/// The length and the meaning of the markup that `text` starts with.
fn markup(text: &str, groups: &mut Vec<Group>) -> Option<(usize, &'static str)> {
    if let Some(Group { end, is_first, bare_end }) =
        groups.pop_if(|group| group.bare_end.map_or(text.starts_with('}'), |end| end == text.len()))
    {
        let length = usize::from(bare_end.is_none());
        if !is_first {
            return Some((length, end));
        }
        let (length, second) = argument(text, length, "))", false)?;
        groups.push(second);
        return Some((length, end));
    }
    if let Some(after) = text.strip_prefix("{,}") {
        let is_thousands = after.bytes().take_while(u8::is_ascii_digit).count() == 3;
        return Some((3, if is_thousands { "\u{202f}" } else { "." }));
    }
    let braced = |end| Group { end, is_first: false, bare_end: None };
    let (meaning, (length, group)) = match text.as_bytes().first()? {
        b'{' if text[1..].split(['{', '}']).next()?.contains("\\choose") => ("(binomial(", (1, braced("))"))),
        b'{' => ("{", (1, braced("}"))),
        b'\\' => {
            let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
            let name = &text[1..][..if letters > 0 { letters } else { text[1..].chars().next()?.len_utf8() }];
            let after = 1 + name.len();
            let has_brace = text[after..].trim_start().starts_with('{');
            match name {
                // This is how GAP and Mathematica break a long number, perhaps with an indent and a prompt.
                "\r" | "\n" => {
                    let rest = text[1..].trim_start_matches(['\r', '\n', ' ', '\t', '>']);
                    return Some((text.len() - rest.len(), ""));
                }
                "begin" | "end" if has_brace => {
                    let has_columns =
                        text.starts_with("\\begin{array}{") || text.starts_with("\\begin{tabular}{");
                    let mut closes = text.bytes().take(120).zip(1..).filter(|(byte, _)| *byte == b'}');
                    return closes.nth(has_columns.into()).map(|(_, length)| (length, " "));
                }
                "choose" if groups.last()?.end == "))" => return Some((after, ",")),
                "frac" | "dfrac" | "tfrac" => ("((", argument(text, after, ")/(", true)?),
                "binom" | "dbinom" | "tbinom" => ("(binomial(", argument(text, after, ",", true)?),
                _ if has_brace && is_among(name, &[STYLES]) => ("", argument(text, after, "", false)?),
                _ => return Some((after, command(name)?)),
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
