//! The demo's made-up staff and participants, at every stage of enrolment.

use std::collections::BTreeSet;

use protocol::{Answers, Kind, Language, Question, Survey};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::accounts::staff::{self, NewMember};
use crate::context::WriteTx;
use crate::db::{At, Sealed};
use crate::enrolment::schema::response;
use crate::enrolment::{ConsentRecord, consent, days};
use crate::people::schema::person;
use crate::people::{Details, Stage};
use crate::{Actor, PersonId, Result, Role, documents, roster};

const FIRST_NAMES: [&str; 26] = [
    "Adriana", "Bruno", "Camila", "Darío", "Elena", "Farid", "Grace", "Héctor", "Inés", "Jonas", "Keiko",
    "Luis", "Maya", "Nadia", "Óscar", "Priya", "Quique", "Rosa", "Samuel", "Tomás", "Uma", "Víctor", "Wen",
    "Ximena", "Yusuf", "Zoe",
];
const LAST_NAMES: [&str; 15] = [
    "Almeida", "Brook", "Castaño", "Dubois", "Escobar", "Fischer", "Gálvez", "Haddad", "Ibarra", "Jensen",
    "Kimura", "Lozano", "Mensah", "Núñez", "Okafor",
];
const GROUPS: [&str; 6] =
    ["Administration", "Biology", "Chemistry", "Engineering", "Facilities", "Mathematics"];
/// 130 in all.
const STAGES: [(Stage, usize); 6] = [
    (Stage::Ready, 100),
    (Stage::NeedsTokens, 8),
    (Stage::NeedsSurvey, 7),
    (Stage::NeedsConsent, 10),
    (Stage::Declined, 3),
    (Stage::Deactivated, 2),
];

pub async fn create(tx: &WriteTx) -> Result {
    for role in Role::STAFF {
        let (name, email) = (format!("Demo {}", role.code()), format!("{}@example.org", role.code()));
        // No password verifies against this, so the buttons are the only way in.
        staff::add(
            tx,
            NewMember { name, email, language: Language::ENGLISH },
            [role].into(),
            Some(String::new()),
        )
        .await?;
    }
    let survey = documents::survey(tx, 1).await?;
    let mut dice = Pcg64::seed_from_u64(130);
    let stages = STAGES.into_iter().flat_map(|(stage, count)| std::iter::repeat_n(stage, count));
    for (number, stage) in stages.enumerate() {
        let id = roster::enrol(tx, &Actor::system(), &details(number, &mut dice)).await?;
        bring_to(tx, id, stage, &survey, &mut dice).await?;
    }
    Ok(())
}

fn details(number: usize, dice: &mut Pcg64) -> Details {
    let name =
        format!("{} {}", FIRST_NAMES[number % FIRST_NAMES.len()], LAST_NAMES[number % LAST_NAMES.len()]);
    Details {
        email: format!("{}@example.org", tables::fold(&name).replace(' ', ".")),
        name,
        institutional_id: Some(format!("D{:04}", number + 1)),
        group: Some(GROUPS[dice.random_range(0..GROUPS.len())].into()),
        language: Language::from_code(if dice.random_bool(0.25) { "es" } else { "en" }),
    }
}

pub(super) async fn bring_to(
    tx: &WriteTx,
    id: PersonId,
    stage: Stage,
    survey: &Survey,
    dice: &mut Pcg64,
) -> Result {
    let row = || tx.get(person::by_id(id));
    match stage {
        Stage::NeedsConsent => return Ok(()),
        Stage::Deactivated => return tx.update(&person::Model { active: false, ..row().await? }).await,
        _ => {}
    }
    let person = row().await?;
    let record = ConsentRecord {
        version: 1,
        language: person.language.0,
        agreed: stage != Stage::Declined,
        at: tx.now,
    };
    consent::store(tx, person, record).await?;
    if stage.can_be_invited() {
        submit_survey(tx, row().await?, answers(survey, dice)).await?;
    }
    if stage == Stage::Ready {
        let lab_days = Vec::from_iter(tx.settings.lab_days.clone());
        let (first, apart) = (dice.random_range(0..lab_days.len()), dice.random_range(2..=3));
        let on_first = dice.random_range(5..=10);
        let tokens =
            [(lab_days[first], on_first), (lab_days[(first + apart) % lab_days.len()], 10 - on_first)];
        let week = tx.calendar().open_week(tx.now);
        days::store(tx, row().await?, week, tokens.into_iter().collect(), &BTreeSet::new()).await?;
    }
    Ok(())
}

pub(super) async fn submit_survey(tx: &WriteTx, person: person::Model, answers: Answers) -> Result {
    let id: i64 = tx.new_id();
    tx.insert(&response::Model {
        id,
        person: person.id,
        wave: trial::Wave::Baseline.code().into(),
        survey_version: 1,
        answers: Sealed::new(tx.key(), id, &answers),
        next_page: 0,
        submitted_at: Some(At(tx.now)),
    })
    .await?;
    tx.update(&person::Model { survey_done: true, ..person }).await
}

pub(super) fn answers(survey: &Survey, dice: &mut Pcg64) -> Answers {
    survey.questions().filter_map(|question| Some((question.key.clone(), answer(question, dice)?))).collect()
}

fn answer(question: &Question, dice: &mut Pcg64) -> Option<String> {
    let (min, max) = match question.kind {
        _ if dice.random_bool(0.04) => return None,
        Kind::Text => return None,
        Kind::Choice => {
            return Some(question.choices[dice.random_range(0..question.choices.len())].value.clone());
        }
        Kind::Number if question.key == "age" => (19, 68),
        Kind::Number => (0, 5),
        Kind::Percent | Kind::Scale => question.range(),
    };
    Some(dice.random_range(min..=max).to_string())
}
