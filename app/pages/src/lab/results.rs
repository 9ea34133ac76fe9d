//! Entering results by hand.

use std::collections::BTreeMap;

use protocol::Call;
use service::TestId;
use service::lab::results::{self, Entry};
use service::lab::worksheet::{self, Queue, Test};
use service::lab::{Cqs, Seen};

use super::calls::{PoolPart, Stamp, call_options, description};
use super::release::Releasing;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct ResultsForm {
    pool: Vec<Stamp>,
    call: BTreeMap<TestId, Option<Call>>,
    /// The result that the page showed, as [`as_shown`] gives it, if the pool had one.
    entered: BTreeMap<TestId, String>,
    target: BTreeMap<TestId, Vec<String>>,
    /// By the place of the target.
    cq: BTreeMap<TestId, BTreeMap<usize, Option<f64>>>,
}

fn as_shown(call: Option<Call>, cqs: &Cqs) -> Option<String> {
    call.map(|call| serde_json::json!([call, cqs]).to_string())
}

impl ResultsForm {
    /// The pools that were left as they were shown are not among them, so colleagues can share the page.
    fn changes(&self) -> service::Result<Vec<Entry>> {
        let mut entries =
            self.pool.iter().map(|stamp| self.entry(stamp.0)).collect::<service::Result<Vec<_>>>()?;
        entries
            .retain(|entry| as_shown(entry.call, &entry.cqs).as_ref() != self.entered.get(&entry.seen.pool));
        Ok(entries)
    }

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
    results::enter(&visit.ctx, &visit.actor, &form.changes()?).await?;
    Ok(visit.reload_with(say!(visit.language, lab.results_saved)))
}

#[component]
fn ResultsPage(queue: Queue) -> impl IntoView {
    let Queue { tests, unexplained } = queue;
    let content = match tests.is_empty() {
        true => view! { <EmptyCard text=t!(lab.nothing_open) /> }.into_any(),
        false => view! {
            <Releasing tests=tests.clone() has_unexplained=!unexplained.is_empty() />
            <Entering tests=tests.into_iter().filter(|test| test.state.is_open()).collect() />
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
    if tests.is_empty() {
        return ().into_any();
    }
    let row = |test: Test| view! { <PoolPart stamps=field!(ResultsForm.pool) seen=test.seen><ResultFields test /></PoolPart> };
    let form = view! {
        <Form class="stack results">{tests.into_iter().map(row).collect_view()}<Submit label=t!(lab.save_results) /></Form>
    };
    match is_open {
        true => view! { <Card title=t!(lab.enter_results)><a href=paths::Runs>{t!(lab.or_upload)}</a>{form}</Card> }
            .into_any(),
        false => view! { <div class="card"><Disclosure summary=t!(lab.change_entered)>{form}</Disclosure></div> }
            .into_any(),
    }
}

#[component]
fn ResultFields(test: Test) -> impl IntoView {
    let id = test.seen.pool;
    let shown = match use_form() {
        FormState::Refused => use_visit().form.typed(&field!(ResultsForm.entered[id])).first().cloned(),
        _ => as_shown(test.state.entered(), test.state.cqs()),
    };
    let options = [(String::new(), t!(lab.no_result))].into_iter().chain(call_options()).collect();
    let legend = format!("{} · {}", test.code, description(&test));
    view! {
        <Fieldset name=field!(ResultsForm.cq[id]) legend class="result-entry">
            {shown.map(|value| view! { <Hidden name=field!(ResultsForm.entered[id]) value /> })}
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
    let mut assays = visit.settings.assays().map(|assay| Vec::from_iter(assay.targets()));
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
