//! How many seats must go by turn, so that nobody waits too long for an invitation.
//!
//! Let C_j people be due within j weeks. If each of those weeks has only the seats of a lean one, then
//! at least C_j - j·lean of them must be invited now.

use serde::{Deserialize, Serialize};

use crate::{Lab, Member, Situation};

/// A lean week is one in a wave, which also pays off a debt.
const LEAN_PREVALENCE: f64 = 0.05;
const LEAN_BUDGET: f64 = 0.75;
/// A day's last pool is half empty on average.
const WASTE_OF_A_DAY: f64 = 0.5;

/// Whether everyone can be invited within the longest wait.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Promise {
    /// No longest wait is set.
    NotMade,
    Holds,
    /// Even ordinary weeks have too few seats. It would take about so many reactions a week.
    OutOfReach {
        needed: usize,
    },
}

impl Promise {
    pub(crate) fn of(situation: &Situation, lab: &Lab) -> Self {
        let weeks = situation.rules.longest_wait as usize;
        if weeks == 0 {
            return Self::NotMade;
        }
        let (each_week, prevalence) =
            (situation.people.len() as f64 / weeks as f64, situation.usual_prevalence);
        if seats(situation, lab, situation.budget as f64, prevalence) >= each_week {
            return Self::Holds;
        }
        let reactions = each_week * attendance(situation) * lab.share(1.0 - prevalence).reactions();
        Self::OutOfReach { needed: (reactions + overhead(situation, lab, reactions)).ceil() as usize }
    }
}

/// The weeks after this one in which their turn must come at the latest. `None` if it has come.
pub(crate) fn weeks_to_spare(situation: &Situation, member: &Member) -> Option<usize> {
    member.waited.map(|waited| (situation.rules.longest_wait as usize).saturating_sub(waited + 1))
}

/// For each j from 0, how many of those with at most j weeks to spare must be invited this week.
pub(crate) fn quotas(situation: &Situation, lab: &Lab) -> Vec<usize> {
    let prevalence = situation.mean(|member| 1.0 - member.p_healthy, 0.0).max(LEAN_PREVALENCE);
    let lean = seats(situation, lab, LEAN_BUDGET * situation.budget as f64, prevalence) as usize;
    let mut due = vec![0usize; situation.rules.longest_wait as usize];
    for spare in situation.people.iter().filter_map(|member| weeks_to_spare(situation, member)) {
        due.iter_mut().skip(spare).for_each(|due| *due += 1);
    }
    due.into_iter().enumerate().map(|(weeks, due)| due.saturating_sub(weeks * lean)).collect()
}

/// The invitations that so many reactions pay for in one week, within the lab's daily limit.
fn seats(situation: &Situation, lab: &Lab, reactions: f64, prevalence: f64) -> f64 {
    let share = lab.share(1.0 - prevalence);
    let paid_for = (reactions - overhead(situation, lab, reactions)).max(0.0) / share.reactions();
    let room = (situation.days.len() * situation.daily_max) as f64 / share.pools;
    paid_for.min(room) / attendance(situation)
}

/// A small budget is not spread over all days.
fn overhead(situation: &Situation, lab: &Lab, reactions: f64) -> f64 {
    let days = (reactions / smallest_day(lab, 1.0)).clamp(1.0, situation.days.len().max(1) as f64);
    days * (lab.controls as f64 + if situation.rules.full_pools { WASTE_OF_A_DAY } else { 0.0 })
}

/// With fewer reactions, too many of a day's go to its controls and to its last pool's empty seats.
pub(crate) fn smallest_day(lab: &Lab, reactions_of_a_pool: f64) -> f64 {
    2.0 * (reactions_of_a_pool + lab.controls as f64)
}

fn attendance(situation: &Situation) -> f64 {
    situation.mean(|member| member.attendance, 1.0)
}
