//! The linear program over the pools listed so far, solved roughly by a first-order method.
//!
//! Chambolle and Pock's method takes turns: each pool's use follows its gain, and each price follows
//! its resource's excess demand. A step costs one pass over the pools, so there can be many thousands
//! of rows. No bound rests on this code: it only suggests prices.

use std::collections::BTreeSet;

use crate::bound::auction::{Auction, Limit, PoolColumn};
use crate::monitor::{Monitor, Stopped};
use crate::work::Work;

/// In mean welfares of a place: what every price may move by, and what that of a test may.
const LEAST_SCALE: f64 = 0.2;
const SCALE_OF_A_TEST: f64 = 5.0;

/// Some milliseconds between two chances to stop.
const WORK_BETWEEN_POLLS: usize = 5_000_000;

struct Row {
    supply: f64,
    limit: Limit,
    /// How far its price can be expected to move.
    scale: f64,
}

struct Column {
    pool: PoolColumn,
    rows: Vec<u32>,
    /// Its position in [`Program::shapes`].
    shape: usize,
    welfare: f64,
    /// The sum of its rows' scales.
    scale: f64,
    uses: f64,
}

pub(super) struct Program {
    /// The auction's resources, and then the limits on tests.
    rows: Vec<Row>,
    pub prices: Vec<f64>,
    /// For each day and size, the rows that any such pool is in, and how much it takes of each.
    shapes: Vec<Vec<(usize, f64)>>,
    first_shapes: Vec<usize>,
    columns: Vec<Column>,
    listed: BTreeSet<PoolColumn>,
}

impl Program {
    /// Starts with each of `pools` in use, and from these prices of the resources.
    pub fn new(auction: &Auction, prices: &[f64], pools: Vec<PoolColumn>) -> Self {
        let welfares = || pools.iter().map(|pool| auction.welfare(pool));
        let places: usize = pools.iter().map(|pool| pool.kinds.len()).sum();
        let of_a_place = welfares().map(f64::abs).sum::<f64>() / places as f64;
        // Where everyone must be tested, the prices are those of free choice, less a subsidy.
        let subsidy = -prices.iter().copied().fold(0.0, f64::min);
        let row = |((&supply, &limit), price): ((&f64, &Limit), &f64)| {
            let size = if limit == Limit::Exactly { price + subsidy } else { price.abs() };
            Row { supply, limit, scale: size + LEAST_SCALE * of_a_place }
        };
        let mut program = Self {
            rows: auction.supply.iter().zip(&auction.limits).zip(prices).map(row).collect(),
            prices: prices.to_vec(),
            shapes: Vec::new(),
            first_shapes: Vec::new(),
            columns: Vec::new(),
            listed: BTreeSet::new(),
        };
        let paid: f64 = auction.supply.iter().zip(prices).map(|(supply, price)| supply * price).sum();
        let test_price = (welfares().sum::<f64>() - paid) / auction.tests as f64;
        program.add_shapes(auction, test_price, SCALE_OF_A_TEST * of_a_place);
        let best = welfares().fold(of_a_place, f64::max);
        for uses in auction.markets.iter().map(|market| &market.size_uses) {
            uses.iter().for_each(|&(row, _)| program.rows[row].scale = best / (uses.len() as f64).sqrt());
        }
        pools.into_iter().for_each(|pool| program.add(auction, pool));
        program.columns.iter_mut().for_each(|column| column.uses = 1.0);
        program
    }

    fn add_shapes(&mut self, auction: &Auction, test_price: f64, scale: f64) {
        let all_tests = self.add_row(auction.tests, Limit::AtMost, scale);
        self.prices[all_tests] = test_price.max(0.0);
        for market in &auction.markets {
            let (least, most) = (*market.tests.start(), *market.tests.end());
            let mut tests = vec![all_tests];
            tests.extend((most < auction.tests).then(|| self.add_row(most, Limit::AtMost, scale)));
            tests.extend((least > 0).then(|| self.add_row(least, Limit::AtLeast, scale)));
            self.first_shapes.push(self.shapes.len());
            for size in 1..=market.pool_size {
                let tests = tests.iter().map(|&row| (row, 1.0));
                self.shapes.push(tests.chain(market.resources_of_size(size)).collect());
            }
        }
    }

    fn add_row(&mut self, supply: usize, limit: Limit, scale: f64) -> usize {
        self.rows.push(Row { supply: supply as f64, limit, scale });
        self.prices.push(0.0);
        self.rows.len() - 1
    }

    /// Lists a pool, unless it is listed.
    pub fn add(&mut self, auction: &Auction, pool: PoolColumn) {
        if !self.listed.insert(pool.clone()) {
            return;
        }
        let market = &auction.markets[pool.day];
        let resources = pool.kinds.iter().flat_map(|&kind| market.resources_of(kind));
        let rows: Vec<u32> = resources.map(|resource| resource as u32).collect();
        self.columns.push(Column {
            shape: self.first_shapes[pool.day] + pool.kinds.len() - 1,
            welfare: auction.welfare(&pool),
            scale: rows.iter().map(|&row| self.rows[row as usize].scale).sum(),
            rows,
            pool,
            uses: 0.0,
        });
    }

    /// What a pool of each size pays on a day, beside its members' prices.
    pub fn charges(&self, day: usize, pool_size: usize) -> Vec<f64> {
        self.shapes[self.first_shapes[day]..][..pool_size].iter().map(|shape| self.charge(shape)).collect()
    }

