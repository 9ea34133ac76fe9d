//! A week's pools in a form that prices a move in constant time. Each test has its day for good.

use super::layout::{Layout, NO_SLOT};
use super::problem::Draft;
use crate::welfare::Totals;

#[derive(Clone, Copy)]
pub(super) struct Seat {
    /// The rest of the pool.
    pub others: Totals,
    pub pool: Option<u32>,
}

#[derive(Clone)]
pub(super) struct Test {
    pub day: usize,
    pub members: Vec<u32>,
    pub totals: Totals,
    /// Whether the day's minimum needs this test to be used.
    pub is_required: bool,
}

#[derive(Clone)]
pub(super) struct WeekChain<'a> {
    pub layout: &'a Layout<'a>,
    pub tests: Vec<Test>,
    pub tests_by_day: Vec<usize>,
    seats: Vec<Seat>,
    /// A bit for each slot that could join a pool without leaving another.
    free: Vec<u64>,
    /// For each day, a slot before which none is free.
    first_free: Vec<u32>,
}

impl<'a> WeekChain<'a> {
    /// Takes as many of each day's first pools as the day has tests. They must meet the minimums.
    pub fn new(layout: &'a Layout<'a>, draft: &Draft, tests_by_day: Vec<usize>) -> Self {
        let mut chain = Self {
            layout,
            tests: Vec::new(),
            tests_by_day,
            seats: vec![Seat { others: Totals::NOBODY, pool: None }; layout.slots.len()],
            free: vec![u64::MAX; layout.slots.len().div_ceil(64)],
            first_free: layout.days.iter().map(|slots| slots.start).collect(),
        };
        for (day, pools) in draft.iter().enumerate() {
            for index in 0..chain.tests_by_day[day] {
                let (pool, is_required) =
                    (chain.tests.len() as u32, index < layout.problem.days[day].min_tests);
                chain.tests.push(Test { day, members: Vec::new(), totals: Totals::NOBODY, is_required });
                for &person in pools.get(index).into_iter().flatten() {
                    chain.reseat(layout.slot_of[day][person], Some(pool));
                }
                chain.refresh(pool);
            }
        }
        chain
    }

    /// The pools of each day, the best first.
    pub fn draft(&self) -> Draft {
        let mut used: Vec<&Test> = self.tests.iter().filter(|test| !test.members.is_empty()).collect();
        used.sort_by(|a, b| b.totals.welfare().total_cmp(&a.totals.welfare()));
        let mut draft = vec![Vec::new(); self.tests_by_day.len()];
        for test in used {
            let person = |&slot: &u32| self.layout.slot(slot).person as usize;
            draft[test.day].push(test.members.iter().map(person).collect());
        }
        draft
    }

    pub fn seat(&self, slot: u32) -> &Seat {
        &self.seats[slot as usize]
    }

    pub fn test(&self, pool: u32) -> &Test {
        &self.tests[pool as usize]
    }

    /// The most promising free slot of a day, once `skipped` are passed over.
    #[inline]
    pub fn free_slot(&mut self, day: usize, skipped: u32) -> Option<u32> {
        let end = self.layout.days[day].end;
        let mut slot = self.next_free(self.first_free[day], end);
        self.first_free[day] = slot;
        for _ in 0..skipped {
            slot = self.next_free(slot + 1, end);
        }
        (slot < end).then_some(slot)
    }

    #[inline]
    fn next_free(&self, mut from: u32, end: u32) -> u32 {
        while from < end {
            let bits = self.free[from as usize / 64] >> (from % 64);
            if bits != 0 {
                return end.min(from + bits.trailing_zeros());
            }
            from = (from | 63) + 1;
        }
        end
    }

    /// Moves a slot to a pool, or out of all. The pools concerned then need a [`Self::refresh`].
    pub fn reseat(&mut self, slot: u32, to: Option<u32>) {
        if let Some(from) = std::mem::replace(&mut self.seats[slot as usize].pool, to) {
            self.tests[from as usize].members.retain(|&member| member != slot);
        }
        if let Some(to) = to {
            self.tests[to as usize].members.push(slot);
        }
        let [before, after] = self.layout.slot(slot).sides;
        for near in [before, slot, after].into_iter().filter(|&near| near != NO_SLOT) {
            let figures = self.layout.slot(near);
            let is_free =
                [near, figures.sides[0], figures.sides[1]].iter().all(|&s| self.seat(s).pool.is_none());
            let word = &mut self.free[near as usize / 64];
            *word = *word & !(1 << (near % 64)) | u64::from(is_free) << (near % 64);
            if is_free {
                let first = &mut self.first_free[figures.day as usize];
                *first = near.min(*first);
            }
        }
    }

    pub fn refresh(&mut self, pool: u32) {
        let Test { members, totals, .. } = &mut self.tests[pool as usize];
        let own = |slot: u32| self.layout.slot(slot).own;
        *totals = Totals::NOBODY;
        for &member in members.iter() {
            self.seats[member as usize].others = *totals;
            *totals = totals.and(own(member));
        }
        members.iter().rev().fold(Totals::NOBODY, |after, &member| {
            let others = &mut self.seats[member as usize].others;
            *others = others.and(after);
            after.and(own(member))
        });
    }
}
