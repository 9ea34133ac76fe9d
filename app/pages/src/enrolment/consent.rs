//! The information sheet, the statements, and yes or no.

use std::collections::BTreeSet;

use protocol::Text;
use service::enrolment::consent::{self, Answer, Asked};
use words::Available;

use crate::prelude::*;
use crate::public::{Contact, InformationSheet};

#[derive(Deserialize)]
pub struct AnswerForm {
    /// The version and the language that were shown.
    version: i64,
    language: Available,
    /// The places of those that were ticked.
    statement: BTreeSet<usize>,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let asked = consent::ask(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <ConsentPage asked /> }).await
}

#[component]
fn ConsentPage(asked: Asked) -> impl IntoView {
    let Asked { version, form, last_answer } = asked;
    let yes = match last_answer.filter(|answer| answer.agreed && answer.version == version) {
        Some(record) => view! {
            <p>{t!(enrolment.agreed_on, when = use_visit().dates().stamp(record.at))}</p>
            <a href=paths::ConsentCopy>{t!(enrolment.download_consent)}</a>
        }
        .into_any(),
        None => view! { <Agreeing version statements=form.statements /> }.into_any(),
    };
    view! {
        <Page title=t!(enrolment.consent_title) lead=t!(enrolment.consent_lead) narrow=true>
            <InformationSheet sections=form.sections />
            <Contact />
            <Card title=t!(enrolment.your_answer)>
                {yes}
                <Form action=paths::RefuseConsent>
                    <WhatWasShown version />
                    <Submit class="quiet" label=t!(enrolment.say_no) />
                </Form>
            </Card>
        </Page>
    }
}

#[component]
fn Agreeing(version: i64, statements: Vec<Text>) -> impl IntoView {
    let option = |(place, text): (usize, &Text)| (place.to_string(), text.get(use_language()).to_owned());
    let options = statements.iter().enumerate().map(option).collect();
    view! {
        <Form action=paths::GiveConsent>
            <WhatWasShown version />
            <ChoiceGroup kind="checkbox" name=field!(AnswerForm.statement) legend=t!(enrolment.tick_each) options />
            <Submit label=t!(enrolment.say_yes) />
        </Form>
    }
}

#[component]
fn WhatWasShown(version: i64) -> impl IntoView {
    view! {
        <Hidden name=field!(AnswerForm.version) value=version />
        <Hidden name=field!(AnswerForm.language) value=use_language() />
    }
}

pub async fn agree(visit: Visit, Submitted(form): Submitted<AnswerForm>) -> Result<Response> {
    let answer = Answer::Yes(form.statement);
    consent::answer(&visit.ctx, &visit.actor, form.version, form.language.0, answer).await?;
    Ok(visit.redirect_with(paths::Home, say!(visit.language, enrolment.consent_saved)))
}

pub async fn decline(visit: Visit, Submitted(form): Submitted<AnswerForm>) -> Result<Response> {
    consent::answer(&visit.ctx, &visit.actor, form.version, form.language.0, Answer::No).await?;
    Ok(redirect(paths::Home))
}

/// In the version and the language that were agreed to.
pub async fn copy(visit: Visit) -> Result<Response> {
    let (record, form) = consent::agreed_form(&visit.ctx, &visit.actor).await?;
    let language = record.language;
    let mut passages = vec![visit.settings.name.clone()];
    for section in &form.sections {
        passages.push(format!("{}\n{}", section.heading.get(language), section.body.get(language)));
    }
    passages.extend(form.statements.iter().map(|statement| format!("[x] {}", statement.get(language))));
    let when = record.at.strftime("%Y-%m-%d %H:%M").to_string();
    passages.push(say!(language, enrolment.copy_signed, version = record.version, name = &visit.name, when));
    Ok(download("consent.txt", "text/plain; charset=utf-8", format!("\u{feff}{}\n", passages.join("\n\n"))))
}
