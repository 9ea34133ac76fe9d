//! The door: a pass or a name in, yes or no out. `gate.js` adds the camera, and a check of the
//! signature for when the connection drops.

use service::access::gate::{self, Admission, Scan, Search};
use service::people::Named;
use service::{PersonId, pass};

use super::verdict::Verdict;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct GateForm {
    /// A pass, an id, or a part of a name.
    text: String,
    /// A choice among those whom a name fits.
    person: Option<PersonId>,
}

pub async fn show(visit: Visit) -> Result<Response> {
    visit.render(|| view! { <GatePage /> }).await
}

pub async fn check(visit: Visit, Submitted(form): Submitted<GateForm>) -> Result<Response> {
    if pass::looks_like_one(&form.text) {
        let scan = gate::scan(&visit.ctx, &visit.actor, &form.text).await?;
        return visit.render(|| view! { <GatePage><ScanAnswer scan /></GatePage> }).await;
    }
    let search = match form.person {
        Some(id) => Search::Answered(gate::check(&visit.ctx, &visit.actor, id).await?),
        None => gate::find(&visit.ctx, &visit.actor, &form.text).await?,
    };
    let answer = move || match search {
        Search::Answered(admission) => view! { <Answer admission /> }.into_any(),
        Search::Candidates { shown, are_more } => view! { <Candidates shown are_more /> }.into_any(),
    };
    visit.render(move || view! { <GatePage>{answer()}</GatePage> }).await
}

pub async fn list_file(visit: Visit) -> Result<Response> {
    let list = gate::list_as_csv(&visit.ctx, &visit.actor).await?;
    Ok(download(&format!("may-enter-{}.csv", visit.dates().today), CSV, list))
}

/// Its children are the answer.
#[component]
fn GatePage(#[prop(optional)] children: Option<Children>) -> impl IntoView {
    let visit = use_visit();
    view! {
        <Page title=t!(site.nav_gate) narrow=true script="gate.js">
            <div
                id="gate"
                class="stack"
                data-key=pass::public_key(&visit.ctx)
                data-now=visit.ctx.now().as_second()
                data-zone=visit.settings.time_zone.clone()
            >
                <div class="card">
                    <Form class="inline">
                        <ScannerField name=field!(GateForm.text) label=t!(access.scan_or_name) />
                        <Submit label=t!(access.check) />
                    </Form>
                    <Camera />
                </div>
                <div id="answer" class="stack" aria-live="assertive">{children.map(|answer| answer())}</div>
                <OfflineAnswers />
            </div>
            <Form action=paths::GateList><Submit class="quiet" label=t!(access.download_list) /></Form>
        </Page>
    }
}

#[component]
fn Camera() -> impl IntoView {
    view! {
        <div class="camera stack" hidden>
            <video hidden playsinline=true muted=true></video>
            <p class="notice warn" role="alert" hidden>{t!(access.no_camera)}</p>
            <div class="actions">
                <button type="button" class="quiet" data-other=t!(access.stop_camera)>{t!(access.start_camera)}</button>
            </div>
        </div>
    }
}

/// Hidden, for `gate.js` to copy.
#[component]
fn OfflineAnswers() -> impl IntoView {
    view! {
        <div hidden>
            <div data-offline="valid">
                <Verdict may_enter=true>
                    <p>{t!(access.until_prefix)}<time></time></p>
                    <Notice tone=Tone::Warn text=t!(access.unchecked) />
                </Verdict>
            </div>
            <div data-offline="refused"><Verdict may_enter=false><p>{t!(access.refused_before)}</p></Verdict></div>
            <div data-offline="expired"><Verdict may_enter=false><p>{t!(access.expired)}</p></Verdict></div>
            <div data-offline="forged"><ScanAnswer scan=Scan::NotGenuine /></div>
            <div data-offline="unknown"><Notice tone=Tone::Warn text=t!(access.offline_name) /></div>
        </div>
    }
}

#[component]
fn ScanAnswer(scan: Scan) -> impl IntoView {
    match scan {
        Scan::Checked(admission) => view! { <Answer admission /> }.into_any(),
        Scan::Expired(person) => {
            view! { <Verdict may_enter=false><Identity person /><p>{t!(access.expired)}</p></Verdict> }
                .into_any()
        }
        Scan::NotGenuine => {
            view! { <Verdict may_enter=false><p>{t!(access.not_genuine)}</p></Verdict> }.into_any()
        }
    }
}

#[component]
fn Answer(admission: Admission) -> impl IntoView {
    let Admission { person, until } = admission;
    let when = until.map(|until| use_visit().dates().moment(until));
    view! {
        <Verdict may_enter=until.is_some()>
            <Identity person />
            {when.map(|when| view! { <p>{t!(access.until, when)}</p> })}
        </Verdict>
    }
}

#[component]
fn Candidates(shown: Vec<Named>, are_more: bool) -> impl IntoView {
    if shown.is_empty() {
        return view! { <Notice tone=Tone::Warn text=t!(access.nobody_found) /> }.into_any();
    }
    view! {
        <Card title=t!(access.who_is_it)>
            <Form>
                <List class="rows" items=shown let:person><Candidate person /></List>
            </Form>
            {are_more.then(|| view! { <p class="hint">{t!(access.type_more)}</p> })}
        </Card>
    }
    .into_any()
}

#[component]
fn Candidate(person: Named) -> impl IntoView {
    let (id, description) = (person.id.to_string(), t!(access.check_person, name = name_of(&person)));
    view! {
        <div class="row-main"><Identity person /></div>
        <div class="actions">
            <button class="quiet" name=field!(GateForm.person) value=id aria-label=description>{t!(access.check)}</button>
        </div>
    }
}
