//! Ending the programme: first every identity is erased, and last the rows of those who withdrew.

use jiff::Timestamp;
use sea_orm::{ColumnTrait, Condition, QuerySelect, QueryTrait};

use crate::accounts::schema::throttle;
use crate::arms::assignment;
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::{IDS_PER_QUERY, Sealed};
use crate::enrolment::schema::{absence, consent, placing, response};
use crate::history::report;
use crate::invitations::invitation;
use crate::milestones::Milestone;
use crate::outbox::mail;
use crate::pauses::pause;
use crate::people::schema::{person, suppressed, withdrawn};
use crate::plans::schema::plan;
use crate::privacy::withdrawal;
use crate::testing::schema::{known_layout, run, run_file, sample, test_event, test_member};
use crate::testing::tests;
use crate::{Actor, Context, Error, FieldFault, Permission, Refusal, Result};

pub struct Closing {
    pub closed_at: Option<Timestamp>,
    pub deleted_at: Option<Timestamp>,
    pub identities: usize,
    pub withdrawn: usize,
    /// Tests without a released result, which nobody could be told of.
    pub open_tests: usize,
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Closing> {
    actor.require(Permission::Administer)?;
    let tx = ctx.read().await?;
    Ok(Closing {
        closed_at: Milestone::Closed.when(&tx).await?,
        deleted_at: Milestone::WithdrawnDeleted.when(&tx).await?,
        identities: tx.count(person::with(person::Column::Identity.is_not_null())).await?,
        withdrawn: tx.count(withdrawn::all()).await?,
        open_tests: tx.count(tests::unsettled()).await?,
    })
}

/// `confirmation` must be the programme's name.
pub async fn close(ctx: &Context, actor: &Actor, confirmation: &str) -> Result {
    actor.require(Permission::Administer)?;
    let tx = ctx.write().await?;
    if tables::fold(confirmation.trim()) != tables::fold(tx.settings.name.trim()) {
        return Err(Error::invalid("confirmation", FieldFault::NotTheName));
    }
    if !Milestone::Closed.reach(&tx).await? {
        return Ok(());
    }
    Milestone::EndlineClosed.reach(&tx).await?;
    for person in tx.all(person::with(person::Column::Identity.is_not_null())).await? {
        withdrawal::erase_identity(&tx, person).await?;
    }
    erase_what_may_name_someone(&tx).await?;
    audit::record(&tx, actor, Event::ProgrammeClosed, None).await?;
    tx.commit().await?;
    withdrawal::forget_copies(ctx, None).await;
    Ok(())
}

async fn erase_what_may_name_someone(tx: &WriteTx) -> Result {
    tx.delete(suppressed::Entity, Condition::all()).await?;
    tx.delete(throttle::Entity, Condition::all()).await?;
    for step in tx
        .all(test_event::all())
        .await?
        .into_iter()
        .filter(|step| step.reason.is_some() || step.run.is_some())
    {
        tx.update(&test_event::Model { reason: None, run: None, ..step }).await?;
    }
    tx.delete(known_layout::Entity, Condition::all()).await?;
    tx.delete(run_file::Entity, Condition::all()).await?;
    tx.delete(run::Entity, Condition::all()).await
}

/// After this, the trial's report no longer counts them.
pub async fn delete_withdrawn(ctx: &Context, actor: &Actor) -> Result {
    actor.require(Permission::Administer)?;
    let tx = ctx.write().await?;
    if !Milestone::Closed.is_reached(&tx).await? {
        return Err(Refusal::NotClosed.into());
    }
    if !Milestone::WithdrawnDeleted.reach(&tx).await? {
        return Ok(());
    }
    let ids: Vec<i64> = tx.all(withdrawn::all()).await?.iter().map(|row| row.id.0).collect();
    for ids in ids.chunks(IDS_PER_QUERY) {
        macro_rules! delete {
            ($($table:ident by $column:ident),*) => {$(
                tx.delete($table::Entity, $table::Column::$column.is_in(ids.to_vec())).await?;
            )*};
        }
        let tubes =
            sample::with(sample::Column::Person.is_in(ids.to_vec())).select_only().column(sample::Column::Id);
        tx.delete(test_member::Entity, test_member::Column::Sample.in_subquery(tubes.into_query())).await?;
        delete!(consent by Person, response by Person, placing by Person, absence by Person);
        delete!(sample by Person, invitation by Person, report by Person, mail by Recipient);
        delete!(pause by Id, assignment by Id, withdrawn by Id, person by Id);
    }
    // A plan keeps the utility and the risk of everyone who could have been invited.
    for mut plan in tx.all(plan::all()).await? {
        let mut inputs = plan.inputs.open(tx.key(), plan.id)?;
        inputs.people.retain(|entrant| ids.binary_search(&entrant.id.0).is_err());
        plan.inputs = Sealed::new(tx.key(), plan.id, &inputs);
        tx.update(&plan).await?;
    }
    audit::record(&tx, actor, Event::WithdrawnDeleted, None).await?;
    tx.commit().await?;
    withdrawal::forget_copies(ctx, None).await;
    Ok(())
}
