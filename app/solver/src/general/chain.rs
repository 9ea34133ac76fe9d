//! Annealing within a budget.
//!
//! A chain weighs welfare against reactions, so that it saves some wherever it can, and never makes a
//! move that overspends. In a move, a newcomer joins a pool, mostly in place of a member. They leave
//! whichever pools they were in on that day or next to it, and the member may take their seat there.

use super::choice::{Choice, Draft};
use super::problem::{Aim, NO_SLOT, Problem};
use crate::anneal::{Chain, MEMBERS_FOR_A_STEP, Metropolis, draw_partner};
use crate::model::{Figures, Sums, Weights};
use crate::random::Rng;
use crate::work::Work;
use crate::{Requirement, Retests};

/// A move is chosen by one of `LOTS` lots. The first drops a member, those up to `ADDING_LOTS_END` add
/// one, and the rest replace one.
const LOTS: usize = 8;
const ADDING_LOTS_END: u32 = 3;
/// A newcomer who could keep their other tests gives one up one time in this many, and so changes their day.
const CHANGES_DAY_ONE_IN: usize = 3;

/// A day has room for this many more pools than it starts with, and one for this many of those.
const SPARE_POOLS: usize = 2;
const POOLS_FOR_A_SPARE: usize = 16;

/// Choosing a pool's parts tries k²/2 runs, of which this many take as long as a move without parts.
const RUNS_FOR_A_STEP: usize = 8;

/// With few people, one of them weighs so much that a chain seldom ends on its best pools. With more,
/// copying them at each record would take too long.
const MOST_SLOTS_FOR_A_RECORD: usize = 300;
/// As a share of the record. Less may be rounding.
const LEAST_RECORD: f64 = 1e-12;

#[derive(Clone, Copy)]
struct Seat {
    /// The rest of the pool.
    others: Sums,
    pool: Option<u32>,
}

#[derive(Clone)]
struct Test {
    day: usize,
    /// Rising.
    members: Vec<u32>,
    sums: Sums,
    figures: Figures,
}

/// A change to one pool. Either slot may be [`NO_SLOT`].
#[derive(Clone, Copy)]
struct Edit {
    pool: u32,
    leaving: u32,
    joining: u32,
}

type Move = [Option<Edit>; 3];

#[derive(Clone)]
pub(super) struct BudgetChain<'a> {
    problem: &'a Problem,
    weights: Weights,
    tests: Vec<Test>,
    seats: Vec<Seat>,
    /// For each person, the pools that they are in.
    times_tested: Vec<u8>,
    /// For each day, its pools with members, and the fewest that it may have.
    used: Vec<usize>,
    fewest: Vec<usize>,
    total: Figures,
    /// In a small problem, the best pools that the chain has passed through, with their score.
    record: Option<(f64, Draft)>,
    line: Vec<Sums>,
}

impl<'a> BudgetChain<'a> {
    /// `None` if no pool can change.
    pub fn new(problem: &'a Problem, draft: &Draft, weights: Weights) -> Option<Self> {
        let mut tests = Vec::new();
        for (day, pools) in draft.iter().enumerate() {
            let room = problem.days[day].max_tests.min(problem.slots_by_day[day].len()) - pools.len();
            let spare =
                std::iter::repeat_n(Vec::new(), room.min(SPARE_POOLS + pools.len() / POOLS_FOR_A_SPARE));
            let test = |members: Vec<u32>| Test {
                day,
                sums: Sums::NOBODY,
                figures: problem.figures(&members, weights),
                members,
            };
            tests.extend(pools.iter().cloned().chain(spare).map(test));
        }
        let mut chain = Self {
            problem,
            weights,
            tests,
            seats: vec![Seat { others: Sums::NOBODY, pool: None }; problem.slots.len()],
            times_tested: vec![0; problem.people()],
            used: draft.iter().map(Vec::len).collect(),
            fewest: draft
                .iter()
                .zip(&problem.days)
                .map(|(pools, day)| day.min_tests.min(pools.len()))
                .collect(),
            total: Figures::default(),
            record: None,
            line: Vec::new(),
        };
        draft
            .iter()
            .flatten()
            .flatten()
            .for_each(|&slot| chain.times_tested[problem.slot(slot).person as usize] += 1);
        (0..).take(chain.tests.len()).for_each(|pool| chain.refresh(pool));
        chain.add_up();
        chain.record = (problem.slots.len() <= MOST_SLOTS_FOR_A_RECORD)
            .then(|| (chain.score().max(f64::MIN), draft.clone()));
        (!chain.tests.is_empty()).then_some(chain)
    }

    /// Sums the pools afresh, so that the total never drifts.
    fn add_up(&mut self) {
        self.total = self.tests.iter().map(|test| test.figures).sum();
    }

