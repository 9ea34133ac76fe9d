//! Randomisation. A draw takes its seed inside the transaction that stores it, so it can be
//! neither previewed nor repeated.

use std::collections::BTreeSet;

use jiff::Timestamp;
use trial::{Arm, ByArm, Draw};

use crate::arms::{self, Utility, assignment, draw};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, Sealed};
use crate::documents::consent_version;
use crate::enrolment::scores;
use crate::keys::random_bytes;
use crate::milestones::Milestone;
use crate::outbox::{self, Notice};
use crate::people::Scope;
use crate::people::schema::person;
use crate::{Actor, Context, Error, Permission, Refusal, Result, invitations};

const GROUP: &str = "group:";

pub struct Overview {
    /// Those who have consented and finished the baseline, and have no arm.
    pub waiting: usize,
    pub waiting_groups: usize,
    pub draws: Vec<Drawn>,
    /// Nobody can be assigned once the endline has opened.
    pub is_over: bool,
}

pub struct Drawn {
    pub at: Timestamp,
    pub record: Draw<String>,
    pub people: ByArm<usize>,
}

impl Drawn {
    /// The names of the groups in this arm.
    pub fn groups(&self, arm: Arm) -> Vec<&str> {
        let units = self.record.arms.iter().filter(|&(_, &of)| of == arm);
        units.filter_map(|(unit, _)| unit.strip_prefix(GROUP)).collect()
    }
}

pub async fn overview(ctx: &Context, actor: &Actor) -> Result<Overview> {
    actor.require(Permission::Research)?;
    let tx = ctx.read().await?;
    let (waiting, assigned) = (waiting(&tx).await?, tx.all(assignment::all()).await?);
    let drawn = |row: draw::Model| Drawn {
        at: row.at.0,
        people: ByArm::from_fn(|arm| {
            assigned.iter().filter(|one| (one.draw, one.arm.0) == (row.id, arm)).count()
        }),
        record: row.record.0,
    };
    Ok(Overview {
        waiting: waiting.len(),
        waiting_groups: waiting.iter().map(|person| unit(person, true)).collect::<BTreeSet<_>>().len(),
        draws: tx.all(draw::all()).await?.into_iter().map(drawn).collect(),
        is_over: Milestone::EndlineOpened.is_reached(&tx).await? || Milestone::Closed.is_reached(&tx).await?,
    })
}

/// Draws all who are waiting: by group the first time, and one by one after that. `draws_seen` is
/// how many the actor's page showed. Gives how many people were assigned.
pub async fn randomise(ctx: &Context, actor: &Actor, draws_seen: usize) -> Result<usize> {
    actor.require(Permission::Research)?;
    let tx = ctx.write().await?;
    if !tx.settings.trial {
        return Err(Refusal::NoTrial.into());
    }
    if Milestone::EndlineOpened.is_reached(&tx).await? {
        return Err(Refusal::EndlineBegun.into());
    }
    if tx.count(draw::all()).await? != draws_seen {
        return Err(Refusal::Stale.into());
    }
    let (people, by_group, seed) = (waiting(&tx).await?, draws_seen == 0, u64::from_le_bytes(random_bytes()));
    let units = people.iter().map(|person| unit(person, by_group));
    let record = match by_group {
        true => Draw::of_groups(units, seed).map_err(|_| Refusal::TooFewGroups)?,
        false => Draw::of_late_enrollers(units, seed).map_err(|_| Refusal::NobodyWaiting)?,
    };
    let scores = scores::all(&tx).await?;
    let id: i64 = tx.new_id();
    tx.insert(&draw::Model { id, at: At(tx.now), record: Json(record.clone()) }).await?;
    for person in &people {
        let unit = unit(person, by_group);
        let score = scores.get(&person.id).ok_or_else(|| Error::internal("a draw without a survey"))?;
        let row = assignment::Model {
            id: person.id,
            draw: id,
            arm: Json(record.arms[&unit]),
            cluster: by_group.then_some(unit),
            utility: Sealed::new(tx.key(), person.id, &Utility(score.utility)),
        };
        assign(&tx, person, row).await?;
    }
    audit::record(&tx, actor, Event::Randomised, Some(id)).await?;
    tx.commit().await?;
    Ok(people.len())
}

async fn assign(tx: &WriteTx, person: &person::Model, row: assignment::Model) -> Result {
    tx.insert(&row).await?;
    if row.arm.0 == Arm::Control {
        // They have no days to choose, and must not be reminded to.
        tx.update(&person::Model { tokens_placed: true, ..person.clone() }).await?;
        invitations::reconsider(tx, person.id).await?;
    }
    outbox::queue(tx, person.id, Notice::Arm).await
}

async fn waiting(tx: &ReadTx) -> Result<Vec<person::Model>> {
    let (version, arms) = (consent_version(tx).await?, arms::in_force(tx, Scope::Everyone).await?);
    let mut people = tx.all(person::all()).await?;
    people.retain(|person| person.stage(version).can_be_invited() && !arms.contains_key(&person.id));
    Ok(people)
}

/// Groups that differ only in case or accents are one. Someone without a group is a unit alone.
fn unit(person: &person::Model, by_group: bool) -> String {
    match person.group_name.as_ref().filter(|_| by_group) {
        Some(group) => format!("{GROUP}{}", tables::fold(group)),
        None => format!("person:{}", person.id),
    }
}
