//! Chains of digits that one kind of separator joins, and the ways in which a chain can be read.

use super::tokens::{Kind, Token, digits_at, kind_at};
use std::ops::Range;

/// Digits joined by one kind of separator, such as `1,000` or `6,9,20`.
pub struct Chain<'a> {
    /// Its place among the tokens.
    pub tokens: Range<usize>,
    pub groups: Vec<&'a str>,
}

impl Chain<'_> {
    /// Whether it is grouped as thousands are. The Indian way counts only where a padded group points to it.
    pub fn could_be_thousands(&self) -> bool {
        self.is_grouped(self.has_padded_group())
    }

    /// Whether a short first group is followed by groups of three digits.
    pub fn is_grouped(&self, may_be_indian: bool) -> bool {
        let [first, middle @ .., last] = &self.groups[..] else { return false };
        // In India the groups before the last have two digits.
        let is_indian = may_be_indian && first.len() <= 2 && middle.iter().all(|group| group.len() == 2);
        first.len() <= 3
            && !first.starts_with('0')
            && last.len() == 3
            && (is_indian || middle.iter().all(|group| group.len() == 3))
    }

    /// Whether a later group starts with a zero. Nobody writes an entry as 000 or 045.
    pub fn has_padded_group(&self) -> bool {
        !self.groups[0].starts_with('0')
            && self.groups[1..].iter().any(|group| group.len() > 1 && group.starts_with('0'))
    }
}

/// Every chain whose groups are joined by a token that passes `is_joint`.
pub fn chains<'a>(tokens: &'a [Token], is_joint: impl Fn(&Kind) -> bool) -> Vec<Chain<'a>> {
    let (mut chains, mut i) = (Vec::new(), 0);
    while i < tokens.len() {
        let start = i;
        // The digits of a fraction or an exponent start no chain.
        let before = kind_at(tokens, i.wrapping_sub(1));
        let is_tail = matches!(before, Some(Kind::Dot | Kind::Exponent | Kind::Operator('^')));
        if !is_tail && let Some(first) = digits_at(tokens, i) {
            let mut groups = vec![first];
            while let Some(group) = digits_at(tokens, i + 2)
                && is_joint(&tokens[i + 1].kind)
            {
                groups.push(group);
                i += 2;
            }
            if groups.len() > 1 {
                chains.push(Chain { tokens: start..i + 1, groups });
            }
        }
        i += 1;
    }
    chains
}

/// The tokens with each of the chains replaced.
pub fn rewritten(tokens: &[Token], chains: &[Chain], rewrite: impl Fn(&Chain) -> Vec<Kind>) -> Vec<Token> {
    let (mut result, mut done) = (Vec::new(), 0);
    for chain in chains {
        result.extend_from_slice(&tokens[done..chain.tokens.start]);
        let span = tokens[chain.tokens.start].span.start..tokens[chain.tokens.end - 1].span.end;
        result.extend(rewrite(chain).into_iter().map(|kind| Token { kind, span: span.clone() }));
        done = chain.tokens.end;
    }
    result.extend_from_slice(&tokens[done..]);
    result
}

/// The chain read as one number: `1,000` is 1000.
pub fn as_number(chain: &Chain) -> Vec<Kind> {
    vec![Kind::Digits(chain.groups.concat())]
}

/// The chain read as one entry for each group.
pub fn as_list(chain: &Chain) -> Vec<Kind> {
    let entry =
        |group: &&str| [Kind::Break(';'), Kind::Digits(format!("{:0>1}", group.trim_start_matches('0')))];
    chain.groups.iter().flat_map(entry).skip(1).collect()
}

/// The chain read as a whole part and a fraction: `6,50` is 6.5.
pub fn as_decimal(chain: &Chain) -> Vec<Kind> {
    let whole = Kind::Digits(chain.groups[0].into());
    match chain.groups[1].trim_end_matches('0') {
        "" => vec![whole],
        // A fourth digit keeps it from looking like a group of thousands again.
        fraction => vec![
            whole,
            Kind::Dot,
            Kind::Digits(fraction.to_owned() + if fraction.len() == 3 { "0" } else { "" }),
        ],
    }
}

/// The chain read as the fewest numbers that its groups can make, where each starts with a short group.
pub fn as_numbers(chain: &Chain) -> Vec<Kind> {
    let numbers = chain.groups.chunk_by(|_, next| next.len() == 3);
    numbers.flat_map(|groups| [Kind::Break(';'), Kind::Digits(groups.concat())]).skip(1).collect()
}

/// Whether one of these separators stands between two numbers, outside the chains.
pub fn separates(tokens: &[Token], chains: &[Chain], is_separator: impl Fn(&Kind) -> bool) -> bool {
    let is_number = |token: &Token| token.kind.digits().is_some();
    let (first, last) =
        (tokens.iter().position(is_number).unwrap_or(0), tokens.iter().rposition(is_number).unwrap_or(0));
    let is_in_chain = |i: usize| {
        chains
            .get(chains.partition_point(|chain| chain.tokens.end <= i))
            .is_some_and(|chain| chain.tokens.contains(&i))
    };
    (first..last).any(|i| is_separator(&tokens[i].kind) && !is_in_chain(i))
}
