//! What a pool is worth and what it costs, in a lab that may retest and whose test may err.
//!
//! Tests err independently, given who is infected. Let f = 1 - Sp, and J = Se - f for a test of some
//! size. A sample goes on to its next test only while its tests are positive, and after any number of
//! them that has the probability c - d. One more test, of people who are all healthy with probability
//! Q, turns c into c·Se and d into f·d + Q·c·J. Where the tests end, person i is
//!
//! - infected and cleared with probability (1 - q)·(1 - c), and
//! - healthy and cleared with probability q·(1 - c) + d.
//!
//! Both are linear in the person, so a pool needs only its [`Sums`].

use std::iter::Sum;
use std::ops::{Add, Sub};

use crate::solution::{Forecast, total};
use crate::{MAX_POOL_SIZE, Person, Pool, Retests, Testing};

/// All that the figures of some people depend on, if they share a pool or a part of one.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sums {
    pub size: usize,
    pub utility: f64,
    /// Πq
    pub p_healthy: f64,
    /// Σu·q
    pub healthy_utility: f64,
    /// Σ(1 - q)
    pub infected: f64,
}

impl Sums {
    pub const NOBODY: Self =
        Self { size: 0, utility: 0.0, p_healthy: 1.0, healthy_utility: 0.0, infected: 0.0 };

    pub fn of(person: Person) -> Self {
        let (utility, p_healthy) = (person.utility(), person.p_healthy());
        Self { size: 1, utility, p_healthy, healthy_utility: utility * p_healthy, infected: 1.0 - p_healthy }
    }

    pub fn of_members(people: &[Person], members: &[usize]) -> Self {
        members.iter().map(|&member| Self::of(people[member])).sum()
    }

    #[inline(always)]
    pub fn and(self, other: Self) -> Self {
        Self {
            size: self.size + other.size,
            utility: self.utility + other.utility,
            p_healthy: self.p_healthy * other.p_healthy,
            healthy_utility: self.healthy_utility + other.healthy_utility,
            infected: self.infected + other.infected,
        }
    }
}

impl Sum for Sums {
    fn sum<I: Iterator<Item = Self>>(groups: I) -> Self {
        groups.fold(Self::NOBODY, Self::and)
    }
}

/// What some pools give and take, on average.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Figures {
    pub welfare: f64,
    pub reactions: f64,
}

impl Add for Figures {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { welfare: self.welfare + other.welfare, reactions: self.reactions + other.reactions }
    }
}

impl Sub for Figures {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { welfare: self.welfare - other.welfare, reactions: self.reactions - other.reactions }
    }
}

impl Sum for Figures {
    fn sum<I: Iterator<Item = Self>>(pools: I) -> Self {
        pools.fold(Self::default(), Self::add)
    }
}

/// How welfare and reactions are weighed against each other.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Weights {
    pub welfare: f64,
    pub reaction: f64,
}

impl Weights {
    pub const FEWEST_REACTIONS: Self = Self { welfare: 0.0, reaction: 1.0 };

    pub fn at_price(reaction: f64) -> Self {
        Self { welfare: 1.0, reaction }
    }

    #[inline(always)]
    pub fn of(self, figures: Figures) -> f64 {
        self.welfare * figures.welfare - self.reaction * figures.reactions
    }
}

/// Some tests in a row, as the c and d above.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Tests {
    caught: f64,
    spared: f64,
}

impl Tests {
    const NONE: Self = Self { caught: 1.0, spared: 0.0 };

    /// The probability that all are positive.
    #[inline(always)]
    pub fn p_positive(self) -> f64 {
        self.caught - self.spared
    }
}

/// The c and d of people whose tests have ended, with d's part in their own q moved to `healthy`.
#[derive(Debug, Clone, Copy)]
struct Verdict {
    /// Person i is healthy and cleared with probability `healthy`·q + `spared`.
    healthy: f64,
    spared: f64,
    missed: f64,
}

