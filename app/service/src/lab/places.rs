//! The places of a day that tubes have taken, or that invitees are likely to.

use jiff::civil::Date;

use crate::context::ReadTx;
use crate::testing::samples;
use crate::testing::schema::intake;
use crate::{Result, attendance, invitations};

pub(super) struct Places {
    alone: i64,
    shared: i64,
}

impl Places {
    pub async fn taken(tx: &ReadTx, date: Date) -> Result<Self> {
        let invited = tx.all(invitations::open_on(date)).await?;
        let samples = tx.all(samples::usable_on(date)).await?;
        let holders = invited.iter().map(|row| row.alone).chain(samples.iter().map(|row| row.alone));
        let alone = holders.filter(|&alone| alone).count() as i64;
        let came = samples.iter().filter(|row| !row.alone).count() as i64;
        let awaited = invited.iter().filter(|row| !row.alone).count() as f64;
        Ok(Self { alone, shared: came + (awaited * still_to_come(tx, date).await?).ceil() as i64 })
    }

    pub fn take(&mut self, alone: bool) {
        *(if alone { &mut self.alone } else { &mut self.shared }) += 1;
    }

    pub fn free(&self, intake: &intake::Model) -> i64 {
        (intake.tests - self.alone) * intake.pool_size - self.shared
    }

    pub fn has_room(&self, intake: &intake::Model, alone: bool) -> bool {
        self.free(intake) >= if alone { intake.pool_size } else { 1 }
    }
}

/// The share of the day's invitees who have not come yet, and will.
async fn still_to_come(tx: &ReadTx, date: Date) -> Result<f64> {
    let (opens, closes) = (tx.calendar().intake_opens(date), tx.calendar().intake_closes(date));
    let passed = tx.now.duration_since(opens).div_duration_f64(closes.duration_since(opens));
    Ok(season::still_to_come(attendance::of_anyone(tx).await?, passed))
}
