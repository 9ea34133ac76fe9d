//! The HTTP server: the pages, the API and the embedded assets behind one router.

mod assets;
mod headers;
mod rate_limit;

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Instant;

use axum::Router;
use axum::extract::{MatchedPath, Request};
use axum::http::StatusCode;
use axum::middleware::{self, Next};
use axum::response::Response;
use axum::routing::get;
use service::Context;
use service::demo::Demo;
use tokio::net::TcpListener;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;
use ui::web::Site;

pub fn router(ctx: Context, demo: Option<Arc<Demo>>) -> Router {
    let is_https = ctx.public_url.scheme() == "https";
    let checked = ctx.clone();
    ui::web::pages(Site { ctx: ctx.clone(), assets: assets::BASE, demo })
        .layer(middleware::from_fn_with_state(rate_limit::new(), rate_limit::sign_ins))
        .merge(crate::api::router(ctx))
        .route("/healthz", get(move || health(checked)))
        .layer(CompressionLayer::new())
        .route("/assets/{build}/{name}", get(assets::serve))
        .layer(CatchPanicLayer::new())
        .layer(middleware::map_response_with_state(is_https, headers::secure))
        .layer(middleware::from_fn(log))
}

/// Serves, and runs the mail queue and the automatic steps, until the process is told to stop.
pub async fn serve(listener: TcpListener, ctx: Context, demo: Option<Arc<Demo>>) -> std::io::Result<()> {
    tokio::spawn(service::mail::deliver_forever(ctx.clone(), ui::letters::compose));
    tokio::spawn(service::schedule::automatic::run_forever(ctx.clone()));
    let service = router(ctx, demo).into_make_service_with_connect_info::<SocketAddr>();
    axum::serve(listener, service).with_graceful_shutdown(told_to_stop()).await
}

async fn told_to_stop() {
    #[cfg(unix)]
    if let Ok(mut terminate) = tokio::signal::unix::signal(tokio::signal::unix::SignalKind::terminate()) {
        return tokio::select! { _ = terminate.recv() => {}, _ = tokio::signal::ctrl_c() => {} };
    }
    _ = tokio::signal::ctrl_c().await;
}

async fn health(ctx: Context) -> (StatusCode, &'static str) {
    match ctx.is_healthy().await {
        true => (StatusCode::OK, "ok\n"),
        false => (StatusCode::SERVICE_UNAVAILABLE, "the database does not answer\n"),
    }
}

/// The route's pattern and never the address, which may hold a sign-in token or a searched name.
async fn log(request: Request, next: Next) -> Response {
    let (started, method) = (Instant::now(), request.method().clone());
    let route = request.extensions().get::<MatchedPath>().cloned();
    let response = next.run(request).await;
    let route = route.as_ref().map_or("(no route)", MatchedPath::as_str);
    tracing::info!("{method} {route} {} {} ms", response.status().as_u16(), started.elapsed().as_millis());
    response
}
