//! A ceiling on sign-in attempts from one IP address. It is high, as a whole campus may share the
//! address: the tight limits are the service's, by mail address.

use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroU32;
use std::sync::Arc;

use axum::extract::{ConnectInfo, Request, State};
use axum::http::header::RETRY_AFTER;
use axum::http::{HeaderMap, Method, StatusCode};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};

const AT_ONCE: NonZeroU32 = NonZeroU32::new(5000).unwrap();
const PER_SECOND: NonZeroU32 = NonZeroU32::new(20).unwrap();
const ADDRESSES_KEPT: usize = 10_000;

pub struct Limiter {
    tries: DefaultKeyedRateLimiter<IpAddr>,
    trusted_proxies: Vec<IpAddr>,
}

pub fn new(trusted_proxies: Vec<IpAddr>) -> Arc<Limiter> {
    Arc::new(Limiter {
        tries: RateLimiter::keyed(Quota::per_second(PER_SECOND).allow_burst(AT_ONCE)),
        trusted_proxies,
    })
}

pub async fn sign_ins(State(limiter): State<Arc<Limiter>>, request: Request, next: Next) -> Response {
    let is_sign_in =
        ["/sign-in", "/staff/", "/setup/"].iter().any(|start| request.uri().path().starts_with(start));
    if let Some(ConnectInfo(peer)) = request.extensions().get::<ConnectInfo<SocketAddr>>()
        && request.method() == Method::POST
        && is_sign_in
        && !limiter.admits(peer.ip(), request.headers())
    {
        let message = "Too many tries. Please wait a minute.\nDemasiados intentos. Espera un minuto.\n";
        return (StatusCode::TOO_MANY_REQUESTS, [(RETRY_AFTER, "60")], message).into_response();
    }
    next.run(request).await
}

impl Limiter {
    fn admits(&self, peer: IpAddr, headers: &HeaderMap) -> bool {
        if self.tries.len() > ADDRESSES_KEPT {
            self.tries.retain_recent();
        }
        self.tries.check_key(&self.client(peer, headers)).is_ok()
    }

    /// Each proxy appends its own peer, so the list is believed from its end, as far as our proxies wrote it.
    fn client(&self, peer: IpAddr, headers: &HeaderMap) -> IpAddr {
        let lists = headers.get_all("x-forwarded-for").iter().map(|list| list.to_str().unwrap_or_default());
        let mut client = peer.to_canonical();
        for hop in lists.flat_map(|list| list.split(',')).rev() {
            match hop.trim().parse::<IpAddr>() {
                Ok(hop) if self.trusted_proxies.contains(&client) => client = hop.to_canonical(),
                _ => break,
            }
        }
        client
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn forwarded(list: &str) -> HeaderMap {
        HeaderMap::from_iter([("x-forwarded-for".parse().unwrap(), list.parse().unwrap())])
    }

    #[test]
    fn a_forwarded_address_is_believed_only_from_a_configured_proxy() {
        let limiter = new(vec!["127.0.0.1".parse().unwrap()]);
        let cases = [
            ("192.0.2.1", "192.0.2.7", "192.0.2.1"),
            ("127.0.0.1", "192.0.2.7", "192.0.2.7"),
            ("::ffff:127.0.0.1", "192.0.2.9, 192.0.2.7", "192.0.2.7"),
            ("127.0.0.1", "192.0.2.9, junk", "127.0.0.1"),
        ];
        for (peer, list, client) in cases {
            assert_eq!(limiter.client(peer.parse().unwrap(), &forwarded(list)).to_string(), client);
        }
    }

    #[test]
    fn a_campus_gets_in_and_a_flood_does_not() {
        let (limiter, peer) = (new(Vec::new()), "192.0.2.1".parse().unwrap());
        let tries = |count| (0..count).filter(|_| limiter.admits(peer, &HeaderMap::new())).count();
        assert_eq!(tries(5000), 5000);
        assert!(tries(20_000) < 20_000);
        assert!(limiter.admits("192.0.2.2".parse().unwrap(), &HeaderMap::new()));
    }
}
