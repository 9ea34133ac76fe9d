//! Prices read off a good allocation.
//!
//! Near a pool of k people with welfare W = Q·U and total risk C, person i is worth Q·u - W·c.
//! Adding (W·C - μ)/k for each member makes the members' worth sum to W - μ, where μ is the price
//! of a test. A person's price is the most that any pool would pay on these terms.

use std::collections::BTreeMap;

use crate::kinds::Kind;
use crate::monitor::{Monitor, Stopped};
use crate::problem::risk;
use crate::solution::Pool;

/// The most pairs of a kind and a pool to compare for one set of prices.
const MOST_BIDS: usize = 100_000_000;
const BIDS_BETWEEN_POLLS: usize = 4_000_000;

#[derive(Debug, Clone, Copy)]
struct Plane {
    p_negative: f64,
    welfare: f64,
    risk: f64,
    size: usize,
}

pub(super) struct Tangents {
    planes: Vec<Plane>,
    pool_size: usize,
}

impl Tangents {
    pub fn new(pools: &[Pool], kinds: usize, pool_size: usize) -> Self {
        let plane = |pool: &Pool| Plane {
            p_negative: pool.p_negative,
            welfare: pool.welfare,
            risk: risk(pool.p_negative),
            size: pool.members.len(),
        };
        let useful = pools.iter().filter(|pool| pool.welfare > 0.0);
        let mut planes: Vec<Plane> = useful.map(plane).collect();
        let mut cell = 1e-3;
        while planes.len() > MOST_BIDS / kinds.max(1) {
            planes = one_in_each_cell(&planes, cell);
            cell *= 1.5;
        }
        Self { planes, pool_size }
    }

    /// The price of each kind, when a test costs `test_price` and nobody less than `lowest`.
    pub fn prices(
        &self,
        kinds: &[Kind],
        test_price: f64,
        lowest: f64,
        monitor: &mut Monitor,
    ) -> Result<Vec<f64>, Stopped> {
        let mut prices = Vec::with_capacity(kinds.len());
        // A test is always open to someone alone, or to a full pool that is given up as lost.
        let lowest = lowest.max(-test_price / self.pool_size as f64);
        for batch in kinds.chunks((BIDS_BETWEEN_POLLS / self.planes.len().max(1)).clamp(1, 1024)) {
            monitor.poll()?;
            let utilities: Vec<f64> = batch.iter().map(|kind| kind.utility).collect();
            let risks: Vec<f64> = batch.iter().map(|kind| kind.risk).collect();
            let alone = |kind: &Kind| kind.utility * kind.p_healthy;
            let mut bids: Vec<f64> = batch
                .iter()
                .map(|kind| (alone(kind) - test_price).max(lowest))
                .collect();
            for plane in &self.planes {
                let share = (plane.welfare * plane.risk - test_price) / plane.size as f64;
                for ((best, utility), risk) in bids.iter_mut().zip(&utilities).zip(&risks) {
                    let bid = plane.p_negative * utility - plane.welfare * risk + share;
                    *best = if bid > *best { bid } else { *best };
                }
            }
            // Far from its pool a plane can promise more than the person could add to any.
            prices.extend(
                bids.iter()
                    .zip(batch)
                    .map(|(bid, kind)| bid.min(alone(kind))),
            );
        }
        Ok(prices)
    }
}

/// Thins out pools that are alike in size, welfare and risk, and keeps the unusual ones.
fn one_in_each_cell(planes: &[Plane], cell: f64) -> Vec<Plane> {
    let cell_of = |plane: &Plane| {
        let figures = [
            libm::log(plane.welfare),
            plane.risk,
            libm::log(plane.size as f64),
        ];
        figures.map(|figure| (figure / cell) as i64)
    };
    let cells: BTreeMap<_, _> = planes
        .iter()
        .map(|plane| (cell_of(plane), *plane))
        .collect();
    cells.into_values().collect()
}
