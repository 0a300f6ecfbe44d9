//! Multiplication by the number-theoretic transform (NTT).
//!
//! A number is cut into 48-bit digits, which are the coefficients of a polynomial. Polynomials are multiplied modulo four
//! primes at once, one in each SIMD lane, and the Chinese remainder theorem gives each coefficient of the result.
//!
//! That is exact. A coefficient of a sum of k products of n digits is below k·n·2⁹⁶ in size, and the primes' product is
//! above 2¹²², so the residues determine it, with its sign, while k·n ≤ 2²⁵.

use num_bigint::{BigInt, Sign};
use std::array::from_fn;
use std::cell::RefCell;
use wide::u32x4;

const DIGIT_BITS: u64 = 48;
/// Each prime is below 2³¹, so a sum of two residues fits a lane, and is 1 modulo 2²⁴, so it has the roots of unity.
const PRIMES: [u32; 4] = [2_130_706_433, 2_113_929_217, 2_013_265_921, 1_811_939_329];
const PRIMITIVE_ROOTS: [u32; 4] = [3, 5, 31, 13];
const LONGEST_TRANSFORM: usize = 1 << 24;
const MOST_TERMS: usize = 1 << 25;

const fn power(base: u64, mut exponent: u64, prime: u32) -> u64 {
    let (mut result, mut square) = (1, base % prime as u64);
    while exponent > 0 {
        if exponent % 2 == 1 {
            result = result * square % prime as u64;
        }
        (square, exponent) = (square * square % prime as u64, exponent / 2);
    }
    result
}

const fn inverse(value: u64, prime: u32) -> u64 {
    power(value, prime as u64 - 2, prime)
}

const MODULI: u32x4 = u32x4::new(PRIMES);
/// The inverse of p = 1 + x modulo R = 2³² is 1 − x, since x² ≡ 0.
const INVERSES: u32x4 = {
    let [p, q, r, s] = PRIMES;
    u32x4::new([2u32.wrapping_sub(p), 2u32.wrapping_sub(q), 2u32.wrapping_sub(r), 2u32.wrapping_sub(s)])
};

#[inline(always)]
fn add(x: u32x4, y: u32x4) -> u32x4 {
    let sum = x + y;
    sum.min(sum - MODULI)
}

#[inline(always)]
fn subtract(x: u32x4, y: u32x4) -> u32x4 {
    let difference = x - y;
    difference.min(difference + MODULI)
}

/// Montgomery's product xy/R, where y is reduced and x need not be. With m = xy/p mod R, xy − mp is a multiple of R.
#[inline(always)]
fn multiply(x: u32x4, y: u32x4) -> u32x4 {
    subtract(x.mul_keep_high(y), (x * (y * INVERSES)).mul_keep_high(MODULI))
}

/// The factor by which [`multiply`] multiplies by `value(prime)`: that value times R.
fn factor(value: impl Fn(usize) -> u64) -> u32x4 {
    u32x4::new(from_fn(|i| (((value(i) % u64::from(PRIMES[i])) << 32) % u64::from(PRIMES[i])) as u32))
}

thread_local! {
    /// The roots of unity in bit-reversed order, and their inverses. A short transform uses the start of a long one's table.
    static ROOTS: RefCell<[Vec<u32x4>; 2]> = const { RefCell::new([Vec::new(), Vec::new()]) };
}

/// Runs a transform of some length with its table of roots, or of their inverses.
fn with_roots(length: usize, is_inverse: bool, transform: impl FnOnce(&[u32x4])) {
    ROOTS.with_borrow_mut(|tables| {
        let roots = &mut tables[usize::from(is_inverse)];
        if roots.is_empty() {
            roots.push(factor(|_| 1));
        }
        while 2 * roots.len() < length {
            let step = factor(|i| {
                let order = u64::from(PRIMES[i] - 1);
                let exponent = order / (4 * roots.len() as u64);
                power(
                    PRIMITIVE_ROOTS[i].into(),
                    if is_inverse { order - exponent } else { exponent },
                    PRIMES[i],
                )
            });
            for i in 0..roots.len() {
                roots.push(multiply(roots[i], step));
            }
        }
        transform(roots);
    });
}

