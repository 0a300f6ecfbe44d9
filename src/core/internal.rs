//! What the other crates of this workspace need of this one's insides. None of it is a promise: any release may change
//! or remove any of it.
//!
//! Everything else stays private, so that the compiler can tell what is unused.

pub use crate::arithmetic::{
    Approx, MATRIX_NTT_BITS, Multivariate, NEWTON_BITS, NTT_BITS, Polynomial, Ring, SUPERSCRIPTS, Vector,
    along_axis, difference, dominates, dot, elided, floor_division, gcd_of, is_lex_negative, longest_bits,
    lowered, matrix_product, narrowed, negated, plus_multiple, positive_part, product_work, times,
    to_decimal, total_bits,
};
pub use crate::basis::variables::Variables;
pub use crate::basis::{
    Basis, Family, Price, Reading, may_be_money, parse_amount, parse_basis, parse_list, read, unit_of,
};
pub use crate::domain::centre_line::CentreLine;
pub use crate::domain::runs::{Run, Runs, expanded, total_count};
pub use crate::domain::staircase::{Staircase, dimensionality};
pub use crate::domain::{Method, triangular_basis};
pub use crate::family::cases::claim::{Case, Lemma};
pub use crate::family::cases::{
    Cases, Statement, condition::Condition as CaseCondition, in_first_variable, region::Region, text::Writer,
};
pub use crate::family::check::{Certificate, Derivation, Rejection};
pub use crate::family::threshold::{ClassClaim, least_threshold, modulus_of_constancy};
pub use crate::family::{
    Analysis, Class,
    formula::Exceptions,
    members::{Quantity, table_row},
    proof::Proof,
};
pub use crate::lattice::{Kernel, Lattice};
pub use crate::limits::{DEFAULT_TIME, check_size, grouped};
pub use crate::meter::{Work, WorkMeter};
pub use crate::row_limit::RowLimit;
pub use crate::semigroup::apery::{apery_set, row_limit as apery_row_limit};
pub use crate::semigroup::essential::{essential, minimal_generators};
pub use crate::semigroup::formulas::{brauer_bound, estimate};
pub use crate::semigroup::gaps::{gap_count, gaps};
pub use crate::semigroup::number::{
    Number, Route, every_multiple_from, frobenius_number, number_alone, number_by_domain,
};
pub use crate::semigroup::planner::{Budget, NumberRoute, Plan, for_number};
pub use crate::semigroup::pseudo_frobenius::pseudo_frobenius_numbers;
pub use crate::semigroup::solver::{Goal, Solver, cached};
pub use crate::semigroup::symmetry::{Condition, is_symmetric, theorem_8};
pub use crate::semigroup::ways::{count::representation_count, fewest::fewest_coins, list::representations};
pub use crate::semigroup::{bounds::bounds, generating::numerator, nearest::nearest, represent::represent};
pub use crate::stop::{Outcome, Result, Stop, catch_size_limit, limit_if_declined};

use crate::{Error, ErrorCode, Options};
use std::time::Duration;

pub fn error(code: ErrorCode, message: impl Into<String>) -> Error {
    Error::new(code, message)
}

/// What a refused text may have meant: other texts, and for an equation the texts of its coins and its amount.
pub fn offers(error: &Error) -> (&[String], Option<&[String; 2]>) {
    (error.readings(), error.equation())
}

/// The meter that a public call with these options starts.
pub fn meter_of(options: &Options) -> WorkMeter<'_> {
    options.meter()
}

pub fn set_observer(options: &mut Options, observer: Option<fn(&'static str, Option<f64>)>) {
    options.observer = observer;
}

/// Takes time that has already passed out of a call's limit.
pub fn set_time_spent(options: &mut Options, spent: Duration) {
    options.spent = spent;
}
