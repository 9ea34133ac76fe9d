//! The linear program over the pools listed so far, with its box around the prices.
//!
//! Maximise Σ W·x over x >= 0, where pool p has welfare W and is used x times. Each resource has a row
//! that limits its use to its supply, and so have the tests. The rows' duals are the prices.

use std::collections::BTreeSet;

use super::neighbours::PricedKinds;
use super::simplex::Simplex;
use super::{Auction, Limit, PoolColumn};
use crate::monitor::{Monitor, Stopped};
use crate::random::Rng;
use crate::work::Work;

/// The simplex keeps a dense inverse, so a pivot costs the square of this.
const MOST_ROWS: usize = 1_000;
/// Leaves rows for the tests, and for resources that get a price later.
const MOST_FIRST_ROWS: usize = MOST_ROWS * 9 / 10;

/// Unused pools may come back, but each slows every pivot, so only the best are kept.
const SPARE_COLUMNS_FOR_A_ROW: usize = 4;
const EXTRA_SPARE_COLUMNS: usize = 100;

/// The search ends when the box has been widened this often in a row for next to nothing.
const MOST_IDLE_ROUNDS: usize = 4;
/// Some milliseconds between two chances to stop.
const WORK_BETWEEN_POLLS: u64 = 10_000_000;

/// Raising each limit by about this much keeps the simplex from stalling at ties.
const PERTURBATION: f64 = 1e-4;
/// A pool that is used less than this may owe that to the perturbation.
const LEAST_USE: f64 = 100.0 * PERTURBATION;

/// In pools of mean welfare. It is above the least gain for which the simplex takes a column in.
const LEAST_GAIN: f64 = 1e-8;

/// What a missing test costs on a day with a minimum, in pools of mean welfare: more than it could
/// earn on another day.
const MISSING_TEST_PENALTY: f64 = 100.0;

/// The first box, as a share of the gap for one place in a pool. It starts small, as it only widens.
const FIRST_RADIUS: f64 = 0.3;

/// A box that promises to close less of the gap than this has next to nothing to give.
const SLIGHT_PROMISE: f64 = 0.05;
/// If this share of its promise comes true, the listed pools can be trusted further out.
const KEPT_PROMISE: f64 = 0.5;
/// Doubling reaches any useful width in a few rounds.
const WIDENING: f64 = 2.0;

enum Variable {
    Pool(PoolColumn),
    Unused(usize),
    Bought(usize),
    /// The slack of a limit on tests, at this profit.
    Tests(f64),
}

pub(super) struct Master {
    simplex: Simplex<Variable>,
    /// The row of each resource that has one. The others keep their price.
    resource_rows: Vec<Option<u32>>,
    /// For each day, the rows that count its tests.
    test_rows: Vec<Vec<u32>>,
    centre: Vec<f64>,
    centre_bound: f64,
    radius: f64,
    idle_rounds: usize,
    has_floor: bool,
    /// The mean welfare of a pool, which is 1 to the simplex.
    unit: f64,
    rng: Rng,
}

impl Master {
    pub fn new(auction: &Auction, welfare: f64) -> Option<Self> {
        let (centre, centre_bound) = auction.best.clone()?;
        let priced: Vec<usize> = (0..centre.len()).filter(|&resource| centre[resource] != 0.0).collect();
        if priced.len() > MOST_FIRST_ROWS {
            return None;
        }
        let places =
            auction.supply.iter().sum::<f64>().min((auction.tests * auction.markets[0].pool_size) as f64);
        let mut master = Self {
            simplex: Simplex::new(),
            resource_rows: vec![None; centre.len()],
            test_rows: Vec::new(),
            centre,
            centre_bound,
            radius: FIRST_RADIUS * (centre_bound - welfare) / places,
            idle_rounds: 0,
            has_floor: !auction.limits.contains(&Limit::Exactly),
            unit: (centre_bound - auction.fixed_welfare) / auction.tests as f64,
            rng: Rng::new(0),
        };
        let mut work = Work::new(0);
        let all_tests = master.add_row(auction.tests as f64, Variable::Tests(0.0));
        for market in &auction.markets {
            let (least, most) = (*market.tests.start(), *market.tests.end());
            let mut rows = vec![all_tests];
            if most < auction.tests {
                rows.push(master.add_row(most as f64, Variable::Tests(0.0)));
            }
            if least > 0 {
                // Lowered by more than the perturbation adds, so that the minimum itself meets it.
                let row =
                    master.add_row(least as f64 - 2.0 * PERTURBATION, Variable::Tests(-MISSING_TEST_PENALTY));
                master.simplex.add_column(Variable::Tests(0.0), [row].into(), -1.0, 0.0, &mut work);
                rows.push(row);
            }
            master.test_rows.push(rows);
        }
        for resource in priced {
            master.row_of(auction, resource, &mut work);
        }
        Some(master)
    }

    fn add_row(&mut self, limit: f64, slack: Variable) -> u32 {
        self.simplex.add_row(limit + PERTURBATION * (0.5 + self.rng.fraction()), slack)
    }

    fn row_of(&mut self, auction: &Auction, resource: usize, work: &mut Work) -> Option<u32> {
        if self.resource_rows[resource].is_none() && self.rows() < MOST_ROWS {
            let row = self.add_row(auction.supply[resource], Variable::Unused(resource));
            self.simplex.add_column(Variable::Bought(resource), [row].into(), -1.0, 0.0, work);
            self.resource_rows[resource] = Some(row);
        }
        self.resource_rows[resource]
    }

