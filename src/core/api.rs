//! The public calls.

use crate::basis::{Basis, Family};
use crate::family::Analysis;
use crate::family::cases::{Cases, Statement};
use crate::family::members::Quantity;
use crate::limits::{DEFAULT_BOUNDS_TIME, DEFAULT_TIME};
use crate::meter::{Observer, WorkMeter};
use crate::semigroup::ways::{count, fewest, list};
use crate::semigroup::{self, Solver, apery, essential, generating, number, pseudo_frobenius};
use crate::{BigInt, Bounds, Result};
use std::rc::Rc;
use std::time::Duration;

/// What a call may spend, and what it should list.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// After this long the call fails with [`ErrorCode::Limit`](crate::ErrorCode::Limit). `None` means five
    /// minutes. [`bounds`] does not fail but returns what it has, and for it `None` means ten seconds.
    pub time_limit: Option<Duration>,
    /// List every corner.
    pub corners: bool,
    /// List every protoelbow.
    pub protoelbows: bool,
    /// Have [`representations`] give only the first so many.
    pub max_results: Option<usize>,
    /// What hears of the progress, which only the command asks for.
    pub(crate) observer: Option<fn(&'static str, Option<f64>)>,
    /// Time that the caller's adapter has already used.
    pub(crate) spent: Duration,
}

impl Options {
    pub(crate) fn meter(&self) -> WorkMeter<'_> {
        self.meter_or(DEFAULT_TIME)
    }

    fn meter_or(&self, default: Duration) -> WorkMeter<'_> {
        let observer = self.observer.as_ref().map(|observer| observer as Observer);
        WorkMeter::new(self.time_limit.unwrap_or(default), observer).after(self.spent)
    }
}

/// Each call starts afresh, so its result and its work depend only on its arguments.
fn solver(basis: &[BigInt]) -> Result<Rc<Solver>> {
    Ok(Solver::new(Basis::new(basis.to_vec())?))
}

/// The fundamental domain of a basis (a, b₁ … bₘ). Vectors have one coordinate for each bᵢ, and
/// lists of them are in lexicographic order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Domain {
    /// The largest amount that the basis cannot make.
    pub frobenius_number: BigInt,
    /// The heaviest point of the domain. Its weight, less a, is the Frobenius number.
    pub frobenius_corner: Vec<BigInt>,
    /// The extent of the domain along each axis.
    pub bounding_vector: Vec<BigInt>,
    /// The minimal points outside the domain.
    pub elbows: Vec<Vec<BigInt>>,
    /// The maximal points of the domain, if [`Options::corners`] is set.
    pub corners: Option<Vec<Vec<BigInt>>>,
    /// The lattice vectors in the expanded bounding box that exclude a cone, if [`Options::protoelbows`] is set.
    pub protoelbows: Option<Vec<Vec<BigInt>>>,
}

/// Reads a basis from text. It checks the text, and not the gcd.
///
/// ```
/// # use frobenius_staircase::*;
/// assert_eq!(parse_basis("6, 9, 20")?, [6, 9, 20].map(BigInt::from));
/// assert_eq!(parse_basis("6, nine").unwrap_err().code(), ErrorCode::Syntax);
/// # Ok::<(), Error>(())
/// ```
pub fn parse_basis(text: &str) -> Result<Vec<BigInt>> {
    Ok(crate::basis::parse_basis(text, &Options::default().meter())?.entries().to_vec())
}

/// The largest amount that the basis cannot make, or −1 if it makes them all.
///
/// ```
/// # use frobenius_staircase::*;
/// let g = frobenius_number(&parse_basis("6, 9, 20")?, &Options::default())?;
/// assert_eq!(g, BigInt::from(43));
/// # Ok::<(), Error>(())
/// ```
pub fn frobenius_number(basis: &[BigInt], options: &Options) -> Result<BigInt> {
    Ok(number::frobenius_number(&solver(basis)?, &options.meter())?)
}

