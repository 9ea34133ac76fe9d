//! Releasing the results that have been entered.

use protocol::Call;
use service::lab::release;
use service::lab::worksheet::Test;

use super::calls::{CallBadge, CqList, Stamp, description};
use crate::prelude::*;

#[derive(Deserialize)]
pub struct ReleaseForm {
    pool: Vec<Stamp>,
    /// Confirms that all retests of a positive pool are negative.
    all_negative: bool,
}

pub async fn release(visit: Visit, Submitted(form): Submitted<ReleaseForm>) -> Result<Response> {
    let seen: Vec<_> = form.pool.iter().map(|stamp| stamp.0).collect();
    let count = release::release(&visit.ctx, &visit.actor, &seen, form.all_negative).await?;
    Ok(visit.reload_with(say!(visit.language, lab.released, count)))
}

/// Nothing until one of the tests has a result.
#[component]
pub fn Releasing(tests: Vec<Test>, has_unexplained: bool) -> impl IntoView {
    let entered =
        tests.iter().filter_map(|test| Some((test.clone(), test.state.entered()?, obstacle(test, &tests))));
    let rows: Vec<_> = entered.collect();
    let can_release = rows.iter().any(|(_, _, obstacle)| obstacle.is_none());
    let confirmation = || {
        view! { <div class="notice warn"><Choice name=field!(ReleaseForm.all_negative) label=t!(lab.confirm_all_negative) /></div> }
    };
    (!rows.is_empty()).then(|| {
        view! {
            <Card title=t!(lab.to_release)>
                <Form action=paths::ReleaseResults>
                    <List class="rows" items=rows let((test, call, obstacle))><EnteredResult test call obstacle /></List>
                    {has_unexplained.then(confirmation)}
                    {can_release.then(|| view! { <Submit label=t!(lab.release) /> })}
                </Form>
            </Card>
        }
    })
}

/// Why this visitor cannot release the result.
fn obstacle(test: &Test, queue: &[Test]) -> Option<String> {
    (use_visit().settings.second_person_release && test.entered_by_actor).then(|| {
        let mut siblings = queue.iter().filter(|other| test.parent.is_some() && other.parent == test.parent);
        match siblings.any(|other| other.state.entered().is_some() && !other.entered_by_actor) {
            true => t!(lab.split_retests),
            false => t!(messages.needs_second_person),
        }
    })
}

#[component]
fn EnteredResult(test: Test, call: Call, obstacle: Option<String>) -> impl IntoView {
    let name = field!(ReleaseForm.pool);
    let value = Stamp(test.seen).to_string();
    let label = format!("{} · {}", test.code, description(&test));
    let main = match obstacle {
        Some(obstacle) => view! { {label}<p class="hint">{obstacle}</p> }.into_any(),
        // A slip here lets an infected person in, so it is not ticked.
        None if test.is_doubtful => view! {
            <div class="stack">
                <Choice name value label />
                <Notice tone=Tone::Warn text=t!(lab.negative_with_virus) />
            </div>
        }
        .into_any(),
        None => view! { <Choice name value label checked=true /> }.into_any(),
    };
    view! {
        <div class="row-main">{main}</div>
        <div class="actions"><CqList cqs=test.state.cqs().clone() /><CallBadge call /></div>
    }
}
