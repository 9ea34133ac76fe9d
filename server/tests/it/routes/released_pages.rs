//! The pages of release 1 are where they were, and their forms have and take the same fields.

use std::collections::BTreeMap;

use axum::http::Method;
use url::form_urlencoded;

use super::open_demo;
use crate::support::Database;
use crate::support::forms::{Form, Values, forms, links};
use crate::support::http::{Client, Reply};

/// Its head says how it reads.
const WALK: &str = include_str!("../../files/release-1/pages.txt");

struct Step {
    verb: &'static str,
    target: &'static str,
    values: &'static str,
    answer: &'static str,
    fields: Vec<&'static str>,
}

fn steps() -> impl Iterator<Item = Step> {
    WALK.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).map(|line| {
        let (request, recorded) = line.split_once(" -> ").unwrap();
        let (answer, fields) = recorded.split_once(" | ").unwrap_or((recorded, ""));
        let mut words = request.split(' ');
        let [verb, target, values] = [(); 3].map(|()| words.next().unwrap_or_default());
        Step { verb, target, values, answer, fields: fields.split_whitespace().collect() }
    })
}

/// The fields that release 1 took at a route.
pub fn fields_at(pattern: &str) -> Vec<String> {
    let Some(step) = steps().find(|step| step.target == pattern && matches!(step.verb, "send" | "post"))
    else {
        return Vec::new();
    };
    let posted = form_urlencoded::parse(step.values.as_bytes()).map(|(name, _)| name.into_owned());
    if step.verb == "post" { posted.collect() } else { step.fields.into_iter().map(String::from).collect() }
}

fn is_number(text: &str) -> bool {
    text.parse::<u64>().is_ok()
}

/// `/lab/runs/7?vouch=on` has the shape `/lab/runs/{id}?vouch`.
fn shape_of_address(address: &str) -> String {
    let (path, query) = address.split_once('?').unwrap_or((address, ""));
    let segment = |segment| match segment {
        _ if is_number(segment) => "{id}",
        _ if segment.len() > 20 => "{token}",
        _ => segment,
    };
    let path = path.split('/').map(segment).collect::<Vec<_>>().join("/");
    let names: Vec<_> = form_urlencoded::parse(query.as_bytes()).map(|(name, _)| name).collect();
    if names.is_empty() { path } else { format!("{path}?{}", names.join("&")) }
}

/// `cq_7_0` has the shape `cq_{id}_0`.
fn shape_of_field(name: &str) -> String {
    let part = |(place, part)| if place == 1 && is_number(part) { "{id}" } else { part };
    name.split('_').enumerate().map(part).collect::<Vec<_>>().join("_")
}

struct Browser {
    stranger: Client,
    cookies: BTreeMap<String, String>,
    address: String,
    page: String,
}

impl Browser {
    fn client(&self) -> Client {
        let cookies: Vec<_> = self.cookies.iter().map(|(name, value)| format!("{name}={value}")).collect();
        self.stranger.with("cookie", &cookies.join("; "))
    }

    /// Follows redirects, and sums the answer up as the walk does.
    async fn arrive(&mut self, address: &str, mut reply: Reply) -> String {
        let status = reply.status;
        self.address = address.to_owned();
        loop {
            for cookie in reply.headers.get_all("set-cookie") {
                let (name, value) =
                    cookie.to_str().unwrap().split(';').next().unwrap().split_once('=').unwrap();
                self.cookies.insert(name.into(), value.into());
            }
            self.cookies.retain(|_, value| !value.is_empty());
            if reply.status != 303 {
                break;
            }
            self.address = reply.header("location").to_owned();
            reply = self.client().get(&self.address).await;
        }
        self.page = reply.text;
        if status == 303 { format!("303 {}", shape_of_address(&self.address)) } else { status.to_string() }
    }

    async fn open(&mut self, address: &str) -> String {
        self.arrive(address, self.client().get(address).await).await
    }

    async fn post(&mut self, address: &str, body: String) -> String {
        let reply =
            self.client().send(Method::POST, address, "application/x-www-form-urlencoded", body).await;
        self.arrive(address, reply).await
    }

    /// Sends only the fields that the release had, as a script written against it would.
    async fn send(&mut self, step: &Step) -> Result<String, &'static str> {
        let typed: BTreeMap<_, _> = form_urlencoded::parse(step.values.as_bytes()).into_owned().collect();
        let has =
            |form: &Form, field: &str| form.controls.iter().any(|one| shape_of_field(&one.name) == field);
        let form = forms(&self.page)
            .into_iter()
            .find(|form| {
                shape_of_address(form.path()) == step.target
                    && step.fields.iter().all(|field| has(form, field))
            })
            .ok_or("no form has these fields")?;
        let mut values = Values::new();
        for control in &form.controls {
            let shape = shape_of_field(&control.name);
            let value = match typed.get(&shape).map(String::as_str) {
                None if control.is_sent && step.fields.contains(&shape.as_str()) => control.value.clone(),
                None => continue,
                Some("*") => control.value.clone(),
                Some(_) if values.iter().any(|(name, _)| *name == control.name) => continue,
                Some(path) if path.starts_with('@') => self.client().get(&path[1..]).await.text,
                Some(value) => value.to_owned(),
            };
            values.push((control.name.clone(), value));
        }
        let reply = form.send(&self.client(), &values).await;
        Ok(self.arrive(&form.action, reply).await)
    }

    async fn take(&mut self, step: &Step) -> Result<String, &'static str> {
        if step.verb == "as" {
            self.cookies.clear();
        }
        Ok(match (step.verb, step.target) {
            ("as", "stranger") => self.open("/").await,
            ("as", role) => self.post("/demo/sign-in", format!("role={role}")).await,
            ("open", address) => self.open(address).await,
            ("follow", shape) => {
                let mut links = links(&self.page).into_iter().filter(|link| shape_of_address(link) == shape);
                let link = if step.values == "last" { links.next_back() } else { links.next() };
                self.open(&link.ok_or("no link has this shape")?).await
            }
            ("post", path) => {
                let address =
                    path.strip_prefix('.').map_or(path.into(), |rest| format!("{}{rest}", self.address));
                self.post(&address, step.values.into()).await
            }
            _ => self.send(step).await?,
        })
    }
}

#[tokio::test]
async fn the_walk_through_release_1_gets_the_same_answers() {
    let database = Database::new().await;
    let (ctx, _, stranger) = open_demo(&database).await;
    let mut browser =
        Browser { stranger, cookies: BTreeMap::new(), address: String::new(), page: String::new() };
    for step in steps() {
        if step.target.starts_with("/demo/mail") {
            service::mail::deliver_due(&ctx, pages::letters::compose).await.unwrap();
        }
        let answer = browser.take(&step).await;
        assert_eq!(answer, Ok(step.answer.into()), "{} {} {}", step.verb, step.target, step.values);
    }
}
