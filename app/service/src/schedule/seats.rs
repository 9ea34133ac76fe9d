//! A seat that is declined or cancelled goes to the next person, while there is notice enough.

use std::collections::BTreeMap;

use jiff::SignedDuration;
use jiff::civil::Date;
use sea_orm::ColumnTrait;

use super::dates::plannable_dates;
use super::fitting::Question;
use super::{inputs, publish};
use crate::audit::{self, Event};
use crate::db::On;
use crate::invitations::freed_seat;
use crate::outbox::Notice;
use crate::plans::schema::PlannedPool;
use crate::{Actor, Context, Result, plans};

/// Each freed seat is offered once. One that finds nobody stays free.
pub async fn pass_on(ctx: &Context) -> Result {
    let tx = ctx.read().await?;
    let mut by_week: BTreeMap<Date, Vec<freed_seat::Model>> = BTreeMap::new();
    for seat in tx.all(freed_seat::with(freed_seat::Column::WasOffered.eq(false))).await? {
        by_week.entry(tx.calendar().week_of(seat.date.0)).or_default().push(seat);
    }
    drop(tx);
    for (week, seats) in by_week {
        let heirs = heirs(ctx, week, &seats).await?;
        hand_over(ctx, week, seats, heirs).await?;
    }
    Ok(())
}

/// For those of the seats that can be passed on, by their places.
async fn heirs(
    ctx: &Context,
    week: Date,
    seats: &[freed_seat::Model],
) -> Result<BTreeMap<usize, PlannedPool>> {
    let tx = ctx.read().await?;
    let (plannable, rules) = (plannable_dates(&tx, week).await?, tx.settings.rules);
    let earliest = tx.now + SignedDuration::from_hours(rules.notice_hours.into());
    let is_in_time = |date: Date| {
        rules.full_pools && plannable.contains(&date) && earliest <= tx.calendar().intake_opens(date)
    };
    let (places, dates): (Vec<usize>, Vec<Date>) =
        seats.iter().map(|seat| seat.date.0).enumerate().filter(|&(_, date)| is_in_time(date)).unzip();
    let plan = if dates.is_empty() { None } else { plans::published(&tx, week).await? };
    let Some(limits) = plan.map(|plan| plan.limits.0) else { return Ok(BTreeMap::new()) };
    let mut inputs = inputs::gather(&tx, week, limits).await?;
    drop(tx);

    inputs.kept.retain(|pool| !pool.is_new);
    let choose =
        move || Question::of(&inputs, week, limits).map_or(Vec::new(), |question| question.heirs(&dates));
    Ok(places
        .into_iter()
        .zip(ctx.compute(choose).await?)
        .filter_map(|(place, heir)| Some((place, heir?)))
        .collect())
}

async fn hand_over(
    ctx: &Context,
    week: Date,
    seats: Vec<freed_seat::Model>,
    heirs: BTreeMap<usize, PlannedPool>,
) -> Result {
    let tx = ctx.write().await?;
    let wanted: Vec<PlannedPool> = heirs.values().cloned().collect();
    let possible =
        if wanted.is_empty() { wanted } else { publish::still_possible(&tx, week, &wanted).await? };
    let mut new = Vec::new();
    for (place, seat) in seats.into_iter().enumerate() {
        // Its holder may have taken it back, or another instance passed it on.
        if tx.find(freed_seat::by_id(seat.id)).await?.as_ref() != Some(&seat) {
            continue;
        }
        match heirs.get(&place) {
            Some(heir) if possible.contains(heir) => {
                new.push(heir.clone());
                tx.delete(freed_seat::Entity, freed_seat::Column::Id.eq(seat.id)).await?;
                audit::record(&tx, &Actor::system(), Event::SeatPassedOn, Some(seat.id.0)).await?;
            }
            // The next look finds someone else.
            Some(_) => {}
            None => tx.update(&freed_seat::Model { was_offered: true, ..seat }).await?,
        }
    }
    publish::invite(&tx, &new, Notice::Invitation { week, plan: None }).await?;
    tx.delete(freed_seat::Entity, freed_seat::Column::Date.lt(On(tx.today()))).await?;
    tx.commit().await
}
