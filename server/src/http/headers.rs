//! The headers that every response carries.

use axum::extract::State;
use axum::http::HeaderValue;
use axum::response::Response;

const POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; \
    object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

pub async fn secure(State(is_https): State<bool>, mut response: Response) -> Response {
    let headers = [
        ("content-security-policy", POLICY),
        ("x-content-type-options", "nosniff"),
        ("referrer-policy", "same-origin"),
        ("permissions-policy", "camera=(self), microphone=(), geolocation=()"),
        ("cache-control", "no-store"),
    ];
    let pinned = is_https.then_some(("strict-transport-security", "max-age=31536000"));
    for (name, value) in headers.into_iter().chain(pinned) {
        response.headers_mut().entry(name).or_insert(HeaderValue::from_static(value));
    }
    response
}
