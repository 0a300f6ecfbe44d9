//! What dots stand for, where that may be other than equal steps.
//!
//! The terms either side of the dots share a [`Form`], in which a counter changes: k in 2ᵏ − 1, or the whole of a plain
//! number. The pattern is sought among the counters, so it is the same for every member of a family.

use super::ambiguities::{Setback, doubt, fork};
use super::characters::plain;
use super::evaluate::equal_steps;
use super::fault;
use super::grammar::{Entry, Link, Step, Tree};
use super::lexer::tokens_for;
use super::patterns::{COUNTER_DIGITS, Form, other_pattern};
use super::tokens::{DOTS, Kind, Place, SEPARATORS, Token, changed, has, joined, place, without};
use crate::arithmetic::{Polynomial, Vector};
use crate::limits::check_text;
use crate::meter::WorkMeter;
use num_bigint::BigInt;
use num_traits::Signed;

/// The texts that may stand in the place of some dots: none to leave them as they are, or two if they are in doubt.
type Fillings = Vec<Vec<Token>>;

struct Dots<'a> {
    tree: &'a Tree,
    at: Place<'a>,
    /// Up to three entries that are written out before the dots, and the one after them.
    entries: &'a [Entry],
    meter: &'a WorkMeter<'a>,
}

/// The tree in which all the dots that are left stand for equal steps.
pub fn fill(tree: Tree, meter: &WorkMeter) -> Result<Tree, Setback> {
    let (tokens, mut filled, mut done) = (&tree.tokens, Vec::new(), 0);
    for (i, entry) in tree.entries.iter().enumerate() {
        check_dash(&tree, entry, meter)?;
        if entry.link == Link::None {
            continue;
        }
        meter.spend(100_000)?;
        let written =
            1 + tree.entries[1..i].iter().rev().take(2).take_while(|x| x.link == Link::None).count();
        let at = place(
            tokens,
            (0..entry.tokens.start).rfind(|&i| tokens[i].is(DOTS)).expect("dots made the link"),
        );
        let [start, end] = [at.step(-1).past(SEPARATORS, -1).index + 1, at.step(1).past(SEPARATORS, 1).index];
        match &(Dots { tree: &tree, at, entries: &tree.entries[i - written..=i], meter }).fillings()?[..] {
            [] => continue,
            [sure] => filled.extend([&tokens[done..start], sure].concat()),
            ways => {
                let reading =
                    |way: &[Token]| rounded(&[&filled, &tokens[done..start], way, &tokens[end..]].concat());
                return doubt("The dots can go on in two ways", [reading(&ways[0]), reading(&ways[1])]);
            }
        }
        done = end;
        check_text(0, filled.len())?;
    }
    if done == 0 { Ok(tree) } else { Ok(Tree::new([&filled, &tokens[done..]].concat(), tree.text.clone())?) }
}

/// Square brackets in a reading would raise the doubt of `[10, 12..20]` again.
fn rounded(tokens: &[Token]) -> Vec<Token> {
    changed(tokens, &mut |at| match at.kind {
        Kind::Open('[') => Some(Kind::Open('(')),
        Kind::Close(']') => Some(Kind::Close(')')),
        _ => Some(at.kind.clone()),
    })
}

/// The sample of a term, unless it has a fault.
fn value_of(term: &[Token], tree: &Tree, meter: &WorkMeter) -> Option<BigInt> {
    Tree::new(term.to_vec(), tree.text.clone()).ok()?.sample(meter).ok()?.pop()
}

/// Raises the ambiguity of `2n–2n+3`: an en dash between two expressions, of which the second is the greater.
fn check_dash(tree: &Tree, entry: &Entry, meter: &WorkMeter) -> Result<(), Setback> {
    let is_dash =
        |&i: &usize| tree.tokens[i].is("-") && tree.piece(i..i + 1).chars().any(|c| plain(c) == Some('–'));
    let [dash] = entry.tokens.clone().filter(is_dash).collect::<Vec<_>>()[..] else { return Ok(()) };
    match [entry.tokens.start..dash, dash + 1..entry.tokens.end]
        .map(|side| value_of(&tree.tokens[side], tree, meter))
    {
        [Some(from), Some(to)] if from < to => {
            fork(&tree.tokens, "A dash can mark a range or subtract", &|at| {
                (at.index == dash).then_some(["..", "-"])
            })
        }
        _ => Ok(()),
    }
}

/// Whether two entries have different powers or calls, each taken with the two steps before it.
fn changes_power(two: &[Entry]) -> bool {
    let is_power = |three: &&[Step]| matches!(three[three.len() - 1], Step::Binary('^') | Step::Call(_));
    let [one, other] = [&two[0].steps, &two[1].steps].map(|steps| {
        Vec::from_iter((0..steps.len()).map(|i| &steps[i.saturating_sub(2)..=i]).filter(is_power))
    });
    !one.is_empty() && !other.is_empty() && one != other
}

