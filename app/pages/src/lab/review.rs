//! The calls that a file proposes, for the lab to overrule or confirm.

use std::collections::BTreeMap;

use planner::file_messages::note;
use protocol::{Call, RunFailure, Well};
use service::TestId;
use service::lab::runs::{self, Confirmation, Decision, Effect, Proposal, Review, Run};

use super::calls::{CallBadge, CqList, DespiteWarnings, PoolLink, PoolPart, Stamp, call_name, call_options};
use super::doubts::{self, Doubts};
use super::plates::{self, PlatePicture};
use super::runs::{Discarding, FileQuery};
use crate::prelude::*;

#[derive(Deserialize)]
pub struct ReviewQuery {
    /// The lab vouches for controls that the file lacks.
    vouch: bool,
}

#[derive(Deserialize)]
pub struct ConfirmForm {
    pool: Vec<Stamp>,
    call: BTreeMap<TestId, Call>,
    reason: BTreeMap<TestId, String>,
    despite_warnings: bool,
    /// Only the browser asks for it, since the lab's scripts may be older than the box.
    doubts_checked: bool,
}

pub async fn show(
    paths::Run { id }: paths::Run,
    visit: Visit,
    Query(query): Query<ReviewQuery>,
) -> Result<Response> {
    let review = runs::review(&visit.ctx, &visit.actor, id, query.vouch).await?;
    visit.render(|| view! { <ReviewPage review /> }).await
}

pub async fn confirm(
    paths::Run { id }: paths::Run,
    visit: Visit,
    Query(query): Query<ReviewQuery>,
    Submitted(form): Submitted<ConfirmForm>,
) -> Result<Response> {
    let mut decisions = Vec::new();
    for Stamp(seen) in form.pool {
        let missing = || Error::invalid(&field!(ConfirmForm.call[seen.pool]), FieldFault::Required);
        let call = *form.call.get(&seen.pool).ok_or_else(missing)?;
        decisions.push(Decision {
            seen,
            call,
            reason: form.reason.get(&seen.pool).cloned().unwrap_or_default(),
        });
    }
    let confirmation =
        Confirmation { controls_vouched: query.vouch, decisions, despite_warnings: form.despite_warnings };
    runs::confirm(&visit.ctx, &visit.actor, id, &confirmation).await?;
    Ok(visit.redirect_with(paths::Results, say!(visit.language, lab.run_confirmed)))
}

#[component]
fn ReviewPage(review: Review) -> impl IntoView {
    let visit = use_visit();
    let remarks = remarks(&review).into_iter().map(|text| view! { <p>{text}</p> }).collect_view();
    let fillings = plates::fillings_of(&review);
    let plate = (!fillings.is_empty()).then(|| {
        view! { <Card title=t!(lab.plate)><PlatePicture fillings /><p class="hint">{t!(lab.plate_legend)}</p></Card> }
    });
    let doubts = doubts::of(&review);
    let has_doubts = !doubts.is_empty();
    let Review { run, equal_upload, layout, called, proposals, .. } = review;
    let lead = t!(lab.run_lead, when = visit.dates().stamp(run.uploaded_at), assay = &run.assay.name);
    let read_as = if run.is_read_by_choice { t!(lab.read_by_choice) } else { t!(lab.read_as, layout) };
    let confirmed = run.confirmed_at.map(|at| t!(lab.confirmed_on, when = visit.dates().stamp(at)));
    let is_open = confirmed.is_none();
    let equal =
        equal_upload.filter(|_| is_open).map(|at| t!(lab.equal_upload, when = visit.dates().stamp(at)));
    let original = |(place, name): (usize, &String)| {
        let path = paths::RunFile { id: run.id };
        let href = if place == 0 { path.to_string() } else { path.with(field!(FileQuery.place), place) };
        view! { <a href=href>{t!(lab.original, name)}</a> }
    };
    let originals = run.file_names.iter().enumerate().map(original).collect_view();
    let id = run.id;
    view! {
        <Page title=run.file_names.join(", ") lead back=(paths::Runs.into(), t!(site.nav_runs))>
            {confirmed.map(|text| view! { <Notice tone=Tone::Good text /> })}
            {equal.map(|text| view! { <Notice tone=Tone::Warn text /> })}
            <Doubts texts=doubts />
            <Controls run=run.clone() failures=called.failures />
            {(!remarks.is_empty()).then(|| view! { <div class="notice warn">{remarks}</div> })}
            {plate}
            <Card title=t!(lab.calls)><Proposals proposals is_open has_doubts /></Card>
            <div class="card">
                <p>{read_as}</p>
                <div class="actions">
                    {is_open.then(|| view! { <a class="button quiet" href=paths::RunColumns { id }>{t!(lab.guide)}</a> })}
                    {originals}
                </div>
                {is_open.then(|| view! { <Discarding id /> })}
            </div>
        </Page>
    }
}

