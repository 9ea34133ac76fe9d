//! What only the demo has: one-click sign-in, the clock, and the mail that would have gone out.

use service::Role;
use service::demo::{self, Demo, Leap};
use service::mail::Kept;

use crate::web::prelude::*;
use crate::web::{messages, navigation};

const MAILS_SHOWN: usize = 60;

pub fn routes() -> Vec<Route> {
    vec![
        Route::new("/demo", Access::Anyone, roles).action("/sign-in", sign_in).action("/clock", move_clock),
        Route::new("/demo/mail", Access::Anyone, mail),
        Route::new("/demo/export.csv", Access::Anyone, export),
    ]
}

fn demo(v: &Visit) -> Result<&Demo> {
    v.demo.as_deref().ok_or(Error::NotFound)
}

pub fn banner(v: &Visit) -> AnyView {
    view! {
        <div class="demo-banner">
            <p><strong>{say!(v.l, demo.banner)}</strong></p>
            <form method="post" action="/demo/clock">
                {hidden("next", v.here())}
                <span>{say!(v.l, demo.now, when = v.dates().deadline(v.ctx.now()))}</span>
                <button class="link" name="leap" value="step">{say!(v.l, demo.move_on)}</button>
                <button class="link" name="leap" value="day">{say!(v.l, demo.a_day)}</button>
            </form>
            <p class="links">{link("/demo", say!(v.l, demo.switch))}{link("/demo/mail", say!(v.l, demo.outbox))}</p>
        </div>
    }
    .into_any()
}

async fn roles(v: Visit) -> Outcome {
    let named = |role| messages::role(v.l, role);
    let doors = [
        ("participant", named(Role::Participant), say!(v.l, demo.as_participant)),
        ("coordinator", named(Role::Coordinator), say!(v.l, demo.as_coordinator)),
        ("lab", named(Role::Lab), say!(v.l, demo.as_lab)),
        ("gate", named(Role::Gate), say!(v.l, demo.as_gate)),
        ("researcher", named(Role::Researcher), say!(v.l, demo.as_researcher)),
        ("admin", named(Role::Admin), say!(v.l, demo.as_admin)),
        ("newcomer", say!(v.l, demo.newcomer), say!(v.l, demo.as_newcomer)),
    ];
    let door = |(role, name, what): (&'static str, String, String)| {
        view! { <button class="door" name="role" value=role><strong>{name}</strong><span>{what}</span></button> }.into_any()
    };
    let planner = view! {
        <a class="door" href="/planner">
            <strong>{say!(v.l, site.planner_link)}</strong>
            <span>{say!(v.l, demo.as_planner)}</span>
        </a>
    };
    Page::new(say!(v.l, demo.title))
        .lead(say!(v.l, demo.lead))
        .with(all![v.form("/sign-in").laid_out("doors", all![Vec::from(doors.map(door)), planner])])
}

async fn sign_in(v: Visit) -> Outcome {
    let (role, session) = match v.form.get("role") {
        "newcomer" => (Role::Participant, demo(&v)?.sign_in_as_newcomer().await?),
        _ => {
            let role = v.form.choice("role")?;
            (role, demo(&v)?.sign_in(role).await?)
        }
    };
    v.enter(session, navigation::home_of(role), None).await
}

async fn move_clock(v: Visit) -> Outcome {
    demo(&v)?.move_on(if v.form.get("leap") == "day" { Leap::Day } else { Leap::Step }).await?;
    v.done(v.form.get("next"), say!(v.l, demo.moved, when = v.dates().moment(v.ctx.now())))
}

async fn mail(v: Visit) -> Outcome {
    let wanted = tables::fold(v.query.get("q").trim());
    let mut kept = v.ctx.transport.kept();
    kept.retain(|mail| {
        tables::fold(&format!("{} {} {}", mail.name, mail.email, mail.content.subject)).contains(&wanted)
    });
    kept.sort_by_key(|mail| std::cmp::Reverse(mail.id));
    let f = v.filter();
    let search = f.inline(all![f.text("q", say!(v.l, demo.search)), quiet(say!(v.l, people.search))]);
    let mails: Vec<_> = kept.iter().take(MAILS_SHOWN).map(|mail| letter(&v, mail)).collect();
    Page::new(say!(v.l, demo.outbox)).lead(say!(v.l, demo.outbox_lead)).narrow().with(all![panel(all![
        search,
        kept.is_empty().then(|| empty(say!(v.l, demo.no_mail))),
        mails
    ])])
}

fn letter(v: &Visit, mail: &Kept) -> AnyView {
    let own = v.ctx.link("");
    let line = |line: &str| match line.strip_prefix(&own) {
        Some(path) => view! { <p>{link(path, line.to_owned())}</p> }.into_any(),
        None => text(line.to_owned()),
    };
    let lines = mail.content.text.lines().filter(|line| !line.is_empty()).map(line).collect();
    block(
        "passage entry",
        all![
            hint(format!("{} · {}", mail.name, v.dates().stamp(mail.at))),
            disclosure(mail.content.subject.clone(), false, lines),
        ],
    )
}

async fn export(v: Visit) -> Outcome {
    download("made-up-run.csv", CSV, demo::instrument_export(&v.ctx).await?.ok_or(Error::NotFound)?)
}
