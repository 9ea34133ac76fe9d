//! A few benchmark rows. `cargo bench -p poolwise-solver` runs them all.

use poolwise_solver::what_if::Sketcher;

use crate::cases::Case;
use crate::reference::Row;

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