#[component]
fn Controls(run: Run, failures: Vec<RunFailure>) -> impl IntoView {
    if failures.is_empty() {
        return run
            .controls_vouched
            .then(|| view! { <Notice tone=Tone::Warn text=t!(lab.vouched) /> })
            .into_any();
    }
    let can_vouch = failures.iter().all(RunFailure::is_absence) && run.confirmed_at.is_none();
    let vouching = use_visit().address_with(field!(ReviewQuery.vouch), "on");
    view! {
        <div class="notice bad">
            <strong>{t!(lab.run_failed)}</strong>
            <TextList class="bullets" texts=failures.iter().map(failure).collect() />
            {can_vouch.then(|| view! { <a href=vouching>{t!(lab.vouch)}</a> })}
        </div>
    }
    .into_any()
}

fn failure(failure: &RunFailure) -> String {
    let place = |well: &Option<Well>| well.map(|well| format!(" ({well})")).unwrap_or_default();
    match failure {
        RunFailure::NoNegativeControl => t!(lab.no_negative),
        RunFailure::NoNegativeControlFor { target } => t!(lab.no_negative_for, target),
        RunFailure::NoPositiveControl => t!(lab.no_positive),
        RunFailure::Contaminated { well, target, cq } => {
            t!(lab.contaminated, target, well = place(well), cq = format!("{cq:.2}"))
        }
        RunFailure::PositiveControlFailed { well } => t!(lab.positive_failed, well = place(well)),
    }
}

fn remarks(review: &Review) -> Vec<String> {
    let listed = |names: &[String]| (!names.is_empty()).then(|| names.join(", "));
    let is_unchecked = review.run.confirmed_at.is_none()
        && !review.readings.is_empty()
        && !review.plate_check.has_compared_wells;
    let remarks = [
        is_unchecked.then(|| t!(lab.wells_unchecked)),
        listed(&review.called.missing_targets).map(|names| t!(lab.missing_targets, names)),
        listed(&review.called.unused_targets).map(|names| t!(lab.unused_targets, names)),
        listed(&review.unmatched).map(|names| t!(lab.unmatched, names)),
        listed(&review.missing).map(|names| t!(lab.missing_pools, names)),
    ];
    let notes = review.notes.iter().filter(|one| !one.doubts_calls() || review.run.confirmed_at.is_some());
    remarks.into_iter().flatten().chain(notes.map(|one| note(use_language(), one))).collect()
}

#[component]
fn Proposals(proposals: Vec<Proposal>, is_open: bool, has_doubts: bool) -> impl IntoView {
    let consequence = match use_visit().settings.second_person_release {
        true => t!(lab.confirm_later_text),
        false => t!(lab.confirm_text),
    };
    match (proposals.is_empty(), is_open) {
        (true, _) => view! { <p class="empty">{t!(messages.nothing_matches)}</p> }.into_any(),
        (false, false) => view! { <CallTable proposals is_open /> }.into_any(),
        (false, true) => view! {
            <Form>
                <CallTable proposals is_open />
                <p class="hint">{consequence}</p>
                {has_doubts.then(|| view! { <Choice name=field!(ConfirmForm.doubts_checked) label=t!(lab.doubts_checked) required=true /> })}
                <DespiteWarnings name=field!(ConfirmForm.despite_warnings) />
                <Submit label=t!(lab.confirm) />
            </Form>
        }
        .into_any(),
    }
}

#[component]
fn CallTable(proposals: Vec<Proposal>, is_open: bool) -> impl IntoView {
    let row = move |proposal: Proposal| {
        let Proposal { seen, code, cqs, call, .. } = proposal.clone();
        view! {
            <tr>
                <Cell><PoolLink id=seen.pool code /></Cell>
                <Cell><CqList cqs /></Cell>
                <Cell><CallBadge call /></Cell>
                {is_open.then(|| view! { <Cell><Deciding proposal /></Cell> })}
            </tr>
        }
    };
    let mut headings = vec![t!(lab.pool), "Cq".into(), t!(lab.file_says)];
    headings.extend(is_open.then(|| t!(lab.decision)));
    view! { <Table headings>{proposals.into_iter().map(row).collect_view()}</Table> }
}

#[component]
fn Deciding(proposal: Proposal) -> impl IntoView {
    let Proposal { seen, code: pool, call, effect, .. } = proposal;
    let warning = match effect {
        Effect::Keeps(call) => {
            return view! { <p class="hint">{t!(lab.keeps, call = call_name(call))}</p> }.into_any();
        }
        Effect::Corrects(call) => Some(t!(lab.corrects, call = call_name(call))),
        Effect::Replaces(call) => Some(t!(lab.replaces, call = call_name(call))),
        Effect::Enters => None,
    };
    let fields = move || {
        view! {
            <div class="pair">
                <Select
                    name=field!(ConfirmForm.call[seen.pool])
                    label=t!(lab.call_of, pool)
                    options=call_options()
                    value=code_of(call)
                />
                <TextField name=field!(ConfirmForm.reason[seen.pool]) label=t!(lab.reason_of, pool) />
            </div>
        }
    };
    let choice = move || match warning {
        Some(text) => view! { <Notice tone=Tone::Warn text />{fields()} }.into_any(),
        None => {
            view! { <Disclosure summary=t!(lab.overrule) open=use_form().was_sent()>{fields()}</Disclosure> }
                .into_any()
        }
    };
    view! { <div class="stack"><PoolPart stamps=field!(ConfirmForm.pool) seen>{choice()}</PoolPart></div> }
        .into_any()
}
