//! Tells the commas, spaces and dots inside numbers from those between them.

use super::ambiguities::Ambiguity;
use super::characters::{NO_BREAK_SPACE, THIN_SPACE};
use super::tokens::{Kind, Token, digits_at, kind_at};
use std::ops::Range;

/// Digits joined by one kind of separator, such as `1,000` or `6,9,20`.
struct Run<'a> {
    tokens: Range<usize>,
    groups: Vec<&'a str>,
}

impl Run<'_> {
    fn could_be_thousands(&self) -> bool {
        self.is_grouped(self.has_padded_group())
    }

    fn is_grouped(&self, may_be_indian: bool) -> bool {
        let [first, middle @ .., last] = &self.groups[..] else { return false };
        // In India the groups before the last have two digits.
        let is_indian = may_be_indian && first.len() <= 2 && middle.iter().all(|group| group.len() == 2);
        first.len() <= 3
            && !first.starts_with('0')
            && last.len() == 3
            && (is_indian || middle.iter().all(|group| group.len() == 3))
    }

    /// Nobody writes an entry as 000 or 045.
    fn has_padded_group(&self) -> bool {
        !self.groups[0].starts_with('0')
            && self.groups[1..].iter().any(|group| group.len() > 1 && group.starts_with('0'))
    }
}

fn runs<'a>(tokens: &'a [Token], is_joint: impl Fn(&Kind) -> bool) -> Vec<Run<'a>> {
    let (mut runs, mut i) = (Vec::new(), 0);
    let digits = |i: usize| digits_at(tokens, i);
    while i < tokens.len() {
        let start = i;
        // The digits of a fraction or an exponent start no run.
        let is_tail = matches!(
            kind_at(tokens, i.wrapping_sub(1)),
            Some(Kind::Dot | Kind::Exponent | Kind::Operator('^'))
        );
        let mut groups = Vec::from_iter(digits(i).filter(|_| !is_tail));
        while let Some(group) = digits(i + 2).filter(|_| !groups.is_empty() && is_joint(&tokens[i + 1].kind))
        {
            groups.push(group);
            i += 2;
        }
        i += 1;
        if groups.len() > 1 {
            runs.push(Run { tokens: start..i, groups });
        }
    }
    runs
}

/// The tokens with each of the runs replaced.
fn rewritten(tokens: &[Token], runs: &[Run], rewrite: impl Fn(&Run) -> Vec<Kind>) -> Vec<Token> {
    let (mut result, mut done) = (Vec::new(), 0);
    for run in runs {
        result.extend_from_slice(&tokens[done..run.tokens.start]);
        let span = tokens[run.tokens.start].span.start..tokens[run.tokens.end - 1].span.end;
        result.extend(rewrite(run).into_iter().map(|kind| Token { kind, span: span.clone() }));
        done = run.tokens.end;
    }
    result.extend_from_slice(&tokens[done..]);
    result
}

fn as_number(run: &Run) -> Vec<Kind> {
    vec![Kind::Digits(run.groups.concat())]
}

fn as_list(run: &Run) -> Vec<Kind> {
    let entry =
        |group: &&str| [Kind::Break(';'), Kind::Digits(format!("{:0>1}", group.trim_start_matches('0')))];
    run.groups.iter().flat_map(entry).skip(1).collect()
}

fn as_decimal(run: &Run) -> Vec<Kind> {
    let whole = Kind::Digits(run.groups[0].into());
    match run.groups[1].trim_end_matches('0') {
        "" => vec![whole],
        // A fourth digit keeps it from looking like a group of thousands again.
        fraction => vec![
            whole,
            Kind::Dot,
            Kind::Digits(fraction.to_owned() + if fraction.len() == 3 { "0" } else { "" }),
        ],
    }
}

/// The fewest numbers that the groups can make, where each starts with a short group.
fn as_numbers(run: &Run) -> Vec<Kind> {
    let numbers = run.groups.chunk_by(|_, next| next.len() == 3);
    numbers.flat_map(|groups| [Kind::Break(';'), Kind::Digits(groups.concat())]).skip(1).collect()
}

/// Whether one of these separators stands between two numbers, outside the runs.
fn separates(tokens: &[Token], runs: &[Run], is_separator: impl Fn(&Kind) -> bool) -> bool {
    let is_number = |token: &Token| token.kind.digits().is_some();
    let (first, last) =
        (tokens.iter().position(is_number).unwrap_or(0), tokens.iter().rposition(is_number).unwrap_or(0));
    let is_in_run = |i: usize| {
        runs.get(runs.partition_point(|run| run.tokens.end <= i)).is_some_and(|run| run.tokens.contains(&i))
    };
    (first..last).any(|i| is_separator(&tokens[i].kind) && !is_in_run(i))
}

/// With `is_single` each run is known to be one number, so what can be a thousands separator is one.
pub fn join_groups(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let mut marked = runs(&tokens, |kind| *kind == Kind::Mark);
    marked.retain(|run| run.groups[1..].iter().all(|group| group.len() >= 3));
    let tokens = rewritten(&tokens, &marked, as_number);
    let mut thin = runs(&tokens, |kind| *kind == Kind::Space(THIN_SPACE));
    thin.retain(Run::could_be_thousands);
    let tokens = dots(rewritten(&tokens, &thin, as_number))?;
    spaces(commas(tokens, is_single)?, is_single)
}

