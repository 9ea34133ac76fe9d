use poolwise_season::{Day, Guest, Invitations, Member, Promise, Search, Situation, invite, pass_on};
use protocol::Rules;
use solver::{Options, Retests, Watcher};

use crate::lab;

/// Five days, and people whose need falls with their number.
fn situation(people: usize, budget: usize) -> Situation {
    let member = |number| Member {
        utility: 2.0 - number as f64 / people as f64,
        p_healthy: 0.99,
        tokens: vec![0.0; 5],
        available: vec![true; 5],
        attendance: 0.75,
        waited: Some(0),
    };
    Situation {
        rules: Rules { reserve: 0.0, ..Rules::default().switched_on() },
        case_share: 0.0,
        budget,
        left: budget as f64,
        usual_prevalence: 0.01,
        daily_max: 12,
        days: (0..5).map(|offset| Day { offset, is_open: true, min_pools: 0, guests: Vec::new() }).collect(),
        people: (0..people).map(member).collect(),
    }
}

fn invited(situation: &Situation) -> Invitations {
    invite(situation, &lab(Retests::All, 8), Search::Quick).unwrap()
}

fn count(invitations: &Invitations, meets: impl Fn(usize, usize) -> bool) -> usize {
    invitations.new.iter().filter(|seat| meets(seat.person, seat.day)).count()
}

#[test]
fn either_search_spends_the_budget_on_days_that_people_can_come() {
    struct Patient;
    impl Watcher for Patient {}
    let mut week = situation(150, 30);
    week.rules.longest_wait = 0;
    week.people[0].available = vec![false; 5];
    week.people[1].tokens = vec![0.0, 0.0, 0.0, 10.0, 0.0];
    for rule in [Retests::None, Retests::All, Retests::Split] {
        for search in [Search::Quick, Search::Full(&Options::default(), &mut Patient)] {
            let found = invite(&week, &lab(rule, 8), search).unwrap();
            assert!((29.0..=30.0 + 1e-6).contains(&found.outlook.reactions), "{:?}", found.outlook);
            assert_eq!([0, 1].map(|who| count(&found, |person, _| person == who)), [0, 1]);
            for seat in &found.new {
                assert_eq!(
                    count(&found, |person, day| person == seat.person && day.abs_diff(seat.day) <= 1),
                    1
                );
            }
        }
    }
}

#[test]
fn the_reserve_comes_from_the_last_days_and_only_from_a_tight_budget() {
    let mut week = situation(600, 40);
    let by_day =
        |week: &Situation| Vec::from_iter((0..5).map(|of| count(&invited(week), |_, day| day == of)));
    let whole = by_day(&week);
    week.rules.reserve = 1.0;
    let held = by_day(&week);
    assert!(held[0] == whole[0] && held.is_sorted_by(|a, b| a >= b) && held[4] < whole[4] / 2, "{held:?}");

    let ample = Situation { rules: week.rules, ..situation(30, 100) };
    assert_eq!(invited(&ample).outlook.held_back, 0.0);
}

#[test]
fn habits_set_how_many_are_invited_and_never_who() {
    let mut week = situation(600, 20);
    week.rules.longest_wait = 0;
    week.days.iter_mut().skip(1).for_each(|day| day.is_open = false);
    week.daily_max = 50;
    let reliable = invited(&week).new.len();
    week.people.iter_mut().step_by(2).for_each(|member| member.attendance = 0.25);
    let people = Vec::from_iter(invited(&week).new.iter().map(|seat| seat.person));
    assert!(people.len() > reliable * 4 / 3);
    assert_eq!(people, Vec::from_iter(0..people.len()));
}

#[test]
fn whoever_is_due_is_invited_whatever_their_need_and_gets_a_freed_seat() {
    let mut week = situation(600, 40);
    week.people[599] = Member { utility: 0.0, waited: Some(3), ..week.people[599].clone() };
    let found = invited(&week);
    assert_eq!((found.outlook.promise, count(&found, |person, _| person == 599)), (Promise::Holds, 1));
    assert_eq!(pass_on(&week, &lab(Retests::All, 8), &[2]), [Some(599)]);

    week.rules.longest_wait = 0;
    assert_eq!(count(&invited(&week), |person, _| person == 599), 0);
    assert_eq!(pass_on(&week, &lab(Retests::All, 8), &[2, 2]), [Some(0), Some(1)]);
    week.days[2].guests = (100..500).map(|person| Guest { person, alone: false }).collect();
    assert_eq!(pass_on(&week, &lab(Retests::All, 8), &[0]), [None]);
}

#[test]
fn a_budget_too_small_for_the_promise_gives_half_to_the_longest_waits() {
    let mut week = situation(5_000, 40);
    week.people[4_000..].iter_mut().for_each(|member| member.waited = Some(9));
    for reserve in [0.0, 1.0] {
        week.rules.reserve = reserve;
        let found = invited(&week);
        let share = count(&found, |person, _| person >= 4_000) as f64 / found.new.len() as f64;
        assert!((0.4..0.6).contains(&share), "{share}");
        // A quarter of them each week, of whom three in four come, at 1/8 + 1 - 0.99^8 reactions each.
        assert!(
            matches!(found.outlook.promise, Promise::OutOfReach { needed: 185..=197 }),
            "{:?}",
            found.outlook
        );
    }
}

#[test]
fn a_share_for_cases_goes_to_those_whom_need_passes_over() {
    let mut week = situation(600, 40);
    week.rules.longest_wait = 0;
    week.people[..100].iter_mut().for_each(|member| member.p_healthy = 0.9);
    assert_eq!(count(&invited(&week), |person, _| person < 100), 0);
    week.case_share = 0.5;
    // Twenty reactions, at 1/4 + 1 - 0.9^4 for each of the three in four who come, make 45.
    assert!((35..=45).contains(&count(&invited(&week), |person, _| person < 100)));
}

#[test]
fn someone_who_skipped_the_survey_still_gets_a_spare_seat() {
    let mut week = situation(10, 100);
    week.rules.longest_wait = 0;
    week.people[3].utility = 0.0;
    assert_eq!(count(&invited(&week), |person, _| person == 3), 3);
}
