//! What a participant is told of the trial.

use protocol::Language;
use service::access::status::Part;
use trial::Arm;

use crate::prelude::*;

/// A headline, and what it means.
pub fn explanation(language: Language, arm: Option<Arm>, control_may_enter: bool) -> (String, String) {
    match arm {
        None => (say!(language, research.no_arm), say!(language, research.no_arm_text)),
        Some(Arm::Treatment) => {
            (say!(language, research.in_treatment), say!(language, research.in_treatment_text))
        }
        Some(Arm::Control) => (
            say!(language, research.in_control),
            match control_may_enter {
                true => say!(language, research.in_control_text),
                false => say!(language, research.in_control_home),
            },
        ),
    }
}

#[component]
pub fn ArmCard(part: Part) -> impl IntoView {
    let (title, meaning) = match part.arm {
        None if part.is_full => (t!(research.is_full), t!(research.is_full_text)),
        arm => explanation(use_language(), arm, use_visit().settings.control_may_enter),
    };
    view! { <Card title><p>{meaning}</p></Card> }
}

#[component]
pub fn EndlineCard() -> impl IntoView {
    view! {
        <Card title=t!(research.last_survey)>
            <p>{t!(research.last_survey_text)}</p>
            <div class="actions"><a class="button" href=paths::EndlineSurvey>{t!(enrolment.step_start)}</a></div>
        </Card>
    }
}
