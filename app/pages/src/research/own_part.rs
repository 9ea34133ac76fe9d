//! What a participant is told of the trial.

use service::access::status::Part;
use trial::Arm;

use crate::web::prelude::*;

/// A headline, and what it means.
pub fn explanation(l: Language, arm: Option<Arm>, control_may_enter: bool) -> (String, String) {
    match arm {
        None => (say!(l, research.no_arm), say!(l, research.no_arm_text)),
        Some(Arm::Treatment) => (say!(l, research.in_treatment), say!(l, research.in_treatment_text)),
        Some(Arm::Control) => (
            say!(l, research.in_control),
            match control_may_enter {
                true => say!(l, research.in_control_text),
                false => say!(l, research.in_control_home),
            },
        ),
    }
}

pub fn arm_card(v: &Visit, part: Part) -> AnyView {
    let (headline, meaning) = match part.arm {
        None if part.is_full => (say!(v.l, research.is_full), say!(v.l, research.is_full_text)),
        arm => explanation(v.l, arm, v.settings.control_may_enter),
    };
    card(headline, all![text(meaning)])
}

pub fn endline_card(v: &Visit) -> AnyView {
    card(
        say!(v.l, research.last_survey),
        all![
            text(say!(v.l, research.last_survey_text)),
            actions(all![button_link("/me/endline", say!(v.l, enrolment.step_start))]),
        ],
    )
}
