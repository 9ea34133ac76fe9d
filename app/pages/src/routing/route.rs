//! A page's address, who may open it, and the actions that its forms post to.

use std::sync::Arc;

use axum::extract::Request;
use axum::handler::Handler;
use axum::http::Method;
use axum::response::Response;
use axum_extra::routing::TypedPath;
use futures::future::BoxFuture;
use service::{Actor, Permission, Result};

/// An axum handler, whatever its extractors.
pub type BoxedHandler = Arc<dyn Fn(Request) -> BoxFuture<'static, Response> + Send + Sync>;

pub fn boxed<T: 'static>(handler: impl Handler<T, ()>) -> BoxedHandler {
    Arc::new(move |request| Box::pin(handler.clone().call(request, ())))
}

/// Turns a visitor away before their request is read. Each use case still makes its own check.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Access {
    Anyone,
    Participant,
    Staff,
    Holding(Permission),
}

impl Access {
    pub(super) fn check(self, actor: &Actor) -> Result {
        match self {
            Self::Anyone => Ok(()),
            Self::Participant => actor.own_id().map(drop),
            Self::Staff => actor.staff_id().map(drop),
            Self::Holding(permission) => actor.require(permission),
        }
    }
}

pub struct Route {
    pub(super) path: &'static str,
    pub(super) access: Access,
    pub(super) show: BoxedHandler,
    /// Each with what its path adds to the page's.
    pub(super) actions: Vec<(&'static str, BoxedHandler)>,
}

impl Route {
    pub fn page<Path: TypedPath, T: 'static>(access: Access, show: impl Handler<T, ()>) -> Self {
        Self { path: Path::PATH, access, show: boxed(show), actions: Vec::new() }
    }

    /// Answers a POST to the page's own path. If the handler refuses, the page is shown again, with
    /// the reason and with what was typed.
    pub fn post<T: 'static>(mut self, handler: impl Handler<T, ()>) -> Self {
        self.actions.push(("", boxed(handler)));
        self
    }

    /// The same, for a path below the page's.
    pub fn action<Path: TypedPath, T: 'static>(mut self, handler: impl Handler<T, ()>) -> Self {
        let suffix = Path::PATH.strip_prefix(self.path).expect("an action's path starts with its page's");
        self.actions.push((suffix, boxed(handler)));
        self
    }

    /// The method and the path of the page and of each action.
    pub fn endpoints(&self) -> Vec<(Method, String)> {
        let actions = self.actions.iter().map(|(suffix, _)| (Method::POST, format!("{}{suffix}", self.path)));
        [(Method::GET, self.path.to_owned())].into_iter().chain(actions).collect()
    }
}
