//! A week and its drafts, as the coordinator sees them.

use std::collections::{BTreeSet, HashSet};

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{WeekLimits, days_after};
use sea_orm::{ColumnTrait, QueryFilter};

use super::changes::{self, Change};
use super::dates::plannable_dates;
use super::eligibility::Eligibility;
use super::figures::{self, Figures};
use super::priorities;
use super::standing::{self, Standing};
use crate::context::ReadTx;
use crate::db::{On, in_week};
use crate::invitations::{InvitationState, invitation};
use crate::people::{Named, Names, Scope};
use crate::plans::schema::{Drafted, PlannedPool, plan};
use crate::testing::schema::sample;
use crate::testing::{intakes, samples};
use crate::{Actor, Context, Permission, PersonId, PlanId, Result, plans};

const LONGEST_WAITS_SHOWN: usize = 10;

pub struct Week {
    pub start: Date,
    pub freezes_at: Timestamp,
    pub can_draft: bool,
    pub days: Vec<DayPlan>,
    pub published: Option<Summary>,
    /// Newest first.
    pub drafts: Vec<Summary>,
    pub figures: Figures,
    /// `None` until it is published.
    pub standing: Option<Standing>,
}

pub struct DayPlan {
    pub date: Date,
    pub tests: usize,
    pub is_closed: bool,
    pub guests: Vec<Guest>,
}

