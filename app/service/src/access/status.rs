//! A participant's own status, invitations and history. Nothing here is about anyone else.

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Clearance, Outcome, Retest};
use sea_orm::ColumnTrait;
use serde::Serialize;

use super::{history, pass, reports};
use crate::db::Tx;
use crate::db::tables::{invitation, sample};
use crate::enrolment::Checklist;
use crate::lab::Rejection;
use crate::research::{self, Part};
use crate::schedule::{InvitationState, invitations};
use crate::{Actor, Context, PersonId, Result};

pub struct Status {
    pub clearance: Clearance,
    pub checklist: Checklist,
    /// `None` without a trial.
    pub part: Option<Part>,
    /// What the lab scans at check-in.
    pub code: String,
    /// The text of the QR code, while they may enter.
    pub pass: Option<String>,
    pub invitations: Vec<Date>,
    /// Newest first.
    pub history: Vec<Happening>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "what", rename_all = "snake_case")]
pub enum Happening {
    Sample {
        at: Timestamp,
        outcome: Outcome,
        retested: bool,
    },
    Rejected {
        at: Timestamp,
        reason: Rejection,
    },
    Reported {
        at: Timestamp,
    },
    /// One that was missed, declined or cancelled.
    Invitation {
        at: Timestamp,
        state: InvitationState,
    },
}

impl Happening {
    pub fn at(self) -> Timestamp {
        match self {
            Self::Sample { at, .. }
            | Self::Rejected { at, .. }
            | Self::Reported { at }
            | Self::Invitation { at, .. } => at,
        }
    }
}

pub async fn own(ctx: &Context, actor: &Actor) -> Result<Status> {
    let tx = ctx.read().await?;
    let person = tx.participant(actor).await?;
    let clearance = history::clearance_of(&tx, &person).await?;
    Ok(Status {
        clearance,
        checklist: person.checklist(&tx).await?,
        part: research::part_of(&tx, &person).await?,
        pass: clearance.until().map(|until| pass::issue(tx.key(), &person.code, until)),
        invitations: invitations::coming_days(&tx, person.id).await?,
        history: happenings(&tx, person.id).await?,
        code: person.code,
    })
}

pub(crate) async fn happenings(tx: &Tx<'_>, person: PersonId) -> Result<Vec<Happening>> {
    let mut happenings = Vec::new();
    let samples = tx.all(sample::with(sample::Column::Person.eq(person))).await?;
    for (sample, result) in history::with_results(tx, samples).await? {
        let (at, retested) = (result.taken_at, matches!(result.retest, Retest::Released(_)));
        happenings.push(match sample.rejected {
            Some(reason) if result.outcome() == Outcome::Pending => {
                Happening::Rejected { at, reason: reason.0 }
            }
            _ => Happening::Sample { at, outcome: result.outcome(), retested },
        });
    }
    for row in tx.all(invitation::with(invitation::Column::Person.eq(person))).await? {
        if !matches!(row.state.0, InvitationState::Invited | InvitationState::Attended) {
            happenings.push(Happening::Invitation {
                at: tx.calendar().intake_opens(row.date.0),
                state: row.state.0,
            });
        }
    }
    happenings.extend(
        reports::standing(tx, person).await?.iter().map(|row| Happening::Reported { at: row.sampled_at.0 }),
    );
    happenings.sort_by_key(|happening| std::cmp::Reverse(happening.at()));
    Ok(happenings)
}
