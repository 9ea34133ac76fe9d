//! The way from a new installation to its first published week.

use service::Role;
use service::documents::Kind;
use service::programme::settings;
use service::programme::setup::{self, Setup};
use service::roster::addresses;

use crate::people::AddressesToConfirm;
use crate::prelude::*;

pub async fn show(visit: Visit) -> Result<Response> {
    let setup = setup::get(&visit.ctx, &visit.actor).await?;
    let unconfirmed = addresses::count_unconfirmed(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <OverviewPage setup unconfirmed /> }).await
}

pub async fn switch_rules_on(visit: Visit) -> Result<Response> {
    settings::switch_rules_on(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, admin.rules_are_on)))
}

/// For a programme that follows none of the rules, as after an upgrade.
#[component]
fn RulesOffer() -> impl IntoView {
    let rules = use_visit().settings.rules;
    let texts = vec![t!(admin.one_budget), t!(admin.full_pools), t!(admin.offer_turns), t!(admin.learn_risk)];
    (!rules.choose_invitees() && !rules.learn_risk).then(|| {
        view! {
            <Card title=t!(admin.offer)>
                <TextList class="bullets" texts />
                <p class="hint">{t!(admin.offer_text)}</p>
                <Form action=paths::SwitchRulesOn><Submit label=t!(admin.switch_rules_on) /></Form>
            </Card>
        }
    })
}

#[component]
fn OverviewPage(setup: Setup, unconfirmed: usize) -> impl IntoView {
    let address = use_visit().ctx.link(&paths::Start.to_string());
    view! {
        <Page title=t!(site.nav_overview) narrow=true>
            <MailWarning />
            <AddressesToConfirm count=unconfirmed />
            <RulesOffer />
            <Card title=t!(admin.getting_started)><Steps setup /></Card>
            <a href=paths::Closing>{t!(admin.closing)}</a>
            <p class="hint">{t!(admin.version, version = env!("CARGO_PKG_VERSION"), address)}</p>
        </Page>
    }
}

#[component]
fn Steps(setup: Setup) -> impl IntoView {
    let Setup { staffed, has_people, has_enrolled, has_published } = setup;
    let visit = use_visit();
    let is_described = !visit.settings.place.is_empty() && !visit.settings.contact.is_empty();
    let is_staffed = [Role::Lab, Role::Gate].iter().all(|role| staffed.contains(role));
    let by_coordinator = !visit.actor.may(Permission::Plan);
    view! {
        <ul class="rows">
            <Step label=t!(admin.step_settings) href=paths::Settings is_done=is_described />
            <Step label=t!(admin.step_texts) href=paths::Document::of(Kind::Consent) is_done=has_people />
            <Step label=t!(admin.step_staff) href=paths::Staff is_done=is_staffed />
            <Step label=t!(admin.step_risk) href=paths::Risk is_done=visit.settings.risk.is_some() by_coordinator />
            <Step label=t!(admin.step_roster) href=paths::Import is_done=has_people by_coordinator />
            <Step label=t!(admin.step_enrol) href=paths::Enrolment is_done=has_enrolled by_coordinator />
            <Step label=t!(admin.step_publish) href=paths::Week is_done=has_published by_coordinator />
        </ul>
    }
}

#[component]
fn Step(
    label: String,
    #[prop(into)] href: String,
    is_done: bool,
    /// It is for a role that this admin does not have.
    #[prop(optional)]
    by_coordinator: bool,
) -> impl IntoView {
    let label = match by_coordinator {
        true => view! { {label}<p class="hint">{t!(admin.by_coordinator)}</p> }.into_any(),
        false => view! { <a href=href>{label}</a> }.into_any(),
    };
    let (tone, text) =
        if is_done { (Tone::Good, t!(enrolment.step_done)) } else { (Tone::Plain, t!(admin.to_do)) };
    view! { <li><div class="row-main">{label}</div><div class="actions"><Badge tone text /></div></li> }
}
