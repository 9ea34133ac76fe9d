//! Turns prices into a bound, for one day or several.
//!
//! What is priced is a *resource*, of which each place in a pool uses some. On a single day, the
//! resources are the kinds of people. In a week, they are each person's pairs of neighbouring days.
//! A pool may also use some by its size alone, such as the places that it leaves empty.
//!
//! The bound is Σ supply·price, plus the most that the tests can earn within their limits, when each
//! earns the greatest surplus of its day.

use std::ops::RangeInclusive;

use super::simple::Capacity;
use super::surplus::{PricedPool, SurplusSearch, Tariff, greatest_subsidy};
use super::{Effort, Rounding, Terms};
use crate::Prices;
use crate::answer::Answer;
use crate::incumbent::{CLOSED_GAP, Incumbent};
use crate::kinds::Kinds;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::work::Work;

/// A week's gap is known only after all its days, so each day expects this part of the gap so far.
const EXPECTED_PART_OF_GAP: f64 = 0.25;

/// As a share of the welfare. It is small enough to let the gap close, and less would be wasted.
const LEAST_TOLERANCE: f64 = CLOSED_GAP / 4.0;

/// The linear program's limits are perturbed, so a pool can fall this short of a whole use.
const NEARLY_WHOLE: f64 = 0.01;

/// How a resource's use must compare with its supply, which decides the sign of its price.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Limit {
    AtMost,
    Exactly,
    AtLeast,
}

impl Limit {
    /// The allowed price that is nearest to `price`.
    #[inline(always)]
    pub fn nearest(self, price: f64) -> f64 {
        match self {
            Self::AtMost => price.max(0.0),
            Self::Exactly => price,
            Self::AtLeast => price.min(0.0),
        }
    }
}

/// The resources that one place takes.
pub(crate) type Uses = [Option<u32>; 3];

/// The people and tests of one day.
pub(crate) struct Market<'a> {
    pub kinds: &'a Kinds,
    /// For each kind.
    pub uses: Vec<Uses>,
    /// Resources that go by a pool's size, with how much a pool of each size takes.
    pub size_uses: Vec<(usize, Vec<f64>)>,
    pub terms: Terms,
    pub tests: RangeInclusive<usize>,
    pub pool_size: usize,
    population: usize,
    capacity: Capacity,
    search: SurplusSearch<'a>,
}

impl<'a> Market<'a> {
    pub fn new(day: &Problem, kinds: &'a Kinds, uses: Vec<Uses>, min_tests: usize) -> Self {
        let capacity = Capacity::of(day);
        Self {
            kinds,
            uses,
            size_uses: Vec::new(),
            terms: Terms::perfect(kinds.kinds.len(), day.pool_size),
            tests: min_tests..=capacity.tests,
            pool_size: day.pool_size,
            population: day.people.len(),
            capacity,
            search: SurplusSearch::new(&kinds.kinds, day.pool_size),
        }
    }

    pub fn resources_of(&self, kind: usize) -> impl Iterator<Item = usize> + use<> {
        self.uses[kind].into_iter().flatten().map(|resource| resource as usize)
    }

    pub fn resources_of_size(&self, size: usize) -> impl Iterator<Item = (usize, f64)> {
        let amounts = self.size_uses.iter().map(move |(resource, by_size)| (*resource, by_size[size - 1]));
        amounts.filter(|&(_, amount)| amount > 0.0)
    }

    /// What a pool of each size pays for the resources that go by size.
    fn charges(&self, of_resources: &[f64]) -> Vec<f64> {
        let add = |sum: f64, (resource, amount): (usize, f64)| sum + amount * of_resources[resource];
        (1..=self.pool_size).map(|size| self.resources_of_size(size).fold(0.0, add)).collect()
    }

    /// The price of each kind, from those of the resources.
    pub fn prices(&self, of_resources: &[f64]) -> Vec<f64> {
        let price = |kind| self.resources_of(kind).fold(0.0, |sum, resource| sum + of_resources[resource]);
        (0..self.uses.len()).map(price).collect()
    }

    fn proof(&self, of_resources: &[f64], surplus: f64) -> Prices {
        let mut people = vec![0.0; self.population];
        for (kind, price) in self.kinds.kinds.iter().zip(self.prices(of_resources)) {
            self.kinds.people[kind.members.clone()].iter().for_each(|&person| people[person] = price);
        }
        Prices { people, surplus }
    }
}

/// A pool of the linear program.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PoolColumn {
    pub day: usize,
    /// Ascending.
    pub kinds: Vec<usize>,
}

impl PoolColumn {
    pub fn new(day: usize, mut kinds: Vec<usize>) -> Self {
        kinds.sort_unstable();
        Self { day, kinds }
    }
}

