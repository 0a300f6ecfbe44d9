//! Completion, on the bases that it is there for.

use super::lifts::{Solved, lifts};
use super::oracle::Oracle;
use super::{all_big, bases, big, check, elbows_of, g_of, meter, solver};
use crate::arithmetic::dot;
use crate::basis::parse_basis;
use crate::domain::Method;
use crate::meter::{Work, WorkMeter};
use crate::semigroup::Solver;
use crate::semigroup::gaps::by_selmer;
use crate::semigroup::planner::Share;
use crate::semigroup::represent::represent;
use crate::stop::{Result, Stop};
use num_bigint::BigInt;
use proptest::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

/// The result of a task that must not stall. The budget is in work, which is the same in every run.
#[track_caller]
fn promptly<T>(budget: Work, task: impl FnOnce(&WorkMeter) -> Result<T>) -> T {
    let meter = meter();
    meter.within_budget(budget, || task(&meter)).unwrap().finished().expect("it stalled")
}

fn by_completion(entries: &[BigInt], meter: &WorkMeter) -> Result<Rc<Solver>> {
    let solver = solver(entries, Some(Method::Groebner));
    solver.domain(meter)?;
    Ok(solver)
}

#[test]
fn short_relations_against_the_oracle() {
    let small =
        bases::with_short_relations(4..=7, 2).prop_filter("few cells", |entries| entries[0] < 20_000.into());
    check(150, (small, 0..100_000i64), |(entries, amount)| {
        let (oracle, meter) = (Oracle::new(&entries), meter());
        let solver = by_completion(&entries, &meter).unwrap();
        assert_eq!(elbows_of(&solver), all_big(oracle.elbows()));
        assert_eq!(g_of(&solver), oracle.frobenius_number());
        assert_eq!(by_selmer(&solver, &meter).unwrap(), oracle.gap_count());

        // Completion alone must find the cell, so it races a search that never does.
        let point = solver.relations(&meter).unwrap().point_of_residue(&amount.into());
        let fresh = super::solver(&entries, None);
        let cell = fresh.race(never_ends, |completion| completion.cell_of(&point, &meter), |_| 1.0, &meter);
        assert_eq!(cell.unwrap(), big(oracle.cell_of(&amount.into())));
    });
}

fn never_ends<T>(meter: &WorkMeter) -> Result<T> {
    loop {
        meter.spend(1000)?;
    }
}

/// Relations cut only cells outside the domain, so a staircase of a cells is the domain, however it was found.
/// Many such lattices have walls of countless elbows, and those give up.
#[test]
fn long_bases_with_short_relations_leave_a_cells() {
    let mut finished = 0;
    check(150, bases::with_short_relations(4..=7, 30), |entries| {
        let meter = meter();
        let outcome = meter.within_budget(20_000_000, || by_completion(&entries, &meter)).unwrap();
        let Some(solver) = outcome.finished() else { return };
        let totals = solver.staircase(&meter).unwrap().totals(&entries[1..], &meter).unwrap();
        assert_eq!(totals.cells, entries[0]);
        finished += 1;
    });
    assert!(finished >= 50, "only {finished} finished");
}

#[test]
fn lifts_give_the_answers_of_their_formulas() {
    check(300, lifts(), |Solved { entries, g, gap_count: gaps }| {
        for method in [None, Some(Method::Groebner)] {
            let solver = solver(&entries, method);
            let domain = promptly(2_000_000_000, |meter| solver.domain(meter));
            assert_eq!(domain.frobenius_number, g);
            assert_eq!(promptly(2_000_000_000, |meter| by_selmer(&solver, meter)), gaps);
            assert_eq!(promptly(2_000_000_000, |meter| solver.cell(&g, meter)), domain.frobenius_corner);
        }
        let make = |amount: &BigInt| {
            promptly(2_000_000_000, |meter| represent(&solver(&entries, None), amount, meter))
        };
        assert_eq!(make(&g), None);
        let counts = make(&(&g + 1)).unwrap();
        assert!(counts.iter().all(|count| *count >= BigInt::ZERO) && dot(&counts, &entries) == g + 1);
    });
}