/// The fundamental domain, in the coordinates of the basis as given: its first entry is a.
///
/// ```
/// # use frobenius_staircase::*;
/// let mut options = Options::default();
/// options.corners = true;
/// let found = domain(&parse_basis("33, 89, 147")?, &options)?;
/// assert_eq!(found.frobenius_corner, [2, 6].map(BigInt::from));
/// assert_eq!((found.elbows.len(), found.corners.unwrap().len()), (3, 2));
/// # Ok::<(), Error>(())
/// ```
pub fn domain(basis: &[BigInt], options: &Options) -> Result<Domain> {
    let meter = options.meter();
    let solver = solver(basis)?;
    let (domain, staircase) = (solver.domain(&meter)?, solver.staircase(&meter)?);
    Ok(Domain {
        frobenius_number: domain.frobenius_number.clone(),
        frobenius_corner: domain.frobenius_corner.clone(),
        bounding_vector: staircase.bounding_vector(),
        elbows: staircase.elbows.clone(),
        corners: if options.corners { Some(solver.corners(&meter)?) } else { None },
        protoelbows: if options.protoelbows { Some(solver.protoelbows(&meter)?) } else { None },
    })
}

/// Nonnegative coefficients, one for each entry, that make `target`, or `None` if there are none.
/// The entries may share a factor.
///
/// ```
/// # use frobenius_staircase::*;
/// let (basis, options) = (parse_basis("6, 9, 20")?, Options::default());
/// assert_eq!(represent(&basis, &29.into(), &options)?, Some([0, 1, 1].map(BigInt::from).to_vec()));
/// assert_eq!(represent(&basis, &43.into(), &options)?, None);
/// # Ok::<(), Error>(())
/// ```
pub fn represent(basis: &[BigInt], target: &BigInt, options: &Options) -> Result<Option<Vec<BigInt>>> {
    Ok(semigroup::represent::represent(&solver(basis)?, target, &options.meter())?)
}

/// A representation of `target` whose coefficients have the least sum, or `None` if there is no representation.
/// The entries may share a factor.
///
/// ```
/// # use frobenius_staircase::*;
/// let fewest = fewest_coins(&parse_basis("1, 3, 4")?, &6.into(), &Options::default())?;
/// assert_eq!(fewest, Some([0, 2, 0].map(BigInt::from).to_vec()));
/// # Ok::<(), Error>(())
/// ```
pub fn fewest_coins(basis: &[BigInt], target: &BigInt, options: &Options) -> Result<Option<Vec<BigInt>>> {
    Ok(fewest::fewest_coins(&solver(basis)?, target, &options.meter())?)
}

/// Every representation of `target` in lexicographic order, or the first [`Options::max_results`] of them.
/// The entries may share a factor.
///
/// ```
/// # use frobenius_staircase::*;
/// let ways = representations(&parse_basis("6, 9, 20")?, &18.into(), &Options::default())?;
/// assert_eq!(ways, [[0, 2, 0].map(BigInt::from), [3, 0, 0].map(BigInt::from)]);
/// # Ok::<(), Error>(())
/// ```
pub fn representations(basis: &[BigInt], target: &BigInt, options: &Options) -> Result<Vec<Vec<BigInt>>> {
    Ok(list::representations(&solver(basis)?, target, options.max_results, &options.meter())?)
}

/// How many representations `target` has. Repeated entries count as different coins, and the entries may share a factor.
///
/// ```
/// # use frobenius_staircase::*;
/// let count = representation_count(&parse_basis("1, 5, 10, 25")?, &100.into(), &Options::default())?;
/// assert_eq!(count, BigInt::from(242));
/// # Ok::<(), Error>(())
/// ```
pub fn representation_count(basis: &[BigInt], target: &BigInt, options: &Options) -> Result<BigInt> {
    Ok(count::representation_count(&solver(basis)?, target, &options.meter())?)
}

/// N(A): how many positive amounts the basis cannot make.
///
/// ```
/// # use frobenius_staircase::*;
/// assert_eq!(gap_count(&parse_basis("6, 9, 20")?, &Options::default())?, BigInt::from(22));
/// # Ok::<(), Error>(())
/// ```
pub fn gap_count(basis: &[BigInt], options: &Options) -> Result<BigInt> {
    Ok(semigroup::gaps::gap_count(&solver(basis)?, &options.meter())?)
}