/// What one set of prices proved.
pub(crate) struct Appraisal {
    pub bound: f64,
    /// For each day, pools with a high surplus.
    pub priced_pools: Vec<Vec<PricedPool>>,
    pub work: u64,
}

pub(crate) struct Auction<'a> {
    pub markets: Vec<Market<'a>>,
    /// How much there is of each resource.
    pub supply: Vec<f64>,
    pub limits: Vec<Limit>,
    pub tests: usize,
    /// Welfare that every answer has, whatever is decided.
    pub fixed_welfare: f64,
    /// The prices of the resources with the lowest bound so far, and that bound.
    pub best: Option<(Vec<f64>, f64)>,
    pub rounding: Rounding,
}

impl<'a> Auction<'a> {
    pub fn of_one_day(problem: &Problem, kinds: &'a Kinds) -> Self {
        let uses = (0..).take(kinds.kinds.len()).map(|kind| [Some(kind), None, None]).collect();
        let market = Market::new(problem, kinds, uses, 0);
        Self {
            supply: kinds.kinds.iter().map(|kind| kind.members.len() as f64).collect(),
            tests: *market.tests.end(),
            markets: vec![market],
            fixed_welfare: 0.0,
            limits: vec![
                if problem.test_everyone { Limit::Exactly } else { Limit::AtMost };
                kinds.kinds.len()
            ],
            best: None,
            rounding: Rounding::of([problem]),
        }
    }

    /// `kinds` has a kind for each person. `follows` tells which days are neighbours of the day before.
    pub fn of_days(
        days: &[Problem],
        kinds: &'a [Kinds],
        follows: &[bool],
        minimums: &[usize],
        tests: usize,
        monitor: &mut Monitor,
    ) -> Result<Self, Stopped> {
        let (mut resources, mut markets) = (0, Vec::new());
        let people = days.first().map_or(0, |day| day.people.len());
        // For each person, the resource that the day before shares with this one.
        let mut shared: Vec<Option<u32>> = vec![None; people];
        for (index, day) in days.iter().enumerate() {
            monitor.poll()?;
            let mut goes_on = vec![false; people];
            if follows.get(index + 1) == Some(&true) {
                kinds[index + 1].people.iter().for_each(|&person| goes_on[person] = true);
            }
            let uses = |&person: &usize| {
                let behind = shared[person].take();
                let ahead = (goes_on[person] || behind.is_none()).then_some(resources);
                resources += u32::from(ahead.is_some());
                shared[person] = ahead.filter(|_| goes_on[person]);
                [behind, ahead, None]
            };
            let uses = kinds[index].people.iter().map(uses).collect();
            markets.push(Market::new(day, &kinds[index], uses, minimums[index]));
        }
        Ok(Self {
            markets,
            supply: vec![1.0; resources as usize],
            limits: vec![Limit::AtMost; resources as usize],
            tests,
            fixed_welfare: 0.0,
            best: None,
            rounding: Rounding::of(days),
        })
    }

    pub fn welfare(&self, pool: &PoolColumn) -> f64 {
        let market = &self.markets[pool.day];
        market.terms.welfare(&market.kinds.kinds, &pool.kinds)
    }

    /// These pools of each day, as columns.
    pub fn columns(&self, days: &[Groups]) -> Vec<PoolColumn> {
        let days = self.markets.iter().zip(days).enumerate();
        days.flat_map(|(day, (market, pools))| {
            market.kinds.of_pools(pools).map(move |kinds| PoolColumn { day, kinds })
        })
        .collect()
    }

    /// The cheapest prices of the resources at which each kind costs at least as much as given.
    pub fn cover(&self, by_day: &[Vec<f64>]) -> Vec<f64> {
        let mut prices = vec![0.0; self.supply.len()];
        for (market, wanted) in self.markets.iter().zip(by_day) {
            for (kind, wanted) in wanted.iter().enumerate() {
                let missing =
                    wanted - market.resources_of(kind).map(|resource| prices[resource]).sum::<f64>();
                // The later resource also serves the next day.
                if let Some(later) = market.resources_of(kind).last() {
                    prices[later] += missing.max(0.0);
                }
            }
        }
        prices
    }

