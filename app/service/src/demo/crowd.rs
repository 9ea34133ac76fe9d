//! A large made-up programme with weeks of history, to measure the service on. Its history is
//! written straight into the tables, as solving each week would take far longer.

use jiff::SignedDuration;
use jiff::civil::Date;
use protocol::{Call, Cqs, Language, SampleState, days_after};
use rand::SeedableRng;
use rand_pcg::Pcg64;

use super::people::bring_to;
use crate::accounts::sessions;
use crate::accounts::staff::{self, NewMember};
use crate::context::WriteTx;
use crate::db::{At, Json, On};
use crate::invitations::{InvitationState, invitation};
use crate::outbox::mail;
use crate::people::schema::person;
use crate::people::{Details, Stage};
use crate::testing::schema::{IntakeState, intake, sample};
use crate::testing::{intakes, tests};
use crate::{Actor, Agent, Context, Error, IntakeId, PersonId, Result, Role, documents, roster};

const POOL_SIZE: usize = 5;
/// Each person is tested in one week out of this many.
const ROTATION: usize = 4;
const SESSION_LIFE: SignedDuration = SignedDuration::from_hours(24);

pub struct Crowd {
    /// Of people whose last sample, a day old, is negative.
    pub participant_sessions: Vec<String>,
    /// Of someone who holds every staff role.
    pub staff_session: String,
}

/// Besides the history, one in ten people has a result that waits for release.
pub async fn populate(ctx: &Context, size: usize, weeks: usize, signed_in: usize) -> Result<Crowd> {
    let tx = ctx.write().await?;
    if tx.count(person::all()).await? > 0 {
        return Err(Error::internal("a made-up crowd needs an empty database"));
    }
    let survey = documents::survey(&tx, 1).await?;
    let (mut dice, mut ids) = (Pcg64::seed_from_u64(1), Vec::new());
    for number in 0..size {
        let details = Details {
            name: format!("Made-up {number}"),
            email: format!("{number}@example.org"),
            ..Details::default()
        };
        let id = roster::enrol(&tx, &Actor::system(), &details).await?;
        bring_to(&tx, id, Stage::Ready, &survey, &mut dice).await?;
        ids.push(id);
    }
    tx.delete(mail::Entity, sea_orm::Condition::all()).await?;
    for weeks_ago in (0..weeks).rev() {
        for members in ids.chunks(POOL_SIZE).skip(weeks_ago % ROTATION).step_by(ROTATION) {
            add_test(&tx, members, 1 + 7 * weeks_ago as i32, true).await?;
        }
    }
    for members in ids[size - size / 10..].chunks(POOL_SIZE) {
        add_test(&tx, members, 0, false).await?;
    }

    let mut participant_sessions = Vec::new();
    for &id in ids.chunks(POOL_SIZE).step_by(ROTATION).flatten().take(signed_in) {
        participant_sessions.push(sessions::start(&tx, None, Some(id), SESSION_LIFE).await?.token);
    }
    let member = NewMember {
        name: "Made-up staff".into(),
        email: "staff@example.org".into(),
        language: Language::ENGLISH,
    };
    let member = staff::add(&tx, member, Role::STAFF.into(), Some(String::new())).await?;
    let staff_session = sessions::start(&tx, Some(member.id), None, SESSION_LIFE).await?.token;
    tx.commit().await.map(|()| Crowd { participant_sessions, staff_session })
}

async fn add_test(tx: &WriteTx, members: &[PersonId], days_ago: i32, is_released: bool) -> Result {
    let date = days_after(tx.today(), -days_ago);
    let intake = closed_intake(tx, date).await?;
    let planned_pool: i64 = tx.new_id();
    let mut ids = Vec::new();
    for &person in members {
        let invitation = invitation::Model {
            id: tx.new_id(),
            person,
            intake,
            date: On(date),
            planned_pool,
            alone: false,
            state: Json(InvitationState::Attended),
        };
        tx.insert(&invitation).await?;
        let id = tx.new_id();
        tx.insert(&sample::Model {
            id,
            person,
            intake,
            date: On(date),
            tube: format!("T{id}"),
            taken_at: At(tx.now - SignedDuration::from_hours(24 * i64::from(days_ago))),
            invitation: Some(invitation.id),
            alone: false,
            state: Json(if is_released { SampleState::Destroyed(None) } else { SampleState::Stored }),
        })
        .await?;
        ids.push(id);
    }
    let pool = tests::create(tx, format!("P{planned_pool}"), date, None, &ids).await?;
    let pool = pool.after(|state| state.enter(Call::Negative, Cqs::new(), Agent::System))?;
    let pool = if is_released { pool.after(|state| state.release(&Agent::System, false))? } else { pool };
    tests::revise(tx, pool).await.map(drop)
}

/// It takes none of its week's tests, so that a draft has them all.
async fn closed_intake(tx: &WriteTx, date: Date) -> Result<IntakeId> {
    if let Some(intake) = intakes::on(tx, date).await? {
        return Ok(intake.id);
    }
    let intake =
        intake::Model { state: Json(IntakeState::Closed), ..intakes::new(tx, date, 0, POOL_SIZE as i64) };
    tx.insert(&intake).await.map(|()| intake.id)
}
