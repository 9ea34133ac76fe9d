//! Who may enter. The participant's page, the pass, the gate and the API all ask [`clearance`].

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use crate::{Call, Settings, days_after};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    /// Never consented, no baseline yet, withdrawn or deactivated.
    NotEnrolled,
    Enrolled,
    /// In a trial's control arm, which is not tested.
    Control {
        may_enter: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Retest {
    None,
    Pending,
    Released(Call),
}

/// What has been released about one sample.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SampleResult {
    pub taken_at: Timestamp,
    pub pool: Option<Call>,
    /// Its pool held no other sample.
    pub alone: bool,
    pub retest: Retest,
    /// It was destroyed after a result, so it cannot be tested again if that turns out invalid.
    pub is_gone: bool,
}

/// What a sample means for its giver.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    /// No valid result yet.
    Pending,
    Negative,
    /// Its pool was positive, and a single test follows.
    PoolPositive,
    /// Its pool was inconclusive, and a single test follows.
    PoolInconclusive,
    /// Its pool was positive, and it cannot be retested: they are next tested alone.
    PoolPositiveNoRetest,
    /// Neither cleared nor confirmed: they are next tested alone.
    NeedsNewSample,
    Positive,
}

impl SampleResult {
    /// For a sample whose part of the pool is tested before it is tested alone. A valid result of the part
    /// takes the place of the pool's, and stands whatever becomes of that.
    #[must_use]
    pub fn after_part(self, part: Retest, is_alone_in_it: bool) -> Self {
        match (part, self.retest) {
            (Retest::Pending, Retest::None) => Self { retest: Retest::Pending, ..self },
            (Retest::None | Retest::Pending | Retest::Released(Call::Invalid), _) => self,
            (Retest::Released(call), _) => Self { pool: Some(call), alone: is_alone_in_it, ..self },
        }
    }

    pub fn outcome(&self) -> Outcome {
        match (self.pool, self.retest) {
            (_, Retest::Released(Call::Positive)) => Outcome::Positive,
            (_, Retest::Released(Call::Inconclusive)) => Outcome::NeedsNewSample,
            (Some(Call::Negative), _) | (_, Retest::Released(Call::Negative)) => Outcome::Negative,
            (Some(Call::Positive), _) if self.alone => Outcome::Positive,
            (None | Some(Call::Invalid), _) if self.is_gone => Outcome::NeedsNewSample,
            (None | Some(Call::Invalid), _) => Outcome::Pending,
            (Some(Call::Positive), Retest::None) => Outcome::PoolPositiveNoRetest,
            (_, Retest::None) => Outcome::NeedsNewSample,
            (Some(Call::Positive), _) => Outcome::PoolPositive,
            (Some(Call::Inconclusive), _) => Outcome::PoolInconclusive,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub standing: Standing,
    pub samples: Vec<SampleResult>,
    /// When the positive tests that they reported were sampled.
    pub reported: Vec<Timestamp>,
}

impl History {
    /// When their latest isolation ends, or ended.
    pub fn isolation_end(&self, settings: &Settings) -> Option<Timestamp> {
        let positives = self.samples.iter().filter(|sample| sample.outcome() == Outcome::Positive);
        let sampled = positives.map(|sample| sample.taken_at).chain(self.reported.iter().copied()).max()?;
        let calendar = settings.calendar();
        let last_day = days_after(calendar.date_of(sampled), settings.isolation_days as i32);
        Some(calendar.instant(last_day, calendar.time_of(sampled)))
    }

    /// Their next test must be of them alone, even if an isolation comes first.
    pub fn needs_own_test(&self) -> bool {
        let outcome = self.deciding().map(SampleResult::outcome);
        matches!(outcome, Some(Outcome::PoolPositiveNoRetest | Outcome::NeedsNewSample))
    }

    /// The newest sample with a released, valid result.
    fn deciding(&self) -> Option<&SampleResult> {
        let decided = self.samples.iter().filter(|sample| sample.outcome() != Outcome::Pending);
        decided.max_by_key(|sample| sample.taken_at)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clearance {
    NotEnrolled,
    Isolating { until: Timestamp },
    AwaitingRetest,
    NeedsNewSample,
    Cleared { until: Timestamp },
    NotCleared,
}

impl Clearance {
    /// The yes or no, without its reason.
    pub fn until(self) -> Option<Timestamp> {
        if let Self::Cleared { until } = self { Some(until) } else { None }
    }
}

pub fn clearance(history: &History, settings: &Settings, now: Timestamp) -> Clearance {
    let isolation_end = history.isolation_end(settings);
    match (history.standing, isolation_end) {
        (Standing::NotEnrolled, _) => return Clearance::NotEnrolled,
        (_, Some(until)) if now < until => return Clearance::Isolating { until },
        (Standing::Control { may_enter: true }, _) => {
            let calendar = settings.calendar();
            return Clearance::Cleared { until: calendar.start_of(days_after(calendar.date_of(now), 1)) };
        }
        (Standing::Control { may_enter: false }, _) => return Clearance::NotCleared,
        (Standing::Enrolled, _) => {}
    }
    let Some(sample) = history.deciding() else { return Clearance::NotCleared };
    let until = sample.taken_at + SignedDuration::from_hours(settings.clearance_hours.into());
    match sample.outcome() {
        Outcome::PoolPositive | Outcome::PoolInconclusive => Clearance::AwaitingRetest,
        Outcome::PoolPositiveNoRetest | Outcome::NeedsNewSample => Clearance::NeedsNewSample,
        Outcome::Negative if now < until && isolation_end.is_none_or(|end| sample.taken_at >= end) => {
            Clearance::Cleared { until }
        }
        Outcome::Negative | Outcome::Positive | Outcome::Pending => Clearance::NotCleared,
    }
}

impl Outcome {
    /// Whether a sample with this outcome can be why its giver has this clearance. If not, another test is.
    pub fn accounts_for(self, clearance: Clearance) -> bool {
        match clearance {
            Clearance::Cleared { .. } => self == Self::Negative,
            Clearance::Isolating { .. } => self == Self::Positive,
            Clearance::AwaitingRetest => matches!(self, Self::PoolPositive | Self::PoolInconclusive),
            Clearance::NeedsNewSample => matches!(self, Self::PoolPositiveNoRetest | Self::NeedsNewSample),
            Clearance::NotCleared | Clearance::NotEnrolled => matches!(self, Self::Negative | Self::Pending),
        }
    }
}
