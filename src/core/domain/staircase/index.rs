//! An index that tells whether a vector dominates any of a fixed set.
//!
//! The set is split like a k-d tree into blocks of up to 128, and coordinates are rounded into buckets. For each block,
//! axis and bucket, a bit mask marks the vectors in that bucket or a lower one. So one AND per axis rules out nearly
//! the whole block. A second tier indexes the blocks' *floors*, their coordinatewise minima, in the same way.

use crate::meter::{Work, WorkMeter};
use crate::stop::Result;
use std::array::from_fn;
use wide::i32x4;

/// A vector of nonnegative machine words, four to a register, with zeros after its end.
pub type Words = [i32x4];

/// The number of vectors in a block, each of which takes one bit of a mask.
const BLOCK: usize = 128;
/// The number of buckets that the coordinates on an axis are sorted into.
const BUCKETS: usize = 32;
/// How many vectors are looked at to choose a split.
const SAMPLE: usize = 32;
/// How many of the sample should fall on the low side of a split. A split lets a query skip only the high side.
const LOW_SIDE: usize = 20;
const _: () = assert!(BLOCK <= u128::BITS as usize && 0 < BUCKETS && BUCKETS <= 256);
const _: () = assert!(2 <= SAMPLE && SAMPLE <= BLOCK, "neither side of a split may be empty");

fn word(vector: &Words, axis: usize) -> i32 {
    vector[axis / 4].as_array()[axis % 4]
}

/// The rule that sorts the coordinates of one axis into buckets. Zero, the commonest, has a bucket to itself.
#[derive(Clone, Copy)]
struct Bucketing {
    axis: usize,
    factor: u64,
}

impl Bucketing {
    fn bucket(self, vector: &Words) -> usize {
        (word(vector, self.axis) as u64 * self.factor).div_ceil(1 << 24).min(BUCKETS as u64 - 1) as usize
    }
}

/// Vectors in blocks, with the masks of each block.
struct Tier {
    lanes: usize,
    vectors: Vec<i32x4>,
    /// Where each block starts among the vectors.
    starts: Vec<usize>,
    /// One entry for each block and indexed axis.
    masks: Vec<[u128; BUCKETS]>,
}

impl Tier {
    fn new<'a>(
        blocks: impl Iterator<Item = &'a [&'a Words]>,
        lanes: usize,
        bucketings: &[Bucketing],
    ) -> Self {
        let mut tier = Self { lanes, vectors: Vec::new(), starts: Vec::new(), masks: Vec::new() };
        for block in blocks {
            tier.starts.push(tier.vectors.len());
            for vector in block {
                tier.vectors.extend_from_slice(vector);
            }
            for bucketing in bucketings {
                let mut masks = [0; BUCKETS];
                for (i, vector) in block.iter().enumerate() {
                    masks[bucketing.bucket(vector)] |= 1 << i;
                }
                for bucket in 1..BUCKETS {
                    masks[bucket] |= masks[bucket - 1];
                }
                tier.masks.push(masks);
            }
        }
        tier
    }

    /// Whether `accept` holds for some vector of the block that `vector` dominates.
    #[inline(always)]
    fn any_under(
        &self,
        block: usize,
        vector: &Words,
        buckets: &[u8],
        mut accept: impl FnMut(usize, &Words) -> bool,
    ) -> bool {
        let masks = self.masks[block * buckets.len()..].iter().zip(buckets);
        let mut candidates =
            masks.fold(u128::MAX, |all, (masks, &bucket)| all & masks[bucket as usize % BUCKETS]);
        while candidates != 0 {
            let i = candidates.trailing_zeros() as usize;
            candidates &= candidates - 1;
            let other = &self.vectors[self.starts[block] + i * self.lanes..][..self.lanes];
            let above = other.iter().zip(vector).fold(i32x4::ZERO, |above, (&x, &y)| above | x.simd_gt(y));
            if !above.any() && accept(block * BLOCK + i, other) {
                return true;
            }
        }
        false
    }
}

/// A fixed set of vectors, arranged for the test of domination.
pub struct DominationIndex {
    bucketings: Vec<Bucketing>,
    buckets: Vec<u8>,
    vectors: Tier,
    floors: Tier,
}

