//! Whether the clock can be believed. A closed intake and a mail cannot be taken back, so the
//! automatic steps wait after a jump that may be a fault.

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

/// A server that runs looks at its clock several times a minute.
const PLAUSIBLE_WHILE_RUNNING: SignedDuration = SignedDuration::from_hours(1);
/// One that starts may have been off for the night.
const PLAUSIBLE_AT_START: SignedDuration = SignedDuration::from_hours(24);
/// Long enough for a time service to put the clock right.
pub const CLOCK_HOLD: SignedDuration = SignedDuration::from_hours(1);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ClockWatch {
    Believed { seen_at: Timestamp },
    Doubted { from: Timestamp, to: Timestamp },
}

impl ClockWatch {
    /// After another look at the clock. A step back does no harm, and a jump that lasts is believed.
    pub fn look(self, now: Timestamp, is_first_look: bool) -> Self {
        let plausible = if is_first_look { PLAUSIBLE_AT_START } else { PLAUSIBLE_WHILE_RUNNING };
        let (Self::Believed { seen_at: from } | Self::Doubted { from, .. }) = self;
        match self {
            Self::Doubted { to, .. } if (to..to + CLOCK_HOLD).contains(&now) => self,
            Self::Doubted { to, .. } if (to..to + CLOCK_HOLD + plausible).contains(&now) => {
                Self::Believed { seen_at: now }
            }
            _ if now <= from + plausible => Self::Believed { seen_at: now },
            _ => Self::Doubted { from, to: now },
        }
    }
}