#[derive(Debug, Clone)]
pub(crate) struct Model {
    pub retests: Retests,
    /// The welfare that clearing an infected person costs.
    harm: f64,
    pub false_positive: f64,
    /// By size, from 0.
    sensitivities: Vec<f64>,
}

impl Model {
    /// For pools of up to `largest`, in a population whose people have these utilities.
    pub fn new(testing: Testing, utilities: impl ExactSizeIterator<Item = f64>, largest: usize) -> Self {
        let people = utilities.len().max(1) as f64;
        Self {
            retests: testing.retests,
            harm: testing.harm.get() * total(utilities) / people,
            false_positive: 1.0 - testing.assay.specificity(),
            sensitivities: (0..=largest.max(1)).map(|size| testing.assay.sensitivity(size.max(1))).collect(),
        }
    }

    pub fn is_perfect(&self) -> bool {
        self.false_positive == 0.0 && self.sensitivities.last() == Some(&1.0)
    }

    pub fn sensitivity(&self, size: usize) -> f64 {
        self.sensitivities[size]
    }

    /// The welfare of clearing these people without a test.
    pub fn unchecked(&self, people: Sums) -> f64 {
        people.healthy_utility - self.harm * people.infected
    }

    #[inline(always)]
    pub fn first_test(&self, size: usize, p_healthy: f64) -> Tests {
        self.next_test(Tests::NONE, size, p_healthy)
    }

    #[inline(always)]
    pub fn next_test(&self, before: Tests, size: usize, p_healthy: f64) -> Tests {
        let sensitivity = self.sensitivities[size];
        Tests {
            caught: before.caught * sensitivity,
            spared: self.false_positive * before.spared
                + p_healthy * before.caught * (sensitivity - self.false_positive),
        }
    }

    #[inline(always)]
    fn ending_with(&self, tests: Tests) -> Verdict {
        Verdict { healthy: 1.0 - tests.caught, spared: tests.spared, missed: 1.0 - tests.caught }
    }

    #[inline(always)]
    fn ending_alone_after(&self, tests: Tests) -> Verdict {
        Verdict {
            healthy: 1.0 - self.false_positive * tests.caught,
            spared: self.false_positive * tests.spared,
            missed: 1.0 - tests.caught * self.sensitivities[1],
        }
    }

    #[inline(always)]
    fn welfare(&self, verdict: Verdict, people: Sums) -> f64 {
        verdict.healthy * people.healthy_utility + verdict.spared * people.utility
            - self.harm * verdict.missed * people.infected
    }

    /// Of testing each of these people alone if all of `tests` are positive.
    #[inline(always)]
    pub fn alone_after(&self, tests: Tests, people: Sums) -> Figures {
        Figures {
            welfare: self.welfare(self.ending_alone_after(tests), people),
            reactions: people.size as f64 * tests.p_positive(),
        }
    }

    /// The welfare of these people, if a negative in `tests` clears them and nothing else does.
    #[inline(always)]
    pub fn without_retests(&self, tests: Tests, people: Sums) -> f64 {
        self.welfare(self.ending_with(tests), people)
    }

    /// Of a pool that has no parts of more than one.
    #[inline(always)]
    pub fn unsplit(&self, pool: Sums) -> Figures {
        let first = self.first_test(pool.size, pool.p_healthy);
        match pool.size {
            0 => Figures::default(),
            1 => self.alone_after(Tests::NONE, pool),
            _ if self.retests == Retests::None => {
                Figures { welfare: self.without_retests(first, pool), reactions: 1.0 }
            }
            _ => Figures { welfare: 0.0, reactions: 1.0 } + self.alone_after(first, pool),
        }
    }

    /// What one part adds to a pool whose own test is `first`.
    #[inline(always)]
    fn part(&self, first: Tests, part: Sums) -> Figures {
        if part.size == 1 {
            return self.alone_after(first, part);
        }
        let own_test = Figures { welfare: 0.0, reactions: first.p_positive() };
        own_test + self.alone_after(self.next_test(first, part.size, part.p_healthy), part)
    }

