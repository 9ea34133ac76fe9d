//! What a page or an action answers with.

use axum::http::StatusCode;
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::{IntoResponse, Redirect, Response};
use axum_extra::extract::CookieJar;
use axum_extra::extract::cookie::{Cookie, SameSite};
use leptos::prelude::AnyView;
use protocol::Language;
use service::Context;
use service::accounts::{Session, sessions};
use url::form_urlencoded::byte_serialize;

use super::visit::Visit;

pub const CSV: &str = "text/csv; charset=utf-8";
pub(super) const SESSION: &str = "session";
pub(super) const LANGUAGE: &str = "language";
/// Carries a confirmation across the redirect that follows a change.
pub(super) const MESSAGE: &str = "message";

pub type Outcome = service::Result<Reply>;

pub enum Reply {
    Page(Page),
    Other(Response),
}

pub struct Page {
    pub(super) title: String,
    pub(super) lead: Option<String>,
    pub(super) back: Option<(String, String)>,
    pub(super) is_narrow: bool,
    pub(super) has_own_heading: bool,
    pub(super) script: Option<&'static str>,
    pub(super) status: StatusCode,
    pub(super) parts: Vec<AnyView>,
}

impl Page {
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            lead: None,
            back: None,
            is_narrow: false,
            has_own_heading: false,
            script: None,
            status: StatusCode::OK,
            parts: Vec::new(),
        }
    }

    pub fn lead(self, lead: String) -> Self {
        Self { lead: Some(lead), ..self }
    }

    pub fn back(self, href: impl Into<String>, label: String) -> Self {
        Self { back: Some((href.into(), label)), ..self }
    }

    pub fn narrow(self) -> Self {
        Self { is_narrow: true, ..self }
    }

    pub fn own_heading(self) -> Self {
        Self { has_own_heading: true, ..self }
    }

    /// The name of a module in `public/`.
    pub fn script(self, name: &'static str) -> Self {
        Self { script: Some(name), ..self }
    }

    pub fn status(self, status: StatusCode) -> Self {
        Self { status, ..self }
    }

    pub fn with(self, parts: Vec<AnyView>) -> Outcome {
        Ok(Reply::Page(Self { parts, ..self }))
    }
}

pub fn download(name: &str, media_type: &'static str, content: impl Into<Vec<u8>>) -> Outcome {
    let plain = name.replace(|c: char| !c.is_ascii_alphanumeric() && !"-._".contains(c), "_");
    let exact = byte_serialize(name.as_bytes()).collect::<String>().replace('+', "%20").replace('*', "%2A");
    let disposition = format!("attachment; filename=\"{plain}\"; filename*=UTF-8''{exact}");
    let headers = [(CONTENT_TYPE, media_type.to_owned()), (CONTENT_DISPOSITION, disposition)];
    Ok(Reply::Other((headers, content.into()).into_response()))
}

impl Visit {
    pub fn go(&self, path: &str) -> Outcome {
        redirect(path, Vec::new())
    }

    /// For a script, which cannot tell a redirect after success from one to the sign-in page.
    pub fn acknowledge(&self) -> Outcome {
        Ok(Reply::Other(StatusCode::NO_CONTENT.into_response()))
    }

    /// Goes to a page, which confirms what was done.
    pub fn done(&self, path: &str, message: String) -> Outcome {
        redirect(path, vec![self.message(message)])
    }

    pub fn stay(&self, message: String) -> Outcome {
        self.done(&self.here(), message)
    }

    /// Ends the browser's earlier session, and gives it this one.
    pub async fn enter(&self, session: Session, path: &str, message: Option<String>) -> Outcome {
        self.end_session().await?;
        let cookie = self.set_cookie(SESSION, session.token, session.life.as_secs());
        redirect(path, [cookie].into_iter().chain(message.map(|text| self.message(text))).collect())
    }

    pub async fn leave(&self, message: String) -> Outcome {
        self.end_session().await?;
        redirect("/", vec![self.set_cookie(SESSION, String::new(), 0), self.message(message)])
    }

    pub fn speak(&self, language: Language, path: &str) -> Outcome {
        redirect(path, vec![self.set_cookie(LANGUAGE, language.code().into(), 365 * 24 * 3600)])
    }

    async fn end_session(&self) -> service::Result {
        match self.cookie(SESSION) {
            Some(token) => sessions::sign_out(&self.ctx, token).await,
            None => Ok(()),
        }
    }

    fn message(&self, text: String) -> Cookie<'static> {
        self.set_cookie(MESSAGE, text, 60)
    }

    pub(super) fn set_cookie(&self, name: &str, value: String, seconds: i64) -> Cookie<'static> {
        let life = std::time::Duration::from_secs(seconds.unsigned_abs()).try_into().unwrap_or_default();
        let cookie = Cookie::build((cookie_name(&self.ctx, name), value)).path("/").max_age(life);
        cookie.http_only(true).same_site(SameSite::Lax).secure(is_https(&self.ctx)).build()
    }
}

/// The prefix keeps the institution's other subdomains from setting our cookies.
pub(super) fn cookie_name(ctx: &Context, name: &str) -> String {
    format!("{}poolwise_{name}", if is_https(ctx) { "__Host-" } else { "" })
}

fn is_https(ctx: &Context) -> bool {
    ctx.public_url.scheme() == "https"
}

/// Only to our own paths, as some come from the request.
fn redirect(path: &str, cookies: Vec<Cookie<'static>>) -> Outcome {
    let is_plain = path.chars().all(|c| c.is_ascii_graphic() && c != '\\');
    let path = if is_plain && path.starts_with('/') && !path.starts_with("//") { path } else { "/" };
    let jar = cookies.into_iter().fold(CookieJar::new(), CookieJar::add);
    Ok(Reply::Other((jar, Redirect::to(path)).into_response()))
}