    fn score(&self) -> f64 {
        match self.problem.aim {
            Aim::FewestReactions => -self.total.reactions,
            Aim::MostWelfare if self.problem.fits(self.total.reactions) => self.total.welfare,
            Aim::MostWelfare => f64::NEG_INFINITY,
        }
    }

    fn draft(&self) -> Draft {
        let mut draft = vec![Vec::new(); self.used.len()];
        self.tests.iter().for_each(|test| draft[test.day].push(test.members.clone()));
        draft
    }

    fn pool_of(&self, slot: u32) -> Option<u32> {
        self.seats[slot as usize].pool
    }

    /// Whether the person of a slot can lose it, and have no other in return.
    fn may_leave(&self, slot: u32) -> bool {
        let person = self.problem.slot(slot).person as usize;
        slot == NO_SLOT || !self.problem.is_required(person) || self.times_tested[person] > 1
    }

    #[inline]
    fn draw(&self, pool: u32, rng: &mut Rng) -> Option<Move> {
        let test = &self.tests[pool as usize];
        let slots = self.problem.slots_by_day[test.day].clone();
        let member = if test.members.is_empty() { NO_SLOT } else { rng.pick(&test.members) };
        let lot = rng.below(LOTS);
        if lot == 0 && member != NO_SLOT {
            return self.may_leave(member).then_some([
                Some(Edit { pool, leaving: member, joining: NO_SLOT }),
                None,
                None,
            ]);
        }
        let newcomer = slots.start
            + if member == NO_SLOT {
                rng.below(slots.len())
            } else {
                draw_partner(member - slots.start, slots.len(), rng)?
            };
        let is_alone = |slot: u32| slot != NO_SLOT && self.problem.requirement_of(slot) == Requirement::Alone;
        if is_alone(member) || is_alone(newcomer) && member != NO_SLOT {
            return None;
        }
        let adds = lot < ADDING_LOTS_END && test.members.len() < self.problem.pool_size;
        let leaver = if adds { NO_SLOT } else { member };
        let mut edits = [Some(Edit { pool, leaving: leaver, joining: newcomer }), None, None];
        if let Some(other) = self.pool_of(newcomer) {
            edits[1] = Some(Edit { pool: other, leaving: newcomer, joining: leaver });
            return (other != pool).then_some(edits);
        }
        let mut gaps = self.problem.slot(newcomer).sides;
        let is_clear = gaps.iter().all(|&gap| self.pool_of(gap).is_none());
        if self.problem.is_week && is_clear && (is_alone(newcomer) || rng.below(CHANGES_DAY_ONE_IN) == 0) {
            gaps[0] = self.any_seat_of(newcomer, rng);
        }
        let mut is_leaver_seated = false;
        for (gap, edit) in gaps.into_iter().zip(&mut edits[1..]) {
            if let Some(other) = self.pool_of(gap) {
                let joining = self.slot_in_return(leaver, gap);
                is_leaver_seated |= joining != NO_SLOT;
                *edit = Some(Edit { pool: other, leaving: gap, joining });
            }
        }
        (is_leaver_seated || self.may_leave(leaver)).then_some(edits)
    }

    /// One of the slots in which the person of `slot` is tested, if there is any.
    fn any_seat_of(&self, slot: u32, rng: &mut Rng) -> u32 {
        let (person, slot_of) = (self.problem.slot(slot).person as usize, &self.problem.slot_of);
        let (earlier, later) = slot_of.split_at(rng.below(slot_of.len()) as usize);
        later
            .iter()
            .chain(earlier)
            .map(|day| day[person])
            .find(|&slot| self.pool_of(slot).is_some())
            .unwrap_or(NO_SLOT)
    }

    /// The slot in which a leaver can fill a gap on another day, if they can.
    fn slot_in_return(&self, leaver: u32, gap: u32) -> u32 {
        if leaver == NO_SLOT {
            return NO_SLOT;
        }
        let moved = self.problem.slot_of[self.problem.slot(gap).day as usize]
            [self.problem.slot(leaver).person as usize];
        let [before, after] = self.problem.slot(moved).sides;
        let is_clear =
            [before, moved, after].into_iter().all(|near| near == leaver || self.pool_of(near).is_none());
        if is_clear { moved } else { NO_SLOT }
    }

