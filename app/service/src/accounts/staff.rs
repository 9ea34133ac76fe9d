//! Staff accounts: the first admin, invitations and roles.

use protocol::Language;
use sea_orm::ColumnTrait;

use super::schema::{link, staff};
use super::{LinkPurpose, Session, links, passwords, second_factor, sessions, ties};
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::{Json, Sealed};
use crate::outbox::{self, Notice};
use crate::people::email_hash;
use crate::people::schema::Identity;
use crate::{
    Actor, Context, Error, FieldFault, Permission, Refusal, Result, Role, Roles, StaffId, fingerprint,
};

#[derive(Clone, Debug)]
pub struct NewMember {
    pub name: String,
    pub email: String,
    pub language: Language,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub id: StaffId,
    pub name: String,
    pub email: String,
    pub roles: Roles,
    pub has_password: bool,
    pub has_second_factor: bool,
}

/// While there is no staff: a new link that creates the first admin. It replaces earlier ones.
pub async fn first_admin_link(ctx: &Context) -> Result<Option<String>> {
    let tx = ctx.write().await?;
    if tx.count(staff::all()).await? > 0 {
        return Ok(None);
    }
    revoke_first_admin_links(&tx).await?;
    let link = links::issue(&tx, LinkPurpose::FirstAdmin, None, links::LONG_LIFE, None).await?;
    tx.commit().await?;
    Ok(Some(link))
}

/// They start as coordinator too, so that one person can set the programme up.
pub async fn create_first_admin(
    ctx: &Context,
    token: &str,
    new: NewMember,
    password: &str,
) -> Result<Session> {
    LinkPurpose::FirstAdmin.check(ctx, token).await?;
    let hash = passwords::hash(ctx, password).await?;
    let tx = ctx.write().await?;
    links::find(&tx, LinkPurpose::FirstAdmin, token).await?;
    let member = add(&tx, new, [Role::Admin, Role::Coordinator].into(), Some(hash)).await?;
    sessions::enter(tx, &member, Event::FirstAdminCreated).await
}

async fn revoke_first_admin_links(tx: &WriteTx) -> Result {
    tx.delete(link::Entity, link::Column::Purpose.eq(Json(LinkPurpose::FirstAdmin))).await
}

pub async fn list(ctx: &Context, actor: &Actor) -> Result<Vec<Member>> {
    actor.require(Permission::Administer)?;
    let tx = ctx.read().await?;
    let rows = tx.all(staff::with(staff::Column::Roles.ne(Json(Roles::new())))).await?;
    let protected = second_factor::holders(&tx).await?;
    let member = |row: staff::Model| {
        let Identity { name, email, .. } = row.identity.open(tx.key(), row.id)?;
        Ok(Member {
            id: row.id,
            name,
            email,
            roles: row.roles.0,
            has_password: row.password_hash.is_some(),
            has_second_factor: protected.contains(&row.id),
        })
    };
    rows.into_iter().map(member).collect()
}

pub async fn invite(ctx: &Context, actor: &Actor, new: NewMember, roles: Roles) -> Result<StaffId> {
    actor.require(Permission::Administer)?;
    check_roles(&roles)?;
    let tx = ctx.write().await?;
    let member = add(&tx, new, roles, None).await?;
    outbox::queue(&tx, member.id, Notice::StaffInvitation).await?;
    audit::record(&tx, actor, Event::StaffInvited, Some(member.id.0)).await?;
    tx.commit().await?;
    Ok(member.id)
}

pub async fn invite_again(ctx: &Context, actor: &Actor, id: StaffId) -> Result {
    actor.require(Permission::Administer)?;
    let tx = ctx.write().await?;
    tx.get(staff::by_id(id)).await?;
    outbox::queue(&tx, id, Notice::StaffInvitation).await?;
    audit::record(&tx, actor, Event::StaffInvited, Some(id.0)).await?;
    tx.commit().await
}

/// Losing a role ends the member's sessions, and losing all removes their account.
/// `based_on` is the fingerprint of the roles that the form showed.
pub async fn set_roles(
    ctx: &Context,
    actor: &Actor,
    id: StaffId,
    based_on: Option<&str>,
    roles: Roles,
) -> Result {
    actor.require(Permission::Administer)?;
    if !roles.is_empty() {
        check_roles(&roles)?;
    }
    let tx = ctx.write().await?;
    let mut member = tx.get(staff::by_id(id)).await?;
    if member.roles.0.is_empty() {
        return Err(Error::NotFound);
    }
    if member.roles.0 != roles {
        fingerprint::require_unchanged(ctx, based_on, &member.roles.0)?;
    }
    if !member.roles.0.is_subset(&roles) {
        sessions::end_all(&tx, id).await?;
    }
    if roles.is_empty() {
        member.password_hash = None;
        second_factor::forget(&tx, id).await?;
        ties::cut(&tx, id).await?;
    }
    let loses_admin = member.roles.0.contains(&Role::Admin) && !roles.contains(&Role::Admin);
    tx.update(&staff::Model { roles: Json(roles), ..member }).await?;

    let can_administer =
        |row: &staff::Model| row.roles.0.contains(&Role::Admin) && row.password_hash.is_some();
    if loses_admin && !tx.all(staff::all()).await?.iter().any(can_administer) {
        return Err(Refusal::LastAdmin.into());
    }
    audit::record(&tx, actor, Event::RolesChanged, Some(id.0)).await?;
    tx.commit().await
}

pub(super) fn check_roles(roles: &Roles) -> Result {
    if roles.is_empty() {
        Err(Error::invalid("roles", FieldFault::Required))
    } else if roles.contains(&Role::Participant) {
        Err(Error::invalid("roles", FieldFault::NotAnOption))
    } else {
        Ok(())
    }
}

/// Someone who was removed comes back under their old id.
pub(crate) async fn add(
    tx: &WriteTx,
    new: NewMember,
    roles: Roles,
    password_hash: Option<String>,
) -> Result<staff::Model> {
    let identity = Identity::checked(&new.name, &new.email, None)?;
    revoke_first_admin_links(tx).await?;
    let email_hash = email_hash(tx, &identity.email);
    let earlier = tx.find(staff::by_email_hash(&email_hash)).await?;
    let id = earlier.as_ref().map_or_else(|| tx.new_id(), |earlier| earlier.id);
    let identity = Sealed::new(tx.key(), id, &identity);
    let member = staff::Model {
        id,
        email_hash,
        identity,
        language: Json(new.language),
        roles: Json(roles),
        password_hash,
    };
    match earlier {
        Some(earlier) if earlier.roles.0.is_empty() => tx.update(&member).await?,
        Some(_) => return Err(Error::invalid("email", FieldFault::Taken)),
        None => tx.insert(&member).await?,
    }
    Ok(member)
}
