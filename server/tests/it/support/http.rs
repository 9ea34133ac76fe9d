//! Requests to the real router.

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::http::{HeaderMap, Method, Request};
use serde_json::Value;
use service::Role;
use service::accounts::api_tokens;
use tower::ServiceExt;
use url::form_urlencoded::Serializer;

use super::App;

#[derive(Clone)]
pub struct Client {
    router: Router,
    headers: Vec<(&'static str, String)>,
}

pub struct Reply {
    pub status: u16,
    pub headers: HeaderMap,
    pub text: String,
}

impl App {
    pub fn stranger(&self) -> Client {
        Client::new(poolwise::http::router(self.ctx.clone(), Default::default()))
    }

    pub fn browser(&self, session: &str) -> Client {
        self.stranger().signed_in(session)
    }

    /// The browser of a new member of staff.
    pub async fn signed_in(&self, name: &str, role: Role) -> Client {
        self.browser(&self.member(name, &[role]).await.token)
    }

    pub async fn api(&self, role: Role) -> Client {
        self.stranger()
            .bearing(&api_tokens::create(&self.ctx, &self.staff, "client", [role].into()).await.unwrap())
    }
}

impl Client {
    pub fn new(router: Router) -> Self {
        Self { router, headers: Vec::new() }
    }

    pub fn with(&self, name: &'static str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.push((name, value.into()));
        client
    }

    pub fn signed_in(&self, session: &str) -> Self {
        self.with("cookie", &format!("__Host-poolwise_session={session}"))
    }

    pub fn bearing(&self, token: &str) -> Self {
        self.with("authorization", &format!("Bearer {token}"))
    }

    pub async fn get(&self, path: &str) -> Reply {
        self.send(Method::GET, path, "text/plain", String::new()).await
    }

    pub async fn post(&self, path: &str, form: &[(&str, &str)]) -> Reply {
        let body = Serializer::new(String::new()).extend_pairs(form).finish();
        self.send(Method::POST, path, "application/x-www-form-urlencoded", body).await
    }

    pub async fn post_json(&self, path: &str, body: Value) -> Reply {
        self.send(Method::POST, path, "application/json", body.to_string()).await
    }

    pub async fn send(&self, method: Method, path: &str, media_type: &str, body: String) -> Reply {
        let mut request = Request::builder().method(method).uri(path).header("content-type", media_type);
        for (name, value) in &self.headers {
            request = request.header(*name, value);
        }
        let response = self.router.clone().oneshot(request.body(Body::from(body)).unwrap()).await.unwrap();
        let (head, body) = response.into_parts();
        let text = String::from_utf8_lossy(&to_bytes(body, usize::MAX).await.unwrap()).into_owned();
        Reply { status: head.status.as_u16(), headers: head.headers, text }
    }
}

impl Reply {
    pub fn header(&self, name: &str) -> &str {
        self.headers.get(name).map_or("", |value| value.to_str().unwrap())
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap_or_else(|_| panic!("{}: {}", self.status, self.text))
    }

    pub fn asks_to_sign_in(&self) -> bool {
        self.status == 303 && self.header("location").contains("/sign-in?next=")
    }
}