    /// The figures of a pool after an edit, unless that would take its day below the minimum.
    #[inline(always)]
    fn after(&mut self, edit: Edit, work: &mut Work) -> Option<Figures> {
        let (problem, test) = (self.problem, &self.tests[edit.pool as usize]);
        let staying =
            if edit.leaving == NO_SLOT { test.sums } else { self.seats[edit.leaving as usize].others };
        let sums = staying.and(problem.slot(edit.joining).own);
        if sums.size == 0 && self.used[test.day] <= self.fewest[test.day] {
            return None;
        }
        if problem.model.retests != Retests::Split {
            return Some(problem.model.unsplit(sums));
        }
        let (before, after) =
            test.members.split_at(test.members.partition_point(|&slot| slot < edit.joining));
        let members = before.iter().chain([&edit.joining]).chain(after);
        self.line.clear();
        self.line.extend(
            members
                .filter(|&&slot| slot != edit.leaving && slot != NO_SLOT)
                .map(|&slot| problem.slot(slot).own),
        );
        work.spend((1 + sums.size * sums.size / 2 / RUNS_FOR_A_STEP) as u64);
        Some(problem.model.best_split(&self.line, self.weights, |_| ()))
    }

    #[inline]
    fn try_move(&mut self, metropolis: &mut Metropolis, work: &mut Work) -> Option<()> {
        let edits = self.draw(metropolis.rng.below(self.tests.len()), metropolis.rng)?;
        let (mut change, mut afters) = (Figures::default(), [Figures::default(); 3]);
        for (edit, after) in edits.iter().zip(&mut afters) {
            if let Some(edit) = *edit {
                *after = self.after(edit, work)?;
                change = change + (*after - self.tests[edit.pool as usize].figures);
            }
        }
        let is_affordable =
            change.reactions <= 0.0 || self.problem.fits(self.total.reactions + change.reactions);
        if !is_affordable || !metropolis.accepts(self.weights.of(change)) {
            return None;
        }
        self.total = self.total + change;
        edits
            .iter()
            .flatten()
            .filter(|edit| edit.leaving != NO_SLOT)
            .for_each(|edit| self.unseat(edit.leaving, edit.pool));
        for (edit, after) in edits.into_iter().zip(afters) {
            let Some(edit) = edit else { continue };
            if edit.joining != NO_SLOT {
                self.seat(edit.joining, edit.pool);
            }
            self.tests[edit.pool as usize].figures = after;
            self.refresh(edit.pool);
            work.spend(1 + (self.tests[edit.pool as usize].members.len() / MEMBERS_FOR_A_STEP) as u64);
        }
        if self.record.as_ref().is_some_and(|record| self.score() > record.0 + LEAST_RECORD * record.0.abs())
        {
            self.record = Some((self.score(), self.draft()));
        }
        Some(())
    }

    fn unseat(&mut self, slot: u32, pool: u32) {
        let test = &mut self.tests[pool as usize];
        test.members.retain(|&member| member != slot);
        self.used[test.day] -= usize::from(test.members.is_empty());
        self.seats[slot as usize].pool = None;
        self.times_tested[self.problem.slot(slot).person as usize] -= 1;
    }

    fn seat(&mut self, slot: u32, pool: u32) {
        let test = &mut self.tests[pool as usize];
        self.used[test.day] += usize::from(test.members.is_empty());
        test.members.insert(test.members.partition_point(|&member| member < slot), slot);
        self.times_tested[self.problem.slot(slot).person as usize] += 1;
    }

    fn refresh(&mut self, pool: u32) {
        let Test { members, sums, .. } = &mut self.tests[pool as usize];
        let own = |slot: u32| self.problem.slot(slot).own;
        *sums = Sums::NOBODY;
        for &member in members.iter() {
            self.seats[member as usize] = Seat { others: *sums, pool: Some(pool) };
            *sums = sums.and(own(member));
        }
        members.iter().rev().fold(Sums::NOBODY, |after, &member| {
            let others = &mut self.seats[member as usize].others;
            *others = others.and(after);
            after.and(own(member))
        });
    }
}

impl<'a> Chain for BudgetChain<'a> {
    type Answer = Choice<'a>;

    /// The budget's last reaction is worth far more than the last digits.
    const COLDEST: f64 = 1e-6;

    fn run(&mut self, mut metropolis: Metropolis, steps: u64) {
        self.add_up();
        let mut work = Work::new(steps);
        while !work.is_used_up() {
            work.spend(1);
            self.try_move(&mut metropolis, &mut work);
        }
    }

    fn tests(&self) -> usize {
        self.used.iter().sum::<usize>().max(1)
    }

    fn welfare(&self) -> f64 {
        self.record.as_ref().map_or_else(|| self.score(), |record| record.0)
    }

    fn worth_of_a_pool(&self) -> f64 {
        let welfare: f64 = self.tests.iter().map(|test| test.figures.welfare.abs()).sum();
        self.weights.reaction.max(self.weights.welfare * welfare / self.tests() as f64)
    }

    fn answer(&self) -> Choice<'a> {
        let draft = self.record.as_ref().map_or_else(|| self.draft(), |record| record.1.clone());
        Choice::new(self.problem, &draft, self.weights)
    }
}
