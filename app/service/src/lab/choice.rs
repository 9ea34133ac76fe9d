//! The pools of the samples that really came.

use std::collections::{BTreeMap, HashMap};

use sea_orm::ColumnTrait;
use season::{Closing, Lab, Pool};
use solver::{Person, Retests, pool_welfare};

use super::worth::Worth;
use crate::context::ReadTx;
use crate::invitations::{InvitationState, invitation};
use crate::testing::schema::{intake, sample};
use crate::{Error, InvitationId, Result, SampleId, attendance, plans};

pub(super) struct Chosen {
    pub members: Vec<SampleId>,
    /// Those of two or more.
    pub parts: Vec<Vec<SampleId>>,
}

/// It ends the transaction before it solves.
pub(super) async fn pools(
    tx: ReadTx,
    intake: &intake::Model,
    samples: &[sample::Model],
) -> Result<Vec<Chosen>> {
    let (alone, shared): (Vec<_>, Vec<_>) = samples.iter().cloned().partition(|sample| sample.alone);
    let people = Worth::on(&tx, intake.date.0).await?.of_each(&shared)?;
    let invitations = tx.all(invitation::with(invitation::Column::Intake.eq(intake.id))).await?;
    let closing = closing(&tx, intake, &invitations, alone.len()).await?;
    let planned = as_planned(&invitations, &shared);
    let (ctx, splits) = (tx.ctx.clone(), tx.settings.splits_pools());
    let lab = Lab::of(&tx.settings, intake.pool_size as usize);
    drop(tx);

    let pools = ctx
        .compute(move || solve(&lab, &people, closing, planned, splits))
        .await?
        .map_err(Error::internal)?;

    // By the time of check-in: the solver's order would rank people by their utility.
    let ids = |places: &Vec<usize>| places.iter().map(|&place| shared[place].id).collect::<Vec<_>>();
    let chosen = |pool: &Pool| {
        let mut parts: Vec<_> = pool.parts.iter().filter(|part| part.len() > 1).map(ids).collect();
        parts.sort_by_key(|part| part.iter().min().copied());
        Chosen { members: ids(&pool.members), parts }
    };
    let own = alone.iter().map(|sample| Chosen { members: vec![sample.id], parts: Vec::new() });
    let mut pools: Vec<Chosen> = pools.iter().map(chosen).chain(own).collect();
    pools.sort_by_key(|pool| pool.members.iter().min().copied());
    Ok(pools)
}

async fn closing(
    tx: &ReadTx,
    intake: &intake::Model,
    invitations: &[invitation::Model],
    alone: usize,
) -> Result<Closing> {
    let plan = plans::published(tx, plans::week_holding(tx, intake.date.0).await?).await?;
    let daily_max = plan.map_or(tx.settings.limits, |plan| plan.limits.0).daily_max as usize;
    let is_held = |row: &&invitation::Model| {
        !matches!(row.state.0, InvitationState::Declined | InvitationState::Cancelled)
    };
    let (own, sharing): (Vec<_>, Vec<_>) = invitations.iter().filter(is_held).partition(|row| row.alone);
    let full_pools = tx.settings.rules.full_pools;
    let expected = sharing.len() as f64 * attendance::of_anyone(tx).await?;
    Ok(Closing {
        planned_pools: (intake.tests as usize).saturating_sub(if full_pools { own.len() } else { alone }),
        expected_tubes: full_pools.then_some(expected),
        most_pools: daily_max.saturating_sub(alone),
        is_quick: false,
    })
}

/// Pools that hold everyone. Where a pool is one test, the `planned` ones stay if they are better.
fn solve(
    lab: &Lab,
    people: &[Person],
    closing: Closing,
    planned: Option<Vec<Vec<usize>>>,
    splits: bool,
) -> Result<Vec<Pool>, solver::Error> {
    let solved = season::pools(lab, people, closing)?;
    if lab.has_retests() {
        return Ok(solved);
    }
    let solved: Vec<Vec<usize>> = solved.into_iter().map(|pool| pool.members).collect();
    let total = |pools: &[Vec<usize>]| -> f64 {
        pools.iter().map(|pool| pool_welfare(pool.iter().map(|&member| people[member]))).sum()
    };
    let is_better = |planned: &Vec<Vec<usize>>| {
        let fits = planned.iter().all(|pool| pool.len() <= lab.pool_size);
        fits && planned.len() <= closing.pools_for(people.len(), lab.pool_size)
            && total(planned) > total(&solved)
    };
    let rule = if splits { Retests::Split } else { Retests::None };
    let retesting = Lab::new(lab.testing.with_retests(rule), lab.pool_size, 0);
    let with_parts =
        |members: Vec<usize>| Pool { parts: season::parts_of(&retesting, people, &members), members };
    Ok(planned.filter(is_better).unwrap_or(solved).into_iter().map(with_parts).collect())
}

/// The weekly plan's pools, restricted to these samples. There are none with a walk-in among them.
fn as_planned(invitations: &[invitation::Model], samples: &[sample::Model]) -> Option<Vec<Vec<usize>>> {
    let planned: HashMap<InvitationId, i64> =
        invitations.iter().map(|row| (row.id, row.planned_pool)).collect();
    let mut pools: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
    for (index, sample) in samples.iter().enumerate() {
        pools.entry(*planned.get(&sample.invitation?)?).or_default().push(index);
    }
    Some(pools.into_values().collect())
}
