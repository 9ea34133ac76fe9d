//! Weekly plans: random ones against brute force, and what is refused.

use std::num::NonZeroUsize;

use poolwise_solver::{Candidate, Error, LabDay, Limits, Options, Person, Watcher, Week, plan, plan_with};

use crate::brute_force::greatest_surplus;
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
        assert!(plan.welfare >= 0.99 * optimum, "{} of {optimum} in {case:?}", plan.welfare);
    }
}

#[test]
fn a_plans_prices_prove_its_bound() {
    let mut proofs = 0;
    for case in (400..480).map(|seed| WeekCase::random(seed, 11)) {
        let plan = case.solve();
        let Some(prices) = &plan.prices else { continue };
        proofs += 1;
        let (mut bound, mut tests) = (0.0, Vec::new());
        for (day, prices) in prices.iter().enumerate() {
            let open = (0..case.people.len()).filter(|&i| case.is_open_to(day, i)).map(|i| 1 << i).sum();
            let surplus =
                greatest_surplus(&case.people_on(day), open, case.limits.pool_size(), &prices.people);
            assert!(surplus <= prices.surplus || case.room_on(day) == 0, "{case:?}");
            let (kept, new) = plan.days[day].split_at(case.kept[day].len());
            bound += kept.iter().map(|pool| pool.welfare).sum::<f64>();
            let required = case.days[day].min_tests.saturating_sub(kept.len()).min(new.len());
            bound += required as f64 * prices.surplus;
            let most = case.room_on(day).min(usize::count_ones(open) as usize);
            tests.extend(
                (0..most).map(|test| if test < required { f64::INFINITY } else { prices.surplus.max(0.0) }),
            );
        }
        tests.sort_by(|a, b| b.total_cmp(a));
        bound += tests.iter().take(case.new_tests()).filter(|surplus| surplus.is_finite()).sum::<f64>();
        for person in 0..case.people.len() {
            let (mut resting, mut best) = (0.0, 0.0);
            for (day, prices) in prices.iter().enumerate() {
                let before = if day > 0 && case.are_near(day - 1, day) { resting } else { best };
                (resting, best) = (best, f64::max(best, before + prices.people[person]));
            }
            bound += best;
        }
        assert!(bound <= plan.upper_bound, "{bound} against {} in {case:?}", plan.upper_bound);
    }
    assert!(proofs > 30);
}

#[test]
fn a_stop_leaves_an_allowed_plan_and_threads_change_nothing() {
    struct StopAfter(usize);
    impl Watcher for StopAfter {
        fn should_stop(&mut self) -> bool {
            self.0 -= 1;
            self.0 == 0
        }
    }
    for mut case in (0..12).map(|seed| WeekCase::random(seed, 16)) {
        let [alone, shared] = [1, 3].map(|threads| {
            case.options.threads = NonZeroUsize::new(threads);
            case.solve()
        });
        assert_eq!(alone, shared);
        for polls in [1, 5, 30, 100, 1000] {
            let stopped = plan_with(&case.week(), case.limits, &case.options, &mut StopAfter(polls)).unwrap();
            case.check(&stopped);
            assert!(stopped.upper_bound >= alone.welfare && (stopped.stopped_early || stopped == alone));
        }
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
