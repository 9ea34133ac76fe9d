//! For files that cannot be read as they are: the lab points at the columns, or says which target
//! each file measures, and sees the readings before anything is stored.

use protocol::AssaySetup;
use serde::{Deserialize, Serialize};
use tables::{Chooser, ColumnChoice, Fault, Faults, Import, Picks, Problem, RunFile};

use super::exports::{self, Export};
use super::upload::{self, Parsed};
use super::{known_layouts, stored};
use crate::lab::plates::assay_named;
use crate::testing::schema::run;
use crate::{Actor, Context, Permission, Refusal, Result, RunId, tickets};

const TICKET: &str = "run guidance";

pub struct Guide {
    /// Stands for the files in [`revise`] and [`accept`].
    pub ticket: String,
    pub files: Vec<Export>,
    pub setup: AssaySetup,
    /// For the first file. The others must have the same header.
    pub chooser: Chooser,
    pub reading: Result<RunFile, Faults>,
    /// Whether the reading follows the chooser, and not a layout that we know.
    is_by_choice: bool,
}

/// What the lab says of its files.
#[derive(Clone, Debug, Default)]
pub struct Guidance {
    pub picks: Picks,
    /// For each file.
    pub targets: Vec<Option<String>>,
}

#[derive(Serialize, Deserialize)]
struct Ticket {
    files: Vec<Export>,
    assay: String,
}

/// Whether the lab can mend what made an upload of these files fail.
pub fn can_help(files: &[Export], faults: &Faults) -> bool {
    let is_of_targets_or_marks = |fault: &Fault| {
        matches!(fault.problem, Problem::TargetInTwoFiles { .. } | Problem::UnknownOmission { .. })
    };
    (faults.concern_columns() || faults.faults.iter().any(is_of_targets_or_marks))
        && exports::total_bytes(files) <= tickets::MAX_FILE_BYTES
}

pub async fn begin(ctx: &Context, actor: &Actor, files: Vec<Export>, assay: &str) -> Result<Guide> {
    actor.require(Permission::RunLab)?;
    guide(ctx, Ticket { files, assay: assay.to_owned() }, None, None).await
}

/// For a run that waits to be confirmed.
pub async fn begin_again(ctx: &Context, actor: &Actor, id: RunId) -> Result<Guide> {
    actor.require(Permission::RunLab)?;
    let tx = ctx.read().await?;
    let row = tx.get(run::by_id(id)).await?;
    if row.confirmed_at.is_some() {
        return Err(Refusal::AlreadyConfirmed.into());
    }
    let files = stored::files(&tx, &row).await?;
    drop(tx);
    if exports::total_bytes(&files) > tickets::MAX_FILE_BYTES {
        return Err(Refusal::TooLargeToChoose.into());
    }
    guide(ctx, Ticket { files, assay: row.assay.0.assay.name }, row.columns.map(|choice| choice.0), None)
        .await
}

/// Stores nothing.
pub async fn revise(ctx: &Context, actor: &Actor, ticket: &str, guidance: Guidance) -> Result<Guide> {
    actor.require(Permission::RunLab)?;
    let mut ticket: Ticket = tickets::read(ctx, TICKET, ticket)?;
    for (file, target) in ticket.files.iter_mut().zip(guidance.targets) {
        file.target = target;
    }
    guide(ctx, ticket, None, Some(guidance.picks)).await
}

/// Stores the run as the guide has read it, and remembers its columns.
pub async fn accept(ctx: &Context, actor: &Actor, guide: Guide) -> Result<RunId> {
    actor.require(Permission::RunLab)?;
    let table = guide.chooser.table().filter(|_| guide.is_by_choice);
    let parsed = Parsed {
        hash: exports::hash(&ctx.key, &guide.files),
        columns: table.map(|table| table.choice.clone()),
        run: guide.reading?,
        files: guide.files,
        setup: guide.setup,
        may_be_repeat: true,
    };
    let tx = ctx.write().await?;
    if let Some(table) = table {
        known_layouts::remember(&tx, table).await?;
    }
    let id = upload::store(&tx, actor, parsed).await?;
    tx.commit().await.map(|()| id)
}

async fn guide(
    ctx: &Context,
    ticket: Ticket,
    own: Option<ColumnChoice>,
    picks: Option<Picks>,
) -> Result<Guide> {
    exports::check(&ticket.files)?;
    let tx = ctx.read().await?;
    let setup = assay_named(&tx.settings, &ticket.assay)?.clone();
    let choices: Vec<_> = own.into_iter().chain(known_layouts::choices(&tx).await?).collect();
    drop(tx);
    let (sealed, files) = (tickets::issue(ctx, TICKET, &ticket)?, ticket.files);
    let read = move || {
        let mut chooser = tables::column_chooser(&files[0].content, Import::Run)?;
        let untouched = chooser.choice().cloned();
        let is_known = known_layouts::recall(&mut chooser, &choices);
        picks.iter().for_each(|picks| chooser.pick(picks));
        let is_changed = is_known || chooser.choice() != untouched.as_ref();
        // A layout that we know is read with more care than its columns alone allow.
        let as_known = (!is_changed).then(|| exports::read(&files, None, &setup));
        let as_known =
            as_known.filter(|read| picks.is_none() || !read.as_ref().is_err_and(Faults::concern_columns));
        let is_by_choice = as_known.is_none();
        let reading = as_known.unwrap_or_else(|| exports::read(&files, chooser.choice(), &setup));
        Ok(Guide { ticket: sealed, files, setup, chooser, reading, is_by_choice })
    };
    ctx.parsing.run(read).await?
}
