//! Removes comments, and the rules that are drawn under headings.

use super::tokens::{CELL_ENDS, Place, Token, place, places};

pub fn uncomment(tokens: &[Token]) -> Vec<Token> {
    let last_close = places(tokens).rfind(|at| at.reads(&["*", ")"])).map_or(0, |at| at.index);
    let (mut kept, mut at) = (Vec::new(), place(tokens, 0));
    while !at.is("|") {
        let length = if at.reads(&["(", "*"]) && at.kind.spelling() == "(" && at.index + 2 <= last_close {
            4 + places(at.step(2).rest()).take_while(|end| !end.reads(&["*", ")"])).count()
        } else {
            line_comment(at).unwrap_or(0)
        };
        kept.extend((length == 0).then(|| Token::clone(&at)));
        at.index += length.max(1);
    }
    kept
}

/// The length of a comment or a rule that runs from here to the end of the line.
fn line_comment(at: Place) -> Option<usize> {
    let starts_line = at.before().is("|\n");
    let is_comment = at.reads(&["#%", " "]) && (starts_line || at.step(2).is("w"))
        // Excel's note of the delimiter.
        || at.index == 0 && at.is_among(&["sep"]) && at.step(1).reads(&["=", CELL_ENDS])
        // After a value, // is Python's division or Mathematica's call.
        || at.reads(&["/", "/"]) && at.before().is("|\n\t;");
    let line = (is_comment || starts_line).then(|| at.rest().split(|token| token.is("\n")).next())??;
    let is_rule =
        line.iter().all(|token| token.is("-–=+ \t;")) && line.iter().filter(|x| x.is("-–=")).count() > 1;
    (is_comment || is_rule).then_some(line.len())
}
