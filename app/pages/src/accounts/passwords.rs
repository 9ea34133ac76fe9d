//! Choosing a password: by a mailed link, or with the old one.

use service::accounts::{LinkPurpose, passwords};
use service::limits::MIN_PASSWORD_CHARS;
use service::mail::status;

use super::destination::destination;
use super::second_factor::CodeField;
use crate::layout::NextQuery;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct ResetForm {
    email: String,
}

#[derive(Deserialize)]
pub struct NewPasswordForm {
    password: String,
    code: String,
}

#[derive(Deserialize)]
pub struct ChangeForm {
    current: String,
    password: String,
}

pub async fn ask_to_reset(visit: Visit) -> Result<Response> {
    visit.render(ResetPage).await
}

#[component]
fn ResetPage() -> impl IntoView {
    view! {
        <Page title=t!(accounts.reset) narrow=true>
            <div class="card">
                <Form>
                    <EmailField name=field!(ResetForm.email) autocomplete="username" autofocus=true />
                    <Submit label=t!(accounts.send_link) />
                </Form>
            </div>
        </Page>
    }
}

pub async fn request_reset(visit: Visit, Submitted(form): Submitted<ResetForm>) -> Result<Response> {
    passwords::request_reset(&visit.ctx, &form.email).await?;
    let message = match status::outage(&visit.ctx).await? {
        Some(_) => say!(visit.language, accounts.mail_delayed),
        None => say!(visit.language, accounts.reset_sent),
    };
    Ok(visit.redirect_with(paths::StaffSignIn, message))
}

pub async fn open_link(paths::SetPassword { token }: paths::SetPassword, visit: Visit) -> Result<Response> {
    LinkPurpose::SetPassword.check(&visit.ctx, &token).await?;
    visit.render(NewPasswordPage).await
}

#[component]
fn NewPasswordPage() -> impl IntoView {
    view! {
        <Page title=t!(accounts.choose_password) narrow=true>
            <div class="card">
                <Form>
                    <NewPasswordField name=field!(NewPasswordForm.password) />
                    <CodeField name=field!(NewPasswordForm.code) label=t!(accounts.optional_code) />
                    <Submit label=t!(accounts.save_password) />
                </Form>
            </div>
        </Page>
    }
}

pub async fn set_by_link(
    paths::SetPassword { token }: paths::SetPassword,
    visit: Visit,
    Query(query): Query<NextQuery>,
    Submitted(form): Submitted<NewPasswordForm>,
) -> Result<Response> {
    let session = passwords::set_by_link(&visit.ctx, &token, &form.password, &form.code).await?;
    let next = destination(query, &session.actor);
    visit.sign_in(session, next, Some(say!(visit.language, accounts.password_saved))).await
}

#[component]
pub fn ChangePasswordCard() -> impl IntoView {
    view! {
        <Card title=t!(accounts.change_password)>
            <Form>
                <PasswordField name=field!(ChangeForm.current) label=t!(accounts.current_password) />
                <NewPasswordField name=field!(ChangeForm.password) />
                <p class="hint">{t!(accounts.signs_out_elsewhere)}</p>
                <Submit label=t!(accounts.save_password) />
            </Form>
        </Card>
    }
}

pub async fn change(visit: Visit, Submitted(form): Submitted<ChangeForm>) -> Result<Response> {
    let session = passwords::change(&visit.ctx, &visit.actor, &form.current, &form.password).await?;
    visit.sign_in(session, paths::Account, Some(say!(visit.language, accounts.password_saved))).await
}

#[component]
pub fn PasswordField(name: String, label: String) -> impl IntoView {
    view! { <TextField name label kind="password" autocomplete="current-password" required=true /> }
}

#[component]
pub fn NewPasswordField(name: String) -> impl IntoView {
    view! {
        <TextField
            name
            label=t!(accounts.new_password)
            kind="password"
            autocomplete="new-password"
            hint=t!(accounts.password_hint, min = MIN_PASSWORD_CHARS)
            required=true
        />
    }
}
