//! The survey, at baseline and at endline, saved as one goes. A response stays with the version that it began on.

use protocol::{Answers, Survey, SurveyPage};
use sea_orm::{ColumnTrait, ExprTrait, Select};

use trial::{Wave, endline_questions};

use super::schema::response;
use crate::audit::{self, Event};
use crate::context::{ReadTx, WriteTx};
use crate::db::{At, Sealed};
use crate::documents::{self, Kind};
use crate::milestones::Milestone;
use crate::people::schema::person;
use crate::{Actor, Context, Error, PersonId, Refusal, Result, arms, people};

/// The id of a draft that has not been stored yet.
const UNSAVED: i64 = 0;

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
pub async fn open(ctx: &Context, actor: &Actor, wave: Wave, index: Option<usize>) -> Result<OpenPage> {
    let tx = ctx.read().await?;
    let person = people::consenting(&tx, actor).await?;
    let (row, survey) = draft(&tx, &person, wave, None).await?;
    let index = index.unwrap_or(row.next_page as usize);
    let page = survey.pages.get(index).ok_or(Error::NotFound)?.clone();
    let answers = row.answers.open(tx.key(), row.id)?;
    Ok(OpenPage { version: row.survey_version, index, pages: survey.pages.len(), page, answers })
}

/// Keeps every good answer of the page even when others are refused. A blank takes an answer back,
/// and a question that is left out keeps its own. Gives whether it submitted.
pub async fn save(
    ctx: &Context,
    actor: &Actor,
    (wave, version, index): (Wave, i64, usize),
    given: &Answers,
    then: Then,
) -> Result<bool> {
    let tx = ctx.write().await?;
    let person = people::consenting(&tx, actor).await?;
    let (mut row, survey) = draft(&tx, &person, wave, Some(version)).await?;
    let mut answers = row.answers.open(tx.key(), row.id)?;
    let mut faults = Vec::new();
    for question in &survey.pages.get(index).ok_or(Error::NotFound)?.questions {
        let Some(given) = given.get(&question.key) else { continue };
        match question.accept(given) {
            Ok(Some(answer)) => _ = answers.insert(question.key.clone(), answer),
            Ok(None) => _ = answers.remove(&question.key),
            Err(fault) => faults.push((question.key.clone(), fault)),
        }
    }

    let goes_on = then == Then::GoOn && faults.is_empty();
    let submits = goes_on && index + 1 == survey.pages.len();
    if row.id == UNSAVED {
        row.id = tx.new_id();
    }
    row.answers = Sealed::new(tx.key(), row.id, &answers);
    row.next_page = (index + usize::from(goes_on && !submits)) as i64;
    row.submitted_at = submits.then_some(At(tx.now));
    discard_draft(&tx, person.id).await?;
    tx.insert(&row).await?;
    if submits {
        tx.update(&person::Model { survey_done: true, ..person }).await?;
        audit::record_own(&tx, actor, Event::SurveySubmitted).await?;
    }
    tx.commit().await?;
    Error::unless_empty(faults).map(|()| submits)
}

/// The person's draft, or a new one of the version that they were shown.
async fn draft(
    tx: &ReadTx,
    person: &person::Model,
    wave: Wave,
    shown: Option<i64>,
) -> Result<(response::Model, Survey)> {
    match wave {
        Wave::Baseline if person.survey_done => return Err(Refusal::AlreadySubmitted.into()),
        Wave::Endline if !endline_is_due(tx, person).await? => return Err(Refusal::EndlineNotOpen.into()),
        _ => {}
    }
    let own = |wave| tx.find(response::by_person(person.id, Wave::code(wave)));
    let row = match own(wave).await? {
        Some(row) => row,
        None => {
            let id = UNSAVED;
            // The endline repeats the baseline's own questions, so that the two compare.
            let survey_version = match own(Wave::Baseline).await? {
                Some(baseline) => baseline.survey_version,
                None => documents::current_version(tx, Kind::Survey).await?,
            };
            response::Model {
                id,
                person: person.id,
                wave: wave.code().into(),
                survey_version,
                answers: Sealed::new(tx.key(), id, &Answers::new()),
                next_page: 0,
                submitted_at: None,
            }
        }
    };
    if shown.is_some_and(|shown| shown != row.survey_version) {
        return Err(Refusal::Stale.into());
    }
    let survey = Survey::clone(&*documents::survey(tx, row.survey_version).await?);
    Ok((row, if wave == Wave::Endline { repeated_part(survey) } else { survey }))
}

pub(crate) async fn endline_is_due(tx: &ReadTx, person: &person::Model) -> Result<bool> {
    let response = || tx.find(response::by_person(person.id, Wave::Endline.code()));
    Ok(is_asked_the_endline(person)
        && endline_is_open(tx).await?
        && arms::of(tx, person.id).await?.is_some()
        && response().await?.is_none_or(|response| response.submitted_at.is_none()))
}

pub(crate) async fn endline_is_open(tx: &ReadTx) -> Result<bool> {
    Ok(Milestone::EndlineOpened.is_reached(tx).await? && !Milestone::EndlineClosed.is_reached(tx).await?)
}

/// Someone who was deactivated is still asked: analysis is by assigned arm.
pub(crate) fn is_asked_the_endline(person: &person::Model) -> bool {
    person.identity.is_some() && !person.declined
}

fn repeated_part(mut survey: Survey) -> Survey {
    let repeated: Vec<String> = endline_questions(&survey).map(|question| question.key.clone()).collect();
    survey.pages.retain_mut(|page| {
        page.questions.retain(|question| repeated.contains(&question.key));
        !page.questions.is_empty()
    });
    survey
}

pub(crate) fn responses(wave: Wave) -> Select<response::Entity> {
    response::with(response::Column::Wave.eq(wave.code()))
}

pub(crate) async fn discard_draft(tx: &WriteTx, person: PersonId) -> Result {
    let unsubmitted = response::Column::Person.eq(person).and(response::Column::SubmittedAt.is_null());
    tx.delete(response::Entity, unsubmitted).await
}
