//! Each evening, the days to come are planned again with what is left. That only adds invitations.

use protocol::days_after;
use season::Search;

use super::dates::plannable_dates;
use super::fitting::Question;
use super::{account, inputs, publish};
use crate::audit::{self, Event};
use crate::db::{Json, On};
use crate::outbox::Notice;
use crate::plans::schema::evening;
use crate::{Actor, Context, Result, plans};

/// It does nothing before the reminder's hour, or a second time in one evening.
pub async fn plan_again(ctx: &Context) -> Result {
    let tx = ctx.read().await?;
    let (today, tomorrow) = (tx.today(), days_after(tx.today(), 1));
    let is_due = tx.settings.rules.one_budget && tx.now >= tx.calendar().reminder(tomorrow);
    if !is_due || tx.find(evening::by_date(On(today))).await?.is_some() {
        return Ok(());
    }
    let week = tx.calendar().week_of(tomorrow);
    let mut dates = plannable_dates(&tx, week).await?;
    dates.retain(|&date| date > today);
    let plan = if dates.is_empty() { None } else { plans::published(&tx, week).await? };
    let Some((id, limits)) = plan.map(|plan| (plan.id, plan.limits.0)) else { return Ok(()) };
    let inputs = inputs::gather_for(&tx, week, limits, dates.clone()).await?;
    drop(tx);

    let choose =
        move || Question::of(&inputs, week, limits).map(|question| question.draft(Search::Quick)).transpose();
    let Some((pools, Some(fitted))) =
        ctx.compute(choose).await??.map(|drafted| (drafted.pools, drafted.fitted))
    else {
        return Ok(());
    };

    let tx = ctx.write().await?;
    let is_outdated = plans::published(&tx, week).await?.map(|plan| plan.id) != Some(id)
        || account::spending_mark(&tx, week).await? != fitted.spending_mark;
    // The next look starts afresh.
    if is_outdated || tx.find(evening::by_date(On(today))).await?.is_some() {
        return Ok(());
    }
    let new = publish::still_possible(&tx, week, &pools).await?;
    for date in dates {
        publish::allot(&tx, date, fitted.tests_on(date), limits).await?;
    }
    publish::invite(&tx, &new, Notice::Invitation { week, plan: None }).await?;
    account::record_terms(&tx, week, limits, fitted.outlook.promise).await?;
    let invited = new.iter().map(|pool| pool.members.len() as i64).sum();
    let outlook = Json(fitted.outlook);
    tx.insert(&evening::Model { id: tx.new_id(), date: On(today), week: On(week), invited, outlook }).await?;
    audit::record(&tx, &Actor::system(), Event::WeekReplanned, Some(id.0)).await?;
    tx.commit().await
}
