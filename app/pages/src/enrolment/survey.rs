//! The survey, a few questions a page. `forms.js` also saves each answer as it is given.

use protocol::{Answers, Kind, Question};
use service::enrolment::survey::{self, OpenPage, Then};
use trial::Wave;

use crate::web::prelude::*;

fn wave(v: &Visit) -> Wave {
    if v.path == "/me/endline" { Wave::Endline } else { Wave::Baseline }
}

pub async fn show(v: Visit) -> Outcome {
    let index = v.query.optional("page").map(|number: usize| number.saturating_sub(1));
    let open = match survey::open(&v.ctx, &v.actor, wave(&v), index).await {
        Err(Error::Refused(Refusal::NoConsent)) => return v.go("/me/consent"),
        Err(Error::Refused(Refusal::AlreadySubmitted | Refusal::EndlineNotOpen)) => return v.go("/me"),
        open => open?,
    };
    let OpenPage { version, index, pages, page, answers } = open;
    let (f, number) = (v.form(""), index + 1);
    let questions: Vec<_> = page.questions.iter().map(|question| ask(&v, f, question, &answers)).collect();
    let onward = if number == pages { say!(v.l, enrolment.send_survey) } else { say!(v.l, site.next) };
    // A question's key starts with a letter, so these names are free.
    let form = f.laid_out("questions", all![
        hidden("_version", version),
        hidden("_page", index),
        questions,
        view! {
            <p class="notice warn" role="status" data-unsaved="connection" hidden>
                {say!(v.l, enrolment.unsaved)}
            </p>
            <p class="notice warn" role="status" data-unsaved="session" hidden>
                {say!(v.l, enrolment.unsaved_session)}" "
                <a href="/me" target="_blank">{say!(v.l, enrolment.in_another_tab)}</a>
            </p>
        },
        actions(all![
            view! { <button name="_then" value="on">{onward}</button> },
            (index > 0).then(|| view! { <button class="quiet" name="_then" value="back">{say!(v.l, enrolment.back)}</button> }),
        ]),
    ]);
    Page::new(page.title.get(v.language)).lead(say!(v.l, enrolment.survey_lead, number, pages)).narrow().with(
        all![view! { <progress value=number max=pages aria-hidden="true"></progress> }, panel(all![form]),],
    )
}

fn ask(v: &Visit, f: Form, question: &Question, answers: &Answers) -> AnyView {
    let (key, label) = (question.key.as_str(), question.text.get(v.language).to_owned());
    let (given, (min, max)) = (answers.get(key).cloned().unwrap_or_default(), question.range());
    let chosen = Vec::from_iter(answers.get(key).cloned());
    let no_answer = (String::new(), say!(v.l, enrolment.no_answer));
    match question.kind {
        Kind::Text => f.text(key, label).value(given).into_any(),
        Kind::Number => f.whole(key, label, min, max).value(given).into_any(),
        Kind::Percent => f.decimal(key, label).value(given).hint(say!(v.l, enrolment.in_percent)).into_any(),
        Kind::Choice => {
            let choices = question.choices.iter();
            let options =
                choices.map(|choice| (choice.value.clone(), choice.label().get(v.language).to_owned()));
            f.radios(key, label, options.chain([no_answer]).collect(), &chosen)
        }
        Kind::Scale => {
            let steps = (min..=max).map(|step| (step.to_string(), step.to_string())).collect();
            let ends = [(min, &question.low), (max, &question.high)].into_iter();
            let ends = ends
                .filter_map(|(step, end)| Some(hint(format!("{step}: {}", end.as_ref()?.get(v.language)))));
            f.group(
                key,
                label,
                "choices",
                all![
                    block("scale", f.options("radio", key, steps, &chosen)),
                    block("scale-ends", ends.collect()),
                    f.options("radio", key, vec![no_answer], &chosen),
                ],
            )
        }
    }
}

pub async fn save(v: Visit) -> Outcome {
    let (version, index): (i64, usize) = (v.form.parse("_version")?, v.form.parse("_page")?);
    let then = if v.form.get("_then") == "on" { Then::GoOn } else { Then::Stay };
    if survey::save(&v.ctx, &v.actor, (wave(&v), version, index), &v.form.firsts(), then).await? {
        return v.done("/me", say!(v.l, enrolment.survey_sent));
    }
    let number = match v.form.get("_then") {
        "stay" => return v.acknowledge(),
        "on" => index + 2,
        "back" => index.max(1),
        _ => index + 1,
    };
    v.go(&v.here_with("page", number))
}