/// The positive amounts that the basis cannot make, in rising order.
///
/// ```
/// # use frobenius_staircase::*;
/// assert_eq!(gaps(&parse_basis("3, 5")?, &Options::default())?, [1, 2, 4, 7].map(BigInt::from));
/// # Ok::<(), Error>(())
/// ```
pub fn gaps(basis: &[BigInt], options: &Options) -> Result<Vec<BigInt>> {
    Ok(semigroup::gaps::gaps(&solver(basis)?, &options.meter())?)
}

/// The Apéry set. Its entry r is the least amount that can be made and is congruent to r modulo the first entry.
///
/// ```
/// # use frobenius_staircase::*;
/// assert_eq!(apery_set(&parse_basis("3, 5")?, &Options::default())?, [0, 10, 5].map(BigInt::from));
/// # Ok::<(), Error>(())
/// ```
pub fn apery_set(basis: &[BigInt], options: &Options) -> Result<Vec<BigInt>> {
    Ok(apery::apery_set(&*solver(basis)?, &options.meter())?)
}

/// The entries that the others do not make, in rising order and without repeats. They may share a factor.
///
/// ```
/// # use frobenius_staircase::*;
/// let kept = minimal_generators(&parse_basis("20, 6, 9, 15, 6")?, &Options::default())?;
/// assert_eq!(kept, [6, 9, 20].map(BigInt::from));
/// # Ok::<(), Error>(())
/// ```
pub fn minimal_generators(basis: &[BigInt], options: &Options) -> Result<Vec<BigInt>> {
    Ok(essential::minimal_generators(&solver(basis)?, &options.meter())?)
}

/// The integers x that cannot be made, though x + b can for every entry b, in rising order.
///
/// ```
/// # use frobenius_staircase::*;
/// let found = pseudo_frobenius_numbers(&parse_basis("7, 11, 17")?, &Options::default())?;
/// assert_eq!(found, [27, 37].map(BigInt::from));
/// # Ok::<(), Error>(())
/// ```
pub fn pseudo_frobenius_numbers(basis: &[BigInt], options: &Options) -> Result<Vec<BigInt>> {
    Ok(pseudo_frobenius::pseudo_frobenius_numbers(&solver(basis)?, &options.meter())?)
}

/// The polynomial p(x) for which p(x)/Π(1 − x^aᵢ), over all the entries as given, is the sum of x^M
/// over the amounts M that can be made. Its terms are (exponent, coefficient), by rising exponent.
///
/// ```
/// # use frobenius_staircase::*;
/// let p = generating_function(&parse_basis("3, 5")?, &Options::default())?;
/// assert_eq!(p, [(0.into(), 1.into()), (15.into(), (-1).into())]);
/// # Ok::<(), Error>(())
/// ```
pub fn generating_function(basis: &[BigInt], options: &Options) -> Result<Vec<(BigInt, BigInt)>> {
    let (meter, mut entries) = (options.meter(), Basis::new(basis.to_vec())?.entries().to_vec());
    // p(x) does not depend on the order, though it does count repeats.
    entries.sort_unstable();
    Ok(generating::numerator(&*solver(&entries)?, &meter)?)
}

/// The best proven bounds on the Frobenius number that the time limit allows. They meet if there
/// is time to find it.
///
/// ```
/// # use frobenius_staircase::*;
/// let found = bounds(&parse_basis("100, 239, 543, 609")?, &Options::default())?;
/// assert_eq!((found.lower, found.upper), (4049.into(), 4049.into()));
/// # Ok::<(), Error>(())
/// ```
pub fn bounds(basis: &[BigInt], options: &Options) -> Result<Bounds> {
    let meter = options.meter_or(DEFAULT_BOUNDS_TIME);
    Ok(semigroup::bounds::bounds(&solver(basis)?, true, &mut |_| {}, &meter)?)
}

/// A formula for a whole family: one polynomial for each residue class of its letter, n.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FamilyFormula {
    /// One entry for each residue of n, modulo the least period that works. It is `None` where the coins share a factor.
    pub formulas: Vec<Option<Polynomial>>,
    /// The least n ≥ 1 from which every coin is positive and the formulas always hold.
    pub from: BigInt,
    /// Whether that is proven for every n from there on. If not, it was only checked on some.
    pub proven: bool,
}

