//! A participant's side of a change of address: the old one confirms it, and the new one waits.

use service::accounts::sessions::Hold;
use service::roster::addresses;

use crate::prelude::*;

pub async fn wait(visit: Visit) -> Result<Response> {
    match visit.hold {
        Some(Hold::UnconfirmedAddress) => visit.render(WaitingPage).await,
        _ => Ok(redirect(paths::Start)),
    }
}

#[component]
fn WaitingPage() -> impl IntoView {
    view! {
        <Page title=t!(accounts.unconfirmed) lead=t!(accounts.unconfirmed_lead) narrow=true>
            <div class="card">
                <p>{t!(accounts.unconfirmed_text)}</p>
                <div class="actions">
                    <a class="button" href=paths::Start>{t!(accounts.look_again)}</a>
                    <a href=paths::About>{t!(site.about)}</a>
                </div>
            </div>
        </Page>
    }
}

/// Only its button confirms, since mail scanners open links too.
pub async fn open_link(
    paths::ConfirmAddress { token }: paths::ConfirmAddress,
    visit: Visit,
) -> Result<Response> {
    let email = addresses::awaiting_link(&visit.ctx, &token).await?;
    visit.render(|| view! { <ConfirmingPage email /> }).await
}

#[component]
fn ConfirmingPage(email: String) -> impl IntoView {
    view! {
        <Page title=t!(accounts.is_it_yours) narrow=true>
            <div class="card">
                <strong>{email}</strong>
                <p>{t!(accounts.confirm_address_text)}</p>
                <Form><Submit label=t!(accounts.confirm_address) /></Form>
                <a href=paths::About>{t!(accounts.not_mine)}</a>
            </div>
        </Page>
    }
}

pub async fn confirm(
    paths::ConfirmAddress { token }: paths::ConfirmAddress,
    visit: Visit,
) -> Result<Response> {
    addresses::confirm_by_link(&visit.ctx, &token).await?;
    let next: String = if visit.hold.is_some() { paths::Home.into() } else { paths::SignIn.into() };
    Ok(visit.redirect_with(next, say!(visit.language, accounts.address_confirmed)))
}
