//! The budgets of optional work. Each task here is done only if it is quick: when its budget runs out, the caller goes
//! on without the result, or offers it on request. A million units of work take about a millisecond.

use crate::meter::Work;

/// Showing that one entry is redundant, before g is sought.
/// Speed only: tune it with the patterned rows of `npm run bench`.
pub const PRUNING: Work = 20_000_000;
/// The domain of the basis as given, before the page settles for g alone.
/// Speed only: tune it by typing a long range into the page.
pub const PICTURE: Work = 30_000_000;
/// The page's remark on redundant entries, which the answer waits for.
/// Display only.
pub const REDUNDANCY: Work = 50_000_000;
/// The page's runs, corners or protoelbows, before anyone has asked for them.
/// Display only.
pub const LISTING: Work = 60_000_000;
/// Counting the ways or the gaps before they are listed, so that too long a list is refused at once, with its length.
/// Speed only: tune it with the questions of `npm run bench`.
pub const SIZING: Work = 200_000_000;
/// What one layer of the picture must compute for itself.
/// Display only.
pub const LAYER: Work = 200_000_000;
/// The relation of an elbow that is pointed at.
/// Display only.
pub const EXCHANGE: Work = 300_000_000;
/// The page's fewest coins, and its number of ways, before anyone has asked for them.
/// Display only.
pub const WAYS: Work = 400_000_000;
/// The page's remark on coins that share a factor.
/// Display only.
pub const COMMON_FACTOR: Work = 500_000_000;
/// The certificate of one class of a family. A class whose elbows grow in number with n uses it all.
/// Speed only: it decides which formulas are proven. Tune it with the families of `npm run bench`.
pub const CERTIFICATE: Work = 2_000_000_000;
/// The certificates of all the classes together. It leaves time to fit a formula instead.
/// Speed only: it decides which formulas are proven. Tune it with the families of `npm run bench`.
pub const PROOF: Work = 80_000_000_000;
/// The long members on which a formula is tested, where it has no proof.
/// Speed only: it decides how well such a formula is checked. Tune it with the families of `npm run bench`.
pub const LONG_MEMBERS: Work = 1_000_000_000;
/// The members in the plot of a family, or among its exceptions.
/// Display only.
pub const MEMBERS_SHOWN: Work = 3_000_000_000;
/// A list that the Gaps tab starts by itself, and shows only in part.
/// Display only.
pub const GAPS_TAB: Work = 10_000_000_000;
