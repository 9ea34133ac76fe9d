//! Moves the demo through its weeks. The real use cases do all that a user could also do by hand.

use jiff::civil::Date;
use jiff::{SignedDuration, Timestamp};
use protocol::{Settings, days_after};

use super::lab;
use crate::keys::random_code;
use crate::lab::check_in::{self, Place};
use crate::programme::settings;
use crate::schedule::{self, overview};
use crate::{Actor, Context, Result, automatic, invitations};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Leap {
    /// To the next moment at which something happens.
    Step,
    Day,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Moment {
    MidIntake(Date),
    IntakeCloses(Date),
    Evening(Date),
    Freeze,
}

pub async fn leap(ctx: &Context, leap: Leap) -> Result {
    if leap == Leap::Step {
        return step(ctx).await;
    }
    let settings = settings::get(ctx).await?;
    let target = ctx.now() + SignedDuration::from_hours(24);
    while next_moment(&settings, ctx.now()).0 <= target {
        step(ctx).await?;
    }
    ctx.clock.set(target);
    automatic::run_due(ctx).await
}

pub async fn step(ctx: &Context) -> Result {
    let (at, moment) = next_moment(&settings::get(ctx).await?, ctx.now());
    match moment {
        Moment::MidIntake(date) => {
            publish_if_nobody_has(ctx, date).await?;
            turn_up(ctx, date, at, 0.5).await?;
        }
        Moment::IntakeCloses(date) => turn_up(ctx, date, at, 0.6).await?,
        Moment::Evening(_) | Moment::Freeze => {}
    }
    ctx.clock.set(at);
    // First, so that the evening plans with the day's results.
    if matches!(moment, Moment::Evening(_) | Moment::Freeze) {
        lab::run_all_tests(ctx).await?;
    }
    automatic::run_due(ctx).await
}

fn next_moment(settings: &Settings, now: Timestamp) -> (Timestamp, Moment) {
    let calendar = settings.calendar();
    let week = calendar.week_of(calendar.date_of(now));
    let mut next = (calendar.freeze(calendar.open_week(now)), Moment::Freeze);
    for date in [week, days_after(week, 7)].into_iter().flat_map(|week| calendar.lab_dates(week)) {
        let (opens, closes) = (calendar.intake_opens(date), calendar.intake_closes(date));
        let moments = [
            (opens + closes.duration_since(opens) / 2, Moment::MidIntake(date)),
            (closes, Moment::IntakeCloses(date)),
            (closes + SignedDuration::from_hours(6), Moment::Evening(date)),
        ];
        for moment in moments {
            if now < moment.0 && moment.0 < next.0 {
                next = moment;
            }
        }
    }
    next
}

async fn publish_if_nobody_has(ctx: &Context, date: Date) -> Result {
    let week = overview::week(ctx, &Actor::system(), Some(date)).await?;
    match week.drafts.first() {
        Some(draft) if week.published.is_none() && week.can_draft => {
            schedule::publish(ctx, &Actor::system(), draft.id).await.map(drop)
        }
        _ => Ok(()),
    }
}

/// About this share of those still expected hand in a tube, a few minutes apart, before `by`.
async fn turn_up(ctx: &Context, date: Date, by: Timestamp, share: f64) -> Result {
    let mut tx = ctx.write().await?;
    let expected = tx.all(invitations::open_on(date)).await?;
    let from = tx.now.max(tx.calendar().intake_opens(date));
    let apart = by.duration_since(from) / (expected.len() as i32 + 1);
    for (turn, row) in (1..).zip(expected) {
        if lab::chance(row.id.0 + by.as_second() % 86_400) < share {
            tx.set_time(from + apart * turn);
            let place =
                Place { intake: row.intake, invitation: Some(row.id), alone: row.alone, is_late: false };
            check_in::take(&tx, row.person, format!("T{}", random_code::<8>()), place).await?;
        }
    }
    tx.commit().await
}
