//! Every form and query, filled with seeded nonsense: each is refused or taken, and none fails.

use axum::extract::{MatchedPath, Request};
use axum::http::Method;
use axum::middleware::{self, Next};
use rand::SeedableRng;
use rand::seq::IndexedRandom;
use service::Role;

use super::{Route, Walk, released_pages};
use crate::support::App;
use crate::support::forms::{Control, Form, Values, encoded, forms};
use crate::support::http::{Client, Reply};

#[rustfmt::skip]
const JUNK: [&str; 20] = [
    "", " ", "0", "1", "-1", "1e308", "NaN", "18446744073709551615", "9223372036854775807", "4294967295",
    "9999-12-31", "-009999-01-01", "2027-01-10", "23:59", "\0", "é\u{202e}💉", "<b x='\">", "=1+1", "PW1.A.9.Z", "1-1",
];
const QUERIES: [&str; 14] = [
    "date", "page", "person", "code", "pool", "pools", "q", "from", "to", "number", "next", "effect", "icc",
    "assay",
];
const ROUNDS: usize = 4;
const MATCHED: &str = "x-matched-route";

/// Names in each reply the route that the request matched. The fallback names none.
pub fn naming_routes(router: axum::Router) -> axum::Router {
    router.route_layer(middleware::from_fn(async |route: MatchedPath, request: Request, next: Next| {
        let mut response = next.run(request).await;
        response.headers_mut().insert(MATCHED, route.as_str().parse().unwrap());
        response
    }))
}

/// What kept a request from the handler of this route. Between the router and a handler lie only
/// the checks of the method, the account and the origin.
fn obstacle(pattern: &str, reply: &Reply) -> Option<&'static str> {
    let is_sent_to_account =
        reply.header("location") == "/staff/account" && !pattern.starts_with("/staff/account");
    match reply.status {
        _ if reply.header(MATCHED) != pattern => Some("another route, or none"),
        405 => Some("its method"),
        401 | 403 => Some("its role or its origin"),
        _ if reply.asks_to_sign_in() => Some("signing in"),
        _ if is_sent_to_account => Some("a missing second factor"),
        _ => None,
    }
}

/// The route's form on its page, with every box ticked. If the page does not show it just now,
/// the fields that the release took.
fn form_of(route: &Route, path: &str, page: &str) -> Form {
    let shown = forms(page).into_iter().find(|form| form.method == Method::POST && form.path() == path);
    let mut form = shown.unwrap_or_else(|| {
        let control = |name| Control { name, value: "1".into(), is_sent: true };
        let controls = released_pages::fields_at(route.pattern).into_iter().map(control).collect();
        Form { method: Method::POST, action: path.into(), has_file: false, controls }
    });
    // It would lock all staff out of the routes that follow.
    form.controls.retain(|control| control.name != "require_second_factor");
    form
}

#[tokio::test]
async fn no_input_makes_a_page_fail_or_comes_back_as_markup() {
    let (walk, mut dice) = (Walk::start().await, rand_pcg::Pcg64::seed_from_u64(4));
    let mut page = String::new();
    let mut routes = Route::all();
    routes.retain(|route| !route.is_api());
    // These take away what other routes need.
    routes.sort_by_key(|route| (route.pattern.ends_with("/clock"), route.pattern.ends_with("/withdraw")));
    for route in &routes {
        let role = Role::STAFF.into_iter().chain([Role::Participant]).find(|&role| route.admits(Some(role)));
        let path = walk.path(route);
        if route.method == Method::GET {
            page = walk.client(route, role).await.get(&path).await.text;
        }
        let form = form_of(route, &path, &page);
        let is_slow = ["/withdraw", "/clock", "/explore", "/trial/report"]
            .iter()
            .any(|end| route.pattern.ends_with(end));
        for round in 0..if is_slow { 1 } else { ROUNDS } {
            // From all fields spoilt down to a few, so that some requests get past the first check.
            let mut value = |usual: &str| match (0..=2 * round).collect::<Vec<_>>().choose(&mut dice) {
                Some(0) => JUNK.choose(&mut dice).unwrap().to_string(),
                _ => usual.to_owned(),
            };
            let values: Values =
                form.controls.iter().map(|one| (one.name.clone(), value(&one.value))).collect();
            let address = format!("{path}?{}", encoded(&QUERIES.map(|name| (name.into(), value(""))).into()));
            // A new session each time, as some handlers end it.
            let client = walk.client(route, role).await;
            let reply = match route.method {
                Method::GET => client.get(&address).await,
                _ => Form { action: address.clone(), ..form.clone() }.send(&client, &values).await,
            };
            let what = format!("{} {address}\n{}", route.method, encoded(&values));
            assert_eq!(obstacle(route.pattern, &reply), None, "{what}");
            let is_page = reply.header("content-type").starts_with("text/html");
            assert!(reply.status < 500 && !(is_page && reply.text.contains("<b x")), "{what}");
        }
    }
}

#[tokio::test]
async fn a_request_that_reaches_no_handler_is_told_from_one_that_does() {
    let app = App::start().await;
    let stranger = Client::new(naming_routes(poolwise::http::router(app.ctx.clone(), Default::default())));
    let lab = stranger.signed_in(&app.member("Lee", &[Role::Lab]).await.token);
    let obstacle_at =
        async |client: &Client, path| obstacle(path, &client.post(path, &[("tube", "0")]).await);

    assert_eq!(lab.get("/lab/pools/0").await.status, 404, "the handler knows no such pool");
    assert_eq!(obstacle("/lab/pools/{id}", &lab.get("/lab/pools/0").await), None);
    assert_eq!(obstacle_at(&lab, "/lab/undo").await, None);
    assert_eq!(obstacle_at(&lab, "/lab/redo").await, Some("another route, or none"));
    assert_eq!(obstacle_at(&lab, "/lab/labels").await, Some("its method"));
    assert_eq!(obstacle_at(&lab, "/risk").await, Some("its role or its origin"));
    let foreign = lab.with("origin", "https://other.example.org");
    assert_eq!(obstacle_at(&foreign, "/lab/undo").await, Some("its role or its origin"));
    assert_eq!(obstacle_at(&stranger, "/lab/undo").await, Some("signing in"));
    app.set(|settings| settings.require_second_factor = true).await;
    assert_eq!(obstacle_at(&lab, "/lab/undo").await, Some("a missing second factor"));
}

#[tokio::test]
async fn a_body_past_its_limit_is_refused() {
    let app = App::start().await;
    let reply = app.stranger().post("/sign-in", &[("email", &"a".repeat(200_000))]).await;
    assert!(reply.status == 422 && reply.text.contains("at most 200000"));

    let lab = app.signed_in("Lee", Role::Lab).await;
    let too_large = " ".repeat(51_000_000);
    let reply =
        lab.send("POST".parse().unwrap(), "/lab/runs", "multipart/form-data; boundary=x", too_large).await;
    assert!(reply.status == 422 && reply.text.contains("larger than 50 MB"));
}
