//! A day or a week, cut down to what the general search needs. One day is a week of one lab day.

use std::ops::Range;

use crate::model::{Figures, Model, Sums, Weights};
use crate::problem::sort_by_falling;
use crate::week::{Day, Week};
use crate::welfare::{risk, welfare_alone};
use crate::{Error, Limits, MAX_POOL_SIZE, Options, Person, Pool, Population, Requirement, Retests, Testing};

/// Expected reactions may pass the budget by this much, which is the rounding in their sum.
pub(super) const BUDGET_ROUNDING: f64 = 1e-9;

/// Stands for no slot, so that a lookup needs no test: slot 0 exists, and is nobody.
pub(super) const NO_SLOT: u32 = 0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Aim {
    MostWelfare,
    /// Everyone is required, and the budget only judges the result.
    FewestReactions,
}

/// A person on a day on which they may be tested.
#[derive(Debug, Clone, Copy)]
pub(super) struct Slot {
    pub own: Sums,
    pub person: u32,
    pub day: u32,
    /// The same person on the neighbouring day before, and on the one after.
    pub sides: [u32; 2],
}

#[derive(Clone)]
pub(super) struct Problem {
    pub model: Model,
    pub testing: Testing,
    pub aim: Aim,
    pub is_week: bool,
    /// Their limits count pools, and leave retests out.
    pub days: Vec<Day>,
    /// For each person, what new pools must still do for them.
    pub requirements: Vec<Requirement>,
    /// The tests of the whole question, and the reactions that the kept pools leave of them.
    pub tests: usize,
    pub budget: f64,
    pub pool_size: usize,
    /// Day by day, and within a day in an order in which neighbours make good pools.
    pub slots: Vec<Slot>,
    pub slots_by_day: Vec<Range<u32>>,
    /// For each day and person.
    pub slot_of: Vec<Vec<u32>>,
}

impl Problem {
    pub fn of_day(population: &Population, limits: Limits, options: &Options) -> Self {
        let (people, testing) = (population.people(), options.testing);
        let requirement = |person: &Person| match person.requirement() {
            Requirement::Optional if options.test_everyone => Requirement::Required,
            other => other,
        };
        let day = Day {
            people: people.to_vec(),
            near: 0..1,
            min_tests: 0,
            max_tests: people.len(),
            kept: Vec::new(),
        };
        let has_retests = testing.retests != Retests::None;
        let blank = Self {
            model: Model::new(testing, people.iter().map(Person::utility), limits.pool_size()),
            aim: if options.test_everyone && has_retests { Aim::FewestReactions } else { Aim::MostWelfare },
            days: vec![day],
            requirements: people.iter().map(requirement).collect(),
            ..Self::blank(limits, testing)
        };
        // If the test errs, even someone with nothing to gain changes the others' chances.
        let is_perfect = blank.model.is_perfect();
        blank.with_slots(|_, person, is_required| {
            is_required || !is_perfect || welfare_alone(people[person]) > 0.0
        })
    }

    pub fn of_week(week: &Week, limits: Limits, testing: Testing) -> Result<Self, Error> {
        week.check_minimums(limits)?;
        let largest = week.kept.iter().flatten().map(Vec::len).fold(limits.pool_size(), usize::max);
        if testing.retests == Retests::Split && largest > MAX_POOL_SIZE {
            return Err(Error::TooLargeToSplit(largest));
        }
        let model = Model::new(testing, week.candidates.iter().map(|c| c.person().utility()), largest);
        let mut requirements: Vec<_> = week.candidates.iter().map(|c| c.person().requirement()).collect();
        week.kept.iter().flatten().flatten().for_each(|&person| requirements[person] = Requirement::Optional);

        let day = |(index, limits): (usize, &crate::LabDay)| {
            let people: Vec<Person> = week.candidates.iter().map(|candidate| candidate.on(index)).collect();
            let keep = |members: &Vec<usize>| {
                let parts = model.best_parts(&people, members, Weights::FEWEST_REACTIONS);
                model.pool(&people, members.clone(), parts, |_, _| ())
            };
            let kept: Vec<Pool> = week.kept[index].iter().map(keep).collect();
            let max_tests = limits.max_tests.saturating_sub(kept.len()).min(people.len());
            let min_tests = limits.min_tests.saturating_sub(kept.len()).min(max_tests);
            Day { people, near: week.near_days(index), min_tests, max_tests, kept }
        };
        let days: Vec<Day> = week.days.iter().enumerate().map(day).collect();
        let spent: f64 = days.iter().flat_map(|day| &day.kept).map(Pool::expected_reactions).sum();
        let budget = (limits.tests() as f64 - spent).max(0.0);
        let blank = Self { model, is_week: true, days, requirements, budget, ..Self::blank(limits, testing) };
        Ok(blank.with_slots(|day, person, is_required| {
            let has_had_own_test =
                !is_required && week.candidates[person].person().requirement() == Requirement::Alone;
            week.is_open_to(day, person) && !has_had_own_test
                || is_required && week.candidates[person].can_come(day)
        }))
    }

