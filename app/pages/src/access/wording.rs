//! What a participant is told of their status, on their pages and in their mail alike.

use jiff::civil::Date;
use protocol::{Clearance, Language, Outcome, Settings};
use service::lab::Rejection;

use words::{Dates, clock};

/// A headline, and a sentence on what follows.
pub fn status(l: Language, dates: &Dates, clearance: Clearance) -> (String, String) {
    match clearance {
        Clearance::Cleared { until } => {
            (say!(l, access.cleared, when = dates.deadline(until)), say!(l, access.cleared_text))
        }
        Clearance::Isolating { until } => {
            (say!(l, access.isolating, when = dates.deadline(until)), say!(l, access.isolating_text))
        }
        Clearance::AwaitingRetest => (say!(l, access.awaiting), say!(l, access.awaiting_text)),
        Clearance::NeedsNewSample => (say!(l, access.new_sample), say!(l, access.new_sample_text)),
        Clearance::NotCleared => (say!(l, access.not_cleared), say!(l, access.not_cleared_text)),
        Clearance::NotEnrolled => (say!(l, access.not_cleared), say!(l, access.not_enrolled_text)),
    }
}

pub fn outcome(l: Language, outcome: Outcome) -> String {
    match outcome {
        Outcome::Pending => say!(l, access.pending),
        Outcome::Negative => say!(l, access.negative),
        Outcome::PoolPositive => say!(l, access.pool_positive),
        Outcome::PoolInconclusive => say!(l, access.pool_inconclusive),
        Outcome::PoolPositiveNoRetest => say!(l, access.pool_positive_no_retest),
        Outcome::NeedsNewSample => say!(l, access.unclear),
        Outcome::Positive => say!(l, access.positive),
    }
}

pub fn rejection(l: Language, reason: Rejection) -> String {
    match reason {
        Rejection::Leaked => say!(l, access.leaked),
        Rejection::TooLittle => say!(l, access.too_little),
        Rejection::Unusable => say!(l, access.unusable),
        Rejection::Withdrawn => say!(l, access.giver_withdrew),
    }
}

/// The institution's own words, if it has any.
pub fn advice(settings: &Settings, language: Language) -> String {
    let l = language;
    match settings.advice.get(language).trim() {
        "" => say!(l, access.advice),
        own => own.to_owned(),
    }
}

/// The hours and the place of intake.
pub fn intake(l: Language, settings: &Settings) -> String {
    let hours =
        say!(l, access.hours, opens = clock(settings.intake_opens), closes = clock(settings.intake_closes));
    match settings.place.trim() {
        "" => hours,
        place => format!("{hours} · {place}"),
    }
}

pub fn covers(l: Language, dates: &Dates, lab_date: Date) -> String {
    let (first, last) = dates.calendar.window(lab_date);
    let name = |date| dates.weekday(protocol::Day::of(date));
    say!(l, access.covers, first = name(first), last = name(last))
}
