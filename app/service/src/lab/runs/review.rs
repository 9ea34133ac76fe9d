//! What a file proposes, beside what the pools say now.

use std::collections::BTreeSet;

use jiff::Timestamp;
use protocol::{Call, CalledRun, Cqs, Phase, Reading, call_run, name_key, scanned_code};
use tables::{Layout, Note, RunContent, RunFile};

use super::plate_check::{self, PlateCheck};
use super::stored::{self, Run};
use crate::context::ReadTx;
use crate::lab::Seen;
use crate::testing::schema::{FIRST_ROUND, RETEST_ROUND, run, sample, test};
use crate::testing::tests;
use crate::{Actor, Context, Permission, Result, RunId};

pub struct Review {
    pub run: Run,
    /// When the very same file was uploaded and confirmed before.
    pub equal_upload: Option<Timestamp>,
    pub layout: Layout,
    pub notes: Vec<Note>,
    pub readings: Vec<Reading>,
    pub called: CalledRun,
    pub proposals: Vec<Proposal>,
    /// Sample names that match no pool, or a pool that another name has matched.
    pub unmatched: Vec<String>,
    /// Pools of the same days that have no result, and are not in the file.
    pub missing: Vec<String>,
    /// How it differs from the layout of its plate, until it is confirmed.
    pub plate_check: PlateCheck,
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
    let file = stored::parsed(ctx, id).await?;
    of_file(&ctx.read().await?, id, file, controls_vouched).await
}

pub(super) async fn of_file(tx: &ReadTx, id: RunId, file: RunFile, controls_vouched: bool) -> Result<Review> {
    let row = tx.get(run::by_id(id)).await?;
    let equal_upload = stored::equal_upload(tx, &row).await?;
    let mut run = stored::describe(tx, row)?;
    run.controls_vouched |= controls_vouched && run.confirmed_at.is_none();
    let (called, readings) = match file.content {
        RunContent::Readings(readings) => (call_run(&readings, &run.assay, run.controls_vouched), readings),
        RunContent::Results(calls) => (CalledRun { calls, ..CalledRun::default() }, Vec::new()),
    };

    let (mut proposals, mut unmatched, mut matched) = (Vec::new(), Vec::new(), Vec::<test::Model>::new());
    for (sample, call) in &called.calls {
        match pool_named(tx, sample).await?.filter(|pool| !matched.contains(pool)) {
            Some(pool) => {
                proposals.push(propose(&pool, sample, *call, &readings));
                matched.push(pool);
            }
            None => unmatched.push(sample.clone()),
        }
    }
    let belongs = |open: &test::Model| {
        let is_like = |pool: &test::Model| pool.date == open.date && pool.round == open.round;
        !matched.contains(open) && (matched.is_empty() || matched.iter().any(is_like))
    };
    let open = tx.all(tests::without_result()).await?;
    let missing = open.into_iter().filter(belongs).map(|pool| pool.code).collect();
    let codes: Vec<_> = proposals.iter().map(|one| (&one.sample, &one.code)).collect();
    let plate_check = match run.confirmed_at {
        None => plate_check::of(tx, &matched, &codes, &readings, &run.assay).await?,
        Some(_) => PlateCheck::default(),
    };
    Ok(Review {
        plate_check,
        run,
        equal_upload,
        layout: file.layout,
        notes: file.notes,
        readings,
        called,
        proposals,
        unmatched,
        missing,
    })
}

pub(super) async fn tests_named(tx: &ReadTx, file: &RunFile) -> Result<Vec<test::Model>> {
    let names: BTreeSet<&String> = match &file.content {
        RunContent::Readings(readings) => readings.iter().map(|reading| &reading.sample).collect(),
        RunContent::Results(calls) => calls.iter().map(|(sample, _)| sample).collect(),
    };
    let mut named = Vec::new();
    for name in names {
        named.extend(pool_named(tx, name).await?);
    }
    Ok(named)
}

/// By a pool's code or, for a single test, by its tube's.
async fn pool_named(tx: &ReadTx, name: &str) -> Result<Option<test::Model>> {
    let code = scanned_code(name);
    let stands = |test: &test::Model| test.phase.0 != Phase::Cancelled;
    if let test @ Some(_) = tx.find(test::by_code(&code)).await?.filter(stands) {
        return Ok(test);
    }
    let Some(sample) = tx.find(sample::by_tube(code)).await? else { return Ok(None) };
    if let retest @ Some(_) = tests::holding(tx, sample.id, RETEST_ROUND).await?.filter(stands) {
        return Ok(retest);
    }
    Ok(tests::holding(tx, sample.id, FIRST_ROUND).await?.filter(|pool| pool.size == 1))
}

fn propose(pool: &test::Model, sample: &str, call: Call, readings: &[Reading]) -> Proposal {
    let mut cqs = Cqs::new();
    for reading in
        readings.iter().filter(|reading| !reading.omitted && name_key(&reading.sample) == name_key(sample))
    {
        if let Some(cq) = reading.cq.filter(|&cq| cq > 0.0) {
            cqs.entry(reading.target.clone()).and_modify(|lowest| *lowest = cq.min(*lowest)).or_insert(cq);
        }
    }
    let effect = match (pool.state.0.released(), pool.state.0.entered()) {
        (Some(released), _) if call == released || call == Call::Invalid => Effect::Keeps(released),
        (Some(released), _) => Effect::Corrects(released),
        (None, Some(entered)) if entered != call => Effect::Replaces(entered),
        (None, _) => Effect::Enters,
    };
    Proposal { sample: sample.to_owned(), seen: Seen::of(pool), code: pool.code.clone(), call, cqs, effect }
}
