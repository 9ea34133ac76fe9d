//! Leaves out the people who cannot matter.
//!
//! Someone is *outdone* by anyone with no less utility and no more risk. If as many outdo them as
//! there are places, one of those is always free to take their place, so some optimum omits them.
//!
//! Rests on U·Q: all that it needs is that a pool never loses when a member's u or q rises.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::kinds::Kinds;
use crate::problem::Problem;

/// Judges people who come by falling utility, and by rising risk where that ties.
pub(crate) struct Sieve {
    places: usize,
    /// The greatest safeties so far, as bits that sort as the numbers do.
    safest: BinaryHeap<Reverse<i64>>,
}

impl Sieve {
    pub fn new(places: usize) -> Self {
        Self { places, safest: BinaryHeap::new() }
    }

    /// `safety` is any figure of which more is better, such as the probability of being healthy.
    pub fn admits(&mut self, safety: f64) -> bool {
        let bits = safety.to_bits() as i64;
        let newcomer = Reverse(if bits < 0 { bits ^ i64::MAX } else { bits });
        if self.safest.len() < self.places {
            self.safest.push(newcomer);
            return true;
        }
        let riskiest = self.safest.peek_mut().filter(|riskiest| newcomer < **riskiest);
        riskiest.map(|mut riskiest| *riskiest = newcomer).is_some()
    }
}

/// The problem with only those who can matter, and those in `kept`. Its optimum is the same.
pub(crate) fn narrowed<'a>(problem: &Problem<'a>, kept: impl IntoIterator<Item = usize>) -> Problem<'a> {
    let mut narrowed = problem.clone();
    if problem.places() >= problem.candidates.len() {
        return narrowed;
    }
    let mut sieve = Sieve::new(problem.places());
    let mut matters = vec![false; problem.people.len()];
    for person in Kinds::new(&problem.candidates).people {
        matters[person] = sieve.admits(problem.people[person].p_healthy());
    }
    kept.into_iter().for_each(|person| matters[person] = true);
    narrowed.candidates.retain(|candidate| matters[candidate.person]);
    narrowed
}
