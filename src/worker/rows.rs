//! The lists of vectors: how long each is, and a page of its rows.

use super::{Cache, question};
use frobenius_staircase::internal::{Result, Run, Vector, WorkMeter, total_count};
use serde::{Deserialize, Serialize};
use staircase_solution::{DecimalTrade, Listing, Solution, Trade, decimals};
use tsify::Tsify;

#[derive(Clone, Copy, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum List {
    Elbows,
    Corners,
    Protoelbows,
}

/// More runs than this are not for reading.
const MOST_RUNS: usize = 40;

/// A list has a count, or was refused, or waits to be asked for.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ListState {
    /// All its vectors.
    count: Option<String>,
    /// Those of them that are in no long run.
    lone_count: usize,
    run_count: usize,
    /// The first of its long runs.
    runs: Vec<RunRow>,
    refusal: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct RunRow {
    first: Vec<String>,
    last: Vec<String>,
    step: Vec<String>,
    count: String,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Overview {
    frobenius_corner: Vec<String>,
    greatest_weight: String,
    bounding_vector: Vec<String>,
    elbows: ListState,
    corners: ListState,
    protoelbows: ListState,
    minimal: Option<Row>,
    /// How many protoelbows are null, light and heavy.
    classes: Option<[usize; 3]>,
    /// The indices of the protoelbows that yield elbows.
    yielding: Vec<usize>,
}

#[derive(Serialize, Tsify)]
pub struct Row {
    vector: Vec<String>,
    weight: String,
    tags: Vec<String>,
    /// For a protoelbow, its trade and its fate.
    trade: Option<DecimalTrade>,
}

impl List {
    /// Its vectors outside the long runs, of which there are none until it has been listed.
    pub fn vectors(self, solution: &Solution) -> &[Vector] {
        match self {
            Self::Elbows => solution.lone_elbows(),
            Self::Corners => solution.corners.rows().unwrap_or_default(),
            Self::Protoelbows => solution.protoelbows.rows().unwrap_or_default(),
        }
    }

    pub fn runs(self, solution: &Solution) -> &[Run] {
        match self {
            Self::Elbows => &solution.elbow_runs,
            Self::Corners => &solution.corner_runs,
            Self::Protoelbows => &[],
        }
    }

    /// `listing` is the list, unless it is always listed.
    fn state(self, solution: &Solution, listing: Option<&Listing>) -> ListState {
        let (lone_count, runs) = (self.vectors(solution).len(), self.runs(solution));
        let is_listed = listing.is_none_or(|listing| listing.rows().is_some());
        let row = |run: &Run| RunRow {
            first: decimals(&run.start),
            last: decimals(&run.last()),
            step: decimals(&run.step),
            count: run.count.to_string(),
        };
        ListState {
            count: is_listed.then(|| (total_count(runs) + lone_count).to_string()),
            lone_count,
            run_count: runs.len(),
            runs: runs.iter().take(MOST_RUNS).map(row).collect(),
            refusal: if let Some(Listing::Refused(reason)) = listing { Some(reason.clone()) } else { None },
        }
    }

    pub fn row(self, solution: &Solution, vector: &Vector) -> Row {
        let tags: Vec<&str> = match self {
            Self::Elbows => solution.kinds_of(vector).into_iter().map(Into::into).collect(),
            Self::Corners if *vector == solution.frobenius_corner => vec!["Frobenius"],
            Self::Corners => Vec::new(),
            Self::Protoelbows => solution.class(vector).map(Into::into).into_iter().collect(),
        };
        Row {
            vector: decimals(vector),
            weight: solution.basis().weight(vector).to_string(),
            tags: tags.into_iter().map(String::from).collect(),
            trade: (self == Self::Protoelbows).then(|| Trade::new(solution, vector).to_decimal()),
        }
    }

    /// Lists it, if it was postponed.
    fn insist(self, solution: &mut Solution, meter: &WorkMeter) -> Result<()> {
        match self {
            Self::Elbows => Ok(()),
            Self::Corners => solution.corners.insist(|| solution.solver.corners(meter)),
            Self::Protoelbows => solution.protoelbows.insist(|| solution.solver.protoelbows(meter)),
        }
    }
}

/// Finds the elbows, and the other lists if they are quick or if `wanted` names them.
#[question]
pub fn overview(cache: &mut Cache, meter: &WorkMeter, wanted: Vec<List>) -> Result<Overview> {
    let solution = cache.solution(meter)?;
    wanted.iter().try_for_each(|list| list.insist(solution, meter))?;
    let protoelbows = List::Protoelbows.vectors(solution);
    Ok(Overview {
        frobenius_corner: decimals(&solution.frobenius_corner),
        greatest_weight: solution.greatest_weight.to_string(),
        bounding_vector: decimals(&solution.bounding_vector),
        elbows: List::Elbows.state(solution, None),
        corners: List::Corners.state(solution, Some(&solution.corners)),
        protoelbows: List::Protoelbows.state(solution, Some(&solution.protoelbows)),
        minimal: solution.minimal_elbow.as_ref().map(|elbow| List::Elbows.row(solution, elbow)),
        classes: solution.class_counts(),
        yielding: (0..protoelbows.len()).filter(|&i| solution.yields_elbow(&protoelbows[i])).collect(),
    })
}

#[question]
pub fn rows(cache: &mut Cache, meter: &WorkMeter, list: List, indices: Vec<usize>) -> Result<Vec<Row>> {
    let solution = cache.solution(meter)?;
    list.insist(solution, meter)?;
    let page = indices.iter().filter_map(|&index| list.vectors(solution).get(index));
    Ok(page.map(|vector| list.row(solution, vector)).collect())
}
