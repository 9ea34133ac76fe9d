//! People who get no invitations, because they missed too many in a row.

use std::collections::HashSet;

use jiff::civil::Date;
use sea_orm::{ColumnTrait, QueryFilter};

use crate::context::{ReadTx, WriteTx};
use crate::db::{On, table};
use crate::invitations::{InvitationState, invitation};
use crate::outbox::{self, Notice};
use crate::people::Scope;
use crate::{PersonId, Result};

table! {
    pause = "pause", PersonId {
        pub is_paused: bool,
        /// When it began, or ended. Only later invitations count towards the next.
        pub since: On,
    }
}

/// Nobody, while the rule is off.
pub async fn paused(tx: &ReadTx, scope: Scope<'_>) -> Result<HashSet<PersonId>> {
    if !season::is_paused(&tx.settings.rules, usize::MAX) {
        return Ok(HashSet::new());
    }
    let rows =
        tx.all(pause::with(scope.by(pause::Column::Id)).filter(pause::Column::IsPaused.eq(true))).await?;
    Ok(rows.into_iter().map(|row| row.id).collect())
}

pub async fn is_paused(tx: &ReadTx, person: PersonId) -> Result<bool> {
    Ok(!paused(tx, Scope::One(person)).await?.is_empty())
}

/// For someone who has just missed a day. Gives whether that paused them, which they are then told.
pub async fn pause_if_due(tx: &WriteTx, person: PersonId) -> Result<bool> {
    let known = tx.find(pause::by_id(person)).await?;
    let since = known.as_ref().map_or(Date::MIN, |row| row.since.0);
    let mut rows = tx.all(invitation::with(invitation::Column::Person.eq(person))).await?;
    rows.retain(|row| {
        row.date.0 > since && row.date.0 <= tx.today() && row.state.0 != InvitationState::Cancelled
    });
    rows.sort_by_key(|row| row.date);
    let in_a_row = rows.iter().rev().take_while(|row| row.state.0 == InvitationState::Missed).count();
    if known.is_some_and(|row| row.is_paused) || !season::is_paused(&tx.settings.rules, in_a_row) {
        return Ok(false);
    }
    tx.delete(pause::Entity, pause::Column::Id.eq(person)).await?;
    tx.insert(&pause::Model { id: person, is_paused: true, since: On(tx.today()) }).await?;
    outbox::queue(tx, person, Notice::Paused).await.map(|()| true)
}

/// Gives whether they were paused.
pub async fn lift(tx: &WriteTx, person: PersonId) -> Result<bool> {
    match tx.find(pause::by_id(person)).await?.filter(|row| row.is_paused) {
        Some(row) => {
            tx.update(&pause::Model { is_paused: false, since: On(tx.today()), ..row }).await.map(|()| true)
        }
        None => Ok(false),
    }
}
