//! Metrics for Prometheus. They have a listener of their own, so that they are never public.

use std::time::Duration;

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::routing::get;
use prometheus_client::encoding::text::encode;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::ConstGauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::Registry;
use service::Context;
use service::mail::status;

const OPEN_METRICS: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";

#[derive(Clone)]
pub struct Metrics {
    requests: Family<[(&'static str, String); 3], Histogram>,
}

impl Default for Metrics {
    fn default() -> Self {
        Self {
            requests: Family::new_with_constructor(|| Histogram::new(exponential_buckets(0.002, 2.5, 10))),
        }
    }
}

impl Metrics {
    pub fn count(&self, method: &str, route: String, status: u16, took: Duration) {
        let labels = [("method", method.to_owned()), ("route", route), ("status", status.to_string())];
        self.requests.get_or_create(&labels).observe(took.as_secs_f64());
    }

    pub fn router(&self, ctx: Context) -> Router {
        let metrics = self.clone();
        Router::new().route(
            "/metrics",
            get(async move || ([(CONTENT_TYPE, OPEN_METRICS)], metrics.report(&ctx).await)),
        )
    }

    async fn report(&self, ctx: &Context) -> String {
        let mail = status::counts_for_metrics(ctx).await.ok();
        let mut registry = Registry::with_prefix("poolwise");
        registry.register("request_seconds", "How long this instance took to answer", self.requests.clone());
        registry.register(
            "database_up",
            "Whether the database answers",
            ConstGauge::new(i64::from(mail.is_some())),
        );
        if let Some(mail) = mail {
            let is_paused = status::outage(ctx).await.is_ok_and(|outage| outage.is_some());
            let gauges = [
                (
                    "mail_paused",
                    "Whether the mail server or our account has stopped all mail",
                    is_paused.into(),
                ),
                ("mail_waiting", "Mails in the queue", mail.waiting),
                ("mail_retrying", "Mails in the queue that have been tried", mail.retrying),
                ("mail_failed", "Mails that were given up", mail.failed),
            ];
            for (name, help, count) in gauges {
                registry.register(name, help, ConstGauge::new(count as i64));
            }
        }
        let mut text = String::new();
        // Writing to a string cannot fail.
        _ = encode(&mut text, &registry);
        text
    }
}
