//! The generators of a Gröbner basis in progress, indexed by their leads.
//!
//! They are stored in blocks, and exponents are rounded into a few *buckets*. For each block, axis and bucket, a bit
//! mask marks the generators whose lead is in that bucket or a lower one. The masks only narrow a search: exact
//! comparisons decide it.

use super::binomial::{Axes, Binomial, each};
use crate::arithmetic::Compact;
use crate::meter::Work;

/// The number of generators in a block, each of which takes one bit of a mask.
const BLOCK: usize = 128;
/// The exponents below this have a bucket each. The larger ones are bucketed by their length in bits.
const SINGLE_BUCKETS: u8 = 16;
/// The number of buckets.
const BUCKETS: usize = 32;
/// A monomial counts as sparse if it uses less than 1/SPARSE of the variables.
const SPARSE: usize = 6;
const _: () = assert!(0 < BLOCK && BLOCK <= u128::BITS as usize);
const _: () = assert!(0 < SINGLE_BUCKETS && (SINGLE_BUCKETS as usize) < BUCKETS && BUCKETS <= 128);

/// A non-decreasing function of the exponent, which is 0 just when the exponent is not positive.
#[inline]
fn bucket(exponent: &Compact) -> u8 {
    match exponent {
        Compact::Word(x) if *x < i64::from(SINGLE_BUCKETS) => (*x).max(0) as u8,
        _ if exponent.sign() < 0 => 0,
        _ => {
            let extra_bits = exponent.bits() - u64::from(SINGLE_BUCKETS.ilog2() + 1);
            (u64::from(SINGLE_BUCKETS) + extra_bits).min(BUCKETS as u64 - 1) as u8
        }
    }
}

struct Block {
    /// The generators that have not been removed.
    live: u128,
    /// For each axis and bucket, the generators of at most that bucket.
    at_most: Vec<[u128; BUCKETS]>,
    /// For each axis, the generators whose lead has it as its first variable, and as its last.
    ends: Vec<[u128; 2]>,
}

impl Block {
    /// A superset of the generators whose lead has no variable outside `axes`.
    fn possibly_within(&self, axes: &[u8]) -> u128 {
        let union = |[first, last]: [u128; 2], &axis: &u8| {
            let ends = self.ends[usize::from(axis)];
            [first | ends[0], last | ends[1]]
        };
        let [first, last] = axes.iter().fold([0; 2], union);
        first & last & self.live
    }

    /// A superset of the generators whose lead is at least that of `other` on all these axes.
    fn possibly_above(&self, other: &Binomial, axes: Axes) -> u128 {
        let below = |axis: usize| self.at_most[axis][usize::from(bucket(&other.relation[axis])) - 1];
        each(axes).fold(self.live, |mask, axis| mask & !below(axis))
    }

    /// A subset of the generators whose lead is at least that of `other` on all these axes.
    /// An equal bucket is enough only if it stands for a single exponent.
    fn certainly_above(&self, other: &Binomial, axes: Axes) -> u128 {
        let doubtful = |axis: usize| {
            let bucket = bucket(&other.relation[axis]);
            self.at_most[axis][usize::from(bucket - u8::from(bucket < SINGLE_BUCKETS))]
        };
        each(axes).fold(self.live, |mask, axis| mask & !doubtful(axis))
    }
}

/// The least common multiple of the leads of a new generator and an older one, `partner`.
#[derive(Clone, Copy)]
struct Lcm<'a> {
    index: usize,
    partner: &'a Binomial,
    /// The axes on which the partner's exponent is the greater. Elsewhere the lcm is the new generator's lead.
    axes: Axes,
    /// In byte i, the greatest bucket of those exponents on the axes ≡ i (mod 8). A divisor's is no greater in any byte.
    buckets: u64,
}

impl<'a> Lcm<'a> {
    fn new(index: usize, partner: &'a Binomial, new: &Binomial) -> Self {
        let (mut axes, mut buckets) = (0, [0; 8]);
        for axis in each(partner.lead).filter(|&axis| partner.relation[axis] > new.relation[axis]) {
            axes |= 1 << axis;
            buckets[axis % 8] = bucket(&partner.relation[axis]).max(buckets[axis % 8]);
        }
        Self { index, partner, axes, buckets: u64::from_le_bytes(buckets) }
    }

    #[inline]
    fn divides(&self, other: &Self) -> bool {
        // The subtraction clears a byte's top bit just when this bucket is the greater.
        const TOP_BITS: u64 = 0x8080_8080_8080_8080;
        ((other.buckets | TOP_BITS) - self.buckets) & TOP_BITS == TOP_BITS
            && self.axes & !other.axes == 0
            && each(self.axes).all(|axis| self.partner.relation[axis] <= other.partner.relation[axis])
    }
}