/// Blocks of up to this length fit the fastest cache, and are transformed level by level.
const CACHED_LENGTH: usize = 1024;

/// Splits a residue modulo x²ʰ − w² into those modulo xʰ − w and xʰ + w (Cooley and Tukey).
#[inline(always)]
fn split(block: &mut [u32x4], root: u32x4) {
    let (low, high) = block.split_at_mut(block.len() / 2);
    for (x, y) in low.iter_mut().zip(high) {
        let product = multiply(*y, root);
        (*x, *y) = (add(*x, product), subtract(*x, product));
    }
}

/// Undoes [`split`], but for a factor of 2 (Gentleman and Sande).
#[inline(always)]
fn join(block: &mut [u32x4], inverse_root: u32x4) {
    let (low, high) = block.split_at_mut(block.len() / 2);
    for (x, y) in low.iter_mut().zip(high) {
        (*x, *y) = (add(*x, *y), multiply(*x - *y + MODULI, inverse_root));
    }
}

/// Transforms the block with this index among those of its length. Its halves have the indices 2i and 2i + 1.
fn forward(block: &mut [u32x4], index: usize, roots: &[u32x4]) {
    let length = block.len();
    if length > CACHED_LENGTH {
        split(block, roots[index]);
        for (i, half) in block.chunks_exact_mut(length / 2).enumerate() {
            forward(half, 2 * index + i, roots);
        }
        return;
    }
    for level in 0..length.ilog2() {
        for (part, &root) in block.chunks_exact_mut(length >> level).zip(&roots[index << level..]) {
            split(part, root);
        }
    }
}

fn backward(block: &mut [u32x4], index: usize, inverse_roots: &[u32x4]) {
    let length = block.len();
    if length > CACHED_LENGTH {
        for (i, half) in block.chunks_exact_mut(length / 2).enumerate() {
            backward(half, 2 * index + i, inverse_roots);
        }
        return join(block, inverse_roots[index]);
    }
    for level in (0..length.ilog2()).rev() {
        for (part, &root) in block.chunks_exact_mut(length >> level).zip(&inverse_roots[index << level..]) {
            join(part, root);
        }
    }
}

/// The length of the transform for a product of numbers with so many bits.
pub fn transform_length(left_bits: u64, right_bits: u64) -> usize {
    let digits = left_bits.div_ceil(DIGIT_BITS) + right_bits.div_ceil(DIGIT_BITS);
    (digits.max(2) as usize - 1).next_power_of_two()
}

/// A number's polynomial, by its values at the roots of unity.
pub struct Spectrum(Vec<u32x4>);

impl Spectrum {
    pub fn new(number: &BigInt, length: usize) -> Self {
        assert!(length <= LONGEST_TRANSFORM, "the limits on digits keep transforms shorter");
        let sign = |i: usize| if number.sign() == Sign::Minus { u64::from(PRIMES[i] - 1) } else { 1 };
        let (low_place, high_place) = (factor(sign), factor(|i| sign(i) << 32));
        let digit = |low: u32, high: u32| {
            add(multiply(u32x4::splat(low), low_place), multiply(u32x4::splat(high), high_place))
        };
        // Three words make two digits.
        let (mut words, mut values) = (number.iter_u32_digits(), Vec::with_capacity(length + 1));
        while let Some(first) = words.next() {
            let [second, third] = [(); 2].map(|()| words.next().unwrap_or(0));
            values.extend([digit(first, second & 0xffff), digit(second >> 16 | third << 16, third >> 16)]);
        }
        values.resize(length, u32x4::splat(0));
        with_roots(length, false, |roots| forward(&mut values, 0, roots));
        Self(values)
    }

