//! What a file would do to the roster, and by which of its columns.

use bytes::Bytes;
use protocol::Language;
use serde::{Deserialize, Serialize};
use tables::{Chooser, Faults, HeaderRow, Import, Note, People, PersonRow, Picks};

use super::compare::{self, Comparison};
use super::{Row, Ticket};
use crate::context::ReadTx;
use crate::people::{Details, Named, Names};
use crate::{Actor, Context, Permission, PersonId, Result, tickets};

const FILE_TICKET: &str = "import file";

pub struct Preview {
    pub file_name: String,
    /// `None` if the columns could not be found. The comparison then has the faults.
    pub header: Option<HeaderRow>,
    pub comparison: Comparison,
    /// Of the comparison's absent people, by name.
    pub absent: Vec<Named>,
    /// Of its inactive people, by name.
    pub inactive: Vec<Named>,
    pub notes: Vec<Note>,
    /// The rows, sealed, to hand to [`apply`](super::apply). There is none while any row is faulty.
    pub ticket: Option<String>,
    /// With the ticket for [`preview_again`]. A very large file has none.
    pub columns: Option<(Chooser, String)>,
}

#[derive(Serialize, Deserialize)]
pub struct List {
    pub name: String,
    #[serde(with = "tickets::as_text")]
    pub content: Bytes,
}

pub async fn preview(ctx: &Context, actor: &Actor, list: List, languages: &[Language]) -> Result<Preview> {
    actor.require(Permission::KeepRoster)?;
    of_list(ctx, list, None, languages).await
}

/// The same file, by the columns that the coordinator has picked.
pub async fn preview_again(
    ctx: &Context,
    actor: &Actor,
    ticket: &str,
    picks: Picks,
    languages: &[Language],
) -> Result<Preview> {
    actor.require(Permission::KeepRoster)?;
    of_list(ctx, tickets::read(ctx, FILE_TICKET, ticket)?, Some(picks), languages).await
}

async fn of_list(ctx: &Context, list: List, picks: Option<Picks>, languages: &[Language]) -> Result<Preview> {
    let (content, languages, was_picked) = (list.content.clone(), languages.to_vec(), picks.is_some());
    let (people, chooser) = ctx.parsing.run(move || read(&content, picks, &languages)).await?;
    let columns = chooser
        .map(|chooser| tickets::issue(ctx, FILE_TICKET, &list).map(|ticket| (chooser, ticket)))
        .transpose()?;
    let blank = Preview {
        file_name: list.name,
        header: None,
        comparison: Comparison::default(),
        absent: Vec::new(),
        inactive: Vec::new(),
        notes: Vec::new(),
        ticket: None,
        columns,
    };
    let people = match people {
        Err(faults) if blank.columns.is_some() && (was_picked || faults.concern_columns()) => {
            return Ok(Preview { comparison: Comparison { faults, ..Comparison::default() }, ..blank });
        }
        people => people?,
    };
    let rows: Vec<Row> = people.rows.into_iter().map(row).collect();
    let tx = ctx.read().await?;
    let mut comparison = compare::compare(&tx, &rows, people.faults).await?;
    // A faulty row names nobody, and a list without rows is more likely a slip than an empty institution.
    if !comparison.faults.is_empty() || rows.is_empty() {
        comparison.absent.clear();
    }
    let absent = by_name(&tx, comparison.absent.clone()).await?;
    let inactive = by_name(&tx, comparison.inactive.iter().map(|&(_, id)| id).collect()).await?;
    let ticket = comparison.faults.is_empty().then(|| Ticket::issue(ctx, rows, &comparison)).transpose()?;
    Ok(Preview {
        header: Some(people.header),
        comparison,
        absent,
        inactive,
        notes: people.notes,
        ticket,
        ..blank
    })
}

async fn by_name(tx: &ReadTx, ids: Vec<PersonId>) -> Result<Vec<Named>> {
    let names = Names::load(tx, ids.iter().copied().collect()).await?;
    let mut people: Vec<Named> = ids.into_iter().map(|id| names.get(id)).collect();
    people.sort_by_cached_key(Named::sort_key);
    Ok(people)
}

fn read(
    content: &[u8],
    picks: Option<Picks>,
    languages: &[Language],
) -> (Result<People, Faults>, Option<Chooser>) {
    let offered =
        (content.len() <= tickets::MAX_FILE_BYTES).then(|| tables::column_chooser(content, Import::People));
    let mut chooser = offered.and_then(Result::ok).filter(|chooser| chooser.table().is_some());
    let choice = chooser.as_mut().zip(picks).and_then(|(chooser, picks)| {
        chooser.pick(&picks);
        chooser.choice()
    });
    let people = match choice {
        Some(choice) => tables::read_people_as(content, choice, languages),
        None => tables::read_people(content, languages),
    };
    (people, chooser)
}

fn row(PersonRow { row, name, email, institutional_id, group, language, .. }: PersonRow) -> Row {
    let language = language.as_deref().and_then(Language::from_code);
    Row {
        number: row,
        details: Details { name, email, institutional_id, group, language },
        active: None,
        is_same_person: None,
    }
}
