//! From a view to a response, and the context that components read the visit from.

use std::sync::Arc;

use any_spawner::Executor;
use axum::body::{Body, to_bytes};
use axum::extract::Request;
use axum::response::{IntoResponse, Response};
use axum_extra::extract::CookieJar;
use leptos::prelude::*;
use leptos::reactive::computed::ScopedFuture;
use protocol::Language;

use super::alerts::Alerts;
use super::visit::Visit;
use crate::failure::{self, Failure, Result};

/// Only for components, and for what they call.
pub fn use_visit() -> Arc<Visit> {
    expect_context()
}

pub fn use_language() -> Language {
    use_visit().language
}

/// `say!` in the visitor's language, for components: `t!(lab.released, count)`.
macro_rules! t {
    ($($arguments:tt)*) => {
        words::say!($crate::request::use_language(), $($arguments)*)
    };
}
pub(crate) use t;

/// `leptos_axum` spawns a task for each page.
pub fn start_executor() {
    // It fails only if it has been started before.
    _ = Executor::init_tokio();
}

impl Visit {
    /// Answers with a view, whose outermost component is a `<Page>`.
    pub async fn render<V: IntoView + 'static>(
        &self,
        page: impl FnOnce() -> V + Send + 'static,
    ) -> Result<Response> {
        respond(self, Box::new(|| page().into_any())).await
    }
}

async fn respond(visit: &Visit, page: Children) -> Result<Response> {
    let shared = Arc::new(visit.clone());
    // The page that tells of a failed database must not need it.
    let alerts = Alerts::load(&visit.ctx, &visit.actor).await.unwrap_or_default();
    let context = move || {
        provide_context(shared.clone());
        provide_context(alerts);
    };
    // Its `render_*` functions append inline scripts for hydration, which our content security
    // policy forbids. So the stream is the page alone.
    let rendered =
        leptos_axum::handle_response_inner(context, page, Request::default(), |app, _scripts, _| {
            let html = format!("<!DOCTYPE html>{}", app.to_html());
            Box::pin(async { Box::pin(futures::stream::iter([html])) as _ })
        });
    // Scoped, or the context would stay behind on the thread while that serves other visitors.
    let (mut head, body) = ScopedFuture::new(rendered).await.into_parts();
    // Whole, so that the response states its length.
    let html = to_bytes(body, usize::MAX).await.map_err(Failure::internal)?;
    if let Some(refused) = &visit.refused {
        head.status = failure::status(&refused.error);
    }
    let shown = visit.cookies.message().map(|_| CookieJar::new().add(visit.cookies.clear_message()));
    Ok((shown, Response::from_parts(head, Body::from(html))).into_response())
}
