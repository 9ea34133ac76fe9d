//! What a participant is told of their status, on their pages and in their mail alike.

use jiff::civil::Date;
use protocol::{Clearance, Language, Outcome, Settings};
use service::lab::Rejection;
use words::{Dates, clock, say};

/// A headline, and a sentence on what follows.
pub fn status(language: Language, dates: &Dates, clearance: Clearance) -> (String, String) {
    match clearance {
        Clearance::Cleared { until } => (
            say!(language, access.cleared, when = dates.deadline(until)),
            say!(language, access.cleared_text),
        ),
        Clearance::Isolating { until } => (
            say!(language, access.isolating, when = dates.deadline(until)),
            say!(language, access.isolating_text),
        ),
        Clearance::AwaitingRetest => (say!(language, access.awaiting), say!(language, access.awaiting_text)),
        Clearance::NeedsNewSample => {
            (say!(language, access.new_sample), say!(language, access.new_sample_text))
        }
        Clearance::NotCleared => {
            (say!(language, access.not_cleared), say!(language, access.not_cleared_text))
        }
        Clearance::NotEnrolled => {
            (say!(language, access.not_cleared), say!(language, access.not_enrolled_text))
        }
    }
}

pub fn outcome(language: Language, outcome: Outcome) -> String {
    match outcome {
        Outcome::Pending => say!(language, access.pending),
        Outcome::Negative => say!(language, access.negative),
        Outcome::PoolPositive => say!(language, access.pool_positive),
        Outcome::PoolInconclusive => say!(language, access.pool_inconclusive),
        Outcome::PoolPositiveNoRetest => say!(language, access.pool_positive_no_retest),
        Outcome::NeedsNewSample => say!(language, access.unclear),
        Outcome::Positive => say!(language, access.positive),
    }
}

pub fn rejection(language: Language, reason: Rejection) -> String {
    match reason {
        Rejection::Leaked => say!(language, access.leaked),
        Rejection::TooLittle => say!(language, access.too_little),
        Rejection::Unusable => say!(language, access.unusable),
        Rejection::Withdrawn => say!(language, access.giver_withdrew),
    }
}

/// For the invitations of someone who waits for a retest.
pub fn on_hold(language: Language, dates: &Dates, days: &[Date]) -> String {
    let days = days.iter().map(|&day| dates.day(day)).collect::<Vec<_>>().join("; ");
    say!(language, access.on_hold, days)
}

/// The institution's own words, if it has any.
pub fn advice(settings: &Settings, language: Language) -> String {
    match settings.advice.get(language).trim() {
        "" => say!(language, access.advice),
        own => own.to_owned(),
    }
}

/// The hours and the place of intake.
pub fn intake(language: Language, settings: &Settings) -> String {
    let hours = say!(
        language,
        access.hours,
        opens = clock(settings.intake_opens),
        closes = clock(settings.intake_closes)
    );
    match settings.place.trim() {
        "" => hours,
        place => format!("{hours} · {place}"),
    }
}

pub fn covers(language: Language, dates: &Dates, lab_date: Date) -> String {
    let (first, last) = dates.calendar.window(lab_date);
    let name = |date| dates.weekday(protocol::Day::of(date));
    say!(language, access.covers, first = name(first), last = name(last))
}
