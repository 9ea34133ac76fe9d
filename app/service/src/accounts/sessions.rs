//! Sessions live in the database. A browser holds only a random token.

use jiff::SignedDuration;
use protocol::{Language, Settings};
use sea_orm::{ColumnTrait, ExprTrait};

use super::{Actor, Role, second_factor};
use crate::audit::Agent;
use crate::db::tables::{person, session, staff};
use crate::db::{At, Json, Tx};
use crate::keys::random_token;
use crate::{Context, PersonId, Result, StaffId};

const PARTICIPANT_LIFE: SignedDuration = SignedDuration::from_hours(30 * 24);
const STAFF_LIFE: SignedDuration = SignedDuration::from_hours(12);

pub struct Session {
    pub token: String,
    pub life: SignedDuration,
    pub actor: Actor,
}

/// Who a session belongs to.
#[derive(Clone, Debug)]
pub struct Account {
    pub actor: Actor,
    pub name: String,
    pub language: Language,
    /// Until they do, they hold no role.
    pub must_add_factor: bool,
}

/// What every page starts from, in one transaction.
pub async fn resolve(ctx: &Context, token: Option<&str>) -> Result<(Option<Account>, Settings)> {
    let tx = ctx.read().await?;
    let Some(token) = token else { return Ok((None, tx.settings)) };
    let account =
        match tx.only(session::with(session::Column::Id.eq(tx.key().hash("session", token)))).await? {
            Some(session) if session.expires_at.0 > tx.now => account(&tx, &session).await?,
            _ => None,
        };
    Ok((account, tx.settings))
}

/// A password also opens its owner's participant pages, but a mailed link never opens staff pages.
async fn account(tx: &Tx<'_>, session: &session::Model) -> Result<Option<Account>> {
    if let Some(id) = session.staff {
        let member = tx.get(staff::Entity, id).await?;
        let person = tx.only(person::with(person::Column::EmailHash.eq(&member.email_hash))).await?;
        let person = person.map(|person| person.id);
        let roles = member.roles.0.iter().copied().chain(person.map(|_| Role::Participant)).collect();
        let must_add_factor = tx.settings.require_second_factor && !second_factor::is_on(tx, id).await?;
        let (person, roles) = if must_add_factor { Default::default() } else { (person, roles) };
        let actor = Actor { agent: Agent::Staff(id), person, roles };
        let name = member.identity.open(tx.key(), id)?.name;
        return Ok(Some(Account { actor, name, language: member.language.0, must_add_factor }));
    }
    let Some(id) = session.person else { return Ok(None) };
    let person = tx.get(person::Entity, id).await?;
    let account = |name| Account {
        actor: Actor::participant(id),
        name,
        language: person.language.0,
        must_add_factor: false,
    };
    Ok(person.identity(tx)?.map(|identity| account(identity.name)))
}

pub async fn sign_out(ctx: &Context, token: &str) -> Result {
    let tx = ctx.write().await?;
    tx.delete(session::Entity, session::Column::Id.eq(tx.key().hash("session", token))).await?;
    tx.commit().await
}

/// The language of the actor's pages and mail. A stranger has nowhere to keep it.
pub async fn set_language(ctx: &Context, actor: &Actor, language: Language) -> Result {
    if !actor.is_signed_in() {
        return Ok(());
    }
    let tx = ctx.write().await?;
    if let Agent::Staff(id) = actor.agent {
        tx.update(&staff::Model { language: Json(language), ..tx.get(staff::Entity, id).await? }).await?;
    }
    if let Some(id) = actor.person {
        tx.update(&person::Model { language: Json(language), ..tx.get(person::Entity, id).await? }).await?;
    }
    tx.commit().await
}

pub(crate) async fn start_for_person(tx: &Tx<'_>, id: PersonId) -> Result<Session> {
    start(tx, None, Some(id), PARTICIPANT_LIFE).await
}

pub(crate) async fn start_for_staff(tx: &Tx<'_>, id: StaffId) -> Result<Session> {
    start(tx, Some(id), None, STAFF_LIFE).await
}

pub(crate) async fn start(
    tx: &Tx<'_>,
    staff: Option<StaffId>,
    person: Option<PersonId>,
    life: SignedDuration,
) -> Result<Session> {
    let token = random_token();
    let row =
        session::Model { id: tx.key().hash("session", &token), staff, person, expires_at: At(tx.now + life) };
    tx.insert(&row).await?;
    let actor = account(tx, &row).await?.ok_or(crate::Error::NotFound)?.actor;
    Ok(Session { token, life, actor })
}

/// Ends the sessions and links of a person or a member of staff.
pub(crate) async fn end_all(tx: &Tx<'_>, owner: impl Into<i64>) -> Result {
    let owner = owner.into();
    tx.delete(session::Entity, session::Column::Staff.eq(owner).or(session::Column::Person.eq(owner)))
        .await?;
    super::links::revoke(tx, owner).await
}
