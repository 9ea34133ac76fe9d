//! A ceiling on sign-in attempts from one IP address. It is high, as a whole campus may share the
//! address: the tight limits are the service's, by mail address.

use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroU32;
use std::sync::Arc;

use axum::extract::{ConnectInfo, Request, State};
use axum::http::header::RETRY_AFTER;
use axum::http::{Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};

const AT_ONCE: NonZeroU32 = NonZeroU32::new(5000).unwrap();
const PER_SECOND: NonZeroU32 = NonZeroU32::new(20).unwrap();
const ADDRESSES_KEPT: usize = 10_000;

type Limiter = Arc<DefaultKeyedRateLimiter<IpAddr>>;

pub fn new() -> Limiter {
    Arc::new(RateLimiter::keyed(Quota::per_second(PER_SECOND).allow_burst(AT_ONCE)))
}

pub async fn sign_ins(State(limiter): State<Limiter>, request: Request, next: Next) -> Response {
    let is_sign_in =
        ["/sign-in", "/staff/", "/setup/"].iter().any(|start| request.uri().path().starts_with(start));
    if let Some(ConnectInfo(peer)) = request.extensions().get::<ConnectInfo<SocketAddr>>()
        && request.method() == Method::POST
        && is_sign_in
    {
        if limiter.len() > ADDRESSES_KEPT {
            limiter.retain_recent();
        }
        if limiter.check_key(&peer.ip()).is_err() {
            let message = "Too many tries. Please wait a minute.\nDemasiados intentos. Espera un minuto.\n";
            return (StatusCode::TOO_MANY_REQUESTS, [(RETRY_AFTER, "60")], message).into_response();
        }
    }
    next.run(request).await
}
