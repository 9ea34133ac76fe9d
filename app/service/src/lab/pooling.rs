//! Closing a day's intake, and starting its run.

use jiff::SignedDuration;
use jiff::civil::Date;
use protocol::Phase;
use sea_orm::{ColumnTrait, QueryFilter};

use super::choice::{self, Chosen};
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{Json, On};
use crate::invitations::{self, InvitationState};
use crate::outbox::{self, Notice};
use crate::testing::schema::{FIRST_ROUND, IntakeState, TestState, intake, sample, test};
use crate::testing::{intakes, samples, tests};
use crate::{Actor, Context, Permission, Refusal, Result, pauses};

/// After this, being told that one did not come is of no use.
const NEWS_FOR: SignedDuration = SignedDuration::from_hours(12);
/// How often the pools are chosen anew because a tube came or went meanwhile.
const MOST_TRIES: usize = 5;

/// What the pools are chosen for. They are stored only if it is still the same.
#[derive(PartialEq)]
struct Tubes {
    intake: intake::Model,
    samples: Vec<sample::Model>,
}

/// Makes the day's pools, and tells those who did not come. A second time, it does nothing.
pub async fn close_intake(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::RunLab)?;
    let _desk_waits = ctx.pooling.write().await;
    for _ in 0..MOST_TRIES {
        let tx = ctx.read().await?;
        let tubes = Tubes::on(&tx, date).await?;
        if tubes.intake.is_closed() {
            return Ok(());
        }
        let pools = choice::pools(tx, &tubes.intake, &tubes.samples).await?;

        let tx = ctx.write().await?;
        if Tubes::on(&tx, date).await? == tubes {
            close(&tx, actor, tubes.intake, &pools).await?;
            return tx.commit().await;
        }
    }
    Err(Refusal::Stale.into())
}

impl Tubes {
    async fn on(tx: &ReadTx, date: Date) -> Result<Self> {
        let intake = intakes::on(tx, date).await?.filter(|_| date <= tx.today()).ok_or(Refusal::NoIntake)?;
        Ok(Self { intake, samples: tx.all(samples::usable_on(date)).await? })
    }
}

async fn close(tx: &WriteTx, actor: &Actor, intake: intake::Model, pools: &[Chosen]) -> Result {
    for Chosen { members, parts } in pools {
        tests::create_pool(tx, intake.date.0, members).await?;
        for (number, part) in (1..).zip(parts) {
            for &sample in part {
                tests::set_part(tx, sample, number).await?;
            }
        }
    }
    tell_no_shows(tx, &intake).await?;
    audit::record(tx, actor, Event::IntakeClosed, Some(intake.id.0)).await?;
    tx.update(&intake::Model { state: Json(IntakeState::Closed), tests: pools.len() as i64, ..intake }).await
}

/// Marks the day's pools as run, so that no late tube joins one.
pub async fn start_run(ctx: &Context, actor: &Actor, date: Date) -> Result {
    actor.require(Permission::RunLab)?;
    let tx = ctx.write().await?;
    let of_day = tests::in_phase([Phase::Planned]).filter(test::Column::Date.eq(On(date)));
    for pool in tx.all(of_day.filter(test::Column::Round.eq(FIRST_ROUND))).await? {
        audit::record(&tx, actor, Event::PoolStarted, Some(pool.id.0)).await?;
        tx.update(&pool.after(TestState::start)?).await?;
    }
    tx.commit().await
}

async fn tell_no_shows(tx: &WriteTx, intake: &intake::Model) -> Result {
    let is_news = tx.now < intake.closes_at.0 + NEWS_FOR;
    for row in tx.all(invitations::open_on(intake.date.0)).await? {
        let state = match invitations::final_state(tx, &row).await? {
            // They were told to stay away.
            InvitationState::Missed if invitations::are_on_hold(tx, row.person).await? => {
                InvitationState::Cancelled
            }
            state => state,
        };
        let person = row.person;
        invitations::set_state(tx, row, state).await?;
        if state == InvitationState::Missed && !pauses::pause_if_due(tx, person).await? && is_news {
            outbox::queue_once_a_day(tx, person, Notice::Missed { date: intake.date.0 }).await?;
        }
    }
    Ok(())
}
