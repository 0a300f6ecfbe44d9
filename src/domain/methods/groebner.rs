//! The elbows as the leading terms of a Gröbner basis (§19), by Buchberger's completion.
//!
//! A relation stands for the binomial x^(X⁺) − x^(X⁻), led by X⁺. A lattice basis alone does not
//! generate the lattice ideal, but with one binomial x^P − 1 for a positive P every variable is a
//! unit, and then it does. That also makes it sound to cancel the factors common to both terms.

use crate::arithmetic::{
    Approx, Vector, add_multiple, difference, lex_negative, longest_bits, product_work, total_bits,
};
use crate::domain::Count;
use crate::domain::centre_line::CentreLine;
use crate::domain::relations::{Relations, preelbow};
use crate::domain::staircase::Staircase;
use crate::limits::RowLimit;
use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use std::collections::BTreeSet;

/// A relation, with its sign chosen so that its positive part leads.
struct Binomial {
    relation: Vector,
    /// The axes of the leading and of the trailing term, as bits.
    leading: u128,
    trailing: u128,
}

/// The axes on which a relation has this sign, as bits.
fn axes(relation: &[BigInt], sign: fn(&BigInt) -> bool) -> u128 {
    relation.iter().enumerate().skip(1).fold(0, |axes, (i, x)| axes | u128::from(sign(x)) << i)
}

/// The axes whose bits are set.
fn each(mut axes: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let axis = (axes != 0).then(|| axes.trailing_zeros() as usize);
        axes &= axes.wrapping_sub(1);
        axis
    })
}

impl Binomial {
    fn new(relation: Vector) -> Option<Self> {
        let relation = lex_negative(relation);
        let (leading, trailing) =
            (axes(&relation, BigInt::is_positive), axes(&relation, BigInt::is_negative));
        (!relation.iter().all(Zero::is_zero)).then_some(Self { relation, leading, trailing })
    }

    /// Whether the leading term divides the term of `other` that lies on `side`.
    fn divides(&self, other: &Self, side: u128) -> bool {
        self.leading & !side == 0
            && each(self.leading).all(|i| self.relation[i].magnitude() <= other.relation[i].magnitude())
    }
}

/// A Gröbner basis in the making.
struct Completion<'a> {
    /// The binomials. No leading term divides another. A binomial that was replaced leaves a hole, so places stay valid.
    basis: Vec<Option<Binomial>>,
    /// The places that are not holes.
    live: Vec<usize>,
    meter: &'a WorkMeter<'a>,
}

