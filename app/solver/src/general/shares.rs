//! Each person's share of a pool, and the prices at which the shares that people want fit the limits.
//!
//! The geometric mean is at most the arithmetic one, so a pool of k has Q <= Σq^k / k. With `all`, its
//! reactions are therefore at least the sum of its members' shares of a pool of k people like
//! themselves. Put a price μ on a reaction, and ν on a pool of each day. Each person then takes the
//! sizes and days that pay best, and what they gain, plus the price of the limits, bounds the welfare.
//! Under the other rules the shares are estimates, and only suggest pools and prices.

use super::problem::{Aim, BUDGET_ROUNDING, NO_SLOT, Problem};
use crate::bound::sum_of_largest;
use crate::model::{Figures, Sums};
use crate::monitor::{Monitor, Stopped};
use crate::{MAX_LAB_DAYS, MAX_POOL_SIZE, Requirement, Retests};

/// A price is judged by an even sample of the people, who have about this many shares together.
const SHARES_IN_A_SAMPLE: usize = 60_000;
const SMALLEST_SAMPLE: usize = 400;
const PEOPLE_BETWEEN_POLLS: usize = 2_048;

/// As a share of the highest price. It still tells the cheaper of two pools of equal welfare.
const LOWEST_PRICE: f64 = 1e-13;
/// A lower price of a pool would not change how many there are.
const LOWEST_POOL_PRICE: f64 = 1e-7;
/// Each halves the range of the price's logarithm. The first number finds it to a millionth.
const BISECTIONS: usize = 26;
const ROUGH_BISECTIONS: usize = 14;

/// The prices of the days move in this many steps, which shrink from about a pool's welfare to this share.
const DAY_STEPS: usize = 60;
const LAST_DAY_STEP: f64 = 0.003;

/// Far above the rounding in a share, and in a sum of them.
const ROUNDING: f64 = 1e-10;

#[derive(Debug, Clone)]
pub(super) struct Rates {
    pub reaction: f64,
    /// For each day, what a pool costs on top.
    pub pools: Vec<f64>,
    /// A price on every pool, and the number of pools that it holds to: at most so many if it is
    /// positive, and at least so many if it is negative.
    count: (f64, f64),
}

impl Rates {
    /// With no price on pools.
    pub fn new(reaction: f64, days: usize) -> Self {
        Self { reaction, pools: vec![0.0; days], count: (0.0, 0.0) }
    }

    pub fn at_price(&self, reaction: f64) -> Self {
        Self { reaction, ..self.clone() }
    }
}

/// The size of pool that pays best for one slot.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Offer {
    pub gain: f64,
    pub reactions: f64,
    /// The share of one pool.
    pub pools: f64,
}

/// What some people want at one set of rates.
struct Demand {
    gain: f64,
    reactions: f64,
    pools: Vec<f64>,
}

pub(super) struct Shares<'a> {
    problem: &'a Problem,
    /// For each number of people, the highest probability that so many are all healthy.
    safest: Vec<f64>,
    /// Nobody gains from a test at this price of a reaction.
    pub highest_price: f64,
}

/// A bound that costs one pass: nobody adds more than u·q, and each pool takes a reaction.
pub(super) fn ceiling(problem: &Problem) -> f64 {
    let places = match problem.aim {
        Aim::MostWelfare => (problem.budget + BUDGET_ROUNDING) as usize * problem.pool_size,
        Aim::FewestReactions => problem.slots.len(),
    };
    let bound = sum_of_largest(problem.slots.iter().map(|slot| slot.own.healthy_utility), places);
    let kept = problem.kept_welfare();
    kept + bound + ROUNDING * (bound + kept.abs())
}

