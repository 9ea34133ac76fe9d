//! One day's pools.

use std::num::NonZeroUsize;

use poolwise_solver::what_if::Recipe;
use poolwise_solver::{
    Algorithm, Assay, Error, GivenPool, Limits, Options, Person, Population, Requirement, Retests, Solution,
    allocate, allocate_with, evaluate_with,
};

use super::cases::{checked, is_near, people, required_set, testing, ways_by_set};
use super::outcomes::Lab;
use crate::cases::{Case, Draw};
use crate::watching::Recorder;

fn random(seed: u64, most_people: usize) -> Case {
    let mut draw = Draw::new(seed);
    let count = draw.up_to(most_people).max(draw.up_to(most_people));
    let population = Population::new(people(&mut draw, count)).unwrap();
    let mut case = Case::new(population, draw.up_to(count + 1), 1 + draw.up_to(count.min(5)));
    (case.options.testing, case.options.test_everyone) = (testing(seed), draw.up_to(3) == 0);
    case
}

fn counts_reactions(case: &Case) -> bool {
    case.options.test_everyone && case.options.testing.retests != Retests::None
}

fn check(case: &Case, solution: &Solution) {
    let people = case.population.people();
    let lab = Lab::new(case.options.testing, people);
    let mut times = vec![0; people.len()];
    for pool in &solution.pools {
        checked(&lab, people, pool);
        assert!(pool.members.is_sorted() && (1..=case.limits.pool_size()).contains(&pool.members.len()));
        for &member in &pool.members {
            times[member] += 1;
            assert!(
                people[member].requirement() != Requirement::Alone || pool.members.len() == 1,
                "{case:?}"
            );
        }
    }
    for (person, times) in people.iter().zip(times) {
        let is_required = case.options.test_everyone || person.requirement() != Requirement::Optional;
        assert!(times == 1 || times == 0 && !is_required, "{case:?}");
    }
    assert!(solution.expected_reactions() <= case.limits.tests() as f64 + 1e-8, "{case:?}");
    assert!(is_near(solution.welfare, solution.pools.iter().map(|pool| pool.welfare).sum()));
    assert!(solution.upper_bound.is_finite() && (0.0..=1.0).contains(&solution.gap()), "{case:?}");
}

/// The most welfare within the budget, if anything fits, and the fewest reactions that meet the requirements.
fn optimum(case: &Case) -> (Option<f64>, f64) {
    let people = case.population.people();
    let required = if case.options.test_everyone { (1 << people.len()) - 1 } else { required_set(people) };
    let by_set = ways_by_set(&Lab::new(case.options.testing, people), people, case.limits.pool_size());
    let ways =
        || by_set.iter().enumerate().filter(|(set, _)| set & required == required).flat_map(|(_, ways)| ways);
    let fitting = ways().filter(|way| way.reactions <= case.limits.tests() as f64 + 1e-9);
    (
        fitting.map(|way| way.welfare).reduce(f64::max),
        ways().map(|way| way.reactions).fold(f64::INFINITY, f64::min),
    )
}

#[test]
fn small_cases_agree_with_brute_force_under_every_rule() {
    let (mut refused, mut proven, mut solved) = (0, 0, 0);
    for case in
        (0..900).flat_map(|seed| [Algorithm::Auto, Algorithm::Search].map(|by| random(seed, 6).by(by)))
    {
        let (best, fewest) = optimum(&case);
        let solution = match allocate(&case.population, case.limits, &case.options) {
            Ok(solution) => solution,
            Err(error) => {
                assert_eq!(best, None, "{error} {case:?}");
                if let Error::RequiredExceedBudget { needed, .. } | Error::TooFewReactions { needed, .. } =
                    error
                {
                    assert!(is_near(needed, fewest), "{needed} {fewest} {case:?}");
                    refused += 1;
                }
                continue;
            }
        };
        check(&case, &solution);
        let best = best.unwrap();
        assert!(
            solution.upper_bound >= best || is_near(solution.upper_bound, best),
            "{solution:?} {best} {case:?}"
        );
        if counts_reactions(&case) {
            assert!(is_near(solution.expected_reactions(), fewest), "{case:?}");
        } else {
            // Only the parts under a test that errs are chosen by a rule of thumb.
            let is_rough = case.options.testing.retests == Retests::Split
                && case.options.testing.assay != Assay::PERFECT;
            assert!(
                best - solution.welfare <= if is_rough { 0.02 } else { 1e-3 } * best.abs() + 1e-9,
                "{solution:?} {best} {case:?}"
            );
        }
        proven += usize::from(solution.gap() == 0.0);
        solved += 1;
    }
    assert!(refused > 100 && proven > 500 && solved > 1000, "{refused} {proven} {solved}");
}