    /// Offers the incumbent the bound that these prices of the resources prove.
    pub fn appraise<A: Answer>(
        &mut self,
        prices: &[f64],
        effort: Effort,
        incumbent: &mut Incumbent<A>,
        monitor: &mut Monitor,
    ) -> Result<Appraisal, Stopped> {
        let totals = || self.supply.iter().zip(prices).map(|(supply, price)| supply * price);
        let mut paid = self.fixed_welfare + totals().sum::<f64>();
        let mut magnitude = self.fixed_welfare.abs() + totals().map(f64::abs).sum::<f64>();
        let (welfare, tests) = (incumbent.best().welfare(), self.tests.max(1) as f64);
        let gap_so_far = incumbent.best().upper_bound() - welfare;
        let is_only_day = self.markets.len() == 1;
        let mut surpluses = Vec::new();
        let mut priced_pools = Vec::new();
        let mut work_done = 0;
        for market in &mut self.markets {
            let charges = market.charges(prices);
            let prices = market.prices(prices);
            // Those who share a pool with the certainly infected add nothing, whatever their price.
            paid += greatest_subsidy(&market.kinds.kinds, &prices, market.capacity.wasted_places);
            let tolerance = |surplus: f64| {
                let gap = if is_only_day {
                    paid + tests * surplus - welfare
                } else {
                    gap_so_far * EXPECTED_PART_OF_GAP
                };
                (effort.looseness * gap).max(LEAST_TOLERANCE * welfare.abs()) / tests
            };
            let floor = if *market.tests.start() > 0 { f64::NEG_INFINITY } else { 0.0 };
            let mut work = Work::new(effort.work_for_a_trial);
            let tariff = Tariff { terms: &market.terms, prices: &prices, charges: &charges };
            let (surplus, found) =
                market.search.ceiling(tariff, floor, tolerance, effort, &mut work, monitor)?;
            work_done += work.spent();
            magnitude += *market.tests.end() as f64 * surplus.abs();
            surpluses.push(surplus);
            priced_pools.push(found);
        }
        let bound = self.rounding.guard(paid + self.best_use_of_tests(&surpluses), magnitude);
        let proof = || {
            let days = self.markets.iter().zip(&surpluses);
            let is_plain = |market: &Market| {
                market.capacity.lost_tests == 0 && market.charges(prices).iter().all(|&charge| charge == 0.0)
            };
            self.markets
                .iter()
                .all(is_plain)
                .then(|| days.map(|(market, &surplus)| market.proof(prices, surplus)).collect())
        };
        incumbent.offer_bound(bound, proof, monitor);
        if self.best.as_ref().is_none_or(|best| bound < best.1) {
            self.best = Some((prices.to_vec(), bound));
        }
        Ok(Appraisal { bound, priced_pools, work: work_done })
    }

    /// Each day's pools from a solution that uses pools in part: the whole ones, then the largest
    /// parts, each without the people who are taken by then.
    pub fn round(&self, used: &[(PoolColumn, f64)]) -> Vec<Groups> {
        let whole =
            used.iter().flat_map(|(pool, times)| std::iter::repeat_n(pool, (times + NEARLY_WHOLE) as usize));
        let mut parts: Vec<(&PoolColumn, f64)> =
            used.iter().map(|(pool, times)| (pool, (times + NEARLY_WHOLE).fract())).collect();
        parts.sort_by(|a, b| b.1.total_cmp(&a.1));

        let (mut left, mut tests) = (self.supply.clone(), self.tests);
        let mut days = vec![Groups::new(); self.markets.len()];
        for PoolColumn { day, kinds } in whole.chain(parts.iter().map(|part| part.0)) {
            let market = &self.markets[*day];
            let is_left =
                |kind: usize, left: &[f64]| market.resources_of(kind).all(|resource| left[resource] > 0.0);
            let is_half_taken = 2 * kinds.iter().filter(|&&kind| is_left(kind, &left)).count() <= kinds.len();
            if is_half_taken || tests == 0 || days[*day].len() == *market.tests.end() {
                continue;
            }
            let take = |&kind: &usize| {
                let first = market.resources_of(kind).next().filter(|_| is_left(kind, &left))?;
                market.resources_of(kind).for_each(|resource| left[resource] -= 1.0);
                Some(market.kinds.people[market.kinds.kinds[kind].members.start + left[first] as usize])
            };
            days[*day].push(kinds.iter().filter_map(take).collect());
            tests -= 1;
        }
        days
    }

    /// The most that the tests can earn within their limits, at so much for one on each day.
    pub fn best_use_of_tests(&self, earnings: &[f64]) -> f64 {
        let mut days: Vec<(&Market, f64)> = self.markets.iter().zip(earnings.iter().copied()).collect();
        days.sort_by(|a, b| b.1.total_cmp(&a.1));
        let mut spare = self.tests - self.markets.iter().map(|market| market.tests.start()).sum::<usize>();
        let earn = |(market, earning): (&Market, f64)| {
            let (least, most) = (market.tests.start(), market.tests.end());
            let extra = if earning > 0.0 { spare.min(most - least) } else { 0 };
            spare -= extra;
            (least + extra) as f64 * earning
        };
        days.into_iter().map(earn).sum()
    }
}
