//! Finds a day for everyone who is required, and for those who meet a day's minimum.
//!
//! It is a flow from people to days. If all of someone's days are full, others move aside along the
//! shortest path of days that ends in one with room.

use std::collections::VecDeque;

use super::problem::{NO_SLOT, Problem};
use crate::week::{Day, founders};
use crate::{Error, Requirement};

/// Which day the required are given where they have a choice.
#[derive(Clone, Copy)]
pub(super) enum Preference {
    /// The one on which their utility is highest.
    OwnDay,
    /// One on which a pool has been begun, or else the one that suits most of them.
    FewPools,
}

/// The slots that a draft must hold.
#[derive(Clone)]
pub(super) struct Fixed {
    /// For each day, those who get a test of their own.
    pub alone: Vec<Vec<u32>>,
    /// For each day, the others, rising.
    pub pooled: Vec<Vec<u32>>,
    /// For each day, how many pools those must form at least.
    pub fewest_pools: Vec<usize>,
}

impl Fixed {
    pub fn new(problem: &Problem, preference: Preference) -> Result<Self, Error> {
        let pools: Vec<usize> = problem.days.iter().map(|day| day.max_tests).collect();
        let popularity = popularity(problem);
        let utility = |slot: u32| problem.slot(slot).own.utility;
        let alone = Seating::of(problem, Requirement::Alone, pools.clone(), |slot, _| match preference {
            Preference::OwnDay => utility(slot),
            Preference::FewPools => -popularity[problem.slot(slot).day as usize],
        })?;
        let seats = pools.iter().zip(&alone).map(|(pools, alone)| (pools - alone.len()) * problem.pool_size);
        let pooled =
            Seating::of(problem, Requirement::Required, seats.collect(), |slot, seated| match preference {
                Preference::OwnDay => utility(slot),
                Preference::FewPools if seated % problem.pool_size > 0 => f64::MAX,
                Preference::FewPools => popularity[problem.slot(slot).day as usize],
            })?;
        Ok(Self { fewest_pools: vec![0; alone.len()], alone, pooled })
    }

    /// How many pools a day may have, beside the tests of those who are alone.
    pub fn allowed_pools(&self, problem: &Problem, day: usize) -> std::ops::RangeInclusive<usize> {
        self.fewest_pools[day]..=problem.days[day].max_tests - self.alone[day].len()
    }

    /// The days that these pools, which meet the requirements, have given to the required.
    pub fn of_draft(problem: &Problem, draft: &[Vec<Vec<u32>>]) -> Self {
        let with = |requirement: Requirement| {
            let on_day = |pools: &Vec<Vec<u32>>| {
                let mut slots = pools.concat();
                slots.retain(|&slot| problem.requirement_of(slot) == requirement);
                slots.sort_unstable();
                slots
            };
            draft.iter().map(on_day).collect()
        };
        Self {
            alone: with(Requirement::Alone),
            pooled: with(Requirement::Required),
            fewest_pools: vec![0; draft.len()],
        }
    }

    /// Meets the daily minimums with at most `spare` more tests, beside these pools of the required.
    pub fn with_minimums(mut self, problem: &Problem, pools: &[Vec<Vec<u32>>], mut spare: usize) -> Self {
        if problem.days.iter().all(|day| day.min_tests == 0) {
            return self;
        }
        let mut days: Vec<Day> = problem.days.clone();
        for (index, day) in days.iter_mut().enumerate() {
            for (person, figures) in day.people.iter_mut().enumerate() {
                let is_free = problem.slot_of[index][person] != NO_SLOT && !problem.is_required(person);
                *figures = figures.with_utility(if is_free { figures.utility() } else { 0.0 });
            }
            day.min_tests = day.min_tests.saturating_sub(pools[index].len());
        }
        for (index, people) in founders(&days, problem.people(), spare).into_iter().enumerate() {
            spare -= people.len();
            self.pooled[index].extend(people.iter().map(|&person| problem.slot_of[index][person]));
            self.pooled[index].sort_unstable();
            let reached = (pools[index].len() + people.len()).min(problem.days[index].min_tests);
            self.fewest_pools[index] = reached.saturating_sub(self.alone[index].len());
        }
        // Where nobody else can come, the required are spread over more pools.
        for (index, day) in problem.days.iter().enumerate() {
            let wanted = day.min_tests.saturating_sub(self.alone[index].len()).min(self.pooled[index].len());
            let more = wanted.saturating_sub(self.fewest_pools[index]).min(spare);
            self.fewest_pools[index] += more;
            spare -= more;
        }
        self
    }
}