    fn blank(limits: Limits, testing: Testing) -> Self {
        Self {
            model: Model::new(testing, std::iter::empty(), 1),
            testing,
            aim: Aim::MostWelfare,
            is_week: false,
            days: Vec::new(),
            requirements: Vec::new(),
            tests: limits.tests(),
            budget: limits.tests() as f64,
            pool_size: limits.pool_size(),
            slots: Vec::new(),
            slots_by_day: Vec::new(),
            slot_of: Vec::new(),
        }
    }

    /// `is_open` gets a day, a person, and whether they are required.
    fn with_slots(self, is_open: impl Fn(usize, usize, bool) -> bool) -> Self {
        let mut slots = vec![Slot { own: Sums::NOBODY, person: 0, day: 0, sides: [NO_SLOT; 2] }];
        let (mut slots_by_day, mut slot_of) =
            (Vec::new(), vec![vec![NO_SLOT; self.people()]; self.days.len()]);
        for (index, day) in self.days.iter().enumerate() {
            let is_in =
                |&person: &usize| day.max_tests > 0 && is_open(index, person, self.is_required(person));
            let mut line: Vec<usize> = (0..self.people()).filter(is_in).collect();
            sort_by_falling(&mut line, |&person| self.rank(day.people[person]));
            let first = slots.len() as u32;
            for (slot, person) in (first..).zip(line) {
                let before = if day.near.start < index { slot_of[index - 1][person] } else { NO_SLOT };
                if before != NO_SLOT {
                    slots[before as usize].sides[1] = slot;
                }
                slot_of[index][person] = slot;
                let own = Sums::of(day.people[person]);
                slots.push(Slot { own, person: person as u32, day: index as u32, sides: [before, NO_SLOT] });
            }
            slots_by_day.push(first..slots.len() as u32);
        }
        Self { slots, slots_by_day, slot_of, ..self }
    }

    /// With retests the cheapest pools are runs in the order of risk. Without, u/c decides, as it
    /// does for a perfect test.
    fn rank(&self, person: Person) -> f64 {
        match self.model.retests {
            Retests::None if welfare_alone(person) > 0.0 => person.utility() / risk(person.p_healthy()),
            _ => person.p_healthy() - 1.0,
        }
    }

    /// The same question for a lab that retests everyone in a positive pool.
    pub fn without_parts(&self) -> Self {
        let mut unsplit = self.clone();
        (unsplit.model.retests, unsplit.testing.retests) = (Retests::All, Retests::All);
        unsplit
    }

    /// The question of the fewest reactions that meet the requirements.
    pub fn of_requirements(&self) -> Self {
        let mut blank = Self { aim: Aim::FewestReactions, ..self.clone() };
        blank.days.iter_mut().for_each(|day| day.min_tests = 0);
        blank.with_slots(|day, person, is_required| is_required && self.slot_of[day][person] != NO_SLOT)
    }

    pub fn people(&self) -> usize {
        self.requirements.len()
    }

    pub fn slot(&self, slot: u32) -> &Slot {
        &self.slots[slot as usize]
    }

    pub fn is_required(&self, person: usize) -> bool {
        self.requirements[person] != Requirement::Optional
    }

    pub fn requirement_of(&self, slot: u32) -> Requirement {
        self.requirements[self.slot(slot).person as usize]
    }

    pub fn fits(&self, reactions: f64) -> bool {
        self.aim == Aim::FewestReactions || reactions <= self.budget + BUDGET_ROUNDING
    }

    /// What a search weighs, if a reaction is worth `price` in welfare.
    pub fn weights(&self, price: f64) -> Weights {
        if self.aim == Aim::FewestReactions { Weights::FEWEST_REACTIONS } else { Weights::at_price(price) }
    }

    /// Of a pool of these rising slots, with its best parts if the lab splits.
    pub fn figures(&self, pool: &[u32], weights: Weights) -> Figures {
        let members = pool.iter().map(|&slot| self.slot(slot).own);
        match self.model.retests {
            Retests::Split => self.model.best_split(&members.collect::<Vec<_>>(), weights, |_| ()),
            _ => self.model.unsplit(members.sum()),
        }
    }

    pub fn kept_welfare(&self) -> f64 {
        self.days.iter().flat_map(|day| &day.kept).fold(0.0, |sum, pool| sum + pool.welfare)
    }
}
