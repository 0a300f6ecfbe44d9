//! No text may panic the reader, and what it reads must read the same once written out.
#![no_main]

use frobenius_staircase::internal::{Family, Reading, WorkMeter, parse_list, read, total_bits};
use std::time::Duration;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let meter = |seconds| WorkMeter::new(Duration::from_secs_f64(seconds), None);
    match read(text, &meter(0.02)) {
        Ok(Reading::Basis(coins, _)) if total_bits(&coins) < 4000 => {
            let written: Vec<String> = coins.iter().map(ToString::to_string).collect();
            assert_eq!(parse_list(&written.join(", "), &meter(60.0)).unwrap(), coins);
        }
        Ok(Reading::Family(family)) => {
            drop(family.polynomials(&meter(0.02)));
            if let Ok(member) = family.member(&vec![7.into(); family.letters.len()], &meter(0.02))
                && let Ok(Some(again)) = Family::new(&family.tree.spelling(), &meter(60.0))
            {
                assert_eq!(again.member(&vec![7.into(); family.letters.len()], &meter(60.0)).unwrap(), member);
            }
        }
        _ => {}
    }
});
