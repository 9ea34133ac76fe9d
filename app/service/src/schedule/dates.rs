//! Which days of a week can still be planned.

use jiff::SignedDuration;
use jiff::civil::Date;

use crate::Result;
use crate::context::ReadTx;
use crate::testing::{intakes, samples};

/// An invitation with less notice than this would waste its place.
const SHORTEST_NOTICE: SignedDuration = SignedDuration::from_hours(1);

/// The lab days that can still take invitations. Once a day's intake is under way, it is fixed.
pub(super) async fn plannable_dates(tx: &ReadTx, week: Date) -> Result<Vec<Date>> {
    let calendar = tx.calendar();
    let intakes = intakes::of_week(tx, week).await?;
    let mut dates = calendar.lab_dates(week);
    if tx.count(samples::usable_on(tx.today())).await? > 0 {
        dates.retain(|&date| date != tx.today());
    }
    dates.retain(|&date| match intakes.iter().find(|intake| intake.date.0 == date) {
        Some(intake) if intake.is_closed() => false,
        Some(intake) if intake.tests > 0 => tx.now < intake.opens_at.0,
        _ => tx.now + SHORTEST_NOTICE <= calendar.intake_closes(date),
    });
    Ok(dates)
}
