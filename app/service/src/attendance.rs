//! How likely invitees are to come, by the programme's own record.

use std::collections::HashMap;

use protocol::days_after;
use sea_orm::{ColumnTrait, QueryFilter, Select};
use season::{Attendance, Record};

use crate::context::ReadTx;
use crate::db::{Json, On};
use crate::invitations::{InvitationState, invitation};
use crate::{PersonId, Result};

const REMEMBERED_DAYS: i32 = 56;

pub struct Habits {
    attendance: Attendance,
    records: HashMap<PersonId, Record>,
}

impl Habits {
    pub async fn load(tx: &ReadTx) -> Result<Self> {
        let (mut whole, mut records) = (Record::default(), HashMap::<_, Record>::new());
        for came in [true, false].into_iter().filter(|_| tx.settings.rules.full_pools) {
            for row in tx.all(settled(tx, came)).await? {
                whole.add(came);
                records.entry(row.person).or_default().add(came);
            }
        }
        Ok(Self { attendance: Attendance::learn(&tx.settings.rules, whole), records })
    }

    pub fn of(&self, person: PersonId) -> f64 {
        self.attendance.of(self.records.get(&person).copied().unwrap_or_default())
    }
}

pub async fn of_anyone(tx: &ReadTx) -> Result<f64> {
    let whole = match tx.settings.rules.full_pools {
        true => {
            Record { came: tx.count(settled(tx, true)).await?, missed: tx.count(settled(tx, false)).await? }
        }
        false => Record::default(),
    };
    Ok(Attendance::learn(&tx.settings.rules, whole).of_anyone())
}

/// Without a day that is under way, of which only those who came are known.
fn settled(tx: &ReadTx, came: bool) -> Select<invitation::Entity> {
    let state = if came { InvitationState::Attended } else { InvitationState::Missed };
    let is_over = tx.now >= tx.calendar().intake_closes(tx.today());
    let (from, to) =
        (days_after(tx.today(), -REMEMBERED_DAYS), days_after(tx.today(), i32::from(is_over) - 1));
    invitation::with(invitation::Column::Date.between(On(from), On(to)))
        .filter(invitation::Column::State.eq(Json(state)))
}
