//! What a worker keeps between requests, and what it tells the page.

use super::{Cache, Problem, WorkerApi, amounts, answer, bounds, family, lesson, rows};
use frobenius_staircase::internal::{Method, Result, Work, WorkMeter};
use serde_json::{Value, json, to_value};
use staircase_scene::Settings;
use std::cell::RefCell;
use std::rc::Rc;

fn worker() -> WorkerApi {
    WorkerApi::new(Rc::new(drop), usize::MAX)
}

fn problem(text: &str) -> Problem {
    Problem { text: text.into(), ..Problem::default() }
}

fn member(n: &str) -> Problem {
    Problem { n: Some(n.into()), ..problem("n, 1523017, 2311009, 3119011") }
}

fn work_of_solution(worker: &mut WorkerApi, problem: Problem) -> Work {
    worker.ask(problem, |cache, meter| cache.solution(meter).map(|_| meter.spent())).unwrap()
}

fn reply<T: serde::Serialize>(
    worker: &mut WorkerApi,
    problem: Problem,
    question: impl FnOnce(&mut Cache, &WorkMeter) -> Result<T>,
) -> Value {
    to_value(worker.ask(problem, question).unwrap()).unwrap()
}

#[test]
fn the_cache_lasts_until_any_part_of_the_problem_changes() {
    let first = member("1000003");
    let other_text = Problem { text: "n, 1523017, 2311009, 3119013".into(), ..first.clone() };
    let other_method = Problem { method: Some(Method::Groebner), ..first.clone() };
    for other in [other_text, other_method, member("1000033")] {
        let mut worker = worker();
        let cold = work_of_solution(&mut worker, first.clone());
        assert_eq!(work_of_solution(&mut worker, first.clone()), 0);
        assert!(work_of_solution(&mut worker, other) > 0);
        assert_eq!(work_of_solution(&mut worker, first.clone()), cold);
    }
}

#[test]
fn the_answer_gets_no_help_from_earlier_requests() {
    let mut worker = worker();
    let mut work_of_answer = || {
        let question = |cache: &mut Cache, meter: &WorkMeter| {
            cache.solution(meter)?;
            let before = meter.spent();
            answer::answer(cache, meter).map(|_| meter.spent() - before)
        };
        worker.ask(member("1000003"), question).unwrap()
    };
    let first = work_of_answer();
    assert!(first > 0 && work_of_answer() == first);
}

#[test]
fn what_is_shown_follows_the_settings() {
    let mut worker = worker();
    for dark in [false, true, false] {
        let settings = Settings { dark, ..Settings::default() };
        let is_dark =
            |cache: &mut Cache, meter: &WorkMeter| Ok(cache.shown(&settings, meter)?.1.settings.dark);
        assert_eq!(reply(&mut worker, problem("6, 9, 20"), is_dark), dark);
    }
}

#[test]
fn replies_are_about_the_member_that_was_asked_for() {
    let mut worker = worker();
    for (n, g, greatest_weight) in [("20", "43", "49"), ("10", "23", "29")] {
        let problem = || Problem { n: Some(n.into()), ..problem("6, 9, k") };
        assert_eq!(reply(&mut worker, problem(), family::letter)["letters"], json!(["k"]));
        assert_eq!(reply(&mut worker, problem(), answer::read), json!(["6", "9", n]));
        assert_eq!(reply(&mut worker, problem(), answer::answer)["g"], g);
        let overview = reply(&mut worker, problem(), |cache, meter| rows::overview(cache, meter, Vec::new()));
        assert_eq!(overview["greatestWeight"], greatest_weight);
        let verdict =
            reply(&mut worker, problem(), |cache, meter| amounts::amount(cache, meter, "43".into(), false));
        assert_eq!(verdict["counts"].is_array(), g != "43");
    }
}

#[test]
fn a_failure_has_its_code_and_its_offers() {
    let mut worker = worker();
    let ambiguous = worker.ask(problem("100,239, 543,609"), answer::read).unwrap_err();
    assert_eq!(ambiguous.code, "ambiguous");
    assert_eq!(ambiguous.readings, ["100239, 543609", "100, 239, 543, 609"]);
    let equation = worker.ask(problem("5x + 7y = 24"), answer::read).unwrap_err().equation;
    assert_eq!(equation.unwrap(), ["5, 7", "24"]);
    let shared_factor = worker.ask(problem("6, 9"), lesson::construction).err().unwrap();
    assert_eq!(shared_factor.code, "not-coprime");
    let too_large = worker.ask(problem("101, 103"), lesson::construction).err().unwrap();
    assert_eq!(too_large.code, "unsuited");
}

#[test]
fn long_work_that_no_one_has_asked_for_is_postponed() {
    let mut worker = worker();
    for (is_unasked, work, code) in
        [(true, 1_000, None), (true, 2 << 30, Some("postponed")), (false, 2 << 30, None)]
    {
        worker.is_unasked = is_unasked;
        let failure = worker.ask(problem("6, 9, 20"), |_, meter| meter.spend(work)).err();
        assert_eq!(failure.map(|failure| failure.code), code);
    }
}

#[test]
fn each_worker_has_its_own_limit_on_tables() {
    let by_table = || Problem { method: Some(Method::ResidueTable), ..problem("1000003, 1523017, 2311009") };
    let failure = WorkerApi::new(Rc::new(drop), 1 << 20).ask(by_table(), answer::answer).err().unwrap();
    assert!(failure.message.contains("limit of 1 MiB"), "{failure:?}");
    assert!(worker().ask(by_table(), answer::answer).is_ok());
}

#[test]
fn the_listener_hears_the_bounds_as_they_tighten() {
    let heard = Rc::new(RefCell::new(Vec::new()));
    let reports = heard.clone();
    let mut worker =
        WorkerApi::new(Rc::new(move |progress| reports.borrow_mut().extend(progress.bounds)), usize::MAX);
    let last = reply(&mut worker, problem("100, 239, 543, 609"), bounds::bounds);
    assert!(heard.borrow().len() > 1);
    assert_eq!(to_value(heard.borrow().last()).unwrap(), last);
}
