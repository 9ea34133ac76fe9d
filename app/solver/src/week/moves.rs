//! The moves on a week.
//!
//! A newcomer joins a pool, mostly in place of a member. They leave whichever pools they were in
//! on that day or next to it, and each gap goes to the best of three: the member whom they
//! replaced, someone who is free that day, or nobody.

use super::layout::NO_SLOT;
use super::rota::Rota;
use crate::Plan;
use crate::anneal::{Chain, Thermostat, draw_partner};
use crate::random::Dice;
use crate::work::Work;

/// A change to one pool. Either slot may be [`NO_SLOT`].
#[derive(Clone, Copy)]
struct Edit {
    pool: u32,
    leaving: u32,
    joining: u32,
    gain: f64,
}

type Move = [Option<Edit>; 3];

impl Chain for Rota<'_> {
    type Answer = Plan;

    const COLDEST: f64 = 2e-5;

    fn run(&mut self, mut thermostat: Thermostat, steps: u64) {
        let mut work = Work::new(steps);
        while !work.is_used_up() {
            work.spend(1);
            let pool = thermostat.dice.below(self.tests.len());
            if let Some(edits) = self.draw(pool, thermostat.dice)
                && thermostat.accepts(edits.iter().flatten().map(|edit| edit.gain).sum())
            {
                self.apply(edits);
                work.spend(1 + self.test(pool).members.len() as u64 / 6);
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

impl Rota<'_> {
    #[inline]
    fn draw(&mut self, pool: u32, dice: &mut Dice) -> Option<Move> {
        let test = self.test(pool);
        let (day, size) = (test.day, test.members.len());
        let member = if size == 0 { NO_SLOT } else { dice.pick(&test.members) };
        let slots = self.layout.days[day].clone();
        let newcomer = match dice.below(16) {
            0 if size > usize::from(test.is_required) => {
                return Some([Some(self.edit(pool, member, NO_SLOT)), None, None]);
            }
            1..3 => self.free_slot(day, dice.below(4))?,
            3..8 if size > 0 => slots.start + draw_partner(member - slots.start, slots.len(), dice)?,
            // Whoever ranks lower is outdone even after both neighbouring days have had their pick.
            _ => slots.start + dice.below(slots.len().min(self.places_near(day) + 8)),
        };
        let has_room = size < self.layout.pool_sizes[day];
        let leaver = if has_room && dice.below(3) == 0 { NO_SLOT } else { member };
        let first = Some(self.edit(pool, leaver, newcomer));
        if let Some(other) = self.seat(newcomer).pool {
            if other == pool {
                return None;
            }
            return Some([first, Some(self.refill(newcomer, other, leaver, dice)?), None]);
        }
        let mut edits = [first, None, None];
        for (side, gap) in self.layout.slot(newcomer).sides.into_iter().enumerate() {
            if let Some(other) = self.seat(gap).pool {
                let moved = self.layout.slot(leaver).sides[side];
                let is_clear = self.seat(self.layout.slot(moved).sides[side]).pool.is_none();
                edits[side + 1] =
                    Some(self.refill(gap, other, if is_clear { moved } else { NO_SLOT }, dice)?);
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
    fn refill(&mut self, gap: u32, pool: u32, displaced: u32, dice: &mut Dice) -> Option<Edit> {
        let free = self.free_slot(self.test(pool).day, dice.below(4).saturating_sub(1)).unwrap_or(NO_SLOT);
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
