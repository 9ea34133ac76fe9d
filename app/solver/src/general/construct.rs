//! Pools that are built, not searched for.
//!
//! At given rates, each person takes the days that pay them best, and each day's line is cut into
//! runs. Bisection finds the price of a reaction at which those pools just fit the budget.

use super::choice::{Choice, Draft};
use super::cut::{cut_evenly, cut_within};
use super::problem::{NO_SLOT, Problem};
use super::requirements::Fixed;
use super::shares::{Offer, Rates, Shares};
use crate::Requirement;
use crate::answer::Answer;
use crate::incumbent::Incumbent;
use crate::model::{Figures, Weights};
use crate::monitor::{Monitor, Stopped};
use crate::problem::sort_by_falling;
use crate::random::Rng;

/// Each slot's welfare is off by up to this share, so that identical people, and equally good days,
/// do not all tip at one price.
const JITTER: f64 = 1e-3;

/// The price first moves by this share, and then by ever more, until the budget is bracketed.
const FIRST_STRIDE: f64 = 0.02;
const STRIDE_GROWTH: f64 = 3.0;

/// A bisection builds pools until it has priced this many shares, within these limits.
const SHARES_FOR_A_BISECTION: usize = 40_000_000;
const FEWEST_BUILDS: usize = 8;
const MOST_BUILDS: usize = 24;

/// People may want this many times a day's pools, which then get a little larger.
const OVERFILL: f64 = 1.1;

const PEOPLE_BETWEEN_POLLS: usize = 4_096;

/// Only the fixed slots, in as few reactions as a cut finds.
pub(super) fn of_fixed<'a>(problem: &'a Problem, fixed: &Fixed) -> Choice<'a> {
    let mut built = Built { pools: Vec::new(), weights: Weights::FEWEST_REACTIONS };
    for (day, line) in fixed.pooled.iter().enumerate() {
        built.add_day(
            problem,
            fixed,
            day,
            cut_within(problem, line, built.weights, 0.0, fixed.allowed_pools(problem, day)),
        );
    }
    built.choice(problem)
}

/// A draft with the figures of each pool.
struct Built {
    pools: Vec<(usize, Vec<u32>, Figures)>,
    weights: Weights,
}

impl Built {
    fn total(&self) -> Figures {
        self.pools.iter().map(|pool| pool.2).sum()
    }

    fn choice(self, problem: &Problem) -> Choice<'_> {
        let mut draft: Draft = vec![Vec::new(); problem.days.len()];
        self.pools.into_iter().for_each(|(day, slots, _)| draft[day].push(slots));
        Choice::new(problem, &draft, self.weights)
    }

    fn add_day(&mut self, problem: &Problem, fixed: &Fixed, day: usize, pools: Vec<Vec<u32>>) {
        for pool in pools.into_iter().chain(fixed.alone[day].iter().map(|&slot| vec![slot])) {
            let figures = problem.figures(&pool, self.weights);
            self.pools.push((day, pool, figures));
        }
    }

    /// Drops the pools that give least for their reactions until the rest fit, if those that may go suffice.
    fn trimmed(mut self, problem: &Problem, fixed: &Fixed) -> Option<Self> {
        let mut reactions = self.total().reactions;
        self.pools.sort_by(|a, b| (a.2.welfare / a.2.reactions).total_cmp(&(b.2.welfare / b.2.reactions)));
        let mut spare: Vec<usize> = vec![0; problem.days.len()];
        self.pools.iter().for_each(|pool| spare[pool.0] += 1);
        self.pools.retain(|(day, slots, figures)| {
            let stays = problem.fits(reactions)
                || spare[*day] <= fixed.fewest_pools[*day] + fixed.alone[*day].len()
                || slots.iter().any(|&slot| problem.requirement_of(slot) != Requirement::Optional);
            if !stays {
                reactions -= figures.reactions;
                spare[*day] -= 1;
            }
            stays
        });
        problem.fits(reactions).then_some(self)
    }
}

pub(super) struct Builder<'a, 's> {
    problem: &'a Problem,
    shares: &'s Shares<'s>,
    fixed: &'s Fixed,
    zeal: Vec<f64>,
    is_fixed: Vec<bool>,
    /// Those with most to gain come first, and so choose while the days have room.
    queue: Vec<usize>,
}

impl<'a, 's> Builder<'a, 's> {
    pub fn new(problem: &'a Problem, shares: &'s Shares, fixed: &'s Fixed) -> Self {
        let mut rng = Rng::new(0);
        let mut is_fixed = vec![false; problem.slots.len()];
        fixed.pooled.iter().flatten().for_each(|&slot| is_fixed[slot as usize] = true);
        let mut queue: Vec<usize> = (0..problem.people()).collect();
        queue.retain(|&person| problem.requirements[person] != Requirement::Alone);
        if problem.is_week {
            let worth = |slot_of: &Vec<u32>, person: usize| problem.slot(slot_of[person]).own.healthy_utility;
            sort_by_falling(&mut queue, |&person| {
                problem.slot_of.iter().map(|day| worth(day, person)).fold(0.0, f64::max)
            });
        }
        let zeal = problem.slots.iter().map(|_| 1.0 + JITTER * (2.0 * rng.fraction() - 1.0)).collect();
        Self { problem, shares, fixed, zeal, is_fixed, queue }
    }

