//! A person, with how their utility is spread over the week.

use crate::welfare::welfare_alone;
use crate::{Error, Person};

/// Tokens above this are scaled down, so that their sum is finite. A power of two changes no share.
const HUGE: f64 = 1e200;
const SCALE_FOR_HUGE: f64 = 1.0 / (1u64 << 32) as f64;

/// Someone who may be tested during a [`Week`](crate::Week).
#[derive(Debug, Clone, PartialEq)]
pub struct Candidate {
    person: Person,
    shares: Vec<f64>,
    excluded: Vec<bool>,
}

impl Candidate {
    /// A person who has placed these `tokens`, one number for each lab day. All zero means equal
    /// shares.
    ///
    /// # Errors
    ///
    /// If a number is negative or not finite.
    pub fn new(person: Person, tokens: &[f64]) -> Result<Self, Error> {
        if let Some(&bad) = tokens.iter().find(|&count| !(0.0..=f64::MAX).contains(count)) {
            return Err(Error::Tokens(bad));
        }
        let scale = if tokens.iter().any(|&count| count > HUGE) { SCALE_FOR_HUGE } else { 1.0 };
        let placed: f64 = tokens.iter().map(|count| count * scale).sum();
        let equal_share = 1.0 / tokens.len() as f64;
        let share = |count: &f64| if placed > 0.0 { count.abs() * scale / placed } else { equal_share };
        Ok(Self { person, shares: tokens.iter().map(share).collect(), excluded: vec![false; tokens.len()] })
    }

    /// Rules out a new test on a lab day. No share changes. A day past the last is ignored.
    pub fn exclude(&mut self, day: usize) {
        if let Some(excluded) = self.excluded.get_mut(day) {
            *excluded = true;
        }
    }

    /// The person's utility times their share on a lab day, whether or not that day is excluded.
    pub fn utility_on(&self, day: usize) -> f64 {
        self.person.utility() * self.shares.get(day).unwrap_or(&0.0)
    }

    /// Whether a plan may test them on a lab day: it is not excluded, and they can gain from it.
    pub fn is_available(&self, day: usize) -> bool {
        self.excluded.get(day) == Some(&false) && welfare_alone(self.on(day)) > 0.0
    }

    pub(super) fn days(&self) -> usize {
        self.shares.len()
    }

    /// Whether a required person may be tested on a lab day, even if they gain nothing from it.
    pub(crate) fn can_come(&self, day: usize) -> bool {
        !self.excluded[day] && self.shares[day] > 0.0
    }

    pub(crate) fn person(&self) -> Person {
        self.person
    }

    pub(crate) fn on(&self, day: usize) -> Person {
        self.person.with_utility(self.utility_on(day))
    }
}
