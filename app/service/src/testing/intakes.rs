//! Finding and making intakes.

use jiff::civil::Date;
use protocol::Settings;
use sea_orm::{ColumnTrait, Select};

use super::schema::{IntakeState, intake};
use crate::Result;
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json, On, in_week};

impl intake::Model {
    pub fn is_closed(&self) -> bool {
        self.state.0 == IntakeState::Closed
    }

    /// With the place and the hours of these settings.
    pub fn following(self, settings: &Settings) -> Self {
        let calendar = settings.calendar();
        Self {
            place: settings.place.clone(),
            opens_at: At(calendar.intake_opens(self.date.0)),
            closes_at: At(calendar.intake_closes(self.date.0)),
            ..self
        }
    }
}

pub fn new(tx: &WriteTx, date: Date, tests: i64, pool_size: i64) -> intake::Model {
    let calendar = tx.calendar();
    intake::Model {
        id: tx.new_id(),
        date: On(date),
        place: tx.settings.place.clone(),
        opens_at: At(calendar.intake_opens(date)),
        closes_at: At(calendar.intake_closes(date)),
        state: Json(IntakeState::Open),
        tests,
        pool_size,
        // An invitation that goes out after the reminder's hour needs no reminder.
        reminded: tx.now >= calendar.reminder(date),
    }
}

pub async fn on(tx: &ReadTx, date: Date) -> Result<Option<intake::Model>> {
    tx.find(intake::by_date(On(date))).await
}

pub async fn of_week(tx: &ReadTx, week: Date) -> Result<Vec<intake::Model>> {
    tx.all(intake::with(in_week(intake::Column::Date, week))).await
}

pub fn open() -> Select<intake::Entity> {
    intake::with(intake::Column::State.eq(Json(IntakeState::Open)))
}