impl Dots<'_> {
    fn value(&self, term: &[Token]) -> Option<BigInt> {
        value_of(term, self.tree, self.meter)
    }

    fn fault(&self, complaint: &str) -> Setback {
        let tokens = self.entries[0].tokens.start..self.entries[self.entries.len() - 1].tokens.end;
        fault(self.tree.piece(tokens), complaint).into()
    }

    /// Checks that equal steps are a safe reading of terms whose pattern is not known. Three terms show them.
    fn equal_steps_only(&self) -> Result<(), Setback> {
        let is_safe = self.entries.len() == 4 || !self.entries.windows(2).any(changes_power);
        if is_safe {
            Ok(())
        } else {
            Err(self.fault("changes a power in no clear pattern. List every entry"))
        }
    }

    fn fillings(&self) -> Result<Fillings, Setback> {
        // Spaces and the braces of `2^{10}` are no part of a form.
        let is_brace = |at: Place| at.step(-1).reads(&["^", "(", "0n", ")"]);
        let term = |entry: &Entry| {
            without(&self.tree.tokens[entry.tokens.clone()], |at| {
                at.is(" \n") || is_brace(at) || is_brace(at.step(-2))
            })
        };
        let (mut terms, last) = (Vec::from_iter(self.entries.iter().map(term)), self.entries.len() - 2);
        let has_form = Form::of(&terms[last], &terms[last + 1]).is_some();
        if self.entries[last + 1].link == Link::Range {
            // Even with no comma, `10, 12...20` and `2^1...2^5` may step. GAP's and Sage's `[10, 12..20]` does.
            let opens_list =
                |entry: &Entry| place(self.at.tokens, entry.tokens.start).before().kind == Kind::Open('[');
            let may_step = match self.at.is("…") {
                true => last > 0 || changes_power(self.entries),
                false => last > 0 && opens_list(&self.entries[last - 1]),
            };
            let ways = [";...;", ".."].map(|text| tokens_for(&self.at, text));
            let is_plain =
                terms[..=last].iter().rev().take(2).all(|term| matches!(&term[..], [one] if one.is("0")));
            return Ok(if (has_form || is_plain) && may_step { ways.into() } else { Vec::new() });
        }
        if !has_form {
            self.equal_steps_only()?;
            // As numbers, the terms of `10, 100, …, 10^4` have one form.
            for term in terms.iter_mut().filter(|term| !has(term, "n")) {
                let short = self.value(term).filter(|value| value.bits() < 3 * COUNTER_DIGITS as u64);
                *term = short.map_or(term.clone(), |value| tokens_for(&term[0], &value.to_string()));
            }
        }
        Form::of(&terms[last], &terms[last + 1]).map_or(Ok(Vec::new()), |form| self.patterns(&form, &terms))
    }

    fn patterns(&self, form: &Form, terms: &[Vec<Token>]) -> Result<Fillings, Setback> {
        let value_at = |counter: &BigInt| self.value(&form.at(counter)?);
        // A term that leaves out a 0 or a 1, as n does of n + 0, is known by its value.
        let counter = |term: &Vec<Token>| {
            let has_its_value =
                |counter: &BigInt| value_at(counter).is_some_and(|x| Some(x) == self.value(term));
            form.counter_of(term).or_else(|| [BigInt::ZERO, BigInt::ONE].into_iter().find(has_its_value))
        };
        let mut written: Vector = terms.iter().rev().map_while(counter).collect();
        let (end, last) = (written.remove(0), written[0].clone());
        written.reverse();
        let [Some(from), Some(next), Some(to)] =
            [&last, &(&last + (&end - &last).signum()), &end].map(value_at)
        else {
            return self.equal_steps_only().map(|()| Vec::new());
        };
        let is_linear = (&next - &from) * (&end - &last).abs() == &to - &from;
        let listed = |counters: &[BigInt], then: &str| {
            let terms = counters.iter().map(|counter| form.at(counter).expect("it lies between two terms"));
            joined(&[vec![vec![]], terms.collect(), vec![tokens_for(&self.at, then)]].concat(), ';')
        };
        let other = other_pattern(&written, &end).map(|between| listed(&between, ""));
        let constants = Vec::from_iter(written.iter().cloned().map(Polynomial::constant));
        let (step, count) = match equal_steps(&constants, &Polynomial::constant(end), self.meter)? {
            Ok((step, count)) => (step.as_integer().expect("counters are integers"), count),
            Err(complaint) => return Ok(vec![other.ok_or_else(|| self.fault(complaint))?]),
        };
        let by_steps = || {
            check_text(0, count.saturating_mul(terms[terms.len() - 1].len()))?;
            Ok::<_, Setback>(listed(&Vec::from_iter((1..count).map(|i| &last + &step * i)), ""))
        };
        // The nearest written term that lacks the form still sets the step, unless it is further off than the end.
        let is_far =
            |term: &Vec<Token>| self.value(term).is_some_and(|x| (&from - x).abs() > (&to - &from).abs());
        Ok(match (other, terms.iter().rev().nth(written.len() + 1)) {
            // A third term settles equal steps.
            (Some(other), _) if is_linear && count > 2 => vec![listed(&[&last + &step], "...;"), other],
            (Some(other), _) => vec![by_steps()?, other],
            (_, formless) if !is_linear || formless.is_some_and(|x| written.len() > 1 || is_far(x)) => {
                vec![by_steps()?]
            }
            // 2n, …, 5n
            (_, None) if terms.len() == 2 && (next - &from).abs() > BigInt::ONE => {
                vec![tokens_for(&self.at, ".."), by_steps()?]
            }
            _ => Vec::new(),
        })
    }
}
