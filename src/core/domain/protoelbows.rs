//! The lattice points of the expanded bounding box (§9).

use super::relations::Relations;
use crate::arithmetic::{Approx, Vector, lex_negative, total_bits};
use crate::lattice::{Extent, Point, Search};
use crate::meter::WorkMeter;
use crate::row_limit::RowLimit;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::ToPrimitive;

impl Relations {
    /// Visits the relation of each protoelbow in the box ±k that weighs at most `heaviest`.
    pub fn visit_protoelbows(
        &self,
        k: &[BigInt],
        heaviest: &BigInt,
        meter: &WorkMeter,
        visit: &mut dyn FnMut(Vector) -> Result<()>,
    ) -> Result<()> {
        let sides: Vector = [heaviest / self.basis.a()].into_iter().chain(k.iter().cloned()).collect();
        let scale = |side: &BigInt| Approx::ONE / Approx::from(side.max(&BigInt::ONE));
        let scales: Vec<Approx> = sides.iter().map(scale).collect();
        let extents = vec![Extent::Box(1.0); sides.len()];
        let search = Search::new(&mut self.kernel.lattice.clone(), &scales, &extents, meter)?;
        meter.begin("Listing all the trades within reach", Some(search.log_work().exp2() * 4.0));
        let take = &mut |point: Point| {
            let relation = search.vector(&point, meter)?;
            if relation.iter().zip(&sides).all(|(x, side)| x.magnitude() <= side.magnitude()) {
                visit(lex_negative(relation))?;
            }
            Ok(false)
        };
        search.run(take, meter)
    }

    /// The protoelbows of the box ±k in lexicographic order, if there are at most `most`.
    pub fn protoelbows(&self, k: &[BigInt], most: usize, meter: &WorkMeter) -> Result<Vec<Vector>> {
        let row_limit = RowLimit::new(k.len(), total_bits(k)).at_most(most);
        // By Minkowski's theorem, in van der Corput's form, the box holds at least this many pairs ±X.
        let at_least = k.iter().product::<BigInt>() / self.basis.a() - 1u8;
        row_limit.check(at_least.max(BigInt::ZERO).to_usize().unwrap_or(usize::MAX), "protoelbows")?;
        let mut protoelbows = Vec::new();
        self.visit_protoelbows(k, &self.basis.weight(k), meter, &mut |relation| {
            meter.spend(1500)?;
            protoelbows.push(relation[1..].to_vec());
            row_limit.check(protoelbows.len(), "protoelbows")
        })?;
        protoelbows.sort_unstable();
        Ok(protoelbows)
    }
}
