//! Entering results by hand.

use std::collections::BTreeMap;

use protocol::Call;
use service::TestId;
use service::lab::results::{self, Entry};
use service::lab::worksheet::{self, Queue, Test};
use service::lab::{Cqs, Seen};

use super::calls::{Stamp, call_options, description};
use super::release::Releasing;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct ResultsForm {
    pool: Vec<Stamp>,
    call: BTreeMap<TestId, Option<Call>>,
    /// Whether the pool had a result when the page was shown.
    entered: BTreeMap<TestId, bool>,
    target: BTreeMap<TestId, Vec<String>>,
    /// By the place of the target.
    cq: BTreeMap<TestId, BTreeMap<usize, Option<f64>>>,
}

impl ResultsForm {
    fn entry(&self, seen: Seen) -> service::Result<Entry> {
        let id = seen.pool;
        let targets = self.target.get(&id).into_iter().flatten().enumerate();
        let typed = |place| *self.cq.get(&id)?.get(&place)?;
        let cqs: Cqs = targets.filter_map(|(place, target)| Some((target.clone(), typed(place)?))).collect();
        match self.call.get(&id).copied().flatten() {
            Some(call) => Ok(Entry { seen, call: Some(call), cqs }),
            // Taking a result back takes its Cq values too, but newly typed ones need a result.
            None if cqs.is_empty() || self.entered.contains_key(&id) => {
                Ok(Entry { seen, call: None, cqs: Cqs::new() })
            }
            None => Err(Error::invalid(&field!(ResultsForm.call[id]), FieldFault::Required)),
        }
    }
}

pub async fn show(visit: Visit) -> Result<Response> {
    let queue = worksheet::queue(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <ResultsPage queue /> }).await
}

pub async fn enter(visit: Visit, Submitted(form): Submitted<ResultsForm>) -> Result<Response> {
    let entries: Vec<_> =
        form.pool.iter().map(|stamp| form.entry(stamp.0)).collect::<service::Result<_>>()?;
    results::enter(&visit.ctx, &visit.actor, &entries).await?;
    Ok(visit.reload_with(say!(visit.language, lab.results_saved)))
}

#[component]
fn ResultsPage(queue: Queue) -> impl IntoView {
    let Queue { tests, unexplained } = queue;
    let content = match tests.is_empty() {
        true => view! { <EmptyCard text=t!(lab.nothing_open) /> }.into_any(),
        false => view! {
            <Releasing tests=tests.clone() has_unexplained=!unexplained.is_empty() />
            <Entering tests />
        }
        .into_any(),
    };
    view! { <Page title=t!(site.nav_results)>{content}</Page> }
}

#[component]
fn Entering(tests: Vec<Test>) -> impl IntoView {
    let visit = use_visit();
    let is_open =
        tests.iter().any(|test| test.state.entered().is_none()) || visit.was_refused(paths::Results);
    let sent: Vec<Stamp> = visit.form.read_field(&field!(ResultsForm.pool)).unwrap_or_default();
    let row = move |test: Test| {
        let sent = sent.iter().copied().find(|stamp| stamp.0.pool == test.seen.pool);
        view! { <FormPart was_sent=sent.is_some()><ResultFields test sent /></FormPart> }
    };
    let form = view! { <Form>{tests.into_iter().map(row).collect_view()}<Submit label=t!(lab.save_results) /></Form> };
    match is_open {
        true => view! { <Card title=t!(lab.enter_results)><a href=paths::Runs>{t!(lab.or_upload)}</a>{form}</Card> }
            .into_any(),
        false => view! { <div class="card"><Disclosure summary=t!(lab.change_entered)>{form}</Disclosure></div> }
            .into_any(),
    }
}

#[component]
fn ResultFields(test: Test, sent: Option<Stamp>) -> impl IntoView {
    let id = test.seen.pool;
    // What was typed stays tied to the version that its typist saw.
    let stamp = sent.filter(|_| use_form() == FormState::Refused).unwrap_or(Stamp(test.seen));
    let options = [(String::new(), t!(lab.no_result))].into_iter().chain(call_options()).collect();
    let legend = format!("{} · {}", test.code, description(&test));
    view! {
        <Fieldset name=field!(ResultsForm.cq[id]) legend class="result-entry">
            <Hidden name=field!(ResultsForm.pool) value=stamp />
            {test.state.entered().map(|_| view! { <Hidden name=field!(ResultsForm.entered[id]) value=true /> })}
            <Select
                name=field!(ResultsForm.call[id])
                label=t!(lab.result)
                options
                value=test.state.entered().map(code_of).unwrap_or_default()
            />
            <CqFields id cqs=test.state.cqs().clone() />
        </Fieldset>
    }
}

/// For the targets of the first assay that has all that were measured.
#[component]
fn CqFields(id: TestId, cqs: Cqs) -> impl IntoView {
    let visit = use_visit();
    let mut assays = visit.settings.assays.iter().map(|assay| Vec::from_iter(assay.targets()));
    let targets = assays.find(|targets| cqs.keys().all(|measured| targets.contains(&measured)));
    let field = |(place, target): (usize, &String)| {
        view! {
            <Hidden name=field!(ResultsForm.target[id]) value=target.clone() />
            <TextField
                name=field!(ResultsForm.cq[id][place])
                label=format!("Cq {target}")
                value=cqs.get(target).map(f64::to_string).unwrap_or_default()
                inputmode="decimal"
            />
        }
    };
    targets.unwrap_or_else(|| cqs.keys().collect()).into_iter().enumerate().map(field).collect_view()
}
