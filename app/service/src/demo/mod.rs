//! The real service on made-up people, whose clock can be moved on.

pub mod crowd;
mod finished_trial;
mod lab;
mod people;
pub mod rehearsal;
mod simulation;

use jiff::SignedDuration;
use jiff::civil::{Date, time};
use protocol::{AssaySetup, Clearance, Dye, Rules, Settings, days_after};
use sea_orm::{ColumnTrait, QueryFilter};
use tokio::sync::Mutex;

pub use finished_trial::finished_trial;
pub use lab::instrument_export;
pub use simulation::Leap;

use crate::accounts::schema::staff;
use crate::accounts::{Session, sessions};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, On};
use crate::documents::consent_version;
use crate::outbox::{Notice, mail};
use crate::people::schema::person;
use crate::people::{Scope, Stage};
use crate::schedule::eligibility::Eligibility;
use crate::schedule::{PlannedPool, publish};
use crate::testing::schema::intake;
use crate::{Context, Error, PersonId, Result, Role, history, invitations};

const WEEKS_OF_HISTORY: i32 = 2;
/// Longer than anyone will move the clock.
const SESSION_LIFE: SignedDuration = SignedDuration::from_hours(24 * 365);

/// Only [`Demo::populate`] makes one, and that takes an empty database.
pub struct Demo {
    ctx: Context,
    featured: PersonId,
    moving: Mutex<()>,
}

impl Demo {
    /// Fills the database, and leaves the clock on Tuesday morning, with intake under way.
    pub async fn populate(ctx: &Context) -> Result<Self> {
        let mut tx = ctx.write().await?;
        if tx.count(staff::all()).await? + tx.count(person::all()).await? > 0 {
            return Err(Error::internal("the demo needs an empty database"));
        }
        tx.store_settings(settings()).await?;
        let week = tx.calendar().week_of(tx.today());
        let opening = tx.calendar().instant(days_after(week, 2), time(10, 0, 0, 0));
        ctx.clock.set(tx.calendar().start_of(days_after(week, -7 * WEEKS_OF_HISTORY - 1)));
        tx.set_time(ctx.now());
        people::create(&tx).await?;
        tx.commit().await?;

        while ctx.now() < opening {
            simulation::step(ctx).await?;
        }
        let tx = ctx.write().await?;
        let yesterday = At(tx.now - SignedDuration::from_hours(24));
        tx.delete(mail::Entity, mail::Column::QueuedAt.lt(yesterday)).await?;
        // It would show as failed, only because nothing was sent while the history was made up.
        for stale in tx.all(mail::all()).await?.iter().filter(|mail| !mail.is_in_time(tx.now)) {
            tx.delete(mail::Entity, mail::Column::Id.eq(stale.id)).await?;
        }
        let featured = most_interesting(&tx).await?;
        let first_on_the_roster = tx.first(person::all()).await?.map(|person| person.id);
        for person in first_on_the_roster.into_iter().chain([featured]) {
            make_sure_of_an_invitation(&tx, person, week).await?;
        }
        tx.commit().await?;
        Ok(Self { ctx: ctx.clone(), featured, moving: Mutex::default() })
    }

    /// Moves the clock on, with made-up people turning up and results arriving.
    pub async fn move_on(&self, leap: Leap) -> Result {
        let _turn = self.moving.lock().await;
        simulation::leap(&self.ctx, leap).await
    }

    pub async fn sign_in(&self, role: Role) -> Result<Session> {
        let tx = self.ctx.write().await?;
        let (staff, person) = match role {
            Role::Participant if tx.get(person::by_id(self.featured)).await?.identity.is_some() => {
                (None, Some(self.featured))
            }
            Role::Participant => (None, Some(most_interesting(&tx).await?)),
            role => {
                let members = tx.all(staff::all()).await?;
                (
                    Some(
                        members
                            .iter()
                            .find(|member| member.roles.0.contains(&role))
                            .ok_or(Error::NotFound)?
                            .id,
                    ),
                    None,
                )
            }
        };
        let session = sessions::start(&tx, staff, person, SESSION_LIFE).await?;
        tx.commit().await.map(|()| session)
    }

    /// As a participant who has yet to consent.
    pub async fn sign_in_as_newcomer(&self) -> Result<Session> {
        let tx = self.ctx.write().await?;
        let version = consent_version(&tx).await?;
        let people = tx.all(person::all()).await?;
        let person = people
            .iter()
            .find(|person| person.stage(version) == Stage::NeedsConsent)
            .ok_or(Error::NotFound)?;
        let session = sessions::start(&tx, None, Some(person.id), SESSION_LIFE).await?;
        tx.commit().await.map(|()| session)
    }
}

fn settings() -> Settings {
    let dye =
        |(target, reporter): (&str, &str)| (target.into(), Dye { reporter: reporter.into(), quencher: None });
    let dyes = [("E", "FAM"), ("N", "VIC"), ("IC", "CY5")].map(dye).into();
    Settings {
        assays: vec![AssaySetup { dyes, ..AssaySetup::default() }],
        name: "Example Institute".into(),
        contact: "This programme is made up. A real one would give its phone number and address here.".into(),
        place: "Room 12, ground floor".into(),
        time_zone: "America/Mexico_City".into(),
        limits: protocol::WeekLimits { tests: 30, pool_size: 5, daily_min: 3, daily_max: 8 },
        // A smaller reserve, so that the later days have invitations to show.
        rules: Rules { reserve: 0.3, ..Settings::of_a_new_programme().rules },
        ..Settings::default()
    }
}

/// Whatever luck the week has had, the people whom a visitor meets first have an invitation to try.
async fn make_sure_of_an_invitation(tx: &WriteTx, person: PersonId, week: Date) -> Result {
    let Some(date) = tx.calendar().lab_dates(week).pop() else { return Ok(()) };
    let is_free = Eligibility::load(tx, Scope::One(person), week).await?.obstacle(person, date).is_none();
    if !is_free || !invitations::coming_days(tx, person).await?.is_empty() {
        return Ok(());
    }
    let tests = tx.get(intake::by_date(On(date))).await?.tests.max(1) as usize;
    publish::allot(tx, date, tests, tx.settings.limits).await?;
    let pool = PlannedPool { date, members: vec![person], alone: false, is_new: true };
    publish::invite(tx, &[pool], Notice::Invitation { week, plan: None }).await
}

/// Someone who may enter and has an invitation to come, or the nearest to that.
async fn most_interesting(tx: &ReadTx) -> Result<PersonId> {
    let mut best = None;
    let enrolled =
        person::with(person::Column::TokensPlaced.eq(true)).filter(person::Column::EmailHash.is_not_null());
    for person in tx.all(enrolled).await? {
        let is_cleared = matches!(history::clearance_of(tx, &person).await?, Clearance::Cleared { .. });
        let is_invited = !invitations::coming_days(tx, person.id).await?.is_empty();
        let speaks_english = person.language.0 == protocol::Language::ENGLISH;
        best = best.max(Some((is_cleared, speaks_english, is_invited, person.id)));
    }
    best.map(|(.., id)| id).ok_or(Error::NotFound)
}