#[test]
fn a_stop_leaves_allowed_pools_and_a_true_bound_and_threads_change_nothing() {
    for mut case in (0..48).map(|seed| random(seed, 22)) {
        let watch = |case: &Case, stop_at| {
            let mut recorder = Recorder { stop_at, ..Recorder::default() };
            (allocate_with(&case.population, case.limits, &case.options, &mut recorder), recorder)
        };
        let (Ok(whole), recorder) = watch(&case, None) else { continue };
        check(&case, &whole);
        assert!(recorder.shares.is_sorted() && recorder.shares.last() == Some(&1.0));
        assert_eq!(recorder.answers.last().unwrap().pools, whole.pools);
        for stop_at in [1, 2, 5, recorder.polls / 2, recorder.polls]
            .into_iter()
            .filter(|at| (1..=recorder.polls).contains(at))
        {
            let (stopped, recorder) = watch(&case, Some(stop_at));
            // Where only a search makes the required fit, a stop refuses.
            let Ok(stopped) = stopped else { continue };
            check(&case, &stopped);
            assert!(stopped.stopped_early && recorder.polls == stop_at, "{case:?}");
            assert!(
                stopped.upper_bound >= whole.welfare || is_near(stopped.upper_bound, whole.welfare),
                "{case:?}"
            );
        }
        case.options.threads = NonZeroUsize::new(3);
        assert_eq!(watch(&case, None).0, Ok(whole));
    }
}

fn solve(
    population: &Population,
    tests: usize,
    pool_size: usize,
    change: impl FnOnce(&mut Options),
) -> Solution {
    let mut options = Options::default();
    change(&mut options);
    allocate(population, Limits::new(tests, pool_size).unwrap(), &options).unwrap()
}

#[test]
fn splitting_is_never_worse_than_retesting_all() {
    for seed in 0..12 {
        let population =
            Recipe { people: 25, prevalence: 0.01 * (1 + seed) as f64, spread: 1.0 }.draw(seed).unwrap();
        let [all, split] = [Retests::All, Retests::Split].map(|rule| {
            solve(&population, 7, 12, |options| options.testing = testing(seed).with_retests(rule))
        });
        assert!(split.welfare >= all.welfare || is_near(split.welfare, all.welfare), "{seed}");
    }
}

#[test]
fn pools_chosen_for_a_test_that_errs_beat_those_chosen_for_a_perfect_one() {
    let population = Recipe { people: 60, prevalence: 0.06, spread: 1.0 }.draw(0).unwrap();
    let erring = testing(3);
    let plain: Vec<_> = solve(&population, 6, 10, |_| ())
        .pools
        .into_iter()
        .map(|pool| GivenPool::new(pool.members))
        .collect();
    let chosen = solve(&population, 6, 10, |options| options.testing = erring);
    assert!(chosen.welfare > evaluate_with(&population, &plain, erring, 0).unwrap().welfare);
    assert!(chosen.gap() < 0.01, "{}", chosen.gap());
}

#[test]
fn like_people_are_cleared_as_dorfmans_formula_says() {
    for p_healthy in [0.995, 0.98, 0.94] {
        let share = |size: i32| 1.0 / f64::from(size) + 1.0 - f64::powi(p_healthy, size);
        let least = (2..=8).map(share).fold(1.0, f64::min);
        // Every size up to 8 divides this many.
        let population = Population::new(vec![Person::new(1.0, p_healthy).unwrap(); 840]).unwrap();
        let everyone = solve(&population, 840, 8, |options| {
            (options.testing.retests, options.test_everyone) = (Retests::All, true);
        });
        assert!(everyone.has_fewest_reactions && is_near(everyone.expected_reactions(), 840.0 * least));
    }
}

#[test]
fn awkward_figures_give_allowed_pools() {
    for seed in 0..240 {
        let mut draw = Draw::new(seed);
        let mut person = || draw.person(6 + seed / 120);
        let mut case = Case::new(crate::cases::population((0..14).map(|_| person())), 5, 4);
        (case.options.testing, case.options.test_everyone) = (testing(seed), seed % 7 == 0);
        match allocate(&case.population, case.limits, &case.options) {
            Ok(solution) => {
                assert!(solution.expected_reactions() <= 5.0 + 1e-8, "{case:?}");
                assert!(solution.welfare.is_finite() && solution.upper_bound.is_finite(), "{case:?}");
            }
            Err(error) => assert!(matches!(error, Error::TooFewReactions { .. }), "{error}"),
        }
    }
}
