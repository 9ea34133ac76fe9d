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
    /// A correction waits for release, and until then the `old_call` stands.
    Correcting {
        old_call: Call,
        old_cqs: Cqs,
        call: Call,
        cqs: Cqs,
        by: Agent,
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
    Correcting,
    Cancelled,
}

impl Phase {
    /// The lab has yet to enter a result.
    pub const WITHOUT_RESULT: [Self; 2] = [Self::Planned, Self::Running];
    /// The lab has yet to release one.
    pub const OPEN: [Self; 3] = [Self::Planned, Self::Running, Self::Entered];
    /// The lab has something left to do.
    pub const UNSETTLED: [Self; 4] = [Self::Planned, Self::Running, Self::Entered, Self::Correcting];
}

type Step<Agent> = Result<TestState<Agent>, LabRefusal>;

impl<Agent: PartialEq> TestState<Agent> {
    /// Fixes the members. A test that has been run stays as it is.
    pub fn start(self) -> Step<Agent> {
        match self {
            Self::Planned => Ok(Self::Running),
            Self::Cancelled { .. } => Err(LabRefusal::Cancelled),
            _ => Ok(self),
        }
    }

    /// Also replaces a result that waits for release.
    pub fn enter(self, call: Call, cqs: Cqs, by: Agent) -> Step<Agent> {
        self.require_open().map(|()| Self::Entered { call, cqs, by })
    }

    /// Enters a result in place of the released one. Without new Cq values, the old ones stay.
    pub fn correct(self, call: Call, new_cqs: Option<Cqs>, by: Agent) -> Step<Agent> {
        match self {
            Self::Released { call: old_call, cqs: old_cqs } | Self::Correcting { old_call, old_cqs, .. } => {
                let cqs = new_cqs.unwrap_or_else(|| old_cqs.clone());
                Ok(Self::Correcting { old_call, old_cqs, call, cqs, by })
            }
            _ => Err(LabRefusal::NotReleased),
        }
    }

    pub fn take_back(self) -> Step<Agent> {
        match self {
            Self::Entered { .. } => Ok(Self::Running),
            Self::Correcting { old_call, old_cqs, .. } => Ok(Self::Released { call: old_call, cqs: old_cqs }),
            _ => self.require_open().and(Err(LabRefusal::NothingEntered)),
        }
    }

    /// Puts a result or a correction in force. An invalid test goes back to be run again.
    pub fn release(self, releaser: &Agent, needs_second_person: bool) -> Step<Agent> {
        match self {
            _ if needs_second_person && self.entered_by() == Some(releaser) => {
                Err(LabRefusal::NeedsSecondPerson)
            }
            Self::Entered { call, cqs, .. } | Self::Correcting { call, cqs, .. } => {
                Ok(if call == Call::Invalid { Self::Running } else { Self::Released { call, cqs } })
            }
            _ => self.require_open().and(Err(LabRefusal::NothingEntered)),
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

    fn require_open(&self) -> Result<(), LabRefusal> {
        match self {
            Self::Planned | Self::Running | Self::Entered { .. } => Ok(()),
            Self::Released { .. } | Self::Correcting { .. } => Err(LabRefusal::AlreadyReleased),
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
            Self::Correcting { .. } => Phase::Correcting,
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
        if let Self::Entered { call, .. } | Self::Correcting { call, .. } = self { Some(*call) } else { None }
    }

    pub fn entered_by(&self) -> Option<&Agent> {
        if let Self::Entered { by, .. } | Self::Correcting { by, .. } = self { Some(by) } else { None }
    }

    pub fn released(&self) -> Option<Call> {
        if let Self::Released { call, .. } | Self::Correcting { old_call: call, .. } = self {
            Some(*call)
        } else {
            None
        }
    }

    /// The newest, released or not.
    pub fn call(&self) -> Option<Call> {
        self.entered().or(self.released())
    }

    /// Those of [`Self::call`].
    pub fn cqs(&self) -> &Cqs {
        const NONE: &Cqs = &Cqs::new();
        match self {
            Self::Entered { cqs, .. } | Self::Released { cqs, .. } | Self::Correcting { cqs, .. } => cqs,
            Self::Planned | Self::Running | Self::Cancelled { .. } => NONE,
        }
    }
}
