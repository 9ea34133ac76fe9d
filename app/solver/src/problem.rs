//! An input, cut down to what a search needs.
//!
//! Rests on U·Q: leaving i out of a larger pool raises its welfare unless u/U >= 1 - q. Summed over
//! the members, that gives Σ(1 - q) <= 1 for every pool worth forming, which caps the useful pool
//! size. The candidates' order by u/c, and their merit ln u - k·c, come from that form too.

use crate::welfare::{Totals, risk};
use crate::{Limits, Person, Solution};

/// Pools as lists of positions in the population. Some may be empty.
pub(crate) type Groups = Vec<Vec<usize>>;

/// Far above the rounding in a sum of 64 probabilities, so that no useful size is cut off.
const SUM_ROUNDING: f64 = 1e-9;

/// Someone whom a search may pool.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Candidate {
    /// The position in the population.
    pub person: usize,
    pub utility: f64,
    pub p_healthy: f64,
    pub risk: f64,
}

impl Candidate {
    pub fn new(person: usize, utility: f64, p_healthy: f64) -> Self {
        Self { person, utility, p_healthy, risk: risk(p_healthy) }
    }

    /// The welfare of testing this person alone, which is also the most they can add to a pool.
    pub fn welfare_alone(&self) -> f64 {
        self.totals().welfare()
    }

    pub fn totals(&self) -> Totals {
        Totals::new(self.utility, self.p_healthy)
    }

    /// Orders people by how well they suit a pool of `size` people like themselves.
    pub fn merit(&self, size: usize) -> f64 {
        libm::log(self.utility) - size as f64 * self.risk
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Problem<'a> {
    pub people: &'a [Person],
    /// By falling utility per unit of risk, an order in which neighbours make good pools.
    pub candidates: Vec<Candidate>,
    /// At most one for each candidate.
    pub tests: usize,
    pub pool_size: usize,
    /// Whether every candidate must be in a pool.
    pub test_everyone: bool,
}

impl<'a> Problem<'a> {
    pub fn new(people: &'a [Person], limits: Limits, test_everyone: bool) -> Self {
        let mut candidates: Vec<Candidate> = (people.iter().enumerate())
            .map(|(position, person)| Candidate::new(position, person.utility(), person.p_healthy()))
            .filter(|candidate| test_everyone || candidate.welfare_alone() > 0.0)
            .collect();
        sort_by_falling(&mut candidates, |candidate| {
            if candidate.welfare_alone() > 0.0 {
                candidate.utility / candidate.risk
            } else {
                // Those with nothing to gain come last, and the most harmful last of all.
                -candidate.risk
            }
        });
        let pool_size = if test_everyone {
            limits.pool_size()
        } else {
            largest_useful_size(&candidates, limits.pool_size())
        };
        Self { people, tests: limits.tests().min(candidates.len()), candidates, pool_size, test_everyone }
    }

    /// The same people, with another number of tests.
    pub fn with_tests(&self, tests: usize) -> Self {
        Self { tests: tests.min(self.candidates.len()), ..self.clone() }
    }

    pub fn places(&self) -> usize {
        self.tests * self.pool_size
    }

    /// The size of a pool when the candidates are spread over all the tests.
    pub fn even_size(&self) -> usize {
        let size = self.candidates.len().div_ceil(self.tests.max(1));
        size.clamp(1, self.pool_size)
    }

    pub fn has_equal_utilities(&self) -> bool {
        self.candidates.windows(2).all(|pair| pair[0].utility == pair[1].utility)
    }

    pub fn safest_first(&self) -> Vec<Candidate> {
        let mut line = self.candidates.clone();
        sort_by_falling(&mut line, |candidate| candidate.p_healthy);
        line
    }

    /// For each person who is a candidate, their position among the candidates.
    pub fn positions(&self) -> Vec<u32> {
        let mut positions = vec![0; self.people.len()];
        self.candidates.iter().zip(0..).for_each(|(candidate, index)| positions[candidate.person] = index);
        positions
    }

    pub fn evaluate(&self, groups: Groups) -> Solution {
        Solution::new(self.people, groups)
    }
}

/// A stable sort that computes each key once.
pub(crate) fn sort_by_falling<T: Copy>(items: &mut Vec<T>, key: impl Fn(&T) -> f64) {
    let mut keys: Vec<(f64, usize)> = items.iter().map(key).zip(0..).collect();
    keys.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
    *items = keys.iter().map(|&(_, position)| items[position]).collect();
}

fn largest_useful_size(candidates: &[Candidate], pool_size: usize) -> usize {
    let mut p_infected: Vec<f64> = candidates.iter().map(|c| 1.0 - c.p_healthy).collect();
    if p_infected.len() > pool_size {
        p_infected.select_nth_unstable_by(pool_size, f64::total_cmp);
        p_infected.truncate(pool_size);
    }
    p_infected.sort_unstable_by(f64::total_cmp);
    let mut sum = 0.0;
    let fitting = p_infected.iter().take_while(|&p| {
        sum += p;
        sum <= 1.0 + SUM_ROUNDING
    });
    fitting.count().max(1)
}
