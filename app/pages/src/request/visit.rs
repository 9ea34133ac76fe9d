//! Who makes a request, in which language, and what they sent.

use std::sync::{Arc, Mutex};

use axum::body::Bytes;
use axum::http::header::ACCEPT_LANGUAGE;
use axum::http::request::Parts;
use protocol::{Language, Settings};
use serde::Deserialize;
use service::accounts::sessions::{self, Hold};
use service::demo::Demo;
use service::{Actor, Context, Error, Refusal, Result};
use words::Dates;

use super::cookies::Cookies;
use super::fields::Fields;

/// What all pages of one running service share.
#[derive(Clone)]
pub struct Site {
    pub ctx: Context,
    /// The path under which styles and scripts are served.
    pub assets: &'static str,
    pub demo: Option<Arc<Demo>>,
}

/// A handler takes it as an extractor, and a component calls `use_visit`.
#[derive(Clone)]
pub struct Visit {
    pub ctx: Context,
    pub assets: &'static str,
    pub demo: Option<Arc<Demo>>,
    pub settings: Arc<Settings>,

    pub actor: Actor,
    /// Empty for a stranger.
    pub name: String,
    pub hold: Option<Hold>,
    pub language: Language,
    pub cookies: Cookies,

    /// Of the page, also while one of its actions is answering.
    pub path: String,
    pub query: Arc<Fields>,
    pub form: Arc<Fields>,
    pub uploads: Vec<Upload>,
    /// Set while a page is shown again because its form was refused.
    pub refused: Option<Arc<Refused>>,
}

#[derive(Clone, Debug)]
pub struct Upload {
    pub name: String,
    pub content: Bytes,
}

pub struct Refused {
    /// The path that the form was sent to.
    pub action: String,
    pub error: Arc<Error>,
    /// The name and label of each faulty field that has been rendered, for the summary above them.
    pub labels: Mutex<Vec<(String, String)>>,
}

/// Any page can be asked for in another language.
#[derive(Deserialize)]
pub struct LanguageQuery {
    pub lang: String,
}

impl Visit {
    pub async fn begin(site: Site, head: &Parts, path: &str) -> Result<Self> {
        let Site { ctx, assets, demo } = site;
        let cookies = Cookies::new(&head.headers, &ctx.public_url);
        let (account, settings) = sessions::resolve(&ctx, cookies.session()).await?;
        let query = Fields::decode(head.uri.query().unwrap_or_default().as_bytes());
        let language = words::with_code(&query.read_query::<LanguageQuery>()?.lang)
            .or_else(|| words::with_code(cookies.language()?))
            // A made-up person's language says nothing of who is watching the demo.
            .or(account.as_ref().filter(|_| demo.is_none()).map(|account| account.language))
            .or_else(|| preferred_language(head))
            .unwrap_or(settings.language);
        let hold = account.as_ref().and_then(|account| account.hold);
        let (actor, name) = account
            .map_or_else(|| (Actor::stranger(), String::new()), |account| (account.actor, account.name));
        Ok(Self {
            ctx,
            assets,
            demo,
            settings: Arc::new(settings),
            actor,
            name,
            hold,
            language,
            cookies,
            path: path.to_owned(),
            query: Arc::new(query),
            form: Arc::default(),
            uploads: Vec::new(),
            refused: None,
        })
    }

    pub fn dates(&self) -> Dates<'_> {
        Dates::new(self.language, &self.settings, self.ctx.now())
    }

    /// The page's address, with its query.
    pub fn address(&self) -> String {
        self.query.appended_to(&self.path)
    }

    /// The page's address, with one value of its query replaced.
    pub fn address_with(&self, field: String, value: impl ToString) -> String {
        self.query.with(&field, value).appended_to(&self.path)
    }

    /// Whether the page is shown again because a form that was sent to this path was refused.
    pub fn was_refused(&self, action: impl Into<String>) -> bool {
        self.refused.as_ref().is_some_and(|refused| refused.action == action.into())
    }

    /// Why the page is shown again, if the state of things did not allow its form.
    pub fn refusal(&self) -> Option<Refusal> {
        if let Error::Refused(refusal) = *self.refused.as_ref()?.error { Some(refusal) } else { None }
    }

    /// Whether the form that was sent has this value in this field.
    pub fn sent(&self, field: String, value: impl ToString) -> bool {
        self.form.typed(&field).first().map_or("", String::as_str) == value.to_string()
    }
}

/// Browsers list their languages from the most wanted down.
fn preferred_language(head: &Parts) -> Option<Language> {
    let accepted = head.headers.get(ACCEPT_LANGUAGE)?.to_str().ok()?;
    accepted.split(',').find_map(|tag| words::available(tag.trim().split(';').next()?))
}
