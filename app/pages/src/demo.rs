//! What only the demo has: one-click sign-in, the clock, and the mail that would have gone out.

use serde::Serialize;
use service::Role;
use service::demo::{self, Demo, Leap};
use service::mail::Kept;

use crate::layout::{self, ClockForm, LeapChoice};
use crate::messages;
use crate::prelude::*;

const MAILS_SHOWN: usize = 60;

pub fn routes() -> Vec<Route> {
    vec![
        Route::page::<paths::Demo, _>(Access::Anyone, show)
            .action::<paths::DemoSignIn, _>(sign_in)
            .action::<paths::DemoClock, _>(move_clock),
        Route::page::<paths::DemoMail, _>(Access::Anyone, outbox),
        Route::page::<paths::DemoExport, _>(Access::Anyone, export),
    ]
}

#[derive(Deserialize)]
struct DoorForm {
    role: Door,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Door {
    /// A participant who has yet to enrol.
    Newcomer,
    #[serde(untagged)]
    Role(Role),
}

#[derive(Deserialize)]
struct OutboxQuery {
    q: String,
}

fn demo(visit: &Visit) -> Result<&Demo> {
    Ok(visit.demo.as_deref().ok_or(Error::NotFound)?)
}

async fn show(visit: Visit) -> Result<Response> {
    visit.render(DoorsPage).await
}

#[component]
fn DoorsPage() -> impl IntoView {
    view! {
        <Page title=t!(demo.title) lead=t!(demo.lead)>
            <Form action=paths::DemoSignIn class="doors">
                <DoorButton door=Door::Role(Role::Participant) text=t!(demo.as_participant) />
                <DoorButton door=Door::Role(Role::Coordinator) text=t!(demo.as_coordinator) />
                <DoorButton door=Door::Role(Role::Lab) text=t!(demo.as_lab) />
                <DoorButton door=Door::Role(Role::Gate) text=t!(demo.as_gate) />
                <DoorButton door=Door::Role(Role::Researcher) text=t!(demo.as_researcher) />
                <DoorButton door=Door::Role(Role::Admin) text=t!(demo.as_admin) />
                <DoorButton door=Door::Newcomer text=t!(demo.as_newcomer) />
                <a class="door" href=paths::Planner>
                    <strong>{t!(site.planner_link)}</strong>
                    <span>{t!(demo.as_planner)}</span>
                </a>
            </Form>
        </Page>
    }
}

#[component]
fn DoorButton(door: Door, text: String) -> impl IntoView {
    let name = match door {
        Door::Newcomer => t!(demo.newcomer),
        Door::Role(role) => messages::role(use_language(), role),
    };
    view! {
        <button class="door" name=field!(DoorForm.role) value=code_of(door)>
            <strong>{name}</strong>
            <span>{text}</span>
        </button>
    }
}

async fn sign_in(visit: Visit, Submitted(form): Submitted<DoorForm>) -> Result<Response> {
    let (role, session) = match form.role {
        Door::Newcomer => (Role::Participant, demo(&visit)?.sign_in_as_newcomer().await?),
        Door::Role(role) => (role, demo(&visit)?.sign_in(role).await?),
    };
    visit.sign_in(session, layout::home_of(role), None).await
}

async fn move_clock(visit: Visit, Submitted(form): Submitted<ClockForm>) -> Result<Response> {
    let leap = match form.leap {
        LeapChoice::Day => Leap::Day,
        LeapChoice::Step => Leap::Step,
    };
    demo(&visit)?.move_on(leap).await?;
    let when = visit.dates().moment(visit.ctx.now());
    Ok(visit.redirect_with(form.next, say!(visit.language, demo.moved, when)))
}

async fn outbox(visit: Visit, Query(query): Query<OutboxQuery>) -> Result<Response> {
    let wanted = tables::fold(query.q.trim());
    let mut mails = visit.ctx.transport.kept();
    mails.retain(|mail| {
        tables::fold(&format!("{} {} {}", mail.name, mail.email, mail.content.subject)).contains(&wanted)
    });
    mails.sort_by_key(|mail| std::cmp::Reverse(mail.id));
    mails.truncate(MAILS_SHOWN);
    visit.render(|| view! { <OutboxPage mails /> }).await
}

#[component]
fn OutboxPage(mails: Vec<Kept>) -> impl IntoView {
    view! {
        <Page title=t!(demo.outbox) lead=t!(demo.outbox_lead) narrow=true>
            <div class="card">
                <QueryForm>
                    <TextField name=field!(OutboxQuery.q) label=t!(demo.search) />
                    <Submit class="quiet" label=t!(people.search) />
                </QueryForm>
                {mails.is_empty().then(|| view! { <p class="empty">{t!(demo.no_mail)}</p> })}
                {mails.into_iter().map(|mail| view! { <KeptMail mail /> }).collect_view()}
            </div>
        </Page>
    }
}

#[component]
fn KeptMail(mail: Kept) -> impl IntoView {
    let visit = use_visit();
    let own_address = visit.ctx.link("");
    let line = |line: &str| match line.strip_prefix(&own_address) {
        Some(path) => view! { <p><a href=path.to_owned()>{line.to_owned()}</a></p> }.into_any(),
        None => view! { <p>{line.to_owned()}</p> }.into_any(),
    };
    let lines = mail.content.text.lines().filter(|line| !line.is_empty()).map(line).collect_view();
    view! {
        <div class="passage entry">
            <p class="hint">{format!("{} · {}", mail.name, visit.dates().stamp(mail.at))}</p>
            <Disclosure summary=mail.content.subject>{lines}</Disclosure>
        </div>
    }
}

async fn export(visit: Visit) -> Result<Response> {
    let export = demo::instrument_export(&visit.ctx).await?.ok_or(Error::NotFound)?;
    Ok(download("made-up-run.csv", CSV, export))
}
