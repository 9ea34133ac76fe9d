//! The general search's answer, and its public forms.

use super::problem::{Aim, Problem};
use crate::answer::Answer;
use crate::model::Weights;
use crate::solution::{rank, total};
use crate::{Plan, Pool, Prices, Solution, Watcher};

/// The new pools of each day, as rising slots.
pub(super) type Draft = Vec<Vec<Vec<u32>>>;

#[derive(Clone)]
pub(super) struct Choice<'a> {
    problem: &'a Problem,
    /// For each day, the kept pools and then the new ones.
    days: Vec<Vec<Pool>>,
    /// What the aim makes of the pools, and a bound on that. More is better.
    score: f64,
    bound: f64,
}

impl<'a> Choice<'a> {
    /// Each pool gets the parts that are best by `weights`.
    pub fn new(problem: &'a Problem, draft: &Draft, weights: Weights) -> Self {
        let pools = draft.iter().zip(&problem.days).map(|(pools, day)| {
            let appraise = |slots: &Vec<u32>| {
                let mut members: Vec<usize> =
                    slots.iter().map(|&slot| problem.slot(slot).person as usize).collect();
                members.sort_unstable();
                let parts = problem.model.best_parts(&day.people, &members, weights);
                problem.model.pool(&day.people, members, parts, |_, _| ())
            };
            pools.iter().filter(|slots| !slots.is_empty()).map(appraise).collect()
        });
        Self::of_pools(problem, pools.collect())
    }

    /// The same new pools in another problem about the same people. Where that splits and the pools
    /// have no parts, each member is one.
    pub fn carried_to<'b>(&self, problem: &'b Problem) -> Choice<'b> {
        let carry = |(day, pools): (usize, &[Pool])| {
            let appraise = |pool: &Pool| {
                let needs_parts = problem.model.retests == crate::Retests::Split && pool.parts.is_empty();
                let singles = || pool.members.iter().map(|&member| vec![member]).collect();
                let parts = if needs_parts { singles() } else { pool.parts.clone() };
                problem.model.pool(&problem.days[day].people, pool.members.clone(), parts, |_, _| ())
            };
            pools.iter().map(appraise).collect()
        };
        Choice::of_pools(problem, self.new_pools().enumerate().map(carry).collect())
    }

    fn of_pools(problem: &'a Problem, mut new: Vec<Vec<Pool>>) -> Self {
        new.iter_mut().for_each(|pools| rank(pools));
        let reactions = total(new.iter().flatten().map(Pool::expected_reactions));
        let with_kept = new.into_iter().zip(&problem.days).map(|(new, day)| [day.kept.clone(), new].concat());
        let mut choice = Self { problem, days: with_kept.collect(), score: -reactions, bound: f64::INFINITY };
        if problem.aim == Aim::MostWelfare {
            choice.score = if problem.fits(reactions) { choice.total_welfare() } else { f64::NEG_INFINITY };
        }
        choice
    }

    fn new_pools(&self) -> impl Iterator<Item = &[Pool]> {
        self.days.iter().zip(&self.problem.days).map(|(pools, day)| &pools[day.kept.len()..])
    }

    pub fn draft(&self) -> Draft {
        draft_of(self.problem, self.new_pools())
    }

    /// Of the new pools.
    pub fn reactions(&self) -> f64 {
        total(self.new_pools().flatten().map(Pool::expected_reactions))
    }

    fn total_welfare(&self) -> f64 {
        total(self.days.iter().flatten().map(|pool| pool.welfare))
    }

    pub fn solution(&self) -> Solution {
        let (welfare, counts_reactions) = (self.total_welfare(), self.problem.aim == Aim::FewestReactions);
        let upper_bound = match self.problem.aim {
            Aim::MostWelfare => self.bound,
            // With a perfect test and retests, every healthy person is cleared whatever the pools.
            Aim::FewestReactions if self.problem.model.is_perfect() => welfare,
            Aim::FewestReactions => super::shares::ceiling(self.problem).max(welfare),
        };
        Solution {
            pools: self.days.concat(),
            welfare,
            upper_bound,
            has_fewest_reactions: counts_reactions && self.bound <= self.score,
            ..Solution::new(&[], Vec::new())
        }
    }

    pub fn plan(&self) -> Plan {
        let welfare = self.total_welfare();
        Plan {
            days: self.days.clone(),
            welfare,
            upper_bound: self.bound,
            greedy_welfare: welfare,
            stopped_early: false,
            prices: None,
        }
    }
}

/// These new pools of each day, whose members all have a slot on it.
pub(super) fn draft_of<'p>(problem: &Problem, days: impl Iterator<Item = &'p [Pool]>) -> Draft {
    let on_day = |(pools, slot_of): (&[Pool], &Vec<u32>)| {
        let slots = |pool: &Pool| {
            let mut slots: Vec<u32> = pool.members.iter().map(|&member| slot_of[member]).collect();
            slots.sort_unstable();
            slots
        };
        pools.iter().map(slots).collect()
    };
    days.zip(&problem.slot_of).map(on_day).collect()
}

impl Answer for Choice<'_> {
    fn welfare(&self) -> f64 {
        self.score
    }

    fn upper_bound(&self) -> f64 {
        self.bound
    }

    fn take_pools(&mut self, better: Self) {
        (self.days, self.score) = (better.days, better.score);
    }

    /// The public [`Prices`] can state only the plain proof.
    fn set_bound(&mut self, upper_bound: f64, _: Option<Vec<Prices>>) {
        self.bound = upper_bound;
    }

    fn show(&self, watcher: &mut dyn Watcher) {
        if self.problem.is_week {
            watcher.improved_plan(&self.plan())
        } else {
            watcher.improved(&self.solution())
        }
    }
}
