//! The styles, scripts and wasm that `build.rs` embedded, compressed.

use std::io::Read;

use axum::extract::Path;
use axum::http::header::{ACCEPT_ENCODING, CACHE_CONTROL, CONTENT_ENCODING, CONTENT_TYPE, VARY};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use flate2::read::GzDecoder;

const BUILD_ID: &str = env!("POOLWISE_BUILD_ID");
/// It changes with any asset's content, so browsers may keep what is under it for ever.
pub const BASE: &str = concat!("/assets/", env!("POOLWISE_BUILD_ID"));

static ASSETS: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/assets.rs"));

pub async fn serve(Path((build, name)): Path<(String, String)>, request: HeaderMap) -> Response {
    let Some(&(_, gzip)) = ASSETS.iter().find(|(known, _)| *known == name && build == BUILD_ID) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let headers = [
        (CONTENT_TYPE, media_type(&name)),
        (CACHE_CONTROL, "public, max-age=31536000, immutable"),
        (VARY, "Accept-Encoding"),
    ];
    let accepted = request.get(ACCEPT_ENCODING).and_then(|value| value.to_str().ok());
    if accepted.is_some_and(|encodings| encodings.contains("gzip")) {
        (headers, [(CONTENT_ENCODING, "gzip")], gzip).into_response()
    } else {
        (headers, unpack(gzip)).into_response()
    }
}

pub fn content(name: &str) -> Option<Vec<u8>> {
    ASSETS.iter().find(|(known, _)| *known == name).map(|(_, gzip)| unpack(gzip))
}

fn unpack(gzip: &[u8]) -> Vec<u8> {
    let mut content = Vec::new();
    GzDecoder::new(gzip).read_to_end(&mut content).expect("the build packed it");
    content
}

pub fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("css") => "text/css; charset=utf-8",
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        Some("png") => "image/png",
        Some("woff2") => "font/woff2",
        Some("txt") => "text/plain; charset=utf-8",
        Some("webmanifest") => "application/manifest+json",
        _ => "application/octet-stream",
    }
}
