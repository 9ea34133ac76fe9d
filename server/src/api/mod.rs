//! The HTTP API for other systems. A handler parses, calls one use case, and shapes its answer.

mod entry;
mod failure;
mod lab;
mod people;
mod runs;
mod schedule;

use axum::Router;
use axum::extract::{DefaultBodyLimit, Request, State};
use axum::http::header::AUTHORIZATION;
use axum::middleware::{self, Next};
use axum::response::Response;
use axum::routing::{any, get};
use pages::Received;
use service::accounts::api_tokens;
use service::{Context, Error};
use utoipa::openapi::security::{HttpAuthScheme, HttpBuilder, SecurityRequirement, SecurityScheme};
use utoipa::openapi::{Components, InfoBuilder, OpenApi};
use utoipa_axum::router::OpenApiRouter;

use failure::Failure;

const DESCRIPTION: &str = "An admin creates tokens, each with roles. Every operation names the role that it needs. \
    Instants are RFC 3339 in UTC, and dates are in the programme's time zone. Sending a change twice is harmless.";

/// What every handler uses.
mod prelude {
    pub use axum::extract::State;
    pub use axum::http::StatusCode;
    pub use axum::{Extension, Json};
    pub use serde::{Deserialize, Serialize};
    pub use service::{Actor, Context};
    pub use utoipa::{IntoParams, ToSchema};
    pub use utoipa_axum::router::OpenApiRouter;
    pub use utoipa_axum::routes;

    pub use super::failure::{Answer, Body, Failure, Id, Parameters, Problem};
}

pub fn router(ctx: Context) -> Router {
    let subjects = [people::routes(), schedule::routes(), lab::routes(), runs::routes(), entry::routes()];
    let (routes, description) =
        subjects.into_iter().fold(OpenApiRouter::new(), OpenApiRouter::merge).split_for_parts();
    let description = axum::Json(describe(description));
    let missing = || any(async || Failure::from(Error::NotFound));
    routes
        .route("/api/v1", missing())
        .route("/api/v1/{*rest}", missing())
        .layer(DefaultBodyLimit::disable())
        .route_layer(middleware::from_fn_with_state(ctx.clone(), authenticate))
        .with_state(ctx)
        .route("/openapi.json", get(async move || description))
}

fn describe(mut description: OpenApi) -> OpenApi {
    description.info = InfoBuilder::new()
        .title("Poolwise")
        .version(env!("CARGO_PKG_VERSION"))
        .description(Some(DESCRIPTION))
        .build();
    let bearer = SecurityScheme::Http(HttpBuilder::new().scheme(HttpAuthScheme::Bearer).build());
    description.components.get_or_insert_with(Components::new).add_security_scheme("token", bearer);
    description.security = Some(vec![SecurityRequirement::new("token", Vec::<String>::new())]);
    description
}

/// Only then does it take the body in, up to the limit. A session's cookie counts for nothing here.
async fn authenticate(
    State(ctx): State<Context>,
    mut request: Request,
    next: Next,
) -> Result<Response, Failure> {
    let header = request.headers().get(AUTHORIZATION).and_then(|value| value.to_str().ok());
    let token = header
        .and_then(|header| header.split_once(' '))
        .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
    let token = token.ok_or(Error::NotSignedIn)?.1.trim().to_owned();
    request.extensions_mut().insert(api_tokens::resolve(&ctx, &token).await?);
    let (head, body) = request.into_parts();
    let limit = tables::MAX_FILE_BYTES;
    let Received { bytes, room: _room } = pages::receive(&ctx, body, limit, limit).await?;
    Ok(next.run(Request::from_parts(head, bytes.into())).await)
}
