//! What a visitor sees when their request cannot be met.

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use leptos::prelude::*;
use service::Error;
use words::say;

use super::page::Page;
use crate::failure::{self, Result};
use crate::request::{Visit, t};
use crate::{messages, paths};

pub async fn error_page(visit: &Visit, error: &Error) -> Result<Response> {
    let language = visit.language;
    let (title, text) = match error {
        Error::NotSignedIn | Error::Forbidden => {
            (say!(language, site.forbidden), say!(language, site.forbidden_text))
        }
        Error::NotFound => (say!(language, site.not_found), say!(language, site.not_found_text)),
        Error::Refused(refusal) => (say!(language, site.not_possible), messages::refusal(language, *refusal)),
        Error::Invalid(_) | Error::File(_) => {
            (say!(language, site.not_possible), say!(language, site.not_found_text))
        }
        Error::Internal(cause) => {
            tracing::error!("a request failed: {cause}");
            (say!(language, site.failed), say!(language, site.failed_text))
        }
    };
    dead_end(visit, failure::status(error), title, text).await
}

pub async fn foreign_origin_page(visit: &Visit) -> Result<Response> {
    let title = say!(visit.language, site.not_possible);
    dead_end(visit, StatusCode::FORBIDDEN, title, say!(visit.language, site.foreign)).await
}

/// In every language, since the visitor's own is kept in the database.
pub fn unavailable() -> String {
    let line = |language| format!("{}. {}\n", say!(language, site.failed), say!(language, site.failed_text));
    words::languages().iter().copied().map(line).collect()
}

async fn dead_end(visit: &Visit, status: StatusCode, title: String, lead: String) -> Result<Response> {
    let page = move || {
        view! {
            <Page title lead narrow=true>
                <div class="actions"><a class="button" href=paths::Start>{t!(site.to_start)}</a></div>
            </Page>
        }
    };
    Ok((status, visit.render(page).await?).into_response())
}
