//! Every page, by subject. Each subject's `routes` lists its addresses and who may open them.

use axum::Router;
use axum::http::Method;

use crate::request::Site;
use crate::routing::{self, Route};
use crate::{access, accounts, admin, demo, enrolment, lab, people, public, research, schedule};

pub fn router(site: Site) -> Router {
    let routes = routes(site.demo.is_some());
    routing::router(site, routes)
}

/// The method and the path of every page and action.
pub fn endpoints(is_demo: bool) -> Vec<(Method, String)> {
    routes(is_demo).iter().flat_map(Route::endpoints).collect()
}

fn routes(is_demo: bool) -> Vec<Route> {
    let subjects = [
        public::routes(),
        accounts::routes(),
        enrolment::routes(),
        access::routes(),
        people::routes(),
        schedule::routes(),
        lab::routes(),
        research::routes(),
        admin::routes(),
        if is_demo { demo::routes() } else { Vec::new() },
    ];
    subjects.into_iter().flatten().collect()
}
