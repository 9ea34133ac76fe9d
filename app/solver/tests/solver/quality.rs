//! A few benchmark rows. `cargo bench -p poolwise-solver` runs them all.

use poolwise_solver::what_if::Sketcher;
use poolwise_solver::{Limits, MAX_TESTS, Options, Retests};

use crate::cases::Case;
use crate::reference::{RetestRow, Row, read, solve_day};

fn rows() -> impl Iterator<Item = (Row, Case)> {
    Row::allocations().unwrap().into_iter().map(|row| {
        let case = Case {
            population: row.population().unwrap(),
            limits: row.limits().unwrap(),
            options: Default::default(),
        };
        (row, case)
    })
}

#[test]
fn the_hardest_small_rows_meet_their_targets() {
    let chosen = [("pilot.csv", 10, 30), ("mixed.csv", 5, 40), ("tiers.csv", 10, 60)];
    for (file, pool_size, tests) in chosen {
        let is_chosen = |row: &Row| row.file == file && (row.pool_size, row.tests) == (pool_size, tests);
        let (row, case) = rows().find(|(row, _)| is_chosen(row)).unwrap();
        let result = row.solve(&case.options).unwrap();
        assert!(row.is_met_by(&result), "{row:?}: {result:?}");
    }
}

#[test]
fn a_week_meets_its_targets_and_its_greedy_matches_the_reference() {
    let row = &Row::weeks().unwrap()[1];
    let result = row.solve(&Default::default()).unwrap();
    assert!(row.is_met_by(&result) && (result.greedy - row.greedy).abs() < 1e-6, "{row:?}: {result:?}");
}

#[test]
fn greedy_matches_the_reference_and_has_a_bound_near_the_best_known() {
    for (row, case) in rows() {
        let solution = case.greedy().solve();
        assert!((solution.welfare - row.greedy).abs() < 1e-6, "{row:?}");
        assert!((-0.02..1e-7).contains(&row.shortfall(solution.upper_bound)), "{row:?}");
    }
}

#[test]
fn the_curve_is_within_half_a_percent_of_the_best_known() {
    for (row, case) in rows() {
        let curve = Sketcher::new(&case.population, case.limits).curve(&[row.tests]);
        assert!(row.shortfall(curve[0].welfare) < 0.005, "{row:?}");
    }
}

#[test]
fn a_skewed_roster_and_one_with_few_spare_seats_get_a_tight_bound() {
    let row = &Row::skewed().unwrap()[0];
    let result = row.solve(&Default::default()).unwrap();
    assert!(row.is_met_by(&result), "{row:?}: {result:?}");

    let first = read::<poolwise_solver::Person>("skewed.csv").unwrap()[..116].to_vec();
    let case = Case::new(poolwise_solver::Population::new(first).unwrap(), 4, 32).testing_everyone();
    assert!(case.solve().gap() < 0.1);
}

#[test]
fn retests_meet_their_targets() {
    let mut options = Options::default();
    options.testing.retests = Retests::All;
    for row in RetestRow::all().unwrap().iter().take(5) {
        let solve = |tests, options: &Options| {
            solve_day(read(&row.file).unwrap(), Limits::new(tests, row.pool_size).unwrap(), options).unwrap()
        };
        let mut everyone = options.clone();
        everyone.test_everyone = true;
        let result = solve(row.reactions, &options);
        assert!(
            row.is_met_by(&result) && row.has_fewest(&solve(MAX_TESTS, &everyone)),
            "{row:?}: {result:?}"
        );
    }
}
