//! What has become of a tube.

use serde::{Deserialize, Serialize};

use super::LabRefusal;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Rejection {
    Leaked,
    TooLittle,
    Unusable,
    /// Its giver withdrew.
    Withdrawn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SampleState {
    /// In the lab, and fit for a test.
    Stored,
    /// In the lab, and unfit for any further test.
    Rejected(Rejection),
    /// With the reason for its rejection, if there was one.
    Destroyed(Option<Rejection>),
}

impl SampleState {
    pub fn all() -> impl Iterator<Item = Self> {
        let reasons = [Rejection::Leaked, Rejection::TooLittle, Rejection::Unusable, Rejection::Withdrawn];
        let kept = [Self::Stored].into_iter().chain(reasons.map(Self::Rejected));
        kept.flat_map(|state| [state, state.destroy()])
    }

    pub fn rejection(self) -> Option<Rejection> {
        match self {
            Self::Stored => None,
            Self::Rejected(reason) => Some(reason),
            Self::Destroyed(reason) => reason,
        }
    }

    pub fn is_rejected(self) -> bool {
        self.rejection().is_some()
    }

    pub fn is_destroyed(self) -> bool {
        matches!(self, Self::Destroyed(_))
    }

    pub fn reject(self, reason: Rejection) -> Result<Self, LabRefusal> {
        match self {
            Self::Stored => Ok(Self::Rejected(reason)),
            Self::Destroyed(None) => Ok(Self::Destroyed(Some(reason))),
            Self::Rejected(_) | Self::Destroyed(Some(_)) => Err(LabRefusal::AlreadyRejected),
        }
    }

    pub fn destroy(self) -> Self {
        Self::Destroyed(self.rejection())
    }
}
