//! The answers that are not pages: redirects and files.

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::{IntoResponse, Redirect, Response};
use axum_extra::extract::CookieJar;
use axum_extra::extract::cookie::Cookie;
use protocol::Language;
use service::accounts::{Session, sessions};
use url::form_urlencoded::byte_serialize;

use super::visit::Visit;
use crate::failure::Result;
use crate::paths;

pub const CSV: &str = "text/csv; charset=utf-8";

pub fn download(name: &str, media_type: &'static str, content: impl Into<Vec<u8>>) -> Response {
    let plain = name.replace(|c: char| !c.is_ascii_alphanumeric() && !"-._".contains(c), "_");
    let exact = byte_serialize(name.as_bytes()).collect::<String>().replace('+', "%20").replace('*', "%2A");
    let disposition = format!("attachment; filename=\"{plain}\"; filename*=UTF-8''{exact}");
    let headers = [(CONTENT_TYPE, media_type.to_owned()), (CONTENT_DISPOSITION, disposition)];
    (headers, content.into()).into_response()
}

pub fn redirect(path: impl Into<String>) -> Response {
    redirect_setting(path.into(), Vec::new())
}

impl Visit {
    /// Goes to a page, which confirms what was done.
    pub fn redirect_with(&self, path: impl Into<String>, message: String) -> Response {
        redirect_setting(path.into(), vec![self.cookies.set_message(message)])
    }

    /// Returns to the form's own page, which confirms what was done.
    pub fn reload_with(&self, message: String) -> Response {
        self.redirect_with(self.address(), message)
    }

    /// Ends the browser's earlier session, and gives it this one.
    pub async fn sign_in(
        &self,
        session: Session,
        path: impl Into<String>,
        message: Option<String>,
    ) -> Result<Response> {
        self.end_session().await?;
        let mut cookies = vec![self.cookies.set_session(session)];
        cookies.extend(message.map(|text| self.cookies.set_message(text)));
        Ok(redirect_setting(path.into(), cookies))
    }

    pub async fn sign_out(&self, message: String) -> Result<Response> {
        self.end_session().await?;
        let cookies = vec![self.cookies.clear_session(), self.cookies.set_message(message)];
        Ok(redirect_setting(paths::Start.into(), cookies))
    }

    pub fn switch_language(&self, language: Language, path: String) -> Response {
        redirect_setting(path, vec![self.cookies.set_language(language)])
    }

    async fn end_session(&self) -> service::Result {
        match self.cookies.session() {
            Some(token) => sessions::sign_out(&self.ctx, token).await,
            None => Ok(()),
        }
    }
}

/// Only to our own paths, as some come from the request.
fn redirect_setting(path: String, cookies: Vec<Cookie<'static>>) -> Response {
    let is_plain = path.chars().all(|c| c.is_ascii_graphic() && c != '\\');
    let is_ours = is_plain && path.starts_with('/') && !path.starts_with("//");
    let jar = cookies.into_iter().fold(CookieJar::new(), CookieJar::add);
    (jar, Redirect::to(&if is_ours { path } else { paths::Start.into() })).into_response()
}
