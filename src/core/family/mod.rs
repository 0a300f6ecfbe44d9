//! The formulas of a family whose coins are polynomials in n (§17). `docs/method.md` has the method.
//!
//! A *member* is the basis at one value of n. [`proof`] partitions the values of n into residue classes, and gives each
//! a certificate, which [`guess`] reads off a member with a large n and [`check`] verifies. Where that fails, [`fit`]
//! interpolates the members instead. Either way there is a polynomial for each class. [`formula`] joins those, and
//! finds the least n from which they hold.
//!
//! [`cases`] has the formulas of any other family, such as one in several letters. It uses the same guess and checker.

pub mod cases;
pub mod check;
mod class;
mod coprime;
mod fit;
pub mod formula;
pub(crate) mod guess;
pub mod members;
pub(crate) mod offsets;
pub mod proof;
pub mod threshold;

pub use class::Class;

use crate::arithmetic::Polynomial;
use crate::meter::WorkMeter;
use crate::semigroup::planner::budgets;
use crate::stop::{Result, catch_size_limit};
use crate::{Error, ErrorCode};
use coprime::Coprimality;
use formula::Formula;
use members::{Quantity, work_of_pass};
use offsets::reordered_for_tables;
use proof::Proof;

/// A polynomial family, and its proof if one was found.
pub struct Analysis {
    pub coins: Vec<Polynomial>,
    coprimality: Coprimality,
    pub proof: Option<Proof>,
}

impl Analysis {
    /// The coins must be integer-valued polynomials.
    pub fn new(coins: Vec<Polynomial>, meter: &WorkMeter) -> Result<Self> {
        if let Some(i) = coins.iter().position(|coin| coin.sign().is_le()) {
            let message = format!("Entry {} does not stay positive as the letter grows.", i + 1);
            return Err(Error::new(ErrorCode::NotPositive, message).into());
        }
        let coprimality = Coprimality::new(&coins, meter)?;
        meter.spend(work_of_pass(&coins))?;

        // The given order comes first, as the page draws that one. In another, the coins may need fewer elbows or classes.
        let (other_order, budget) = match reordered_for_tables(&coins) {
            Some(reordered) => (reordered, budgets::PROOF_IN_GIVEN_ORDER),
            None => {
                let mut sorted = coins.clone();
                sorted.sort_unstable();
                sorted.dedup();
                (sorted, budgets::PROOF)
            }
        };
        let proof = match catch_size_limit(Proof::find(&coins, &coprimality, budget, meter))? {
            Ok(Some(proof)) => Some(proof),
            _ if other_order != coins => {
                Proof::find(&other_order, &Coprimality::new(&other_order, meter)?, budgets::PROOF, meter)?
            }
            outcome => outcome.map_err(Error::limit)?,
        };
        Ok(Self { coins, coprimality, proof })
    }

    pub fn formula(&self, quantity: Quantity, meter: &WorkMeter) -> Result<Formula> {
        let (pieces, tested) = match &self.proof {
            Some(proof) => (proof.pieces(quantity), None),
            None => {
                let (pieces, tested) = fit::fit(&self.coins, &self.coprimality, quantity, meter)?;
                (pieces, Some(tested))
            }
        };
        Formula::join(&pieces, tested, &self.coins, quantity, meter)
    }
}
