//! Inner loops are compiled for a few fixed counts of four-lane SIMD registers.

/// Evaluates `$body` with `$lanes` as a constant count of registers that holds `$width` numbers.
macro_rules! with_lanes {
    ($width:expr, $lanes:ident => $body:expr) => {
        with_lanes!(@ $width, $lanes, $body, 0..=8 => 2, 9..=12 => 3, 13..=16 => 4, 17..=32 => 8,
            _ => $crate::limits::LATTICE_ENTRIES / 4)
    };
    (@ $width:expr, $lanes:ident, $body:expr, $($range:pat => $count:expr),+) => {
        match $width {
            $($range => {
                const $lanes: usize = $count;
                $body
            })+
        }
    };
}

pub(crate) use with_lanes;
