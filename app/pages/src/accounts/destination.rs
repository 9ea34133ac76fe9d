//! Where a sign-in leads.

use service::Actor;

use crate::layout::{self, NextQuery};
use crate::paths;

/// The page that the visitor had asked for, or their home.
pub fn destination(query: NextQuery, actor: &Actor) -> String {
    match query.next.is_empty() {
        true => layout::home(actor).unwrap_or_else(|| paths::Start.into()),
        false => query.next,
    }
}
