//! What dots stand for, where that may be other than equal steps.
//!
//! The terms either side of the dots usually share a [`Form`], in which a counter changes: k in 2ᵏ − 1, or the whole of
//! a plain number. The pattern is then sought among the counters, so it is the same for every member of a family.

use super::ambiguities::{Setback, Setback::Doubt, fork};
use super::characters::plain;
use super::evaluate::equal_steps;
use super::fault;
use super::grammar::{Entry, Link, Node, Tree};
use super::lexer::tokens_for;
use super::patterns::{COUNTER_DIGITS, Form, other_pattern};
use super::tokens::{DOTS, Kind, Place, SEPARATORS, Token, changed, has, joined, place, without};
use crate::arithmetic::{Polynomial, Vector};
use crate::limits::check_text;
use crate::meter::WorkMeter;
use num_bigint::BigInt;
use num_traits::Signed;

/// The primes and the Fibonacci numbers, whose first terms end in three that are evenly spaced.
const FALSE_STARTS: [[&str; 4]; 2] = [["2", "3", "5", "7"], ["1", "1", "2", "3"]];

type Term = Vec<Token>;

/// What stands in the place of some dots and the separators around them.
enum Filling {
    Unchanged,
    Sure(Vec<Token>),
    InDoubt([Vec<Token>; 2]),
}

struct Dots<'a> {
    tree: &'a Tree,
    at: Place<'a>,
    /// Up to three entries that are written out before the dots, and the one after them.
    entries: &'a [Entry],
    meter: &'a WorkMeter<'a>,
}