/// A polynomial with rational coefficients, in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Polynomial {
    /// The numerators, with the constant term first. The zero polynomial has the one coefficient 0.
    pub coefficients: Vec<BigInt>,
    /// It is positive.
    pub denominator: BigInt,
}

/// The Frobenius number of a family, whose entries are polynomials in one letter and have whole values.
///
/// ```
/// # use frobenius_staircase::*;
/// let found = frobenius_formula("n, n+2", &Options::default())?;
/// assert_eq!((found.from, found.proven), (1.into(), true));
/// // Even n give a common factor, and odd n give n² − 2.
/// assert_eq!(found.formulas[0], None);
/// assert_eq!(found.formulas[1].as_ref().unwrap().coefficients, [-2, 0, 1].map(BigInt::from));
/// # Ok::<(), Error>(())
/// ```
pub fn frobenius_formula(family: &str, options: &Options) -> Result<FamilyFormula> {
    family_formula(family, Quantity::FrobeniusNumber, options)
}

/// The same for the number of gaps.
///
/// ```
/// # use frobenius_staircase::*;
/// let found = gap_count_formula("n, n+1", &Options::default())?;
/// let only = found.formulas[0].as_ref().unwrap();
/// assert_eq!((&only.coefficients[..], &only.denominator), (&[0, -1, 1].map(BigInt::from)[..], &2.into()));
/// # Ok::<(), Error>(())
/// ```
pub fn gap_count_formula(family: &str, options: &Options) -> Result<FamilyFormula> {
    family_formula(family, Quantity::GapCount, options)
}

/// What has been proven about a family.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FamilyFormulas {
    /// In alphabetical order. Each stands for a positive integer.
    pub letters: Vec<char>,
    /// They may overlap, need not cover the family, and may be none.
    pub cases: Vec<FamilyCase>,
}

/// A theorem: wherever the coins are positive and coprime and every condition holds, the two expressions give g and N.
///
/// An expression is text that Sage reads: integers, the letters, `+ - * / ^`, brackets and `fibonacci(…)`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FamilyCase {
    /// Each compares two expressions with `==`, `>=` or `<=`, and may use `%`, as in `a % 2 == 0`.
    pub r#where: Vec<String>,
    /// The expression for g.
    pub frobenius_number: String,
    /// The expression for the number of gaps, N.
    pub gap_count: String,
}

/// The proven formulas of any family. It may have up to four letters, powers such as `2^n`, and Fibonacci numbers.
///
/// ```
/// # use frobenius_staircase::*;
/// let found = family_formulas("a, b", &Options::default())?;
/// assert_eq!(found.letters, ['a', 'b']);
/// assert!(found.cases[0].r#where.is_empty());
/// assert_eq!(found.cases[0].frobenius_number, "a*b - a - b");
/// # Ok::<(), Error>(())
/// ```
pub fn family_formulas(family: &str, options: &Options) -> Result<FamilyFormulas> {
    let meter = options.meter();
    let family = Family::required(family, &meter)?;
    let public = |Statement { conditions, frobenius_number, gap_count }| FamilyCase {
        r#where: conditions,
        frobenius_number,
        gap_count,
    };
    let cases = Cases::new(&family, &meter)?.statements.into_iter().map(public).collect();
    Ok(FamilyFormulas { letters: family.letters, cases })
}

fn family_formula(text: &str, quantity: Quantity, options: &Options) -> Result<FamilyFormula> {
    let meter = options.meter();
    let family = Family::required(text, &meter)?;
    let formula = Analysis::new(family.polynomials(&meter)?, &meter)?.formula(quantity, &meter)?;
    let public = |p: &crate::arithmetic::Polynomial| Polynomial {
        coefficients: if p.numerators().is_empty() { vec![BigInt::ZERO] } else { p.numerators().to_vec() },
        denominator: p.denominator().clone(),
    };
    Ok(FamilyFormula {
        formulas: formula.by_residue.iter().map(|p| p.as_ref().map(public)).collect(),
        from: formula.from,
        proven: formula.tested.is_none(),
    })
}