/// For each day, how many of the required can come.
fn popularity(problem: &Problem) -> Vec<f64> {
    let is_required = |&slot: &u32| problem.requirement_of(slot) == Requirement::Required;
    problem.slots_by_day.iter().map(|slots| slots.clone().filter(is_required).count() as f64).collect()
}

struct Seating<'a> {
    problem: &'a Problem,
    seats: Vec<usize>,
    seated: Vec<usize>,
    day_of: Vec<Option<usize>>,
    /// For each two days, people who were put on the first and can come on the second.
    movable: Vec<Vec<Vec<usize>>>,
}

impl<'a> Seating<'a> {
    /// The slots of each day. `liking` gets a slot, and how many its day has so far.
    fn of(
        problem: &'a Problem,
        requirement: Requirement,
        seats: Vec<usize>,
        liking: impl Fn(u32, usize) -> f64,
    ) -> Result<Vec<Vec<u32>>, Error> {
        let days = seats.len();
        let mut seating = Self {
            problem,
            seats,
            seated: vec![0; days],
            day_of: vec![None; problem.people()],
            movable: vec![vec![Vec::new(); days]; days],
        };
        let mut people: Vec<usize> =
            (0..problem.people()).filter(|&p| problem.requirements[p] == requirement).collect();
        people.sort_by_cached_key(|&person| seating.days_of(person).count());
        for &person in &people {
            let mut choices: Vec<usize> = seating.days_of(person).collect();
            if choices.is_empty() {
                return Err(Error::RequiredHasNoDay(person));
            }
            let liking = |day: usize| liking(problem.slot_of[day][person], seating.seated[day]);
            choices.sort_by(|&a, &b| liking(b).total_cmp(&liking(a)));
            let day = seating.make_room(choices).ok_or_else(|| too_many(problem))?;
            seating.put(person, day);
        }
        let on_day = |(day, slots): (usize, &std::ops::Range<u32>)| {
            slots
                .clone()
                .filter(|&slot| seating.day_of[problem.slot(slot).person as usize] == Some(day))
                .collect()
        };
        Ok(problem.slots_by_day.iter().enumerate().map(on_day).collect())
    }

    fn days_of(&self, person: usize) -> impl Iterator<Item = usize> + use<'a> {
        let slot_of = &self.problem.slot_of;
        (0..slot_of.len()).filter(move |&day| slot_of[day][person] != NO_SLOT)
    }

    fn put(&mut self, person: usize, day: usize) {
        if let Some(before) = self.day_of[person].replace(day) {
            self.seated[before] -= 1;
        }
        self.seated[day] += 1;
        self.days_of(person)
            .filter(|&other| other != day)
            .for_each(|other| self.movable[day][other].push(person));
    }

    /// One of `choices` that has room, once others have moved if they must.
    fn make_room(&mut self, choices: Vec<usize>) -> Option<usize> {
        // For each day reached: the day before it on the path, and who would come from there.
        let mut reached_by = vec![None; self.seats.len()];
        choices.iter().for_each(|&day| reached_by[day] = Some(None));
        let mut queue = VecDeque::from(choices);
        let mut day = queue.pop_front()?;
        while self.seated[day] >= self.seats[day] {
            for (next, people) in self.movable[day].iter_mut().enumerate() {
                while people.pop_if(|person| self.day_of[*person] != Some(day)).is_some() {}
                if let Some(&person) = people.last().filter(|_| reached_by[next].is_none()) {
                    reached_by[next] = Some(Some((day, person)));
                    queue.push_back(next);
                }
            }
            day = queue.pop_front()?;
        }
        while let Some(Some((before, person))) = reached_by[day] {
            self.put(person, day);
            day = before;
        }
        Some(day)
    }
}

fn too_many(problem: &Problem) -> Error {
    let count = |requirement| problem.requirements.iter().filter(|&&other| other == requirement).count();
    let pools = count(Requirement::Alone) + count(Requirement::Required).div_ceil(problem.pool_size);
    Error::RequiredExceedDailyLimits(pools)
}
