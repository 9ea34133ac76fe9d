//! Works through the queue, on a few connections at once.

use std::time::Duration;

use protocol::MailPace;
use tokio::task::JoinSet;

use super::queue::{self, Turn};
use super::{Composer, Letter, message, pace};
use crate::outbox::mail;
use crate::transport::{Connection, Failure, Kept, UNUSABLE_ADDRESS};
use crate::{Context, Result};

const LOOK_EVERY: Duration = Duration::from_secs(10);
const RECORD_AGAIN_AFTER: Duration = Duration::from_secs(1);

pub async fn deliver_forever(ctx: Context, composer: Composer) {
    // A restart is how a wrong password for the mail server gets mended.
    if let Err(error) = probe_at_once(&ctx).await {
        tracing::error!("mail delivery failed: {error}");
    }
    let workers = (0..ctx.transport.connections()).map(|_| work_forever(ctx.clone(), composer));
    JoinSet::from_iter(workers).join_all().await;
}

pub(super) async fn probe_at_once(ctx: &Context) -> Result {
    let tx = ctx.write().await?;
    pace::change(&tx, MailPace::probing_at_once).await?;
    tx.wake_mailer();
    tx.commit().await
}

async fn work_forever(ctx: Context, composer: Composer) {
    loop {
        match work(ctx.clone(), composer).await {
            Ok(wait) => _ = tokio::time::timeout(wait.min(LOOK_EVERY), ctx.mail_queued.notified()).await,
            Err(error) => {
                tracing::error!("mail delivery failed: {error}");
                let_others_record(&ctx).await;
            }
        }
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

/// Sends all that is due, as far as the server and its rate allow.
pub async fn deliver_due(ctx: &Context, composer: Composer) -> Result {
    let workers = (0..ctx.transport.connections()).map(|_| work(ctx.clone(), composer));
    JoinSet::from_iter(workers).join_all().await.into_iter().try_for_each(|outcome| outcome.map(drop))
}

/// Waits for the mail that is under way, and lets no other begin.
pub async fn stop_delivering(ctx: &Context) {
    std::mem::forget(ctx.sending.write().await);
}

/// Sends on one connection until no mail can go. Gives how long that is likely to last.
async fn work(ctx: Context, composer: Composer) -> Result<Duration> {
    let mut connection = Connection::default();
    let wait = loop {
        let _under_way = ctx.sending.read().await;
        let (mail, letter) = match queue::claim(&ctx).await? {
            Turn::Send(mail, letter) => (mail, *letter),
            Turn::Skip => continue,
            Turn::Wait(wait) => break wait,
            Turn::NothingIsDue => break LOOK_EVERY,
        };
        // There may be more, for another connection.
        ctx.mail_queued.notify_one();
        let outcome = send(&ctx, &mut connection, &mail, letter, composer).await;
        if let Err((setback, _)) = outcome {
            tracing::warn!("mail {} was not sent: {setback}", mail.id);
        }
        // Giving up here would send the mail a second time.
        while let Err(error) = queue::record(&ctx, mail.id, outcome).await {
            tracing::error!("cannot record what became of mail {}: {error}", mail.id);
            tokio::time::sleep(RECORD_AGAIN_AFTER).await;
        }
    };
    connection.close().await;
    Ok(wait)
}

async fn send(
    ctx: &Context,
    connection: &mut Connection,
    mail: &mail::Model,
    letter: Letter,
    composer: Composer,
) -> Result<(), Failure> {
    let content = composer(&letter);
    let message = message::build(ctx, &letter, &content).ok_or(UNUSABLE_ADDRESS)?;
    let Letter { name, email, .. } = letter;
    let copy = Kept { id: mail.id, recipient: mail.recipient, at: ctx.now(), name, email, content };
    ctx.transport.send(connection, message, copy).await
}
