//! How a request becomes a page. Pages are rendered on the server and changed by plain forms, so
//! they work without any script.

mod dispatch;
mod errors;
pub(crate) mod fields;
pub(crate) mod form;
pub(crate) mod kit;
pub(crate) mod messages;
pub(crate) mod navigation;
mod origin;
mod reply;
mod route;
mod shell;
mod submission;
mod visit;

use std::sync::Arc;

use service::Context;
use service::demo::Demo;

pub use dispatch::{endpoints, pages};
pub use errors::status;
pub use fields::code_of;

/// What all pages of one running service share.
#[derive(Clone)]
pub struct Site {
    pub ctx: Context,
    /// The path under which styles and scripts are served.
    pub assets: &'static str,
    pub demo: Option<Arc<Demo>>,
}

/// What nearly every page uses.
pub(crate) mod prelude {
    pub use leptos::prelude::{
        AnyView, AriaAttributes, ClassAttribute, CustomAttribute, ElementChild, GlobalAttributes,
        InnerHtmlAttribute, IntoAny, view,
    };
    pub use service::{Error, FieldFault, Permission, Refusal, Result};

    pub use super::fields::{code_of, from_code};
    pub use super::form::{Form, danger, hidden, quiet, submit};
    pub use super::kit::*;
    pub use super::reply::{CSV, Outcome, Page, download};
    pub use super::route::{Access, Route};
    pub use super::visit::Visit;
    pub use protocol::Language;
}