impl Completion<'_> {
    fn live(&self) -> impl Iterator<Item = (usize, &Binomial)> {
        self.live.iter().filter_map(|&place| Some((place, self.basis[place].as_ref()?)))
    }

    /// Divides both terms until no leading term divides either, many steps at a time.
    fn reduce(&self, relation: Vector) -> Result<Option<Binomial>> {
        let mut current = Binomial::new(relation);
        while let Some(binomial) = current.take() {
            let work =
                3 * binomial.relation.len() as Work * product_work(32, longest_bits(&binomial.relation));
            self.meter.spend(work + 4 * self.live.len() as Work)?;
            let sides = [binomial.leading, binomial.trailing];
            let divisor = sides
                .into_iter()
                .find_map(|side| self.live().find(|(_, other)| other.divides(&binomial, side)));
            let Some((_, divisor)) = divisor else { return Ok(Some(binomial)) };
            let quotients = each(divisor.leading).map(|i| &binomial.relation[i] / &divisor.relation[i]);
            let times = quotients.min_by(|x, y| x.magnitude().cmp(y.magnitude())).unwrap_or_default();
            let mut relation = binomial.relation;
            add_multiple(&mut relation, &-times, &divisor.relation);
            current = Binomial::new(relation);
        }
        Ok(None)
    }

    /// Adds a relation, and again those whose leading terms it divides. Gives the new places.
    fn insert(&mut self, relation: Vector) -> Result<std::ops::Range<usize>> {
        let (first, mut waiting) = (self.basis.len(), vec![relation]);
        while let Some(relation) = waiting.pop() {
            let Some(binomial) = self.reduce(relation)? else { continue };
            for &place in &self.live {
                let is_divided = |other: &mut Binomial| binomial.divides(other, other.leading);
                if let Some(replaced) = self.basis[place].take_if(is_divided) {
                    waiting.push(replaced.relation);
                }
            }
            self.live.retain(|&place| self.basis[place].is_some());
            RowLimit::new(binomial.relation.len(), total_bits(&binomial.relation))
                .check(self.basis.len(), "binomials")?;
            self.live.push(self.basis.len());
            self.basis.push(Some(binomial));
        }
        Ok(first..self.basis.len())
    }

    /// The S-pairs of one binomial with the earlier ones. By Buchberger's two criteria, only the
    /// minimal least common multiples count, and of those only the ones that are not plain products.
    fn s_pairs(&self, place: usize) -> Result<Vec<Vector>> {
        let Some(binomial) = &self.basis[place] else { return Ok(Vec::new()) };
        let own = &binomial.relation;
        let mut minimal: Vec<(&Binomial, u128)> = Vec::new();
        for (_, other) in self.live().filter(|(earlier, _)| *earlier < place) {
            self.meter.spend(60 + 4 * minimal.len() as Work)?;
            let excess =
                each(other.leading).filter(|&i| other.relation[i] > own[i]).fold(0, |axes, i| axes | 1 << i);
            let under = |(x, x_axes): (&Binomial, u128), (y, y_axes): (&Binomial, u128)| {
                x_axes & !y_axes == 0 && each(x_axes).all(|i| x.relation[i] <= y.relation[i])
            };
            if !minimal.iter().any(|&kept| under(kept, (other, excess))) {
                minimal.retain(|&kept| !under((other, excess), kept));
                minimal.push((other, excess));
            }
        }
        let overlapping = minimal.into_iter().filter(|(other, _)| other.leading & binomial.leading != 0);
        Ok(overlapping.map(|(other, _)| difference(own, &other.relation)).collect())
    }
}

pub fn staircase(relations: &Relations, counts: &mut Vec<Count>, meter: &WorkMeter) -> Result<Staircase> {
    let basis = &relations.basis;
    // Completion is quickest from small exponents, whatever the generators weigh.
    let mut relations = relations.clone();
    let unweighed = [Approx::ONE / Approx::from(&basis.b().iter().sum::<BigInt>())].into_iter();
    let scales: Vec<Approx> = unweighed.chain(basis.b().iter().map(|_| Approx::ONE)).collect();
    relations.kernel.lattice.reshape(&scales, meter)?;
    let rows = &relations.kernel.lattice.rows;
    // Rounding moves a point by at most half of every row, so from this far out it stays positive.
    let margin: Vector =
        (1..=basis.m()).map(|i| rows.iter().map(|row| row[i].abs()).sum::<BigInt>() / 2 + 1).collect();
    let positive = CentreLine::new(&relations, meter)?.round(&margin);
    meter.begin("Completing the Gröbner basis", None);

    let mut completion = Completion { basis: Vec::new(), live: Vec::new(), meter };
    let mut pending: Vec<Vector> = [positive].into_iter().chain(rows.iter().cloned()).collect();
    // Binomials wait for their pairs lightest first, which keeps the basis small.
    let mut unpaired = BTreeSet::new();
    let mut pairs = 0;
    loop {
        while let Some(relation) = pending.pop() {
            for place in completion.insert(relation)? {
                if let Some(binomial) = &completion.basis[place] {
                    unpaired.insert((basis.weight(&preelbow(&binomial.relation)), place));
                }
            }
        }
        let Some((_, place)) = unpaired.pop_first() else { break };
        pending = completion.s_pairs(place)?;
        pairs += pending.len();
    }
    counts.extend([("S-pairs reduced", pairs), ("binomials made on the way", completion.basis.len())]);
    Staircase::new(completion.live().map(|(_, binomial)| preelbow(&binomial.relation)).collect(), meter)
}
