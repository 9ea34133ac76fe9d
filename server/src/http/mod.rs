//! The HTTP server: the pages, the API and the embedded assets behind one router.

mod assets;
mod headers;
mod metrics;
mod observe;
pub(crate) mod planner_site;
mod rate_limit;

use std::net::{IpAddr, SocketAddr};
use std::sync::Arc;
use std::time::Duration;

use axum::http::StatusCode;
use axum::routing::get;
use axum::{Router, middleware};
use pages::Site;
use service::demo::Demo;
use service::{Context, mail};
use tokio::net::TcpListener;
use tokio::sync::Notify;
use tower_http::CompressionLevel;
use tower_http::catch_panic::CatchPanicLayer;
use tower_http::compression::CompressionLayer;

use metrics::Metrics;

/// How long requests, and then the mail that is under way, get to finish.
const DRAIN: Duration = Duration::from_secs(35);

#[derive(Default)]
pub struct Options {
    pub demo: Option<Arc<Demo>>,
    /// The peers whose `X-Forwarded-For` is believed.
    pub trusted_proxies: Vec<IpAddr>,
    pub metrics: Metrics,
}

pub fn router(ctx: Context, options: Options) -> Router {
    let is_https = ctx.public_url.scheme() == "https";
    let checked = ctx.clone();
    pages::router(Site { ctx: ctx.clone(), assets: assets::BASE, demo: options.demo })
        .layer(middleware::from_fn_with_state(rate_limit::new(options.trusted_proxies), rate_limit::sign_ins))
        .merge(crate::api::router(ctx))
        .route("/healthz", get(move || health(checked)))
        .merge(planner_site::router())
        .layer(CompressionLayer::new().quality(CompressionLevel::Fastest))
        .route("/assets/{build}/{name}", get(assets::serve))
        .layer(CatchPanicLayer::new())
        .layer(middleware::map_response_with_state(is_https, headers::secure))
        .layer(middleware::from_fn_with_state(options.metrics, observe::request))
}

/// Serves, and runs the mail queue and the automatic steps, until the process is told to stop.
pub async fn serve(
    listener: TcpListener,
    metrics: Option<TcpListener>,
    ctx: Context,
    options: Options,
) -> std::io::Result<()> {
    let (signal, stopping) = (stop_signal()?, Arc::new(Notify::new()));
    tokio::spawn(mail::deliver_forever(ctx.clone(), pages::letters::compose));
    tokio::spawn(service::automatic::run_forever(ctx.clone()));
    if let Some(listener) = metrics {
        tokio::spawn(axum::serve(listener, options.metrics.router(ctx.clone())).into_future());
    }
    let service = router(ctx.clone(), options).into_make_service_with_connect_info::<SocketAddr>();
    let server = tokio::spawn(
        axum::serve(listener, service)
            .with_graceful_shutdown(stopping.clone().notified_owned())
            .into_future(),
    );

    signal.await;
    tracing::info!("stopping");
    stopping.notify_one();
    if tokio::time::timeout(DRAIN, async { tokio::join!(server, mail::stop_delivering(&ctx)) }).await.is_err()
    {
        tracing::warn!("stopped with work under way");
    }
    Ok(())
}

#[cfg(unix)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! { _ = terminate.recv() => {}, _ = interrupt.recv() => {} }
    })
}

#[cfg(not(unix))]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    Ok(async { _ = tokio::signal::ctrl_c().await })
}

async fn health(ctx: Context) -> (StatusCode, &'static str) {
    match ctx.is_healthy().await {
        true => (StatusCode::OK, "ok\n"),
        false => (StatusCode::SERVICE_UNAVAILABLE, "the database does not answer\n"),
    }
}
