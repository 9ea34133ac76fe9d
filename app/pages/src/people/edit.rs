//! One person on the roster.

use jiff::civil::Date;
use serde::Serialize;
use service::access::reports;
use service::enrolment::progress;
use service::people::{self, Details, Person, Stage};
use service::privacy::withdrawal;
use service::schedule::waits::{self, Turns};
use service::{PersonId, invitations, roster};

use super::list::StageBadge;
use super::turns::TurnsCard;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct DetailsForm {
    name: String,
    email: String,
    institutional_id: String,
    group: String,
    language: String,
}

/// What the form for a new person has besides the details.
#[derive(Deserialize)]
pub struct AddForm {
    rejoins: bool,
}

/// What the form for a known person has besides the details.
#[derive(Deserialize)]
pub struct UpdateForm {
    revision: i64,
}

#[derive(Deserialize)]
pub struct ActiveForm {
    active: Active,
}

/// Not a `bool`, with which a missing field would deactivate someone.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Active {
    True,
    False,
}

#[derive(Deserialize)]
pub struct RetractForm {
    date: Date,
}

impl From<DetailsForm> for Details {
    fn from(DetailsForm { name, email, institutional_id, group, language }: DetailsForm) -> Self {
        let language = words::with_code(&language);
        Self { name, email, institutional_id: Some(institutional_id), group: Some(group), language }
    }
}

pub async fn blank(visit: Visit) -> Result<Response> {
    visit.render(NewPersonPage).await
}

#[component]
fn NewPersonPage() -> impl IntoView {
    view! {
        <Page title=t!(people.add) back=(paths::People.into(), t!(site.nav_people)) narrow=true>
            <div class="card">
                <Form>
                    <DetailsFields details=Details::default() />
                    {use_form().was_sent().then(|| view! { <Choice name=field!(AddForm.rejoins) label=t!(people.rejoins) /> })}
                    <Submit label=t!(people.add_and_invite) />
                </Form>
            </div>
        </Page>
    }
}

pub async fn add(
    visit: Visit,
    Submitted(form): Submitted<AddForm>,
    Submitted(details): Submitted<DetailsForm>,
) -> Result<Response> {
    let id = roster::add(&visit.ctx, &visit.actor, &details.into(), form.rejoins).await?;
    Ok(visit.redirect_with(paths::Person { id }, say!(visit.language, people.added)))
}

pub async fn show(paths::Person { id }: paths::Person, visit: Visit) -> Result<Response> {
    let person = people::get(&visit.ctx, &visit.actor, id).await?;
    let reported = reports::in_force(&visit.ctx, &visit.actor, id).await?;
    let turns = waits::of_person(&visit.ctx, &visit.actor, id).await?;
    visit.render(|| view! { <PersonPage person reported turns /> }).await
}

#[component]
fn PersonPage(person: Person, reported: Vec<Date>, turns: Turns) -> impl IntoView {
    let Person { id, details, stage, revision, address_is_confirmed } = person;
    let unconfirmed = (!address_is_confirmed).then(|| {
        view! {
            <div class="notice warn">
                <p>{t!(people.address_unconfirmed)}</p>
                <a href=paths::Addresses>{t!(people.new_addresses)}</a>
            </div>
        }
    });
    view! {
        <Page title=details.name.clone() back=(paths::People.into(), t!(site.nav_people)) narrow=true>
            {unconfirmed}
            <Mailing id stage />
            <div class="card">
                <Form>
                    <StaleGuard name=field!(UpdateForm.revision) current=revision.to_string() />
                    <DetailsFields details />
                    <p class="hint">{t!(people.address_change)}</p>
                    <Submit label=t!(site.save) />
                </Form>
            </div>
            <TurnsCard turns />
            <Card title=t!(people.place)>
                {reported.into_iter().map(|date| view! { <Retracting id date /> }).collect_view()}
                <Pausing id stage />
                <GuardedForm
                    action=paths::WithdrawPerson { id }
                    summary=t!(people.withdraw)
                    consequence=t!(people.withdraw_text)
                >
                    <Submit class="danger" label=t!(people.withdraw_now) />
                </GuardedForm>
            </Card>
        </Page>
    }
}

