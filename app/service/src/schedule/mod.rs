//! The week: drafting, publishing, invitations, and the steps that run by themselves.

pub mod automatic;
mod draft;
pub(crate) mod eligibility;
pub mod explore;
pub mod figures;
mod inputs;
pub mod invitations;
pub mod overview;
pub(crate) mod priorities;
mod publish;

use jiff::SignedDuration;
use jiff::civil::Date;
use protocol::days_after;
use sea_orm::sea_query::Expr;
use sea_orm::{ColumnTrait, QueryFilter, QuerySelect};

pub use draft::{Drafted, PlannedPool, draft};
pub use inputs::Inputs;
pub use invitations::InvitationState;
pub use publish::publish;

use crate::Result;
use crate::db::tables::{lab_day, plan};
use crate::db::{On, Tx};
use crate::lab::check_in::usable_samples;

/// An invitation with less notice than this would waste its place.
const SHORTEST_NOTICE: SignedDuration = SignedDuration::from_hours(1);

fn in_week(column: impl ColumnTrait, week: Date) -> Expr {
    column.between(On(week), On(days_after(week, 6)))
}

impl Tx<'_> {
    /// The plan in force: the first one, or its latest top-up.
    pub(crate) async fn published_plan(&self, week: Date) -> Result<Option<plan::Model>> {
        self.first(
            plan::newest(plan::Column::Week.eq(On(week))).filter(plan::Column::PublishedAt.is_not_null()),
        )
        .await
    }

    /// The weeks that have a published plan, in order.
    pub(crate) async fn published_weeks(&self) -> Result<Vec<Date>> {
        let weeks =
            plan::with(plan::Column::PublishedAt.is_not_null()).select_only().column(plan::Column::Week);
        let mut weeks: Vec<On> = weeks.into_tuple().all(&self.db).await?;
        weeks.sort();
        weeks.dedup();
        Ok(weeks.into_iter().map(|week| week.0).collect())
    }

    /// The first week whose tokens can change. Publishing a week early freezes it too.
    pub(crate) async fn open_week(&self) -> Result<Date> {
        let week = self.calendar().open_week(self.now);
        Ok(if self.published_weeks().await?.contains(&week) { days_after(week, 7) } else { week })
    }

    pub(crate) async fn lab_day(&self, date: Date) -> Result<Option<lab_day::Model>> {
        self.only(lab_day::with(lab_day::Column::Date.eq(On(date)))).await
    }

    async fn lab_days(&self, week: Date) -> Result<Vec<lab_day::Model>> {
        self.all(lab_day::with(in_week(lab_day::Column::Date, week))).await
    }

    /// The lab days that can still take invitations. Once a day's intake is under way, it is fixed.
    async fn plannable_dates(&self, week: Date) -> Result<Vec<Date>> {
        let (calendar, days) = (self.calendar(), self.lab_days(week).await?);
        let mut dates = calendar.lab_dates(week);
        if self.count(usable_samples(self.today())).await? > 0 {
            dates.retain(|&date| date != self.today());
        }
        dates.retain(|&date| match days.iter().find(|day| day.date.0 == date) {
            Some(day) if day.closed => false,
            Some(day) if day.tests > 0 => self.now < calendar.intake_opens(date),
            _ => self.now + SHORTEST_NOTICE <= calendar.intake_closes(date),
        });
        Ok(dates)
    }
}
