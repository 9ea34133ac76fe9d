//! The three cookies that we set.

use axum::http::HeaderMap;
use axum_extra::extract::CookieJar;
use axum_extra::extract::cookie::{Cookie, SameSite};
use protocol::Language;
use service::accounts::Session;
use url::Url;

const SESSION: &str = "session";
const LANGUAGE: &str = "language";
/// Carries a confirmation across the redirect that follows a change.
const MESSAGE: &str = "message";
const MESSAGE_SECONDS: i64 = 60;
const LANGUAGE_SECONDS: i64 = 365 * 24 * 3600;

#[derive(Clone)]
pub struct Cookies {
    sent: CookieJar,
    is_https: bool,
}

impl Cookies {
    pub(super) fn new(headers: &HeaderMap, public_url: &Url) -> Self {
        Self { sent: CookieJar::from_headers(headers), is_https: public_url.scheme() == "https" }
    }

    pub(super) fn session(&self) -> Option<&str> {
        self.get(SESSION)
    }

    pub(super) fn language(&self) -> Option<&str> {
        self.get(LANGUAGE)
    }

    pub fn message(&self) -> Option<&str> {
        self.get(MESSAGE)
    }

    pub(super) fn set_session(&self, session: Session) -> Cookie<'static> {
        self.set(SESSION, session.token, session.life.as_secs())
    }

    pub(super) fn clear_session(&self) -> Cookie<'static> {
        self.set(SESSION, String::new(), 0)
    }

    pub(super) fn set_language(&self, language: Language) -> Cookie<'static> {
        self.set(LANGUAGE, language.code().into(), LANGUAGE_SECONDS)
    }

    pub(super) fn set_message(&self, text: String) -> Cookie<'static> {
        self.set(MESSAGE, text, MESSAGE_SECONDS)
    }

    pub(super) fn clear_message(&self) -> Cookie<'static> {
        self.set(MESSAGE, String::new(), 0)
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.sent.get(&self.full_name(name)).map(Cookie::value)
    }

    fn set(&self, name: &str, value: String, seconds: i64) -> Cookie<'static> {
        let life = std::time::Duration::from_secs(seconds.unsigned_abs()).try_into().unwrap_or_default();
        let cookie = Cookie::build((self.full_name(name), value)).path("/").max_age(life);
        cookie.http_only(true).same_site(SameSite::Lax).secure(self.is_https).build()
    }

    /// The prefix keeps the institution's other subdomains from setting our cookies.
    fn full_name(&self, name: &str) -> String {
        format!("{}poolwise_{name}", if self.is_https { "__Host-" } else { "" })
    }
}
