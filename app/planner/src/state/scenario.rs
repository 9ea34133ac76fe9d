//! The inputs and the answer of one moment, kept for comparison.

use leptos::prelude::*;
use solver::what_if::prevalence;

use super::origin::Origin;
use super::{Answer, Planner};
use crate::allocation::population_of;
use crate::job::Question;

#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub origin: Origin,
    pub people: usize,
    pub prevalence: f64,
    pub question: Question,
    pub cleared: f64,
    pub reactions: f64,
    pub welfare: f64,
}

impl Planner {
    pub fn scenario(self) -> Option<Scenario> {
        let Answer { people, question, solution, .. } = self.shown_answer()?;
        let population = population_of(&people.roster).ok()?;
        Some(Scenario {
            origin: self.source.origin.get(),
            people: population.len(),
            prevalence: prevalence(&population),
            question,
            cleared: solution.expected_cleared(),
            reactions: solution.expected_reactions(),
            welfare: solution.welfare,
        })
    }
}
