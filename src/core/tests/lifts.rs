//! Long bases with known answers: small ones that the oracle solves, lifted by formulas that share nothing with the
//! solver.

use super::bases::{self, Entries};
use super::oracle::Oracle;
use num_bigint::BigInt;
use num_integer::Integer;
use proptest::prelude::*;

/// A basis with its Frobenius number and its number of gaps.
#[derive(Clone, Debug)]
pub struct Solved {
    pub entries: Entries,
    pub g: BigInt,
    pub gap_count: BigInt,
}

fn small(most: usize) -> impl Strategy<Value = Solved> {
    bases::small(most).prop_map(|entries| {
        let oracle = Oracle::new(&entries);
        Solved { g: oracle.frobenius_number(), gap_count: oracle.gap_count(), entries }
    })
}

/// Johnson's formula, as Brauer and Shockley extend it, with Rødseth's for the gaps: all entries but the first are
/// multiplied by about `factor`.
fn scaled(Solved { entries, g, gap_count }: Solved, factor: BigInt) -> Solved {
    let a = entries[0].clone();
    let d: BigInt = (1..).map(|i| &factor + i).find(|d: &BigInt| d.gcd(&a) == BigInt::ONE).unwrap();
    Solved {
        g: &d * g + (&d - 1) * &a,
        gap_count: &d * gap_count + (&d - 1) * (&a - 1) / 2,
        entries: [a].into_iter().chain(entries[1..].iter().map(|x| x * &d)).collect(),
    }
}

/// The gluing p·left ∪ q·right, where `right` makes p and `left` makes q. Each is so many above the last gap.
fn glued(left: Solved, right: Solved, [p, q]: [BigInt; 2]) -> Solved {
    let p: BigInt = &right.g + 2 + p;
    let q: BigInt = (2..).map(|i| &left.g + &q + i).find(|q: &BigInt| q.gcd(&p) == BigInt::ONE).unwrap();
    Solved {
        g: &p * left.g + &q * right.g + &p * &q,
        gap_count: &p * left.gap_count + &q * right.gap_count + (&p - 1) * (&q - 1) / 2,
        entries: left.entries.iter().map(|x| x * &p).chain(right.entries.iter().map(|x| x * &q)).collect(),
    }
}

/// Lifts of up to 300 digits, in any order.
pub fn lifts() -> impl Strategy<Value = Solved> {
    let length = bases::of_any_length;
    let gluing = |digits| {
        (small(5), small(5), [length(digits), length(digits)])
            .prop_map(|(left, right, beyond)| glued(left, right, beyond))
    };
    let lifted = prop_oneof![
        (small(7), length(300)).prop_map(|(solved, factor)| scaled(solved, factor)),
        gluing(300),
        (gluing(150), length(150)).prop_map(|(solved, factor)| scaled(solved, factor)),
    ];
    shuffled(lifted)
}

/// Small bases scaled by a factor near the end of a machine type, in any order.
pub fn scaled_to_a_boundary(most: usize) -> impl Strategy<Value = Solved> {
    shuffled((small(most), bases::near_a_boundary()).prop_map(|(solved, factor)| scaled(solved, factor - 1)))
}

fn shuffled(lifted: impl Strategy<Value = Solved>) -> impl Strategy<Value = Solved> {
    lifted.prop_flat_map(|solved| {
        Just(solved.entries.clone())
            .prop_shuffle()
            .prop_map(move |entries| Solved { entries, ..solved.clone() })
    })
}
