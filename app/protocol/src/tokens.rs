//! How a participant says which days they want to come in.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Day, Settings};

/// Tokens on the window that follows each lab day.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tokens(BTreeMap<Day, u32>);

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum TokenFault {
    #[error("{placed} tokens were placed, but each person has {allowed}")]
    TooMany { placed: u64, allowed: u32 },
    #[error("tokens were placed on a day without a lab")]
    NoLabDay,
}

impl Tokens {
    pub fn on(&self, lab_day: Day) -> u32 {
        self.0.get(&lab_day).copied().unwrap_or(0)
    }

    pub fn check(&self, settings: &Settings) -> Result<(), TokenFault> {
        let placed: u64 = self.0.values().copied().map(u64::from).sum();
        if placed > settings.tokens.into() {
            Err(TokenFault::TooMany { placed, allowed: settings.tokens })
        } else if self.0.keys().any(|day| !settings.lab_days.contains(day)) {
            Err(TokenFault::NoLabDay)
        } else {
            Ok(())
        }
    }
}

impl FromIterator<(Day, u32)> for Tokens {
    fn from_iter<I: IntoIterator<Item = (Day, u32)>>(placed: I) -> Self {
        Self(placed.into_iter().filter(|&(_, count)| count > 0).collect())
    }
}
