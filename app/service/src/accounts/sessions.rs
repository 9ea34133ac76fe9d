//! Sessions live in the database. A browser holds only a random token.

use jiff::SignedDuration;
use protocol::{Language, Settings};
use sea_orm::{ColumnTrait, ExprTrait};

use super::schema::{second_factor, session, staff};
use super::throttle::Try;
use super::ties;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Json};
use crate::keys::random_token;
use crate::people::schema::person;
use crate::{Actor, Agent, Context, Error, PersonId, Result, Role, StaffId};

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
    /// While there is one, they have no role.
    pub hold: Option<Hold>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hold {
    /// A setting requires a second factor, and this member of staff has none.
    NeedsSecondFactor,
    /// They signed in at a new address, which nobody has confirmed.
    UnconfirmedAddress,
}

/// What every page starts from, in one transaction.
pub async fn resolve(ctx: &Context, token: Option<&str>) -> Result<(Option<Account>, Settings)> {
    let tx = ctx.read().await?;
    let Some(token) = token else { return Ok((None, tx.settings)) };
    let account = match tx.find(session::by_id(tx.key().hash("session", token))).await? {
        Some(session) if session.expires_at.0 > tx.now => account(&tx, &session).await?,
        _ => None,
    };
    Ok((account, tx.settings))
}

/// A password also opens its owner's participant pages, but a mailed link never opens staff pages.
async fn account(tx: &ReadTx, session: &session::Model) -> Result<Option<Account>> {
    if let Some(id) = session.staff {
        let member = tx.get(staff::by_id(id)).await?;
        let person = ties::person_of(tx, &member).await?;
        let roles = member.roles.0.iter().copied().chain(person.map(|_| Role::Participant)).collect();
        let must_add_factor = tx.settings.require_second_factor && !has_second_factor(tx, id).await?;
        let (person, roles) = if must_add_factor { Default::default() } else { (person, roles) };
        let actor = Actor { agent: Agent::Staff(id), person, roles };
        let name = member.identity.open(tx.key(), id)?.name;
        let hold = must_add_factor.then_some(Hold::NeedsSecondFactor);
        return Ok(Some(Account { actor, name, language: member.language.0, hold }));
    }
    let Some(id) = session.person else { return Ok(None) };
    let person = tx.get(person::by_id(id)).await?;
    let language = person.language.0;
    Ok(person.identity(tx)?.map(|identity| match person.address_is_confirmed() {
        true => Account { actor: Actor::participant(id), name: identity.name, language, hold: None },
        false => {
            let actor = Actor { agent: Agent::Person(id), ..Actor::stranger() };
            Account { actor, name: String::new(), language, hold: Some(Hold::UnconfirmedAddress) }
        }
    }))
}

pub(super) async fn has_second_factor(tx: &ReadTx, id: StaffId) -> Result<bool> {
    Ok(tx.find(second_factor::by_id(id)).await?.is_some_and(|row| row.confirmed))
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
        tx.update(&staff::Model { language: Json(language), ..tx.get(staff::by_id(id)).await? }).await?;
    }
    if let Some(id) = actor.person {
        tx.update(&person::Model { language: Json(language), ..tx.get(person::by_id(id)).await? }).await?;
    }
    tx.commit().await
}

pub(crate) async fn start_for_person(tx: &WriteTx, id: PersonId) -> Result<Session> {
    start(tx, None, Some(id), PARTICIPANT_LIFE).await
}

/// Ends a use case that signs a member of staff in.
pub(super) async fn enter(tx: WriteTx, member: &staff::Model, event: Event) -> Result<Session> {
    Try::Password.forget(&tx, &member.email_hash).await?;
    let session = start(&tx, Some(member.id), None, STAFF_LIFE).await?;
    audit::record(&tx, &session.actor, event, None).await?;
    tx.commit().await?;
    Ok(session)
}

pub(crate) async fn start(
    tx: &WriteTx,
    staff: Option<StaffId>,
    person: Option<PersonId>,
    life: SignedDuration,
) -> Result<Session> {
    let token = random_token();
    let row =
        session::Model { id: tx.key().hash("session", &token), staff, person, expires_at: At(tx.now + life) };
    tx.insert(&row).await?;
    let actor = account(tx, &row).await?.ok_or(Error::NotFound)?.actor;
    Ok(Session { token, life, actor })
}

/// Ends the sessions and links of a person or a member of staff.
pub(crate) async fn end_all(tx: &WriteTx, owner: impl Into<i64>) -> Result {
    let owner = owner.into();
    tx.delete(session::Entity, session::Column::Staff.eq(owner).or(session::Column::Person.eq(owner)))
        .await?;
    super::links::revoke(tx, owner).await
}
