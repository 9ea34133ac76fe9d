//! One request: who makes it, what they sent, and the ways to answer.

mod alerts;
mod body;
mod cookies;
mod extract;
mod fields;
mod render;
mod reply;
mod visit;

pub use alerts::Alerts;
pub use body::{MOST_DISCARDED, Received, SMALL_BODY_BYTES, Unreceived, receive};
pub use extract::{Query, Submitted};
pub(crate) use fields::field;
pub use fields::{Fields, Percent, decimal};
pub(crate) use render::t;
pub use render::{start_executor, use_language, use_visit};
pub use reply::{CSV, download, redirect};
pub use visit::{LanguageQuery, Refused, Site, Upload, Visit};
