//! The trial's pseudonymous data. It opens only once the endline has closed: an earlier look would
//! invite stopping at a pleasing result, and would show each new answer as it came.

use std::collections::{BTreeMap, HashMap};

use protocol::{Answers, Language, Survey};
use sea_orm::{ColumnTrait, QueryFilter};
use trial::{Export, Flow, Participant, SurveyData, Wave};

use super::flow;
use crate::arms::assignment;
use crate::audit::{self, Event};
use crate::context::ReadTx;
use crate::documents::{self, Kind};
use crate::enrolment::schema::response;
use crate::enrolment::survey::responses;
use crate::milestones::Milestone;
use crate::{Actor, Context, Error, Permission, PersonId, Refusal, Result};

#[derive(Clone)]
pub struct Results {
    pub data: SurveyData,
    pub flow: Flow,
}

pub async fn get(ctx: &Context, actor: &Actor) -> Result<Results> {
    actor.require(Permission::Research)?;
    let tx = ctx.read().await?;
    let assigned = tx.all(assignment::all()).await?;
    if assigned.is_empty() || !Milestone::EndlineClosed.is_reached(&tx).await? {
        return Err(Refusal::EndlineNotClosed.into());
    }
    let (survey, participants) = participants(&tx, &assigned).await?;
    // Secret, and the same each time, so that two exports number people alike.
    let seed = tx
        .key()
        .hash("pseudonyms", "")
        .bytes()
        .fold(0u64, |seed, byte| seed.wrapping_mul(67).wrapping_add(byte.into()));
    let data = SurveyData::new(&survey, &participants, seed).map_err(Error::internal)?;
    Ok(Results { data, flow: flow::at_closing(&tx, &assigned).await? })
}

/// `language` is that of the codebook.
pub async fn export(ctx: &Context, actor: &Actor, language: Language) -> Result<Export> {
    let export = get(ctx, actor).await?.data.export(language);
    audit::record_reading(ctx, actor, Event::TrialExported, None).await.map(|()| export)
}

/// Read by the version of the survey that most of them answered, which it also gives.
async fn participants(tx: &ReadTx, assigned: &[assignment::Model]) -> Result<(Survey, Vec<Participant>)> {
    let (baselines, endlines) = (submitted(tx, Wave::Baseline).await?, submitted(tx, Wave::Endline).await?);
    let mut takers = BTreeMap::<i64, usize>::new();
    for row in assigned.iter().filter_map(|row| baselines.get(&row.id)) {
        *takers.entry(row.survey_version).or_default() += 1;
    }
    let commonest = takers.into_iter().max_by_key(|&(_, people)| people).map_or(1, |(version, _)| version);
    let mut surveys = BTreeMap::<i64, Survey>::new();
    for version in 1..=documents::current_version(tx, Kind::Survey).await? {
        surveys.insert(version, Survey::clone(&*documents::survey(tx, version).await?));
    }
    let survey_of = |version: i64| surveys.get(&version).ok_or(Error::NotFound);
    let survey = survey_of(commonest)?;

    let answers = |row: Option<&response::Model>| -> Result<Answers> {
        let Some(row) = row else { return Ok(Answers::new()) };
        Ok(survey.carry_over(survey_of(row.survey_version)?, row.answers.open(tx.key(), row.id)?))
    };
    let participant = |row: &assignment::Model| {
        Ok(Participant {
            arm: row.arm.0,
            group: row.cluster.clone(),
            utility: Some(row.utility.open(tx.key(), row.id)?.0),
            survey_version: baselines.get(&row.id).map_or(commonest, |row| row.survey_version),
            baseline: answers(baselines.get(&row.id))?,
            endline: answers(endlines.get(&row.id))?,
        })
    };
    Ok((survey.clone(), assigned.iter().map(participant).collect::<Result<_>>()?))
}

async fn submitted(tx: &ReadTx, wave: Wave) -> Result<HashMap<PersonId, response::Model>> {
    let rows = tx.all(responses(wave).filter(response::Column::SubmittedAt.is_not_null())).await?;
    Ok(rows.into_iter().map(|row| (row.person, row)).collect())
}
