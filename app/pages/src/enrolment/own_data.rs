//! A participant's own data: taking it away, and leaving.

use service::access::status;
use service::privacy::{own_data, withdrawal};

use crate::prelude::*;

pub async fn show(visit: Visit) -> Result<Response> {
    let ever_consented = status::own(&visit.ctx, &visit.actor).await?.checklist.ever_consented;
    visit.render(move || view! { <OwnDataPage ever_consented /> }).await
}

#[component]
fn OwnDataPage(ever_consented: bool) -> impl IntoView {
    view! {
        <Page title=t!(enrolment.data_title) narrow=true>
            <Card title=t!(enrolment.data_copy)>
                <p>{t!(enrolment.data_text)}</p>
                <Form action=paths::DownloadOwnData><Submit class="quiet" label=t!(enrolment.download_data) /></Form>
            </Card>
            <Card title=t!(enrolment.your_consent)>
                <a href=paths::Consent>{t!(enrolment.read_consent)}</a>
                {ever_consented.then(|| view! { <a href=paths::ConsentCopy>{t!(enrolment.download_consent)}</a> })}
            </Card>
            <Card title=t!(enrolment.leaving)>
                <GuardedForm action=paths::Withdraw summary=t!(enrolment.withdraw) consequence=t!(enrolment.withdraw_text)>
                    <Submit class="danger" label=t!(enrolment.withdraw_now) />
                </GuardedForm>
            </Card>
        </Page>
    }
}

pub async fn download_all(visit: Visit) -> Result<Response> {
    let data = own_data::download(&visit.ctx, &visit.actor).await?;
    Ok(download("my-data.json", "application/json", format!("{data:#}\n")))
}

pub async fn withdraw(visit: Visit) -> Result<Response> {
    withdrawal::withdraw(&visit.ctx, &visit.actor).await?;
    visit.sign_out(say!(visit.language, enrolment.withdrawn)).await
}