fn dots(tokens: Vec<Token>) -> Result<Vec<Token>, Ambiguity> {
    let mut runs = runs(&tokens, |kind| *kind == Kind::Dot);
    let is_scaled =
        |run: &Run| matches!(kind_at(&tokens, run.tokens.end), Some(Kind::Exponent | Kind::Operator('*')));
    runs.retain(|run| run.could_be_thousands() && !is_scaled(run));
    let has_cents = |run: &Run| {
        kind_at(&tokens, run.tokens.end) == Some(&Kind::Comma)
            && digits_at(&tokens, run.tokens.end + 1) == Some("00")
    };
    let joined = rewritten(&tokens, &runs, as_number);
    if runs.is_empty() || runs.iter().any(|run| run.groups.len() > 2 || has_cents(run)) {
        return Ok(joined);
    }
    Err(Ambiguity {
        cause: "A dot can mark thousands or a decimal point",
        readings: [joined, rewritten(&tokens, &runs, as_decimal)],
    })
}

fn commas(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let runs = runs(&tokens, |kind| *kind == Kind::Comma);
    if runs.is_empty() {
        return Ok(tokens);
    }
    let all = |test: &dyn Fn(&Run) -> bool| runs.iter().all(test);
    let by_commas = separates(&tokens, &runs, |kind| *kind == Kind::Comma);
    let by_breaks = !by_commas && separates(&tokens, &runs, |kind| matches!(kind, Kind::Break(_)));
    let ambiguity = |cause, other: fn(&Run) -> Vec<Kind>| {
        Err(Ambiguity {
            cause,
            readings: [rewritten(&tokens, &runs, other), rewritten(&tokens, &runs, as_list)],
        })
    };
    // A spreadsheet's 1,23457E+15.
    let is_scientific = |run: &Run| {
        let follows = [0, 1].map(|i| kind_at(&tokens, run.tokens.end + i));
        matches!(run.groups[..], [whole, _] if whole.len() == 1)
            && follows == [Some(&Kind::Exponent), Some(&Kind::Operator('+'))]
    };
    const THOUSANDS: &str = "A comma can mark thousands or separate entries";
    // Whether a number follows a blank that follows this.
    let has_blank_after = |test: fn(&Kind) -> bool| {
        let is_blank = |kind: &Kind| matches!(kind, Kind::Space(_) | Kind::Break('\n'));
        let mut solid: Vec<&Kind> = tokens.iter().map(|token| &token.kind).collect();
        solid.dedup_by(|x, y| is_blank(x) && is_blank(y));
        solid.windows(3).any(|three| test(three[0]) && is_blank(three[1]) && three[2].digits().is_some())
    };
    let has_spaced_entries = has_blank_after(|kind| kind.digits().is_some());
    if all(&|run| run.could_be_thousands() || is_single && run.is_grouped(true)) {
        // Lines of several three-digit numbers look just like a column of long ones.
        let could_be_rows = all(&|run| run.groups[0].len() == 3) && !all(&|run| run.groups.len() == 2);
        if is_single || by_breaks && !could_be_rows || runs.iter().any(Run::has_padded_group) {
            Ok(rewritten(&tokens, &runs, as_number))
        } else if by_breaks
            || has_spaced_entries
            || has_blank_after(|kind| matches!(kind, Kind::Comma | Kind::Operator(_)))
        {
            ambiguity(THOUSANDS, as_number)
        } else {
            Ok(tokens)
        }
    } else if by_breaks && all(&|run| run.is_grouped(true)) {
        ambiguity(THOUSANDS, as_number)
    } else if all(&is_scientific) {
        Ok(rewritten(&tokens, &runs, |run| {
            vec![Kind::Digits(run.groups[0].into()), Kind::Dot, Kind::Digits(run.groups[1].into())]
        }))
    } else if (by_breaks || is_single || has_spaced_entries && !by_commas && runs.len() > 1)
        && all(&|run| run.groups.len() == 2 && run.groups[1].len() <= 2)
    {
        if is_single || all(&|run| run.groups[1].bytes().all(|digit| digit == b'0')) {
            Ok(rewritten(&tokens, &runs, as_decimal))
        } else {
            ambiguity("A comma can mark decimals or separate entries", as_decimal)
        }
    } else if runs.iter().any(|run| {
        run.has_padded_group()
            && run.groups[1..].iter().any(|group| group.len() == 3 && group.starts_with('0'))
    }) {
        ambiguity(THOUSANDS, as_numbers)
    } else {
        Ok(tokens)
    }
}

fn spaces(tokens: Vec<Token>, is_single: bool) -> Result<Vec<Token>, Ambiguity> {
    let runs = runs(&tokens, Kind::is_space);
    let is_listed = separates(&tokens, &runs, Kind::ends_cell);
    let is_padded =
        runs.iter().any(|run| run.has_padded_group() && run.groups.iter().any(|group| group.len() == 3));
    let is_unbreakable =
        runs.iter().all(|run| tokens[run.tokens.start + 1].kind == Kind::Space(NO_BREAK_SPACE));
    let could_be_thousands = !runs.is_empty() && runs.iter().all(Run::could_be_thousands);
    if could_be_thousands && (is_single || is_listed && (is_padded || is_unbreakable)) {
        Ok(rewritten(&tokens, &runs, as_number))
    } else if is_padded || could_be_thousands && is_listed {
        let readings = [as_numbers, as_list].map(|reading| rewritten(&tokens, &runs, reading));
        Err(Ambiguity { cause: "A space can mark thousands or separate entries", readings })
    } else {
        Ok(tokens)
    }
}
