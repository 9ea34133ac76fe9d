//! Every refusal of the API, as JSON of one shape.

use axum::Json;
use axum::extract::{FromRequest, FromRequestParts, Path, Query, Request};
use axum::http::StatusCode;
use axum::http::header::WWW_AUTHENTICATE;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};
use pages::Unreceived;
use serde::Serialize;
use serde::de::DeserializeOwned;
use service::Error;
use utoipa::ToSchema;

pub type Answer<T> = Result<Json<T>, Failure>;

/// 401 without a valid token, 403 without the role, 404 for an unknown id, 400 or 422 for bad
/// input, 409 if the state of things does not allow the request, and 429 if the server is busy.
#[derive(Serialize, ToSchema)]
pub struct Problem {
    /// For programs, such as `invalid`, `stale` or `no_place`.
    error: String,
    /// For people.
    message: String,
}

pub struct Failure(StatusCode, Problem);

impl Failure {
    pub fn unreadable(status: StatusCode, message: String) -> Self {
        Self(status, Problem { error: "invalid".into(), message })
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let (code, message) = match &error {
            Error::NotSignedIn => {
                ("unauthorized".into(), "send a valid token as Authorization: Bearer TOKEN".into())
            }
            Error::Forbidden => ("forbidden".into(), "the token's roles do not allow this".into()),
            Error::NotFound => ("not_found".into(), error.to_string()),
            Error::Invalid(_) | Error::File(_) => ("invalid".into(), error.to_string()),
            Error::Refused(refusal) => (service::code_of(refusal), error.to_string()),
            Error::Internal(cause) => {
                tracing::error!("a request failed: {cause}");
                ("internal".into(), "something went wrong on our side".into())
            }
        };
        Self(pages::status(&error), Problem { error: code, message })
    }
}

impl From<Unreceived> for Failure {
    fn from(fault: Unreceived) -> Self {
        match fault {
            Unreceived::TooLarge => {
                Self::unreadable(StatusCode::PAYLOAD_TOO_LARGE, tables::Problem::FileTooLarge.to_string())
            }
            Unreceived::BrokenOff => Self::unreadable(StatusCode::BAD_REQUEST, "the body broke off".into()),
            Unreceived::NoRoom(error) => error.into(),
        }
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        let challenge = (self.0 == StatusCode::UNAUTHORIZED).then_some([(WWW_AUTHENTICATE, "Bearer")]);
        (self.0, challenge, Json(self.1)).into_response()
    }
}

/// A JSON body.
pub struct Body<T>(pub T);

impl<S: Send + Sync, T: DeserializeOwned> FromRequest<S> for Body<T> {
    type Rejection = Failure;

    async fn from_request(request: Request, state: &S) -> Result<Self, Failure> {
        let read = Json::from_request(request, state).await;
        read.map(|Json(value)| Self(value))
            .map_err(|fault| Failure::unreadable(fault.status(), fault.body_text()))
    }
}

/// The query.
pub struct Parameters<T>(pub T);

impl<S: Send + Sync, T: DeserializeOwned> FromRequestParts<S> for Parameters<T> {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, _: &S) -> Result<Self, Failure> {
        let read = Query::try_from_uri(&head.uri);
        read.map(|Query(value)| Self(value))
            .map_err(|fault| Failure::unreadable(fault.status(), fault.body_text()))
    }
}

/// The id in the path.
pub struct Id(pub i64);

impl<S: Send + Sync> FromRequestParts<S> for Id {
    type Rejection = Failure;

    async fn from_request_parts(head: &mut Parts, state: &S) -> Result<Self, Failure> {
        Path::from_request_parts(head, state)
            .await
            .map(|Path(id)| Self(id))
            .map_err(|_| Error::NotFound.into())
    }
}
