//! The first admin's account.

use service::accounts::LinkPurpose;
use service::accounts::staff::{self, NewMember};

use super::passwords::NewPasswordField;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct SetupForm {
    name: String,
    email: String,
    password: String,
}

pub async fn show(paths::Setup { token }: paths::Setup, visit: Visit) -> Result<Response> {
    LinkPurpose::FirstAdmin.check(&visit.ctx, &token).await?;
    visit.render(SetupPage).await
}

#[component]
fn SetupPage() -> impl IntoView {
    view! {
        <Page title=t!(accounts.setup) lead=t!(accounts.setup_lead) narrow=true>
            <div class="card">
                <Form>
                    <TextField
                        name=field!(SetupForm.name)
                        label=t!(accounts.your_name)
                        autocomplete="name"
                        required=true
                        autofocus=true
                    />
                    <EmailField name=field!(SetupForm.email) autocomplete="username" />
                    <NewPasswordField name=field!(SetupForm.password) />
                    <Submit label=t!(accounts.create_account) />
                </Form>
            </div>
        </Page>
    }
}

pub async fn create_first_admin(
    paths::Setup { token }: paths::Setup,
    visit: Visit,
    Submitted(SetupForm { name, email, password }): Submitted<SetupForm>,
) -> Result<Response> {
    let admin = NewMember { name, email, language: visit.language };
    let session = staff::create_first_admin(&visit.ctx, &token, admin, &password).await?;
    visit.sign_in(session, paths::Admin, None).await
}
