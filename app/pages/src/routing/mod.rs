//! The one way from a request to its handler and back.

mod dispatch;
mod origin;
mod route;
mod submission;

pub use dispatch::router;
pub use route::{Access, Route};