    /// The pools at these rates, if they can be cut down to the budget. A stop still leaves some.
    pub fn first_choice(
        &self,
        rates: &Rates,
        monitor: &mut Monitor,
    ) -> (Option<Choice<'a>>, Result<(), Stopped>) {
        let (built, status) = self.build(rates, monitor);
        (built.trimmed(self.problem, self.fixed).map(|built| built.choice(self.problem)), status)
    }

    /// Offers pools at prices of a reaction around that in `rates`, and returns the last price.
    pub fn bisect(
        &self,
        mut rates: Rates,
        incumbent: &mut Incumbent<Choice<'a>>,
        monitor: &mut Monitor,
    ) -> Result<f64, Stopped> {
        let builds = SHARES_FOR_A_BISECTION / (self.problem.slots.len() * self.problem.pool_size);
        let builds = builds.clamp(FEWEST_BUILDS, MOST_BUILDS);
        let (mut too_cheap, mut dear_enough, mut stride) = (None, None, FIRST_STRIDE);
        for build in 0..builds {
            monitor.advance(build as f64 / builds as f64)?;
            let (price, (built, status)) = (rates.reaction, self.build(&rates, monitor));
            status?;
            *(if self.problem.fits(built.total().reactions) { &mut dear_enough } else { &mut too_cheap }) =
                Some(price);
            let to_beat = incumbent.best().welfare() - self.problem.kept_welfare();
            if let Some(built) =
                built.trimmed(self.problem, self.fixed).filter(|built| built.total().welfare > to_beat)
            {
                incumbent.offer_pools(built.choice(self.problem), monitor);
            }
            rates.reaction = match (too_cheap, dear_enough) {
                (Some(low), Some(high)) => f64::sqrt(low) * f64::sqrt(high),
                (Some(_), None) => (price * libm::exp(stride)).min(self.shares.highest_price),
                _ => (price / libm::exp(stride)).max(self.shares.lowest_price()),
            };
            stride *= STRIDE_GROWTH;
            if rates.reaction == price {
                break;
            }
        }
        Ok(rates.reaction)
    }

    /// After a stop, those who have chosen so far are pooled in a hurry.
    fn build(&self, rates: &Rates, monitor: &mut Monitor) -> (Built, Result<(), Stopped>) {
        let (problem, mut status) = (self.problem, Ok(()));
        let mut lines = self.fixed.pooled.clone();
        let seats_on = |day| self.fixed.allowed_pools(problem, day).end() * problem.pool_size;
        let seats: Vec<usize> = (0..lines.len()).map(seats_on).collect();
        let mut pools = vec![0.0; lines.len()];
        for (turn, &person) in self.queue.iter().enumerate() {
            if turn % PEOPLE_BETWEEN_POLLS == PEOPLE_BETWEEN_POLLS - 1 && monitor.poll().is_err() {
                status = Err(Stopped);
                break;
            }
            let offer_on = |day: usize| {
                let slot = problem.slot_of[day][person];
                let is_taken =
                    [slot].iter().chain(&problem.slot(slot).sides).any(|&near| self.is_fixed[near as usize]);
                let has_room = lines[day].len() < seats[day]
                    && pools[day] < OVERFILL * problem.days[day].max_tests as f64;
                (slot != NO_SLOT && !is_taken && has_room)
                    .then(|| self.shares.best_offer(slot, rates, self.zeal[slot as usize]))
            };
            let mut taken: Vec<(usize, Offer)> = Vec::new();
            self.shares.choose_days(Requirement::Optional, offer_on, |day, offer| taken.push((day, offer)));
            for (day, offer) in taken {
                lines[day].push(problem.slot_of[day][person]);
                pools[day] += offer.pools;
            }
        }
        let mut built = Built { pools: Vec::new(), weights: problem.weights(rates.reaction) };
        for (day, line) in lines.iter_mut().enumerate() {
            status = status.and_then(|()| monitor.poll());
            line.sort_unstable();
            let allowed = self.fixed.allowed_pools(problem, day);
            let pools = match status {
                Ok(()) => cut_within(problem, line, built.weights, rates.pools[day], allowed),
                Err(Stopped) => cut_evenly(problem, line, pools[day] as usize, allowed),
            };
            built.add_day(problem, self.fixed, day, pools);
        }
        (built, status)
    }
}
