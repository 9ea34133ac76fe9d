//! The bound without retests, where a pool costs one test and is worth a·U·Q plus a sum over its members.
//!
//! That is the auction of the plain search, with other [`Terms`]. A required person is one more
//! resource, which must be used at least once. Those who are tested alone stay out of it.

use super::choice::Choice;
use super::problem::{NO_SLOT, Problem};
use super::shares::{Rates, Shares};
use crate::bound::{self, Auction, Effort, Limit, SizeTerms, Terms};
use crate::incumbent::Incumbent;
use crate::kinds::Kinds;
use crate::model::Sums;
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Candidate, Groups};
use crate::{Requirement, effort};

/// The auction leaves out whoever is certainly infected, so they get this chance. That only raises a bound.
const LEAST_CHANCE: f64 = 1e-12;

/// Far above the rounding in the welfare of the pools that are not priced.
const ROUNDING: f64 = 1e-12;

pub(super) fn tighten<'a>(
    problem: &'a Problem,
    shares: &Shares,
    rates: &Rates,
    incumbent: &mut Incumbent<Choice<'a>>,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    let is_alone = |person: usize| problem.requirements[person] == Requirement::Alone;
    let tests = problem.budget as usize - (0..problem.people()).filter(|&person| is_alone(person)).count();
    let (mut days, mut kinds) = (Vec::new(), Vec::new());
    for (day, slots) in problem.days.iter().zip(&problem.slots_by_day) {
        monitor.poll()?;
        let people =
            slots.clone().map(|slot| problem.slot(slot).person as usize).filter(|&person| !is_alone(person));
        let candidate = |person: usize| {
            let figures = day.people[person];
            Candidate::new(person, figures.utility(), figures.p_healthy().max(LEAST_CHANCE))
        };
        let candidates: Vec<Candidate> = people.map(candidate).collect();
        kinds.push(Kinds::unmerged(&candidates));
        days.push(crate::problem::Problem {
            people: &day.people,
            tests: tests.min(day.max_tests).min(candidates.len()),
            candidates,
            pool_size: problem.pool_size,
            test_everyone: false,
        });
    }
    let follows: Vec<bool> =
        problem.days.iter().enumerate().map(|(index, day)| day.near.start < index).collect();
    let mut auction = Auction::of_days(&days, &kinds, &follows, &vec![0; days.len()], tests, monitor)?;
    auction.fixed_welfare = fixed_welfare(problem);

    let mut gains = Vec::new();
    for (index, market) in auction.markets.iter_mut().enumerate() {
        monitor.poll()?;
        let slots = || market.kinds.people.iter().map(|&person| problem.slot_of[index][person]);
        gains.push(slots().map(|slot| shares.best_offer(slot, rates, 1.0).gain).collect::<Vec<f64>>());
        market.terms = terms(problem, slots().map(|slot| problem.slot(slot).own));
    }
    let mut prices = auction.cover(&gains);
    require(problem, &mut auction, &gains, &mut prices);
    auction.appraise(&prices, Effort::ROUGH, incumbent, monitor)?;
    if incumbent.gap() <= effort::GAP_WORTH_A_DESCENT {
        return Ok(());
    }
    let required = problem.requirements.iter().filter(|&&other| other == Requirement::Required).count();
    if !problem.is_week && required == days[0].candidates.len() {
        bound::limit_empty_seats(&mut auction, days[0].places() - required);
    }
    let people = |pool: &Vec<u32>| pool.iter().map(|&slot| problem.slot(slot).person as usize).collect();
    let pools: Vec<Groups> =
        incumbent.best().draft().iter().map(|day| day.iter().map(people).collect()).collect();
    let columns = auction.columns(&pools);
    bound::descend(&mut auction, columns, incumbent, monitor)
}

/// Of the kept pools, and of each who is tested alone on their best day.
fn fixed_welfare(problem: &Problem) -> f64 {
    let at_best = |person: usize| {
        let slots = problem.slot_of.iter().map(|slot_of| slot_of[person]).filter(|&slot| slot != NO_SLOT);
        slots
            .map(|slot| problem.model.unsplit(problem.slot(slot).own).welfare)
            .fold(f64::NEG_INFINITY, f64::max)
    };
    let alone = (0..problem.people()).filter(|&person| problem.requirements[person] == Requirement::Alone);
    alone.map(at_best).chain([problem.kept_welfare()]).map(|welfare| welfare + ROUNDING * welfare.abs()).sum()
}

fn terms(problem: &Problem, kinds: impl Iterator<Item = Sums>) -> Terms {
    let model = &problem.model;
    let of_size = |size| SizeTerms {
        on_welfare: model.sensitivity(size) - model.false_positive,
        on_unchecked: 1.0 - model.sensitivity(size),
    };
    Terms {
        by_size: (1..=problem.pool_size).map(of_size).collect(),
        unchecked: kinds.map(|own| model.unchecked(own)).collect(),
    }
}

/// Makes each required person's use of a place a limit, priced at what their best day loses.
fn require(problem: &Problem, auction: &mut Auction, gains: &[Vec<f64>], prices: &mut Vec<f64>) {
    let mut resource_of = vec![None; problem.people()];
    for (market, gains) in auction.markets.iter_mut().zip(gains) {
        for ((&person, uses), &gain) in market.kinds.people.iter().zip(&mut market.uses).zip(gains) {
            if problem.requirements[person] != Requirement::Required {
                continue;
            }
            if let (false, [None, Some(own), None]) = (problem.is_week, *uses) {
                (auction.limits[own as usize], prices[own as usize]) = (Limit::Exactly, gain);
                continue;
            }
            let resource = *resource_of[person].get_or_insert_with(|| {
                auction.supply.push(1.0);
                auction.limits.push(Limit::AtLeast);
                prices.push(f64::NEG_INFINITY);
                prices.len() - 1
            });
            uses[2] = Some(resource as u32);
            prices[resource] = prices[resource].max(gain.min(0.0));
        }
    }
}
