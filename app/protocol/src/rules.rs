//! The settings of the rules that spend the budget. The crate `season` has the rules themselves.

use serde::{Deserialize, Serialize};

use crate::setting::settings;

const USUAL_LONGEST_WAIT: u32 = 4;

settings! {
    #[derive(Copy)]
    pub struct Rules {
        /// Retests, repeats and controls come out of the week's tests, and each evening plans what is left.
        one_budget: bool = false => Rule, label admin.one_budget, hint admin.one_budget_hint;
        /// The share of the advised reserve that is held back.
        reserve: f64 = 1.0 => Percent, label admin.reserve, hint admin.reserve_hint;
        controls: u32 = 0 => Whole { min: 0, max: 96 }, label admin.run_controls, hint admin.run_controls_hint;
        /// Invitations are for the arrivals expected, and freed seats are passed on.
        full_pools: bool = false => Rule, label admin.full_pools, hint admin.full_pools_hint;
        /// What is assumed until the programme has a record of its own.
        attendance: f64 = 0.85 => Percent, label admin.attendance, hint admin.attendance_hint;
        /// Before intake opens, for a freed seat.
        notice_hours: u32 = 12 => Whole { min: 0, max: 144 }, label admin.notice_hours;
        /// Missed invitations in a row, or 0 for never.
        pause_after: u32 = 3 => Whole { min: 0, max: 20 }, label admin.pause_after;
        /// In weeks. With 0, need alone decides.
        longest_wait: u32 = 0 => Whole { min: 0, max: 52 }, label admin.longest_wait, hint admin.longest_wait_hint;
        learn_risk: bool = false => Rule, label admin.learn_risk, hint admin.learn_risk_hint;
    }
}

impl Rules {
    /// All four rules, with the numbers as they are.
    #[must_use]
    pub fn switched_on(self) -> Self {
        let longest_wait = if self.longest_wait > 0 { self.longest_wait } else { USUAL_LONGEST_WAIT };
        Self { one_budget: true, full_pools: true, learn_risk: true, longest_wait, ..self }
    }

    /// If not, the solver's pools are the invitations, as in the paper.
    pub fn choose_invitees(&self) -> bool {
        self.one_budget || self.full_pools || self.longest_wait > 0
    }
}

settings! {
    #[derive(Copy)]
    pub struct Accuracy {
        sensitivity: f64 = 1.0 => Percent, label admin.sensitivity;
        specificity: f64 = 1.0 => Percent, label admin.specificity;
        /// What each doubling of a pool takes off the sensitivity.
        dilution: f64 = 0.0 => Percent, label admin.dilution, hint admin.accuracy_hint;
    }
}

impl Accuracy {
    pub(crate) fn informs(&self, pool_size: u32) -> bool {
        self.sensitivity - self.dilution * f64::from(pool_size.max(1)).log2() + self.specificity > 1.0
    }
}

/// Where the coordinator overrules what the results say, or what the budget is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Steering {
    /// To plan with, in place of the estimate.
    pub prevalence: Option<f64>,
    /// The share of the budget that goes to those most likely to be infected.
    pub case_share: f64,
}
