use poolwise_season::play::{Played, Programme, Summary, Waits, World, play};
use solver::what_if::Recipe;
use solver::{Assay, Limits, Retests, Testing};

use crate::assert_near;

fn seasons(testing: Testing, prevalence: f64, runs: u64) -> Vec<Played> {
    let population = Recipe { people: 300, prevalence: 0.005, spread: 0.3 }.draw(1).unwrap();
    let tokens = vec![vec![0.0; 3]; 300];
    let programme =
        Programme::usual(&population, &tokens, vec![0, 2, 4], Limits::new(40, 8).unwrap(), testing);
    let risks = World::risks_at(&population, &[prevalence]).unwrap();
    let world = |seed| World { seed, weeks: 6, attendance: 0.75, declining: 0.07, risks: risks.clone() };
    (0..runs).map(|seed| play(&programme, &world(seed)).unwrap()).collect()
}

#[test]
fn each_rule_keeps_the_budget_gives_everyone_a_turn_and_clears_nobody_infected() {
    for rule in [Retests::None, Retests::All, Retests::Split] {
        let played = seasons(Testing::default().with_retests(rule), 0.02, 10);
        let summary = Summary(&played);
        assert_near(summary.in_all(|week| week.reactions).mean / 240.0, 1.0, 0.05);
        assert_eq!(
            [summary.never_invited().high, summary.in_all(|week| week.infected_cleared).high],
            [0.0; 2]
        );
        assert!(summary.longest_wait().mean <= 4.5, "{rule:?}: {:?}", summary.longest_wait());
    }
}

#[test]
fn the_interval_holds_a_steady_prevalence_about_nine_times_in_ten() {
    let played = seasons(Testing::default().with_retests(Retests::All), 0.015, 60);
    let weeks = played.iter().flat_map(|season| &season.weeks);
    let covered = weeks.filter(|week| (week.interval.0..week.interval.1).contains(&0.015)).count();
    assert_near(covered as f64 / 360.0, 0.9, 0.06);
}

#[test]
fn a_test_that_misses_clears_its_share_of_the_infected() {
    let mut testing = Testing::default().with_retests(Retests::All);
    testing.assay = Assay::new(0.8, 1.0, 0.0).unwrap();
    let played = seasons(testing, 0.02, 30);
    let summary = Summary(&played);
    let [missed, found] =
        [summary.in_all(|week| week.infected_cleared), summary.in_all(|week| week.infected_found)];
    assert_near(found.mean / (found.mean + missed.mean), 0.8 * 0.8, 0.07);
}

#[test]
fn a_wait_runs_from_one_invitation_to_the_next() {
    let longest = |weeks: &str| {
        let mut waits = Waits::new(1);
        for (number, week) in (1..).zip(weeks.chars()) {
            waits.end_week(0, week == 'i', week != 'p', number == weeks.len());
        }
        (waits.longest().next().unwrap(), waits.never_invited())
    };
    assert_eq!(
        ["iii", "i...i", "i..", "...", "ipppi"].map(longest),
        [(1, 0), (4, 0), (3, 0), (3, 1), (1, 0)]
    );
}
