//! A member of staff adds or removes the codes of an authenticator app.

use service::accounts::second_factor::{self, State};
use service::accounts::sessions::Hold;

use crate::prelude::*;

#[derive(Deserialize)]
pub struct FactorForm {
    code: String,
}

pub enum Factor {
    Off,
    Pending { svg: String, secret: String },
    On,
}

pub async fn load(visit: &Visit) -> Result<Factor> {
    Ok(match second_factor::state(&visit.ctx, &visit.actor).await? {
        State::Off => Factor::Off,
        State::Pending { address, secret } => Factor::Pending { svg: codes::qr_svg(&address)?, secret },
        State::On => Factor::On,
    })
}

#[component]
pub fn FactorCard(factor: Factor) -> impl IntoView {
    let code =
        || view! { <CodeField name=field!(FactorForm.code) label=t!(accounts.app_code) required=true /> };
    let step = match factor {
        Factor::Off => view! {
            <p>{t!(accounts.factor_text)}</p>
            <Form action=paths::BeginFactor><Submit class="quiet" label=t!(accounts.add_factor) /></Form>
        }
        .into_any(),
        Factor::Pending { svg, secret } => view! {
            <codes::OwnCode svg text=secret label=t!(accounts.scan_factor) />
            <Form action=paths::ConfirmFactor>{code()}<Submit label=t!(accounts.confirm_factor) /></Form>
        }
        .into_any(),
        Factor::On => view! {
            <div class="actions"><Badge tone=Tone::Good text=t!(accounts.factor_on) /></div>
            <GuardedForm
                action=paths::RemoveFactor
                summary=t!(accounts.remove_factor)
                consequence=t!(accounts.remove_factor_text)
            >
                {code()}
                <Submit class="danger" label=t!(accounts.remove_now) />
            </GuardedForm>
        }
        .into_any(),
    };
    view! {
        <Card title=t!(accounts.second_factor)>
            {(use_visit().hold == Some(Hold::NeedsSecondFactor)).then(|| view! { <Notice tone=Tone::Warn text=t!(accounts.factor_required) /> })}
            {step}
        </Card>
    }
}

/// For a one-time code, from an app or a mail.
#[component]
pub fn CodeField(name: String, label: String, #[prop(optional)] required: bool) -> impl IntoView {
    view! { <TextField name label inputmode="numeric" autocomplete="one-time-code" required /> }
}

pub async fn begin(visit: Visit) -> Result<Response> {
    second_factor::begin(&visit.ctx, &visit.actor).await?;
    Ok(redirect(paths::Account))
}

pub async fn confirm(visit: Visit, Submitted(form): Submitted<FactorForm>) -> Result<Response> {
    let session = second_factor::confirm(&visit.ctx, &visit.actor, &form.code).await?;
    visit.sign_in(session, paths::Account, Some(say!(visit.language, accounts.factor_added))).await
}

pub async fn remove(visit: Visit, Submitted(form): Submitted<FactorForm>) -> Result<Response> {
    second_factor::remove(&visit.ctx, &visit.actor, &form.code).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}
