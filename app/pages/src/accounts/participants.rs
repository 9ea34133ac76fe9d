//! A participant signs in by a mailed link, or by the code beside it.

use service::accounts::{LinkPurpose, Session, participants, sessions, ties};
use service::mail::status;

use super::destination::destination;
use super::second_factor::CodeField;
use crate::layout::NextQuery;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct AddressForm {
    email: String,
}

#[derive(Deserialize)]
pub struct CodeForm {
    email: String,
    code: String,
}

pub async fn ask(visit: Visit) -> Result<Response> {
    visit.render(|| view! { <AddressPage /> }).await
}

#[component]
fn AddressPage(#[prop(optional)] link_is_spent: bool) -> impl IntoView {
    view! {
        <Page title=t!(site.sign_in) lead=t!(accounts.ask_lead) narrow=true>
            {link_is_spent.then(|| view! { <Notice tone=Tone::Warn text=t!(accounts.link_spent) /> })}
            <div class="card">
                <Form action=paths::SignIn>
                    <EmailField name=field!(AddressForm.email) autocomplete="email" autofocus=true />
                    <Submit label=t!(accounts.send_link) />
                </Form>
            </div>
            <a href=paths::StaffSignIn>{t!(accounts.for_staff)}</a>
        </Page>
    }
}

/// Answers with the next page itself, so that the address stays out of the URL.
pub async fn request_link(visit: Visit, Submitted(form): Submitted<AddressForm>) -> Result<Response> {
    participants::request_link(&visit.ctx, &form.email).await?;
    let is_delayed = status::outage(&visit.ctx).await?.is_some();
    visit.render(move || view! { <CodePage email=form.email is_delayed /> }).await
}

pub async fn ask_for_code(visit: Visit) -> Result<Response> {
    visit.render(|| view! { <CodePage /> }).await
}

#[component]
fn CodePage(#[prop(optional)] email: String, #[prop(optional)] is_delayed: bool) -> impl IntoView {
    view! {
        <Page title=t!(accounts.check_mail) lead=t!(accounts.check_mail_lead) narrow=true>
            {is_delayed.then(|| view! { <Notice tone=Tone::Warn text=t!(accounts.mail_delayed) /> })}
            <div class="card">
                <Form action=paths::SignInCode>
                    <EmailField name=field!(CodeForm.email) autocomplete="email" value=email />
                    <CodeField name=field!(CodeForm.code) label=t!(accounts.code) required=true />
                    <Submit label=t!(site.sign_in) />
                </Form>
            </div>
            <a href=paths::SignIn>{t!(accounts.send_again)}</a>
        </Page>
    }
}

pub async fn by_code(
    visit: Visit,
    Query(query): Query<NextQuery>,
    Submitted(form): Submitted<CodeForm>,
) -> Result<Response> {
    let session = participants::sign_in_by_code(&visit.ctx, &form.email, &form.code).await?;
    let next = destination(query, &session.actor);
    enter(&visit, session, next).await
}

/// A member of staff who has shown that they are this participant keeps the session that opens both.
async fn enter(visit: &Visit, session: Session, next: String) -> Result<Response> {
    if !ties::tie_sessions(&visit.ctx, &visit.actor, &session.actor).await? {
        return visit.sign_in(session, next, None).await;
    }
    sessions::sign_out(&visit.ctx, &session.token).await?;
    Ok(redirect(next))
}

/// Only its button spends the link, since mail scanners open links too.
pub async fn open_link(paths::SignInLink { token }: paths::SignInLink, visit: Visit) -> Result<Response> {
    match LinkPurpose::SignIn.check(&visit.ctx, &token).await {
        Ok(_) => visit.render(WelcomePage).await,
        Err(Error::Refused(_)) if visit.actor.own_id().is_ok() => Ok(redirect(paths::Home)),
        Err(Error::Refused(_)) => visit.render(|| view! { <AddressPage link_is_spent=true /> }).await,
        Err(error) => Err(error.into()),
    }
}

#[component]
fn WelcomePage() -> impl IntoView {
    view! {
        <Page title=t!(accounts.welcome) lead=t!(accounts.welcome_lead) narrow=true>
            <Form><Submit label=t!(accounts.go_on) /></Form>
        </Page>
    }
}

pub async fn by_link(paths::SignInLink { token }: paths::SignInLink, visit: Visit) -> Result<Response> {
    let session = participants::sign_in_by_link(&visit.ctx, &token).await?;
    enter(&visit, session, paths::Home.into()).await
}
