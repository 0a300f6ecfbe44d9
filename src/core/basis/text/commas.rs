//! Settles what the commas mean in chains such as `1,000`, `6,50` and `6,9,20`. All the chains of a text are read alike.

use super::ambiguities::Ambiguity;
use super::chains::{Chain, as_decimal, as_list, as_number, as_numbers, chains, rewritten, separates};
use super::tokens::{Kind, Token, kind_at};

const THOUSANDS_OR_LIST: &str = "A comma can mark thousands or separate entries";
const DECIMALS_OR_LIST: &str = "A comma can mark decimals or separate entries";

/// A way to read a chain.
type Rewrite = fn(&Chain) -> Vec<Kind>;

/// What the commas turn out to mean: the tokens as they then read, or an ambiguity.
type Meaning = Result<Vec<Token>, Ambiguity>;

/// A text with its chains, and what stands between those.
struct Text<'a> {
    tokens: &'a [Token],
    chains: Vec<Chain<'a>>,
    /// Whether each chain is known to be one number.
    is_single: bool,
    /// Whether some numbers are separated by a comma outside any chain, as in `1,000, 2,100`.
    has_loose_commas: bool,
    /// Whether, instead, some are separated by a semicolon, a tab or a new line.
    is_listed_by_breaks: bool,
}

pub fn commas(tokens: Vec<Token>, is_single: bool) -> Meaning {
    let chains = chains(&tokens, |kind| *kind == Kind::Comma);
    if chains.is_empty() {
        return Ok(tokens);
    }
    let has_loose_commas = separates(&tokens, &chains, |kind| *kind == Kind::Comma);
    let is_listed_by_breaks =
        !has_loose_commas && separates(&tokens, &chains, |kind| matches!(kind, Kind::Break(_)));
    Text { tokens: &tokens, chains, is_single, has_loose_commas, is_listed_by_breaks }.meaning()
}

impl Text<'_> {
    fn read_as(&self, rewrite: Rewrite) -> Vec<Token> {
        rewritten(self.tokens, &self.chains, rewrite)
    }

    /// The commas may separate entries, or else be read this way.
    fn list_or(&self, rewrite: Rewrite, cause: &'static str) -> Meaning {
        Err(Ambiguity { cause, readings: [self.read_as(rewrite), self.read_as(as_list)] })
    }

    /// The rules, in the order that they are tried.
    fn meaning(&self) -> Meaning {
        if self.every_chain(|chain| chain.could_be_thousands() || self.is_single && chain.is_grouped(true)) {
            return self.meaning_of_thousands();
        }
        // 12,34,567 is Indian thousands, or a row of three.
        if self.is_listed_by_breaks && self.every_chain(|chain| chain.is_grouped(true)) {
            return self.list_or(as_number, THOUSANDS_OR_LIST);
        }
        if self.every_chain(|chain| self.is_scientific(chain)) {
            return Ok(self.read_as(as_mantissa));
        }
        if self.could_be_decimals() {
            let are_whole = self.every_chain(|chain| chain.groups[1].bytes().all(|digit| digit == b'0'));
            return if self.is_single || are_whole {
                Ok(self.read_as(as_decimal))
            } else {
                self.list_or(as_decimal, DECIMALS_OR_LIST)
            };
        }
        // 1,000,2,100 has a group that can only be thousands, and one that cannot be.
        if self.chains.iter().any(has_padded_thousands) {
            return self.list_or(as_numbers, THOUSANDS_OR_LIST);
        }
        Ok(self.tokens.to_vec())
    }

    /// The meaning where every chain has the shape of a number with thousands.
    fn meaning_of_thousands(&self) -> Meaning {
        // Lines of several three-digit numbers look just like a column of long ones.
        let could_be_rows = self.every_chain(|chain| chain.groups[0].len() == 3)
            && !self.every_chain(|chain| chain.groups.len() == 2);
        let is_column = self.is_listed_by_breaks && !could_be_rows;
        if self.is_single || is_column || self.chains.iter().any(Chain::has_padded_group) {
            return Ok(self.read_as(as_number));
        }
        // Someone who separates some entries in another way may not mean these commas to.
        let has_other_separators = self.is_listed_by_breaks
            || self.has_spaced_entries()
            || self.has_number_after(|kind| matches!(kind, Kind::Comma | Kind::Operator(_)));
        if has_other_separators {
            self.list_or(as_number, THOUSANDS_OR_LIST)
        } else {
            Ok(self.tokens.to_vec())
        }
    }

    /// Whether each chain is like `6,50`, and something other than a comma separates the entries.
    fn could_be_decimals(&self) -> bool {
        let is_listed_by_spaces =
            self.has_spaced_entries() && !self.has_loose_commas && self.chains.len() > 1;
        let are_apart = self.is_single || self.is_listed_by_breaks || is_listed_by_spaces;
        are_apart && self.every_chain(|chain| chain.groups.len() == 2 && chain.groups[1].len() <= 2)
    }

    /// Whether a chain starts a spreadsheet's `1,23457E+15`.
    fn is_scientific(&self, chain: &Chain) -> bool {
        let follows = [0, 1].map(|i| kind_at(self.tokens, chain.tokens.end + i));
        matches!(chain.groups[..], [whole, _] if whole.len() == 1)
            && follows == [Some(&Kind::Exponent), Some(&Kind::Operator('+'))]
    }

    fn every_chain(&self, test: impl Fn(&Chain) -> bool) -> bool {
        self.chains.iter().all(test)
    }

    /// Whether two numbers have only blanks between them.
    fn has_spaced_entries(&self) -> bool {
        self.has_number_after(|kind| kind.digits().is_some())
    }

    /// Whether somewhere a token that passes `test` is followed by blanks, and then by a number.
    fn has_number_after(&self, test: fn(&Kind) -> bool) -> bool {
        let is_blank = |kind: &Kind| matches!(kind, Kind::Space(_) | Kind::Break('\n'));
        let mut kinds: Vec<&Kind> = self.tokens.iter().map(|token| &token.kind).collect();
        kinds.dedup_by(|x, y| is_blank(x) && is_blank(y));
        kinds.windows(3).any(|three| test(three[0]) && is_blank(three[1]) && three[2].digits().is_some())
    }
}

/// Whether a chain has a group such as `000` or `045`.
fn has_padded_thousands(chain: &Chain) -> bool {
    chain.has_padded_group()
        && chain.groups[1..].iter().any(|group| group.len() == 3 && group.starts_with('0'))
}

/// The chain read with its comma as a decimal point, and every digit kept.
fn as_mantissa(chain: &Chain) -> Vec<Kind> {
    vec![Kind::Digits(chain.groups[0].into()), Kind::Dot, Kind::Digits(chain.groups[1].into())]
}
