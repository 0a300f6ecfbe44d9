//! The Frobenius instance problem (§12).

use crate::arithmetic::{Vector, difference, divide_modulo, gcd_of};
use crate::basis::Basis;
use crate::domain::ResidueTable;
use crate::lattice::{Kernel, Sign};
use crate::limits::{LATTICE_ENTRIES, check_amount};
use crate::meter::{Work, WorkMeter};
use crate::order::Order;
use crate::{Error, Result};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// How many of a very long basis's smallest entries get a try on their own.
const FEW_ENTRIES: usize = 24;

/// Nonnegative coefficients, one for each entry, that make `target`; `None` if there are none.
pub fn represent(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    check_amount(target.bits())?;
    let entries = basis.entries();
    let mut coefficients = vec![BigInt::ZERO; entries.len()];
    let mut usable: Vec<usize> = (0..entries.len()).filter(|&i| entries[i] <= *target).collect();
    usable.order_by_key(|&i| &entries[i]);
    usable.dedup_by_key(|i| &entries[*i]);
    if usable.is_empty() {
        return Ok(target.is_zero().then_some(coefficients));
    }
    let coins: Vector = usable.iter().map(|&i| entries[i].clone()).collect();
    Ok(by_sorted(&coins, target, meter)?.map(|counts| {
        usable.into_iter().zip(counts).for_each(|(i, count)| coefficients[i] = count);
        coefficients
    }))
}

fn by_sorted(coins: &[BigInt], target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let gcd = gcd_of(coins, meter)?;
    let (target, rest) = target.div_rem(&gcd);
    if !rest.is_zero() {
        return Ok(None);
    }
    let basis = Basis::new(coins.iter().map(|coin| coin / &gcd).collect())?;
    let from_cell = |cell: Vector| {
        let count: BigInt = (&target - basis.weight(&cell)) / basis.a();
        (!count.is_negative()).then(|| [vec![count], cell].concat())
    };
    let residue = target.mod_floor(basis.a());
    match basis.b() {
        [] => return Ok(from_cell(Vec::new())),
        [b] => {
            return Ok(from_cell(vec![divide_modulo(&residue, b, basis.a(), meter)?]));
        }
        _ => {}
    }
    // The lattice usually answers at once, but only the table's cost is known beforehand.
    let table_work = ResidueTable::work(&basis);
    match (meter.within(table_work.unwrap_or(Work::MAX), || by_lattice(&basis, &target, meter))?, table_work)
    {
        (Some(found), _) => Ok(found),
        (None, Some(_)) => {
            Ok(from_cell(ResidueTable::new(&basis, meter)?.cell(residue.to_usize().unwrap_or(0))))
        }
        (None, None) => Err(Error::limit(format!(
            "The smallest entries cannot make it, and with numbers this large the limit is {LATTICE_ENTRIES} entries."
        ))),
    }
}

fn by_lattice(basis: &Basis, target: &BigInt, meter: &WorkMeter) -> Result<Option<Vector>> {
    let coins = basis.entries();
    if coins.len() > LATTICE_ENTRIES {
        return by_sorted(&coins[..FEW_ENTRIES], target, meter)?.map(Some).ok_or_else(Error::giving_up);
    }
    // Every amount from a times the largest entry on can be made, so the rest goes in coins of a.
    let spare = ((target - basis.a() * &coins[basis.m()]) / basis.a()).max(BigInt::ZERO);
    let target = target - &spare * basis.a();
    let kernel = Kernel::new(coins, meter)?;
    meter.begin("Searching for a representation", None);
    let solution: Vector = kernel.bezout.iter().map(|x| x * &target).collect();
    Ok(kernel.find(&solution, Sign::Any, meter)?.map(|relation| {
        let mut counts = difference(&solution, &relation);
        counts[0] += spare;
        counts
    }))
}