/// The tree in which all the dots that are left stand for equal steps.
pub fn fill(tree: Tree, meter: &WorkMeter) -> Result<Tree, Setback> {
    let (tokens, entries, mut filled, mut done) = (&tree.tokens, &tree.entries, Vec::new(), 0);
    for (i, entry) in entries.iter().enumerate() {
        check_dash(&tree, entry, meter)?;
        if entry.link == Link::None {
            continue;
        }
        meter.spend(100_000)?;
        let written = 1 + entries[1..i].iter().rev().take(2).take_while(|x| x.link == Link::None).count();
        let index =
            tokens[..entry.tokens.start].iter().rposition(|x| x.is(DOTS)).expect("dots made the link");
        let dots = Dots { tree: &tree, at: place(tokens, index), entries: &entries[i - written..=i], meter };
        let four =
            Vec::from_iter(entries[i.saturating_sub(4)..i].iter().map(|x| tree.piece(x.tokens.clone())));
        if entry.link == Link::Ellipsis && FALSE_STARTS.iter().any(|start| *four == *start) {
            return Err(dots.fault("may not go on in equal steps. List every entry"));
        }
        let before = &tokens[done..=dots.at.step(-1).past(SEPARATORS, -1).index];
        let after = dots.at.step(1).past(SEPARATORS, 1);
        match dots.filling()? {
            Filling::Unchanged => continue,
            Filling::Sure(terms) => filled.extend([before, &terms].concat()),
            Filling::InDoubt(ways) => {
                let readings = ways.map(|way| rounded(&[&filled, before, &way, after.rest()].concat()));
                return Err(Doubt("The dots can go on in two ways", readings));
            }
        }
        done = after.index;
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
    let was_dash = |i: usize| tree.piece(i..i + 1).chars().any(|c| plain(c) == Some('–'));
    let dashes = Vec::from_iter(entry.tokens.clone().filter(|&i| tree.tokens[i].is("-") && was_dash(i)));
    let [dash] = dashes[..] else { return Ok(()) };
    let from = value_of(&tree.tokens[entry.tokens.start..dash], tree, meter);
    if from.is_none() || from >= value_of(&tree.tokens[dash + 1..entry.tokens.end], tree, meter) {
        return Ok(());
    }
    fork(&tree.tokens, "A dash can mark a range or subtract", &|at| (at.index == dash).then_some(["..", "-"]))
}

/// Each power, call and product with a sum, as its node and the two before it.
fn curved_parts(entry: &Entry) -> Vec<&[Node]> {
    let is_curved = |nodes: &&[Node]| {
        matches!(
            nodes,
            [.., Node::Binary('^') | Node::Call(_)] | [.., Node::Binary('+' | '-'), Node::Binary('*')]
        )
    };
    (0..entry.nodes.len()).map(|i| &entry.nodes[i.saturating_sub(2)..=i]).filter(is_curved).collect()
}

/// The form of the terms either side of the dots.
fn form_of(terms: &[Term]) -> Option<Form> {
    Form::of(&terms[terms.len() - 2], &terms[terms.len() - 1])
}

impl Dots<'_> {
    fn value(&self, term: &[Token]) -> Option<BigInt> {
        value_of(term, self.tree, self.meter)
    }

    fn fault(&self, complaint: &str) -> Setback {
        let tokens = self.entries[0].tokens.start..self.entries[self.entries.len() - 1].tokens.end;
        fault(self.tree.piece(tokens), complaint).into()
    }

    /// Terms with a separator on each side of each.
    fn listed(terms: impl IntoIterator<Item = Term>) -> Vec<Token> {
        joined(&Vec::from_iter([Term::new()].into_iter().chain(terms).chain([Term::new()])), ';')
    }

    fn changes_power(&self) -> bool {
        let parts = Vec::from_iter(self.entries.iter().map(curved_parts));
        parts.windows(2).any(|two| !two[0].is_empty() && !two[1].is_empty() && two[0] != two[1])
    }

    /// Leaves terms of no known pattern to equal steps, unless a power changes and fewer than three terms show those.
    fn unchanged(&self) -> Result<Filling, Setback> {
        if self.entries.len() < 4 && self.changes_power() {
            return Err(self.fault("changes its terms in no clear pattern. List every entry"));
        }
        Ok(Filling::Unchanged)
    }

    fn filling(&self) -> Result<Filling, Setback> {
        // Spaces and the braces of `2^{10}` are no part of a form.
        let is_brace = |at: Place| at.step(-1).reads(&["^", "(", "0n", ")"]);
        let is_needless = |at: Place| at.is(" \n") || is_brace(at) || is_brace(at.step(-2));
        let term = |entry: &Entry| without(&self.tree.tokens[entry.tokens.clone()], is_needless);
        let mut terms = Vec::from_iter(self.entries.iter().map(term));
        if self.entries[terms.len() - 1].link == Link::Range {
            return Ok(self.without_commas(&terms));
        }
        if form_of(&terms).is_none() {
            if let Some(filling) = self.by_form_of_end(&terms) {
                return Ok(filling);
            }
            self.unchanged()?;
            // As numbers, the terms of `11, 111, …, (10^5 - 1)/9` have one form.
            for term in terms.iter_mut().filter(|term| !has(term, "n")) {
                let short = self.value(term).filter(|value| value.bits() < 3 * COUNTER_DIGITS as u64);
                *term = short.map_or(term.clone(), |value| tokens_for(&term[0], &value.to_string()));
            }
        }
        form_of(&terms).map_or(Ok(Filling::Unchanged), |form| self.by_counters(&form, &terms))
    }

    /// Even with no comma, `10, 12...20` and `2^1...2^5` may step. GAP's and Sage's `[10, 12..20]` does.
    fn without_commas(&self, terms: &[Term]) -> Filling {
        let may_step = match self.entries {
            [_, _] => self.at.is("…") && self.changes_power(),
            [.., first, _, _] => {
                self.at.is("…") || place(self.at.tokens, first.tokens.start).before().kind == Kind::Open('[')
            }
            _ => unreachable!("dots stand between two entries"),
        };
        let are_plain = terms.iter().rev().skip(1).take(2).all(|term| term.len() == 1 && term[0].is("0"));
        let ways = [";...;", ".."].map(|text| tokens_for(&self.at, text));
        if may_step && (are_plain || form_of(terms).is_some()) {
            Filling::InDoubt(ways)
        } else {
            Filling::Unchanged
        }
    }

    /// The end may have a number k at whose small values it gives the two terms before, as in `1, n, …, n^3`.
    fn by_form_of_end(&self, terms: &[Term]) -> Option<Filling> {
        let [.., earlier, last, end] = terms else { return None };
        let (earlier, last) = (self.value(earlier).filter(|_| has(end, "^!f"))?, self.value(last)?);
        (0..end.len()).find_map(|i| {
            let top: u16 = end[i].digits()?.parse().ok()?;
            let at = |k: u16| [&end[..i], &tokens_for(&end[i], &k.to_string()), &end[i + 1..]].concat();
            let gives = |k: u16, value: &BigInt| self.value(&at(k)).as_ref() == Some(value);
            let k = (1..top.min(5)).find(|&k| gives(k - 1, &earlier) && gives(k, &last))?;
            let between = Self::listed((k + 1..top).map(at));
            let may_count = &last - &earlier == BigInt::ONE;
            Some(if may_count {
                Filling::InDoubt([tokens_for(&self.at, ".."), between])
            } else {
                Filling::Sure(between)
            })
        })
    }

    fn by_counters(&self, form: &Form, terms: &[Term]) -> Result<Filling, Setback> {
        let value_at = |counter: &BigInt| self.value(&form.at(counter)?);
        // A term that leaves out a 0 or a 1, as n does of n + 0, is known by its value.
        let counter = |term: &Term| {
            let gives_term =
                |counter: &BigInt| value_at(counter).is_some_and(|x| Some(x) == self.value(term));
            form.counter_of(term).or_else(|| [BigInt::ZERO, BigInt::ONE].into_iter().find(gives_term))
        };
        let mut written: Vector = terms.iter().rev().map_while(counter).collect();
        let (end, last) = (written.remove(0), written[0].clone());
        written.reverse();
        let next = &last + (&end - &last).signum();
        let [Some(from), Some(next), Some(to)] = [&last, &next, &end].map(value_at) else {
            return self.unchanged();
        };
        let (slope, distance) = ((next - &from).abs(), (to - &from).abs());
        let is_linear = &slope * (&end - &last).abs() == distance;

        let term_at = |counter: BigInt| form.at(&counter).expect("it lies between two terms");
        let other =
            other_pattern(&written, &end).map(|between| Self::listed(between.into_iter().map(term_at)));
        let constants = Vec::from_iter(written.iter().cloned().map(Polynomial::constant));
        let (step, count) = match equal_steps(&constants, &Polynomial::constant(end), self.meter)? {
            Ok((step, count)) => (step.as_integer().expect("counters are integers"), count),
            Err(complaint) => return other.map(Filling::Sure).ok_or_else(|| self.fault(complaint)),
        };
        let by_steps = || {
            check_text(0, count.saturating_mul(terms[terms.len() - 1].len()))?;
            Ok::<_, Setback>(Self::listed((1..count).map(|i| term_at(&last + &step * i))))
        };
        if let Some(other) = other {
            // One more term is enough to show equal steps.
            let briefly = Self::listed([term_at(&last + &step), tokens_for(&self.at, "...")]);
            return Ok(Filling::InDoubt([if is_linear && count > 2 { briefly } else { by_steps()? }, other]));
        }
        // An earlier term that lacks the form stands apart if two later ones set the step, or it is further off than the end.
        let is_far = |term: &Term| self.value(term).is_some_and(|value| (&from - value).abs() > distance);
        let stands_apart =
            terms.iter().rev().nth(written.len() + 1).is_some_and(|x| written.len() > 1 || is_far(x));
        if !is_linear || stands_apart {
            Ok(Filling::Sure(by_steps()?))
        } else if terms.len() == 2 && slope > BigInt::ONE {
            // `2n, …, 5n` may step by 1 or by n.
            Ok(Filling::InDoubt([tokens_for(&self.at, ".."), by_steps()?]))
        } else {
            Ok(Filling::Unchanged)
        }
    }
}
