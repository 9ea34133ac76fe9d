//! Taking a file's calls over as entered results, or as corrections.

use protocol::Call;

use super::review::{self, Effect, Proposal};
use super::stored;
use crate::audit::{self, Event};
use crate::context::WriteTx;
use crate::db::At;
use crate::lab::cause::{Cause, checked_reason};
use crate::lab::{Seen, corrections, plates, results};
use crate::testing::schema::{Remark, Step, run, test};
use crate::{Actor, Context, Error, FieldFault, Permission, Refusal, Result, RunId};

/// The lab's word on one proposal. Overruling it, or correcting a released result, takes a reason.
#[derive(Clone, Debug)]
pub struct Decision {
    pub seen: Seen,
    pub call: Call,
    pub reason: String,
}

#[derive(Clone, Debug, Default)]
pub struct Confirmation {
    /// The controls were run apart, and held.
    pub controls_vouched: bool,
    pub decisions: Vec<Decision>,
    /// For corrections, as in [`corrections::Correction`].
    pub despite_warnings: bool,
}

/// A proposal without a decision is accepted as it is, unless it would change a result. A run is
/// confirmed once: a second time changes nothing.
pub async fn confirm(ctx: &Context, actor: &Actor, id: RunId, confirmation: &Confirmation) -> Result {
    let &Confirmation { controls_vouched, ref decisions, despite_warnings } = confirmation;
    actor.require(Permission::RunLab)?;
    let file = stored::parsed(ctx, id).await?;
    let tx = ctx.write().await?;
    let row = tx.get(run::by_id(id)).await?;
    if row.confirmed_at.is_some() {
        return Ok(());
    }
    let proposals = review::of_file(&tx, id, file, controls_vouched).await?.proposals;
    if proposals.is_empty() {
        return Err(Refusal::NothingMatches.into());
    }
    let in_file =
        proposals.iter().filter(|proposal| matches!(proposal.effect, Effect::Enters | Effect::Replaces(_)));
    let in_file = tx.among(test::all(), test::Column::Id, in_file.map(|proposal| proposal.seen.pool)).await?;
    // Retests first, since correcting their pool may cancel them.
    for (proposal, call, reason) in decide(&proposals, decisions)?.into_iter().rev() {
        apply(&tx, Cause { actor, reason: reason.as_ref(), run: Some(id) }, proposal, call, despite_warnings)
            .await?;
    }
    plates::finish(&tx, in_file.iter().filter_map(|test| test.plate).collect()).await?;
    tx.update(&run::Model { confirmed_at: Some(At(tx.now)), controls_vouched, ..row }).await?;
    if controls_vouched {
        audit::record(&tx, actor, Event::ControlsVouched, Some(id.0)).await?;
    }
    audit::record(&tx, actor, Event::RunConfirmed, Some(id.0)).await?;
    tx.commit().await
}

/// The proposals that change something, in the order of their pools, each with its call and reason.
fn decide<'a>(
    proposals: &'a [Proposal],
    decisions: &[Decision],
) -> Result<Vec<(&'a Proposal, Call, Option<Remark>)>> {
    let (mut decided, mut faults) = (Vec::new(), Vec::<(String, FieldFault)>::new());
    for proposal in proposals.iter().filter(|proposal| !matches!(proposal.effect, Effect::Keeps(_))) {
        let decision = decisions.iter().find(|decision| decision.seen.pool == proposal.seen.pool);
        let is_unseen = decision.is_none() && matches!(proposal.effect, Effect::Replaces(_));
        if is_unseen || decision.is_some_and(|decision| decision.seen != proposal.seen) {
            return Err(Refusal::Stale.into());
        }
        let (call, reason) =
            decision.map_or((proposal.call, ""), |decision| (decision.call, &decision.reason));
        let needs_reason = call != proposal.call || matches!(proposal.effect, Effect::Corrects(_));
        match checked_reason(&format!("reason_{}", proposal.seen.pool), reason) {
            Err(Error::Invalid(found)) if needs_reason => faults.extend(found),
            reason => decided.push((proposal, call, reason.ok())),
        }
    }
    decided.sort_by_key(|(proposal, ..)| proposal.seen.pool);
    Error::unless_empty(faults).map(|()| decided)
}

async fn apply(
    tx: &WriteTx,
    cause: Cause<'_>,
    proposal: &Proposal,
    call: Call,
    despite_warnings: bool,
) -> Result {
    let pool = tx.get(test::by_id(proposal.seen.pool)).await?;
    if call != proposal.call {
        cause.record(tx, pool.id, Step::Overruled, Some(proposal.call), Some(call)).await?;
    }
    match pool.state.0.released() {
        Some(released) if released == call => Ok(()),
        Some(_) => corrections::apply(tx, cause, pool, (call, Some(proposal.cqs.clone())), despite_warnings)
            .await
            .map(drop),
        None => {
            results::record(tx, Cause { reason: None, ..cause }, pool, Some(call), proposal.cqs.clone()).await
        }
    }
}
