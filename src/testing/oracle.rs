//! The domain from its definition, by shortest paths, and amounts by brute force. It shares no code with the solver.

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

pub type Cell = Vec<i64>;

pub struct Oracle {
    pub a: BigInt,
    pub b: Vec<BigInt>,
    /// The cell of each residue.
    pub by_residue: BTreeMap<i64, Cell>,
    pub cells: BTreeSet<Cell>,
}

fn step(cell: &Cell, axis: usize, by: i64) -> Cell {
    let mut next = cell.clone();
    next[axis] += by;
    next
}

impl Oracle {
    pub fn new(entries: &[BigInt]) -> Self {
        let (a, b) = (entries[0].clone(), entries[1..].to_vec());
        let mut by_residue = BTreeMap::new();
        let mut frontier = BTreeSet::from([(BigInt::ZERO, Reverse(vec![0; b.len()]))]);
        while let Some((weight, Reverse(cell))) = frontier.pop_first() {
            by_residue.entry((&weight % &a).to_i64().unwrap()).or_insert_with(|| {
                frontier.extend((0..b.len()).map(|axis| (&weight + &b[axis], Reverse(step(&cell, axis, 1)))));
                cell
            });
        }
        Self { a, b, cells: by_residue.values().cloned().collect(), by_residue }
    }

    pub fn weight(&self, cell: &[i64]) -> BigInt {
        cell.iter().zip(&self.b).map(|(x, b)| b * x).sum()
    }

    /// The cell with the residue of an amount that is not negative.
    pub fn cell_of(&self, amount: &BigInt) -> &Cell {
        &self.by_residue[&(amount % &self.a).to_i64().unwrap()]
    }

    pub fn frobenius_corner(&self) -> &Cell {
        self.cells.iter().max_by_key(|cell| self.weight(cell)).unwrap()
    }

    pub fn frobenius_number(&self) -> BigInt {
        self.weight(self.frobenius_corner()) - &self.a
    }

    pub fn gap_count(&self) -> BigInt {
        self.cells.iter().map(|cell| self.weight(cell) / &self.a).sum()
    }

    pub fn can_make(&self, amount: &BigInt) -> bool {
        let cell = (amount % &self.a).to_i64().and_then(|residue| self.by_residue.get(&residue));
        cell.is_some_and(|cell| self.weight(cell) <= *amount)
    }

    pub fn elbows(&self) -> Vec<Cell> {
        let axes = || 0..self.b.len();
        let beyond: BTreeSet<Cell> =
            self.cells.iter().flat_map(|cell| axes().map(|axis| step(cell, axis, 1))).collect();
        let is_elbow = |x: &&Cell| axes().all(|axis| x[axis] == 0 || self.cells.contains(&step(x, axis, -1)));
        beyond.difference(&self.cells).filter(is_elbow).cloned().collect()
    }

    pub fn corners(&self) -> Vec<Cell> {
        let is_corner = |x: &&Cell| (0..self.b.len()).all(|axis| !self.cells.contains(&step(x, axis, 1)));
        self.cells.iter().filter(is_corner).cloned().collect()
    }

    pub fn bounding_vector(&self) -> Cell {
        (0..self.b.len()).map(|axis| self.cells.iter().map(|cell| cell[axis] + 1).max().unwrap()).collect()
    }

    pub fn protoelbows(&self) -> Vec<Cell> {
        let in_box = self.bounding_vector().into_iter().fold(vec![vec![]], |points: Vec<Cell>, k| {
            points.iter().flat_map(|point| (-k..=k).map(move |x| [point.clone(), vec![x]].concat())).collect()
        });
        let is_protoelbow = |x: &Cell| {
            let weight = self.weight(x);
            &weight % &self.a == BigInt::ZERO
                && (weight > BigInt::ZERO || weight == BigInt::ZERO && *x < vec![0; x.len()])
        };
        in_box.into_iter().filter(is_protoelbow).collect()
    }
}

/// Every way to make `target`, in lexicographic order. The last coin's count is not searched, so that coin may be tiny.
pub fn every_way(coins: &[BigInt], target: &BigInt) -> Vec<Vec<BigInt>> {
    let (coin, later) = coins.split_first().unwrap();
    if later.is_empty() {
        let is_made = *target >= BigInt::ZERO && target % coin == BigInt::ZERO;
        return Vec::from_iter(is_made.then(|| vec![target / coin]));
    }
    let mut ways = Vec::new();
    for count in (0..).map(BigInt::from).take_while(|count| count * coin <= *target) {
        let rests = every_way(later, &(target - &count * coin));
        ways.extend(rests.into_iter().map(|rest| [vec![count.clone()], rest].concat()));
    }
    ways
}

/// Whether each amount up to `last` can be made.
pub fn made_up_to(coins: &[i64], last: usize) -> Vec<bool> {
    let mut made = vec![true];
    for amount in 1..=last {
        made.push(coins.iter().any(|&coin| amount.checked_sub(coin as usize).is_some_and(|rest| made[rest])));
    }
    made
}
