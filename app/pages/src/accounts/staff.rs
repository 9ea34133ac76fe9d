//! Staff sign in by password.

use service::accounts::staff::{self, NewMember};
use service::accounts::{LinkPurpose, passwords};
use service::limits::MIN_PASSWORD_CHARS;

use super::{destination, second_factor};
use crate::web::messages;
use crate::web::prelude::*;

pub async fn ask(v: Visit) -> Outcome {
    let f = v.form("");
    let form = f.with(all![
        f.email(say!(v.l, accounts.email)).autocomplete("username").focused(),
        f.text("password", say!(v.l, accounts.password))
            .kind("password")
            .autocomplete("current-password")
            .required(),
        second_factor::optional_code(&v, f),
        submit(say!(v.l, site.sign_in)),
    ]);
    let forgotten = link("/staff/reset", say!(v.l, accounts.forgotten));
    Page::new(say!(v.l, site.staff_sign_in)).narrow().with(all![panel(all![form]), forgotten])
}

pub async fn sign_in(v: Visit) -> Outcome {
    let session =
        passwords::sign_in(&v.ctx, v.form.get("email"), v.form.get("password"), v.form.get("code")).await?;
    let next = destination(&v, &session.actor);
    v.enter(session, &next, None).await
}

pub async fn reset(v: Visit) -> Outcome {
    let f = v.form("");
    let form = f.with(all![
        f.email(say!(v.l, accounts.email)).autocomplete("username").focused(),
        submit(say!(v.l, accounts.send_link))
    ]);
    Page::new(say!(v.l, accounts.reset)).narrow().with(all![panel(all![form])])
}

pub async fn request_reset(v: Visit) -> Outcome {
    passwords::request_reset(&v.ctx, v.form.get("email")).await?;
    v.done("/staff/sign-in", say!(v.l, accounts.reset_sent))
}

pub async fn password(v: Visit) -> Outcome {
    LinkPurpose::SetPassword.check(&v.ctx, &v.parameter).await?;
    let f = v.form("");
    let form = f.with(all![
        new_password(&v, f),
        second_factor::optional_code(&v, f),
        submit(say!(v.l, accounts.save_password))
    ]);
    Page::new(say!(v.l, accounts.choose_password)).narrow().with(all![panel(all![form])])
}

pub async fn set_password(v: Visit) -> Outcome {
    let session =
        passwords::set_by_link(&v.ctx, &v.parameter, v.form.get("password"), v.form.get("code")).await?;
    let next = destination(&v, &session.actor);
    v.enter(session, &next, Some(say!(v.l, accounts.password_saved))).await
}

pub async fn account(v: Visit) -> Outcome {
    let factor = second_factor::section(&v).await?;
    let f = v.form("");
    let form = f.with(all![
        f.text("current", say!(v.l, accounts.current_password))
            .kind("password")
            .autocomplete("current-password")
            .required(),
        new_password(&v, f),
        hint(say!(v.l, accounts.signs_out_elsewhere)),
        submit(say!(v.l, accounts.save_password)),
    ]);
    Page::new(v.name.clone())
        .lead(messages::roles(v.l, v.actor.roles()))
        .narrow()
        .with(all![factor, card(say!(v.l, accounts.change_password), all![form])])
}

pub async fn change_password(v: Visit) -> Outcome {
    let session = passwords::change(&v.ctx, &v.actor, v.form.get("current"), v.form.get("password")).await?;
    v.enter(session, &v.path, Some(say!(v.l, accounts.password_saved))).await
}

pub async fn setup(v: Visit) -> Outcome {
    LinkPurpose::FirstAdmin.check(&v.ctx, &v.parameter).await?;
    let f = v.form("");
    let form = f.with(all![
        f.text("name", say!(v.l, accounts.your_name)).autocomplete("name").required().focused(),
        f.email(say!(v.l, accounts.email)).autocomplete("username"),
        new_password(&v, f),
        submit(say!(v.l, accounts.create_account)),
    ]);
    Page::new(say!(v.l, accounts.setup))
        .lead(say!(v.l, accounts.setup_lead))
        .narrow()
        .with(all![panel(all![form])])
}

pub async fn create_first_admin(v: Visit) -> Outcome {
    let new = NewMember {
        name: v.form.get("name").into(),
        email: v.form.get("email").into(),
        language: v.language,
    };
    let session = staff::create_first_admin(&v.ctx, &v.parameter, new, v.form.get("password")).await?;
    v.enter(session, "/admin", None).await
}

fn new_password(v: &Visit, f: Form) -> AnyView {
    f.text("password", say!(v.l, accounts.new_password))
        .kind("password")
        .autocomplete("new-password")
        .hint(say!(v.l, accounts.password_hint, min = MIN_PASSWORD_CHARS))
        .required()
        .into_any()
}
