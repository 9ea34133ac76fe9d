use jiff::Timestamp;
use poolwise_protocol::ClockWatch::{self, Believed, Doubted};

const DAY: i64 = 24 * 60;

fn minute(number: i64) -> Timestamp {
    Timestamp::from_second(1_800_000_000 + 60 * number).unwrap()
}

fn believed(at: i64) -> ClockWatch {
    Believed { seen_at: minute(at) }
}

#[test]
fn a_jump_ahead_is_doubted_until_it_is_undone_or_has_lasted_an_hour() {
    let doubted = |to| Doubted { from: minute(0), to: minute(to) };
    let table = [
        (believed(0), 1, false, believed(1)),
        (believed(0), -DAY, false, believed(-DAY)),
        (believed(0), 61, false, doubted(61)),
        (believed(0), 14 * 60, true, believed(14 * 60)),
        (believed(0), 3 * DAY, true, doubted(3 * DAY)),
        (doubted(DAY), DAY + 59, false, doubted(DAY)),
        (doubted(DAY), DAY + 59, true, doubted(DAY)),
        (doubted(DAY), DAY + 60, false, believed(DAY + 60)),
        (doubted(DAY), 5, false, believed(5)),
        (doubted(DAY), 9 * DAY, false, doubted(9 * DAY)),
    ];
    for (before, now, is_first_look, after) in table {
        assert_eq!(before.look(minute(now), is_first_look), after, "{before:?} at minute {now}");
    }
}
