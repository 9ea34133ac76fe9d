//! The moves on a week.
//!
//! A newcomer joins a pool, mostly in place of a member. They leave whichever pools they were in
//! on that day or next to it, and each gap goes to the best of three: the member whom they
//! replaced, someone who is free that day, or nobody.

use super::chain::WeekChain;
use super::layout::NO_SLOT;
use crate::Plan;
use crate::anneal::{Chain, MEMBERS_FOR_A_STEP, Metropolis, draw_partner};
use crate::random::Rng;
use crate::work::Work;

/// A move is chosen by one of `LOTS` lots. The first drops a member. Those up to `FREE_LOTS_END` bring
/// in someone who is free, and those up to `NEAR_LOTS_END` someone of about the member's rank. Half
/// bring in anyone of promise, since that is what moves people between days.
const LOTS: usize = 16;
const FREE_LOTS_END: u32 = 3;
const NEAR_LOTS_END: u32 = 8;

/// The best ranked of the free is not always the best for a pool, so one of the first few is drawn.
const FREE_CHOICES: usize = 4;
/// The rank only estimates who is outdone, so a few more get a chance.
const EXTRA_RANKS: usize = 8;
/// In a pool with room, a newcomer replaces nobody one time in this many. The sizes settle early.
const ADDS_ONE_IN: usize = 3;

/// A change to one pool. Either slot may be [`NO_SLOT`].
#[derive(Clone, Copy)]
struct Edit {
    pool: u32,
    leaving: u32,
    joining: u32,
    gain: f64,
}

type Move = [Option<Edit>; 3];

impl Chain for WeekChain<'_> {
    type Answer = Plan;

    /// Warmer than for one day: a week's gap is far wider, so its last digits are not worth the steps.
    const COLDEST: f64 = 2e-5;

    fn run(&mut self, mut metropolis: Metropolis, steps: u64) {
        let mut work = Work::new(steps);
        while !work.is_used_up() {
            work.spend(1);
            let pool = metropolis.rng.below(self.tests.len());
            if let Some(edits) = self.draw(pool, metropolis.rng)
                && metropolis.accepts(edits.iter().flatten().map(|edit| edit.gain).sum())
            {
                self.apply(edits);
                work.spend(1 + (self.test(pool).members.len() / MEMBERS_FOR_A_STEP) as u64);
            }
        }
    }

    fn tests(&self) -> usize {
        self.tests.len()
    }

    fn welfare(&self) -> f64 {
        self.tests.iter().map(|test| test.totals.welfare()).sum()
    }

    fn answer(&self) -> Plan {
        self.layout.problem.evaluate(self.draft())
    }
}

impl WeekChain<'_> {
    #[inline]
    fn draw(&mut self, pool: u32, rng: &mut Rng) -> Option<Move> {
        let test = self.test(pool);
        let (day, size) = (test.day, test.members.len());
        let member = if size == 0 { NO_SLOT } else { rng.pick(&test.members) };
        let slots = self.layout.days[day].clone();
        let newcomer = match rng.below(LOTS) {
            0 if size > usize::from(test.is_required) => {
                return Some([Some(self.edit(pool, member, NO_SLOT)), None, None]);
            }
            1..FREE_LOTS_END => self.free_slot(day, rng.below(FREE_CHOICES))?,
            FREE_LOTS_END..NEAR_LOTS_END if size > 0 => {
                slots.start + draw_partner(member - slots.start, slots.len(), rng)?
            }
            // Whoever ranks lower is outdone even after both neighbouring days have had their pick.
            _ => slots.start + rng.below(slots.len().min(self.places_near(day) + EXTRA_RANKS)),
        };
        let has_room = size < self.layout.pool_sizes[day];
        let leaver = if has_room && rng.below(ADDS_ONE_IN) == 0 { NO_SLOT } else { member };
        let first = Some(self.edit(pool, leaver, newcomer));
        if let Some(other) = self.seat(newcomer).pool {
            if other == pool {
                return None;
            }
            return Some([first, Some(self.refill(newcomer, other, leaver, rng)?), None]);
        }
        let mut edits = [first, None, None];
        for (side, gap) in self.layout.slot(newcomer).sides.into_iter().enumerate() {
            if let Some(other) = self.seat(gap).pool {
                let moved = self.layout.slot(leaver).sides[side];
                let is_clear = self.seat(self.layout.slot(moved).sides[side]).pool.is_none();
                edits[side + 1] =
                    Some(self.refill(gap, other, if is_clear { moved } else { NO_SLOT }, rng)?);
            }
        }
        Some(edits)
    }

    fn places_near(&self, day: usize) -> usize {
        let near = self.layout.problem.days[day].near.clone();
        self.tests_by_day[near].iter().sum::<usize>() * self.layout.pool_sizes[day]
    }

    /// The best allowed way to fill the gap that a slot leaves in its pool.
    #[inline(always)]
    fn refill(&mut self, gap: u32, pool: u32, displaced: u32, rng: &mut Rng) -> Option<Edit> {
        let free =
            self.free_slot(self.test(pool).day, rng.below(FREE_CHOICES).saturating_sub(1)).unwrap_or(NO_SLOT);
        let test = self.test(pool);
        let may_shrink = test.members.len() > usize::from(test.is_required);
        let mut best = may_shrink.then(|| self.edit(pool, gap, NO_SLOT));
        for filler in [displaced, free] {
            let edit = self.edit(pool, gap, filler);
            if filler != NO_SLOT && best.is_none_or(|best| edit.gain > best.gain) {
                best = Some(edit);
            }
        }
        best
    }

    #[inline(always)]
    fn edit(&self, pool: u32, leaving: u32, joining: u32) -> Edit {
        let before = self.test(pool).totals;
        let staying = if leaving == NO_SLOT { before } else { self.seat(leaving).others };
        let gain = staying.and(self.layout.slot(joining).own).welfare() - before.welfare();
        Edit { pool, leaving, joining, gain }
    }

    fn apply(&mut self, edits: Move) {
        let edits = edits.iter().flatten();
        edits.clone().filter(|edit| edit.leaving != NO_SLOT).for_each(|edit| self.reseat(edit.leaving, None));
        for edit in edits {
            if edit.joining != NO_SLOT {
                self.reseat(edit.joining, Some(edit.pool));
            }
            self.refresh(edit.pool);
        }
    }
}
