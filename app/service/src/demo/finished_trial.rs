//! A finished trial of made-up people, in which the protocol has no effect.

use protocol::{Answers, Document, Kind, Survey};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use trial::{Arm, ByArm, Flow, Participant, SurveyData, endline_questions};

use super::people::answers;
use crate::research::results::Results;
use crate::{Error, Result};

const PEOPLE: usize = 240;
const IN_GROUPS: usize = 216;
const GROUPS: usize = 24;

pub fn finished_trial() -> Result<Results> {
    let survey =
        Survey::parse(Survey::DEFAULT).map_err(|_| Error::internal("the default survey is faulty"))?;
    let mut dice = Pcg64::seed_from_u64(8);
    let mut participant = |number: usize| {
        let mut baseline = answers(&survey, &mut dice);
        align_stress(&mut baseline, &mut dice);
        let mut endline =
            if dice.random_bool(0.12) { Answers::new() } else { months_later(&survey, &baseline, &mut dice) };
        align_stress(&mut endline, &mut dice);
        Participant {
            arm: Arm::ALL[number % 2],
            group: (number < IN_GROUPS).then(|| (number % GROUPS).to_string()),
            utility: protocol::Scoring::default().utilities(&[survey.profile(&baseline)]).pop(),
            survey_version: 1,
            baseline,
            endline,
        }
    };
    let participants: Vec<_> = (0..PEOPLE).map(&mut participant).collect();
    let lost = |arm| participants.iter().filter(|one| one.arm == arm && one.endline.is_empty()).count();
    let flow = Flow {
        invited: 330,
        consented: 262,
        finished_baseline: PEOPLE,
        withdrew: ByArm::from_fn(|arm| lost(arm) / 3),
    };
    Ok(Results { data: SurveyData::new(&survey, &participants, 8).map_err(Error::internal)?, flow })
}

/// Most answers stay, and the others are drawn afresh.
fn months_later(survey: &Survey, baseline: &Answers, dice: &mut Pcg64) -> Answers {
    let fresh = answers(survey, dice);
    let repeated = endline_questions(survey).filter(|question| question.kind != Kind::Text);
    let answer = |question: &protocol::Question| {
        let source = if dice.random_bool(0.6) { baseline } else { &fresh };
        Some((question.key.clone(), source.get(&question.key)?.clone()))
    };
    repeated.filter_map(answer).collect()
}

/// The four questions measure one thing, the middle two in reverse.
fn align_stress(answers: &mut Answers, dice: &mut Pcg64) {
    let Some(level) = answers.get("stress_1").and_then(|level| level.parse::<i32>().ok()) else { return };
    for (key, usual) in [("stress_2", 6 - level), ("stress_3", 6 - level), ("stress_4", level)] {
        answers.insert(key.into(), (usual + dice.random_range(-2..=2)).clamp(1, 5).to_string());
    }
}
