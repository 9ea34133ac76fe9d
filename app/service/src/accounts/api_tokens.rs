//! Tokens with which other systems call the HTTP API.

use jiff::Timestamp;
use sea_orm::ColumnTrait;

use super::schema::api_token;
use super::staff::check_roles;
use crate::audit::{self, Event};
use crate::db::{At, Json};
use crate::keys::random_token;
use crate::people::checked_line;
use crate::{Actor, Agent, ApiTokenId, Context, Error, Permission, Result, Roles};

#[derive(Clone, Debug)]
pub struct ApiToken {
    pub id: ApiTokenId,
    pub name: String,
    pub roles: Roles,
    pub created_at: Timestamp,
}

/// Gives the secret, which cannot be shown again.
pub async fn create(ctx: &Context, actor: &Actor, name: &str, roles: Roles) -> Result<String> {
    actor.require(Permission::Administer)?;
    let name = checked_line(name).map_err(|fault| Error::invalid("name", fault))?;
    check_roles(&roles)?;
    let secret = format!("pw_{}", random_token());
    let tx = ctx.write().await?;
    let (id, token_hash) = (tx.new_id(), tx.key().hash("api token", &secret));
    tx.insert(&api_token::Model {
        id,
        name,
        token_hash,
        roles: Json(roles),
        created_at: At(tx.now),
        revoked: false,
    })
    .await?;
    audit::record(&tx, actor, Event::TokenCreated, Some(id.0)).await?;
    tx.commit().await?;
    Ok(secret)
}

pub async fn list(ctx: &Context, actor: &Actor) -> Result<Vec<ApiToken>> {
    actor.require(Permission::Administer)?;
    let rows = ctx.read().await?.all(api_token::with(api_token::Column::Revoked.eq(false))).await?;
    let token = |row: api_token::Model| ApiToken {
        id: row.id,
        name: row.name,
        roles: row.roles.0,
        created_at: row.created_at.0,
    };
    Ok(rows.into_iter().map(token).collect())
}

pub async fn revoke(ctx: &Context, actor: &Actor, id: ApiTokenId) -> Result {
    actor.require(Permission::Administer)?;
    let tx = ctx.write().await?;
    let token = tx.get(api_token::by_id(id)).await?;
    if !token.revoked {
        tx.update(&api_token::Model { revoked: true, ..token }).await?;
        audit::record(&tx, actor, Event::TokenRevoked, Some(id.0)).await?;
    }
    tx.commit().await
}

pub async fn resolve(ctx: &Context, secret: &str) -> Result<Actor> {
    let tx = ctx.read().await?;
    let token = tx.find(api_token::by_token_hash(tx.key().hash("api token", secret))).await?;
    let token = token.filter(|token| !token.revoked).ok_or(Error::NotSignedIn)?;
    Ok(Actor { agent: Agent::Token(token.id), person: None, roles: token.roles.0 })
}
