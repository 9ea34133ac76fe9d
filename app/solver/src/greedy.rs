//! Greedy: each test in turn takes the best pool of those not yet pooled.
//!
//! The best pool can hide a subset-sum problem, so each search has a limit on its work, and takes
//! the best pool that it has seen when it gets there. The limits do not depend on the number of
//! tests: greedy's pools for fewer tests are the first of its pools for more.
//!
//! Rests on U·Q: it finds each pool with `single_pool`, and has at least 1/(e + 1) of the optimum.

use crate::kinds::{Kind, Kinds};
use crate::monitor::{Monitor, Stopped};
use crate::problem::{Groups, Problem};
use crate::single_pool::{Goal, Ranking, best_pool};
use crate::work::{Fraction, Work};

/// A search for one pool cannot be stopped, so it must not last long.
const MOST_WORK_FOR_A_POOL: u64 = 5_000_000;
/// Enough to rank people and get a good pool, even when the savings are spent.
const LEAST_WORK_FOR_A_POOL: u64 = 20_000;

/// Work is saved up and drawn on, so that the rare hard pool can have much more than its share.
const WORK_SAVED_AT_FIRST: u64 = 100_000_000;
const WORK_SAVED_FOR_A_PERSON: u64 = 20_000;
/// A pool draws only this part of the savings, so that some are left for the next hard one.
const PART_OF_SAVINGS: Fraction = Fraction::new(1, 8);

/// Pools whose welfare differs by this share count as equal. It is just above the rounding.
const TIE: f64 = 1e-13;

/// Appends greedy's pools to `groups` in the order chosen, so that a stop leaves those so far.
/// `problem` must let people go untested.
pub(crate) fn choose_pools(
    problem: &Problem,
    groups: &mut Groups,
    monitor: &mut Monitor,
) -> Result<(), Stopped> {
    let mut queue = Queue::new(problem);
    while groups.len() < problem.tests && queue.len() > 0 {
        let tests_used = groups.len() as f64 / problem.tests as f64;
        let people_pooled = 1.0 - queue.len() as f64 / problem.candidates.len() as f64;
        monitor.advance(tests_used.max(people_pooled))?;

        let pool = queue.best_pool();
        groups.extend(queue.take_repeatedly(pool, problem.tests - groups.len()));
    }
    Ok(())
}

/// The people who wait for a pool.
pub(crate) struct Queue {
    kinds: Vec<Kind>,
    /// Kind by kind, with those who still wait at the end of their kind's range.
    people: Vec<usize>,
    /// For each person of the population: their kind, and their position in `people`.
    places: Vec<Option<(usize, usize)>>,
    ranking: Ranking,
    pool_size: usize,
    savings: u64,
    last_utility: f64,
}

impl Queue {
    pub fn new(problem: &Problem) -> Self {
        let Kinds { kinds, people } = Kinds::new(&problem.candidates);
        let mut places = vec![None; problem.people.len()];
        for (index, kind) in kinds.iter().enumerate() {
            kind.members.clone().for_each(|position| places[people[position]] = Some((index, position)));
        }
        Self {
            ranking: Ranking::new(&kinds),
            last_utility: kinds.first().map_or(1.0, |kind| kind.utility),
            kinds,
            people,
            places,
            pool_size: problem.pool_size,
            savings: WORK_SAVED_AT_FIRST,
        }
    }

    pub fn len(&self) -> usize {
        self.ranking.people()
    }

    /// The best pool of those who wait, which is empty only if nobody does.
    pub fn best_pool(&mut self) -> Vec<usize> {
        self.search().0
    }

    /// The best pool found, and whether the search has proven it to be the best.
    pub fn search(&mut self) -> (Vec<usize>, bool) {
        let goal = Goal::plain(self.pool_size, TIE, MOST_WORK_FOR_A_POOL);
        let mut work =
            Work::new(PART_OF_SAVINGS.of(self.savings).clamp(LEAST_WORK_FOR_A_POOL, MOST_WORK_FOR_A_POOL));
        let best = best_pool(&self.ranking, &goal, self.last_utility, &mut work);
        let (is_proven, kinds) = (best.is_proven(&goal), best.kinds);
        self.savings =
            self.savings.saturating_sub(work.spent()) + WORK_SAVED_FOR_A_PERSON * kinds.len() as u64;
        self.last_utility = kinds.iter().map(|&kind| self.kinds[kind].utility).sum();
        (self.first_of(kinds), is_proven)
    }

    /// Takes out a pool and others of the same kinds, up to `most` in all. The best of fewer people
    /// is no better, so a best pool stays one while its kinds last.
    pub fn take_repeatedly(&mut self, mut pool: Vec<usize>, most: usize) -> Groups {
        let mut groups = Groups::new();
        while !pool.is_empty() && groups.len() < most {
            pool.iter().for_each(|&person| self.remove(person));
            let alike = self.pool_like(&pool);
            groups.push(std::mem::replace(&mut pool, alike));
        }
        groups
    }

    /// Each kind of which some wait, with its position before it and their number after it.
    pub fn waiting(&self) -> impl Iterator<Item = (usize, &Kind, usize)> {
        let kinds = self.kinds.iter().enumerate();
        kinds.map(|(index, kind)| (index, kind, self.ranking.count(index))).filter(|waiting| waiting.2 > 0)
    }

    /// Waiting people of the same kinds as `pool`, or nobody if there are too few.
    fn pool_like(&self, pool: &[usize]) -> Vec<usize> {
        self.first_of(pool.iter().filter_map(|&person| Some(self.places[person]?.0)).collect())
    }

    /// Takes someone out, if they wait.
    pub fn remove(&mut self, person: usize) {
        if let Some((kind, position)) = self.places[person]
            && position >= self.front(kind)
        {
            self.swap(kind, position, self.front(kind));
            self.ranking.remove(kind);
        }
    }

    /// Lets someone who was taken out wait again.
    pub fn restore(&mut self, person: usize) {
        if let Some((kind, position)) = self.places[person]
            && position < self.front(kind)
        {
            self.ranking.restore(kind, &self.kinds[kind]);
            self.swap(kind, position, self.front(kind));
        }
    }

    /// The first who wait of these kinds, or nobody if there are too few.
    pub fn first_of(&self, mut kinds: Vec<usize>) -> Vec<usize> {
        kinds.sort_unstable();
        let mut pool = Vec::with_capacity(kinds.len());
        for alike in kinds.chunk_by(|a, b| a == b) {
            if alike.len() > self.ranking.count(alike[0]) {
                return Vec::new();
            }
            pool.extend(&self.people[self.front(alike[0])..][..alike.len()]);
        }
        pool
    }

    fn front(&self, kind: usize) -> usize {
        self.kinds[kind].members.end - self.ranking.count(kind)
    }

    fn swap(&mut self, kind: usize, a: usize, b: usize) {
        self.people.swap(a, b);
        for position in [a, b] {
            self.places[self.people[position]] = Some((kind, position));
        }
    }
}
