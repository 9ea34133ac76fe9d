//! Finds the price of a test on each day at which the days' demand for tests fits their limits.
//!
//! At given prices, each person takes the best bids on days that are not neighbours, and a place
//! in a pool of k is a demand for 1/k of a test. A day's price rises by how far its demand exceeds
//! the nearest allowed spread of tests, in ever smaller steps.

use super::problem::WeekProblem;
use crate::bound::tangents::Bidder;
use crate::monitor::{Monitor, Stopped};
use crate::welfare::{risk, welfare_alone};
use crate::{MAX_LAB_DAYS, Person};

/// Larger populations are judged by an even sample.
const MOST_PEOPLE: usize = 5_000;
/// Each step is a pass over the sample. The prices need only be good enough to start from.
const STEPS: usize = 120;
/// Demand jumps as a price moves, so the answer is the mean over the last steps.
const AVERAGED_STEPS: usize = STEPS / 4;
/// In pools of mean welfare. A test's price mostly lies between 0 and 1 of those.
const FIRST_PRICE: f64 = 0.5;
/// In the same unit, for an excess demand of all the week's tests. It can cross that range at once.
const FIRST_STEP: f64 = 2.0;
/// As a share of the first step. By then the prices hardly move.
const LAST_STEP: f64 = 0.003;
/// Enough halvings to reach nearly the last digit of an `f64`.
const BISECTIONS: usize = 50;

pub(super) struct Balance {
    pub test_prices: Vec<f64>,
    /// The tests that each day would use.
    pub tests: Vec<f64>,
}

/// The best bid for someone among the pools of one size.
#[derive(Clone, Copy)]
struct Offer {
    bid: f64,
    share_of_test: f64,
}

/// `mean_welfare` is that of a pool, and sets the size of the first step.
pub(super) fn balance(
    problem: &WeekProblem,
    bidders: &[Vec<Bidder>],
    mean_welfare: f64,
    monitor: &mut Monitor,
) -> Result<Balance, Stopped> {
    let mut offers = Vec::new();
    for person in (0..problem.people()).step_by(problem.people().div_ceil(MOST_PEOPLE)) {
        monitor.poll()?;
        let on_days = problem.days.iter().zip(bidders);
        offers
            .push(on_days.map(|(day, bidders)| best_offers(day.people[person], bidders)).collect::<Vec<_>>());
    }
    let sample_weight = problem.people() as f64 / offers.len() as f64;
    let mut prices = vec![mean_welfare * FIRST_PRICE; bidders.len()];
    let mut mean = Balance { test_prices: vec![0.0; prices.len()], tests: vec![0.0; prices.len()] };
    for round in 0..STEPS {
        monitor.poll()?;
        let step = FIRST_STEP * mean_welfare / problem.tests as f64
            * libm::pow(LAST_STEP, round as f64 / STEPS as f64);
        let mut demand = vec![0.0; prices.len()];
        for offers in &offers {
            choose_days(problem, offers, &prices, |day, share| demand[day] += share * sample_weight);
        }
        let targets: Vec<f64> =
            prices.iter().zip(&demand).map(|(price, demand)| price / step + demand).collect();
        for (day, tests) in nearest_spread(problem, &targets).into_iter().enumerate() {
            prices[day] += step * (demand[day] - tests);
            if round >= STEPS - AVERAGED_STEPS {
                mean.test_prices[day] += prices[day] / AVERAGED_STEPS as f64;
                mean.tests[day] += tests / AVERAGED_STEPS as f64;
            }
        }
    }
    Ok(mean)
}

fn best_offers(person: Person, bidders: &[Bidder]) -> Vec<Offer> {
    let (utility, p_healthy) = (person.utility(), person.p_healthy());
    if utility == 0.0 {
        return Vec::new();
    }
    let risk = risk(p_healthy);
    let mut offers = vec![Offer { bid: welfare_alone(person), share_of_test: 1.0 }];
    for bidder in bidders {
        let offer = Offer { bid: bidder.bid(utility, p_healthy, risk), share_of_test: 1.0 / bidder.size };
        match offers.iter_mut().find(|other| other.share_of_test == offer.share_of_test) {
            Some(other) => other.bid = other.bid.max(offer.bid),
            None => offers.push(offer),
        }
    }
    offers
}

/// Calls `take` with each day on which one person is best off being tested, and their share there.
fn choose_days(
    problem: &WeekProblem,
    offers: &[Vec<Offer>],
    prices: &[f64],
    mut take: impl FnMut(usize, f64),
) {
    // For the days before each: the most that they pay, and the share taken on the last of them.
    let mut best = [(0.0, 0.0); MAX_LAB_DAYS + 1];
    for (day, offers) in offers.iter().enumerate() {
        let before = best[problem.days[day].near.start].0;
        best[day + 1] = (best[day].0, 0.0);
        for offer in offers {
            let total = before + offer.bid - prices[day] * offer.share_of_test;
            if total > best[day + 1].0 {
                best[day + 1] = (total, offer.share_of_test);
            }
        }
    }
    let mut end = offers.len();
    while end > 0 {
        let share = best[end].1;
        take(end - 1, share);
        end = if share > 0.0 { problem.days[end - 1].near.start } else { end - 1 };
    }
}

/// The tests for each day, in fractions, that are within all limits and nearest to `targets`.
fn nearest_spread(problem: &WeekProblem, targets: &[f64]) -> Vec<f64> {
    let lowered = |cut: f64| {
        let days = problem.days.iter().zip(targets);
        days.map(move |(day, target)| (target - cut).clamp(day.min_tests as f64, day.max_tests as f64))
    };
    let (mut low, mut high) = (0.0, targets.iter().copied().fold(0.0, f64::max));
    for _ in 0..BISECTIONS {
        let cut = (low + high) / 2.0;
        if lowered(cut).sum::<f64>() > problem.tests as f64 { low = cut } else { high = cut }
    }
    lowered(high).collect()
}
