//! The tables of plans, with the question that each plan answers and the answer.

use std::collections::HashMap;

use jiff::civil::Date;
use protocol::{Rules, WeekLimits};
use season::{Outlook, Promise};
use serde::{Deserialize, Serialize};

use crate::db::{At, Json, On, Sealable, Sealed, table};
use crate::{Error, PersonId, PlanId, Result};

table! {
    /// A draft, until it is published. A top-up is a plan `based_on` the one published before it.
    plan = "plan", PlanId {
        pub week: On,
        pub based_on: Option<PlanId>,
        pub limits: Json<WeekLimits>,
        pub seed: i64,
        pub solver_version: String,
        pub inputs: Sealed<Inputs>,
        pub drafted: Json<Drafted>,
        pub created_at: At,
        pub published_at: Option<At>,
    }
}

table! {
    /// A week whose automatic draft has been made.
    frozen_week = "frozen_week", String {}
}

table! {
    /// A week that was published under the rules that choose invitees, with its latest terms.
    published_week = "published_week", i64 {
        pub week: On,
        /// `None` if its retests were not counted, so that it carries nothing over.
        pub budget: Option<i64>,
        /// For each run.
        pub controls: i64,
        pub promise: Json<Promise>,
    }
    unique by_week(week: Week)
}

table! {
    /// What the server did on the evening of that date.
    evening = "evening", i64 {
        pub date: On,
        pub week: On,
        /// New invitations.
        pub invited: i64,
        pub outlook: Json<Outlook>,
    }
    unique by_date(date: Date)
}

/// The question that the solver is asked about a week.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inputs {
    /// What the days that can no longer change have left over.
    pub tests: usize,
    pub days: Vec<DayLimits>,
    pub people: Vec<Entrant>,
    /// Pools that the solver must keep: those published, and new tests for one person alone.
    pub kept: Vec<PlannedPool>,
    /// `None` under the paper's rules.
    #[serde(default)]
    pub terms: Option<Terms>,
}

/// What the rules that choose invitees go by. [`season::Situation`] explains the figures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Terms {
    pub rules: Rules,
    pub testing: solver::Testing,
    pub controls: usize,
    pub case_share: f64,
    pub left: f64,
    pub usual_prevalence: f64,
    /// It rises whenever the week spends something.
    pub spending_mark: usize,
}

impl Inputs {
    /// A pool clears its members if all of them are healthy.
    pub fn expected_cleared(&self, pools: &[PlannedPool]) -> f64 {
        let chances: HashMap<_, _> = self.people.iter().map(|one| (one.id, one.priority.p_healthy)).collect();
        let p_negative =
            |pool: &PlannedPool| pool.members.iter().filter_map(|id| chances.get(id)).product::<f64>();
        pools.iter().map(|pool| pool.members.len() as f64 * p_negative(pool)).sum()
    }
}

impl Sealable for Inputs {
    const LABEL: &'static str = "plan";
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct DayLimits {
    pub date: Date,
    pub min_tests: usize,
    pub max_tests: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entrant {
    pub id: PersonId,
    pub priority: Priority,
    /// For each lab day, whether a new pool may hold them.
    pub available: Vec<bool>,
    /// `None` under the paper's rules.
    #[serde(default)]
    pub turn: Option<Turn>,
}

/// [`season::Member`] explains both.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    pub attendance: f64,
    pub waited: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Priority {
    pub utility: f64,
    pub p_healthy: f64,
    /// One number for each of the week's lab days.
    pub tokens: Vec<f64>,
}

impl Priority {
    pub fn candidate(&self) -> Result<solver::Candidate> {
        let person = solver::Person::new(self.utility, self.p_healthy).map_err(Error::internal)?;
        solver::Candidate::new(person, &self.tokens).map_err(Error::internal)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlannedPool {
    pub date: Date,
    pub members: Vec<PersonId>,
    /// Its one member must be tested alone.
    pub alone: bool,
    /// It was not published before.
    pub is_new: bool,
}

/// The solver's answer. It leaves out the welfare, which for a plan of one person is their utility.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drafted {
    pub pools: Vec<PlannedPool>,
    pub candidates: usize,
    pub expected_cleared: f64,
    pub gap: f64,
    pub gain_over_greedy: f64,
    /// `None` under the paper's rules. Otherwise the pools only group the invitees: the tubes that come
    /// decide the real ones.
    #[serde(default)]
    pub fitted: Option<Fitted>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fitted {
    /// The lab days that the outlook is for.
    pub dates: Vec<Date>,
    pub outlook: Outlook,
    /// That of its [`Terms`].
    pub spending_mark: usize,
}

impl Fitted {
    pub fn tests_on(&self, date: Date) -> usize {
        self.dates.iter().position(|&day| day == date).map_or(0, |day| self.outlook.pools[day])
    }
}