/// Ten times the digits may cost a few hundred times the work. Steps that followed the size would never end.
#[test]
fn the_work_follows_the_length_of_the_numbers() {
    let patterns: [fn(u32, u32) -> String; 3] = [
        |digits, i| format!("2^{} - 1", 3 * digits + i),
        |digits, i| format!("(10^{} - 1) / 9", digits + i),
        |digits, i| format!("10^{digits} + {}", i * i * i),
    ];
    for pattern in patterns {
        let work = |digits: u32| {
            let text = (0..8).map(|i| pattern(digits, i)).collect::<Vec<_>>().join(", ");
            let meter = meter();
            by_completion(parse_basis(&text, &meter).unwrap().entries(), &meter).unwrap();
            meter.spent()
        };
        assert!(work(600) < 300 * work(60), "{}", pattern(600, 1));
    }
}

/// Pairing alone would shorten the long relation of each of these by a few coins at a time.
#[test]
fn a_creeping_completion_leaps() {
    for entries in [
        "10778179043, 14320911155, 35727286534, 61126342146",
        "492068415103, 511761695227, 623907956735, 854213898987, 949673589989",
    ] {
        let basis = parse_basis(entries, &meter()).unwrap();
        let ball = solver(basis.entries(), Some(Method::WeightBall));
        let solver = promptly(20_000_000, |meter| by_completion(basis.entries(), meter));
        assert_eq!(elbows_of(&solver), elbows_of(&ball));
    }
}

#[test]
fn completion_goes_on_from_wherever_it_was_stopped() {
    let shares = proptest::sample::select(&[(|_| 0.001) as Share, |_| 0.007, |_| 0.03, |_| 0.1][..]);
    check(40, (lifts(), shares), |(Solved { entries, .. }, share)| {
        let (meter, solver) = (meter(), solver(&entries, None));
        let staircase =
            solver.race(never_ends, |completion| completion.staircase(&meter), share, &meter).unwrap();
        assert_eq!(staircase.elbows, elbows_of(&by_completion(&entries, &meter).unwrap()));
    });
}

#[test]
fn a_race_goes_to_the_first_for_its_share() {
    let winner = |task_work: Work, rival_work: Work, share: f64| {
        let (meter, rival_done) = (meter(), Cell::new(0));
        let task = |own: &WorkMeter| {
            // A budget of the task's own must not hide the end of the race from it.
            own.within_budget(Work::MAX, || (0..task_work / 1000).try_for_each(|_| own.spend(1000)))?;
            Ok("task")
        };
        let rival = || {
            while rival_done.get() < rival_work {
                rival_done.set(rival_done.get() + 1000);
                meter.spend(1000)?;
            }
            Ok("rival")
        };
        let winner = meter.race(task, rival, share).unwrap();
        assert!(meter.spent() >= rival_done.get() + if winner == "task" { task_work } else { 0 });
        winner
    };
    assert_eq!(winner(100_000_000, 10_000_000, 1.0 / 4.0), "rival");
    assert_eq!(winner(100_000_000, 10_000_000, 1.0 / 16.0), "task");
    assert_eq!(winner(10_000_000, 30_000_000, 8.0), "rival");
}

#[test]
#[should_panic(expected = "never leaves its race")]
fn an_interruption_outside_a_race_is_an_internal_error() {
    drop(crate::Error::from(Stop::Interrupted));
}

#[test]
fn a_race_keeps_to_limits() {
    let meter = meter();
    let endless = meter.within_budget(5_000_000, || meter.race::<()>(never_ends, || never_ends(&meter), 1.0));
    assert!(!endless.unwrap().is_finished() && meter.spent() < 6_000_000);

    let too_large = || Err(Stop::limit("Too many."));
    let slow = |own: &WorkMeter| (0..5000).try_for_each(|_| own.spend(1000));
    assert!(meter.race(slow, too_large, 1.0).is_ok());
}
