//! The first basis of the lattice (§7, step 1), which the page shows before it is reduced.

use crate::arithmetic::{Vector, inverse_and_gcd};
use crate::basis::Basis;
use crate::meter::WorkMeter;
use crate::stop::Result;
use num_bigint::BigInt;
use num_integer::Integer;

/// The triangular basis of L that the extended Euclidean algorithm gives.
pub fn triangular_basis(basis: &Basis, meter: &WorkMeter) -> Result<Vec<Vector>> {
    // Invariant: W(combination) ≡ gcd (mod a), where `gcd` is that of a and the coins so far.
    let (mut gcd, mut combination) = (basis.a().clone(), vec![BigInt::ZERO; basis.m()]);
    let mut rows = Vec::new();
    for (axis, b) in basis.b().iter().enumerate() {
        let (inverse, next) = inverse_and_gcd(b, &gcd, meter)?;
        let times = |factor: BigInt| {
            combination.iter().map(|x| (x * &factor).mod_floor(basis.a())).collect::<Vector>()
        };
        let mut row = times(-(b / &next));
        row[axis] = &gcd / &next;
        rows.push(row);
        combination = times((&next - &inverse * b) / &gcd);
        (combination[axis], gcd) = (inverse, next);
    }
    Ok(rows)
}