impl<'a> Shares<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let people = problem.days.iter().take(1).flat_map(|day| &day.people);
        let mut chances: Vec<f64> = people.map(|person| person.p_healthy()).collect();
        chances.sort_unstable_by(|a, b| b.total_cmp(a));
        let mut safest = vec![1.0];
        chances.iter().take(problem.pool_size).for_each(|q| safest.push(safest[safest.len() - 1] * q));
        let stake = |own: Sums| 2.0 * own.healthy_utility - problem.model.unchecked(own);
        let greatest =
            problem.slots.iter().map(|slot| stake(slot.own)).fold(f64::MIN_POSITIVE / LOWEST_PRICE, f64::max);
        Self { problem, safest, highest_price: 2.0 * problem.pool_size as f64 * greatest }
    }

    pub fn lowest_price(&self) -> f64 {
        LOWEST_PRICE * self.highest_price
    }

    /// `zeal` multiplies the welfare.
    pub fn best_offer(&self, slot: u32, rates: &Rates, zeal: f64) -> Offer {
        let (model, own) = (&self.problem.model, self.problem.slot(slot).own);
        let pool_price = rates.pools[self.problem.slot(slot).day as usize] + rates.count.0;
        let offer = |share: Figures, pools: f64| Offer {
            gain: zeal * share.welfare - rates.reaction * share.reactions - pool_price * pools,
            reactions: share.reactions,
            pools,
        };
        let mut best = offer(model.unsplit(own), 1.0);
        let largest =
            if self.problem.requirement_of(slot) == Requirement::Alone { 1 } else { self.safest.len() - 1 };
        let mut powers = [own.p_healthy; MAX_POOL_SIZE + 1];
        for size in 2..=largest {
            powers[size] = powers[size - 1] * own.p_healthy;
            let (first, pools) = (model.first_test(size, powers[size]), 1.0 / size as f64);
            let mut consider = |welfare: f64, retests: f64| {
                let other = offer(Figures { welfare, reactions: pools + retests }, pools);
                best = if other.gain > best.gain { other } else { best };
            };
            if model.retests == Retests::None {
                consider(model.without_retests(first, own), 0.0);
                continue;
            }
            // Safer company makes a false positive rarer, so the welfare is taken in the safest.
            let at_best = model.first_test(size, own.p_healthy * self.safest[size - 1]);
            consider(model.alone_after(at_best, own).welfare, first.p_positive());
            let part = size.isqrt();
            if model.retests == Retests::Split && part > 1 {
                let last = model.alone_after(model.next_test(first, part, powers[part]), own);
                consider(last.welfare, first.p_positive() / part as f64 + last.reactions);
            }
        }
        best
    }

    /// Calls `take` with each day on which someone is best off being tested. `offer_on` gives their
    /// offer on each day that is open to them.
    pub fn choose_days(
        &self,
        requirement: Requirement,
        offer_on: impl Fn(usize) -> Option<Offer>,
        mut take: impl FnMut(usize, Offer),
    ) {
        let days = &self.problem.days;
        // For the days before each: the most that they pay, and the offer taken on the last of them.
        let mut best = [(0.0, None); MAX_LAB_DAYS + 1];
        let mut best_day: Option<(usize, Offer)> = None;
        for day in 0..days.len() {
            best[day + 1] = (best[day].0, None);
            let Some(offer) = offer_on(day) else { continue };
            let total = best[days[day].near.start].0 + offer.gain;
            if total > best[day].0 {
                best[day + 1] = (total, Some(offer));
            }
            best_day = best_day.filter(|best| best.1.gain >= offer.gain).or(Some((day, offer)));
        }
        if requirement == Requirement::Alone
            || requirement == Requirement::Required && best[days.len()].0 <= 0.0
        {
            return best_day.into_iter().for_each(|(day, offer)| take(day, offer));
        }
        let mut end = days.len();
        while end > 0 {
            let taken = best[end].1.inspect(|&offer| take(end - 1, offer));
            end = if taken.is_some() { days[end - 1].near.start } else { end - 1 };
        }
    }

    fn demand(&self, rates: &Rates, people: impl Iterator<Item = usize>, weight: f64) -> Demand {
        let mut demand = Demand { gain: 0.0, reactions: 0.0, pools: vec![0.0; rates.pools.len()] };
        for person in people {
            let slot_on =
                |day: usize| Some(self.problem.slot_of[day][person]).filter(|&slot| slot != NO_SLOT);
            let offer_on = |day| slot_on(day).map(|slot| self.best_offer(slot, rates, 1.0));
            self.choose_days(self.problem.requirements[person], offer_on, |day, offer| {
                demand.gain += weight * offer.gain;
                demand.reactions += weight * offer.reactions;
                demand.pools[day] += weight * offer.pools;
            });
        }
        demand
    }

    fn sampled_demand(&self, rates: &Rates) -> Demand {
        let people = self.problem.people();
        let stride = (self.problem.slots.len() * self.problem.pool_size).div_ceil(SHARES_IN_A_SAMPLE);
        let stride = stride.min(people / SMALLEST_SAMPLE).max(1);
        self.demand(rates, (0..people).step_by(stride), people as f64 / people.div_ceil(stride).max(1) as f64)
    }

    fn price_of_limits(&self, rates: &Rates) -> f64 {
        let days = self.problem.days.iter().zip(&rates.pools);
        rates.reaction * self.problem.budget
            + rates.count.0 * rates.count.1
            + days.map(|(day, price)| price * day.max_tests as f64).sum::<f64>()
    }

    /// The price of a reaction at which the demand just fits the budget, beside the other rates.
    fn with_reaction_price(&self, rates: Rates, bisections: usize) -> Rates {
        let (mut low, mut high) = (self.lowest_price(), self.highest_price);
        let mut rates = Rates { reaction: low, ..rates };
        if self.sampled_demand(&rates).reactions <= self.problem.budget {
            return rates;
        }
        for _ in 0..bisections {
            rates.reaction = low.sqrt() * high.sqrt();
            let is_too_cheap = self.sampled_demand(&rates).reactions > self.problem.budget;
            *(if is_too_cheap { &mut low } else { &mut high }) = rates.reaction;
        }
        Rates { reaction: high, ..rates }
    }

    /// The rates if no day had a limit.
    pub fn first_rates(&self) -> Rates {
        self.with_reaction_price(Rates::new(0.0, self.problem.days.len()), BISECTIONS)
    }

    /// Raises the price of a pool on each day that is wanted too much, in ever smaller steps.
    pub fn balance_days(&self, mut rates: Rates, monitor: &mut Monitor) -> Result<Rates, Stopped> {
        let days = &self.problem.days;
        let mut demand = self.sampled_demand(&rates);
        if days.iter().zip(&demand.pools).all(|(day, &pools)| pools <= day.max_tests as f64) {
            return Ok(rates);
        }
        let mut lowest = (demand.gain + self.price_of_limits(&rates), rates.pools.clone());
        let of_a_pool = lowest.0.abs() / demand.pools.iter().sum::<f64>();
        for step in 0..DAY_STEPS {
            monitor.poll()?;
            let length = of_a_pool * libm::pow(LAST_DAY_STEP, step as f64 / DAY_STEPS as f64);
            for ((price, day), &pools) in rates.pools.iter_mut().zip(days).zip(&demand.pools) {
                let most = day.max_tests as f64;
                *price = (*price + length * (pools - most) / pools.max(most).max(1.0)).max(0.0);
            }
            rates = self.with_reaction_price(rates, ROUGH_BISECTIONS);
            demand = self.sampled_demand(&rates);
            let bound = demand.gain + self.price_of_limits(&rates);
            if bound < lowest.0 {
                lowest = (bound, rates.pools.clone());
            }
        }
        Ok(self.with_reaction_price(Rates { pools: lowest.1, ..rates }, BISECTIONS))
    }

    /// Shares may add up to part of a pool. Real pools are at most the whole number below that, or at
    /// least the one above, so the higher of the bounds for those two cases holds.
    pub fn bound_with_whole_pools(&self, rates: &Rates, monitor: &mut Monitor) -> Result<f64, Stopped> {
        let pools_at = |rates: &Rates| self.sampled_demand(rates).pools.iter().sum::<f64>();
        let fewer = pools_at(rates).floor();
        let mut highest = f64::NEG_INFINITY;
        for (sign, count) in [(1.0, fewer), (-1.0, fewer + 1.0)] {
            let (mut low, mut high) = (self.highest_price * LOWEST_POOL_PRICE, self.highest_price / 2.0);
            let mut lowest = f64::INFINITY;
            for _ in 0..ROUGH_BISECTIONS {
                let price = low.sqrt() * high.sqrt();
                let trial = self
                    .with_reaction_price(Rates { count: (sign * price, count), ..rates.clone() }, BISECTIONS);
                lowest = lowest.min(self.bound(&trial, monitor)?);
                *(if sign * (pools_at(&trial) - count) > 0.0 { &mut low } else { &mut high }) = price;
            }
            highest = highest.max(lowest);
        }
        Ok(highest)
    }

    /// What these rates prove, if everyone in a positive pool is retested.
    pub fn bound(&self, rates: &Rates, monitor: &mut Monitor) -> Result<f64, Stopped> {
        let (people, kept) = (self.problem.people(), self.problem.kept_welfare());
        let paid = self.price_of_limits(rates) + rates.reaction * BUDGET_ROUNDING;
        let (mut bound, mut magnitude) =
            (kept + paid, kept.abs() + paid.abs() + (rates.count.0 * rates.count.1).abs());
        for first in (0..people).step_by(PEOPLE_BETWEEN_POLLS) {
            monitor.poll()?;
            let demand = self.demand(rates, first..people.min(first + PEOPLE_BETWEEN_POLLS), 1.0);
            bound += demand.gain;
            magnitude += demand.gain.abs() + rates.reaction * demand.reactions;
        }
        Ok(bound + ROUNDING * magnitude)
    }
}
