//! Numbers each *slot*, a person on a day on which they are available, for the annealing.

use std::ops::Range;

use super::problem::WeekProblem;
use crate::problem::{Problem, sort_by_falling};
use crate::welfare::Totals;

/// Stands for no slot, so that a lookup needs no test: slot 0 exists, and is never in a pool.
pub(super) const NO_SLOT: u32 = 0;

#[derive(Clone, Copy)]
pub(super) struct Slot {
    pub own: Totals,
    pub person: u32,
    pub day: u32,
    /// The same person on the neighbouring day before, and on the one after.
    pub sides: [u32; 2],
}

pub(super) struct Layout<'a> {
    pub problem: &'a WeekProblem,
    /// Day by day, and within a day the most promising first.
    pub slots: Vec<Slot>,
    pub days: Vec<Range<u32>>,
    pub pool_sizes: Vec<usize>,
    /// For each day and person.
    pub slot_of: Vec<Vec<u32>>,
}

impl<'a> Layout<'a> {
    /// `usual_size` is the size of pool for which people are ranked.
    pub fn new(problem: &'a WeekProblem, days: &[Problem], usual_size: usize) -> Self {
        let blank = Slot { own: Totals::NOBODY, person: 0, day: 0, sides: [NO_SLOT; 2] };
        let mut layout = Self {
            problem,
            slots: vec![blank],
            days: Vec::new(),
            pool_sizes: days.iter().map(|day| day.pool_size).collect(),
            slot_of: vec![vec![NO_SLOT; problem.people()]; days.len()],
        };
        for (day, single) in days.iter().enumerate() {
            let mut ranked = single.candidates.clone();
            sort_by_falling(&mut ranked, |candidate| candidate.merit(usual_size));
            let first = layout.slots.len() as u32;
            for (slot, candidate) in (first..).zip(ranked) {
                let follows = problem.days[day].near.start < day;
                let before = if follows { layout.slot_of[day - 1][candidate.person] } else { NO_SLOT };
                if before != NO_SLOT {
                    layout.slots[before as usize].sides[1] = slot;
                }
                layout.slot_of[day][candidate.person] = slot;
                layout.slots.push(Slot {
                    own: candidate.totals(),
                    person: candidate.person as u32,
                    day: day as u32,
                    sides: [before, NO_SLOT],
                });
            }
            layout.days.push(first..layout.slots.len() as u32);
        }
        layout
    }

    pub fn slot(&self, slot: u32) -> &Slot {
        &self.slots[slot as usize]
    }
}
