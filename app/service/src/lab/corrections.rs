//! Changing a released result. The old value and the sample's time are kept.

use protocol::{Call, Cqs};

use super::cause::{Cause, checked_reason};
use super::release::{self, Assurances};
use super::{Seen, results};
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::testing::schema::{Step, test};
use crate::testing::tests;
use crate::{Actor, Context, Permission, Result};

#[derive(Clone, Copy, Debug)]
pub struct Correction<'a> {
    pub seen: Seen,
    pub call: Call,
    pub reason: &'a str,
    /// The lab has read the warnings that a first result would get, and stands by it.
    pub despite_warnings: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Corrected {
    InForce,
    /// The old result stands until a second person has released the new one.
    AwaitsRelease,
    /// It named the released result, in place of a correction that waited.
    TakenBack,
}

pub async fn correct(ctx: &Context, actor: &Actor, correction: Correction<'_>) -> Result<Corrected> {
    actor.require(Permission::RunLab)?;
    let Correction { seen, call, reason, despite_warnings } = correction;
    let reason = checked_reason("reason", reason)?;
    let tx = ctx.write().await?;
    let test = tx.get(test::by_id(seen.pool)).await?;
    match (test.state.0.released(), test.state.0.entered()) {
        (Some(released), None) if released == call => return Ok(Corrected::InForce),
        (Some(_), Some(entered)) if entered == call => return Ok(Corrected::AwaitsRelease),
        _ => seen.require_current(&test)?,
    }
    let cause = Cause { reason: Some(&reason), ..Cause::by(actor) };
    let corrected = apply(&tx, cause, test, (call, None), despite_warnings).await?;
    tx.commit().await.map(|()| corrected)
}

/// Enters the correction, and releases it unless that takes a second person.
pub(super) async fn apply(
    tx: &WriteTx,
    cause: Cause<'_>,
    test: test::Model,
    (call, cqs): (Call, Option<Cqs>),
    despite_warnings: bool,
) -> Result<Corrected> {
    let old = test.state.0.released();
    if old == Some(call) {
        return results::record(tx, cause, test, None, Cqs::new()).await.map(|()| Corrected::TakenBack);
    }
    let test = tests::revise(tx, test.after(|state| state.correct(call, cqs, cause.actor.agent))?).await?;
    cause.record(tx, test.id, Step::Corrected, old, Some(call)).await?;
    if tx.settings.second_person_release {
        audit::record(tx, cause.actor, Event::ResultEntered, Some(test.id.0)).await?;
        return Ok(Corrected::AwaitsRelease);
    }
    let reason = cause.reason.filter(|_| despite_warnings).map(|reason| (test.id, reason.0.clone()));
    let assurances = Assurances { all_negative: despite_warnings, reasons: reason.into_iter().collect() };
    release::release_entered(tx, cause.actor, vec![test], &assurances).await.map(|()| Corrected::InForce)
}
