//! A page's address, who may open it, and the actions that its forms post to.

use std::pin::Pin;
use std::sync::Arc;

use service::{Actor, Permission, Result};

use super::reply::Outcome;
use super::visit::Visit;

pub type Handler = Arc<dyn Fn(Visit) -> Pin<Box<dyn Future<Output = Outcome> + Send>> + Send + Sync>;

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

#[derive(Clone)]
pub struct Route {
    pub(super) path: &'static str,
    pub(super) access: Access,
    pub(super) show: Handler,
    pub(super) actions: Vec<(&'static str, Handler)>,
}

impl Route {
    pub fn new<F>(path: &'static str, access: Access, show: fn(Visit) -> F) -> Self
    where
        F: Future<Output = Outcome> + Send + 'static,
    {
        Self { path, access, show: Arc::new(move |visit| Box::pin(show(visit))), actions: Vec::new() }
    }

    /// Answers a POST to the page's path plus `suffix`. If the action is refused, the page is shown
    /// again, with the reason and with what was typed.
    pub fn action<F>(mut self, suffix: &'static str, act: fn(Visit) -> F) -> Self
    where
        F: Future<Output = Outcome> + Send + 'static,
    {
        self.actions.push((suffix, Arc::new(move |visit| Box::pin(act(visit)))));
        self
    }
}
