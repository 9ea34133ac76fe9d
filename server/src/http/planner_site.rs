//! The files of the planner's static site, which the server has under `/planner/`.

use std::sync::LazyLock;

use anyhow::{Context, Result, anyhow};
use axum::Router;
use axum::extract::Path;
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use planner::embed::HOME;
use serde_json::json;

use super::assets;

const ASSETS: [&str; 10] = [
    "icon.svg",
    "inter-licence.txt",
    "inter.woff2",
    "planner.js",
    "planner_bg.wasm",
    "start-planner.js",
    "start-worker.js",
    "style.css",
    "worker.js",
    "worker_bg.wasm",
];
const SERVICE_WORKER: &str = "service-worker.js";

/// A file's path from the site's folder, and its content.
type File = (String, Vec<u8>);

static SERVED: LazyLock<Result<Vec<File>>> = LazyLock::new(|| files(HOME.scope));

/// Every file, after those that it needs. `scope` is what the service worker answers for.
pub fn files(scope: &str) -> Result<Vec<File>> {
    let folder = assets::BASE.trim_start_matches('/');
    let embedded = |name| assets::content(name).with_context(|| format!("this build lacks {name}"));
    let mut files = Vec::new();
    for name in ASSETS {
        files.push((format!("{folder}/{name}"), embedded(name)?));
    }
    let documents = planner::site::documents(folder, scope).map_err(|error| anyhow!(error))?;
    files.extend(documents.into_iter().map(|(name, text)| (name, text.into_bytes())));

    // The folder's name changes with each release, and a browser then installs the changed script.
    let paths: Vec<&String> = files.iter().map(|(path, _)| path).collect();
    let release = format!("self.release = {};\n", json!({ "assets": folder, "files": paths }));
    files.push((SERVICE_WORKER.into(), [release.into_bytes(), embedded(SERVICE_WORKER)?].concat()));
    Ok(files)
}

pub fn router() -> Router {
    let folder = HOME.folder;
    Router::new()
        .route(folder, get(|| document(Path("index.html".to_owned()))))
        .route(&format!("{folder}{{name}}"), get(document))
        .route(&format!("{folder}assets/{{build}}/{{name}}"), get(assets::serve))
}

async fn document(Path(name): Path<String>) -> Response {
    match SERVED.as_ref().map(|files| files.iter().find(|(path, _)| *path == name)) {
        Ok(Some((_, content))) => {
            // Without the second, the service worker could not answer for the folder's own name.
            let headers =
                [("content-type", assets::media_type(&name)), ("service-worker-allowed", HOME.scope)];
            (headers, content.as_slice()).into_response()
        }
        Ok(None) => StatusCode::NOT_FOUND.into_response(),
        Err(error) => {
            tracing::error!("cannot make the planner's site: {error:#}");
            StatusCode::INTERNAL_SERVER_ERROR.into_response()
        }
    }
}
