//! A participant signs in by a mailed link, or by the code beside it.

use service::accounts::{LinkPurpose, participants};

use super::destination;
use crate::web::prelude::*;

pub async fn ask(v: Visit) -> Outcome {
    address_form(v, None)
}

fn address_form(v: Visit, warning: Option<String>) -> Outcome {
    let f = v.form("");
    let form = f.with(all![
        f.email(say!(v.l, accounts.email)).autocomplete("email").focused(),
        submit(say!(v.l, accounts.send_link)),
    ]);
    Page::new(say!(v.l, site.sign_in)).lead(say!(v.l, accounts.ask_lead)).narrow().with(all![
        warning.map(|text| notice(Tone::Warn, text)),
        panel(all![form]),
        link("/staff/sign-in", say!(v.l, accounts.for_staff))
    ])
}

/// Answers with the next page itself, so that the address stays out of the URL.
pub async fn request(v: Visit) -> Outcome {
    participants::request_link(&v.ctx, v.form.get("email")).await?;
    code(v.at("/sign-in/code")).await
}

pub async fn code(v: Visit) -> Outcome {
    let f = v.form("");
    let form = f.with(all![
        f.email(say!(v.l, accounts.email)).autocomplete("email").value(v.form.get("email")),
        f.text("code", say!(v.l, accounts.code)).keyboard("numeric").autocomplete("one-time-code").required(),
        submit(say!(v.l, site.sign_in)),
    ]);
    Page::new(say!(v.l, accounts.check_mail))
        .lead(say!(v.l, accounts.check_mail_lead))
        .narrow()
        .with(all![panel(all![form]), link("/sign-in", say!(v.l, accounts.send_again))])
}

pub async fn by_code(v: Visit) -> Outcome {
    let session = participants::sign_in_by_code(&v.ctx, v.form.get("email"), v.form.get("code")).await?;
    let next = destination(&v, &session.actor);
    v.enter(session, &next, None).await
}

/// Only its button spends the link, since mail scanners open links too.
pub async fn link_page(v: Visit) -> Outcome {
    match LinkPurpose::SignIn.check(&v.ctx, &v.parameter).await {
        Err(Error::Refused(_)) if v.actor.own_id().is_ok() => v.go("/me"),
        Err(Error::Refused(_)) => {
            let warning = say!(v.l, accounts.link_spent);
            address_form(v.at("/sign-in"), Some(warning))
        }
        checked => {
            checked?;
            let form = v.form("").with(all![submit(say!(v.l, accounts.go_on))]);
            Page::new(say!(v.l, accounts.welcome))
                .lead(say!(v.l, accounts.welcome_lead))
                .narrow()
                .with(all![form])
        }
    }
}

pub async fn by_link(v: Visit) -> Outcome {
    let session = participants::sign_in_by_link(&v.ctx, &v.parameter).await?;
    v.enter(session, "/me", None).await
}
