//! Tokens for the HTTP API.

use service::accounts::api_tokens::{self, ApiToken};
use service::{ApiTokenId, Roles};

use super::staff::RoleBoxes;
use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct TokenForm {
    name: String,
    roles: Roles,
}

#[derive(Deserialize)]
pub struct RevokeForm {
    id: ApiTokenId,
}

pub async fn show(visit: Visit) -> Result<Response> {
    show_with(&visit, None).await
}

pub async fn create(visit: Visit, Submitted(form): Submitted<TokenForm>) -> Result<Response> {
    let secret = api_tokens::create(&visit.ctx, &visit.actor, &form.name, form.roles).await?;
    show_with(&visit, Some(secret)).await
}

pub async fn revoke(visit: Visit, Submitted(form): Submitted<RevokeForm>) -> Result<Response> {
    api_tokens::revoke(&visit.ctx, &visit.actor, form.id).await?;
    Ok(visit.reload_with(say!(visit.language, admin.revoked)))
}

async fn show_with(visit: &Visit, secret: Option<String>) -> Result<Response> {
    let tokens = api_tokens::list(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <TokensPage tokens secret /> }).await
}

/// `secret` is that of a token that has just been made.
#[component]
fn TokensPage(tokens: Vec<ApiToken>, secret: Option<String>) -> impl IntoView {
    let secret = secret.map(|secret| {
        view! { <div class="notice good secret"><strong>{t!(admin.copy_token)}</strong><code>{secret}</code></div> }
    });
    view! {
        <Page title=t!(admin.api_tokens) lead=t!(admin.tokens_lead)>
            {secret}
            <div class="columns">
                <Card title=t!(admin.in_use)>
                    {tokens.is_empty().then(|| view! { <p class="empty">{t!(admin.no_tokens)}</p> })}
                    {tokens.into_iter().map(|token| view! { <Token token /> }).collect_view()}
                </Card>
                <Card title=t!(admin.new_token)>
                    <Form>
                        <TextField name=field!(TokenForm.name) label=t!(admin.token_name) required=true />
                        <RoleBoxes name=field!(TokenForm.roles) />
                        <Submit label=t!(admin.create_token) />
                    </Form>
                </Card>
            </div>
            <a href=paths::ApiDescription>{t!(admin.api_description)}</a>
        </Page>
    }
}

#[component]
fn Token(token: ApiToken) -> impl IntoView {
    let visit = use_visit();
    let roles = messages::roles(visit.language, &token.roles);
    view! {
        <div class="passage entry">
            <h3>{token.name}</h3>
            <p class="hint">{format!("{roles} · {}", visit.dates().stamp(token.created_at))}</p>
            <GuardedForm action=paths::RevokeToken summary=t!(admin.revoke) consequence=t!(admin.revoke_text)>
                <Hidden name=field!(RevokeForm.id) value=token.id />
                <Submit class="danger" label=t!(admin.revoke_now) />
            </GuardedForm>
        </div>
    }
}
