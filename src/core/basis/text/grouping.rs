//! Tells the commas, spaces and dots inside numbers from those between them. All the chains of one kind are read alike.

use super::ambiguities::{Setback, Setback::Doubt, is_counted};
use super::chains::{
    AS_DECIMAL, AS_LIST, AS_NUMBER, AS_NUMBERS, Chain, Rewrite, chains, rewritten, separates,
};
use super::characters::{NO_BREAK_SPACE, THIN_SPACE};
use super::tokens::{BREAKS, CELL_ENDS, Kind, OPERATORS, Token, VALUES, place, places};

const THOUSANDS_OR_LIST: &str = "A comma can mark thousands or separate entries";

/// Joins the groups of digits that belong to one number.
/// With `is_single` each chain is known to be one number, so what can be a thousands separator is one.
pub fn join_groups(tokens: &[Token], is_single: bool) -> Result<Vec<Token>, Setback> {
    let mut marked = chains(tokens, |joint| joint.is("_"));
    marked.retain(|chain| chain.groups[1..].iter().all(|group| group.len() >= 3));
    let tokens = rewritten(tokens, &marked, AS_NUMBER);
    let mut thin = chains(&tokens, |joint| joint.kind == Kind::Space(THIN_SPACE));
    thin.retain(Chain::could_be_thousands);
    spaces(&commas(&dots(&rewritten(&tokens, &thin, AS_NUMBER))?, is_single)?, is_single)
}

/// Settles chains such as `1.000`.
fn dots(tokens: &[Token]) -> Result<Vec<Token>, Setback> {
    let next = |chain: &Chain| place(tokens, chain.tokens.end);
    let mut chains = chains(tokens, |joint| joint.is("."));
    chains.retain(|chain| chain.could_be_thousands() && !next(chain).is("e*"));
    let has_cents = |chain: &Chain| next(chain).is(",") && next(chain).step(1).digits() == Some("00");
    let read = |rewrite: Rewrite| rewritten(tokens, &chains, rewrite);
    if chains.is_empty() || chains.iter().any(|chain| chain.groups.len() > 2 || has_cents(chain)) {
        return Ok(read(AS_NUMBER));
    }
    Err(Doubt("A dot can mark thousands or a decimal point", [AS_NUMBER, AS_DECIMAL].map(read)))
}

/// Settles chains such as `1,000`, `6,50` and `6,9,20`, by the first rule that applies.
fn commas(tokens: &[Token], is_single: bool) -> Result<Vec<Token>, Setback> {
    let chains = chains(tokens, |joint| joint.is(","));
    let read = |rewrite: Rewrite| rewritten(tokens, &chains, rewrite);
    let every = |test: &dyn Fn(&Chain) -> bool| chains.iter().all(test);
    // What else separates values: a comma outside any chain, or else a break; or only blanks.
    let has_loose_commas = separates(tokens, &chains, ",");
    let is_listed_by_breaks = !has_loose_commas && separates(tokens, &chains, BREAKS);
    let has_value_after = |outlines: &str| {
        places(tokens).any(|at| at.reads(&[outlines, " \n"]) && at.step(1).past(" \n", 1).is(VALUES))
    };

    if every(&|chain| chain.could_be_thousands() || is_single && chain.is_grouped(true)) {
        // Lines of several three-digit numbers look just like a column of long ones.
        let could_be_rows =
            every(&|chain| chain.groups[0].len() == 3) && !every(&|chain| chain.groups.len() == 2);
        let is_column = is_listed_by_breaks && !could_be_rows;
        if chains.is_empty() || is_single || is_column || chains.iter().any(Chain::has_padded_group) {
            return Ok(read(AS_NUMBER));
        }
        // Someone who separates some entries in another way may not mean these commas to.
        if is_listed_by_breaks || [VALUES, ",", OPERATORS].into_iter().any(has_value_after) {
            return Err(Doubt(THOUSANDS_OR_LIST, [AS_NUMBER, AS_LIST].map(read)));
        }
        return Ok(tokens.to_vec());
    }
    // 12,34,567 is Indian thousands, or a row of three.
    if is_listed_by_breaks && every(&|chain| chain.is_grouped(true)) {
        return Err(Doubt(THOUSANDS_OR_LIST, [AS_NUMBER, AS_LIST].map(read)));
    }
    // A spreadsheet's 1,23457E+15.
    let is_scientific = |chain: &Chain| place(tokens, chain.tokens.end).reads(&["e", "+"]);
    if every(&|chain| matches!(chain.groups[..], [whole, _] if whole.len() == 1) && is_scientific(chain)) {
        return Ok(read(|chain| chain.groups.join(".")));
    }
    // 6,50 is a decimal where something other than a comma separates the entries.
    let are_apart =
        is_single || is_listed_by_breaks || !has_loose_commas && chains.len() > 1 && has_value_after(VALUES);
    if are_apart && every(&|chain| chain.groups.len() == 2 && chain.groups[1].len() <= 2) {
        if is_single || every(&|chain| chain.groups[1].bytes().all(|digit| digit == b'0')) {
            return Ok(read(AS_DECIMAL));
        }
        return Err(Doubt("A comma can mark decimals or separate entries", [AS_DECIMAL, AS_LIST].map(read)));
    }
    // 1,000,2,100 has a group that can only be thousands, and one that cannot be.
    let is_padded_thousand = |group: &&str| group.len() == 3 && group.starts_with('0');
    if chains.iter().any(|chain| chain.has_padded_group() && chain.groups[1..].iter().any(is_padded_thousand))
    {
        return Err(Doubt(THOUSANDS_OR_LIST, [AS_NUMBERS, AS_LIST].map(read)));
    }
    Ok(tokens.to_vec())
}

/// Settles chains such as `1 000`.
fn spaces(tokens: &[Token], is_single: bool) -> Result<Vec<Token>, Setback> {
    let chains = chains(tokens, |joint| joint.is(" "));
    let read = |rewrite: Rewrite| rewritten(tokens, &chains, rewrite);
    let is_listed = separates(tokens, &chains, CELL_ENDS);
    let is_padded =
        chains.iter().any(|chain| chain.has_padded_group() && chain.groups.iter().any(|x| x.len() == 3));
    let is_unbreakable =
        chains.iter().all(|chain| tokens[chain.tokens.start + 1].kind == Kind::Space(NO_BREAK_SPACE));
    let could_be_thousands = !chains.is_empty() && chains.iter().all(Chain::could_be_thousands);
    if could_be_thousands && (is_single || is_listed && (is_padded || is_unbreakable)) {
        Ok(read(AS_NUMBER))
    } else if is_padded || could_be_thousands && is_listed {
        // In the lines `4 120` and `5 165`, the first groups may only count the others.
        let apart: Rewrite = if is_counted(tokens) { |chain| chain.groups[1..].join(";") } else { AS_LIST };
        Err(Doubt("A space can mark thousands or separate entries", [AS_NUMBERS, apart].map(read)))
    } else {
        Ok(tokens.to_vec())
    }
}
