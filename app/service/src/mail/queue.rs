//! Taking a mail from the queue, and recording what became of it.

use std::time::Duration;

use jiff::SignedDuration;
use protocol::Blame;
use sea_orm::{ColumnTrait, EntityTrait, ExprTrait, QueryFilter, QueryOrder, Select};

use super::{Letter, letter, pace};
use crate::context::ReadTx;
use crate::db::{At, Json};
use crate::outbox::{MailState, Notice, mail};
use crate::transport::{Failure, LONGEST_SEND};
use crate::{Context, MailId, Result};

pub(super) enum Turn {
    Send(mail::Model, Box<Letter>),
    /// The mail whose turn it was had nothing left to say, or came too late.
    Skip,
    /// For the provider's rate, or for the next probe.
    Wait(Duration),
    NothingIsDue,
}

/// Takes the next mail, which falls due again by itself should this process die.
pub(super) async fn claim(ctx: &Context) -> Result<Turn> {
    let tx = ctx.write().await?;
    let pace = pace::get(&tx).await?;
    if let Some(wait) = pace.wait(tx.now) {
        return Ok(Turn::Wait(wait.unsigned_abs()));
    }
    let Some(mut mail) = tx.first(if pace.outage.is_some() { probes(&tx) } else { due(&tx) }).await? else {
        // Its cause may have been one mail, which has since been given up.
        if pace.outage.is_some_and(|outage| outage.setback.may_concern_the_mail())
            && tx.first(queued()).await?.is_none()
        {
            pace::change(&tx, |pace| pace.working(tx.now, 0)).await?;
            tx.commit().await?;
        }
        return Ok(Turn::NothingIsDue);
    };
    let written = if mail.is_in_time(tx.now) { letter::write(&tx, &mail).await.map(Some) } else { Ok(None) };
    // One damaged row must not hold up everyone else's mail.
    let written = written.inspect_err(|error| tracing::error!("mail {}: {error}", mail.id)).ok().flatten();
    match &written {
        Some(Some(_)) => {
            mail.setback = None;
            pace::change(&tx, |pace| pace.sending(tx.now, tx.settings.mails_per_minute)).await?;
        }
        Some(None) => mail.state.0 = MailState::Dropped,
        None => {
            mail.state.0 = MailState::Failed;
            mail.setback = mail.setback.or(pace.outage.map(|outage| Json(outage.setback)));
        }
    }
    mail.attempts += 1;
    mail.due_at = At(tx.now + 2 * LONGEST_SEND);
    tx.update(&mail).await?;
    tx.commit().await?;
    Ok(written.flatten().map_or(Turn::Skip, |letter| Turn::Send(mail, Box::new(letter))))
}

fn queued() -> Select<mail::Entity> {
    mail::Entity::find().filter(mail::Column::State.eq(Json(MailState::Queued)))
}

/// In the order of an index, so that a long queue costs no more for each mail than a short one.
fn due(tx: &ReadTx) -> Select<mail::Entity> {
    queued()
        .filter(mail::Column::DueAt.lte(At(tx.now)))
        .order_by_asc(mail::Column::Priority)
        .order_by_asc(mail::Column::DueAt)
        .order_by_asc(mail::Column::Id)
}

/// The least tried first, so that a mail which the server will never take holds up no other.
fn probes(tx: &ReadTx) -> Select<mail::Entity> {
    queued()
        .filter(mail::Column::DueAt.lte(At(tx.now)).or(mail::Column::Setback.is_not_null()))
        .order_by_asc(mail::Column::Attempts)
        .order_by_asc(mail::Column::Priority)
        .order_by_asc(mail::Column::Id)
}

pub(super) async fn record(ctx: &Context, id: MailId, outcome: Result<(), Failure>) -> Result {
    let tx = ctx.write().await?;
    let Some(mut mail) = tx.find(mail::by_id(id)).await? else { return Ok(()) };
    // Others have gone out since its last try, so the server minds this one alone.
    let is_alone = mail.attempts > 1 && pace::get(&tx).await?.outage.is_none();
    let outcome = outcome.map_err(|(setback, blame)| match blame {
        Blame::Server if is_alone && setback.may_concern_the_mail() => (setback, Blame::ThisMail),
        blame => (setback, blame),
    });
    match outcome {
        Ok(()) => mail.state.0 = MailState::Sent,
        // That the old address is dead is the usual reason for a new one, and nothing to mend.
        Err((_, Blame::Recipient)) if mail.notice.0 == Notice::AddressChanged => {
            mail.state.0 = MailState::Dropped;
        }
        Err((_, Blame::Recipient)) => mail.state.0 = MailState::Failed,
        Err((setback, _)) if setback.may_concern_the_mail() => {
            mail.due_at = At(tx.now + back_off(mail.attempts));
        }
        // The server never heard of this mail, so it keeps its place.
        Err(_) => (mail.attempts, mail.due_at) = (mail.attempts - 1, At(mail.queued_at.0.min(tx.now))),
    }
    mail.setback = outcome.err().map(|(setback, _)| Json(setback));
    tx.update(&mail).await?;
    pace::change(&tx, |pace| match outcome {
        Err((setback, Blame::Server)) => pace.failing(tx.now, setback),
        _ => pace.working(tx.now, tx.settings.mails_per_minute),
    })
    .await?;
    tx.commit().await
}

/// 1, 2, 4 and up to 60 minutes.
fn back_off(attempts: i64) -> SignedDuration {
    SignedDuration::from_mins(Ord::min(1 << (attempts - 1).clamp(0, 6), 60))
}
