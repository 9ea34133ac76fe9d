//! Staff sign in by password, and look after their own account.

use service::accounts::{passwords, ties};

use super::destination::destination;
use super::passwords::{ChangePasswordCard, PasswordField};
use super::second_factor::{self, CodeField, Factor, FactorCard};
use crate::layout::NextQuery;
use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct SignInForm {
    email: String,
    password: String,
    code: String,
}

pub async fn ask(visit: Visit) -> Result<Response> {
    visit.render(SignInPage).await
}

#[component]
fn SignInPage() -> impl IntoView {
    view! {
        <Page title=t!(site.staff_sign_in) narrow=true>
            <div class="card">
                <Form>
                    <EmailField name=field!(SignInForm.email) autocomplete="username" autofocus=true />
                    <PasswordField name=field!(SignInForm.password) label=t!(accounts.password) />
                    <CodeField name=field!(SignInForm.code) label=t!(accounts.optional_code) />
                    <Submit label=t!(site.sign_in) />
                </Form>
            </div>
            <a href=paths::ResetPassword>{t!(accounts.forgotten)}</a>
        </Page>
    }
}

pub async fn sign_in(
    visit: Visit,
    Query(query): Query<NextQuery>,
    Submitted(form): Submitted<SignInForm>,
) -> Result<Response> {
    let session = passwords::sign_in(&visit.ctx, &form.email, &form.password, &form.code).await?;
    let next = destination(query, &session.actor);
    visit.sign_in(session, next, None).await
}

pub async fn account(visit: Visit) -> Result<Response> {
    let factor = second_factor::load(&visit).await?;
    let can_tie = ties::is_open(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <AccountPage factor can_tie /> }).await
}

#[component]
fn AccountPage(factor: Factor, can_tie: bool) -> impl IntoView {
    let visit = use_visit();
    let tying = can_tie.then(|| {
        view! {
            <Card title=t!(accounts.also_participant)>
                <p>{t!(accounts.tie_text)}</p>
                <div class="actions"><a class="button quiet" href=paths::SignIn>{t!(accounts.send_link)}</a></div>
            </Card>
        }
    });
    view! {
        <Page title=visit.name.clone() lead=messages::roles(visit.language, visit.actor.roles()) narrow=true>
            <FactorCard factor />
            <ChangePasswordCard />
            {tying}
        </Page>
    }
}
