//! The mixed-integer program, as a file and under HiGHS.

use poolwise_solver::{Algorithm, Error, MAX_SEGMENTS, Milp};

use crate::cases::{Case, population};

fn milp(case: &Case) -> Result<Milp, Error> {
    Milp::new(&case.population, case.limits, &case.options)
}

fn lines(case: &Case) -> Vec<String> {
    let text = milp(case).unwrap().lp_file().replace("\n  ", "");
    text.lines().map(|line| line.trim().to_owned()).collect()
}

#[test]
fn the_lp_file_has_a_variable_for_each_cluster_or_each_person() {
    let mut case = Case::new(population([(1.0, 0.9), (2.0, 0.8), (1.0, 0.9)]), 2, 2);
    let clustered = lines(&case);
    case.options.milp.clusters = false;
    let plain = lines(&case);
    for (file, line) in [
        (&clustered, "people_1: + 1.0 x_1_1 + 1.0 x_2_1 <= 2"),
        (&clustered, "total_2: - 2.0 x_2_2 - 1.0 x_2_1 + 1.0 g_2_1 + 2.0 g_2_2 + 3.0 g_2_3 + 4.0 g_2_4 = 0"),
        (&clustered, "0.0 <= x_1_1 <= 2.0"),
        (&plain, "size_1: + 1.0 x_1_2 + 1.0 x_1_1 + 1.0 x_1_3 <= 2"),
        (&plain, "people_3: + 1.0 x_1_3 + 1.0 x_2_3 <= 1"),
    ] {
        assert!(file.iter().any(|other| other == line), "{line} is not in {file:#?}");
    }
}

#[test]
fn the_guarantee_falls_with_the_square_of_the_segments() {
    let mut case = Case::new(population([(1.0, 0.9), (7.0, 0.8), (4.0, 0.9)]), 2, 3);
    let [coarse, fine] = [10, 40].map(|segments| {
        case.options.milp.segments = segments;
        milp(&case).unwrap().guarantee()
    });
    assert!((14.0..18.0).contains(&(coarse / fine)), "{coarse}, {fine}");
}

#[test]
fn what_cannot_be_stated_is_refused() {
    let mut case = Case::new(population([(1_000.0, 0.999), (1.0, 0.999)].repeat(50)), 20, 64);
    assert!(matches!(milp(&case), Err(Error::TooManyVariables(_))));
    assert!(matches!(milp(&case.clone().testing_everyone()), Err(Error::Unsupported(_))));
    assert!(matches!(milp(&Case::new(population([]), 1, 1)), Err(Error::Unsupported(_))));
    for segments in [0, MAX_SEGMENTS + 1] {
        case.options.milp.segments = segments;
        assert_eq!(case.clone().by(Algorithm::Milp).refusal(), Error::Segments(segments));
    }
}

#[cfg(not(feature = "highs"))]
#[test]
fn a_build_without_highs_says_how_to_get_it() {
    let refusal = Case::new(population([(1.0, 0.9); 3]), 1, 2).by(Algorithm::Milp).refusal();
    assert!(refusal.to_string().contains("--features highs"));
}

#[cfg(feature = "highs")]
mod highs {
    use std::time::Duration;

    use poolwise_solver::{Solution, Watcher, allocate, allocate_with};

    use super::*;
    use crate::brute_force::optimum;
    use crate::cases::Draw;

    /// Stops the search for prices, which leaves HiGHS's own bound.
    struct NoPrices;

    impl Watcher for NoPrices {
        fn should_stop(&mut self) -> bool {
            true
        }
    }

    fn solve(case: &Case) -> Solution {
        let solution = allocate_with(&case.population, case.limits, &case.options, &mut NoPrices).unwrap();
        case.check(&solution);
        solution
    }

    #[test]
    fn the_pools_and_the_bound_are_within_the_guarantee() {
        for seed in 0..16 {
            let mut draw = Draw::new(seed);
            // Rounded utilities make a far larger program, so they get one test.
            let (people, tests): (Vec<_>, _) = match seed {
                0..8 => ((0..5).map(|_| (1.0 + draw.up_to(3) as f64, draw.person(seed).1)).collect(), 2),
                _ => ((0..5).map(|_| draw.person(seed - 8)).collect(), 1),
            };
            let mut case = Case::new(population(people), tests, 1 + tests).by(Algorithm::Milp);
            case.options.milp.segments = [1, 3, 6][seed as usize % 3];
            case.options.milp.clusters = seed % 2 == 0;
            let (solution, guarantee) = (solve(&case), milp(&case).unwrap().guarantee());
            assert!(case.is_bounded_by(&solution), "{case:?}");
            assert!(solution.upper_bound - solution.welfare <= guarantee * 1.001, "{case:?}");
        }
    }

    #[test]
    fn with_enough_segments_both_forms_find_the_optimum() {
        let people = [(2.0, 0.9), (2.0, 0.9), (2.0, 0.9), (1.0, 0.99), (3.0, 0.7)];
        let mut case = Case::new(population(people), 2, 3).by(Algorithm::Milp);
        case.options.milp.segments = 12;
        for clusters in [true, false] {
            case.options.milp.clusters = clusters;
            assert!(case.solve().welfare > optimum(&case) - 1e-9);
        }
    }

    #[test]
    fn a_large_program_needs_a_time_limit_and_then_gives_a_true_bound() {
        let mut case = Case::new(population((1..=12).map(|u| (f64::from(u), 0.9))), 8, 3).by(Algorithm::Milp);
        assert_eq!(case.refusal(), Error::MilpNeedsTimeLimit);
        case.options.milp.time_limit = Some(Duration::ZERO);
        let solution = allocate(&case.population, case.limits, &case.options).unwrap();
        case.check(&solution);
        assert!(solution.stopped_early && case.is_bounded_by(&solution));
    }
}
