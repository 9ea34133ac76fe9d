//! How a published week stands: its budget, the waits, and what the last evening did.

use jiff::civil::Date;
use protocol::WeekLimits;
use sea_orm::ColumnTrait;
use season::{Account, Lab, Outlook, Promise};

use super::account::{self, Forecast};
use super::{priorities, waits};
use crate::attendance::Habits;
use crate::context::ReadTx;
use crate::db::On;
use crate::people::Scope;
use crate::plans::schema::{evening, published_week};
use crate::{Result, pauses};

pub struct Standing {
    /// `None` for a week whose retests are outside its budget.
    pub account: Option<Account>,
    /// The most weeks that anyone has gone without an invitation, this one included.
    pub longest_wait: usize,
    pub paused: usize,
    pub promise: Promise,
    pub last_evening: Option<Evening>,
}

pub struct Evening {
    pub date: Date,
    pub invited: usize,
    pub outlook: Outlook,
}

pub(super) async fn of_week(tx: &ReadTx, week: Date, limits: WeekLimits) -> Result<Standing> {
    let terms = tx.find(published_week::by_week(On(week))).await?;
    let account = match terms.as_ref().and_then(|terms| terms.budget) {
        Some(budget) => {
            let (priorities, habits) = (priorities::load(tx, week).await?, Habits::load(tx).await?);
            let lab = Lab::of(&tx.settings, limits.pool_size as usize);
            let forecast = Forecast { lab: &lab, priorities: &priorities, habits: &habits };
            Some(account::of_week(tx, week, budget as usize, &forecast, &[]).await?)
        }
        None => None,
    };
    let paused = pauses::paused(tx, Scope::Everyone).await?;
    let mut waits = waits::under_way(tx, week).await?;
    waits.retain(|id, _| !paused.contains(id));
    let last = tx.first(evening::newest(evening::Column::Week.eq(On(week)))).await?;
    Ok(Standing {
        account,
        longest_wait: waits.into_values().max().map_or(0, |waited| waited + 1),
        paused: paused.len(),
        promise: terms.map_or(Promise::NotMade, |terms| terms.promise.0),
        last_evening: last.map(|row| Evening {
            date: row.date.0,
            invited: row.invited as usize,
            outlook: row.outlook.0,
        }),
    })
}
