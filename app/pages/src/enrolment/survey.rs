//! The survey, a few questions a page. `forms.js` also saves each answer as it is given.

use axum::http::StatusCode;
use axum::response::IntoResponse;
use protocol::{Answers, Kind, Question};
use serde::Serialize;
use service::enrolment::survey::{self, OpenPage, Then};
use trial::Wave;

use crate::prelude::*;

/// A question's key starts with a letter, so the other names are free.
#[derive(Deserialize)]
pub struct SurveyForm {
    _version: i64,
    /// From 0.
    _page: usize,
    #[serde(default)]
    _then: Turn,
    #[serde(flatten)]
    answers: Answers,
}

/// Where the participant wants to go once the answers are saved.
#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Turn {
    On,
    Back,
    /// Sent by `forms.js`, which leaves the page as it is.
    Stay,
    #[default]
    #[serde(other)]
    Reload,
}

fn wave(visit: &Visit) -> Wave {
    if visit.path == paths::EndlineSurvey.to_string() { Wave::Endline } else { Wave::Baseline }
}

pub async fn show(visit: Visit, Query(query): Query<PageQuery>) -> Result<Response> {
    let index = query.page.map(|number| number.saturating_sub(1));
    match survey::open(&visit.ctx, &visit.actor, wave(&visit), index).await {
        Ok(open) => visit.render(|| view! { <SurveyPage open /> }).await,
        Err(Error::Refused(Refusal::NoConsent)) => Ok(redirect(paths::Consent)),
        Err(Error::Refused(Refusal::AlreadySubmitted | Refusal::EndlineNotOpen)) => Ok(redirect(paths::Home)),
        Err(error) => Err(error.into()),
    }
}

pub async fn save(visit: Visit, Submitted(form): Submitted<SurveyForm>) -> Result<Response> {
    let SurveyForm { _version: version, _page: index, _then: turn, answers } = form;
    let then = if turn == Turn::On { Then::GoOn } else { Then::Stay };
    if survey::save(&visit.ctx, &visit.actor, (wave(&visit), version, index), &answers, then).await? {
        return Ok(visit.redirect_with(paths::Home, say!(visit.language, enrolment.survey_sent)));
    }
    let number = match turn {
        // A script cannot tell a redirect after success from one to the sign-in page.
        Turn::Stay => return Ok(StatusCode::NO_CONTENT.into_response()),
        Turn::On => index + 2,
        Turn::Back => index.max(1),
        Turn::Reload => index + 1,
    };
    Ok(redirect(visit.address_with(field!(PageQuery.page), number)))
}

#[component]
fn SurveyPage(open: OpenPage) -> impl IntoView {
    let OpenPage { version, index, pages, page, answers } = open;
    let number = index + 1;
    let title = page.title.get(use_language()).to_owned();
    let onward = if number == pages { t!(enrolment.send_survey) } else { t!(site.next) };
    let back = (index > 0).then(|| {
        view! { <button class="quiet" name=field!(SurveyForm._then) value=code_of(Turn::Back)>{t!(enrolment.back)}</button> }
    });
    let ask = move |question: Question| view! { <QuestionField given=answers.get(&question.key).cloned() question /> };
    view! {
        <Page title lead=t!(enrolment.survey_lead, number, pages) narrow=true>
            <progress value=number max=pages aria-hidden="true"></progress>
            <div class="card">
                <Form class="questions">
                    <Hidden name=field!(SurveyForm._version) value=version />
                    <Hidden name=field!(SurveyForm._page) value=index />
                    {page.questions.into_iter().map(ask).collect_view()}
                    <UnsavedWarnings />
                    <div class="actions">
                        <button name=field!(SurveyForm._then) value=code_of(Turn::On)>{onward}</button>
                        {back}
                    </div>
                </Form>
            </div>
        </Page>
    }
}

/// `forms.js` shows the one that applies.
#[component]
fn UnsavedWarnings() -> impl IntoView {
    view! {
        <p class="notice warn" role="status" data-unsaved="connection" hidden>{t!(enrolment.unsaved)}</p>
        <p class="notice warn" role="status" data-unsaved="session" hidden>
            {t!(enrolment.unsaved_session)}" "
            <a href=paths::Home target="_blank">{t!(enrolment.in_another_tab)}</a>
        </p>
    }
}

#[component]
fn QuestionField(question: Question, given: Option<String>) -> impl IntoView {
    let language = use_language();
    let name = question.key.clone();
    let label = question.text.get(language).to_owned();
    let chosen = Vec::from_iter(given.clone());
    let value = given.unwrap_or_default();
    let (min, max) = question.range();
    match question.kind {
        Kind::Text => view! { <TextField name label value /> }.into_any(),
        Kind::Number => view! { <WholeField name label min max value /> }.into_any(),
        Kind::Percent => {
            view! { <TextField name label value inputmode="decimal" hint=t!(enrolment.in_percent) /> }
                .into_any()
        }
        Kind::Choice => {
            let choices = question.choices.iter();
            let options =
                choices.map(|choice| (choice.value.clone(), choice.label().get(language).to_owned()));
            view! { <ChoiceGroup kind="radio" name legend=label options=options.chain([no_answer()]).collect() chosen /> }
                .into_any()
        }
        Kind::Scale => view! { <Fieldset name legend=label><Scale question chosen /></Fieldset> }.into_any(),
    }
}

#[component]
fn Scale(question: Question, chosen: Vec<String>) -> impl IntoView {
    let (min, max) = question.range();
    let steps = (min..=max).map(|step| (step.to_string(), step.to_string())).collect();
    let ends = [(min, question.low), (max, question.high)].into_iter().filter_map(|(step, meaning)| {
        let text = format!("{step}: {}", meaning?.get(use_language()));
        Some(view! { <p class="hint">{text}</p> })
    });
    view! {
        <div class="scale"><Choices kind="radio" name=question.key.clone() options=steps chosen=chosen.clone() /></div>
        <div class="scale-ends">{ends.collect_view()}</div>
        <Choices kind="radio" name=question.key options=vec![no_answer()] chosen />
    }
}

fn no_answer() -> (String, String) {
    (String::new(), t!(enrolment.no_answer))
}
