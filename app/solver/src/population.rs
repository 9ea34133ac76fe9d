//! The people who may be tested.

use serde::{Deserialize, Serialize};

use crate::{Error, MAX_PEOPLE, MAX_UTILITY};

/// Whether someone must be tested. In a week, one test meets it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Requirement {
    /// They are tested if that does the most good.
    #[default]
    Optional,
    /// They are in a pool, whatever it costs.
    Required,
    /// They get one test of their own, whatever it costs, and are in no other pool.
    Alone,
}

impl Requirement {
    fn is_optional(&self) -> bool {
        *self == Self::Optional
    }
}

/// Someone who may be tested.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedPerson")]
pub struct Person {
    utility: f64,
    p_healthy: f64,
    #[serde(skip_serializing_if = "Requirement::is_optional")]
    requirement: Requirement,
}

impl Person {
    /// A person who gains `utility` from being cleared, and is healthy with probability
    /// `p_healthy`, independently of everyone else.
    ///
    /// # Errors
    ///
    /// If the utility is not from 0 to [`MAX_UTILITY`], or the probability not from 0 to 1.
    pub fn new(utility: f64, p_healthy: f64) -> Result<Self, Error> {
        if !(0.0..=MAX_UTILITY).contains(&utility) {
            return Err(Error::Utility(utility));
        }
        if !(0.0..=1.0).contains(&p_healthy) {
            return Err(Error::Probability(p_healthy));
        }
        // -0.0 passes both checks, and would be printed with its sign.
        Ok(Self { utility: utility.abs(), p_healthy: p_healthy.abs(), requirement: Requirement::Optional })
    }

    /// The same person, with this requirement.
    #[must_use]
    pub fn with_requirement(self, requirement: Requirement) -> Self {
        Self { requirement, ..self }
    }

    /// Whether this person must be tested.
    pub fn requirement(&self) -> Requirement {
        self.requirement
    }

    /// What this person gains from being cleared.
    pub fn utility(&self) -> f64 {
        self.utility
    }

    /// The probability that this person is healthy.
    pub fn p_healthy(&self) -> f64 {
        self.p_healthy
    }

    pub(crate) fn with_utility(self, utility: f64) -> Self {
        Self { utility, ..self }
    }
}

#[derive(Deserialize)]
struct UncheckedPerson {
    utility: f64,
    p_healthy: f64,
    #[serde(default)]
    requirement: Requirement,
}

impl TryFrom<UncheckedPerson> for Person {
    type Error = Error;

    fn try_from(person: UncheckedPerson) -> Result<Self, Error> {
        Ok(Self::new(person.utility, person.p_healthy)?.with_requirement(person.requirement))
    }
}

/// Everyone who may be tested. Pools name people by their position here.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "UncheckedPopulation")]
pub struct Population {
    people: Vec<Person>,
}

impl Population {
    /// A population of these people, who may be none.
    ///
    /// # Errors
    ///
    /// If there are more than [`MAX_PEOPLE`].
    pub fn new(people: Vec<Person>) -> Result<Self, Error> {
        if people.len() > MAX_PEOPLE {
            return Err(Error::TooManyPeople(people.len()));
        }
        Ok(Self { people })
    }

    /// The people, in the order given.
    pub fn people(&self) -> &[Person] {
        &self.people
    }

    /// The same people, of whom nobody must be tested.
    #[must_use]
    pub fn without_requirements(&self) -> Self {
        Self {
            people: self.people.iter().map(|person| person.with_requirement(Requirement::Optional)).collect(),
        }
    }

    /// The number of people.
    pub fn len(&self) -> usize {
        self.people.len()
    }

    /// Whether there is nobody.
    pub fn is_empty(&self) -> bool {
        self.people.is_empty()
    }
}

#[derive(Deserialize)]
struct UncheckedPopulation {
    people: Vec<Person>,
}

impl TryFrom<UncheckedPopulation> for Population {
    type Error = Error;

    fn try_from(population: UncheckedPopulation) -> Result<Self, Error> {
        Self::new(population.people)
    }
}
