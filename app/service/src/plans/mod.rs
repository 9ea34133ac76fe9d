//! Weekly plans as they are stored. [`crate::schedule`] drafts and publishes them.

pub mod schema;

use jiff::civil::Date;
use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

use crate::Result;
use crate::context::ReadTx;
use crate::db::On;
use crate::plans::schema::plan;
use crate::testing::intakes;

/// The plan in force: the first one, or its latest top-up.
pub async fn published(tx: &ReadTx, week: Date) -> Result<Option<plan::Model>> {
    tx.first(plan::newest(plan::Column::Week.eq(On(week))).filter(plan::Column::PublishedAt.is_not_null()))
        .await
}

/// The weeks that have a published plan, in order.
pub async fn published_weeks(tx: &ReadTx) -> Result<Vec<Date>> {
    let weeks = plan::with(plan::Column::PublishedAt.is_not_null()).select_only().column(plan::Column::Week);
    let mut weeks: Vec<On> = tx.values(weeks.into_tuple()).await?;
    weeks.sort();
    weeks.dedup();
    Ok(weeks.into_iter().map(|week| week.0).collect())
}

/// The first week whose tokens can change. Publishing a week early freezes it too.
pub async fn open_week(tx: &ReadTx) -> Result<Date> {
    let week = tx.calendar().open_week(tx.now);
    Ok(if published_weeks(tx).await?.contains(&week) { days_after(week, 7) } else { week })
}

/// The first day of the week that holds the date. A week that was published keeps its first day,
/// even if weeks start on another since.
pub async fn week_holding(tx: &ReadTx, date: Date) -> Result<Date> {
    let mut published = published_weeks(tx).await?.into_iter();
    let holding = published.rfind(|&start| start <= date && date < days_after(start, 7));
    Ok(holding.unwrap_or_else(|| tx.calendar().week_of(date)))
}

/// The tests of that date's week that no intake has spent or set aside.
pub async fn tests_left(tx: &ReadTx, date: Date) -> Result<i64> {
    let week = week_holding(tx, date).await?;
    let budget = published(tx, week).await?.map_or(0, |plan| i64::from(plan.limits.0.tests));
    let allotted: i64 = intakes::of_week(tx, week).await?.iter().map(|intake| intake.tests).sum();
    Ok((budget - allotted).max(0))
}
