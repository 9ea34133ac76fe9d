//! One day's tests in a played season, with all their retests.

use solver::Retests;

use super::World;
use crate::{Lab, Pool};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Finding {
    Negative,
    Positive,
    /// Their pool was positive, and the lab does not retest.
    Suspect,
}

pub(super) struct Bench<'a> {
    lab: &'a Lab,
    world: &'a World,
    day: usize,
    tests: usize,
    /// Whether there was a run of pools, of parts and of single retests.
    runs: [bool; 3],
}

impl<'a> Bench<'a> {
    pub fn new(lab: &'a Lab, world: &'a World, day: usize) -> Self {
        Self { lab, world, day, tests: 0, runs: [false; 3] }
    }

    pub fn reactions(&self) -> usize {
        self.tests + self.lab.controls * self.runs.iter().filter(|&&was_run| was_run).count()
    }

    /// The pool's members are people.
    pub fn test(&mut self, Pool { members, parts }: &Pool) -> Vec<(usize, Finding)> {
        let all =
            |people: &[usize], finding| people.iter().map(|&person| (person, finding)).collect::<Vec<_>>();
        match self.is_positive(members, 0) {
            false => all(members, Finding::Negative),
            true if members.len() == 1 => all(members, Finding::Positive),
            true if self.lab.testing.retests == Retests::None => all(members, Finding::Suspect),
            true if parts.is_empty() => self.test_each(members),
            true => parts
                .iter()
                .flat_map(|part| match part.len() == 1 || self.is_positive(part, 1) {
                    true => self.test_each(part),
                    false => all(part, Finding::Negative),
                })
                .collect(),
        }
    }

    fn test_each(&mut self, people: &[usize]) -> Vec<(usize, Finding)> {
        let finding = |is_positive| if is_positive { Finding::Positive } else { Finding::Negative };
        people.iter().map(|&person| (person, finding(self.is_positive(&[person], 2)))).collect()
    }

    fn is_positive(&mut self, people: &[usize], round: usize) -> bool {
        (self.tests, self.runs[round]) = (self.tests + 1, true);
        let assay = self.lab.testing.assay;
        let chance = match people.iter().any(|&person| self.world.is_infected(person, self.day)) {
            true => assay.sensitivity(people.len()),
            false => 1.0 - assay.specificity(),
        };
        self.world.reading(self.tests, self.day) < chance
    }
}