    pub fn add_pool(&mut self, auction: &Auction, pool: PoolColumn, work: &mut Work) {
        let market = &auction.markets[pool.day];
        let resources = pool.kinds.iter().flat_map(|&kind| market.resources_of(kind));
        let rows: Option<Vec<u32>> = resources.map(|resource| self.row_of(auction, resource, work)).collect();
        let Some(mut rows) = rows else { return };
        rows.extend(&self.test_rows[pool.day]);
        let profit = auction.welfare(&pool) / self.unit;
        self.simplex.add_column(Variable::Pool(pool), rows.into(), 1.0, profit, work);
    }

    pub fn solve(&mut self, work: &mut Work, monitor: &mut Monitor) -> Result<(), Stopped> {
        let floor = self.floor();
        for column in &mut self.simplex.columns {
            column.profit = match column.label {
                Variable::Pool(_) => continue,
                Variable::Unused(resource) => (self.centre[resource] - self.radius).max(floor) / self.unit,
                Variable::Bought(resource) => -(self.centre[resource] + self.radius) / self.unit,
                Variable::Tests(profit) => profit,
            };
        }
        let mut is_solved = false;
        while !is_solved && !work.is_used_up() {
            monitor.advance(work.share_spent())?;
            let mut slice = Work::new(WORK_BETWEEN_POLLS);
            is_solved = self.simplex.solve(&mut slice);
            work.spend(slice.spent());
        }
        let spare = SPARE_COLUMNS_FOR_A_ROW * self.rows() + EXTRA_SPARE_COLUMNS;
        self.simplex.prune(spare, |label| matches!(label, Variable::Pool(_)));
        Ok(())
    }

    fn floor(&self) -> f64 {
        if self.has_floor { 0.0 } else { f64::NEG_INFINITY }
    }

    pub fn prices(&self) -> Vec<f64> {
        let price = |(row, &centre): (&Option<u32>, &f64)| {
            let dual = row.map_or(centre, |row| self.simplex.duals()[row as usize] * self.unit);
            // In this order, even a dual that is not a number ends up in the box.
            dual.min(centre + self.radius).max(centre - self.radius).max(self.floor())
        };
        self.resource_rows.iter().zip(&self.centre).map(price).collect()
    }

    fn test_price(&self, day: usize) -> f64 {
        self.test_rows[day].iter().map(|&row| self.simplex.duals()[row as usize]).sum::<f64>() * self.unit
    }

    pub fn gains(&self, day: usize, surplus: f64) -> bool {
        surplus > self.test_price(day) + LEAST_GAIN * self.unit
    }

    pub fn neighbours(&self, auction: &Auction, prices: &[f64], work: &mut Work) -> BTreeSet<PoolColumn> {
        let by_day: Vec<PricedKinds> =
            auction.markets.iter().map(|market| PricedKinds::new(market, prices)).collect();
        let mut found = BTreeSet::new();
        for (column, _) in self.simplex.solution() {
            if let Variable::Pool(PoolColumn { day, kinds }) = &column.label
                && let Some((neighbour, surplus)) = by_day[*day].best_neighbour(kinds, work)
                && self.gains(*day, surplus)
            {
                found.insert(PoolColumn::new(*day, neighbour));
            }
        }
        found
    }

    /// The bound that these prices would prove if the listed pools were all there are.
    fn model(&self, auction: &Auction, prices: &[f64]) -> f64 {
        let paid: f64 = auction.supply.iter().zip(prices).map(|(supply, price)| supply * price).sum();
        let test_prices: Vec<f64> = (0..self.test_rows.len()).map(|day| self.test_price(day)).collect();
        auction.fixed_welfare + paid + auction.best_use_of_tests(&test_prices)
    }

    /// Follows better prices, and widens a box that has kept its promise or has little to give.
    pub fn move_box(
        &mut self,
        auction: &Auction,
        prices: Vec<f64>,
        bound: f64,
        is_solved: bool,
        welfare: f64,
    ) {
        let promised = self.centre_bound - self.model(auction, &prices);
        let gained = self.centre_bound - bound;
        let is_idle = promised < SLIGHT_PROMISE * (self.centre_bound - welfare) || is_solved && gained <= 0.0;
        self.idle_rounds = if is_idle { self.idle_rounds + 1 } else { 0 };
        if is_idle || is_solved || gained > promised * KEPT_PROMISE {
            self.radius = self.unit.min(WIDENING * self.radius);
        }
        if gained > 0.0 {
            (self.centre, self.centre_bound) = (prices, bound);
        }
    }

    pub fn is_settled(&self) -> bool {
        self.idle_rounds >= MOST_IDLE_ROUNDS
    }

    pub fn rows(&self) -> usize {
        self.simplex.duals().len()
    }

    pub fn used_pools(&self) -> Vec<(PoolColumn, f64)> {
        let used = self.simplex.solution().filter(|(_, value)| *value > LEAST_USE);
        let mut pools: Vec<(PoolColumn, f64)> = used
            .filter_map(|(column, value)| match &column.label {
                Variable::Pool(pool) => Some((pool.clone(), value)),
                _ => None,
            })
            .collect();
        pools.sort_by(|a, b| b.1.total_cmp(&a.1));
        pools
    }
}
