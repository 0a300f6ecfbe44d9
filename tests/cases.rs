//! The public calls against the reference cases in `tests/cases`.

use frobenius_staircase::*;
use serde_json::Value;
use std::time::Duration;

fn rows(file: &str) -> Vec<Value> {
    let text =
        std::fs::read_to_string(format!("{}/tests/cases/{file}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn number(value: &Value) -> BigInt {
    value.as_str().map_or(value.to_string(), str::to_owned).parse().unwrap()
}

fn vector(value: &Value) -> Vec<BigInt> {
    value.as_array().unwrap().iter().map(number).collect()
}

fn vectors(value: &Value) -> Vec<Vec<BigInt>> {
    value.as_array().unwrap().iter().map(vector).collect()
}

/// The random rows up to n = 10 and all the structured and patterned ones. The benchmark checks the rest.
fn quick_rows() -> Vec<Value> {
    let random = rows("random").into_iter().filter(|row| vector(&row["basis"]).len() <= 10);
    random.chain(rows("structured")).chain(rows("patterns")).collect()
}

#[track_caller]
fn can_make(basis: &[BigInt], target: &BigInt) -> bool {
    let Some(counts) = represent(basis, target, &Options::default()).unwrap() else { return false };
    assert_eq!(counts.len(), basis.len());
    assert!(counts.iter().all(|count| *count >= BigInt::ZERO));
    assert_eq!(counts.iter().zip(basis).map(|(x, y)| x * y).sum::<BigInt>(), *target);
    true
}

#[test]
fn domains_match_vector_for_vector() {
    let mut options = Options::default();
    (options.corners, options.protoelbows) = (true, true);
    for row in rows("domains") {
        let basis = vector(&row["basis"]);
        let found = domain(&basis, &options).unwrap();
        assert_eq!(found.frobenius_number, number(&row["g"]), "{basis:?}");
        assert_eq!(found.bounding_vector, vector(&row["k"]), "{basis:?}");
        assert_eq!(found.elbows, vectors(&row["elbows"]), "{basis:?}");
        assert_eq!(found.corners, Some(vectors(&row["corners"])), "{basis:?}");
        assert_eq!(found.protoelbows, Some(vectors(&row["protoelbows"])), "{basis:?}");
        assert_eq!(gap_count(&basis, &options).unwrap(), number(&row["N"]), "{basis:?}");
        let terms: Vec<_> =
            generating_function(&basis, &options).unwrap().into_iter().map(|(e, c)| vec![e, c]).collect();
        assert_eq!(terms, vectors(&row["numerator"]), "{basis:?}");
    }
}

#[test]
fn large_bases_give_g_and_the_number_of_elbows() {
    assert!(quick_rows().iter().any(|row| row["elbowCount"].is_u64()));
    for row in quick_rows() {
        let (basis, options) = (vector(&row["basis"]), Options::default());
        assert_eq!(frobenius_number(&basis, &options).unwrap(), number(&row["g"]), "{}", row["name"]);
        if let Some(count) = row["elbowCount"].as_u64() {
            assert_eq!(domain(&basis, &options).unwrap().elbows.len() as u64, count, "{}", row["name"]);
        }
    }
}

#[test]
fn g_cannot_be_made_and_the_next_amount_can() {
    for row in ["random", "structured", "patterns"].into_iter().flat_map(rows) {
        let (basis, g) = (vector(&row["basis"]), number(&row["g"]));
        assert!(!can_make(&basis, &g) && can_make(&basis, &(g + 1)), "{}", row["name"]);
    }
}

#[test]
fn four_coins_with_walls_give_g_and_refuse_to_list_too_many_elbows() {
    let options = Options::default();
    for row in rows("walls") {
        let (basis, g) = (vector(&row["basis"]), number(&row["g"]));
        if basis.len() == 4 {
            assert_eq!(frobenius_number(&basis, &options).unwrap(), g, "{}", row["name"]);
            assert!(!can_make(&basis, &g) && can_make(&basis, &(g + 1)), "{}", row["name"]);
        }
    }
    let two_walls = parse_basis("10^12, 10^12 + 1, 10^12 + 10^6, 10^12 + 10^6 + 1").unwrap();
    let refusal = domain(&two_walls, &options).unwrap_err();
    assert_eq!(refusal.code(), ErrorCode::Limit);
    assert!(refusal.to_string().starts_with("There are 2,000,002 elbows"), "{refusal}");
}

#[test]
fn five_consecutive_squares_give_g() {
    let row = rows("walls").into_iter().find(|row| vector(&row["basis"]).len() == 5).unwrap();
    assert_eq!(frobenius_number(&vector(&row["basis"]), &Options::default()).unwrap(), number(&row["g"]));
}

/// Rosales, Branco and Torrão give N for the semigroups of the Mersenne numbers and of the repunits from n digits on.
#[test]
fn gap_counts_of_whole_families_match_their_formula() {
    for (base, n) in [(2, 30), (2, 64), (10, 20)] {
        let power = |exponent: u32| BigInt::from(base).pow(exponent);
        let basis: Vec<BigInt> = (n..2 * n).map(|digits| (power(digits) - 1) / (base - 1)).collect();
        let expected = power(n) * ((power(n) - base) / (base - 1) + n - 1) / 2;
        assert_eq!(gap_count(&basis, &Options::default()).unwrap(), expected, "{base}, {n}");
    }
}

#[test]
fn every_bound_holds_g() {
    let mut options = Options::default();
    options.time_limit = Some(Duration::from_secs(1));
    for row in rows("random").into_iter().chain(rows("structured")) {
        let (found, g) = (bounds(&vector(&row["basis"]), &options).unwrap(), number(&row["g"]));
        assert!(found.lower <= g && g <= found.upper, "{}", row["name"]);
        for bound in found.methods {
            let holds = if bound.side == Side::Lower {
                bound.value <= found.lower
            } else {
                bound.value >= found.upper
            };
            assert!(holds, "{}: {}", row["name"], bound.name);
        }
    }
}

#[test]
fn questions_match() {
    let options = Options::default();
    for row in rows("questions") {
        let (basis, answer) = (vector(&row["basis"]), &row["answer"]);
        let target = || number(&row["target"]);
        let assert_list = |found: Result<Vec<BigInt>>| assert_eq!(found.unwrap(), vector(answer), "{row}");
        match row["call"].as_str().unwrap() {
            "gaps" => assert_list(gaps(&basis, &options)),
            "aperySet" => assert_list(apery_set(&basis, &options)),
            "minimalGenerators" => assert_list(minimal_generators(&basis, &options)),
            "pseudoFrobeniusNumbers" => assert_list(pseudo_frobenius_numbers(&basis, &options)),
            "representations" => {
                assert_eq!(representations(&basis, &target(), &options).unwrap(), vectors(answer), "{row}")
            }
            "representationCount" => {
                assert_eq!(
                    representation_count(&basis, &target(), &options).unwrap(),
                    number(answer),
                    "{row}"
                )
            }
            "fewestCoins" => {
                let found = fewest_coins(&basis, &target(), &options).unwrap();
                let expected = (!answer.is_null()).then(|| number(answer));
                assert_eq!(found.map(|counts| counts.iter().sum()), expected, "{row}");
            }
            other => panic!("There is no call {other}."),
        }
    }
}

#[test]
fn representations_match() {
    for row in rows("representations") {
        assert_eq!(can_make(&vector(&row["basis"]), &number(&row["target"])), row["representable"], "{row}");
    }
}

/// What a formula gives for the member n.
fn value_of(found: &FamilyFormula, n: usize) -> Option<BigInt> {
    let Polynomial { coefficients, denominator, .. } = found.formulas[n % found.formulas.len()].as_ref()?;
    Some(coefficients.iter().rev().fold(BigInt::ZERO, |sum, x| sum * n + x) / denominator)
}

#[test]
fn families_have_their_formulas_and_are_proven() {
    for row in rows("families").into_iter().filter(|row| row.get("walls").is_none()) {
        let text = row["family"].as_str().unwrap();
        let found = frobenius_formula(text, &Options::default());
        if let Some(code) = row["error"].as_str() {
            assert_eq!(found.unwrap_err().code().as_str(), code, "{text}");
            continue;
        }
        let found = found.unwrap();
        let formulas = found.formulas.into_iter().map(|p| p.map(|p| (p.coefficients, p.denominator)));
        let expected = row["formulas"]
            .as_array()
            .unwrap()
            .iter()
            .map(|p| (!p.is_null()).then(|| (vector(&p["coefficients"]), number(&p["denominator"]))));
        assert_eq!(formulas.collect::<Vec<_>>(), expected.collect::<Vec<_>>(), "{text}");
        assert_eq!((found.from, found.proven), (number(&row["from"]), true), "{text}");
    }
}

#[test]
fn families_with_walls_match_the_solver_and_are_not_called_proven() {
    let options = Options::default();
    for row in rows("families").into_iter().filter(|row| row.get("walls").is_some()) {
        let text = row["family"].as_str().unwrap();
        let (g, gaps) =
            (frobenius_formula(text, &options).unwrap(), gap_count_formula(text, &options).unwrap());
        assert!(!g.proven && !gaps.proven, "{text}");
        for n in (5_000..5_040).chain([123_456_789]) {
            let member = parse_basis(&text.replace('n', &format!("({n})"))).unwrap();
            assert_eq!(value_of(&g, n), frobenius_number(&member, &options).ok(), "{text} at {n}");
            assert_eq!(value_of(&gaps, n), gap_count(&member, &options).ok(), "{text} at {n}");
        }
    }
}
