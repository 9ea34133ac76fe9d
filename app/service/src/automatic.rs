//! The steps that run by themselves. Each is recorded with its effects, so it happens once, and
//! after downtime it catches up without sending what has gone stale.

use std::time::Duration;

use jiff::civil::Date;
use protocol::days_after;

use crate::context::ReadTx;
use crate::db::On;
use crate::lab::pooling;
use crate::outbox::{self, Notice};
use crate::plans::schema::frozen_week;
use crate::schedule::{draft, evenings, publish, seats};
use crate::testing::intakes;
use crate::testing::schema::intake;
use crate::{Actor, Context, Error, Refusal, Result, accounts, clock_watch, invitations, plans};

const LOOK_EVERY: Duration = Duration::from_secs(20);

pub async fn run_forever(ctx: Context) {
    let mut is_first_look = true;
    loop {
        match run_unless_held(&ctx, is_first_look).await {
            Ok(()) => is_first_look = false,
            Err(error) => tracing::error!("an automatic step failed: {error}"),
        }
        tokio::time::sleep(LOOK_EVERY).await;
    }
}

/// `is_first_look` is for a server that has just started, and may have been off for a while.
pub async fn run_unless_held(ctx: &Context, is_first_look: bool) -> Result {
    if !clock_watch::look(ctx, is_first_look).await? {
        tracing::warn!("the clock has jumped ahead, so the automatic steps are held");
        return Ok(());
    }
    run_due(ctx).await.and(accounts::sweep(ctx).await)
}

/// Does all that is due by now. A step that fails holds up no other.
pub async fn run_due(ctx: &Context) -> Result {
    let tx = ctx.read().await?;
    let open = tx.all(intakes::open()).await?;
    let (settings, now) = (tx.settings.clone(), tx.now);
    drop(tx);

    let (calendar, mut outcome) = (settings.calendar(), Ok(()));
    let (over, ahead): (Vec<_>, Vec<_>) = open.into_iter().partition(|intake| now >= intake.closes_at.0);
    for intake in over {
        outcome = outcome.and(pooling::close_intake(ctx, &Actor::system(), intake.date.0).await);
    }
    outcome = outcome.and(seats::pass_on(ctx).await).and(evenings::plan_again(ctx).await);
    for intake::Model { date: On(date), reminded, .. } in ahead {
        if now >= calendar.reminder(date) && !reminded {
            outcome = outcome.and(remind(ctx, date).await);
        }
    }
    let outcome = outcome.and(invitations::settle_past(ctx).await);
    let (this_week, last_frozen) =
        (calendar.week_of(calendar.date_of(now)), days_after(calendar.open_week(now), -7));
    outcome.and(draft_once(ctx, this_week).await).and(draft_once(ctx, last_frozen).await)
}

async fn remind(ctx: &Context, date: Date) -> Result {
    let tx = ctx.write().await?;
    let Some(intake) = intakes::on(&tx, date).await?.filter(|intake| !intake.reminded) else { return Ok(()) };
    if tx.now < intake.opens_at.0 {
        for row in tx.all(invitations::open_on(date)).await? {
            outbox::queue_once_a_day(&tx, row.person, Notice::DayReminder { date }).await?;
        }
    }
    tx.update(&intake::Model { reminded: true, ..intake }).await?;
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

async fn is_drafted(tx: &ReadTx, week: Date) -> Result<bool> {
    let was_frozen = tx.find(frozen_week::by_id(week.to_string())).await?.is_some();
    Ok(was_frozen || plans::published_weeks(tx).await?.contains(&week))
}
