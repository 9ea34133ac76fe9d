//! How enrolment is going, and reminders for those who are behind.

use std::collections::BTreeMap;

use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::documents::consent_version;
use crate::outbox::Notice;
use crate::people::Stage;
use crate::people::schema::person;
use crate::{Actor, Context, Error, Permission, PersonId, Refusal, Result};

/// The number of people at each stage.
#[derive(Clone, Debug, Default)]
pub struct Tally([usize; Stage::ALL.len()]);

impl Tally {
    pub fn at(&self, stage: Stage) -> usize {
        self.0[stage as usize]
    }

    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }

    pub fn can_be_invited(&self) -> usize {
        Stage::ALL.into_iter().filter(|stage| stage.can_be_invited()).map(|stage| self.at(stage)).sum()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Progress {
    pub everyone: Tally,
    pub groups: BTreeMap<Option<String>, Tally>,
    /// Those who are behind, and have had no mail about it for a day.
    pub to_remind: usize,
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Progress> {
    actor.require(Permission::SeeProgress)?;
    let tx = ctx.read().await?;
    let version = consent_version(&tx).await?;
    let mut progress = Progress::default();
    for person in tx.all(person::all()).await? {
        let stage = person.stage(version) as usize;
        progress.everyone.0[stage] += 1;
        progress.to_remind += usize::from(is_due(&tx, &person, version));
        progress.groups.entry(person.group_name).or_default().0[stage] += 1;
    }
    Ok(progress)
}

/// Gives how many were reminded.
pub async fn remind_all(ctx: &Context, actor: &Actor) -> Result<usize> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    let version = consent_version(&tx).await?;
    let mut people = tx.all(person::all()).await?;
    people.retain(|person| is_due(&tx, person, version));
    for person in &people {
        person.remind(&tx, Notice::EnrolmentReminder).await?;
    }
    audit::record(&tx, actor, Event::RemindersSent, None).await?;
    tx.commit().await?;
    Ok(people.len())
}

pub async fn remind_one(ctx: &Context, actor: &Actor, id: PersonId) -> Result {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    let person = tx.get(person::by_id(id)).await?;
    if !person.stage(consent_version(&tx).await?).is_behind() {
        return Err(Error::Refused(Refusal::NoMail));
    }
    person.remind(&tx, Notice::EnrolmentReminder).await?;
    audit::record(&tx, actor, Event::RemindersSent, Some(id.0)).await?;
    tx.commit().await
}

fn is_due(tx: &ReadTx, person: &person::Model, consent_version: i64) -> bool {
    person.stage(consent_version).is_behind() && person.can_be_reminded(tx)
}
