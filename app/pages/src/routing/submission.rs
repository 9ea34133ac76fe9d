//! Reading what a form sent.

use axum::body::{Body, to_bytes};
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::header::{CONTENT_LENGTH, CONTENT_TYPE};
use service::{Error, FieldFault, Permission, Result};
use tables::{Faults, MAX_FILE_BYTES, Problem};

use super::route::Access;
use crate::request::{Fields, Upload};

/// Only those who upload files or texts may send much.
fn most_bytes(access: Access) -> usize {
    match access {
        Access::Holding(Permission::KeepRoster | Permission::RunLab | Permission::Administer) => {
            2 * MAX_FILE_BYTES
        }
        _ => 200_000,
    }
}

pub async fn read(request: Request, access: Access) -> Result<(Fields, Option<Upload>)> {
    let (head, body) = request.into_parts();
    let header = |name| head.headers.get(name).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let (limit, has_file) = (most_bytes(access), header(CONTENT_TYPE).starts_with("multipart/form-data"));
    let too_much = || match has_file {
        true => Error::File(Faults::from(Problem::FileTooLarge)),
        false => Error::invalid("form", FieldFault::TooLong { max: limit }),
    };
    if header(CONTENT_LENGTH).parse().is_ok_and(|length: usize| length > limit) {
        return Err(too_much());
    }
    let bytes = to_bytes(body, limit).await.map_err(|_| too_much())?;
    if !has_file {
        return Ok((Fields::decode(&bytes), None));
    }
    let parts = read_parts(Request::from_parts(head, Body::from(bytes))).await;
    parts.ok_or_else(|| Error::invalid(Upload::FIELD, FieldFault::Required))
}

async fn read_parts(request: Request) -> Option<(Fields, Option<Upload>)> {
    let mut parts = Multipart::from_request(request, &()).await.ok()?;
    let (mut fields, mut upload) = (Fields::default(), None);
    while let Some(part) = parts.next_field().await.ok()? {
        match part.file_name().map(str::to_owned) {
            Some(name) if name.is_empty() => {}
            Some(name) => upload = Some(Upload { name, content: part.bytes().await.ok()? }),
            None => {
                let name = part.name()?.to_owned();
                fields.push(&name, &part.text().await.ok()?);
            }
        }
    }
    Some((fields, upload))
}
