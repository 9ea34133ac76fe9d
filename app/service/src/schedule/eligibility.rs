//! Who could be tested on a day. Drafting, publishing and walk-ins all ask here.

use std::collections::{BTreeMap, HashSet};

use jiff::civil::Date;
use protocol::{Clearance, History, Outcome, clearance, days_after};
use sea_orm::{ColumnTrait, QueryFilter};

use crate::context::ReadTx;
use crate::db::On;
use crate::documents::consent_version;
use crate::enrolment::schema::absence;
use crate::invitations::{InvitationState, invitation};
use crate::outbox::{self, mail};
use crate::people::Scope;
use crate::people::schema::person;
use crate::testing::samples;
use crate::testing::schema::sample;
use crate::{PersonId, Refusal, Result, arms, history, pauses};

pub struct Eligibility<'a> {
    tx: &'a ReadTx,
    /// Only of those who have consented to the current form and submitted the survey.
    histories: BTreeMap<PersonId, History>,
    /// Enrolled, but in a trial and not in its treatment arm.
    untested: HashSet<PersonId>,
    away: HashSet<(PersonId, Date)>,
    tested: HashSet<(PersonId, Date)>,
    declined: HashSet<(PersonId, Date)>,
    own_tests: HashSet<PersonId>,
    paused: HashSet<PersonId>,
    /// They get no other mail about invitations before tomorrow.
    told_today: HashSet<PersonId>,
}

impl<'a> Eligibility<'a> {
    /// For the seven days from `first`.
    pub async fn load(tx: &'a ReadTx, scope: Scope<'_>, first: Date) -> Result<Self> {
        let version = consent_version(tx).await?;
        let mut people = tx.all(person::with(scope.by(person::Column::Id))).await?;
        people.retain(|person| person.stage(version).can_be_invited());
        let is_tested = arms::tested(tx, scope).await?;
        let untested =
            people.extract_if(.., |person| !is_tested(person.id)).map(|person| person.id).collect();
        let (from, to) = (On(days_after(first, -7)), On(days_after(first, 7)));

        let absences = absence::with(scope.by(absence::Column::Person))
            .filter(absence::Column::FirstDay.between(from, to));
        let days_of =
            |row: absence::Model| (0..7).map(move |day| (row.person, days_after(row.first_day.0, day)));
        let invitations = invitation::with(scope.by(invitation::Column::Person))
            .filter(invitation::Column::Date.between(from, to));
        let invitations = tx.all(invitations).await?;
        let in_state = |state| {
            invitations.iter().filter(move |row| row.state.0 == state).map(|row| (row.person, row.date.0))
        };
        let samples = samples::usable().filter(scope.by(sample::Column::Person));
        let samples = tx.all(samples.filter(sample::Column::Date.between(from, to))).await?;
        let alone = samples.iter().filter(|row| row.alone).cloned().collect();
        let mut in_the_lab = samples::with_results(tx, alone).await?;
        in_the_lab.retain(|(_, result)| result.outcome() == Outcome::Pending);
        let expected = invitations.iter().filter(|row| row.alone && row.state.0 == InvitationState::Invited);
        let told = outbox::about_invitations_today(tx, scope.by(mail::Column::Recipient)).await?;

        Ok(Self {
            tx,
            histories: history::of(tx, scope, &people).await?,
            untested,
            paused: pauses::paused(tx, scope).await?,
            told_today: told.iter().map(|mail| mail.recipient.into()).collect(),
            away: tx.all(absences).await?.into_iter().flat_map(days_of).collect(),
            tested: in_state(InvitationState::Invited)
                .chain(samples.iter().map(|row| (row.person, row.date.0)))
                .collect(),
            declined: in_state(InvitationState::Declined).collect(),
            own_tests: expected
                .map(|row| row.person)
                .chain(in_the_lab.iter().map(|(row, _)| row.person))
                .collect(),
        })
    }

    pub fn people(&self) -> impl Iterator<Item = PersonId> {
        self.histories.keys().copied()
    }

    pub fn needs_own_test(&self, person: PersonId) -> bool {
        self.histories.get(&person).is_some_and(History::needs_own_test)
    }

    /// They are invited to a test of their own, or wait for its result.
    pub fn has_own_test(&self, person: PersonId) -> bool {
        self.own_tests.contains(&person)
    }

    pub fn can_invite(&self, person: PersonId, date: Date) -> bool {
        let cannot_be_told = self.told_today.contains(&person) && date <= days_after(self.tx.today(), 1);
        let is_unwanted = self.declined.contains(&(person, date)) || self.is_paused(person);
        self.obstacle(person, date).is_none() && !is_unwanted && !cannot_be_told
    }

    pub fn is_paused(&self, person: PersonId) -> bool {
        self.paused.contains(&person)
    }

    /// As if they had given up their invitation for that day.
    pub fn forget_invitation(&mut self, person: PersonId, date: Date) {
        self.tested.remove(&(person, date));
    }

    pub fn obstacle(&self, person: PersonId, date: Date) -> Option<Refusal> {
        let Some(history) = self.histories.get(&person) else {
            return Some(if self.untested.contains(&person) {
                Refusal::NotInTestedArm
            } else {
                Refusal::NotEnrolled
            });
        };
        let (tx, calendar) = (self.tx, self.tx.calendar());
        let earliest = if date == tx.today() { tx.now } else { calendar.intake_opens(date) };
        let window_end = calendar.start_of(days_after(calendar.window(date).1, 1));
        match clearance(history, &tx.settings, earliest) {
            Clearance::Isolating { .. } => Some(Refusal::Isolating),
            Clearance::AwaitingRetest => Some(Refusal::AwaitingRetest),
            Clearance::Cleared { until } if until >= window_end => Some(Refusal::AlreadyCleared),
            _ if self.away.contains(&(person, date)) => Some(Refusal::Away),
            _ if (-1..=1).any(|day| self.tested.contains(&(person, days_after(date, day)))) => {
                Some(Refusal::TooSoon)
            }
            _ => None,
        }
    }
}
