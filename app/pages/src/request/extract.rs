//! What a handler can take as its arguments, besides a type of `paths`.

use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use serde::de::DeserializeOwned;
use service::{Error, FieldFault};

use super::visit::{Upload, Visit};
use crate::failure::{Failure, Result};

/// The query, as a struct. A value that cannot be read counts as not given.
pub struct Query<T>(pub T);

/// The form that was sent, as a struct. If it cannot be read, its page comes back with the faults.
pub struct Submitted<T>(pub T);

fn visit(head: &Parts) -> Result<&Visit> {
    head.extensions.get().ok_or_else(|| Failure::internal("a handler was called outside its route"))
}

impl FromRequestParts<()> for Visit {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, _: &()) -> Result<Self> {
        visit(head).cloned()
    }
}

impl<T: DeserializeOwned> FromRequestParts<()> for Query<T> {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, _: &()) -> Result<Self> {
        Ok(Self(visit(head)?.query.read_query()?))
    }
}

impl<T: DeserializeOwned> FromRequestParts<()> for Submitted<T> {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, _: &()) -> Result<Self> {
        Ok(Self(visit(head)?.form.read_form()?))
    }
}

impl Upload {
    /// The name of a form's file input.
    pub const FIELD: &str = "file";
}

impl FromRequestParts<()> for Upload {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, _: &()) -> Result<Self> {
        Ok(visit(head)?
            .uploads
            .first()
            .cloned()
            .ok_or_else(|| Error::invalid(Self::FIELD, FieldFault::Required))?)
    }
}
