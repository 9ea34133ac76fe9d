//! Each request's id, its line in the log, and its count in the metrics.

use std::hash::{BuildHasher, RandomState};
use std::time::Instant;

use axum::extract::{MatchedPath, Request, State};
use axum::http::{HeaderValue, Method};
use axum::middleware::Next;
use axum::response::Response;
use tracing::Instrument;

use super::metrics::Metrics;

/// Keeps the route's pattern and never the address, which may hold a sign-in token or a name.
pub async fn request(State(metrics): State<Metrics>, request: Request, next: Next) -> Response {
    let (started, id) = (Instant::now(), format!("{:016x}", RandomState::new().hash_one(())));
    let method = match *request.method() {
        Method::GET => "GET",
        Method::HEAD => "HEAD",
        Method::POST => "POST",
        _ => "OTHER",
    };
    let route = request.extensions().get::<MatchedPath>().map_or("none", MatchedPath::as_str).to_owned();
    let span = tracing::error_span!("request", id);
    let mut response = next.run(request).instrument(span.clone()).await;

    let (status, took) = (response.status().as_u16(), started.elapsed());
    span.in_scope(|| tracing::info!(method, route, status, ms = took.as_millis() as u64, "answered"));
    metrics.count(method, route, status, took);
    response.headers_mut().extend(
        HeaderValue::from_str(&id).map(|id| (axum::http::HeaderName::from_static("x-request-id"), id)),
    );
    response
}
