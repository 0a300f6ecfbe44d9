//! Bounds and estimates of g that need no lattice.

use crate::arithmetic::{Approx, gcd_of, product_work};
use crate::basis::Basis;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;

/// The bits kept of the products in Corollary 1, which can be too long to form. Fewer only loosen the bound.
const PRECISION: u64 = 1024;
const _: () = assert!(PRECISION > 8);

/// Brauer's upper bound BB(A) (§18), which depends on the order of the basis.
pub fn brauer_bound(basis: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    let (mut bound, mut gcd) = (-basis.a(), basis.a().clone());
    for b in basis.b() {
        meter.spend(product_work(b.bits(), gcd.bits()))?;
        let next = gcd_of(&[gcd.clone(), b.clone()], meter)?;
        bound += b * (gcd / &next - 1);
        gcd = next;
    }
    Ok(bound)
}

/// `digits · 2^shift`, rounded one way at each step so that it bounds a product from that side.
#[derive(Clone)]
struct Truncated {
    digits: BigInt,
    shift: u64,
}

impl Truncated {
    fn new(value: &BigInt, shift: u64, upwards: bool) -> Self {
        let excess = value.bits().saturating_sub(PRECISION);
        Self { digits: (value >> excess) + u8::from(upwards && excess > 0), shift: shift + excess }
    }

    fn times(&self, other: &Self, upwards: bool) -> Self {
        Self::new(&(&self.digits * &other.digits), self.shift + other.shift, upwards)
    }

    fn is_below(&self, other: &Self) -> bool {
        let (bits, other_bits) = (self.digits.bits() + self.shift, other.digits.bits() + other.shift);
        let shift = self.shift.min(other.shift);
        bits < other_bits
            || bits == other_bits
                && &self.digits << (self.shift - shift) < &other.digits << (other.shift - shift)
    }
}

/// Corollary 1, with the equality that holds at n = 2: g ≥ (m!·ΠA)^(1/m) − ΣA. Needs n ≥ 2.
pub fn volume_bound(basis: &Basis, meter: &WorkMeter) -> Result<BigInt> {
    let (m, one) = (basis.m() as u64, Truncated::new(&BigInt::ONE, 0, false));
    let factors = basis.entries().iter().cloned().chain((2..=m).map(BigInt::from));
    let product = factors.fold(one.clone(), |product, x| product.times(&Truncated::new(&x, 0, false), false));
    let root_bits = (product.digits.bits() + product.shift).div_ceil(m);
    let shift = root_bits.saturating_sub(PRECISION - 8);
    // The largest number, to this precision, whose m-th power is certainly below the product.
    let mut below = BigInt::ZERO;
    for bit in (0..root_bits - shift).rev() {
        meter.spend(4 * u64::from(m.ilog2() + 1) * product_work(PRECISION, PRECISION))?;
        let trial = Truncated { digits: &below + (BigInt::ONE << bit), shift };
        let power = (0..=m.ilog2()).rev().fold(one.clone(), |power, i| {
            power.times(&power, true).times(if m >> i & 1 == 1 { &trial } else { &one }, true)
        });
        if power.is_below(&product) {
            below = trial.digits;
        }
    }
    Ok((below << shift) + 1 - basis.entries().iter().sum::<BigInt>())
}

/// The paper's L(A) = (n!·ΠA/2)^(1/m) − ΣA, to about ten digits. It is an estimate, and no bound.
pub fn estimate(basis: &Basis) -> BigInt {
    let factors =
        basis.entries().iter().enumerate().map(|(i, x)| Approx::from(x).log2() + (i as f64 + 1.0).log2());
    Approx::exp2((factors.sum::<f64>() - 1.0) / basis.m().max(1) as f64).round()
        - basis.entries().iter().sum::<BigInt>()
}
