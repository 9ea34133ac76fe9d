//! A large made-up programme with weeks of history, to measure the service on. Its history is
//! written straight into the tables, as solving each week would take far longer.

use jiff::SignedDuration;
use protocol::{Call, Language, Survey, days_after};
use rand::SeedableRng;
use rand_pcg::Pcg64;

use super::people::bring_to;
use crate::accounts::sessions;
use crate::accounts::staff::{self, NewMember};
use crate::db::tables::{invitation, mail, person, pool, sample};
use crate::db::{At, Json, On, Tx};
use crate::enrolment::Stage;
use crate::people::{self, Details};
use crate::programme::documents;
use crate::schedule::InvitationState;
use crate::{Actor, Context, Error, PersonId, PoolId, Result, Role};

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
    let survey: Survey = documents::load(&tx, documents::Kind::Survey, 1).await?;
    let (mut dice, mut ids) = (Pcg64::seed_from_u64(1), Vec::new());
    for number in 0..size {
        let details = Details {
            name: format!("Made-up {number}"),
            email: format!("{number}@example.org"),
            ..Details::default()
        };
        let id = people::enrol(&tx, &Actor::system(), &details).await?;
        bring_to(&tx, id, Stage::Ready, &survey, &mut dice).await?;
        ids.push(id);
    }
    tx.delete(mail::Entity, sea_orm::Condition::all()).await?;
    for weeks_ago in (0..weeks).rev() {
        for members in ids.chunks(POOL_SIZE).skip(weeks_ago % ROTATION).step_by(ROTATION) {
            test(&tx, members, 1 + 7 * weeks_ago as i32, true).await?;
        }
    }
    for members in ids[size - size / 10..].chunks(POOL_SIZE) {
        test(&tx, members, 0, false).await?;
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

async fn test(tx: &Tx<'_>, members: &[PersonId], days_ago: i32, is_released: bool) -> Result {
    let (id, date): (PoolId, _) = (tx.new_id(), On(days_after(tx.today(), -days_ago)));
    let taken_at = At(tx.now - SignedDuration::from_hours(24 * i64::from(days_ago)));
    for &person in members {
        let (invited, sample_id): (i64, crate::SampleId) = (tx.new_id(), tx.new_id());
        let state = Json(InvitationState::Attended);
        tx.insert(&invitation::Model { id: invited, person, date, planned_pool: id.0, alone: false, state })
            .await?;
        tx.insert(&sample::Model {
            id: sample_id,
            person,
            date,
            tube: format!("T{sample_id}"),
            taken_at,
            invitation: Some(invited),
            alone: false,
            pool: Some(id),
            rejected: None,
            destroyed: is_released,
        })
        .await?;
    }
    tx.insert(&pool::Model {
        id,
        code: format!("P{id}"),
        date,
        size: members.len() as i64,
        parent: None,
        retest_of: None,
        cancelled: false,
        started: true,
        entered: (!is_released).then_some(Json(Call::Negative)),
        entered_by: None,
        cqs: Json::default(),
        call: is_released.then_some(Json(Call::Negative)),
        repeats: 0,
        version: 1,
    })
    .await
}