    fn charge(&self, shape: &[(usize, f64)]) -> f64 {
        shape.iter().map(|&(row, amount)| amount * self.prices[row]).sum()
    }

    fn gain(&self, column: &Column) -> f64 {
        column.gain(&self.prices) - self.charge(&self.shapes[column.shape])
    }

    /// Takes some steps, and leaves the prices at their mean over them, which swings far less. A pool
    /// that gains the share 1/`weight` of its members' prices goes from unused to whole in one step.
    pub fn descend(
        &mut self,
        steps: usize,
        weight: f64,
        work: &mut Work,
        monitor: &mut Monitor,
    ) -> Result<(), Stopped> {
        let step_work = self.rows.len() + self.columns.iter().map(|column| column.rows.len()).sum::<usize>();
        let (pool_steps, price_steps) = self.step_sizes(weight);
        let (mut demand, mut mean) = (vec![0.0; self.rows.len()], vec![0.0; self.rows.len()]);
        let mut shape_demand = vec![0.0; self.shapes.len()];
        for step in 0..steps {
            if step % (1 + WORK_BETWEEN_POLLS / step_work) == 0 {
                monitor.poll()?;
            }
            let charges: Vec<f64> = self.shapes.iter().map(|shape| self.charge(shape)).collect();
            for (column, step) in self.columns.iter_mut().zip(&pool_steps) {
                let before = column.uses;
                column.uses = (before + step * (column.gain(&self.prices) - charges[column.shape])).max(0.0);
                let ahead = 2.0 * column.uses - before;
                if ahead != 0.0 {
                    column.rows.iter().for_each(|&row| demand[row as usize] += ahead);
                    shape_demand[column.shape] += ahead;
                }
            }
            for (shape, pools) in self.shapes.iter().zip(&mut shape_demand) {
                shape.iter().for_each(|&(row, amount)| demand[row] += amount * *pools);
                *pools = 0.0;
            }
            for (index, row) in self.rows.iter().enumerate() {
                let excess = std::mem::take(&mut demand[index]) - row.supply;
                self.prices[index] = row.limit.nearest(self.prices[index] + price_steps[index] * excess);
                mean[index] += self.prices[index] / steps as f64;
            }
        }
        self.prices = mean;
        work.spend((steps * step_work) as u64);
        Ok(())
    }

    /// Pock and Chambolle's diagonal steps, which converge whatever the scales are.
    fn step_sizes(&self, weight: f64) -> (Vec<f64>, Vec<f64>) {
        let mut entries = vec![1.0; self.rows.len()];
        let mut pool_steps = Vec::with_capacity(self.columns.len());
        for column in &self.columns {
            column.rows.iter().for_each(|&row| entries[row as usize] += 1.0);
            let mut scale = column.scale;
            for &(row, amount) in &self.shapes[column.shape] {
                entries[row] += amount;
                scale += amount * self.rows[row].scale;
            }
            pool_steps.push(weight / scale);
        }
        let price_step = |(row, entries): (&Row, f64)| row.scale / (weight * entries);
        (pool_steps, self.rows.iter().zip(entries).map(price_step).collect())
    }

    /// The positions of the pools in use.
    pub fn used(&self) -> Vec<u32> {
        (0..).zip(&self.columns).filter(|(_, column)| column.uses > 0.0).map(|(index, _)| index).collect()
    }

    pub fn pool(&self, index: u32) -> &PoolColumn {
        &self.columns[index as usize].pool
    }

    /// Of the unused pools, keeps the `most` that are nearest to gaining.
    pub fn prune(&mut self, most: usize) {
        let nearness = |column: &Column| self.gain(column) / column.scale;
        let ranks: Vec<f64> =
            self.columns.iter().map(|c| if c.uses > 0.0 { f64::INFINITY } else { nearness(c) }).collect();
        let mut unused: Vec<f64> = ranks.iter().copied().filter(|&rank| rank < f64::INFINITY).collect();
        if unused.len() <= most {
            return;
        }
        let cut = *unused.select_nth_unstable_by(most, |a, b| b.total_cmp(a)).1;
        let mut ranks = ranks.into_iter();
        for column in self.columns.extract_if(.., |_| ranks.next().is_some_and(|rank| rank <= cut)) {
            self.listed.remove(&column.pool);
        }
    }

    /// Raises the prices of the members of each pool that gains, until it does not.
    pub fn close_gains(&mut self) {
        for column in &self.columns {
            let share = self.gain(column) / column.scale;
            for row in column.rows.iter().map(|&row| row as usize).filter(|_| share > 0.0) {
                let Row { limit, scale, .. } = self.rows[row];
                self.prices[row] = limit.nearest(self.prices[row] + share * scale);
            }
        }
    }

    /// The prices of the first `resources` rows, each raised by a share of its scale.
    pub fn marked_up(&self, resources: usize, share: f64) -> Vec<f64> {
        let rows = self.rows.iter().zip(&self.prices).take(resources);
        rows.map(|(row, price)| row.limit.nearest(price + share * row.scale)).collect()
    }
}

impl Column {
    #[inline(always)]
    fn gain(&self, prices: &[f64]) -> f64 {
        self.rows.iter().fold(self.welfare, |gain, &row| gain - prices[row as usize])
    }
}