#[component]
fn DetailsFields(details: Details) -> impl IntoView {
    let Details { name, email, institutional_id, group, language } = details;
    view! {
        <TextField name=field!(DetailsForm.name) label=t!(people.name) value=name required=true />
        <EmailField name=field!(DetailsForm.email) value=email />
        <TextField
            name=field!(DetailsForm.institutional_id)
            label=t!(people.institutional_id)
            value=institutional_id.unwrap_or_default()
        />
        <TextField name=field!(DetailsForm.group) label=t!(people.group_optional) value=group.unwrap_or_default() />
        <LanguageSelect
            name=field!(DetailsForm.language)
            label=t!(people.language)
            value=language.unwrap_or(use_visit().settings.language)
        />
    }
}

#[component]
fn Mailing(id: PersonId, stage: Stage) -> impl IntoView {
    let button = |action: String, label| view! { <Form action><Submit class="quiet" label /></Form> };
    view! {
        <div class="actions">
            <StageBadge stage />
            {stage.is_behind().then(|| button(paths::RemindPerson { id }.into(), t!(people.remind)))}
            {stage.can_be_invited().then(|| button(paths::ResendInvitation { id }.into(), t!(people.resend)))}
        </div>
    }
}

#[component]
fn Retracting(id: PersonId, date: Date) -> impl IntoView {
    let visit = use_visit();
    view! {
        <GuardedForm
            action=paths::RetractReport { id }
            is_sender=visit.sent(field!(RetractForm.date), date)
            summary=t!(people.retract, date = visit.dates().day_and_month(date))
            consequence=t!(people.retract_text)
        >
            <Hidden name=field!(RetractForm.date) value=date />
            <Submit class="danger" label=t!(people.retract_now) />
        </GuardedForm>
    }
}

#[component]
fn Pausing(id: PersonId, stage: Stage) -> impl IntoView {
    let action = paths::SetActive { id };
    match stage == Stage::Deactivated {
        true => view! {
            <Form action>
                <Hidden name=field!(ActiveForm.active) value=code_of(Active::True) />
                <Submit class="quiet" label=t!(people.reactivate) />
            </Form>
        }
        .into_any(),
        false => view! {
            <GuardedForm action summary=t!(people.deactivate) consequence=t!(people.deactivate_text)>
                <Hidden name=field!(ActiveForm.active) value=code_of(Active::False) />
                <Submit class="quiet" label=t!(people.deactivate_now) />
            </GuardedForm>
        }
        .into_any(),
    }
}

pub async fn update(
    paths::Person { id }: paths::Person,
    visit: Visit,
    Submitted(form): Submitted<UpdateForm>,
    Submitted(details): Submitted<DetailsForm>,
) -> Result<Response> {
    roster::update(&visit.ctx, &visit.actor, id, form.revision, &details.into()).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

pub async fn set_active(
    paths::SetActive { id }: paths::SetActive,
    visit: Visit,
    Submitted(form): Submitted<ActiveForm>,
) -> Result<Response> {
    roster::set_active(&visit.ctx, &visit.actor, id, form.active == Active::True).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

pub async fn remind(paths::RemindPerson { id }: paths::RemindPerson, visit: Visit) -> Result<Response> {
    progress::remind_one(&visit.ctx, &visit.actor, id).await?;
    Ok(visit.reload_with(say!(visit.language, site.mail_queued)))
}

pub async fn resend(
    paths::ResendInvitation { id }: paths::ResendInvitation,
    visit: Visit,
) -> Result<Response> {
    invitations::resend(&visit.ctx, &visit.actor, id).await?;
    Ok(visit.reload_with(say!(visit.language, site.mail_queued)))
}

pub async fn retract(
    paths::RetractReport { id }: paths::RetractReport,
    visit: Visit,
    Submitted(form): Submitted<RetractForm>,
) -> Result<Response> {
    reports::retract(&visit.ctx, &visit.actor, id, form.date).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

pub async fn withdraw(paths::WithdrawPerson { id }: paths::WithdrawPerson, visit: Visit) -> Result<Response> {
    withdrawal::withdraw_on_behalf(&visit.ctx, &visit.actor, id).await?;
    Ok(visit.redirect_with(paths::People, say!(visit.language, people.withdrawn)))
}
