//! The baseline survey, saved as one goes. A response stays with the version that it began on.

use protocol::{Answers, Survey, SurveyPage};
use sea_orm::{ColumnTrait, ExprTrait, QueryFilter, Select};

use crate::audit::{self, Event};
use crate::db::tables::{person, response};
use crate::db::{At, Sealable, Sealed, Tx};
use crate::programme::documents::{self, Kind};
use crate::{Actor, Context, Error, PersonId, Refusal, Result};

pub(crate) const BASELINE: &str = "baseline";

impl Sealable for Answers {
    const LABEL: &'static str = "answers";
}

pub struct OpenPage {
    pub version: i64,
    /// From 0.
    pub index: usize,
    pub pages: usize,
    pub page: SurveyPage,
    pub answers: Answers,
}

/// What the participant does after saving a page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Then {
    Stay,
    /// From the last page, this submits the survey.
    GoOn,
}

/// The page with this index, or the one where the actor left off.
pub async fn open(ctx: &Context, actor: &Actor, index: Option<usize>) -> Result<OpenPage> {
    let tx = ctx.read().await?;
    let person = tx.consenting(actor).await?;
    let (row, survey) = draft(&tx, &person, None).await?;
    let index = index.unwrap_or(row.next_page as usize);
    let page = survey.pages.get(index).ok_or(Error::NotFound)?.clone();
    let answers = row.answers.open(tx.key(), row.id)?;
    Ok(OpenPage { version: row.survey_version, index, pages: survey.pages.len(), page, answers })
}

/// Keeps every good answer of the page even when others are refused. Gives whether it submitted.
pub async fn save(
    ctx: &Context,
    actor: &Actor,
    (version, index): (i64, usize),
    given: &Answers,
    then: Then,
) -> Result<bool> {
    let tx = ctx.write().await?;
    let person = tx.consenting(actor).await?;
    let (mut row, survey) = draft(&tx, &person, Some(version)).await?;
    let mut answers = row.answers.open(tx.key(), row.id)?;
    let mut faults = Vec::new();
    for question in &survey.pages.get(index).ok_or(Error::NotFound)?.questions {
        match question.accept(given.get(&question.key).map_or("", String::as_str)) {
            Ok(Some(answer)) => _ = answers.insert(question.key.clone(), answer),
            Ok(None) => _ = answers.remove(&question.key),
            Err(fault) => faults.push((question.key.clone(), fault)),
        }
    }

    let goes_on = then == Then::GoOn && faults.is_empty();
    let submits = goes_on && index + 1 == survey.pages.len();
    row.answers = Sealed::new(tx.key(), row.id, &answers);
    row.next_page = (index + usize::from(goes_on && !submits)) as i64;
    row.submitted_at = submits.then_some(At(tx.now));
    discard_draft(&tx, person.id).await?;
    tx.insert(&row).await?;
    if submits {
        tx.update(&person::Model { survey_done: true, ..person }).await?;
        audit::record(&tx, actor, Event::SurveySubmitted, None).await?;
    }
    tx.commit().await?;
    Error::unless_empty(faults).map(|()| submits)
}

/// The person's draft, or a new one of the version that they were shown.
async fn draft(tx: &Tx<'_>, person: &person::Model, shown: Option<i64>) -> Result<(response::Model, Survey)> {
    if person.survey_done {
        return Err(Refusal::AlreadySubmitted.into());
    }
    let row = match tx.first(baselines().filter(response::Column::Person.eq(person.id))).await? {
        Some(row) => row,
        None => {
            let id: i64 = tx.new_id();
            response::Model {
                id,
                person: person.id,
                wave: BASELINE.into(),
                survey_version: documents::current_version(tx, Kind::Survey).await?,
                answers: Sealed::new(tx.key(), id, &Answers::new()),
                next_page: 0,
                submitted_at: None,
            }
        }
    };
    if shown.is_some_and(|shown| shown != row.survey_version) {
        return Err(Refusal::Stale.into());
    }
    let survey = documents::load(tx, Kind::Survey, row.survey_version).await?;
    Ok((row, survey))
}

pub(super) fn baselines() -> Select<response::Entity> {
    response::with(response::Column::Wave.eq(BASELINE))
}

pub(crate) async fn discard_draft(tx: &Tx<'_>, person: PersonId) -> Result {
    let unsubmitted = response::Column::Person.eq(person).and(response::Column::SubmittedAt.is_null());
    tx.delete(response::Entity, unsubmitted).await
}
