//! Weekly plans as they are stored. [`crate::schedule`] drafts and publishes them.

pub mod schema;

use jiff::civil::Date;
use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

use crate::Result;
use crate::context::ReadTx;
use crate::db::On;
use crate::plans::schema::plan;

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
