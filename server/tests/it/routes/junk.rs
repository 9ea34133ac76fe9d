//! Every form and query, filled with seeded nonsense: each is refused or taken, and none fails.

use rand::SeedableRng;
use rand::seq::IndexedRandom;
use service::Role;
use url::form_urlencoded::Serializer;

use super::{Route, Walk};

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

/// The name and the value of each control on the page.
fn controls(page: &str) -> Vec<(String, String)> {
    let attribute =
        |tag: &str, name: &str| Some(tag.split_once(&format!(" {name}=\""))?.1.split('"').next()?.to_owned());
    let tags = page.split('<').filter_map(|tag| tag.split('>').next());
    tags.filter_map(|tag| Some((attribute(tag, "name")?, attribute(tag, "value").unwrap_or_default())))
        .collect()
}

#[tokio::test]
async fn no_input_makes_a_page_fail_or_comes_back_as_markup() {
    let (walk, mut dice) = (Walk::start().await, rand_pcg::Pcg64::seed_from_u64(4));
    let mut form = Vec::new();
    let is_slow_or_final = |route: &Route| {
        ["/withdraw", "/clock", "/explore", "/report"].iter().any(|end| route.pattern.ends_with(end))
    };
    for route in Route::all().iter().filter(|route| !route.is_api() && !is_slow_or_final(route)) {
        let role = Role::STAFF.into_iter().chain([Role::Participant]).find(|&role| route.admits(Some(role)));
        let (client, path) = (walk.client(route, role).await, walk.path(route));
        if route.method == "GET" {
            form = controls(&client.get(&path).await.text);
        }
        for round in 0..ROUNDS {
            // From all fields spoilt down to a few, so that some requests get past the first check.
            let mut value = |usual: &str| match (0..=2 * round).collect::<Vec<_>>().choose(&mut dice) {
                Some(0) => JUNK.choose(&mut dice).unwrap().to_string(),
                _ => usual.to_owned(),
            };
            let body = Serializer::new(String::new())
                .extend_pairs(form.iter().map(|(name, usual)| (name, value(usual))))
                .finish();
            let query =
                Serializer::new(String::new()).extend_pairs(QUERIES.map(|name| (name, value("")))).finish();
            let reply = client
                .send(
                    route.method.clone(),
                    &format!("{path}?{query}"),
                    "application/x-www-form-urlencoded",
                    body.clone(),
                )
                .await;
            let is_page = reply.header("content-type").starts_with("text/html");
            assert!(
                reply.status < 500 && !(is_page && reply.text.contains("<b x")),
                "{} {path}?{query}\n{body}",
                route.method
            );
        }
    }
}

#[tokio::test]
async fn a_body_past_its_limit_is_refused() {
    let app = crate::support::App::start().await;
    let reply = app.stranger().post("/sign-in", &[("email", &"a".repeat(200_000))]).await;
    assert!(reply.status == 422 && reply.text.contains("at most 200000"));

    let lab = app.browser(&app.member("Lee", &[Role::Lab]).await.token).with("content-length", "100000001");
    let reply = lab
        .send("POST".parse().unwrap(), "/lab/runs", "multipart/form-data; boundary=x", String::new())
        .await;
    assert!(reply.status == 422 && reply.text.contains("larger than 50 MB"));
}
