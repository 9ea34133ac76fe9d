//! How far a new installation has come.

use sea_orm::ColumnTrait;

use crate::accounts::schema::staff;
use crate::people::schema::person;
use crate::{Actor, Context, Permission, Result, Roles, plans};

pub struct Setup {
    /// The roles that someone holds.
    pub staffed: Roles,
    pub has_people: bool,
    pub has_enrolled: bool,
    pub has_published: bool,
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Setup> {
    actor.require(Permission::Administer)?;
    let tx = ctx.read().await?;
    Ok(Setup {
        staffed: tx.all(staff::all()).await?.into_iter().flat_map(|member| member.roles.0).collect(),
        has_people: tx.count(person::all()).await? > 0,
        has_enrolled: tx.count(person::with(person::Column::SurveyDone.eq(true))).await? > 0,
        has_published: !plans::published_weeks(&tx).await?.is_empty(),
    })
}
