//! Weekly plans: random ones against brute force, and what is refused.

use poolwise_solver::{Candidate, Error, LabDay, Limits, Options, Person, Week, plan};

use crate::week_cases::WeekCase;

fn lab_days(offsets: &[usize], min_tests: usize, max_tests: usize) -> Vec<LabDay> {
    offsets.iter().map(|&offset| LabDay { offset, min_tests, max_tests }).collect()
}

fn candidate(tokens: &[f64]) -> Candidate {
    Candidate::new(Person::new(6.0, 0.5).unwrap(), tokens).unwrap()
}

#[test]
fn plans_meet_the_minimums_that_can_be_met_and_their_bound_is_true() {
    for case in (0..400).map(|seed| WeekCase::random(seed, 5)) {
        let (plan, (minimums, optimum)) = (case.solve(), case.optimum());
        let new_tests = plan.days.iter().zip(&case.kept).map(|(pools, kept)| pools.len() - kept.len());
        assert_eq!(case.minimums_met(new_tests), minimums, "{case:?}");
        assert!(plan.upper_bound >= optimum * (1.0 - 1e-14), "{case:?}");
    }
}

#[test]
fn utility_follows_the_share_of_tokens_whatever_is_excluded() {
    let mut keen = candidate(&[1.0, 0.0, 2.0]);
    keen.exclude(0);
    assert_eq!([0, 1, 2].map(|day| keen.utility_on(day)), [2.0, 0.0, 4.0]);
    assert_eq!([0, 1, 2].map(|day| keen.is_available(day)), [false, false, true]);
    assert_eq!(candidate(&[0.0; 4]).utility_on(3), 1.5);
    assert_eq!(candidate(&[f64::MAX; 2]).utility_on(0), 3.0);
}

#[test]
fn nobody_no_tests_no_days_and_closed_days_give_empty_plans() {
    let everyone = vec![candidate(&[1.0, 1.0]); 3];
    for (days, candidates, tests) in [
        (lab_days(&[0, 1], 1, 5), vec![], 9),
        (lab_days(&[0, 1], 0, 5), everyone.clone(), 0),
        (lab_days(&[0, 1], 2, 0), everyone, 1),
        (vec![], vec![candidate(&[])], 9),
    ] {
        let week = Week::new(days, candidates).unwrap();
        let plan = plan(&week, Limits::new(tests, 5).unwrap(), &Options::default()).unwrap();
        assert!(plan.days.iter().all(Vec::is_empty));
        assert_eq!(format!("{} {} {}", plan.welfare, plan.upper_bound, plan.gap()), "0 0 0");
    }
}

#[test]
fn a_kept_pool_stays_whatever_has_changed_since() {
    let mut candidates = vec![candidate(&[1.0, 1.0]), candidate(&[0.0, 1.0]), candidate(&[1.0, 1.0])];
    candidates[0].exclude(0);
    let mut week = Week::new(lab_days(&[0, 1], 0, 0), candidates).unwrap();
    week.keep(0, vec![2, 0, 1]).unwrap();
    let plan = plan(&week, Limits::new(0, 1).unwrap(), &Options::default()).unwrap();
    assert_eq!(plan.days[0][0].members, [2, 0, 1]);
    assert_eq!((plan.welfare, plan.gap(), plan.expected_cleared()), (6.0 / 8.0, 0.0, 3.0 / 8.0));
}

#[test]
fn impossible_weeks_are_refused() {
    let person = Person::new(1.0, 1.0).unwrap();
    for tokens in [-1.0, f64::NAN, f64::INFINITY] {
        assert!(matches!(Candidate::new(person, &[tokens]), Err(Error::Tokens(_))));
    }
    assert_eq!(Week::new(lab_days(&[1, 1], 0, 1), vec![]), Err(Error::LabDaysOutOfOrder));
    let mismatched = Week::new(lab_days(&[0, 1], 0, 1), vec![candidate(&[1.0])]);
    assert_eq!(mismatched, Err(Error::TokensForOtherDays { tokens: 1, days: 2 }));

    let mut week = Week::new(lab_days(&[0, 1, 3], 2, 4), vec![candidate(&[1.0; 3]); 2]).unwrap();
    week.keep(1, vec![0]).unwrap();
    assert_eq!(week.keep(3, vec![1]), Err(Error::NoSuchLabDay(3)));
    assert_eq!(week.keep(0, vec![]), Err(Error::EmptyPool));
    assert_eq!(week.keep(0, vec![2]), Err(Error::NoSuchPerson(2)));
    assert_eq!(week.keep(0, vec![1, 1]), Err(Error::RepeatedMember(1)));
    assert_eq!(week.keep(0, vec![1, 0]), Err(Error::KeptTwice { person: 0, day: 0 }));
    assert_eq!(week.keep(2, vec![0]), Ok(()));
    let refusal = plan(&week, Limits::new(5, 5).unwrap(), &Options::default());
    assert_eq!(refusal, Err(Error::MinimumsAboveBudget { minimums: 6, tests: 5 }));
}
