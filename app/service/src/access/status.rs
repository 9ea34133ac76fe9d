//! A participant's own status, invitations and history. Nothing here is about anyone else.

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Clearance, Outcome, Rejection, Retest};
use sea_orm::ColumnTrait;
use serde::Serialize;
use trial::Arm;

use super::reports;
use crate::context::ReadTx;
use crate::enrolment::survey;
use crate::invitations::{self, InvitationState, invitation};
use crate::milestones::Milestone;
use crate::people::schema::person;
use crate::people::{self, Checklist};
use crate::testing::samples;
use crate::testing::schema::sample;
use crate::{Actor, Context, PersonId, Result, arms, history, pass};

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
    /// Their invitations while they wait for a retest. They stand again if it is negative.
    pub on_hold: Vec<Date>,
    /// Newest first.
    pub history: Vec<Happening>,
}

/// A participant's own part in the trial.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// `None` until their draw.
    pub arm: Option<Arm>,
    /// No more draws can be made.
    pub is_full: bool,
    pub endline_is_due: bool,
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
    let person = people::participant(&tx, actor).await?;
    let clearance = history::clearance_of(&tx, &person).await?;
    let coming = invitations::coming_days(&tx, person.id).await?;
    let (invitations, on_hold) = coming.into_iter().partition(|_| clearance != Clearance::AwaitingRetest);
    Ok(Status {
        clearance,
        checklist: person.checklist(&tx).await?,
        part: part_of(&tx, &person).await?,
        pass: clearance.until().map(|until| pass::issue(tx.key(), &person.code, until)),
        invitations,
        on_hold,
        history: happenings(&tx, person.id).await?,
        code: person.code,
    })
}

async fn part_of(tx: &ReadTx, person: &person::Model) -> Result<Option<Part>> {
    if !tx.settings.trial {
        return Ok(None);
    }
    Ok(Some(Part {
        arm: arms::of(tx, person.id).await?,
        is_full: Milestone::EndlineOpened.is_reached(tx).await?,
        endline_is_due: survey::endline_is_due(tx, person).await?,
    }))
}

pub(crate) async fn happenings(tx: &ReadTx, person: PersonId) -> Result<Vec<Happening>> {
    let mut happenings = Vec::new();
    let samples = tx.all(sample::with(sample::Column::Person.eq(person))).await?;
    for (sample, result) in samples::with_results(tx, samples).await? {
        let (at, retested) = (result.taken_at, matches!(result.retest, Retest::Released(_)));
        happenings.push(match sample.state.0.rejection() {
            Some(reason) if result.outcome() == Outcome::Pending => Happening::Rejected { at, reason },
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
