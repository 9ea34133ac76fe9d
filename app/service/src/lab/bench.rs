//! What a label that is scanned at the bench is on.

use super::tube_codes::checked_code;
use super::worksheet::{self, Test, Tube};
use super::{follow_up, tubes};
use crate::testing::schema::{sample, test};
use crate::{Actor, Context, Permission, Result};

pub enum Scanned {
    Pool(Test),
    Tube {
        tube: Tube,
        /// The code of its open retest, or of its part.
        retest: Option<String>,
        can_be_rejected: bool,
    },
    Unknown,
}

pub async fn scan(ctx: &Context, actor: &Actor, text: &str) -> Result<Scanned> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let Ok(code) = checked_code(text) else { return Ok(Scanned::Unknown) };
    if let Some(test) = tx.find(test::by_code(&code)).await? {
        return Ok(Scanned::Pool(worksheet::describe_tests(&tx, actor, vec![test]).await?.remove(0)));
    }
    let Some(sample) = tx.find(sample::by_tube(code)).await? else { return Ok(Scanned::Unknown) };
    let retest = follow_up::open_retest_of(&tx, sample.id).await?;
    let retest = retest.or(follow_up::part_to_be_run(&tx, sample.id).await?).map(|retest| retest.code);
    let is_due_a_test = retest.is_some() || tubes::awaits_its_pool(&tx, sample.id).await?;
    let can_be_rejected = !sample.state.0.is_rejected() && is_due_a_test;
    Ok(Scanned::Tube { tube: worksheet::tube(&tx, sample).await?, retest, can_be_rejected })
}
