//! The budgets of optional work. Each task here is done only if it is quick: when its budget runs out, the caller goes
//! on without the result, or offers it on request. A million units of work take about a millisecond.

use crate::meter::Work;

/// Showing that one entry is redundant, before g is sought.
pub const PRUNING: Work = 20_000_000;
/// The domain of the basis as given, before the page settles for g alone.
pub const PICTURE: Work = 30_000_000;
/// The page's remark on redundant entries, which the answer waits for.
pub const REDUNDANCY: Work = 50_000_000;
/// The page's runs, corners or protoelbows, before anyone has asked for them.
pub const LISTING: Work = 60_000_000;
/// Counting the ways or the gaps before they are listed, so that too long a list is refused at once, with its length.
pub const SIZING: Work = 200_000_000;
/// What one layer of the picture must compute for itself.
pub const LAYER: Work = 200_000_000;
/// The relation of an elbow that is pointed at.
pub const EXCHANGE: Work = 300_000_000;
/// The page's fewest coins, and its number of ways, before anyone has asked for them.
pub const WAYS: Work = 400_000_000;
/// The page's remark on coins that share a factor.
pub const COMMON_FACTOR: Work = 500_000_000;
/// The certificate of one class of a family. A class whose elbows grow in number with n uses it all.
/// Past it the family gets a fitted formula and no proof.
pub const CERTIFICATE: Work = 2_000_000_000;
/// The certificates of all the classes together. Past it a formula is fitted instead, and is not proven.
pub const PROOF: Work = 80_000_000_000;
/// The long members on which a formula is tested, where it has no proof.
/// Classes that it does not reach are not tested.
pub const LONG_MEMBERS: Work = 1_000_000_000;
/// The members in the plot of a family, or among its exceptions.
pub const MEMBERS_SHOWN: Work = 3_000_000_000;
/// A list that the Gaps tab starts by itself, and shows only in part.
pub const GAPS_TAB: Work = 10_000_000_000;
