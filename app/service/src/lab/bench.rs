//! What a label that is scanned at the bench is on.

use sea_orm::ColumnTrait;

use super::worksheet::{self, Test, Tube};
use super::{retests, tubes};
use crate::db::tables::{pool, sample};
use crate::{Actor, Context, Permission, Result};

pub enum Scanned {
    Pool(Test),
    Tube {
        tube: Tube,
        /// The code of its open retest.
        retest: Option<String>,
        can_be_rejected: bool,
    },
    Unknown,
}

pub async fn scan(ctx: &Context, actor: &Actor, text: &str) -> Result<Scanned> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let Ok(code) = tubes::checked_code(text) else { return Ok(Scanned::Unknown) };
    if let Some(pool) = tx.only(pool::with(pool::Column::Code.eq(&code))).await? {
        return Ok(Scanned::Pool(worksheet::tests(&tx, actor, vec![pool]).await?.remove(0)));
    }
    let Some(sample) = tx.only(sample::with(sample::Column::Tube.eq(code))).await? else {
        return Ok(Scanned::Unknown);
    };
    let retest = retests::open_for(&tx, sample.id).await?.map(|retest| retest.code);
    let is_due_a_test = retest.is_some() || tubes::awaits_its_pool(&tx, &sample).await?;
    let can_be_rejected = sample.rejected.is_none() && is_due_a_test;
    Ok(Scanned::Tube { tube: worksheet::tube(&tx, sample.id).await?, retest, can_be_rejected })
}
