//! What a file proposes, beside what the pools say now.

use protocol::{Call, CalledRun, Reading, call_run, name_key};
use sea_orm::{ColumnTrait, QueryFilter};
use tables::{Layout, Note, RunContent, RunFile};

use super::{Run, content, describe, parse};
use crate::db::Tx;
use crate::db::tables::{pool, run, sample};
use crate::lab::worksheet::open_tests;
use crate::lab::{Cqs, Seen};
use crate::{Actor, Context, Permission, Result, RunId};

pub struct Review {
    pub run: Run,
    pub layout: Layout,
    pub notes: Vec<Note>,
    pub readings: Vec<Reading>,
    pub called: CalledRun,
    pub proposals: Vec<Proposal>,
    /// Sample names that match no pool, or a pool that another name has matched.
    pub unmatched: Vec<String>,
    /// Pools of the same days that have no result, and are not in the file.
    pub missing: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Proposal {
    /// As the file has it.
    pub sample: String,
    pub seen: Seen,
    pub code: String,
    pub call: Call,
    pub cqs: Cqs,
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    Enters,
    /// In place of this one, which was entered and not released.
    Replaces(Call),
    /// The pool has this released result, and the file agrees or says nothing valid.
    Keeps(Call),
    /// The file contradicts this released result.
    Corrects(Call),
}

/// `controls_vouched` shows what vouching would give. A confirmed run shows what was decided.
pub async fn review(ctx: &Context, actor: &Actor, id: RunId, controls_vouched: bool) -> Result<Review> {
    actor.require(Permission::RunLab)?;
    of(&ctx.read().await?, id, controls_vouched).await
}

pub(super) async fn of(tx: &Tx<'_>, id: RunId, controls_vouched: bool) -> Result<Review> {
    let file = parse(content(tx, id).await?).await?.0;
    of_file(tx, id, file, controls_vouched).await
}

pub(super) async fn of_file(tx: &Tx<'_>, id: RunId, file: RunFile, controls_vouched: bool) -> Result<Review> {
    let mut run = describe(tx, tx.get(run::Entity, id).await?)?;
    run.controls_vouched |= controls_vouched && run.confirmed_at.is_none();
    let (called, readings) = match file.content {
        RunContent::Readings(readings) => (call_run(&readings, &run.assay, run.controls_vouched), readings),
        RunContent::Results(calls) => (CalledRun { calls, ..CalledRun::default() }, Vec::new()),
    };

    let (mut proposals, mut unmatched, mut matched) = (Vec::new(), Vec::new(), Vec::<pool::Model>::new());
    for (sample, call) in &called.calls {
        match pool_named(tx, sample).await?.filter(|pool| !matched.contains(pool)) {
            Some(pool) => {
                proposals.push(propose(&pool, sample, *call, &readings));
                matched.push(pool);
            }
            None => unmatched.push(sample.clone()),
        }
    }
    let belongs = |open: &pool::Model| {
        let is_like =
            |pool: &pool::Model| pool.date == open.date && pool.parent.is_some() == open.parent.is_some();
        !matched.contains(open) && (matched.is_empty() || matched.iter().any(is_like))
    };
    let open = tx.all(open_tests().filter(pool::Column::Entered.is_null())).await?;
    let missing = open.into_iter().filter(belongs).map(|pool| pool.code).collect();
    Ok(Review {
        run,
        layout: file.layout,
        notes: file.notes,
        readings,
        called,
        proposals,
        unmatched,
        missing,
    })
}

/// By a pool's code or, for a single test, by its tube's.
async fn pool_named(tx: &Tx<'_>, name: &str) -> Result<Option<pool::Model>> {
    let code = name.trim().to_ascii_uppercase();
    let tests = || pool::newest(pool::Column::Cancelled.eq(false));
    if let pool @ Some(_) = tx.only(tests().filter(pool::Column::Code.eq(&code))).await? {
        return Ok(pool);
    }
    let Some(sample) = tx.only(sample::with(sample::Column::Tube.eq(code))).await? else { return Ok(None) };
    match (tx.only(tests().filter(pool::Column::RetestOf.eq(sample.id))).await?, sample.pool) {
        (None, Some(own)) => {
            tx.only(tests().filter(pool::Column::Id.eq(own)).filter(pool::Column::Size.eq(1))).await
        }
        (retest, _) => Ok(retest),
    }
}

fn propose(pool: &pool::Model, sample: &str, call: Call, readings: &[Reading]) -> Proposal {
    let mut cqs = Cqs::new();
    for reading in
        readings.iter().filter(|reading| !reading.omitted && name_key(&reading.sample) == name_key(sample))
    {
        if let Some(cq) = reading.cq.filter(|&cq| cq > 0.0) {
            cqs.entry(reading.target.clone()).and_modify(|lowest| *lowest = cq.min(*lowest)).or_insert(cq);
        }
    }
    let effect = match (pool.released(), pool.awaiting_release()) {
        (Some(released), _) if call == released || call == Call::Invalid => Effect::Keeps(released),
        (Some(released), _) => Effect::Corrects(released),
        (None, Some(entered)) if entered != call => Effect::Replaces(entered),
        (None, _) => Effect::Enters,
    };
    let seen = Seen { pool: pool.id, version: pool.version };
    Proposal { sample: sample.to_owned(), seen, code: pool.code.clone(), call, cqs, effect }
}
