//! Works through the queue, with retries that back off from one minute to one hour.

use std::time::Duration;

use jiff::SignedDuration;
use sea_orm::{ColumnTrait, EntityTrait, QueryFilter, QueryOrder};

use super::{Composer, Letter, letter, message};
use crate::db::{At, Json};
use crate::outbox::{MailState, Notice, mail};
use crate::transport::{Failure, Kept, SEND_TIMEOUT};
use crate::{Context, MailId, Result};

const LOOK_EVERY: Duration = Duration::from_secs(10);
const RECORD_AGAIN_AFTER: Duration = Duration::from_secs(1);

pub async fn deliver_forever(ctx: Context, composer: Composer) {
    loop {
        if let Err(error) = deliver_due(&ctx, composer).await {
            tracing::error!("mail delivery failed: {error}");
            let_others_record(&ctx).await;
        }
        _ = tokio::time::timeout(LOOK_EVERY, ctx.mail_queued.notified()).await;
    }
}

/// A claim can run out while the database is away. The instance that sent its mail must get to say
/// so before this one takes it over.
async fn let_others_record(ctx: &Context) {
    while !ctx.is_healthy().await {
        tokio::time::sleep(RECORD_AGAIN_AFTER).await;
    }
    tokio::time::sleep(LOOK_EVERY).await;
}

/// Sends all that is due, and stops early if the server cannot be reached.
pub async fn deliver_due(ctx: &Context, composer: Composer) -> Result {
    loop {
        let _turn = ctx.sending.lock().await;
        let Some((mail, letter)) = claim(ctx).await? else { break };
        let Some(letter) = letter else { continue };
        let content = composer(&letter);
        let outcome = match message::build(ctx, mail.id, &letter, &content) {
            Some(message) => {
                let Letter { name, email, .. } = letter;
                let copy =
                    Kept { id: mail.id, recipient: mail.recipient, at: ctx.now(), name, email, content };
                ctx.transport.send(message, copy).await
            }
            None => Err(Failure::Rejected(None)),
        };
        // Giving up here would send the mail a second time.
        while let Err(error) = record(ctx, mail.id, outcome).await {
            tracing::error!("cannot record what became of mail {}: {error}", mail.id);
            tokio::time::sleep(RECORD_AGAIN_AFTER).await;
        }
        if matches!(outcome, Err(Failure::Unreachable(_))) {
            break;
        }
    }
    Ok(())
}

/// Waits for the mail that is under way, and lets no other begin.
pub async fn stop_delivering(ctx: &Context) {
    std::mem::forget(ctx.sending.lock().await);
}

/// Takes the next mail, which falls due again by itself should this process die.
async fn claim(ctx: &Context) -> Result<Option<(mail::Model, Option<Letter>)>> {
    let tx = ctx.write().await?;
    let due = mail::Entity::find()
        .filter(mail::Column::State.eq(Json(MailState::Queued)))
        .filter(mail::Column::DueAt.lte(At(tx.now)))
        .order_by_desc(mail::Column::Urgent)
        .order_by_asc(mail::Column::Id);
    let Some(mut mail) = tx.first(due).await? else { return Ok(None) };

    let in_time = tx.now <= mail.queued_at.0 + mail.notice.0.patience();
    let written = if in_time { letter::write(&tx, &mail).await.map(Some) } else { Ok(None) };
    // One damaged row must not hold up everyone else's mail.
    let written = written.inspect_err(|error| tracing::error!("mail {}: {error}", mail.id)).ok().flatten();
    mail.state.0 = match &written {
        Some(Some(_)) => MailState::Queued,
        Some(None) => MailState::Dropped,
        None => MailState::Failed,
    };
    mail.attempts += 1;
    mail.due_at = At(tx.now + 2 * SEND_TIMEOUT);
    tx.update(&mail).await?;
    tx.commit().await?;
    Ok(Some((mail, written.flatten())))
}

async fn record(ctx: &Context, id: MailId, outcome: Result<(), Failure>) -> Result {
    let tx = ctx.write().await?;
    let mut mail = tx.get(mail::by_id(id)).await?;
    let (state, code) = match outcome {
        Ok(()) => (MailState::Sent, None),
        // That the old address is dead is the usual reason for a new one, and nothing to mend.
        Err(Failure::Rejected(code)) if mail.notice.0 == Notice::AddressChanged => (MailState::Dropped, code),
        Err(Failure::Rejected(code)) => (MailState::Failed, code),
        Err(Failure::Deferred(code)) => (mail.state.0, Some(code)),
        Err(Failure::Unreachable(code)) => (mail.state.0, code),
    };
    if let Err(failure) = outcome {
        tracing::warn!("mail {id} was not sent: {failure:?}");
    }
    mail.state = Json(state);
    mail.reply_code = code.map(i64::from);
    mail.due_at = At(tx.now + SignedDuration::from_mins((1 << (mail.attempts - 1).clamp(0, 6)).min(60)));
    tx.update(&mail).await?;
    tx.commit().await
}
