//! Chains of digits that one kind of separator joins, and the ways in which a chain can be read.

use super::lexer::tokens_for;
use super::tokens::{Token, VALUES, place, places};
use std::ops::Range;

/// Digits joined by one kind of separator, such as `1,000` or `6,9,20`.
pub struct Chain<'a> {
    /// Its place among the tokens.
    pub tokens: Range<usize>,
    pub groups: Vec<&'a str>,
}

/// A way to read a chain, as the plain text that it then stands for.
pub type Rewrite = fn(&Chain) -> String;

impl Chain<'_> {
    /// Whether it is grouped as thousands are. The Indian way counts only where a padded group points to it.
    pub fn could_be_thousands(&self) -> bool {
        self.is_grouped(self.has_padded_group())
    }

    /// Whether a short first group is followed by groups of three digits.
    pub fn is_grouped(&self, may_be_indian: bool) -> bool {
        let [first, middle @ .., last] = &self.groups[..] else { return false };
        let have = |length: usize| middle.iter().all(|group| group.len() == length);
        // In India the groups before the last have two digits.
        let is_indian = may_be_indian && first.len() <= 2 && have(2);
        first.len() <= 3 && !first.starts_with('0') && last.len() == 3 && (is_indian || have(3))
    }

    /// Whether a later group starts with a zero. Nobody writes an entry as 000 or 045.
    pub fn has_padded_group(&self) -> bool {
        let is_padded = |group: &&str| group.len() > 1 && group.starts_with('0');
        !self.groups[0].starts_with('0') && self.groups[1..].iter().any(is_padded)
    }
}

/// Every chain whose groups are joined by a token that passes `is_joint`.
pub fn chains<'a>(tokens: &'a [Token], is_joint: impl Fn(&Token) -> bool) -> Vec<Chain<'a>> {
    let (mut chains, mut at) = (Vec::new(), place(tokens, 0));
    while !at.is("|") {
        let start = at;
        // The digits of a fraction or an exponent start no chain.
        while start.is("0") && !start.step(-1).is(".e^") && is_joint(&at.step(1)) && at.step(2).is("0") {
            at = at.step(2);
        }
        if at.index > start.index {
            let range = start.index..at.index + 1;
            chains.push(Chain {
                groups: tokens[range.clone()].iter().filter_map(Token::digits).collect(),
                tokens: range,
            });
        }
        at = at.step(1);
    }
    chains
}

/// The tokens with each of the chains replaced.
pub fn rewritten(tokens: &[Token], chains: &[Chain], rewrite: Rewrite) -> Vec<Token> {
    let (mut result, mut done) = (Vec::new(), 0);
    for chain in chains {
        let mut whole = tokens[chain.tokens.start].clone();
        whole.span.end = tokens[chain.tokens.end - 1].span.end;
        result.extend([&tokens[done..chain.tokens.start], &tokens_for(&whole, &rewrite(chain))].concat());
        done = chain.tokens.end;
    }
    result.extend_from_slice(&tokens[done..]);
    result
}

/// `1,000` is 1000.
pub const AS_NUMBER: Rewrite = |chain| chain.groups.concat();
/// `1,000,2,100` is 1000 and 2100: the fewest numbers that each start with a short group.
pub const AS_NUMBERS: Rewrite =
    |chain| Vec::from_iter(chain.groups.chunk_by(|_, next| next.len() == 3).map(<[_]>::concat)).join(";");
/// `1,000` is 1 and 0.
pub const AS_LIST: Rewrite = |chain| {
    Vec::from_iter(chain.groups.iter().map(|x| format!("{:0>1}", x.trim_start_matches('0')))).join(";")
};
/// `6,50` is 6.5. A fourth digit keeps a fraction of three from looking like a group of thousands again.
pub const AS_DECIMAL: Rewrite = |chain| match chain.groups[1].trim_end_matches('0') {
    "" => chain.groups[0].into(),
    fraction => format!("{}.{fraction}{}", chain.groups[0], if fraction.len() == 3 { "0" } else { "" }),
};

/// Whether one of these separators stands between two values, outside the chains.
pub fn separates(tokens: &[Token], chains: &[Chain], separators: &str) -> bool {
    let mut values = places(tokens).filter(|at| at.is(VALUES)).map(|at| at.index);
    let is_in_chain = |i: usize| {
        let next = chains.get(chains.partition_point(|chain| chain.tokens.end <= i));
        next.is_some_and(|chain| chain.tokens.contains(&i))
    };
    (values.next().unwrap_or(0)..values.next_back().unwrap_or(0))
        .any(|i| tokens[i].is(separators) && !is_in_chain(i))
}
