//! How likely an invitee is to come. It sets how many are invited, and never who.

use protocol::Rules;

/// The setting counts as much as this many invitations of the whole programme.
const WEIGHT_OF_THE_SETTING: f64 = 20.0;
/// The whole programme's rate counts as much as this many of a person's own invitations.
const WEIGHT_OF_THE_WHOLE: f64 = 4.0;
/// Below this, one seat would be offered to a crowd.
const LOWEST_RATE: f64 = 0.1;

/// Invitations that were neither declined nor cancelled, since those seats are passed on.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Record {
    pub came: usize,
    pub missed: usize,
}

impl Record {
    pub fn add(&mut self, came: bool) {
        *(if came { &mut self.came } else { &mut self.missed }) += 1;
    }

    fn shrunk(self, towards: f64, weight: f64) -> f64 {
        let rate = (self.came as f64 + weight * towards) / ((self.came + self.missed) as f64 + weight);
        rate.max(LOWEST_RATE)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Attendance {
    /// `None` where everyone is taken to come.
    whole: Option<f64>,
}

impl Attendance {
    pub fn learn(rules: &Rules, whole: Record) -> Self {
        Self { whole: rules.full_pools.then(|| whole.shrunk(rules.attendance, WEIGHT_OF_THE_SETTING)) }
    }

    pub fn of_anyone(self) -> f64 {
        self.whole.unwrap_or(1.0)
    }

    pub fn of(self, own: Record) -> f64 {
        self.whole.map_or(1.0, |whole| own.shrunk(whole, WEIGHT_OF_THE_WHOLE))
    }
}

/// The chance that an invitee who has not come yet still will, once this share of intake has passed.
pub fn still_to_come(attendance: f64, passed: f64) -> f64 {
    let later = attendance * (1.0 - passed.clamp(0.0, 1.0));
    if attendance >= 1.0 { 1.0 } else { later / (later + 1.0 - attendance) }
}

pub fn is_paused(rules: &Rules, missed_in_a_row: usize) -> bool {
    rules.full_pools && rules.pause_after > 0 && missed_in_a_row >= rules.pause_after as usize
}
