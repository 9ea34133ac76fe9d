//! What a test on one day is worth to each person.

use std::collections::{BTreeMap, HashSet};

use jiff::civil::Date;
use solver::Person;

use crate::context::ReadTx;
use crate::people::Scope;
use crate::people::schema::person;
use crate::plans::schema::Priority;
use crate::schedule::priorities;
use crate::testing::samples;
use crate::testing::schema::sample;
use crate::{Error, PersonId, Result, history};

pub(super) struct Worth {
    priorities: BTreeMap<PersonId, Priority>,
    isolating: HashSet<PersonId>,
    /// `None` if the lab days have changed since the plan, and this is no longer one.
    day: Option<usize>,
}

impl Worth {
    pub async fn on(tx: &ReadTx, date: Date) -> Result<Self> {
        let week = tx.calendar().week_of(date);
        let day = tx.calendar().lab_dates(week).iter().position(|&lab_date| lab_date == date);
        Ok(Self { priorities: priorities::load(tx, week).await?, isolating: isolating(tx, date).await?, day })
    }

    pub fn of(&self, person: PersonId) -> Result<Person> {
        if self.isolating.contains(&person) {
            return Person::new(0.0, 0.0).map_err(Error::internal);
        }
        let priority =
            self.priorities.get(&person).ok_or_else(|| Error::internal("a sample without a survey"))?;
        let candidate = priority.candidate()?;
        let utility = self.day.map_or(priority.utility, |day| candidate.utility_on(day));
        Person::new(utility, priority.p_healthy).map_err(Error::internal)
    }

    pub fn of_each(&self, samples: &[sample::Model]) -> Result<Vec<Person>> {
        samples.iter().map(|sample| self.of(sample.person)).collect()
    }
}

/// Those who were found positive after they had handed in their tube that day.
pub(super) async fn isolating(tx: &ReadTx, date: Date) -> Result<HashSet<PersonId>> {
    let givers = samples::givers_on(date);
    let scope = Scope::Among(&givers);
    let mut histories =
        history::of(tx, scope, &tx.all(person::with(scope.by(person::Column::Id))).await?).await?;
    histories.retain(|_, history| history.isolation_end(&tx.settings).is_some_and(|end| tx.now < end));
    Ok(histories.into_keys().collect())
}
