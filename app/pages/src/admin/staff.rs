//! Staff accounts and their roles.

use service::accounts::second_factor;
use service::accounts::staff::{self, Member, NewMember};
use service::{Role, Roles, StaffId, fingerprint};
use words::Available;

use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct InviteForm {
    name: String,
    email: String,
    language: Available,
    roles: Roles,
}

#[derive(Deserialize)]
pub struct RolesForm {
    id: StaffId,
    based_on: Option<String>,
    roles: Roles,
}

#[derive(Deserialize)]
pub struct MemberForm {
    id: StaffId,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let members = staff::list(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <StaffPage members /> }).await
}

#[component]
fn StaffPage(members: Vec<Member>) -> impl IntoView {
    view! {
        <Page title=t!(site.nav_staff)>
            <div class="columns">
                <Card title=t!(admin.accounts)>
                    {members.into_iter().map(|member| view! { <Account member /> }).collect_view()}
                </Card>
                <Card title=t!(admin.invite)><Inviting /></Card>
            </div>
        </Page>
    }
}

#[component]
fn Inviting() -> impl IntoView {
    view! {
        <Form>
            <TextField name=field!(InviteForm.name) label=t!(people.name) required=true />
            <EmailField name=field!(InviteForm.email) />
            <LanguageSelect name=field!(InviteForm.language) label=t!(people.language) value=use_visit().settings.language />
            <RoleBoxes name=field!(InviteForm.roles) />
            <Submit label=t!(admin.send_invitation) />
        </Form>
    }
}

#[component]
fn Account(member: Member) -> impl IntoView {
    let Member { id, name, email, roles, has_password, has_second_factor, .. } = member;
    let invite_again = (!has_password).then(|| {
        view! {
            <Form action=paths::InviteAgain class="inline">
                <Hidden name=field!(MemberForm.id) value=id />
                <Badge tone=Tone::Warn text=t!(admin.no_password) />
                <Submit class="quiet" label=t!(admin.invite_again) />
            </Form>
        }
    });
    let reset_factor = has_second_factor.then(|| {
        view! {
            <GuardedForm action=paths::ResetFactor summary=t!(admin.reset_factor) consequence=t!(admin.reset_factor_text)>
                <Hidden name=field!(MemberForm.id) value=id />
                <Submit class="danger" label=t!(admin.reset_now) />
            </GuardedForm>
        }
    });
    let details = format!("{email} · {}", messages::roles(use_language(), &roles));
    view! {
        <div class="passage entry">
            <h3>{name}</h3>
            <p class="hint">{details}</p>
            {invite_again}
            <GuardedForm
                action=paths::SetRoles
                is_sender=use_visit().sent(field!(RolesForm.id), id)
                summary=t!(admin.change_roles)
                consequence=t!(admin.roles_text)
            >
                <Hidden name=field!(RolesForm.id) value=id />
                <StaleGuard name=field!(RolesForm.based_on) current=fingerprint::of(&use_visit().ctx, &roles) />
                <RoleBoxes name=field!(RolesForm.roles) held=roles />
                <Submit class="quiet" label=t!(admin.save_roles) />
            </GuardedForm>
            {reset_factor}
        </div>
    }
}

#[component]
pub fn RoleBoxes(name: String, #[prop(optional)] held: Roles) -> impl IntoView {
    let option = |role: Role| {
        let duty = match role {
            Role::Coordinator => t!(admin.duty_coordinator),
            Role::Lab => t!(admin.duty_lab),
            Role::Gate => t!(admin.duty_gate),
            Role::Researcher => t!(admin.duty_researcher),
            _ => t!(admin.duty_admin),
        };
        (role.code().to_owned(), format!("{}: {duty}", messages::role(use_language(), role)))
    };
    let chosen = held.iter().map(|role| role.code().to_owned()).collect();
    view! { <ChoiceGroup kind="checkbox" name legend=t!(admin.roles) options=Role::STAFF.map(option).into() chosen /> }
}

pub async fn invite(visit: Visit, Submitted(form): Submitted<InviteForm>) -> Result<Response> {
    let member = NewMember { name: form.name, email: form.email, language: form.language.0 };
    staff::invite(&visit.ctx, &visit.actor, member, form.roles).await?;
    Ok(visit.reload_with(say!(visit.language, site.mail_queued)))
}

pub async fn set_roles(visit: Visit, Submitted(form): Submitted<RolesForm>) -> Result<Response> {
    staff::set_roles(&visit.ctx, &visit.actor, form.id, form.based_on.as_deref(), form.roles).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

pub async fn invite_again(visit: Visit, Submitted(form): Submitted<MemberForm>) -> Result<Response> {
    staff::invite_again(&visit.ctx, &visit.actor, form.id).await?;
    Ok(visit.reload_with(say!(visit.language, site.mail_queued)))
}

pub async fn reset_factor(visit: Visit, Submitted(form): Submitted<MemberForm>) -> Result<Response> {
    second_factor::reset(&visit.ctx, &visit.actor, form.id).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}