impl DominationIndex {
    /// Indexes vectors of which at least one is not zero.
    pub fn new<'a>(vectors: impl Iterator<Item = &'a Words>, meter: &WorkMeter) -> Result<Self> {
        let mut vectors: Vec<&Words> = vectors.collect();
        let lanes = vectors.first().map_or(0, |vector| vector.len());
        let combine = |vectors: &[&Words], pick: fn(i32x4, i32x4) -> i32x4| -> Vec<i32x4> {
            (0..lanes)
                .map(|lane| vectors.iter().fold(vectors[0][lane], |x, vector| pick(x, vector[lane])))
                .collect()
        };
        let largest = combine(&vectors, i32x4::max);
        let bucketing = |axis| Bucketing {
            axis,
            factor: ((BUCKETS as u64 + 8) << 24).div_ceil(word(&largest, axis) as u64),
        };
        let bucketings: Vec<Bucketing> =
            (0..4 * lanes).filter(|&axis| word(&largest, axis) > 0).map(bucketing).collect();
        let mut blocks = Vec::new();
        arrange(&mut vectors, &bucketings, 0, &mut blocks, meter)?;
        let floors: Vec<Vec<i32x4>> = blocks.iter().map(|block| combine(block, i32x4::min)).collect();
        let floors: Vec<&Words> = floors.iter().map(Vec::as_slice).collect();
        Ok(Self {
            floors: Tier::new(floors.chunks(BLOCK), lanes, &bucketings),
            vectors: Tier::new(blocks.into_iter(), lanes, &bucketings),
            buckets: vec![0; bucketings.len()],
            bucketings,
        })
    }

    /// Whether `vector` dominates one of the set; if `strictly`, one other than itself.
    #[inline]
    pub fn is_dominator(&mut self, vector: &Words, strictly: bool, meter: &WorkMeter) -> Result<bool> {
        for (bucket, bucketing) in self.buckets.iter_mut().zip(&self.bucketings) {
            *bucket = bucketing.bucket(vector) as u8;
        }
        let mut blocks = 2;
        let found = (0..self.floors.starts.len()).any(|group| {
            self.floors.any_under(group, vector, &self.buckets, |block, _| {
                blocks += 1;
                self.vectors.any_under(block, vector, &self.buckets, |_, other| !strictly || other != vector)
            })
        });
        meter.spend(blocks * (8 + self.buckets.len() as Work))?;
        Ok(found)
    }
}

/// Splits the vectors into the cells of a k-d tree, and adds those to `blocks`.
fn arrange<'a, 'w>(
    vectors: &'a mut [&'w Words],
    bucketings: &[Bucketing],
    depth: usize,
    blocks: &mut Vec<&'a [&'w Words]>,
    meter: &WorkMeter,
) -> Result<()> {
    if vectors.len() <= BLOCK {
        blocks.push(vectors);
        return Ok(());
    }
    meter.spend((10 * vectors.len() + 300 * bucketings.len()) as Work)?;
    let (axis, least) = best_split(vectors, bucketings, depth);
    let mut count = 0;
    for i in 0..vectors.len() {
        if word(vectors[i], axis) < least {
            vectors.swap(i, count);
            count += 1;
        }
    }
    // The clamp keeps both sides nonempty even where the vectors are nearly all alike, and no split is good.
    let fewest = vectors.len() / SAMPLE;
    let (low, high) = vectors.split_at_mut(count.clamp(fewest, vectors.len() - fewest));
    arrange(low, bucketings, depth + 1, blocks, meter)?;
    arrange(high, bucketings, depth + 1, blocks, meter)
}

/// An axis and a threshold, such that about `LOW_SIDE` of a sample lie below it. The threshold must separate distinct
/// values, or the high side's floor would not rise. Ties between axes are broken in rotation, by depth.
fn best_split(vectors: &[&Words], bucketings: &[Bucketing], depth: usize) -> (usize, i32) {
    let (mut best, mut least_miss) = ((0, 0), usize::MAX);
    for turn in 0..bucketings.len() {
        let axis = bucketings[(depth + turn) % bucketings.len()].axis;
        let mut sample: [i32; SAMPLE] = from_fn(|i| word(vectors[i * vectors.len() / SAMPLE], axis));
        sample.sort_unstable();
        for under in (1..SAMPLE).filter(|&i| sample[i - 1] < sample[i]) {
            if under.abs_diff(LOW_SIDE) < least_miss {
                (best, least_miss) = ((axis, sample[under]), under.abs_diff(LOW_SIDE));
            }
        }
        if least_miss == 0 {
            break;
        }
    }
    best
}
