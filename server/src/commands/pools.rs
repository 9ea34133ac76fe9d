//! What the results of the solving commands have in common.

use std::collections::BTreeMap;

use serde::Serialize;
use solver::{Pool, Prices};
use tables::Roster;

/// A pool in JSON.
#[derive(Serialize)]
pub struct PoolReport<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    day: Option<&'a str>,
    members: Vec<&'a str>,
    p_negative: f64,
    welfare: f64,
}

impl<'a> PoolReport<'a> {
    pub fn new(roster: &'a Roster, pool: &Pool) -> Self {
        Self { day: None, members: ids(roster, pool), p_negative: pool.p_negative, welfare: pool.welfare }
    }

    pub fn on(self, day: &'a str) -> Self {
        Self { day: Some(day), ..self }
    }
}

/// The proof of a bound in JSON.
#[derive(Serialize)]
pub struct PricesReport<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    day: Option<&'a str>,
    surplus: f64,
    people: BTreeMap<&'a str, f64>,
}

impl<'a> PricesReport<'a> {
    pub fn new(roster: &'a Roster, prices: &Prices) -> Self {
        let ids = roster.people.iter().map(|person| &*person.id);
        Self { day: None, surplus: prices.surplus, people: ids.zip(prices.people.iter().copied()).collect() }
    }

    pub fn on(self, day: &'a str) -> Self {
        Self { day: Some(day), ..self }
    }
}

fn ids<'a>(roster: &'a Roster, pool: &Pool) -> Vec<&'a str> {
    pool.members.iter().map(|&member| &*roster.people[member].id).collect()
}

/// The headers of [`cells`].
pub const HEADER: [&str; 4] = ["Pool", "Negative", "Welfare", "Members"];

/// A pool's row in a table.
pub fn cells(roster: &Roster, name: impl ToString, pool: &Pool) -> Vec<String> {
    vec![
        name.to_string(),
        format!("{:.1}%", pool.p_negative * 100.0),
        format!("{:.4}", pool.welfare),
        ids(roster, pool).join(", "),
    ]
}

type Figure = (&'static str, String);

pub fn welfare_figure(welfare: f64) -> Figure {
    ("Welfare", format!("{welfare:.4} (the people cleared, each counted by their utility)"))
}

pub fn gain_figure(name: &'static str, welfare: f64, baseline: Option<f64>) -> Figure {
    let gain = baseline.filter(|&baseline| baseline > 0.0).map(|baseline| welfare / baseline - 1.0);
    (name, gain.map_or("none to compare with".into(), |gain| format!("{:+.3}%", gain * 100.0)))
}

pub fn gap_figure(gap: f64, upper_bound: f64) -> Figure {
    ("Proven gap", format!("{} (no pools can exceed {})", gap_text(gap), rounded_up(upper_bound)))
}

pub fn gap_text(gap: f64) -> String {
    format!("{}%", rounded_up(gap * 100.0))
}

/// A bound never claims more than was proven.
fn rounded_up(bound: f64) -> String {
    format!("{:.4}", (bound * 1e4).ceil() / 1e4)
}
