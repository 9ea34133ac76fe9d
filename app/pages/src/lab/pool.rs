//! One pool: its tubes, its retests, its history, and its correction.

use protocol::Call;
use service::lab::corrections::{self, Corrected, Correction};
use service::lab::worksheet::{self, PastStep, PoolPage, Test};
use service::lab::{Seen, Step};

use super::bench::TubeLink;
use super::calls::{CqList, DespiteWarnings, PoolLink, StateBadge, call_name, call_options, description};
use super::worksheet::address as worksheet_address;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct CorrectionForm {
    version: i64,
    call: Call,
    reason: String,
    despite_warnings: bool,
}

pub async fn show(paths::Pool { id }: paths::Pool, visit: Visit) -> Result<Response> {
    let PoolPage { test, retests, history } = worksheet::pool(&visit.ctx, &visit.actor, id).await?;
    visit.render(|| view! { <TestPage test retests history /> }).await
}

pub async fn correct(
    paths::Pool { id }: paths::Pool,
    visit: Visit,
    Submitted(form): Submitted<CorrectionForm>,
) -> Result<Response> {
    let CorrectionForm { version, call, reason, despite_warnings } = form;
    let correction = Correction { seen: Seen { pool: id, version }, call, reason: &reason, despite_warnings };
    Ok(visit.reload_with(match corrections::correct(&visit.ctx, &visit.actor, correction).await? {
        Corrected::InForce => say!(visit.language, lab.corrected),
        Corrected::AwaitsRelease => say!(visit.language, lab.correction_waits),
        Corrected::TakenBack => say!(visit.language, lab.correction_taken_back),
    }))
}

#[component]
fn TestPage(test: Test, retests: Vec<Test>, history: Vec<PastStep>) -> impl IntoView {
    let newest_first = history.into_iter().rev().collect();
    let retests = (!retests.is_empty()).then(|| {
        view! { <Card title=t!(lab.retests)><List class="rows" items=retests let:test><Retest test /></List></Card> }
    });
    let back = (worksheet_address(test.date), t!(lab.worksheet));
    view! {
        <Page title=test.code.clone() lead=description(&test) back narrow=true>
            <Contents test />
            {retests}
            <Card title=t!(site.nav_history)>
                <List class="rows" if_empty=t!(lab.no_result) items=newest_first let:step><HistoryRow step /></List>
            </Card>
        </Page>
    }
}

#[component]
fn Contents(test: Test) -> impl IntoView {
    let version = test.seen.version;
    view! {
        <div class="card">
            <div class="actions">
                <StateBadge test=test.clone() />
                <CqList cqs=test.state.cqs().clone() />
                {test.parent.map(|id| view! { <a href=paths::Pool { id }>{t!(lab.parent)}</a> })}
            </div>
            <List class="rows" items=test.tubes let:tube>
                <div class="row-main">{name_of(&tube.person)}</div>
                <div class="actions"><TubeLink code=tube.code /></div>
            </List>
            {test.state.released().and(test.state.call()).map(|current| view! { <Correcting current version /> })}
        </div>
    }
}

#[component]
fn Retest(test: Test) -> impl IntoView {
    view! {
        <div class="row-main">
            <PoolLink id=test.seen.pool code=test.code.clone() />
            <p class="hint">{description(&test)}</p>
        </div>
        <div class="actions"><StateBadge test /></div>
    }
}

/// `current` may be a correction that waits for release. Choosing the released call then takes it back.
#[component]
fn Correcting(current: Call, version: i64) -> impl IntoView {
    let mut options = call_options();
    options.retain(|(call, _)| *call != code_of(current));
    let (consequence, label) = match use_visit().settings.second_person_release {
        true => (t!(lab.correct_later_text), t!(lab.enter_correction)),
        false => (t!(lab.correct_text), t!(lab.correct_now)),
    };
    view! {
        <GuardedForm summary=t!(lab.correct) consequence>
            <StaleGuard name=field!(CorrectionForm.version) current=version.to_string() />
            <ChoiceGroup kind="radio" name=field!(CorrectionForm.call) legend=t!(lab.right_result) options />
            <TextField name=field!(CorrectionForm.reason) label=t!(lab.reason) required=true />
            <DespiteWarnings name=field!(CorrectionForm.despite_warnings) />
            <Submit class="danger" label />
        </GuardedForm>
    }
}

#[component]
fn HistoryRow(step: PastStep) -> impl IntoView {
    let what = match step.step {
        Step::Entered => t!(lab.step_entered),
        Step::Overruled => t!(lab.step_overruled),
        Step::Released => t!(lab.step_released),
        Step::Corrected => t!(lab.step_corrected),
    };
    let after = step.after.map_or_else(|| t!(lab.no_result), call_name);
    let change = step.before.map_or(after.clone(), |before| format!("{} → {after}", call_name(before)));
    view! {
        <div class="row-main">
            <strong>{format!("{what}: {change}")}</strong>
            {step.reason.map(|reason| view! { <p>{reason}</p> })}
            <p class="hint">{format!("{} · {}", use_visit().dates().stamp(step.at), step.by)}</p>
        </div>
        <div class="actions">{step.run.map(|id| view! { <a href=paths::Run { id }>{t!(lab.the_run)}</a> })}</div>
    }
}
