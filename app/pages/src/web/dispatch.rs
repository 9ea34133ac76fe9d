//! The one way from a request to its route and back.

use std::sync::Arc;

use axum::Router;
use axum::extract::{DefaultBodyLimit, Request};
use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use service::Error;

use super::reply::{Outcome, Reply};
use super::route::{Access, Handler, Route};
use super::visit::Visit;
use super::{Site, errors, origin, shell, submission};
use crate::routes;

pub fn pages(site: Site) -> Router {
    let handler = |route: &Route, suffix: &'static str, action: Option<Handler>| {
        let (site, route) = (site.clone(), route.clone());
        move |request: Request| answer(site, route, suffix, action, request)
    };
    let mut router = Router::new();
    for route in routes::routes(site.demo.is_some()) {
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
    let missing = Route::new("", Access::Anyone, |_| async { Err(Error::NotFound) });
    // `submission` sets the limit, by who is sending.
    router.fallback(handler(&missing, "", None)).layer(DefaultBodyLimit::disable())
}

/// The method and the path of every page and action.
pub fn endpoints(is_demo: bool) -> Vec<(Method, String)> {
    let mut endpoints = Vec::new();
    for Route { path, actions, .. } in routes::routes(is_demo) {
        endpoints.push((Method::GET, path.to_owned()));
        endpoints.extend(actions.iter().map(|(suffix, _)| (Method::POST, format!("{path}{suffix}"))));
    }
    endpoints
}

async fn answer(
    site: Site,
    route: Route,
    suffix: &'static str,
    action: Option<Handler>,
    request: Request,
) -> Response {
    let (mut head, body) = request.into_parts();
    let mut visit = match Visit::begin(site, &mut head, suffix).await {
        Ok(visit) => visit,
        Err(error) => {
            tracing::error!("cannot begin a visit: {error}");
            return (StatusCode::SERVICE_UNAVAILABLE, errors::unavailable()).into_response();
        }
    };
    let outcome = match (route.access.check(&visit.actor), action) {
        (Err(refusal), _) => Err(refusal),
        (Ok(()), None) if suffix.is_empty() => (route.show)(visit.clone()).await,
        (Ok(()), None) => visit.go(&visit.here()),
        (Ok(()), Some(_)) if !origin::is_ours(&head.headers, &visit.ctx.public_url) => {
            errors::foreign(&visit)
        }
        (Ok(()), Some(action)) => {
            visit.posted_to = Some(suffix);
            act(&mut visit, &route, &action, Request::from_parts(head, body)).await
        }
    };
    match outcome.or_else(|error| errors::page(&visit, route.access, &error)) {
        Ok(Reply::Page(page)) => shell::respond(&visit, page),
        Ok(Reply::Other(response)) => response,
        Err(_) => StatusCode::INTERNAL_SERVER_ERROR.into_response(),
    }
}

async fn act(visit: &mut Visit, route: &Route, action: &Handler, request: Request) -> Outcome {
    let outcome = match submission::read(request, route.access).await {
        Ok((form, upload)) => {
            (visit.form, visit.upload) = (Arc::new(form), upload);
            action(visit.clone()).await
        }
        Err(error) => Err(error),
    };
    match outcome {
        Err(problem @ (Error::Invalid(_) | Error::File(_) | Error::Refused(_))) => {
            visit.problem = Some(Arc::new(problem));
            let outcome = (route.show)(visit.clone()).await;
            visit.problem.take_if(|_| outcome.is_err());
            outcome
        }
        outcome => outcome,
    }
}
