//! The formulas of any family, as a list of cases. `docs/method.md` has the method.
//!
//! The coins are polynomials in some [`Variables`]. [`search`] takes a member that no case covers yet, and [`guess`] reads a
//! certificate off a long member like it. The checker turns that into a lemma, whose hypotheses [`simplify`] makes into
//! the conditions of a case. Each case is then proven again from its final form.
//!
//! The search, the guess and the simplifier are not trusted. Everything else is, and so are the polynomials that
//! `Tree::symbolic` makes of the coins. A proof that is stated class by class rests on [`super::threshold`] instead.

pub mod claim;
pub mod condition;
mod factor;
mod guess;
pub mod region;
mod search;
mod simplify;
pub mod text;

use super::Analysis;
use super::check::Certificate;
use super::proof::Proof;
use crate::Error;
use crate::arithmetic::{Multivariate, Polynomial, Vector};
use crate::basis::Family;
use crate::basis::variables::Variables;
use crate::limits::{LATTICE_ENTRIES, grouped};
use crate::meter::WorkMeter;
use crate::stop::{Result, Stop};
use claim::{Case, Lemma, Subfamily};
use condition::Condition;
use search::Search;
use std::rc::Rc;
use text::Writer;

/// A proof in one letter with more classes than this is stated class by class, with no attempt to merge them.
const MOST_SIMPLIFIED: usize = 60;

/// A case in words that Sage reads.
pub struct Statement {
    pub conditions: Vec<String>,
    pub frobenius_number: String,
    pub gap_count: String,
}

pub struct Cases {
    pub variables: Variables,
    /// The cases with their proofs. There are none where a proof in one letter is stated class by class.
    pub proven: Vec<Case>,
    pub statements: Vec<Statement>,
    /// A sentence on what the cases leave out, among the members that were tried.
    pub coverage: String,
}

impl Cases {
    pub fn new(family: &Family, meter: &WorkMeter) -> Result<Self> {
        family.check_letters()?;
        let mut variables = Variables::new(&family.letters);
        let coins = family.tree.symbolic(&mut variables, &[], meter)?;
        let proof = proof_in_one_letter(family, meter)?;
        if let Some(Some(proof)) = &proof
            && proof.classes.len() > MOST_SIMPLIFIED
        {
            return Ok(Self::class_by_class(proof, variables));
        }
        if let Some(coins) = coins.as_ref().filter(|_| proof.is_none()) {
            check_size(coins)?;
        }

        let mut search = Search::new(family, variables, coins.is_some(), meter)?;
        match &proof {
            Some(Some(proof)) => search.cases = cases_of_classes(proof, &search, meter)?,
            Some(None) => {}
            None => search.run()?,
        }
        search.tidy(proof.is_some())?;
        let left = search.prove_again()?;
        let coverage = coverage_text(family, &left, search.samples.len());
        let Search { variables, cases: mut proven, .. } = search;

        let writer = Writer { variables: &variables, is_shifted: false };
        proven.sort_by_cached_key(|case| {
            let conditions = writer.conditions(case);
            (
                case.subfamily().fixed.clone(),
                Vec::from_iter(conditions.into_iter().map(|text| (text.len(), text))),
            )
        });
        let statement = |case: &Case| {
            let [frobenius_number, gap_count] = case.lemmas[0].formulas().map(|p| writer.shortest(&p));
            Statement { conditions: writer.conditions(case), frobenius_number, gap_count }
        };
        Ok(Self { statements: proven.iter().map(statement).collect(), variables, proven, coverage })
    }

    fn class_by_class(proof: &Proof, variables: Variables) -> Self {
        let writer = Writer { variables: &variables, is_shifted: false };
        let mut classes = Vec::from_iter(&proof.classes);
        classes.sort_by_key(|proven| proven.claim.class.residue);
        let mut statements = Vec::new();
        for proven in classes {
            let (class, threshold) = (proven.claim.class, &proven.claim.threshold);
            let mut conditions =
                vec![Condition::congruent(&Multivariate::variable(0), class.residue, class.modulus)];
            let first = if class.residue == 0 { class.modulus } else { class.residue };
            conditions.extend((*threshold > first.into()).then(|| Condition::from(0, threshold)));
            statements.push(Statement {
                conditions: conditions.iter().map(|condition| writer.condition(condition)).collect(),
                frobenius_number: writer.shortest(&in_first_variable(&proven.frobenius_number)),
                gap_count: writer.shortest(&in_first_variable(&proven.gap_count)),
            });
        }
        let coverage =
            "The cases cover all but finitely many of the members whose coins share no factor.".into();
        Self { variables, proven: Vec::new(), statements, coverage }
    }
}

/// For polynomials in one letter, the outcome of the search that covers every residue class. `None` for any other family,
/// and for one with only finitely many members that have a Frobenius number.
fn proof_in_one_letter(family: &Family, meter: &WorkMeter) -> Result<Option<Option<Proof>>> {
    let Ok(coins) = family.polynomials(meter) else { return Ok(None) };
    match Analysis::new(coins, meter).map_err(Error::from) {
        Ok(analysis) => Ok(Some(analysis.proof)),
        Err(error) if error.code() == crate::ErrorCode::Limit => Err(error.into()),
        Err(_) => Ok(None),
    }
}

fn check_size(coins: &[Multivariate]) -> Result<()> {
    if coins.len() > LATTICE_ENTRIES {
        Err(Stop::limit(format!("A formula in several letters has the limit of {LATTICE_ENTRIES} coins.")))
    } else if guess::frames(coins).is_empty() {
        Err(Stop::limit("The degrees of these coins pass the limit for a formula in so many letters."))
    } else {
        Ok(())
    }
}

/// A polynomial in one letter, as one in several.
pub fn in_first_variable(p: &Polynomial) -> Multivariate {
    let monomial = |power: u16| std::array::from_fn(|i| if i == 0 { power } else { 0 });
    Multivariate::new((0..).map(monomial).zip(p.numerators().iter().cloned()), p.denominator().clone())
}

/// The classes of a proof in one letter, as cases.
fn cases_of_classes(proof: &Proof, search: &Search, meter: &WorkMeter) -> Result<Vec<Case>> {
    let convert = |list: &Vec<Polynomial>| Vec::from_iter(list.iter().map(in_first_variable));
    let subfamily = Rc::new(Subfamily::new(Vec::new(), convert(&proof.coins)));
    let mut cases = Vec::new();
    for proven in &proof.classes {
        let Certificate { relations, coordinates } = &proven.claim.certificate;
        let [relations, coordinates] =
            [relations, coordinates].map(|lists| lists.iter().map(convert).collect());
        let heaviest = in_first_variable(&(&proven.frobenius_number + &proof.coins[0]));
        let choose =
            |weights: &[&Multivariate]| weights.iter().position(|x| **x == heaviest).expect("g has a corner");
        let lemma = Lemma::new(subfamily.clone(), Certificate { relations, coordinates }, choose, meter);
        cases.push(search.simplifier().case_of(lemma.map_err(super::check::Rejection::into_stop)?)?);
    }
    Ok(cases)
}

fn coverage_text(family: &Family, left: &[Vector], tried: usize) -> String {
    let all = format!("the {} members that were tried", grouped(tried));
    match left.first() {
        _ if tried == 0 => "No member that was tried has positive coins that share no factor.".into(),
        None => format!("The cases cover all of {all}."),
        Some(_) if left.len() == tried => "No case was proven for any member that was tried.".into(),
        Some(example) => {
            format!("No case covers {} of {all}, such as {}.", grouped(left.len()), family.naming(example))
        }
    }
}
