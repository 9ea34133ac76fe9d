//! What a participant has yet to do.

use service::people::{Checklist, Stage};

use crate::web::prelude::*;

/// Nothing once they are ready.
pub fn next_steps(v: &Visit, checklist: Checklist) -> Option<AnyView> {
    let Checklist { stage, ever_consented, survey_done, tokens_placed } = checklist;
    let consent = match ever_consented && stage == Stage::NeedsConsent {
        true => say!(v.l, enrolment.step_consent_again),
        false => say!(v.l, enrolment.step_consent),
    };
    let steps = [
        (Stage::NeedsConsent, stage != Stage::NeedsConsent, "/me/consent", consent),
        (Stage::NeedsSurvey, survey_done, "/me/survey", say!(v.l, enrolment.step_survey)),
        (Stage::NeedsTokens, tokens_placed, "/me/days", say!(v.l, enrolment.step_days)),
    ];
    let step = |(due_at, is_done, href, label): (Stage, bool, &'static str, String)| {
        let state = all![
            is_done.then(|| badge(Tone::Good, say!(v.l, enrolment.step_done))),
            (stage == due_at).then(|| button_link(href, say!(v.l, enrolment.step_start))),
        ];
        (all![label], state)
    };
    match stage {
        Stage::Ready | Stage::Withdrawn => None,
        Stage::Deactivated => Some(notice(Tone::Warn, say!(v.l, enrolment.deactivated))),
        Stage::Declined => Some(card(
            say!(v.l, enrolment.declined),
            all![
                text(say!(v.l, enrolment.declined_text)),
                actions(all![quiet_link("/me/consent", say!(v.l, enrolment.reconsider))]),
            ],
        )),
        _ => Some(card(say!(v.l, enrolment.get_ready), all![rows(steps.into_iter().map(step).collect())])),
    }
}