/// Binomials in the order in which they were added. Removing one leaves a hole, so indices stay valid.
#[derive(Default)]
pub struct Generators {
    slots: Vec<Option<Binomial>>,
    blocks: Vec<Block>,
}

impl Generators {
    /// How many there have been, with those that were removed.
    pub fn ever_added(&self) -> usize {
        self.slots.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Binomial> {
        self.slots.iter().flatten()
    }

    #[inline]
    pub fn get(&self, index: usize) -> &Binomial {
        self.slots[index].as_ref().expect("a generator that was removed is not used again")
    }

    pub fn push(&mut self, binomial: Binomial) {
        let (block, bit) = (self.slots.len() / BLOCK, 1 << (self.slots.len() % BLOCK));
        if block == self.blocks.len() {
            let width = binomial.relation.len();
            self.blocks.push(Block {
                live: 0,
                at_most: vec![[0; BUCKETS]; width],
                ends: vec![[0; 2]; width],
            });
        }
        self.blocks[block].ends[binomial.lead.trailing_zeros() as usize][0] |= bit;
        self.blocks[block].ends[binomial.lead.ilog2() as usize][1] |= bit;
        self.blocks[block].live |= bit;
        for (masks, exponent) in self.blocks[block].at_most.iter_mut().zip(&binomial.relation) {
            for mask in &mut masks[usize::from(bucket(exponent))..] {
                *mask |= bit;
            }
        }
        self.slots.push(Some(binomial));
    }

    /// The oldest generator whose lead divides the positive part of `vector`. It adds its cost to `work`.
    pub fn divisor_of(&self, vector: &[Compact], work: &mut Work) -> Option<&Binomial> {
        let (mut buckets, mut variables) = ([0; Axes::BITS as usize], [0; Axes::BITS as usize]);
        let mut count = 0;
        for (axis, (slot, exponent)) in buckets.iter_mut().zip(vector).enumerate() {
            *slot = bucket(exponent);
            variables[count] = axis as u8;
            count += usize::from(*slot > 0);
        }
        // For a sparse monomial, its set of variables alone rules out most generators, without a pass over every axis.
        let is_sparse = SPARSE * count < vector.len();
        *work += 10 + 2 * vector.len() as Work;
        for (number, block) in self.blocks.iter().enumerate() {
            let candidates = if is_sparse {
                *work += 2 + 2 * count as Work;
                block.possibly_within(&variables[..count])
            } else {
                *work += 4 + vector.len() as Work;
                // No lead has a coin of a, so axis 0 is skipped.
                let masks = block.at_most.iter().zip(&buckets).skip(1);
                masks.fold(block.live, |mask, (masks, &bucket)| mask & masks[usize::from(bucket) % BUCKETS])
            };
            for candidate in each(candidates).map(|bit| self.get(number * BLOCK + bit)) {
                *work += 40;
                if candidate.divides(vector) {
                    return Some(candidate);
                }
            }
        }
        None
    }

    /// Removes and gives the generators whose lead is a multiple of that of `new`.
    pub fn remove_multiples_of(&mut self, new: &Binomial, work: &mut Work) -> Vec<Binomial> {
        let mut removed = Vec::new();
        for (number, block) in self.blocks.iter_mut().enumerate() {
            *work += 20;
            for bit in each(block.possibly_above(new, new.lead)) {
                *work += 15;
                if let Some(old) = self.slots[number * BLOCK + bit].take_if(|old| new.divides(&old.relation))
                {
                    block.live &= !(1 << bit);
                    removed.push(old);
                }
            }
        }
        removed
    }

    /// The indices of the generators whose S-pair with a new one must be reduced. Buchberger's first criterion skips
    /// those whose lead is coprime to the new lead. His second skips those whose lcm is a multiple of another's.
    pub fn partners(&self, new: &Binomial, work: &mut Work) -> Vec<usize> {
        let mut minimal: Vec<Lcm> = Vec::new();
        for (number, block) in self.blocks.iter().enumerate() {
            *work += 15 * minimal.len() as Work;
            let multiples =
                minimal.iter().fold(0, |mask, kept| mask | block.certainly_above(kept.partner, kept.axes));
            let coprime = each(new.lead).fold(block.live, |mask, axis| mask & block.at_most[axis][0]);
            for index in each(block.live & !coprime & !multiples).map(|bit| number * BLOCK + bit) {
                *work += 30 + 2 * minimal.len() as Work;
                let lcm = Lcm::new(index, self.get(index), new);
                if !minimal.iter().any(|kept| kept.divides(&lcm)) {
                    minimal.retain(|kept| !lcm.divides(kept));
                    minimal.push(lcm);
                }
            }
        }
        minimal.iter().map(|kept| kept.index).collect()
    }
}
