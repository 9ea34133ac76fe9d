//! When the next mail may go. All instances share one pace.

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::Setback;

/// The clock moves in whole seconds, so all mails that are due within one go at its start.
const TICK: SignedDuration = SignedDuration::from_secs(1);
const SHORTEST_PAUSE: SignedDuration = SignedDuration::from_secs(10);
/// Also longer than any one try, so that there is never a second probe under way.
const LONGEST_PAUSE: SignedDuration = SignedDuration::from_mins(2);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MailPace {
    next_at: Option<Timestamp>,
    /// While there is one, the queue is paused, and one mail at a time probes the server.
    pub outage: Option<Outage>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outage {
    pub since: Timestamp,
    /// The latest.
    pub setback: Setback,
}

impl MailPace {
    /// `None` if a mail may go now. A wait that no rule gives was set by a clock that ran ahead.
    pub fn wait(self, now: Timestamp) -> Option<SignedDuration> {
        Some(now.duration_until(self.next_at?)).filter(|wait| (TICK..=LONGEST_PAUSE).contains(wait))
    }

    /// A mail sets out. `per_minute` is the provider's rate, or 0 for none.
    pub fn sending(self, now: Timestamp, per_minute: u32) -> Self {
        let turn = self.next_at.filter(|turn| (now..now + TICK).contains(turn)).unwrap_or(now);
        let next_at =
            if self.outage.is_some() { Some(now + LONGEST_PAUSE) } else { spaced(turn, per_minute) };
        Self { next_at, ..self }
    }

    /// The server took a mail, or refused it for reasons of that mail's own.
    pub fn working(self, now: Timestamp, per_minute: u32) -> Self {
        if self.outage.is_some() { Self { next_at: spaced(now, per_minute), outage: None } } else { self }
    }

    /// The pause grows with the outage.
    pub fn failing(self, now: Timestamp, setback: Setback) -> Self {
        let since = self.outage.map_or(now, |outage| outage.since.min(now));
        let pause = (now.duration_since(since) / 2).clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
        Self { next_at: Some(now + pause), outage: Some(Outage { since, setback }) }
    }

    /// Someone may have mended the cause, so the next probe need not wait.
    pub fn probing_at_once(self) -> Self {
        if self.outage.is_some() { Self { next_at: None, ..self } } else { self }
    }
}

fn spaced(now: Timestamp, per_minute: u32) -> Option<Timestamp> {
    // Rounded up, so that the rate is never passed.
    let nanoseconds = (per_minute > 0).then(|| 60_000_000_000_u64.div_ceil(per_minute.into()))?;
    Some(now + SignedDuration::from_nanos(nanoseconds as i64))
}
