//! Releasing the results and corrections that have been entered.

use std::collections::BTreeMap;

use protocol::Call;
use service::TestId;
use service::lab::release::{self, Assurances};
use service::lab::worksheet::Test;

use super::calls::{CallBadge, CqList, Stamp, call_name, description};
use crate::prelude::*;

#[derive(Deserialize)]
pub struct ReleaseForm {
    pool: Vec<Stamp>,
    /// Confirms that all retests of a positive pool are negative.
    all_negative: bool,
    /// For a negative with a viral Cq.
    reason: BTreeMap<TestId, String>,
}

pub async fn release(visit: Visit, Submitted(form): Submitted<ReleaseForm>) -> Result<Response> {
    let seen: Vec<_> = form.pool.iter().map(|stamp| stamp.0).collect();
    let assurances = Assurances { all_negative: form.all_negative, reasons: form.reason };
    let count = release::release(&visit.ctx, &visit.actor, &seen, &assurances).await?;
    Ok(visit.reload_with(say!(visit.language, lab.released, count)))
}

/// Nothing until one of the tests has a result.
#[component]
pub fn Releasing(tests: Vec<Test>, has_unexplained: bool) -> impl IntoView {
    let rows: Vec<_> = tests.into_iter().filter_map(|test| Some((test.state.entered()?, test))).collect();
    let can_release = rows.iter().any(|(_, test)| !needs_a_colleague(test));
    let confirmation = || {
        view! { <div class="notice warn"><Choice name=field!(ReleaseForm.all_negative) label=t!(lab.confirm_all_negative) /></div> }
    };
    (!rows.is_empty()).then(|| {
        view! {
            <Card title=t!(lab.to_release)>
                <Form action=paths::ReleaseResults>
                    <List class="rows" items=rows let((call, test))><EnteredResult test call /></List>
                    {has_unexplained.then(confirmation)}
                    {can_release.then(|| view! { <ReleaseButton /> })}
                </Form>
            </Card>
        }
    })
}

/// It gives way to a warning while a result is typed and not saved. `forms.js` watches the typing.
#[component]
fn ReleaseButton() -> impl IntoView {
    match use_visit().was_refused(paths::Results) {
        true => view! { <Notice tone=Tone::Warn text=t!(lab.save_first) /> }.into_any(),
        false => view! {
            <p class="notice warn" role="alert" data-while-typed=".results" hidden>{t!(lab.save_first)}</p>
            <Submit label=t!(lab.release) />
        }
        .into_any(),
    }
}

fn needs_a_colleague(test: &Test) -> bool {
    use_visit().settings.second_person_release && test.entered_by_actor
}

#[component]
fn EnteredResult(test: Test, call: Call) -> impl IntoView {
    let (label, hint) = (test.code.clone(), description(&test));
    let correction = test.state.released().map(|old| {
        let text = t!(lab.corrects_released, call = call_name(old));
        view! { <p class="hint"><a href=paths::Pool { id: test.seen.pool }>{text}</a></p> }
    });
    let (main, remark) = if needs_a_colleague(&test) {
        let remark = view! { <p class="hint">{t!(messages.needs_second_person)}</p> };
        (view! { {label}<p class="hint">{hint}</p> }.into_any(), Some(remark.into_any()))
    } else {
        let asking = test.is_doubtful.then(|| {
            view! {
                <Notice tone=Tone::Warn text=t!(lab.negative_with_virus) />
                <TextField name=field!(ReleaseForm.reason[test.seen.pool]) label=t!(lab.reason_of, pool = &test.code) />
            }
        });
        // A slip here lets an infected person in, so a doubtful one is not ticked.
        let choice = view! {
            <Choice name=field!(ReleaseForm.pool) value=Stamp(test.seen).to_string() label hint checked=!test.is_doubtful />
        };
        (choice.into_any(), asking.map(IntoAny::into_any))
    };
    view! {
        <div class="row-main">{main}{correction}</div>
        <div class="actions"><CqList cqs=test.state.cqs().clone() /><CallBadge call /></div>
        {remark.map(|remark| view! { <div class="row-below stack">{remark}</div> })}
    }
}
