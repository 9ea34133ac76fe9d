//! Reading what a form sent.

use axum::body::Body;
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::header::CONTENT_TYPE;
use service::{Context, Error, FieldFault, Permission, Result};
use tables::{Faults, MAX_FILE_BYTES, Problem};
use tokio::sync::OwnedSemaphorePermit;

use super::route::Access;
use crate::request::{Fields, MOST_DISCARDED, Received, SMALL_BODY_BYTES, Unreceived, Upload, receive};

/// Each costs far more memory than its bytes.
const MOST_FIELDS: usize = 200_000;

pub struct Submission {
    pub form: Fields,
    pub uploads: Vec<Upload>,
    pub room: Option<OwnedSemaphorePermit>,
}

/// Only those who upload files or texts may send much.
fn most_bytes(access: Access, has_file: bool) -> usize {
    let may_upload = matches!(
        access,
        Access::Holding(Permission::KeepRoster | Permission::RunLab | Permission::Administer)
    );
    match (may_upload, has_file) {
        (false, _) => SMALL_BODY_BYTES,
        (true, true) => MAX_FILE_BYTES + SMALL_BODY_BYTES,
        // An import's rows come back in a field, which takes more room than their file.
        (true, false) => 2 * MAX_FILE_BYTES,
    }
}

pub async fn read(ctx: &Context, request: Request, access: Access) -> Result<Submission> {
    let (head, body) = request.into_parts();
    let has_file = head
        .headers
        .get(CONTENT_TYPE)
        .is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/form-data"));
    let limit = most_bytes(access, has_file);
    let too_much = || match has_file {
        true => Error::File(Faults::from(Problem::FileTooLarge)),
        false => Error::invalid("form", FieldFault::TooLong { max: limit }),
    };
    let unreadable = || Error::invalid(if has_file { Upload::FIELD } else { "form" }, FieldFault::Required);
    let Received { bytes, room } =
        receive(ctx, body, limit, MOST_DISCARDED).await.map_err(|fault| match fault {
            Unreceived::TooLarge => too_much(),
            Unreceived::BrokenOff => unreadable(),
            Unreceived::NoRoom(error) => error,
        })?;
    let (form, uploads) = match has_file {
        true => read_parts(Request::from_parts(head, Body::from(bytes))).await.ok_or_else(unreadable)?,
        false if bytes.split(|&byte| byte == b'&').nth(MOST_FIELDS).is_some() => return Err(too_much()),
        false => (Fields::decode(&bytes), Vec::new()),
    };
    Ok(Submission { form, uploads, room })
}

async fn read_parts(request: Request) -> Option<(Fields, Vec<Upload>)> {
    let mut parts = Multipart::from_request(request, &()).await.ok()?;
    let (mut fields, mut uploads) = (Fields::default(), Vec::new());
    while let Some(part) = parts.next_field().await.ok()? {
        match part.file_name().map(str::to_owned) {
            Some(name) if name.is_empty() => {}
            Some(name) => uploads.push(Upload { name, content: part.bytes().await.ok()? }),
            None => {
                let name = part.name()?.to_owned();
                fields.push(&name, &part.text().await.ok()?);
            }
        }
    }
    Some((fields, uploads))
}
