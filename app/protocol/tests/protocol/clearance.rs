use jiff::Timestamp;
use poolwise_protocol::Call::{Inconclusive, Invalid, Negative, Positive};
use poolwise_protocol::Clearance::{AwaitingRetest, NeedsNewSample, NotCleared, NotEnrolled};
use poolwise_protocol::{Call, Clearance, History, Retest, SampleResult, Settings, Standing, clearance};

/// A day of March 2026 and a time, in Madrid, where the clocks go forward on the 29th.
fn at(day_and_time: &str) -> Timestamp {
    let offset = if day_and_time < "29T02" { "+01:00" } else { "+02:00" };
    format!("2026-03-{day_and_time}{offset}").parse().unwrap()
}

fn pool(taken: &str, call: impl Into<Option<Call>>) -> SampleResult {
    SampleResult {
        taken_at: at(taken),
        pool: call.into(),
        alone: false,
        retest: Retest::None,
        is_gone: false,
    }
}

fn alone(taken: &str, call: Call) -> SampleResult {
    SampleResult { alone: true, ..pool(taken, call) }
}

fn awaiting(taken: &str, call: Call) -> SampleResult {
    SampleResult { retest: Retest::Pending, ..pool(taken, call) }
}

fn retested(taken: &str, call: Call) -> SampleResult {
    SampleResult { retest: Retest::Released(call), ..pool(taken, Positive) }
}

fn cleared(until: &str) -> Clearance {
    Clearance::Cleared { until: at(until) }
}

fn isolating(until: &str) -> Clearance {
    Clearance::Isolating { until: at(until) }
}

fn in_zone(zone: &str) -> Settings {
    Settings { time_zone: zone.into(), ..Settings::default() }
}

fn enrolled(samples: &[SampleResult]) -> History {
    History { standing: Standing::Enrolled, samples: samples.into(), reported: Vec::new() }
}

#[test]
fn the_entry_rule() {
    let negative = pool("02T09:40", Negative);
    let cases: &[(&str, &[SampleResult], &str, Clearance)] = &[
        ("no sample", &[], "02T12:00", NotCleared),
        ("a negative pool", &[negative], "02T18:00", cleared("05T09:40")),
        ("the last second", &[negative], "05T09:39:59", cleared("05T09:40")),
        ("the minute of expiry", &[negative], "05T09:40", NotCleared),
        (
            "72 real hours over a change of the clocks",
            &[pool("27T09:00", Negative)],
            "30T09:30",
            cleared("30T10:00"),
        ),
        ("a pending test", &[pool("02T09:40", None)], "02T18:00", NotCleared),
        (
            "a pending test over a negative",
            &[negative, pool("04T09:00", None)],
            "04T18:00",
            cleared("05T09:40"),
        ),
        (
            "an invalid test over a negative",
            &[negative, pool("04T09:00", Invalid)],
            "04T18:00",
            cleared("05T09:40"),
        ),
        ("a newer positive pool", &[awaiting("04T09:00", Positive), negative], "04T18:00", AwaitingRetest),
        (
            "a newer inconclusive pool",
            &[negative, awaiting("04T09:00", Inconclusive)],
            "04T18:00",
            AwaitingRetest,
        ),
        (
            "a positive pool without retests",
            &[negative, pool("04T09:00", Positive)],
            "04T18:00",
            NeedsNewSample,
        ),
        (
            "an older positive pool",
            &[awaiting("01T09:00", Positive), negative],
            "02T18:00",
            cleared("05T09:40"),
        ),
        ("a negative retest", &[retested("02T09:40", Negative)], "04T18:00", cleared("05T09:40")),
        ("an invalid retest", &[retested("02T09:40", Invalid)], "04T18:00", AwaitingRetest),
        ("an inconclusive retest", &[retested("02T09:40", Inconclusive)], "04T18:00", NeedsNewSample),
        (
            "an inconclusive retest, whose pool was then corrected",
            &[SampleResult { pool: Some(Negative), ..retested("02T09:40", Inconclusive) }],
            "04T18:00",
            NeedsNewSample,
        ),
        ("a positive retest", &[retested("02T09:40", Positive)], "04T18:00", isolating("09T09:40")),
        ("a positive pool of one", &[alone("02T09:40", Positive)], "09T09:39:59", isolating("09T09:40")),
        ("the end of isolation", &[alone("02T09:40", Positive)], "09T09:40", NotCleared),
        (
            "isolation over a change of the clocks",
            &[alone("23T09:00", Positive)],
            "29T12:00",
            isolating("30T09:00"),
        ),
        (
            "a negative in isolation",
            &[alone("02T09:40", Positive), pool("09T09:00", Negative)],
            "10T09:00",
            NotCleared,
        ),
        (
            "a negative after it",
            &[alone("02T09:40", Positive), pool("09T09:40", Negative)],
            "10T09:00",
            cleared("12T09:40"),
        ),
    ];
    for (name, samples, now, expected) in cases {
        assert_eq!(clearance(&enrolled(samples), &in_zone("Europe/Madrid"), at(now)), *expected, "{name}");
    }
}

#[test]
fn standing_and_reports_come_before_results() {
    let answer = |standing, reported: &[&str]| {
        let reported = reported.iter().map(|sampled| at(sampled)).collect();
        let history = History { standing, reported, samples: vec![pool("02T09:40", Negative)] };
        clearance(&history, &in_zone("Europe/Madrid"), at("03T12:00"))
    };
    assert_eq!(answer(Standing::NotEnrolled, &[]), NotEnrolled);
    assert_eq!(answer(Standing::Enrolled, &["01T08:00"]), isolating("08T08:00"));
    assert_eq!(answer(Standing::Control { may_enter: true }, &[]), cleared("04T00:00"));
    assert_eq!(answer(Standing::Control { may_enter: true }, &["01T08:00"]), isolating("08T08:00"));
    assert_eq!(answer(Standing::Control { may_enter: false }, &[]), NotCleared);
}

#[test]
fn a_day_ends_at_local_midnight_far_from_utc() {
    let history = History { standing: Standing::Control { may_enter: true }, ..enrolled(&[]) };
    let answer = clearance(&history, &in_zone("Pacific/Kiritimati"), "2026-03-02T11:00Z".parse().unwrap());
    assert_eq!(answer.until(), Some("2026-03-04T00:00+14:00".parse().unwrap()));
}
