//! Why a handler has no answer of its own.

use std::sync::Arc;

use axum::extract::rejection::PathRejection;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use service::{Error, Refusal};

pub type Result<T> = std::result::Result<T, Failure>;

/// It travels in the response's extensions to `routing`, which puts a page in its place.
#[derive(Clone, Debug)]
pub struct Failure(pub Arc<Error>);

impl Failure {
    /// A fault of ours, for the log.
    pub fn internal(cause: impl Into<Box<dyn std::error::Error + Send + Sync>>) -> Self {
        Error::internal(cause).into()
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(Arc::new(error))
    }
}

impl From<PathRejection> for Failure {
    fn from(_: PathRejection) -> Self {
        Error::NotFound.into()
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let mut response = status(&self.0).into_response();
        response.extensions_mut().insert(self);
        response
    }
}

pub fn status(error: &Error) -> StatusCode {
    match error {
        Error::NotSignedIn => StatusCode::UNAUTHORIZED,
        Error::Forbidden => StatusCode::FORBIDDEN,
        Error::NotFound => StatusCode::NOT_FOUND,
        Error::Invalid(_) | Error::File(_) => StatusCode::UNPROCESSABLE_ENTITY,
        Error::Refused(Refusal::TooManyTries | Refusal::Busy) => StatusCode::TOO_MANY_REQUESTS,
        Error::Refused(_) => StatusCode::CONFLICT,
        Error::Internal(_) => StatusCode::INTERNAL_SERVER_ERROR,
    }
}
