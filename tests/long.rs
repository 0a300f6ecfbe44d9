//! Arithmetic and lattice reduction on long numbers, around each length at which the method changes.
//!
//! The library's wasm module runs this file too, since its SIMD instructions and its words differ from the native ones.

use fastrand::Rng;
use frobenius_staircase::internal::{
    Approx, Kernel, Lattice, MATRIX_NTT_BITS, NEWTON_BITS, NTT_BITS, Vector, WorkMeter, dot, floor_division,
    gcd_of, matrix_product, parse_amount, times, to_decimal,
};
use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::time::Duration;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

fn meter() -> WorkMeter<'static> {
    WorkMeter::new(Duration::from_secs(600), None)
}

fn random(bits: u64, rng: &mut Rng) -> BigInt {
    let words = (0..bits.div_ceil(32)).map(|_| rng.u32(..)).collect();
    (BigInt::new(Sign::Plus, words) >> (32 * bits.div_ceil(32) - bits)) | (BigInt::ONE << (bits - 1))
}

/// Numbers of one length: all ones, which makes the largest coefficients, a power of two, and a random negative one.
fn samples(bits: u64, rng: &mut Rng) -> [BigInt; 3] {
    [(BigInt::ONE << bits) - 1, BigInt::ONE << (bits - 1), -random(bits, rng)]
}

#[test]
fn products_agree_with_num_bigints() {
    let mut rng = Rng::with_seed(2007);
    // A transform doubles in length where the 48-bit digits of both factors pass a power of two.
    let doublings = [256, 512, 2048].into_iter().flat_map(|digits| [48 * digits, 48 * digits + 1]);
    let lengths = Vec::from_iter([NTT_BITS - 1, NTT_BITS, NTT_BITS + 1].into_iter().chain(doublings));
    for (i, &left_bits) in lengths.iter().enumerate() {
        for &right_bits in &lengths[i..] {
            for left in samples(left_bits, &mut rng) {
                for right in samples(right_bits, &mut rng) {
                    assert!(times(&left, &right) == &left * &right, "{left_bits} by {right_bits} bits");
                }
            }
        }
    }
    // (2ᵏ − 1)² = 2²ᵏ − 2ᵏ⁺¹ + 1, at the length of a million digits.
    let power = BigInt::ONE << 3_400_000u32;
    assert!(times(&(&power - 1), &(&power - 1)) == (&power << 3_400_000u32) - 2 * &power + 1);
}

#[test]
fn matrix_products_agree_with_num_bigints() {
    let mut rng = Rng::with_seed(2007);
    for bits in [MATRIX_NTT_BITS - 1, MATRIX_NTT_BITS, 48 * 128 + 1] {
        let ones: BigInt = (BigInt::ONE << bits) - 1;
        let left = [samples(bits, &mut rng), [ones.clone(), ones.clone(), ones.clone()]];
        let right = [0; 3].map(|_| [-&ones, BigInt::ZERO, random(rng.u64(1..5 * bits), &mut rng)]);
        let entry = |row: &[BigInt; 3], j: usize| (0..3).map(|k| &row[k] * &right[k][j]).sum::<BigInt>();
        let expected = Vec::from_iter(left.iter().map(|row| Vec::from_iter((0..3).map(|j| entry(row, j)))));
        assert!(matrix_product(&left, &right, &meter()).unwrap() == expected, "{bits} bits");
    }
}

#[test]
fn quotients_agree_with_num_bigints() {
    let mut rng = Rng::with_seed(2007);
    let lengths = [NEWTON_BITS - 1, NEWTON_BITS, 2 * NEWTON_BITS + 1];
    for (bottom_bits, more_bits) in lengths.into_iter().flat_map(|x| lengths.map(|y| (x, y))) {
        for bottom in samples(bottom_bits, &mut rng) {
            let multiple = &bottom * random(more_bits, &mut rng);
            for top in samples(bottom_bits + more_bits, &mut rng).into_iter().chain([&multiple - 1, multiple])
            {
                assert!(
                    floor_division(&top, &bottom) == top.div_mod_floor(&bottom),
                    "{bottom_bits}, {more_bits}"
                );
            }
        }
    }
}

#[test]
fn long_decimals_agree_with_num_bigints() {
    let mut rng = Rng::with_seed(2007);
    let powers = [39_456, 39_457, 65_536, 65_537].map(|digits| BigInt::from(10).pow(digits));
    for number in powers.iter().flat_map(|power| [power - 1, power.clone()]).chain(samples(300_000, &mut rng))
    {
        let text = to_decimal(&number);
        assert!(text == number.to_string());
        assert!(parse_amount(text.trim_start_matches('-'), None, &meter()).unwrap() == number.abs());
    }
}

