//! The second survey, which the coordinator opens and closes, each once.

use std::collections::HashSet;

use jiff::Timestamp;
use sea_orm::{ColumnTrait, QueryFilter, Select};
use trial::{ByArm, Wave};

use crate::arms::{self, draw};
use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::enrolment::schema::response;
use crate::enrolment::survey::{self, responses};
use crate::milestones::Milestone;
use crate::outbox::Notice;
use crate::people::Scope;
use crate::people::schema::person;
use crate::{Actor, Context, Permission, Refusal, Result};

pub struct Endline {
    pub opened_at: Option<Timestamp>,
    pub closed_at: Option<Timestamp>,
    pub assigned: ByArm<usize>,
    pub answered: ByArm<usize>,
    /// Those who can still answer and have not.
    pub outstanding: usize,
    pub to_remind: usize,
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Endline> {
    actor.require(Permission::SeeProgress)?;
    let tx = ctx.read().await?;
    let (arms, answers, due) =
        (arms::in_force(&tx, Scope::Everyone).await?, tx.all(submitted()).await?, outstanding(&tx).await?);
    Ok(Endline {
        opened_at: Milestone::EndlineOpened.when(&tx).await?,
        closed_at: Milestone::EndlineClosed.when(&tx).await?,
        assigned: ByArm::from_fn(|arm| arms.values().filter(|&&of| of == arm).count()),
        answered: ByArm::from_fn(|arm| {
            answers.iter().filter(|row| arms.get(&row.person) == Some(&arm)).count()
        }),
        outstanding: due.len(),
        to_remind: due.iter().filter(|person| person.can_be_reminded(&tx)).count(),
    })
}

pub async fn open(ctx: &Context, actor: &Actor) -> Result {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    if tx.count(draw::all()).await? == 0 {
        return Err(Refusal::NoTrial.into());
    }
    if Milestone::EndlineOpened.reach(&tx).await? {
        for person in outstanding(&tx).await? {
            person.remind(&tx, Notice::Endline { is_reminder: false }).await?;
        }
        audit::record(&tx, actor, Event::EndlineOpened, None).await?;
    }
    tx.commit().await
}

/// Gives how many were reminded.
pub async fn remind(ctx: &Context, actor: &Actor) -> Result<usize> {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    if !survey::endline_is_open(&tx).await? {
        return Err(Refusal::EndlineNotOpen.into());
    }
    let mut people = outstanding(&tx).await?;
    people.retain(|person| person.can_be_reminded(&tx));
    let count = people.len();
    for person in people {
        person.remind(&tx, Notice::Endline { is_reminder: true }).await?;
    }
    audit::record(&tx, actor, Event::RemindersSent, None).await?;
    tx.commit().await.map(|()| count)
}

/// Answers that were begun and not sent are deleted.
pub async fn close(ctx: &Context, actor: &Actor) -> Result {
    actor.require(Permission::KeepRoster)?;
    let tx = ctx.write().await?;
    if !Milestone::EndlineOpened.is_reached(&tx).await? {
        return Err(Refusal::EndlineNotOpen.into());
    }
    if Milestone::EndlineClosed.reach(&tx).await? {
        let unsent = sea_orm::Condition::all()
            .add(response::Column::Wave.eq(Wave::Endline.code()))
            .add(response::Column::SubmittedAt.is_null());
        tx.delete(response::Entity, unsent).await?;
        audit::record(&tx, actor, Event::EndlineClosed, None).await?;
    }
    tx.commit().await
}

async fn outstanding(tx: &ReadTx) -> Result<Vec<person::Model>> {
    let arms = arms::in_force(tx, Scope::Everyone).await?;
    let answered: HashSet<_> = tx.all(submitted()).await?.into_iter().map(|row| row.person).collect();
    let mut people = tx.all(person::all()).await?;
    people.retain(|person| {
        survey::is_asked_the_endline(person)
            && arms.contains_key(&person.id)
            && !answered.contains(&person.id)
    });
    Ok(people)
}

fn submitted() -> Select<response::Entity> {
    responses(Wave::Endline).filter(response::Column::SubmittedAt.is_not_null())
}
