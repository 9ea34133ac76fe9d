//! The places of a day that tubes have taken, or that invitees hold.

use jiff::civil::Date;

use crate::context::ReadTx;
use crate::testing::samples;
use crate::testing::schema::intake;
use crate::{Result, invitations};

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
        Ok(Self { alone, shared: (invited.len() + samples.len()) as i64 - alone })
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
