//! The first ways in lexicographic order, from the lattice, however many more there are.
//!
//! The lattice gives its points in no order. So the ways are taken a *window* at a time: those in which the first count
//! that is not yet fixed lies in a range, narrow enough for them all to be listed and sorted.

use crate::arithmetic::Vector;
use crate::lattice::{Kernel, Polytope};
use crate::meter::WorkMeter;
use crate::semigroup::instance::Instance;
use crate::stop::Result;
use num_bigint::BigInt;
use num_traits::Signed;

/// A listing in progress.
struct Listing<'a> {
    coins: &'a [BigInt],
    /// Every way before this one is listed. Its counts before `place` are settled, and those after it are zero.
    start: Vector,
    place: usize,
    /// The target less the value of `start`.
    rest: BigInt,
    ways: Vec<Vector>,
    wanted: usize,
    meter: &'a WorkMeter<'a>,
}

/// The first `wanted` ways.
pub fn first_ways(instance: &Instance, wanted: usize, meter: &WorkMeter) -> Result<Vec<Vector>> {
    let coins = instance.coins();
    let start = vec![BigInt::ZERO; coins.len()];
    let mut listing =
        Listing { coins, start, place: 0, rest: instance.target.clone(), ways: Vec::new(), wanted, meter };
    let mut kernel = instance.solver.relations(meter)?.kernel.clone();
    while let Some(later) = listing.list_from_place(&kernel)? {
        listing.place += 1;
        kernel = later;
    }
    listing.ways.truncate(wanted);
    Ok(listing.ways)
}

impl Listing<'_> {
    /// Lists successive windows of the count at `place`. `kernel` is that of the coins from `place` on. If a single
    /// value of the count has too many ways to list, it stops at that value, and returns the kernel of the later coins.
    fn list_from_place(&mut self, kernel: &Kernel) -> Result<Option<Kernel>> {
        let mut later_kernel = None;
        while self.ways.len() < self.wanted && !self.rest.is_negative() {
            self.meter.begin("Listing the ways", None);
            let Some(all) = Polytope::new(kernel, &self.rest) else { break };
            if let Some(ways) = self.if_few(&all)? {
                self.add(ways);
                break;
            }
            let later =
                later_kernel.take().map_or_else(|| Kernel::new(&kernel.normal[1..], self.meter), Ok)?;
            let with_no_more =
                Polytope::new(&later, &self.rest).map(|ways| self.if_few(&ways)).transpose()?;
            match with_no_more {
                Some(None) => return Ok(Some(later)),
                Some(Some(ways)) if !ways.is_empty() => self.add_widest_window(&all, ways)?,
                _ => self.skip_to_next_way(&all)?,
            }
            later_kernel = Some(later);
        }
        Ok(None)
    }

    /// The points of `ways`, or `None` if there are over twice as many as are still wanted.
    fn if_few(&self, ways: &Polytope) -> Result<Option<Vec<Vector>>> {
        ways.list(2 * (self.wanted - self.ways.len()), self.meter)
    }

    /// The most coins that could still be added at `place`.
    fn room(&self) -> BigInt {
        &self.rest / &self.coins[self.place]
    }

    fn skip_to_next_way(&mut self, all: &Polytope) -> Result<()> {
        let next = all.least(0..1, self.room(), self.meter)?;
        self.advance(next.map_or(self.room() + 1, |mut way| way.swap_remove(0)));
        Ok(())
    }

    /// Adds the widest window that can be listed, by binary search on the length in bits of its width.
    /// `ways` are those of the window of width 1.
    fn add_widest_window(&mut self, all: &Polytope, mut ways: Vec<Vector>) -> Result<()> {
        let (mut fitting_bits, mut crowded_bits) = (0, self.room().bits());
        while fitting_bits + 1 < crowded_bits && self.ways.len() + ways.len() < self.wanted {
            let bits = (2 * fitting_bits + 1).min(fitting_bits.midpoint(crowded_bits));
            match self.if_few(&all.capped(0..1, (BigInt::ONE << bits) - 1))? {
                Some(wider) => (fitting_bits, ways) = (bits, wider),
                None => crowded_bits = bits,
            }
        }
        self.add(ways);
        self.advance(BigInt::ONE << fitting_bits);
        Ok(())
    }

    fn advance(&mut self, count: BigInt) {
        self.rest -= &count * &self.coins[self.place];
        self.start[self.place] += count;
    }

    /// Sorts ways to make `rest`, and appends `start` plus each. They omit the coins before `place`.
    fn add(&mut self, mut ways: Vec<Vector>) {
        ways.sort_unstable();
        for last_counts in ways {
            let mut way = self.start.clone();
            for (count, more) in way.iter_mut().rev().zip(last_counts.into_iter().rev()) {
                *count += more;
            }
            self.ways.push(way);
        }
    }
}