    /// The best way to cut a line of at most [`MAX_POOL_SIZE`] people, in the order of their risk, into
    /// two or more runs. `found` gets the runs' lengths, from the last to the first.
    pub fn best_split(&self, line: &[Sums], weights: Weights, mut found: impl FnMut(usize)) -> Figures {
        let pool: Sums = line.iter().copied().sum();
        if pool.size < 3 {
            line.iter().for_each(|_| found(1));
            return self.unsplit(pool);
        }
        let first = self.first_test(pool.size, pool.p_healthy);
        // For the first `end` people: the best score, and the length of the last run.
        let mut scores = [0.0; MAX_POOL_SIZE + 1];
        let mut last_runs = [1u8; MAX_POOL_SIZE + 1];
        for end in 1..=line.len() {
            let (mut run, mut best) = (Sums::NOBODY, f64::NEG_INFINITY);
            for start in (usize::from(end == line.len())..end).rev() {
                run = run.and(line[start]);
                let score = scores[start] + weights.of(self.part(first, run));
                if score > best {
                    (best, last_runs[end]) = (score, run.size as u8);
                }
            }
            scores[end] = best;
        }
        let (mut figures, mut end) = (Figures { welfare: 0.0, reactions: 1.0 }, line.len());
        while end > 0 {
            let length = usize::from(last_runs[end]);
            figures = figures + self.part(first, line[end - length..end].iter().copied().sum());
            found(length);
            end -= length;
        }
        figures
    }

    /// The best parts of a pool, if the lab splits, and else none.
    pub fn best_parts(&self, people: &[Person], members: &[usize], weights: Weights) -> Vec<Vec<usize>> {
        if self.retests != Retests::Split {
            return Vec::new();
        }
        let mut line = members.to_vec();
        line.sort_by(|&a, &b| people[b].p_healthy().total_cmp(&people[a].p_healthy()).then(a.cmp(&b)));
        let sums: Vec<Sums> = line.iter().map(|&member| Sums::of(people[member])).collect();
        let mut parts = Vec::new();
        self.best_split(&sums, weights, |length| parts.push(line.split_off(line.len() - length)));
        parts.iter_mut().for_each(|part| part.sort_unstable());
        parts.reverse();
        parts
    }

    /// A pool with its figures. `cleared` gets each member, and the probability that they are cleared.
    pub fn pool(
        &self,
        people: &[Person],
        members: Vec<usize>,
        parts: Vec<Vec<usize>>,
        mut cleared: impl FnMut(usize, f64),
    ) -> Pool {
        let sums = Sums::of_members(people, &members);
        let first = self.first_test(sums.size, sums.p_healthy);
        let mut forecast = Forecast { cleared: 0.0, infected_cleared: 0.0, reactions: 1.0 };
        let mut settle = |group: &[usize], verdict: Verdict| {
            for &member in group {
                let p_healthy = people[member].p_healthy();
                let infected = (1.0 - p_healthy) * verdict.missed;
                let chance = verdict.healthy * p_healthy + verdict.spared + infected;
                forecast.infected_cleared += infected;
                forecast.cleared += chance;
                cleared(member, chance);
            }
        };
        let figures = if sums.size == 1 || parts.is_empty() {
            let ends_here = sums.size == 1 || self.retests == Retests::None;
            settle(
                &members,
                if ends_here { self.ending_with(first) } else { self.ending_alone_after(first) },
            );
            self.unsplit(sums)
        } else {
            let of_part = |part: &Vec<usize>| {
                let own = Sums::of_members(people, part);
                let last = if own.size == 1 { first } else { self.next_test(first, own.size, own.p_healthy) };
                settle(part, self.ending_alone_after(last));
                self.part(first, own)
            };
            Figures { welfare: 0.0, reactions: 1.0 } + parts.iter().map(of_part).sum()
        };
        let forecast = Some(Forecast { reactions: figures.reactions, ..forecast });
        Pool { members, parts, p_negative: sums.p_healthy, welfare: figures.welfare, forecast }
    }
}
