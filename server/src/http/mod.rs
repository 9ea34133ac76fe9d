//! The HTTP server: the pages and the embedded assets behind one router.

mod assets;

use axum::{Router, routing::get};

pub fn router() -> Router {
    ui::web::pages(assets::BASE)
        .route("/healthz", get("ok\n"))
        .route("/assets/{build}/{name}", get(assets::serve))
}
