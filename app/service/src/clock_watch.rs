//! Holds the automatic steps after the clock has jumped. The rule is [`ClockWatch::look`].

use jiff::Timestamp;
use protocol::{CLOCK_HOLD, ClockWatch};

use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::{Json, table};
use crate::{Actor, Context, Permission, Result};

const THE_WATCH: i64 = 1;

table! {
    /// It has one row, from the server's first look at its clock.
    watch = "clock_watch", i64 {
        pub state: Json<ClockWatch>,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Jump {
    pub from: Timestamp,
    pub to: Timestamp,
    pub held_until: Timestamp,
}

/// Gives whether the clock can be believed.
pub(crate) async fn look(ctx: &Context, is_first_look: bool) -> Result<bool> {
    let tx = ctx.write().await?;
    let now = ctx.clock.unmoved();
    let state = match tx.find(watch::by_id(THE_WATCH)).await? {
        Some(row) => row.state.0.look(now, is_first_look),
        None => ClockWatch::Believed { seen_at: now },
    };
    store(&tx, state).await?;
    tx.commit().await.map(|()| matches!(state, ClockWatch::Believed { .. }))
}

/// The jump for which the automatic steps are held, for those who would miss them.
pub async fn jump(ctx: &Context, actor: &Actor) -> Result<Option<Jump>> {
    actor.require(Permission::VouchForClock)?;
    Ok(match ctx.read().await?.find(watch::by_id(THE_WATCH)).await?.map(|row| row.state.0) {
        Some(ClockWatch::Doubted { from, to }) => Some(Jump { from, to, held_until: to + CLOCK_HOLD }),
        Some(ClockWatch::Believed { .. }) | None => None,
    })
}

/// Says that the clock is right, as after downtime, so that the automatic steps go on at once.
pub async fn vouch(ctx: &Context, actor: &Actor) -> Result {
    actor.require(Permission::VouchForClock)?;
    let tx = ctx.write().await?;
    store(&tx, ClockWatch::Believed { seen_at: ctx.clock.unmoved() }).await?;
    audit::record(&tx, actor, Event::ClockVouched, None).await?;
    tx.commit().await
}

async fn store(tx: &WriteTx, state: ClockWatch) -> Result {
    tx.delete(watch::Entity, sea_orm::Condition::all()).await?;
    tx.insert(&watch::Model { id: THE_WATCH, state: Json(state) }).await
}