#[test]
fn long_gcds_agree_with_steins() {
    let mut rng = Rng::with_seed(2007);
    for bits in [4 * MATRIX_NTT_BITS - 99, 4 * MATRIX_NTT_BITS + 99, 12 * MATRIX_NTT_BITS] {
        let common = random(bits / 5, &mut rng);
        let pair = [((BigInt::ONE << bits) - 1) * &common, random(bits, &mut rng) * &common];
        assert!(gcd_of(&pair, &meter()).unwrap() == pair[0].gcd(&pair[1]));
    }
}

/// By expansion along the first row.
fn determinant(rows: &[Vector]) -> BigInt {
    let Some((first, rest)) = rows.split_first() else { return BigInt::ONE };
    let minor = |j: usize| Vec::from_iter(rest.iter().map(|row| [&row[..j], &row[j + 1..]].concat()));
    (0..first.len()).rev().fold(BigInt::ZERO, |sum, j| &first[j] * determinant(&minor(j)) - sum)
}

fn scales_of(logs: &[f64]) -> Vec<Approx> {
    logs.iter().map(|&log| Approx::exp2(log)).collect()
}

/// Moves from one metric to another in steps that are too short for the recursion.
fn reshape_stepwise(lattice: &mut Lattice, from: &[f64], to: &[f64]) {
    let steps = from.iter().zip(to).map(|(x, y)| (x - y).abs()).fold(1.0, f64::max) as u32 / 100 + 1;
    for share in (1..=steps).map(|step| f64::from(step) / f64::from(steps)) {
        let logs = Vec::from_iter(from.iter().zip(to).map(|(x, y)| x + share * (y - x)));
        lattice.reshape(&scales_of(&logs), &meter()).unwrap();
    }
}

/// Both must be bases of the whole kernel, with rows of about the same lengths in the metric.
fn assert_alike(lattices: [&Lattice; 2], kernel: &Kernel, metric: &[f64]) {
    let [recursive, stepwise] = lattices.map(|lattice| {
        assert!(lattice.rows.iter().all(|row| dot(row, &kernel.normal).is_zero()));
        let minor = determinant(&Vec::from_iter(lattice.rows.iter().map(|row| row[1..].to_vec())));
        assert!(minor.abs() * &kernel.gcd == kernel.normal[0]);
        let log_length = |row: &Vector| {
            row.iter().zip(metric).map(|(x, scale)| Approx::from(x).log2() + scale).fold(f64::MIN, f64::max)
        };
        let mut lengths = Vec::from_iter(lattice.rows.iter().map(log_length));
        lengths.sort_by(f64::total_cmp);
        lengths
    });
    assert!(recursive.iter().zip(&stepwise).all(|(x, y)| (x - y).abs() < 2.0), "{recursive:?}, {stepwise:?}");
}

#[test]
fn recursive_reduction_agrees_with_stepwise() {
    let mut rng = Rng::with_seed(2007);
    for count in 3..=5 {
        let threshold = Lattice::least_recursive_spread(count as usize) as u64;
        for bits in [2 * threshold - 9, 2 * threshold + 9, 9 * threshold] {
            let root = random(bits / 2, &mut rng);
            let normals: [Vector; 4] = [
                (0..count).map(|_| random(bits, &mut rng)).collect(),
                (0..count).map(|_| random(rng.u64(1..=bits), &mut rng)).collect(),
                (0..count).map(|i| (BigInt::ONE << (bits + 37 * i * i + i)) - 1).collect(),
                (0..count).map(|i| (&root + i).pow(2)).collect(),
            ];
            for normal in normals {
                let kernel = Kernel::new(&normal, &meter()).unwrap();
                assert!(dot(&kernel.bezout, &normal) == kernel.gcd);
                let home = Vec::from_iter(normal.iter().map(|x| Approx::from(x).log2()));
                let away = Vec::from_iter(home.iter().map(|log| log + rng.f64() * bits as f64));
                let [mut recursive, mut stepwise] = [(); 2].map(|()| kernel.lattice.clone());
                recursive.reshape(&scales_of(&away), &meter()).unwrap();
                reshape_stepwise(&mut stepwise, &home, &away);
                assert_alike([&recursive, &stepwise], &kernel, &away);
                reshape_stepwise(&mut stepwise, &away, &home);
                assert_alike([&kernel.lattice, &stepwise], &kernel, &home);
            }
        }
    }
}
