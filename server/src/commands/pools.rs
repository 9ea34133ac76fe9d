//! What the results of the solving commands have in common.

use std::collections::BTreeMap;

use planner::allocation::WIDE_GAP;
use serde::Serialize;
use solver::{Pool, Prices};
use tables::Roster;

/// A pool in JSON.
#[derive(Serialize)]
pub struct PoolReport<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    day: Option<&'a str>,
    members: Vec<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    parts: Vec<Vec<&'a str>>,
    p_negative: f64,
    welfare: f64,
    /// Only of a pool that can be retested.
    #[serde(skip_serializing_if = "Option::is_none")]
    expected_reactions: Option<f64>,
}

impl<'a> PoolReport<'a> {
    pub fn new(roster: &'a Roster, pool: &Pool) -> Self {
        Self {
            day: None,
            members: ids(roster, &pool.members),
            parts: pool.parts.iter().map(|part| ids(roster, part)).collect(),
            p_negative: pool.p_negative,
            welfare: pool.welfare,
            expected_reactions: Some(pool.expected_reactions()).filter(|&reactions| reactions > 1.0),
        }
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

fn ids<'a>(roster: &'a Roster, people: &[usize]) -> Vec<&'a str> {
    people.iter().map(|&member| &*roster.people[member].id).collect()
}

/// The headers of [`cells`].
pub const HEADER: [&str; 4] = ["Pool", "Negative", "Welfare", "Members"];

/// A pool's row in a table.
pub fn cells(roster: &Roster, name: impl ToString, pool: &Pool) -> Vec<String> {
    vec![
        name.to_string(),
        format!("{:.1}%", pool.p_negative * 100.0),
        format!("{:.4}", pool.welfare),
        members(roster, pool),
    ]
}

/// Parts of several people are in brackets.
fn members(roster: &Roster, pool: &Pool) -> String {
    if pool.parts.is_empty() {
        return ids(roster, &pool.members).join(", ");
    }
    let part = |part: &Vec<usize>| match ids(roster, part).join(", ") {
        several if part.len() > 1 => format!("[{several}]"),
        one => one,
    };
    pool.parts.iter().map(part).collect::<Vec<_>>().join(", ")
}

/// The solver knows people by their position, and users by their id.
pub fn naming_people(roster: &Roster, error: solver::Error) -> anyhow::Error {
    match error {
        solver::Error::RequiredHasNoDay(person) | solver::Error::InSeveralPools(person) => {
            let id = roster.people[person].id.replace(char::is_control, " ");
            anyhow::anyhow!(error.to_string().replacen(&format!("person {person}"), &format!("\"{id}\""), 1))
        }
        other => other.into(),
    }
}

pub type Figure = (&'static str, String);

pub fn gain_figure(name: &'static str, welfare: f64, baseline: Option<f64>) -> Figure {
    let gain = baseline.filter(|&baseline| baseline > 0.0).map(|baseline| welfare / baseline - 1.0);
    (name, gain.map_or("none to compare with".into(), |gain| format!("{:+.3}%", gain * 100.0)))
}

/// `proof` is the gap and the upper bound, if there are any.
pub fn gap_figure(proof: Option<(f64, f64)>) -> Figure {
    let Some((gap, upper_bound)) = proof else {
        return ("Proven gap", "none (no useful bound is known for pools with parts)".into());
    };
    let caveat = if gap > WIDE_GAP { ", which proves little" } else { "" };
    ("Proven gap", format!("{} (no pools can exceed {}{caveat})", gap_text(gap), rounded_up(upper_bound)))
}

pub fn gap_text(gap: f64) -> String {
    format!("{}%", rounded_up(gap * 100.0))
}

/// A bound never claims more than was proven.
fn rounded_up(bound: f64) -> String {
    format!("{:.4}", (bound * 1e4).ceil() / 1e4)
}
