//! A member of staff adds or removes the codes of an authenticator app.

use service::accounts::second_factor::{self, State};

use crate::codes::qr_code;
use crate::web::prelude::*;

pub async fn section(v: &Visit) -> Result<AnyView> {
    let field = |f: Form| code_field(f, say!(v.l, accounts.app_code), true);
    let parts = match second_factor::state(&v.ctx, &v.actor).await? {
        State::Off => all![
            text(say!(v.l, accounts.factor_text)),
            v.form("/factor/begin").with(all![quiet(say!(v.l, accounts.add_factor))]),
        ],
        State::Pending { address, secret } => {
            let (f, label) = (v.form("/factor/confirm"), say!(v.l, accounts.scan_factor));
            all![
                block("own-code", all![qr_code(label.clone(), &address)?, code(secret), hint(label)]),
                f.with(all![field(f), submit(say!(v.l, accounts.confirm_factor))]),
            ]
        }
        State::On => {
            let f = v.form("/factor/remove");
            all![
                actions(all![badge(Tone::Good, say!(v.l, accounts.factor_on))]),
                f.guarded(
                    say!(v.l, accounts.remove_factor),
                    say!(v.l, accounts.remove_factor_text),
                    all![field(f), danger(say!(v.l, accounts.remove_now))],
                ),
            ]
        }
    };
    let required = say!(v.l, accounts.factor_required);
    Ok(card(
        say!(v.l, accounts.second_factor),
        all![v.must_add_factor.then(|| notice(Tone::Warn, required)), parts],
    ))
}

/// For the forms that do not know yet who is asking.
pub fn optional_code(v: &Visit, f: Form) -> AnyView {
    code_field(f, say!(v.l, accounts.optional_code), false)
}

fn code_field(f: Form, label: String, is_required: bool) -> AnyView {
    let field = f.text("code", label).keyboard("numeric").autocomplete("one-time-code");
    if is_required { field.required().into_any() } else { field.into_any() }
}

pub async fn begin(v: Visit) -> Outcome {
    second_factor::begin(&v.ctx, &v.actor).await?;
    v.go(&v.path)
}

pub async fn confirm(v: Visit) -> Outcome {
    let session = second_factor::confirm(&v.ctx, &v.actor, v.form.get("code")).await?;
    v.enter(session, &v.path, Some(say!(v.l, accounts.factor_added))).await
}

pub async fn remove(v: Visit) -> Outcome {
    second_factor::remove(&v.ctx, &v.actor, v.form.get("code")).await?;
    v.stay(say!(v.l, site.saved))
}
