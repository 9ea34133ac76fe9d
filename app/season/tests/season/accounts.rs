use poolwise_season::{Attendance, PastWeek, Record, carried, is_paused, still_to_come};
use protocol::Rules;

use crate::assert_near;

fn after(spent: &[usize]) -> i64 {
    carried(spent.iter().map(|&spent| PastWeek { budget: 40, spent, is_over: true }), 40)
}

#[test]
fn a_debt_takes_a_quarter_of_a_week_at_most_and_is_never_forgotten() {
    assert_eq!([after(&[]), after(&[43]), after(&[65])], [0, -3, -10]);
    assert_eq!([after(&[65, 30]), after(&[65, 30, 30]), after(&[65, 30, 30, 35])], [-10, -5, 0]);
    assert_eq!(after(&[[65].as_slice(), &[40; 50]].concat()), -10);
}

#[test]
fn savings_are_spent_slowly_and_only_once_their_week_is_over() {
    assert_eq!(
        [after(&[39]), after(&[36]), after(&[20]), after(&[20, 45]), after(&[0, 0])],
        [1, 2, 5, 4, 10]
    );
    let under_way = |spent| carried([PastWeek { budget: 40, spent, is_over: false }], 40);
    assert_eq!([under_way(5), under_way(47)], [0, -7]);
}

#[test]
fn attendance_starts_from_the_setting_and_follows_the_record() {
    let (rules, none) = (Rules::default().switched_on(), Record::default());
    assert_near(Attendance::learn(&rules, none).of(none), 0.85, 1e-12);
    let learnt = Attendance::learn(&rules, Record { came: 5_000, missed: 5_000 });
    assert_near(learnt.of(none), 0.5, 0.001);
    let absent = learnt.of(Record { came: 0, missed: 2 });
    assert!(0.25 < absent && absent < 0.5, "{absent}");
    assert_eq!(Attendance::learn(&Rules::default(), Record { came: 0, missed: 9 }).of(none), 1.0);

    // Of 100, 25 stay away and 37.5 are still to come at half time.
    assert_near(still_to_come(0.75, 0.5), 37.5 / 62.5, 1e-12);
    assert_eq!([2, 3].map(|missed| is_paused(&rules, missed)), [false, true]);
    assert!(!is_paused(&Rules::default(), 9));
}
