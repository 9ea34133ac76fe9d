//! Tokens for the HTTP API.

use service::accounts::api_tokens::{self, ApiToken};
use service::{ApiTokenId, Roles};

use super::staff::role_boxes;
use crate::web::messages;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    page(&v, None).await
}

pub async fn create(v: Visit) -> Outcome {
    let secret = api_tokens::create(&v.ctx, &v.actor, v.form.get("name"), v.form.choices("roles")?).await?;
    page(&v, Some(secret)).await
}

pub async fn revoke(v: Visit) -> Outcome {
    api_tokens::revoke(&v.ctx, &v.actor, ApiTokenId(v.form.parse("id")?)).await?;
    v.stay(say!(v.l, admin.revoked))
}

async fn page(v: &Visit, secret: Option<String>) -> Outcome {
    let tokens = api_tokens::list(&v.ctx, &v.actor).await?;
    let secret = secret.map(|secret| {
        let advice = say!(v.l, admin.copy_token);
        block("notice good secret", all![strong(advice), code(secret)])
    });
    let token = |token: &ApiToken| {
        block(
            "passage entry",
            all![
                subheading(token.name.clone()),
                hint(format!(
                    "{} · {}",
                    messages::roles(v.l, &token.roles),
                    v.dates().stamp(token.created_at)
                )),
                v.form("/revoke").guarded(
                    say!(v.l, admin.revoke),
                    say!(v.l, admin.revoke_text),
                    all![hidden("id", token.id), danger(say!(v.l, admin.revoke_now))],
                ),
            ],
        )
    };
    let known = match tokens.is_empty() {
        true => all![empty(say!(v.l, admin.no_tokens))],
        false => tokens.iter().map(token).collect(),
    };
    let f = v.form("");
    let form = f.with(all![
        f.text("name", say!(v.l, admin.token_name)).required(),
        role_boxes(v, f, &Roles::new()),
        submit(say!(v.l, admin.create_token)),
    ]);
    Page::new(say!(v.l, admin.api_tokens)).lead(say!(v.l, admin.tokens_lead)).with(all![
        secret,
        columns(all![card(say!(v.l, admin.in_use), known), card(say!(v.l, admin.new_token), all![form])]),
        link("/openapi.json", say!(v.l, admin.api_description)),
    ])
}
