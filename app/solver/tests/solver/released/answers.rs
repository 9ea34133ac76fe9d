//! The reference, `answers.txt`, is what `answers()` returns with the solver of release 0.1.0.
//! Never record it from a later solver.
//!
//! It has no bounds, which may get tighter. Nor has it the pools of `Algorithm::Milp`, which are
//! HiGHS's choice: its line is the guarantee of the program that HiGHS gets.

use poolwise_solver::{
    Algorithm, Candidate, LabDay, Limits, Milp, Options, Person, Pool, Population, Week, allocate, evaluate,
    plan,
};

use crate::reference::{read, tokens};

#[test]
fn the_pools_and_their_welfare_are_those_of_the_release() {
    let recorded: Vec<&str> = include_str!("answers.txt").lines().collect();
    let answers = answers();
    for (answer, recorded) in answers.iter().zip(&recorded) {
        assert_eq!(answer, recorded);
    }
    assert_eq!(answers.len(), recorded.len());
}

/// A line for each case. Its numbers have all their digits.
pub fn answers() -> Vec<String> {
    [allocations(), plans(), evaluations()].concat()
}

fn first_of(file: &str, people: usize) -> Population {
    Population::new(read::<Person>(file).unwrap()[..people].to_vec()).unwrap()
}

fn members(pools: &[Pool]) -> Vec<&Vec<usize>> {
    pools.iter().map(|pool| &pool.members).collect()
}

fn options(algorithm: Algorithm) -> Options {
    let mut options = Options::default();
    options.algorithm = algorithm;
    options.seed = 7;
    options
}

fn allocations() -> Vec<String> {
    use Algorithm::{Auto, Exact, Fptas, Greedy, Ordered, Search};
    // The file, how many of its people, the tests, the pool size, the method and a switch.
    let cases = [
        ("mixed.csv", 60, 6, 5, Auto, ""),
        ("mixed.csv", 12, 3, 4, Auto, ""),
        ("mixed.csv", 40, 9, 5, Auto, "everyone"),
        ("mixed.csv", 24, 6, 5, Auto, "overlap"),
        ("pilot.csv", 40, 8, 10, Search, ""),
        ("outbreak.csv", 50, 4, 16, Search, ""),
        ("tiers.csv", 60, 7, 8, Search, ""),
        ("mixed.csv", 60, 6, 5, Greedy, ""),
        ("outbreak.csv", 40, 6, 8, Greedy, "everyone"),
        ("mixed.csv", 60, 6, 5, Fptas, ""),
        ("pilot.csv", 40, 5, 6, Fptas, ""),
        ("equal.csv", 50, 5, 10, Ordered, ""),
        ("mixed.csv", 60, 1, 8, Exact, ""),
        ("mixed.csv", 60, 5, 1, Exact, ""),
        ("mixed.csv", 40, 12, 2, Exact, ""),
        ("equal.csv", 50, 5, 10, Exact, ""),
        ("outbreak.csv", 13, 3, 5, Exact, "everyone"),
        ("pilot.csv", 6, 3, 3, Exact, "overlap"),
    ];
    let line = |(file, people, tests, pool_size, algorithm, switch)| {
        let mut options = options(algorithm);
        options.test_everyone = switch == "everyone";
        options.overlap = switch == "overlap";
        let best =
            allocate(&first_of(file, people), Limits::new(tests, pool_size).unwrap(), &options).unwrap();
        let case = (file, people, tests, pool_size, algorithm, switch);
        format!("allocate {case:?}: {:?} {:?}", best.welfare, members(&best.pools))
    };
    let milp = Milp::new(&first_of("mixed.csv", 12), Limits::new(3, 4).unwrap(), &Options::default());
    cases.into_iter().map(line).chain([format!("milp: {:?}", milp.unwrap().guarantee())]).collect()
}

fn plans() -> Vec<String> {
    let people = first_of("week-small.csv", 20);
    let tokens = tokens("week-small.csv").unwrap();
    let line = |(algorithm, min_tests, kept): (Algorithm, usize, &[usize])| {
        let days = [0, 1, 2, 4, 5].map(|offset| LabDay { offset, min_tests, max_tests: 3 });
        let candidates = people.people().iter().zip(&tokens);
        let candidates = candidates.map(|(&person, tokens)| Candidate::new(person, tokens).unwrap());
        let mut week = Week::new(days.to_vec(), candidates.collect()).unwrap();
        if !kept.is_empty() {
            week.keep(1, kept.to_vec()).unwrap();
        }
        let best = plan(&week, Limits::new(7, 4).unwrap(), &options(algorithm)).unwrap();
        let pools: Vec<_> = best.days.iter().map(|pools| members(pools)).collect();
        format!("plan {:?}: {:?} {pools:?}", (algorithm, min_tests, kept), best.welfare)
    };
    [(Algorithm::Auto, 0, &[][..]), (Algorithm::Search, 1, &[5, 2]), (Algorithm::Greedy, 1, &[])]
        .map(line)
        .into()
}

fn evaluations() -> Vec<String> {
    let people = first_of("outbreak.csv", 8);
    let disjoint = vec![vec![3, 0, 1], vec![2], vec![4, 7]];
    let overlapping = vec![vec![0, 1, 2], vec![0, 2, 3], vec![0, 4], vec![3, 4, 5, 6]];
    // Person 0 is in 21 linked pools, which takes sampling.
    let tangled =
        (1..8).flat_map(|second| (second + 1..8).map(move |third| vec![0, second, third])).collect();
    let line = |(name, pools): (&str, Vec<Vec<usize>>)| {
        let found = evaluate(&people, &pools, 7).unwrap();
        format!("evaluate {name}: {:?} {:?} {:?}", found.welfare, found.standard_error, found.p_cleared)
    };
    [("disjoint", disjoint), ("overlapping", overlapping), ("tangled", tangled)].map(line).into()
}
