//! One request: who makes it, in which language, and what they sent.

use std::sync::{Arc, Mutex};

use axum::extract::{FromRequestParts, RawPathParams};
use axum::http::header::ACCEPT_LANGUAGE;
use axum::http::request::Parts;
use axum_extra::extract::CookieJar;
use protocol::{Language, Settings};
use service::accounts::sessions;
use service::demo::Demo;
use service::{Actor, Context, Error, FieldFault, Result};

use super::Site;
use super::fields::Fields;
use super::reply::{LANGUAGE, SESSION, cookie_name};
use super::submission::Upload;
use words::Dates;

#[derive(Clone)]
pub struct Visit {
    pub ctx: Context,
    pub assets: &'static str,
    pub demo: Option<Arc<Demo>>,
    pub settings: Arc<Settings>,

    pub actor: Actor,
    /// Empty for a stranger.
    pub name: String,
    pub must_add_factor: bool,
    pub language: Language,
    pub l: Language,
    pub(super) cookies: CookieJar,

    /// Of the page, also while one of its actions is answering.
    pub path: String,
    /// The part of the path that the route leaves open.
    pub parameter: String,
    pub query: Fields,
    pub form: Arc<Fields>,
    pub(super) upload: Option<Upload>,

    pub(super) posted_to: Option<&'static str>,
    /// Why the action was refused.
    pub(super) problem: Option<Arc<Error>>,
    /// The name and label of each faulty field that has been rendered, for the summary above them.
    pub(super) marked: Arc<Mutex<Vec<(String, String)>>>,
}

impl Visit {
    pub(super) async fn begin(site: Site, head: &mut Parts, suffix: &str) -> Result<Self> {
        let Site { ctx, assets, demo } = site;
        let cookies = CookieJar::from_headers(&head.headers);
        let cookie = |name| cookies.get(&cookie_name(&ctx, name)).map(|cookie| cookie.value().to_owned());
        let (account, settings) = sessions::resolve(&ctx, cookie(SESSION).as_deref()).await?;
        let query = Fields::decode(head.uri.query().unwrap_or_default().as_bytes());
        let language = words::with_code(query.get("lang"))
            .or_else(|| words::with_code(&cookie(LANGUAGE)?))
            // A made-up person's language says nothing of who is watching the demo.
            .or(account.as_ref().filter(|_| demo.is_none()).map(|account| account.language))
            .or_else(|| preferred_language(head))
            .unwrap_or(settings.language);
        let parameters = RawPathParams::from_request_parts(head, &()).await.ok();
        let parameter = parameters.and_then(|found| Some(found.iter().next()?.1.to_owned()));
        let must_add_factor = account.as_ref().is_some_and(|account| account.must_add_factor);
        let (actor, name) = account
            .map_or_else(|| (Actor::stranger(), String::new()), |account| (account.actor, account.name));
        Ok(Self {
            ctx,
            assets,
            demo,
            settings: Arc::new(settings),
            actor,
            name,
            must_add_factor,
            language,
            l: language,
            cookies,
            path: head.uri.path().strip_suffix(suffix).unwrap_or("/").to_owned(),
            parameter: parameter.unwrap_or_default(),
            query,
            form: Arc::default(),
            upload: None,
            posted_to: None,
            problem: None,
            marked: Arc::default(),
        })
    }

    /// The same visit, for an action that answers with another page.
    pub fn at(self, path: &str) -> Self {
        Self { path: path.to_owned(), ..self }
    }

    pub fn id<Id: From<i64>>(&self) -> Result<Id> {
        self.parameter.parse::<i64>().map(Id::from).map_err(|_| Error::NotFound)
    }

    pub fn file(&self) -> Result<(&str, Vec<u8>)> {
        let upload = self.upload.as_ref().ok_or_else(|| Error::invalid("file", FieldFault::Required))?;
        Ok((&upload.name, upload.content.to_vec()))
    }

    pub fn dates(&self) -> Dates<'_> {
        Dates::new(self.l, &self.settings, self.ctx.now())
    }

    /// The page's address, with its query.
    pub fn here(&self) -> String {
        with_query(&self.path, &self.query)
    }

    /// The page's address, with one value of its query replaced.
    pub fn here_with(&self, name: &str, value: impl ToString) -> String {
        let mut query = self.query.clone();
        query.remove(name);
        query.push(name, &value.to_string());
        with_query(&self.path, &query)
    }

    pub(super) fn cookie(&self, name: &str) -> Option<&str> {
        self.cookies.get(&cookie_name(&self.ctx, name)).map(|cookie| cookie.value())
    }
}

pub fn with_query(path: &str, query: &Fields) -> String {
    match query.encode() {
        query if query.is_empty() => path.to_owned(),
        query => format!("{path}?{query}"),
    }
}

/// Browsers list their languages from the most wanted down.
fn preferred_language(head: &Parts) -> Option<Language> {
    let accepted = head.headers.get(ACCEPT_LANGUAGE)?.to_str().ok()?;
    accepted.split(',').find_map(|tag| words::available(tag.trim().split(';').next()?))
}
