//! The budgets of optional work. Each task here is done only if it is quick: when its budget runs out, the caller goes
//! on without the result. A million units of work take about a millisecond.

use crate::meter::Work;

/// Showing that one entry is redundant, before g is sought.
pub const PRUNING: Work = 20_000_000;
/// Counting the ways or the gaps before they are listed, so that too long a list is refused at once, with its length.
pub const SIZING: Work = 200_000_000;
/// The certificate of one class of a family. A class whose elbows grow in number with n uses it all.
/// Past it the family gets a fitted formula and no proof.
pub const CERTIFICATE: Work = 2_000_000_000;
/// The certificates of all the classes together. Past it a formula is fitted instead, and is not proven.
pub const PROOF: Work = 80_000_000_000;
/// The same for a linear family in the order typed, if another order is quicker. Past it the coins are reordered.
pub const PROOF_IN_GIVEN_ORDER: Work = 20_000_000;
/// The far members on which a fitted formula is tested, at each of two distances. Past both it is refused.
pub const FAR_MEMBERS: [Work; 2] = [2_000_000_000, 60_000_000_000];
/// For the cases of a family in several letters: forming the sample of its members, one guess at a certificate, one proof
/// that some conditions are enough, the whole search, and the merging of what it finds.
pub const SAMPLES: Work = 500_000_000;
pub const GUESS: Work = 300_000_000;
pub const IMPLICATION: Work = 200_000_000;
pub const CASES: Work = 4_000_000_000;
pub const MERGING: Work = 1_000_000_000;
/// Completion alone, for the member that a certificate is guessed from.
pub const GUESS_BY_COMPLETION: Work = 3_000_000;