    /// Σ xy over some pairs, whose spectra are all long enough for those products.
    pub fn sum_of_products(pairs: &[[&Self; 2]]) -> BigInt {
        let length = pairs.first().map_or(1, |[x, _]| x.0.len());
        assert!(pairs.len() * length <= MOST_TERMS, "the residues determine each coefficient");
        let mut sum = vec![u32x4::splat(0); length];
        for [left, right] in pairs {
            for (total, (&x, &y)) in sum.iter_mut().zip(left.0.iter().zip(&right.0)) {
                *total = add(*total, multiply(x, y));
            }
        }
        with_roots(length, true, |roots| backward(&mut sum, 0, roots));
        number_of(&sum)
    }
}

/// The product of the primes other than each, and that of all.
const COFACTORS: [u128; 4] = {
    let [p, q, r, s] = [PRIMES[0] as u128, PRIMES[1] as u128, PRIMES[2] as u128, PRIMES[3] as u128];
    [q * r * s, p * r * s, p * q * s, p * q * r]
};
const PRODUCT: u128 = COFACTORS[0] * PRIMES[0] as u128;
const _: () = assert!(PRODUCT > 1 << 122 && PRODUCT < 1 << 124);
/// The inverse of each cofactor modulo its prime.
const COFACTOR_INVERSES: [u64; 4] = {
    let (mut inverses, mut i) = ([0; 4], 0);
    while i < 4 {
        inverses[i] = inverse((COFACTORS[i] % PRIMES[i] as u128) as u64, PRIMES[i]);
        i += 1;
    }
    inverses
};

/// The number whose digits are these coefficients, each of which is still to be multiplied by R/length.
///
/// With yᵢ = cᵢ/Mᵢ mod pᵢ, a coefficient c is Σ yᵢMᵢ modulo the product M of the primes, where Mᵢ = M/pᵢ.
fn number_of(coefficients: &[u32x4]) -> BigInt {
    let scale = factor(|i| {
        let prime = u64::from(PRIMES[i]);
        let inverse_of_length = prime - (prime - 1) / coefficients.len() as u64;
        (COFACTOR_INVERSES[i] << 32) % prime * inverse_of_length
    });
    let (mut words, mut carry) = (Vec::with_capacity(3 * coefficients.len() / 2 + 6), 0i128);
    let mut next_digit = |coefficient: Option<&u32x4>| {
        if let Some(&residues) = coefficient {
            let terms = multiply(residues, scale).to_array().into_iter().zip(COFACTORS);
            let mut value = terms.map(|(y, cofactor)| widening_product(y, cofactor)).sum::<u128>() as i128;
            while value > (PRODUCT / 2) as i128 {
                value -= PRODUCT as i128;
            }
            carry += value;
        }
        let digit = carry as u64 & ((1 << DIGIT_BITS) - 1);
        carry >>= DIGIT_BITS;
        digit
    };
    // Two more digits take in all of the carry but its sign.
    for i in (0..coefficients.len() + 2).step_by(2) {
        let [low, high] = [i, i + 1].map(|i| next_digit(coefficients.get(i)));
        words.extend([low as u32, (low >> 32 | high << 16) as u32, (high >> 16) as u32]);
    }
    from_twos_complement(words, carry < 0)
}

/// A product with a factor below 2⁹⁶, by three 64-bit products. Wasm has no wider ones, and its library's is slow.
#[inline(always)]
fn widening_product(word: u32, factor: u128) -> u128 {
    let part = |shift: u32| u128::from(u64::from(word) * u64::from((factor >> shift) as u32)) << shift;
    part(0) + part(32) + part(64)
}

/// The number with these low words, above which all bits are 0, or all are 1 if it is negative.
pub fn from_twos_complement(mut words: Vec<u32>, is_negative: bool) -> BigInt {
    if !is_negative {
        return BigInt::new(Sign::Plus, words);
    }
    // A negative number is −(its complement) − 1.
    for word in &mut words {
        *word = !*word;
    }
    BigInt::new(Sign::Minus, words) - 1u8
}
