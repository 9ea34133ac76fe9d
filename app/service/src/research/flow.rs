//! The trial's flow of participants. It is counted as it stood when the endline closed, since the
//! programme may go on afterwards.

use std::collections::HashSet;

use sea_orm::{ColumnTrait, QueryFilter};
use trial::{ByArm, Flow, Wave};

use crate::arms::assignment;
use crate::audit::{Event, audit_entry};
use crate::context::ReadTx;
use crate::db::Json;
use crate::enrolment::schema::{consent, response};
use crate::enrolment::survey::responses;
use crate::people::schema::person;
use crate::{PersonId, Refusal, Result};

pub(super) async fn at_closing(tx: &ReadTx, assigned: &[assignment::Model]) -> Result<Flow> {
    // Ids rise with time, so the closing's audit entry parts all that came before from all after.
    let closings = audit_entry::Column::Event.is_in([Event::EndlineClosed, Event::ProgrammeClosed].map(Json));
    let closing = tx.first(audit_entry::with(closings)).await?.ok_or(Refusal::EndlineNotClosed)?;

    let mut consented = HashSet::new();
    for row in tx.all(consent::with(consent::Column::Id.lt(closing.id))).await? {
        consented.extend(row.record.open(tx.key(), row.id)?.agreed.then_some(row.person));
    }
    let submitted = |wave| {
        responses(wave)
            .filter(response::Column::Id.lt(closing.id))
            .filter(response::Column::SubmittedAt.lte(closing.at))
    };
    let followed_up: HashSet<PersonId> =
        tx.all(submitted(Wave::Endline)).await?.iter().map(|row| row.person).collect();
    let withdrawals = audit_entry::with(audit_entry::Column::Event.eq(Json(Event::Withdrew)));
    let withdrawals = tx.all(withdrawals.filter(audit_entry::Column::Id.lt(closing.id))).await?;
    // Someone who withdrew after their endline is analysed, and so was not lost.
    let lost: HashSet<PersonId> = withdrawals
        .iter()
        .filter_map(|entry| entry.subject.map(PersonId))
        .filter(|id| !followed_up.contains(id))
        .collect();

    Ok(Flow {
        invited: tx.count(person::with(person::Column::Id.lt(closing.id))).await?,
        consented: consented.len(),
        finished_baseline: tx.count(submitted(Wave::Baseline)).await?,
        withdrew: ByArm::from_fn(|arm| {
            assigned.iter().filter(|row| row.arm.0 == arm && lost.contains(&row.id)).count()
        }),
    })
}
