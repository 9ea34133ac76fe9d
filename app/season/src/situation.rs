//! A week as it stands when invitations are to be added. Days and people go by their positions.

use protocol::Rules;

use crate::{Lab, Load};

#[derive(Clone, Debug)]
pub struct Situation {
    pub rules: Rules,
    /// The share of the budget that goes to those most likely to be infected.
    pub case_share: f64,
    /// The reactions of an ordinary week.
    pub budget: usize,
    /// The reactions for the days that are still open, their guests included.
    pub left: f64,
    /// The prevalence of an ordinary week.
    pub usual_prevalence: f64,
    /// The most pools on an open day.
    pub daily_max: usize,
    /// All the week's lab days.
    pub days: Vec<Day>,
    pub people: Vec<Member>,
}

#[derive(Clone, Debug)]
pub struct Day {
    /// From the week's start.
    pub offset: usize,
    /// It can still take invitations.
    pub is_open: bool,
    pub min_pools: usize,
    /// Those who are invited already, if it is open.
    pub guests: Vec<Guest>,
}

#[derive(Clone, Copy, Debug)]
pub struct Guest {
    pub person: usize,
    pub alone: bool,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub utility: f64,
    pub p_healthy: f64,
    /// For each lab day. All zero means that any will do.
    pub tokens: Vec<f64>,
    /// For each lab day, whether they can be invited anew.
    pub available: Vec<bool>,
    pub attendance: f64,
    /// The whole weeks that they have gone without an invitation. `None` once they have one this week.
    pub waited: Option<usize>,
}

impl Situation {
    pub fn load(&self, lab: &Lab, day: usize) -> Load {
        let mut load = Load::default();
        for &Guest { person, alone } in &self.days[day].guests {
            load.add(lab, self.people[person].p_healthy, self.people[person].attendance, alone);
        }
        load
    }

    /// The mean over the people, or `otherwise` without any.
    pub(crate) fn mean(&self, figure: impl Fn(&Member) -> f64, otherwise: f64) -> f64 {
        match self.people.len() {
            0 => otherwise,
            count => self.people.iter().map(figure).sum::<f64>() / count as f64,
        }
    }
}

impl Member {
    /// Of their tokens.
    pub(crate) fn share_on(&self, day: usize) -> f64 {
        share_of(&self.tokens, day)
    }
}

pub(crate) fn share_of(tokens: &[f64], day: usize) -> f64 {
    let placed: f64 = tokens.iter().sum();
    if placed > 0.0 { tokens[day] / placed } else { 1.0 / tokens.len() as f64 }
}
