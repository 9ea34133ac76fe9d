//! Plays a stored week to its end through the API, and writes down all that can be seen on the way.
//! The release that stored the week played it too, and its record is the reference.

use serde_json::{Value, json};
use service::Context;

use crate::support::http::Client;
use crate::support::instant;

const DAYS: [&str; 4] = ["2027-01-11", "2027-01-12", "2027-01-13", "2027-01-14"];

struct Lab<'a> {
    ctx: &'a Context,
    api: Client,
    mails_read: usize,
    record: Vec<Value>,
}

/// `run` is the upload that waits to be confirmed.
pub async fn play(ctx: &Context, api_token: &str, run: i64) -> Vec<Value> {
    let api = Client::new(poolwise::http::router(ctx.clone(), Default::default())).bearing(api_token);
    let mut lab = Lab { ctx, api, mails_read: 0, record: Vec::new() };
    lab.at("2027-01-13 09:00").await;
    lab.look("as it was stored").await;

    lab.post(&format!("/api/v1/runs/{run}/confirmation"), json!({})).await;
    lab.release_all(&[]).await;
    lab.look("the upload is confirmed, and all that was open is released").await;

    lab.check_in_all(DAYS[2]).await;
    lab.at("2027-01-13 11:00").await;
    lab.release_all(&["P270113N01"]).await;
    lab.look("Wednesday has its results").await;

    lab.at("2027-01-14 09:00").await;
    lab.check_in_all(DAYS[3]).await;
    lab.at("2027-01-14 11:00").await;
    lab.release_all(&[]).await;
    lab.look("the week is over").await;
    lab.record
}

impl Lab<'_> {
    async fn at(&self, time: &str) {
        self.ctx.clock.set(instant(time));
        service::automatic::run_due(self.ctx).await.unwrap();
    }

    async fn get(&self, path: &str) -> Value {
        self.api.get(&format!("/api/v1/{path}")).await.json()
    }

    async fn post(&self, path: &str, body: Value) {
        let reply = self.api.post_json(path, body).await;
        assert!(reply.status < 300, "{path}: {}", reply.text);
    }

    async fn open_pools(&self) -> Vec<Value> {
        self.get("pools").await["pools"].as_array().unwrap().clone()
    }

    /// What has no result yet is negative, but for the pools with these codes.
    async fn release_all(&self, positive: &[&str]) {
        let result = |pool: &Value| {
            let call =
                if positive.iter().any(|code| pool["code"] == *code) { "positive" } else { "negative" };
            json!({ "id": pool["id"], "version": pool["version"], "call": call })
        };
        let results: Value =
            self.open_pools().await.iter().filter(|pool| pool["entered"].is_null()).map(result).collect();
        self.post("/api/v1/results", json!({ "results": results })).await;
        let release = json!({ "pools": self.open_pools().await, "all_negative_confirmed": true });
        self.post("/api/v1/releases", release).await;
    }

    async fn check_in_all(&self, date: &str) {
        let schedule = self.get("schedule").await;
        let day = schedule["days"].as_array().unwrap().iter().find(|day| day["date"] == date).unwrap();
        for guest in day["people"].as_array().unwrap().iter().filter(|guest| guest["state"] == "invited") {
            let person = &guest["person"]["id"];
            self.post("/api/v1/check-ins", json!({ "person": person, "tube": format!("LATER-{person}") }))
                .await;
        }
    }

    async fn look(&mut self, when: &str) {
        let mut pools = Vec::new();
        for date in DAYS {
            pools.extend(self.get(&format!("pools?date={date}")).await["pools"].as_array().unwrap().clone());
        }
        // Other systems hold the ids and versions of stored pools. Later ones may be any.
        let fields = ["code", "date", "tubes", "entered", "released", "cqs", "id", "version", "retest_of"];
        let fields = if self.record.is_empty() { &fields[..] } else { &fields[..6] };
        let pools: Vec<Value> = pools
            .iter()
            .map(|pool| fields.iter().map(|&field| (field, pool[field].clone())).collect())
            .collect();
        let pools: Vec<Value> = pools.into_iter().map(coded_as_in_the_release).collect();

        service::mail::deliver_due(self.ctx, pages::letters::compose).await.unwrap();
        let mail = self.ctx.transport.kept().split_off(self.mails_read);
        self.mails_read += mail.len();
        let mut mail: Vec<_> =
            mail.iter().map(|mail| format!("{}: {}", mail.name, mail.content.subject)).collect();
        mail.sort();

        let (schedule, entry) = (self.get("schedule").await, self.get("entry").await);
        self.record.push(
            json!({ "when": when, "pools": pools, "mail": mail, "schedule": schedule, "entry": entry }),
        );
    }
}

/// Pools that are made after the upgrade have an `N` where the release put a `-`.
fn coded_as_in_the_release(mut pool: Value) -> Value {
    pool["code"] = pool["code"].as_str().unwrap().replace('N', "-").into();
    pool
}
