//! A test's life. Each step gives the next state, or says why it cannot be taken.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::LabRefusal;
use crate::Call;

/// Cq values by target. One that did not amplify has no entry.
pub type Cqs = BTreeMap<String, f64>;

/// `Agent` says who took a step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TestState<Agent> {
    /// Samples can still join and leave.
    Planned,
    /// Its samples have been mixed, and it waits for a result.
    Running,
    /// The result has reached nobody yet.
    Entered {
        call: Call,
        cqs: Cqs,
        by: Agent,
    },
    /// The call is `Invalid` only if nobody needs a repeat.
    Released {
        call: Call,
        cqs: Cqs,
    },
    Cancelled {
        was_run: bool,
    },
}

/// A state without its data, for a database to search by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Phase {
    Planned,
    Running,
    Entered,
    Released,
    Cancelled,
}

impl Phase {
    /// The lab has yet to enter a result.
    pub const WITHOUT_RESULT: [Self; 2] = [Self::Planned, Self::Running];
    /// The lab has yet to release one.
    pub const OPEN: [Self; 3] = [Self::Planned, Self::Running, Self::Entered];
}

type Step<Agent> = Result<TestState<Agent>, LabRefusal>;

impl<Agent: PartialEq> TestState<Agent> {
    /// Fixes the members. A test that has been run stays as it is.
    pub fn start(self) -> Step<Agent> {
        match self {
            Self::Planned => Ok(Self::Running),
            Self::Running | Self::Entered { .. } | Self::Released { .. } => Ok(self),
            Self::Cancelled { .. } => Err(LabRefusal::Cancelled),
        }
    }

    /// Also replaces a result that waits for release.
    pub fn enter(self, call: Call, cqs: Cqs, by: Agent) -> Step<Agent> {
        self.require_open().map(|()| Self::Entered { call, cqs, by })
    }

    pub fn take_back(self) -> Step<Agent> {
        self.require_open()?;
        self.entered().map(|_| Self::Running).ok_or(LabRefusal::NothingEntered)
    }

    pub fn release(self, releaser: &Agent, needs_second_person: bool) -> Step<Agent> {
        self.require_open()?;
        match self {
            Self::Entered { by, .. } if needs_second_person && by == *releaser => {
                Err(LabRefusal::NeedsSecondPerson)
            }
            Self::Entered { call, cqs, .. } => Ok(Self::in_force(call, cqs)),
            _ => Err(LabRefusal::NothingEntered),
        }
    }

    /// Without new Cq values, the old ones stay.
    pub fn correct(self, call: Call, new_cqs: Option<Cqs>) -> Step<Agent> {
        match self {
            Self::Released { cqs, .. } => Ok(Self::in_force(call, new_cqs.unwrap_or(cqs))),
            _ => Err(LabRefusal::NotReleased),
        }
    }

    /// Ends an invalid test that nobody needs a repeat of.
    pub fn waive_repeat(self) -> Step<Agent> {
        self.require_open().map(|()| Self::Released { call: Call::Invalid, cqs: Cqs::new() })
    }

    /// A warning that waits for release is not thrown away.
    pub fn cancel(self) -> Step<Agent> {
        match self.entered() {
            Some(Call::Positive | Call::Inconclusive) => Err(LabRefusal::WarningAwaitsRelease),
            _ => self.discard(),
        }
    }

    /// Cancels the test, whatever was entered for it.
    pub fn discard(self) -> Step<Agent> {
        self.require_open().map(|()| Self::Cancelled { was_run: self.is_run() })
    }

    pub fn reopen(self) -> Step<Agent> {
        match self {
            Self::Cancelled { was_run: true } => Ok(Self::Running),
            Self::Cancelled { was_run: false } => Ok(Self::Planned),
            _ => Err(LabRefusal::NotCancelled),
        }
    }

    /// An invalid test goes back to be run again.
    fn in_force(call: Call, cqs: Cqs) -> Self {
        if call == Call::Invalid { Self::Running } else { Self::Released { call, cqs } }
    }

    fn require_open(&self) -> Result<(), LabRefusal> {
        match self {
            Self::Planned | Self::Running | Self::Entered { .. } => Ok(()),
            Self::Released { .. } => Err(LabRefusal::AlreadyReleased),
            Self::Cancelled { .. } => Err(LabRefusal::Cancelled),
        }
    }
}

impl<Agent> TestState<Agent> {
    pub fn phase(&self) -> Phase {
        match self {
            Self::Planned => Phase::Planned,
            Self::Running => Phase::Running,
            Self::Entered { .. } => Phase::Entered,
            Self::Released { .. } => Phase::Released,
            Self::Cancelled { .. } => Phase::Cancelled,
        }
    }

    pub fn is_open(&self) -> bool {
        Phase::OPEN.contains(&self.phase())
    }

    pub fn is_run(&self) -> bool {
        !matches!(self, Self::Planned | Self::Cancelled { was_run: false })
    }

    /// The call that waits for release.
    pub fn entered(&self) -> Option<Call> {
        if let Self::Entered { call, .. } = self { Some(*call) } else { None }
    }

    pub fn released(&self) -> Option<Call> {
        if let Self::Released { call, .. } = self { Some(*call) } else { None }
    }

    /// Released or not.
    pub fn call(&self) -> Option<Call> {
        self.released().or(self.entered())
    }

    pub fn cqs(&self) -> &Cqs {
        const NONE: &Cqs = &Cqs::new();
        match self {
            Self::Entered { cqs, .. } | Self::Released { cqs, .. } => cqs,
            Self::Planned | Self::Running | Self::Cancelled { .. } => NONE,
        }
    }
}
