//! Around every handler: the checks before it, and the page that follows if it fails.

use std::sync::Arc;

use axum::Router;
use axum::body::Body;
use axum::extract::{DefaultBodyLimit, Request};
use axum::http::StatusCode;
use axum::http::request::Parts;
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use service::Error;

use super::origin;
use super::route::{Access, BoxedHandler, Route, boxed};
use super::submission::{self, Submission};
use crate::failure::{Failure, Result};
use crate::layout::{self, NextQuery};
use crate::paths::{self, WithQuery};
use crate::request::{Refused, Site, Visit, field, redirect, start_executor};

/// One method at one path.
#[derive(Clone)]
struct Endpoint {
    site: Site,
    route: Arc<Route>,
    /// What the path adds to the page's.
    suffix: &'static str,
    action: Option<BoxedHandler>,
}

pub fn router(site: Site, routes: Vec<Route>) -> Router {
    start_executor();
    let handler = |route: &Arc<Route>, suffix: &'static str, action: Option<BoxedHandler>| {
        let endpoint = Endpoint { site: site.clone(), route: route.clone(), suffix, action };
        move |request: Request| endpoint.answer(request)
    };
    let mut router = Router::new();
    for route in routes.into_iter().map(Arc::new) {
        router = router.route(route.path, get(handler(&route, "", None)));
        for (suffix, action) in &route.actions {
            let mut methods = post(handler(&route, suffix, Some(action.clone())));
            if !suffix.is_empty() {
                // A refused form leaves its action's address in the address bar.
                methods = methods.get(handler(&route, suffix, None));
            }
            router = router.route(&format!("{}{suffix}", route.path), methods);
        }
    }
    let show = boxed(async || Failure::from(Error::NotFound));
    let missing = Arc::new(Route { path: "", access: Access::Anyone, show, actions: Vec::new() });
    // `submission` sets the limit, by who is sending.
    router.fallback(handler(&missing, "", None)).layer(DefaultBodyLimit::disable())
}

impl Endpoint {
    async fn answer(self, request: Request) -> Response {
        let (head, body) = request.into_parts();
        let page = head.uri.path().strip_suffix(self.suffix).unwrap_or("/");
        let visit = match Visit::begin(self.site.clone(), &head, page).await {
            Ok(visit) => visit,
            Err(error) => {
                tracing::error!("cannot begin a visit: {error}");
                return (StatusCode::SERVICE_UNAVAILABLE, layout::unavailable()).into_response();
            }
        };
        match self.handle(&visit, head, body).await {
            Ok(response) => response,
            Err(Failure(error)) => self.explain(&visit, &error).await.into_response(),
        }
    }

    async fn handle(&self, visit: &Visit, head: Parts, body: Body) -> Result<Response> {
        self.route.access.check(&visit.actor)?;
        match &self.action {
            None if self.suffix.is_empty() => call(&self.route.show, head, visit.clone()).await,
            None => Ok(redirect(visit.address())),
            Some(_) if !origin::is_ours(&head.headers, &visit.ctx.public_url) => {
                layout::foreign_origin_page(visit).await
            }
            Some(action) => self.act(action, visit.clone(), head, body).await,
        }
    }

    async fn act(
        &self,
        action: &BoxedHandler,
        mut visit: Visit,
        head: Parts,
        body: Body,
    ) -> Result<Response> {
        let request = Request::from_parts(head.clone(), body);
        let answer = match submission::read(&visit.ctx, request, self.route.access).await {
            Ok(Submission { form, uploads, room: _room }) => {
                visit.form = Arc::new(form);
                call(action, head.clone(), Visit { uploads, ..visit.clone() }).await
            }
            Err(error) => Err(error.into()),
        };
        match answer {
            Err(Failure(error))
                if matches!(*error, Error::Invalid(_) | Error::File(_) | Error::Refused(_)) =>
            {
                let action = head.uri.path().to_owned();
                visit.refused = Some(Arc::new(Refused { action, error, labels: Default::default() }));
                call(&self.route.show, head, visit).await
            }
            answer => answer,
        }
    }

    async fn explain(&self, visit: &Visit, error: &Error) -> Result<Response> {
        let next = field!(NextQuery.next);
        if let (Some(hold), Error::NotSignedIn | Error::Forbidden) = (visit.hold, error) {
            return Ok(redirect(layout::page_for(hold)));
        }
        match error {
            Error::NotSignedIn if self.route.access == Access::Participant => {
                Ok(redirect(paths::SignIn.with(next, visit.address())))
            }
            Error::NotSignedIn => Ok(redirect(paths::StaffSignIn.with(next, visit.address()))),
            _ => layout::error_page(visit, error).await,
        }
    }
}

async fn call(handler: &BoxedHandler, mut head: Parts, visit: Visit) -> Result<Response> {
    head.extensions.insert(visit);
    let mut response = handler(Request::from_parts(head, Body::empty())).await;
    response.extensions_mut().remove().map_or(Ok(response), Err)
}
