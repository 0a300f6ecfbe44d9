//! Completion as the rival of a lattice search.
//!
//! The two are strong on different bases, and no quick test tells for certain which will be first. So they run by
//! turns on one thread. Neither loses its place, and the rules found for one question serve the next.

use super::methods::completion::Completion;
use super::relations::Relations;
use crate::meter::WorkMeter;
use crate::stop::Result;
use std::cell::RefCell;

/// A completion, with the share of the work that it gets.
pub struct Race {
    completion: RefCell<Completion>,
    /// Its work for each unit of the search's.
    share: f64,
}

impl Race {
    pub fn new(relations: &Relations, share: f64) -> Self {
        Self { completion: RefCell::new(Completion::new(relations)), share }
    }

    /// The answer of `search`, which must use the meter that it is given, or of `by_rules` if that is first.
    pub fn run<T>(
        &self,
        meter: &WorkMeter,
        search: impl FnOnce(&WorkMeter) -> Result<T>,
        by_rules: impl Fn(&Completion) -> Result<T>,
    ) -> Result<T> {
        if self.completion.borrow().is_complete {
            return by_rules(&self.completion.borrow());
        }
        let rival = || {
            let mut completion = self.completion.borrow_mut();
            completion.run(meter)?;
            by_rules(&completion)
        };
        meter.race(search, rival, self.share)
    }
}

/// An even race, with a completion that has a start.
impl From<Completion> for Race {
    fn from(completion: Completion) -> Self {
        Self { completion: RefCell::new(completion), share: 1.0 }
    }
}
