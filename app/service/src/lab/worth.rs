//! What a test on one day is worth to each person.

use std::collections::{BTreeMap, HashSet};

use jiff::civil::Date;

use crate::access::history::{self, Whom};
use crate::db::Tx;
use crate::db::tables::person;
use crate::schedule::priorities::{self, Priority};
use crate::{Error, PersonId, Result};

pub(super) struct Worth {
    priorities: BTreeMap<PersonId, Priority>,
    isolating: HashSet<PersonId>,
    /// `None` if the lab days have changed since the plan, and this is no longer one.
    day: Option<usize>,
}

impl Worth {
    pub async fn on(tx: &Tx<'_>, date: Date) -> Result<Self> {
        let week = tx.calendar().week_of(date);
        let day = tx.calendar().lab_dates(week).iter().position(|&lab_date| lab_date == date);
        Ok(Self { priorities: priorities::load(tx, week).await?, isolating: isolating(tx, date).await?, day })
    }

    /// Their utility, and their chance of being healthy.
    pub fn of(&self, person: PersonId) -> Result<(f64, f64)> {
        if self.isolating.contains(&person) {
            return Ok((0.0, 0.0));
        }
        let priority =
            self.priorities.get(&person).ok_or_else(|| Error::internal("a sample without a survey"))?;
        let candidate = priority.candidate()?;
        Ok((self.day.map_or(priority.utility, |day| candidate.utility_on(day)), priority.p_healthy))
    }
}

/// Those who were found positive after they had handed in their tube that day.
pub(super) async fn isolating(tx: &Tx<'_>, date: Date) -> Result<HashSet<PersonId>> {
    let whom = Whom::Givers(date);
    let mut histories =
        history::of(tx, whom, &tx.all(person::with(whom.by(person::Column::Id))).await?).await?;
    histories.retain(|_, history| history.isolation_end(&tx.settings).is_some_and(|end| tx.now < end));
    Ok(histories.into_keys().collect())
}

pub(super) fn welfare(members: impl Iterator<Item = (f64, f64)>) -> f64 {
    let (utility, p_negative) = members.fold((0.0, 1.0), |(sum, product), (u, q)| (sum + u, product * q));
    utility * p_negative
}
