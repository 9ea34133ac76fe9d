//! Every page, action and API route, as a stranger, with each role, and with another person's ids.

mod junk;
mod released_api;
mod released_pages;
mod settings_form;
mod table;

use std::collections::BTreeSet;
use std::sync::Arc;

use axum::http::Method;
use serde_json::{Value, json};
use service::accounts::api_tokens;
use service::demo::{Demo, instrument_export};
use service::lab::{runs, worksheet};
use service::mail::Transport;
use service::privacy::own_data;
use service::schedule::overview;
use service::{Actor, Context, Role, audit_log, people};

use crate::support::http::{Client, Reply};
use crate::support::{App, Database, config};
use table::Route;

/// The demo, which has something behind every route.
struct Walk {
    ctx: Context,
    demo: Arc<Demo>,
    stranger: Client,
    admin: Actor,
    /// For each start of a path, an id that exists.
    ids: [(&'static str, i64); 5],
    _database: Database,
}

/// The demo as it opens, and a stranger's way to it.
async fn open_demo(database: &Database) -> (Context, Arc<Demo>, Client) {
    let ctx = service::start(config(database, Transport::memory())).await.unwrap();
    let demo = Arc::new(Demo::populate(&ctx).await.unwrap());
    let options = poolwise::http::Options { demo: Some(demo.clone()), ..Default::default() };
    let stranger = Client::new(junk::naming_routes(poolwise::http::router(ctx.clone(), options)));
    (ctx, demo, stranger)
}

impl Walk {
    async fn start() -> Self {
        let database = Database::new().await;
        let (ctx, demo, stranger) = open_demo(&database).await;
        demo.move_on(service::demo::Leap::Step).await.unwrap();
        let actor = async |role| demo.sign_in(role).await.unwrap().actor;
        let (coordinator, lab, admin) =
            (actor(Role::Coordinator).await, actor(Role::Lab).await, actor(Role::Admin).await);
        let newcomer = demo.sign_in_as_newcomer().await.unwrap().actor.own_id().unwrap().0;
        let export = instrument_export(&ctx).await.unwrap().unwrap().into_bytes();
        let ids = [
            ("/people/", newcomer),
            ("/entry/", newcomer),
            ("/plans/", overview::week(&ctx, &coordinator, None).await.unwrap().published.unwrap().id.0),
            ("/pools/", worksheet::queue(&ctx, &lab).await.unwrap().tests[0].seen.pool.0),
            (
                "/runs/",
                runs::upload(&ctx, &lab, vec![runs::Export::new("run.csv", export)], "").await.unwrap().0,
            ),
        ];
        Self { ctx, demo, stranger, admin, ids, _database: database }
    }

    async fn client(&self, route: &Route, role: Option<Role>) -> Client {
        match role {
            None => self.stranger.clone(),
            Some(role) if route.is_api() && role != Role::Participant => self
                .stranger
                .bearing(&api_tokens::create(&self.ctx, &self.admin, "walk", [role].into()).await.unwrap()),
            Some(role) => {
                let session = self.demo.sign_in(role).await.unwrap().token;
                self.stranger.signed_in(&session).bearing(&session)
            }
        }
    }

    fn path(&self, route: &Route) -> String {
        let id = self.ids.iter().find(|(start, _)| route.pattern.contains(start)).map_or(0, |&(_, id)| id);
        route.pattern.replace("{id}", &id.to_string()).replace("{kind}", "survey").replace("{token}", "x")
    }

    /// Every request names the same other person in all the ways that it can.
    async fn send(&self, route: &Route, client: &Client) -> Reply {
        let other = self.ids[0].1;
        let path = format!("{}?id={other}&person={other}", self.path(route));
        if !route.is_api() {
            let form = format!("id={other}&person={other}&date=2027-01-05");
            return client.send(route.method.clone(), &path, "application/x-www-form-urlencoded", form).await;
        }
        let body = match route.pattern.rsplit('/').next().unwrap() {
            "sync" => json!({ "people": [] }),
            "confirmation" => json!({}),
            _ => {
                json!({ "person": other, "tube": "T1", "results": [], "pools": [], "id": 0, "version": 0, "call": "negative", "reason": "x", "pass": "x" })
            }
        };
        client.send(route.method.clone(), &path, "application/json", body.to_string()).await
    }

    async fn changes(&self) -> usize {
        audit_log::list(&self.ctx, &self.admin, &audit_log::Filter::default(), 1).await.unwrap().total
    }

    async fn check(&self, route: &Route, role: Option<Role>) {
        let (client, what) =
            (self.client(route, role).await, format!("{} {} as {role:?}", route.method, route.pattern));
        let before = self.changes().await;
        let reply = self.send(route, &client).await;
        match (route.admits(role), role) {
            (true, _) => {
                let is_open = !matches!(reply.status, 401 | 403 | 405 | 500..) && !reply.asks_to_sign_in();
                assert!(is_open, "{what}: {}", reply.status);
                assert!(
                    route.method != Method::GET || reply.status != 404 || route.pattern.contains("/demo/"),
                    "{what}"
                );
            }
            (false, None | Some(Role::Participant)) if route.is_api() => {
                assert_eq!(reply.status, 401, "{what}")
            }
            (false, None) => assert!(reply.asks_to_sign_in(), "{what}: {}", reply.status),
            (false, Some(_)) => assert_eq!(reply.status, 403, "{what}"),
        }
        if route.method == Method::GET || !route.admits(role) {
            assert_eq!(self.changes().await, before, "{what} changed something");
        }
    }
}

async fn served_routes(client: &Client) -> BTreeSet<String> {
    let pages = pages::endpoints(true).into_iter().map(|(method, path)| format!("{method} {path}"));
    let description = client.get("/openapi.json").await.json();
    let of_path = |(path, methods): (&String, &Value)| -> Vec<String> {
        methods
            .as_object()
            .unwrap()
            .keys()
            .map(|method| format!("{} {path}", method.to_uppercase()))
            .collect()
    };
    pages.chain(description["paths"].as_object().unwrap().iter().flat_map(of_path)).collect()
}

#[tokio::test]
async fn every_route_is_open_to_its_roles_alone() {
    let (walk, mut routes) = (Walk::start().await, Route::all());
    let listed = routes.iter().map(|route| format!("{} {}", route.method, route.pattern)).collect();
    let served = served_routes(&walk.stranger).await;
    assert_eq!(
        Vec::from_iter(served.symmetric_difference(&listed)),
        Vec::<&String>::new(),
        "served or listed, not both"
    );

    let coordinator = walk.demo.sign_in(Role::Coordinator).await.unwrap().actor;
    let other = walk.demo.sign_in_as_newcomer().await.unwrap().actor;
    let name = people::get(&walk.ctx, &coordinator, other.own_id().unwrap()).await.unwrap().details.name;
    let before = own_data::download(&walk.ctx, &other).await.unwrap();
    for route in routes.iter().filter(|route| route.holders == "participant") {
        let reply = walk.send(route, &walk.client(route, Some(Role::Participant)).await).await;
        assert!(!reply.text.contains(&name), "{} shows another person", route.pattern);
    }
    assert_eq!(
        own_data::download(&walk.ctx, &other).await.unwrap(),
        before,
        "a participant changed another's data"
    );

    // These take away what other routes need.
    routes.sort_by_key(|route| {
        let takes_away = ["/withdraw", "/discard"].iter().any(|end| route.pattern.ends_with(end));
        (
            route.pattern.ends_with("/clock"),
            takes_away || route.method == Method::DELETE,
            route.method != Method::GET,
        )
    });
    for route in &routes {
        for role in Role::STAFF.into_iter().chain([Role::Participant]).map(Some).chain([None]) {
            walk.check(route, role).await;
        }
    }
}

#[tokio::test]
async fn the_real_service_has_no_demo_route() {
    let app = App::start().await;
    for route in Route::all().iter().filter(|route| route.pattern.starts_with("/demo")) {
        let reply =
            app.stranger().send(route.method.clone(), route.pattern, "text/plain", "role=admin".into()).await;
        assert_eq!(reply.status, 404, "{}", route.pattern);
    }
}

#[tokio::test]
async fn the_api_asks_for_a_token_before_it_reads_anything() {
    let app = App::start().await;
    for (method, path) in [
        (Method::POST, "/api/v1/results"),
        (Method::DELETE, "/api/v1/people"),
        (Method::GET, "/api/v1/people/x"),
        (Method::GET, "/api/v1/none"),
    ] {
        let reply =
            app.stranger().bearing("pw_wrong").send(method, path, "application/json", "{".into()).await;
        assert_eq!((reply.status, reply.header("www-authenticate")), (401, "Bearer"), "{path}");
    }
}
