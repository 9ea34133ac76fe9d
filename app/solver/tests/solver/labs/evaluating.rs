//! Given pools, and the spread of their reactions.

use poolwise_solver::{Error, GivenPool, Person, Population, Reactions, Retests, Testing, evaluate_with};

use super::cases::{checked, is_near, people, testing};
use super::outcomes::{Lab, Played, partitions};
use crate::cases::Draw;

#[test]
fn any_pools_and_parts_have_the_figures_of_all_their_outcomes() {
    let ways = partitions(&[0, 1, 2, 3, 4]);
    for seed in 0..240 {
        let mut draw = Draw::new(seed);
        let population = Population::new(people(&mut draw, 10)).unwrap();
        let (people, testing) = (population.people(), testing(seed));
        let with_parts = GivenPool::of_parts(ways[draw.up_to(ways.len() - 1)].clone());
        let given = [with_parts, GivenPool::new(vec![8, 5, 6]), GivenPool::new(vec![9])];
        let found = evaluate_with(&population, &given, testing, 0).unwrap();

        let lab = Lab::new(testing, people);
        let played = found
            .pools
            .iter()
            .map(|pool| checked(&lab, people, pool))
            .fold(Played::of_nothing(), Played::and);
        assert!(is_near(found.welfare, played.welfare) && is_near(found.expected_cleared(), played.cleared));
        assert!(
            is_near(found.expected_infected_cleared(), played.infected_cleared) && found.p_cleared[7] == 0.0
        );
        let reactions = Reactions::of(&population, &found.pools, testing);
        let above = |budget: usize| played.reactions.range(budget + 1..).map(|(_, p)| p).sum::<f64>();
        assert!((0..20).all(|budget| is_near(reactions.p_above(budget), above(budget))), "{seed}");
        assert_eq!(
            Some(reactions.quantile(0.95)),
            (0..).find(|&budget| above(budget) <= 0.05 + 1e-9),
            "{seed}"
        );
    }
}

#[test]
fn a_pool_without_parts_gets_those_with_the_fewest_reactions() {
    for seed in (0..60).map(|seed| 3 * seed + 2) {
        let population = Population::new(people(&mut Draw::new(seed), 5)).unwrap();
        let found =
            evaluate_with(&population, &[GivenPool::new((0..5).collect())], testing(seed), 0).unwrap();
        let lab = Lab::new(testing(seed), population.people());
        let plays =
            lab.ways_to_pool(&[0, 1, 2, 3, 4]).into_iter().map(|parts| lab.play(population.people(), &parts));
        let fewest = plays.map(|played| played.mean_reactions()).fold(f64::INFINITY, f64::min);
        assert!(is_near(found.expected_reactions(), fewest), "{seed}");
    }
}

#[test]
fn many_like_pools_have_a_binomial_number_of_retests() {
    let population = Population::new(vec![Person::new(1.0, 0.5f64.sqrt()).unwrap(); 2_000]).unwrap();
    let given: Vec<_> = (0..1_000).map(|pool| GivenPool::new(vec![2 * pool, 2 * pool + 1])).collect();
    let testing = Testing::default().with_retests(Retests::All);
    let pools = evaluate_with(&population, &given, testing, 0).unwrap().pools;
    // Of 1,000 fair coins, at most 526 show heads 95% of the time.
    assert_eq!(Reactions::of(&population, &pools, testing).quantile(0.95), 1_000 + 2 * 526);
}

#[test]
fn overlap_and_huge_pools_without_parts_are_refused() {
    let population = Population::new(vec![Person::new(1.0, 0.99).unwrap(); 70]).unwrap();
    let split = Testing::default().with_retests(Retests::Split);
    let refusal = |pools: &[GivenPool]| evaluate_with(&population, pools, split, 0).unwrap_err();
    assert_eq!(refusal(&[GivenPool::new(vec![0, 3]), GivenPool::new(vec![3, 4])]), Error::InSeveralPools(3));
    assert_eq!(refusal(&[GivenPool::new((0..70).collect())]), Error::TooLargeToSplit(70));
    let halves = GivenPool::of_parts(vec![(0..35).collect(), (35..70).collect()]);
    let reactions = evaluate_with(&population, &[halves], split, 0).unwrap().expected_reactions();
    assert!(is_near(reactions, 1.0 + 2.0 * (1.0 - 0.99f64.powi(70)) + 70.0 * (1.0 - 0.99f64.powi(35))));
}
