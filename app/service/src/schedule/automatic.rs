//! The steps that run by themselves. Each is recorded with its effects, so it happens once, and
//! after downtime it catches up without sending what has gone stale.

use std::time::Duration;

use jiff::civil::Date;
use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter};

use super::{draft, invitations, publish};
use crate::db::tables::{frozen_week, invitation, lab_day};
use crate::db::{On, Tx};
use crate::mail::{self, Notice};
use crate::{Actor, Context, Error, Refusal, Result, accounts, lab};

const LOOK_EVERY: Duration = Duration::from_secs(20);

pub async fn run_forever(ctx: Context) {
    loop {
        if let Err(error) = run_due(&ctx).await.and(accounts::sweep(&ctx).await) {
            tracing::error!("an automatic step failed: {error}");
        }
        tokio::time::sleep(LOOK_EVERY).await;
    }
}

/// Does all that is due by now. A step that fails holds up no other.
pub async fn run_due(ctx: &Context) -> Result {
    let tx = ctx.read().await?;
    let open_days = tx.all(lab_day::with(lab_day::Column::Closed.eq(false))).await?;
    let (settings, now) = (tx.settings.clone(), tx.now);
    drop(tx);

    let (calendar, mut outcome) = (settings.calendar(), Ok(()));
    for lab_day::Model { date: On(date), reminded, .. } in open_days {
        if now >= calendar.intake_closes(date) {
            outcome = outcome.and(lab::pooling::close_intake(ctx, &Actor::system(), date).await);
        } else if now >= calendar.reminder(date) && !reminded {
            outcome = outcome.and(remind(ctx, date).await);
        }
    }
    let (this_week, last_frozen) =
        (calendar.week_of(calendar.date_of(now)), days_after(calendar.open_week(now), -7));
    outcome.and(draft_once(ctx, this_week).await).and(draft_once(ctx, last_frozen).await)
}

async fn remind(ctx: &Context, date: Date) -> Result {
    let tx = ctx.write().await?;
    let Some(day) = tx.lab_day(date).await?.filter(|day| !day.reminded) else { return Ok(()) };
    if tx.now < tx.calendar().intake_opens(date) {
        for row in tx.all(invitations::open().filter(invitation::Column::Date.eq(On(date)))).await? {
            mail::queue(&tx, row.person, Notice::DayReminder { date }).await?;
        }
    }
    tx.update(&lab_day::Model { reminded: true, ..day }).await?;
    tx.commit().await
}

async fn draft_once(ctx: &Context, week: Date) -> Result {
    let tx = ctx.read().await?;
    if is_drafted(&tx, week).await? {
        return Ok(());
    }
    let limits = tx.settings.limits;
    drop(tx);
    let solved = match draft::solve(ctx, week, limits).await {
        Err(Error::Refused(Refusal::NoDayLeft)) => None,
        solved => Some(solved?).filter(|solved| !solved.drafted.pools.is_empty()),
    };

    let tx = ctx.write().await?;
    if is_drafted(&tx, week).await? {
        return Ok(());
    }
    tx.insert(&frozen_week::Model { id: week.to_string() }).await?;
    if let Some(solved) = solved {
        let plan = draft::store(&tx, &Actor::system(), solved).await?;
        if tx.settings.auto_publish {
            publish::put_in_force(&tx, &Actor::system(), plan).await?;
        }
    }
    tx.commit().await
}

async fn is_drafted(tx: &Tx<'_>, week: Date) -> Result<bool> {
    let was_frozen = tx.count(frozen_week::with(frozen_week::Column::Id.eq(week.to_string()))).await? > 0;
    Ok(was_frozen || tx.published_weeks().await?.contains(&week))
}
