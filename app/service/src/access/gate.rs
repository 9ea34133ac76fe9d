//! Yes or no at the door, and until when. Never why.

use jiff::Timestamp;
use sea_orm::ColumnTrait;
use tables::{CsvWriter, Field};

use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::people::schema::person;
use crate::people::{self, Found, Named, Scope};
use crate::{Actor, Context, Permission, PersonId, Result, history, pass};

#[derive(Clone, Debug)]
pub struct Admission {
    pub person: Named,
    /// `None` is a no.
    pub until: Option<Timestamp>,
}

#[derive(Clone, Debug)]
pub enum Scan {
    /// The answer as it is now, which is no for a pass that has since been revoked.
    Checked(Admission),
    Expired(Named),
    NotGenuine,
}

pub async fn check(ctx: &Context, actor: &Actor, id: PersonId) -> Result<Admission> {
    actor.require(Permission::Admit)?;
    let tx = ctx.read().await?;
    admission(&tx, &tx.get(person::by_id(id)).await?).await
}

pub enum Search {
    /// The text was this person's code, address or institutional id.
    Answered(Admission),
    /// A name gets no answer, since it may fit someone else better: one of these must be chosen.
    Candidates { shown: Vec<Named>, are_more: bool },
}

pub async fn find(ctx: &Context, actor: &Actor, text: &str) -> Result<Search> {
    actor.require(Permission::Admit)?;
    let tx = ctx.read().await?;
    Ok(match people::find(&tx, text).await? {
        Found::Exactly(person) => Search::Answered(admission(&tx, &person).await?),
        Found::Candidates { shown, are_more } => {
            let shown = shown.iter().map(|person| person.named(&tx)).collect::<Result<_>>()?;
            Search::Candidates { shown, are_more }
        }
    })
}

pub async fn scan(ctx: &Context, actor: &Actor, text: &str) -> Result<Scan> {
    actor.require(Permission::Admit)?;
    let tx = ctx.read().await?;
    let Some((code, until)) = pass::read(tx.key(), text) else { return Ok(Scan::NotGenuine) };
    let Some(person) = tx.find(person::by_code(code)).await? else {
        return Ok(Scan::NotGenuine);
    };
    let admission = admission(&tx, &person).await?;
    Ok(if tx.now < until { Scan::Checked(admission) } else { Scan::Expired(admission.person) })
}

/// Everyone who may enter now, by name.
pub async fn list(ctx: &Context, actor: &Actor) -> Result<Vec<Admission>> {
    actor.require(Permission::Admit)?;
    let tx = ctx.read().await?;
    let people = tx.all(person::with(person::Column::SurveyDone.eq(true))).await?;
    let histories = history::of(&tx, Scope::Everyone, &people).await?;
    let mut admitted = Vec::new();
    for person in &people {
        if let until @ Some(_) = protocol::clearance(&histories[&person.id], &tx.settings, tx.now).until() {
            admitted.push(Admission { person: person.named(&tx)?, until });
        }
    }
    admitted.sort_by_cached_key(|admission| admission.person.sort_key());
    Ok(admitted)
}

pub async fn list_as_csv(ctx: &Context, actor: &Actor) -> Result<Vec<u8>> {
    let admitted = list(ctx, actor).await?;
    let settings = ctx.read().await?.settings;
    let calendar = settings.calendar();
    let mut csv = CsvWriter::new();
    csv.row(["name", "institutional_id", "until", "until_utc"].map(Field::text));
    for (person, until) in admitted.into_iter().filter_map(|one| Some((one.person, one.until?))) {
        let local = format!("{} {}", calendar.date_of(until), calendar.time_of(until).strftime("%H:%M"));
        let fields = [
            person.name.unwrap_or_default(),
            person.institutional_id.unwrap_or_default(),
            local,
            until.to_string(),
        ];
        csv.row(fields.map(Field::text));
    }
    audit::record_reading(ctx, actor, Event::EntryListExported, None).await?;
    Ok(csv.finish())
}

async fn admission(tx: &ReadTx, person: &person::Model) -> Result<Admission> {
    Ok(Admission { person: person.named(tx)?, until: history::clearance_of(tx, person).await?.until() })
}
