//! Overlapping pools, and the random moves on them.
//!
//! A move *toggles* up to four memberships. It changes only the chances of the people in the pools
//! concerned, which are worked out again; a move that is turned down is toggled back.

use crate::anneal::{Chain, Metropolis, draw_partner};
use crate::evaluate::{Chances, pools_of_each};
use crate::problem::{Groups, Problem};
use crate::random::Rng;
use crate::solution::total;
use crate::work::Work;
use crate::{Overlap, Solution};

/// Each further pool doubles the work on a person, and adds ever less.
const MOST_POOLS_FOR_A_PERSON: usize = 4;

/// A newcomer with other pools stays in them all one time in this many. That is how overlap grows.
const KEEPS_POOLS_ONE_IN: usize = 3;
/// Where a move may or may not shift a second person, nothing favours either.
const COIN: usize = 2;

/// Rough costs in steps: to draw a move, and to multiply the probabilities of a pool's members.
const STEPS_FOR_A_DRAW: u64 = 2;
const MEMBERS_FOR_A_STEP: u64 = 16;

/// A pool and a person.
type Toggle = (usize, usize);

/// People are positions among the candidates.
#[derive(Clone)]
pub(super) struct OverlapChain<'a> {
    problem: &'a Problem<'a>,
    disjoint_welfare: f64,
    groups: Groups,
    pools_of: Vec<Vec<usize>>,
    p_cleared: Vec<f64>,
    chances: Chances,
}

impl<'a> OverlapChain<'a> {
    pub fn new(problem: &'a Problem<'a>, mut groups: Groups, disjoint_welfare: f64) -> Self {
        groups.resize(problem.tests, Vec::new());
        let people = problem.candidates.len();
        let mut chain = Self {
            problem,
            disjoint_welfare,
            pools_of: pools_of_each(people, &groups),
            groups,
            p_cleared: Vec::new(),
            chances: Chances::new(problem.candidates.iter().map(|candidate| candidate.p_healthy).collect()),
        };
        chain.p_cleared = (0..people).map(|person| chain.chance(person)).collect();
        chain
    }

    fn chance(&mut self, person: usize) -> f64 {
        self.chances.of_clearance(person, &self.groups, [self.pools_of[person].as_slice()])
    }

    fn draw(&self, toggles: &mut Vec<Toggle>, rng: &mut Rng) {
        let any = |list: &[usize], rng: &mut Rng| list.get(rng.below(list.len()) as usize).copied();
        let (pool, people) = (rng.below(self.groups.len()) as usize, self.pools_of.len());
        let Some(member) = any(&self.groups[pool], rng) else {
            return toggles.push((pool, rng.below(people) as usize));
        };
        let partner = draw_partner(member as u32, people, rng).map(|partner| partner as usize);
        let Some(partner) = partner.filter(|&partner| !self.pools_of[partner].contains(&pool)) else {
            return toggles.push((pool, member));
        };
        toggles.push((pool, partner));
        if self.groups[pool].len() == self.problem.pool_size || rng.below(COIN) == 0 {
            toggles.push((pool, member));
        }
        if let Some(other) = any(&self.pools_of[partner], rng).filter(|_| rng.below(KEEPS_POOLS_ONE_IN) > 0) {
            toggles.push((other, partner));
            toggles.extend((rng.below(COIN) == 0).then_some((other, member)));
        }
    }

    fn toggle(&mut self, toggles: &[Toggle]) {
        let flip = |list: &mut Vec<usize>, item: usize| match list.iter().position(|&other| other == item) {
            Some(position) => drop(list.swap_remove(position)),
            None => list.push(item),
        };
        for &(pool, person) in toggles {
            flip(&mut self.groups[pool], person);
            flip(&mut self.pools_of[person], pool);
        }
    }

    fn is_allowed(&self, &(pool, person): &Toggle) -> bool {
        self.groups[pool].len() <= self.problem.pool_size
            && self.pools_of[person].len() <= MOST_POOLS_FOR_A_PERSON
    }

    /// Lists whom the toggles concern, with their new chances, and returns the change in welfare.
    fn reassess(&mut self, toggles: &[Toggle], changes: &mut Vec<(usize, f64)>, work: &mut Work) -> f64 {
        changes.extend(toggles.iter().map(|&(_, person)| (person, 0.0)));
        for same_pool in toggles.chunk_by(|a, b| a.0 == b.0) {
            changes.extend(self.groups[same_pool[0].0].iter().map(|&member| (member, 0.0)));
        }
        changes.sort_unstable_by_key(|change| change.0);
        changes.dedup_by_key(|change| change.0);
        let gain = |(person, chance): &mut (usize, f64)| {
            *chance = self.chance(*person);
            work.spend(
                (1 + self.problem.pool_size as u64 / MEMBERS_FOR_A_STEP) << self.pools_of[*person].len() >> 1,
            );
            self.problem.candidates[*person].utility * (*chance - self.p_cleared[*person])
        };
        changes.iter_mut().map(gain).sum()
    }
}

impl Chain for OverlapChain<'_> {
    type Answer = Solution;

    /// Warmer than for disjoint pools: with fewer moves, the last digits are not worth their time.
    const COLDEST: f64 = 1e-5;

    fn run(&mut self, mut metropolis: Metropolis, steps: u64) {
        let (mut work, mut toggles, mut changes) = (Work::new(steps), Vec::new(), Vec::new());
        while !work.is_used_up() {
            work.spend(STEPS_FOR_A_DRAW);
            toggles.clear();
            changes.clear();
            self.draw(&mut toggles, metropolis.rng);
            self.toggle(&toggles);
            if toggles.iter().all(|toggle| self.is_allowed(toggle))
                && metropolis.accepts(self.reassess(&toggles, &mut changes, &mut work))
            {
                changes.iter().for_each(|&(person, chance)| self.p_cleared[person] = chance);
            } else {
                self.toggle(&toggles);
            }
        }
    }

    fn tests(&self) -> usize {
        self.problem.tests
    }

    fn welfare(&self) -> f64 {
        total(self.problem.candidates.iter().zip(&self.p_cleared).map(|(candidate, p)| candidate.utility * p))
    }

    fn answer(&self) -> Solution {
        let people = |pool: &Vec<usize>| pool.iter().map(|&at| self.problem.candidates[at].person).collect();
        let expected_cleared = total(self.p_cleared.iter().copied());
        Solution {
            welfare: self.welfare(),
            overlap: Some(Overlap { disjoint_welfare: self.disjoint_welfare, expected_cleared }),
            ..self.problem.evaluate(self.groups.iter().map(people).collect())
        }
    }
}
