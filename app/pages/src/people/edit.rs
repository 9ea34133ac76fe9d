//! One person on the roster.

use jiff::civil::Date;
use service::access::reports;
use service::enrolment::progress;
use service::people::{self, Details, Person, Stage};
use service::privacy::withdrawal;
use service::{invitations, roster};

use super::list::stage_badge;
use crate::web::messages;
use crate::web::prelude::*;

pub async fn blank(v: Visit) -> Outcome {
    let f = v.form("");
    let rejoins = say!(v.l, people.rejoins);
    let form = f.with(all![
        fields(&v, f, &Details::default()),
        f.was_refused().then(|| f.switch("rejoins", rejoins, None, false)),
        submit(say!(v.l, people.add_and_invite)),
    ]);
    Page::new(say!(v.l, people.add))
        .back("/people", say!(v.l, site.nav_people))
        .narrow()
        .with(all![panel(all![form])])
}

pub async fn add(v: Visit) -> Outcome {
    let id = roster::add(&v.ctx, &v.actor, &details(&v), v.form.has("rejoins")).await?;
    v.done(&format!("/people/{id}"), say!(v.l, people.added))
}

pub async fn show(v: Visit) -> Outcome {
    let Person { id, details, stage, revision } = people::get(&v.ctx, &v.actor, v.id()?).await?;
    let reported = reports::in_force(&v.ctx, &v.actor, id).await?;
    let f = v.form("");
    let form = f.with(all![
        f.based_on("revision", revision),
        fields(&v, f, &details),
        hint(say!(v.l, people.address_change)),
        submit(say!(v.l, site.save)),
    ]);
    let button = |action, label| v.form(action).with(all![quiet(label)]);
    let mail = actions(all![
        stage_badge(&v, stage),
        stage.is_behind().then(|| button("/remind", say!(v.l, people.remind))),
        stage.can_be_invited().then(|| button("/resend", say!(v.l, people.resend))),
    ]);
    let retract = reported.into_iter().map(|date| retracting(&v, date)).collect::<Vec<_>>();
    Page::new(details.name).back("/people", say!(v.l, site.nav_people)).narrow().with(all![
        mail,
        panel(all![form]),
        card(say!(v.l, people.place), all![retract, pausing(&v, stage), withdrawing(&v)]),
    ])
}

fn fields(v: &Visit, f: Form, details: &Details) -> Vec<AnyView> {
    let language = details.language.unwrap_or(v.settings.language);
    all![
        f.text("name", say!(v.l, people.name)).value(&details.name).required(),
        f.email(say!(v.l, accounts.email)).value(&details.email),
        f.text("institutional_id", say!(v.l, people.institutional_id))
            .value(details.institutional_id.clone().unwrap_or_default()),
        f.text("group", say!(v.l, people.group_optional)).value(details.group.clone().unwrap_or_default()),
        f.select("language", say!(v.l, people.language), messages::languages(), language.code().into()),
    ]
}

fn retracting(v: &Visit, date: Date) -> AnyView {
    v.form("/retract").about("date", date).guarded(
        say!(v.l, people.retract, date = v.dates().day_and_month(date)),
        say!(v.l, people.retract_text),
        all![hidden("date", date), danger(say!(v.l, people.retract_now))],
    )
}

fn pausing(v: &Visit, stage: Stage) -> AnyView {
    let f = v.form("/active");
    if stage == Stage::Deactivated {
        return f.with(all![hidden("active", true), quiet(say!(v.l, people.reactivate))]);
    }
    f.guarded(
        say!(v.l, people.deactivate),
        say!(v.l, people.deactivate_text),
        all![hidden("active", false), quiet(say!(v.l, people.deactivate_now))],
    )
}

fn withdrawing(v: &Visit) -> AnyView {
    v.form("/withdraw").guarded(
        say!(v.l, people.withdraw),
        say!(v.l, people.withdraw_text),
        all![danger(say!(v.l, people.withdraw_now))],
    )
}

fn details(v: &Visit) -> Details {
    let field = |name| v.form.get(name).to_owned();
    Details {
        name: field("name"),
        email: field("email"),
        institutional_id: Some(field("institutional_id")),
        group: Some(field("group")),
        language: words::with_code(v.form.get("language")),
    }
}

pub async fn update(v: Visit) -> Outcome {
    roster::update(&v.ctx, &v.actor, v.id()?, v.form.parse("revision")?, &details(&v)).await?;
    v.stay(say!(v.l, site.saved))
}

pub async fn set_active(v: Visit) -> Outcome {
    roster::set_active(&v.ctx, &v.actor, v.id()?, v.form.parse("active")?).await?;
    v.stay(say!(v.l, site.saved))
}

pub async fn remind(v: Visit) -> Outcome {
    progress::remind_one(&v.ctx, &v.actor, v.id()?).await?;
    v.stay(say!(v.l, site.mail_queued))
}

pub async fn resend(v: Visit) -> Outcome {
    invitations::resend(&v.ctx, &v.actor, v.id()?).await?;
    v.stay(say!(v.l, site.mail_queued))
}

pub async fn retract(v: Visit) -> Outcome {
    reports::retract(&v.ctx, &v.actor, v.id()?, v.form.parse("date")?).await?;
    v.stay(say!(v.l, site.saved))
}

pub async fn withdraw(v: Visit) -> Outcome {
    withdrawal::withdraw_on_behalf(&v.ctx, &v.actor, v.id()?).await?;
    v.done("/people", say!(v.l, people.withdrawn))
}
