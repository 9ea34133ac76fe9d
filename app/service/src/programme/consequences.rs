//! What a change of the settings means for those who were told something else.

use protocol::Settings;
use sea_orm::ColumnTrait;
use trial::Arm;

use crate::arms::assignment;
use crate::context::{ReadTx, WriteTx};
use crate::db::Json;
use crate::enrolment::schema::placing;
use crate::outbox::{self, Notice};
use crate::people::schema::person;
use crate::testing::intakes;
use crate::{Result, invitations};

/// The transaction has the new settings already.
pub(super) async fn follow(tx: &WriteTx, old: &Settings) -> Result {
    let new = &tx.settings;
    let intake = |settings: &Settings| {
        (settings.place.clone(), settings.time_zone.clone(), settings.intake_opens, settings.intake_closes)
    };
    if intake(old) != intake(new) {
        move_intakes(tx).await?;
    }
    if new.isolation_days > old.isolation_days {
        for row in tx.all(invitations::open()).await? {
            invitations::reconsider(tx, row.person).await?;
        }
    }
    if old.trial && !new.trial {
        end_trial(tx).await?;
    } else if new.trial && old.control_may_enter != new.control_may_enter {
        for person in control_arm(tx).await? {
            outbox::queue(tx, person.id, Notice::Arm).await?;
        }
    }
    Ok(())
}

async fn move_intakes(tx: &WriteTx) -> Result {
    let change = tx.new_id();
    for intake in tx.all(intakes::open()).await? {
        let date = intake.date.0;
        tx.update(&intake.following(&tx.settings)).await?;
        for row in tx.all(invitations::open_on(date)).await? {
            outbox::queue(tx, row.person, Notice::Rescheduled { date, change }).await?;
        }
    }
    Ok(())
}

/// The control arm now needs tests to come in, and so has days to choose.
async fn end_trial(tx: &WriteTx) -> Result {
    for person in control_arm(tx).await? {
        outbox::queue(tx, person.id, Notice::TrialEnded).await?;
        let tokens_placed = tx.count(placing::with(placing::Column::Person.eq(person.id))).await? > 0;
        tx.update(&person::Model { tokens_placed, ..person }).await?;
    }
    Ok(())
}

async fn control_arm(tx: &ReadTx) -> Result<Vec<person::Model>> {
    let assigned = tx.all(assignment::with(assignment::Column::Arm.eq(Json(Arm::Control)))).await?;
    let mut people = tx.among(person::all(), person::Column::Id, assigned.iter().map(|row| row.id)).await?;
    people.retain(person::Model::takes_part);
    Ok(people)
}
