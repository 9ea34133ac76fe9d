//! The guard of a form that edits stored state: it names the state that it showed.

use serde::Serialize;

use crate::{Context, Refusal, Result};

/// Changes with the value, and says nothing about it.
pub fn of(ctx: &Context, value: &impl Serialize) -> String {
    ctx.key.hash("settings", serde_json::json!(value).to_string())
}

/// Refuses if someone has changed the value since. A request that names no state overwrites any.
pub(crate) fn require_unchanged(ctx: &Context, based_on: Option<&str>, stored: &impl Serialize) -> Result {
    if based_on.is_none_or(|seen| seen == of(ctx, stored)) { Ok(()) } else { Err(Refusal::Stale.into()) }
}
