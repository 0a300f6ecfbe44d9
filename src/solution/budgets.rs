//! The budgets of what the page computes only if that is quick. When one runs out, the page goes on without the result,
//! or offers it on request. A million units of work take about a millisecond.

use frobenius_staircase::internal::Work;

/// The domain of the basis as given, before the page settles for g alone.
pub const PICTURE: Work = 30_000_000;
/// The remark on redundant entries, which the answer waits for.
pub const REDUNDANCY: Work = 50_000_000;
/// The runs, corners or protoelbows, before anyone has asked for them.
pub const LISTING: Work = 60_000_000;
/// What one layer of the picture must compute for itself.
pub const LAYER: Work = 200_000_000;
/// The relation of an elbow that is pointed at.
pub const EXCHANGE: Work = 300_000_000;
/// The fewest coins, and the number of ways, before anyone has asked for them.
pub const WAYS: Work = 400_000_000;
/// The remark on coins that share a factor.
pub const COMMON_FACTOR: Work = 500_000_000;
/// The members in the plot of a family, or among its exceptions.
pub const MEMBERS_SHOWN: Work = 1_000_000_000;
/// The chart of the amounts that can be made.
pub const CHART: Work = 300_000_000;
/// Any question that a tab asks by itself.
pub const UNASKED: Work = 1_500_000_000;
