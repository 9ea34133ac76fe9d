//! What a participant has yet to do.

use service::people::{Checklist, Stage};

use crate::prelude::*;

/// Nothing once they are ready.
#[component]
pub fn NextSteps(checklist: Checklist) -> impl IntoView {
    match checklist.stage {
        Stage::Ready | Stage::Withdrawn => ().into_any(),
        Stage::Deactivated => view! { <Notice tone=Tone::Warn text=t!(enrolment.deactivated) /> }.into_any(),
        Stage::Declined => view! {
            <Card title=t!(enrolment.declined)>
                <p>{t!(enrolment.declined_text)}</p>
                <div class="actions"><a class="button quiet" href=paths::Consent>{t!(enrolment.reconsider)}</a></div>
            </Card>
        }
        .into_any(),
        Stage::NeedsConsent | Stage::NeedsSurvey | Stage::NeedsTokens => view! { <Steps checklist /> }.into_any(),
    }
}

#[component]
fn Steps(checklist: Checklist) -> impl IntoView {
    let Checklist { stage, ever_consented, survey_done, tokens_placed } = checklist;
    let needs_consent = stage == Stage::NeedsConsent;
    let consent = match ever_consented && needs_consent {
        true => t!(enrolment.step_consent_again),
        false => t!(enrolment.step_consent),
    };
    view! {
        <Card title=t!(enrolment.get_ready)>
            <ul class="rows">
                <Step label=consent href=paths::Consent is_done=!needs_consent is_due=needs_consent />
                <Step
                    label=t!(enrolment.step_survey)
                    href=paths::BaselineSurvey
                    is_done=survey_done
                    is_due={stage == Stage::NeedsSurvey}
                />
                <Step
                    label=t!(enrolment.step_days)
                    href=paths::Days
                    is_done=tokens_placed
                    is_due={stage == Stage::NeedsTokens}
                />
            </ul>
        </Card>
    }
}

#[component]
fn Step(label: String, #[prop(into)] href: String, is_done: bool, is_due: bool) -> impl IntoView {
    view! {
        <li>
            <div class="row-main">{label}</div>
            <div class="actions">
                {is_done.then(|| view! { <Badge tone=Tone::Good text=t!(enrolment.step_done) /> })}
                {is_due.then(|| view! { <a class="button" href=href>{t!(enrolment.step_start)}</a> })}
            </div>
        </li>
    }
}
