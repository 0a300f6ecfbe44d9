//! No text may panic the parser, and a basis that it reads must read the same once written out.
#![no_main]

use frobenius_staircase::parse_basis;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(basis) = parse_basis(text)
        && basis.iter().map(|entry| entry.bits()).sum::<u64>() < 4000
    {
        let written: Vec<String> = basis.iter().map(ToString::to_string).collect();
        assert_eq!(parse_basis(&written.join(", ")).unwrap(), basis);
    }
});
