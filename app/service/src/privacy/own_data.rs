//! All that is held about a participant, for them to take away. Points and utilities are not in it.

use sea_orm::ColumnTrait;
use serde_json::{Value, json};

use crate::access::status;
use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::enrolment::consent;
use crate::enrolment::schema::{absence, placing, response};
use crate::people::schema::person;
use crate::{Actor, Context, Result, arms, invitations, pauses, people};

pub async fn download(ctx: &Context, actor: &Actor) -> Result<Value> {
    let tx = ctx.read().await?;
    let person = people::participant(&tx, actor).await?;
    let placings = tx.all(placing::with(placing::Column::Person.eq(person.id))).await?;
    let absences = tx.all(absence::with(absence::Column::Person.eq(person.id))).await?;
    let tokens =
        placings.iter().map(|row| json!({ "from_week": row.from_week.0, "by_lab_day": row.tokens.0 }));
    let data = json!({
        "programme": tx.settings.name,
        "downloaded_at": tx.now,
        "person": person.details(&tx)?,
        "added_at": person.created_at.0,
        "active": person.active,
        "consent": consent::records(&tx, person.id).await?,
        "surveys": surveys(&tx, &person).await?,
        "trial_arm": arms::of(&tx, person.id).await?,
        "coming_invitations": invitations::coming_days(&tx, person.id).await?,
        "invitations_paused": pauses::is_paused(&tx, person.id).await?,
        "history": status::happenings(&tx, person.id).await?,
        "tokens": tokens.collect::<Value>(),
        "weeks_away": absences.iter().map(|row| row.first_day.0).collect::<Vec<_>>(),
    });
    drop(tx);
    audit::record_reading(ctx, &Actor::participant(person.id), Event::DataDownloaded, None).await?;
    Ok(data)
}

async fn surveys(tx: &ReadTx, person: &person::Model) -> Result<Value> {
    let survey = |row: &response::Model| {
        let answers = row.answers.open(tx.key(), row.id)?;
        let submitted_at = row.submitted_at.map(|at| at.0);
        Ok(
            json!({ "wave": row.wave, "version": row.survey_version, "submitted_at": submitted_at, "answers": answers }),
        )
    };
    tx.all(response::with(response::Column::Person.eq(person.id))).await?.iter().map(survey).collect()
}
