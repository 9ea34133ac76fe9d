//! What nearly every page uses.

pub use axum::response::Response;
pub use leptos::prelude::{
    AriaAttributes, Children, ClassAttribute, CollectView, CustomAttribute, ElementChild, GlobalAttributes,
    InnerHtmlAttribute, IntoAny, IntoView, component, view,
};
pub use serde::Deserialize;
pub use service::{Error, FieldFault, Permission, Refusal, code_of};
pub use words::{capitalised, say};

pub use crate::components::*;
pub use crate::failure::{Failure, Result};
pub use crate::layout::Page;
pub(crate) use crate::paths::{self, WithQuery};
pub use crate::request::{CSV, Query, Submitted, Visit, download, redirect, use_language, use_visit};
pub(crate) use crate::request::{field, t};
pub use crate::routing::{Access, Route};