pub struct Guest {
    pub person: Named,
    pub status: GuestStatus,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GuestStatus {
    /// In a draft only.
    Proposed,
    Invited(InvitationState),
    WalkIn,
}

pub struct Summary {
    pub id: PlanId,
    pub week: Date,
    pub is_top_up: bool,
    pub limits: WeekLimits,
    pub created_at: Timestamp,
    pub published_at: Option<Timestamp>,
    pub seed: i64,
    pub solver_version: String,
    pub drafted: Drafted,
}

pub struct Draft {
    pub summary: Summary,
    /// Since it was drafted. A published plan has none.
    pub changes: Vec<Change>,
    pub days: Vec<DayPlan>,
    /// Those left out who have gone longest without an invitation, with the weeks.
    pub longest_waits: Vec<(Named, usize)>,
}

/// The week that holds the date, or the current one.
pub async fn week(ctx: &Context, actor: &Actor, date: Option<Date>) -> Result<Week> {
    actor.require(Permission::SeeSchedule)?;
    let tx = ctx.read().await?;
    let calendar = tx.calendar();
    let date = date.unwrap_or(tx.today());
    // Once weeks start on another day, a week that can still be planned may overlap a published one.
    let is_plannable = !plannable_dates(&tx, calendar.week_of(date)).await?.is_empty();
    let start = if is_plannable { calendar.week_of(date) } else { plans::week_holding(&tx, date).await? };
    let published = match plans::published(&tx, start).await? {
        Some(plan) => Some(as_published(&tx, plan).await?),
        None => None,
    };
    let drafts = plan::newest(plan::Column::Week.eq(On(start))).filter(plan::Column::PublishedAt.is_null());
    let is_near = start <= days_after(calendar.week_of(tx.today()), 7);
    Ok(Week {
        start,
        freezes_at: calendar.freeze(start),
        can_draft: is_near && is_plannable,
        days: days(&tx, start).await?,
        standing: match &published {
            Some(plan) => Some(standing::of_week(&tx, start, plan.limits).await?),
            None => None,
        },
        published,
        drafts: tx.all(drafts).await?.into_iter().map(summary).collect(),
        figures: figures::of_week(&tx, start).await?,
    })
}

pub async fn draft(ctx: &Context, actor: &Actor, id: PlanId) -> Result<Draft> {
    actor.require(Permission::Plan)?;
    let tx = ctx.read().await?;
    let plan = tx.get(plan::by_id(id)).await?;
    let (changes, summary) = match plan.published_at {
        Some(_) => (Vec::new(), as_published(&tx, plan).await?),
        None => (changes::since(&tx, &plan).await?, summary(plan)),
    };
    let pools = &summary.drafted.pools;
    let names = Names::load(&tx, pools.iter().flat_map(|pool| pool.members.clone()).collect()).await?;
    let day = |date| {
        let pools = pools.iter().filter(move |pool| pool.date == date);
        let guests = pools.clone().flat_map(|pool| {
            let status = if pool.is_new && summary.published_at.is_none() {
                GuestStatus::Proposed
            } else {
                GuestStatus::Invited(InvitationState::Invited)
            };
            pool.members.iter().map(move |&id| (id, status))
        });
        let tests = summary.drafted.fitted.as_ref().map_or(pools.count(), |fitted| fitted.tests_on(date));
        DayPlan { date, tests, is_closed: false, guests: by_name(&names, guests) }
    };
    let dates = tx.calendar().lab_dates(summary.week).into_iter().chain(pools.iter().map(|pool| pool.date));
    let days = dates.collect::<BTreeSet<_>>().into_iter().map(day).collect();
    let longest_waits = longest_waits(&tx, &summary).await?;
    Ok(Draft { summary, changes, days, longest_waits })
}

/// Without those whom publishing left out.
async fn as_published(tx: &ReadTx, mut plan: plan::Model) -> Result<Summary> {
    let invitations = tx.all(invitation::with(in_week(invitation::Column::Date, plan.week.0))).await?;
    let invited: HashSet<_> = invitations.iter().map(|row| (row.person, row.date.0)).collect();
    let Drafted { pools, expected_cleared, fitted, .. } = &mut plan.drafted.0;
    let seats = |pools: &[PlannedPool]| pools.iter().map(|pool| pool.members.len()).sum::<usize>() as f64;
    let drafted_seats = seats(pools);
    if pools.iter().any(|pool| pool.members.iter().any(|&id| !invited.contains(&(id, pool.date)))) {
        pools.retain_mut(|pool| {
            pool.members.retain(|&id| invited.contains(&(id, pool.date)));
            !pool.members.is_empty()
        });
        *expected_cleared = match fitted {
            Some(_) => *expected_cleared * seats(pools) / drafted_seats,
            None => plan.inputs.open(tx.key(), plan.id)?.expected_cleared(pools),
        };
    }
    Ok(summary(plan))
}

fn summary(plan: plan::Model) -> Summary {
    Summary {
        id: plan.id,
        week: plan.week.0,
        is_top_up: plan.based_on.is_some(),
        limits: plan.limits.0,
        created_at: plan.created_at.0,
        published_at: plan.published_at.map(|at| at.0),
        seed: plan.seed,
        solver_version: plan.solver_version,
        drafted: plan.drafted.0,
    }
}

async fn days(tx: &ReadTx, week: Date) -> Result<Vec<DayPlan>> {
    let invitations = tx.all(invitation::with(in_week(invitation::Column::Date, week))).await?;
    let walk_ins = samples::usable().filter(in_week(sample::Column::Date, week));
    let walk_ins = tx.all(walk_ins.filter(sample::Column::Invitation.is_null())).await?;
    let guests: Vec<_> =
        (invitations.iter().map(|row| (row.date.0, row.person, GuestStatus::Invited(row.state.0))))
            .chain(walk_ins.iter().map(|row| (row.date.0, row.person, GuestStatus::WalkIn)))
            .collect();
    let names = Names::load(tx, guests.iter().map(|&(_, id, _)| id).collect()).await?;

    let rows = intakes::of_week(tx, week).await?;
    let dates: BTreeSet<Date> =
        rows.iter().map(|day| day.date.0).chain(tx.calendar().lab_dates(week)).collect();
    let day = |date| {
        let row = rows.iter().find(|day| day.date.0 == date);
        let guests = guests.iter().filter(|guest| guest.0 == date).map(|&(_, id, status)| (id, status));
        let (tests, is_closed) = row.map_or((0, false), |day| (day.tests as usize, day.is_closed()));
        DayPlan { date, tests, is_closed, guests: by_name(&names, guests) }
    };
    Ok(dates.into_iter().map(day).collect())
}

/// The plan's own order would rank people by their utility.
fn by_name(names: &Names, guests: impl Iterator<Item = (PersonId, GuestStatus)>) -> Vec<Guest> {
    let mut guests: Vec<Guest> = guests.map(|(id, status)| Guest { person: names.get(id), status }).collect();
    guests.sort_by_cached_key(|guest| guest.person.sort_key());
    guests
}

async fn longest_waits(tx: &ReadTx, plan: &Summary) -> Result<Vec<(Named, usize)>> {
    let earlier = tx.all(invitation::with(in_week(invitation::Column::Date, plan.week))).await?;
    let planned = plan.drafted.pools.iter().flat_map(|pool| pool.members.clone());
    let invited: HashSet<PersonId> = planned.chain(earlier.iter().map(|row| row.person)).collect();
    let waited = priorities::weeks_waited(tx, plan.week).await?;
    let eligibility = Eligibility::load(tx, Scope::Everyone, plan.week).await?;

    let left_out = eligibility.people().filter(|&id| !invited.contains(&id) && !eligibility.is_paused(id));
    let mut waits: Vec<_> = left_out.map(|id| (id, waited.get(&id).copied().unwrap_or(0) + 1)).collect();
    waits.sort_by_key(|&(id, weeks)| (std::cmp::Reverse(weeks), id));
    waits.truncate(LONGEST_WAITS_SHOWN);
    let names = Names::load(tx, waits.iter().map(|&(id, _)| id).collect()).await?;
    Ok(waits.into_iter().map(|(id, weeks)| (names.get(id), weeks)).collect())
}
