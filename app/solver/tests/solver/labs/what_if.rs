//! Sketches and simulated days.

use poolwise_solver::what_if::{LabSketcher, Recipe, at_prevalence, prevalence, simulate_with};
use poolwise_solver::{Limits, Options, Retests, allocate};

use super::cases::testing;
use super::outcomes::{Lab, Played};
use crate::cases::population;

#[test]
fn simulated_days_have_the_means_of_all_outcomes_and_a_sketch_is_near_the_search() {
    let people = Recipe { people: 40, prevalence: 0.06, spread: 0.5 }.draw(0).unwrap();
    let limits = Limits::new(8, 6).unwrap();
    for testing in (0..6).map(testing) {
        let mut options = Options::default();
        options.testing = testing;
        let best = allocate(&people, limits, &options).unwrap();
        let sketch = LabSketcher::new(&people, limits, testing).unwrap().sketch(8).unwrap();
        assert!(
            sketch.welfare > 0.98 * best.welfare && sketch.expected_reactions() <= 8.0 + 1e-8,
            "{testing:?}"
        );

        let lab = Lab::new(testing, people.people());
        let plays = best.pools.iter().map(|pool| super::cases::checked(&lab, people.people(), pool));
        let played = plays.fold(Played::of_nothing(), Played::and);
        let days = simulate_with(&people, &best.pools, testing, 20_000, 0);
        assert!((days.cleared.mean() - played.cleared).abs() < 0.2, "{testing:?}");
        let reactions = best.pools.len() as f64 + days.retests.mean();
        assert!(
            testing.retests == Retests::None || (reactions - played.mean_reactions()).abs() < 0.15,
            "{testing:?}"
        );
    }
}

#[test]
fn another_prevalence_keeps_the_proportions_of_the_risks() {
    let changed = at_prevalence(&population([(1.0, 0.9), (2.0, 0.81), (1.0, 1.0)]), 0.25).unwrap();
    let [first, second, third] = [0, 1, 2].map(|person| changed.people()[person].p_healthy());
    assert!(
        (prevalence(&changed) - 0.25).abs() < 1e-9 && (first * first - second).abs() < 1e-12 && third == 1.0
    );
    let all_healthy = at_prevalence(&population([(1.0, 1.0); 3]), 0.25).unwrap();
    assert!(all_healthy.people().iter().all(|person| (person.p_healthy() - 0.75).abs() < 1e-9));
}
