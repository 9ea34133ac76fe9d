//! The what-if calculations, against their definitions.

use poolwise_solver::what_if::{
    Assay, Mistake, Recipe, Regret, Sketcher, Tally, overlap_limit, prevalence, random_pools, simulate,
    single_tests,
};
use poolwise_solver::{Error, Limits, Person, Pool, Population, evaluate};

use crate::brute_force::{optimum, overlapping_optimum, pools_within, welfare};
use crate::cases::{Case, is_close, population};

const WAVE: Recipe = Recipe { people: 60, prevalence: 0.1, spread: 0.5 };

fn pools(population: &Population, groups: &[Vec<usize>]) -> Vec<Pool> {
    evaluate(population, groups, 0).unwrap().pools
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let values: Vec<f64> = values.collect();
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
fn a_made_up_population_follows_its_recipe() {
    for (wanted, spread) in [(0.0, 0.0), (0.005, 0.13), (0.4, 0.8), (1.0, 0.3)] {
        let drawn = Recipe { people: 20_000, prevalence: wanted, spread }.draw(1).unwrap();
        let utilities = || drawn.people().iter().map(Person::utility);
        assert_eq!(drawn.len(), 20_000);
        assert!((prevalence(&drawn) - wanted).abs() < 1e-9);
        assert!((mean(utilities()) - 1.0).abs() < 1e-9);
        assert!((mean(utilities().map(|u| (u - 1.0).powi(2))).sqrt() - spread).abs() <= 0.05 * spread);
    }
    assert!(Recipe { people: 0, ..WAVE }.draw(0).unwrap().is_empty());
}

#[test]
fn settings_out_of_range_are_refused_by_name() {
    let refusal = |recipe: Recipe| recipe.draw(0).unwrap_err();
    assert_eq!(refusal(Recipe { people: usize::MAX, ..WAVE }), Error::TooManyPeople(usize::MAX));
    assert!(refusal(Recipe { prevalence: 2.0, ..WAVE }).to_string().contains("prevalence of 2"));
    assert!(refusal(Recipe { spread: f64::NAN, ..WAVE }).to_string().contains("spread of NaN"));
    assert!(Assay::new(0.9, 99.0, 0.0).unwrap_err().to_string().contains("specificity of 99"));
    assert!(Mistake::Prevalence(-1.0).truth(&WAVE.draw(0).unwrap(), 0).is_err());
}

#[test]
fn sketches_rise_with_the_tests_and_lie_between_greedy_and_the_optimum() {
    let budgets = [0, 1, 2, 2, 3, 5, 20];
    for seed in 0..100 {
        let Case { population, limits, .. } = Case::random(seed, 8);
        let curve = Sketcher::new(&population, Limits::new(20, limits.pool_size()).unwrap()).curve(&budgets);
        assert!(curve.is_sorted_by_key(|point| point.welfare));
        for (tests, point) in budgets.into_iter().zip(curve) {
            let case = Case::new(population.clone(), tests, limits.pool_size()).greedy();
            let range = case.solve().welfare..=optimum(&case) * (1.0 + 1e-12);
            assert!(range.contains(&point.welfare), "{case:?}");
        }
    }
}

#[test]
fn the_fewest_tests_are_those_that_first_reach_the_target() {
    // Pairs clear 2·0.9² = 1.62 each. From five tests on, each splits a pair and adds 0.18.
    let ten = population([(1.0, 0.9); 10]);
    let sketcher = Sketcher::new(&ten, Limits::new(10, 2).unwrap());
    let cases =
        [(0.0, Some(0)), (1.6, Some(1)), (1.7, Some(2)), (8.2, Some(6)), (8.9, Some(10)), (9.1, None)];
    for (people, tests) in cases {
        assert_eq!(sketcher.fewest_tests(people), tests, "to clear {people}");
    }
}

#[test]
fn single_tests_are_the_optimum_of_pools_of_one() {
    for seed in 0..100 {
        let Case { population, limits, .. } = Case::random(seed, 8);
        let found = single_tests(&population, limits.tests()).welfare;
        assert!(is_close(found, optimum(&Case::new(population, limits.tests(), 1))));
    }
}

#[test]
fn no_overlapping_pools_exceed_their_limit() {
    for case in (0..100).map(Case::tiny) {
        let limit = overlap_limit(&case.population, case.limits, optimum(&case));
        assert!(overlapping_optimum(&case) <= limit * (1.0 + 1e-12), "{case:?}");
    }
}

#[test]
fn random_pools_give_the_mean_over_all_sets_of_their_sizes() {
    let seven = Recipe { people: 7, ..WAVE }.draw(3).unwrap();
    let counted = population(seven.people().iter().map(|person| (1.0, person.p_healthy())));
    let cases: [(_, _, &[u32]); 4] = [(0, 3, &[]), (2, 3, &[3, 3]), (3, 5, &[3, 2, 2]), (9, 2, &[1; 7])];
    for (tests, pool_size, sizes) in cases {
        let by_lot = |people: &Population| -> f64 {
            let sets = |size| pools_within(0b111_1111, 7).filter(move |set| set.count_ones() == size);
            sizes.iter().map(|&size| mean(sets(size).map(|set| welfare(people.people(), set)))).sum()
        };
        let found = random_pools(&seven, Limits::new(tests, pool_size).unwrap());
        assert!(is_close(found.welfare, by_lot(&seven)), "{sizes:?}");
        assert!(is_close(found.cleared, by_lot(&counted)), "{sizes:?}");
    }
}

#[test]
fn simulated_means_agree_with_the_exact_formulas() {
    const DAYS: usize = 20_000;
    let people = WAVE.draw(0).unwrap();
    let pools = pools(&people, &[vec![0], vec![1, 2], (3..8).collect(), (8..20).collect()]);
    // A count adds one value for each negative pool, and another for each positive one.
    let check = |tally: &Tally, values: fn(f64) -> (f64, f64)| {
        let (mut exact, mut variance) = (0.0, 0.0);
        for pool in &pools {
            let (q, (negative, positive)) = (pool.p_negative, values(pool.members.len() as f64));
            exact += q * negative + (1.0 - q) * positive;
            variance += q * (1.0 - q) * (negative - positive).powi(2);
        }
        assert_eq!(tally.days().iter().sum::<usize>(), DAYS);
        assert!((tally.mean() - exact).abs() < 4.0 * (variance / DAYS as f64).sqrt(), "{tally:?}: {exact}");
    };
    for seed in 0..5 {
        let simulation = simulate(&people, &pools, DAYS, seed);
        check(&simulation.cleared, |size| (size, 0.0));
        check(&simulation.positive_pools, |_| (0.0, 1.0));
        check(&simulation.retests, |size| (0.0, if size > 1.0 { size } else { 0.0 }));
    }
    assert_eq!(simulate(&people, &pools, 100, 1), simulate(&people, &pools, 100, 1));
    assert_ne!(simulate(&people, &pools, 100, 1), simulate(&people, &pools, 100, 2));
}

#[test]
fn quantiles_are_those_of_two_coins() {
    let coins = population([(1.0, 0.5); 2]);
    let cleared = simulate(&coins, &pools(&coins, &[vec![0], vec![1]]), 10_000, 0).cleared;
    assert_eq!([0.0, 0.2, 0.3, 0.7, 0.8, 1.0].map(|share| cleared.quantile(share)), [0, 0, 1, 1, 2, 2]);
}

#[test]
fn a_wave_makes_a_pair_worse_than_a_single_test() {
    let planned = population([(1.0, 0.9); 2]);
    let truth = Mistake::Prevalence(6.0).truth(&planned, 0).unwrap();
    let regret = Regret::new(&truth, Limits::new(1, 2).unwrap(), &pools(&planned, &[vec![0, 1]]));
    assert!(is_close(regret.kept.welfare, 2.0 * 0.4 * 0.4));
    assert!(is_close(regret.replanned.welfare, 0.4));
    assert!(is_close(regret.loss(), 0.2));
}

#[test]
fn hindsight_is_never_worse_than_the_plan_nor_better_than_the_optimum() {
    for seed in 0..100 {
        let case = Case::random(seed, 7).greedy();
        for mistake in [Mistake::Prevalence(8.0), Mistake::Risks(3.0), Mistake::Utilities(3.0)] {
            let truth = mistake.truth(&case.population, seed).unwrap();
            let Regret { kept, replanned } = Regret::new(&truth, case.limits, &case.solve().pools);
            let best = optimum(&Case::new(truth, case.limits.tests(), case.limits.pool_size()));
            assert!((kept.welfare..=best * (1.0 + 1e-12)).contains(&replanned.welfare), "{case:?}");
        }
    }
}

#[test]
fn misjudged_people_are_right_on_average_and_off_by_the_stated_factor() {
    let planned = population([(2.0, 0.999); 20_000]);
    let factors = |mistake: Mistake| -> Vec<[f64; 2]> {
        let truth = mistake.truth(&planned, 0).unwrap();
        truth.people().iter().map(|p| [p.utility() / 2.0, (1.0 - p.p_healthy()) / 0.001]).collect()
    };
    for (wrong, factors) in
        [factors(Mistake::Utilities(2.0)), factors(Mistake::Risks(2.0))].iter().enumerate()
    {
        let logs = || factors.iter().map(|both| both[wrong].ln());
        let deviation = (mean(logs().map(|log| log * log)) - mean(logs()).powi(2)).sqrt();
        assert!((deviation.exp() - 2.0).abs() < 0.05);
        assert!((mean(logs().map(f64::exp)) - 1.0).abs() < 0.03);
        assert!(factors.iter().all(|both| (both[1 - wrong] - 1.0).abs() < 1e-9));
    }
}

#[test]
fn an_imperfect_test_admits_the_mean_over_all_infections() {
    let p_healthy = [0.9, 0.6, 0.8, 0.95];
    let four = population(p_healthy.map(|q| (1.0, q)));
    // Two doublings take the sensitivity from 0.9 to 0.8.
    let assay = Assay::new(0.9, 0.97, 0.05).unwrap();
    let (mut people, mut infected) = (0.0, 0.0);
    for set in 0..16_u32 {
        let chance_of = |(i, q): (usize, f64)| if set >> i & 1 == 1 { 1.0 - q } else { q };
        let chance: f64 = p_healthy.into_iter().enumerate().map(chance_of).product();
        let reads_negative = if set == 0 { 0.97 } else { 0.2 };
        people += chance * reads_negative * 4.0;
        infected += chance * reads_negative * f64::from(set.count_ones());
    }
    let admitted = assay.admitted(&four, &pools(&four, &[vec![0, 1, 2, 3]]));
    assert!(is_close(admitted.people, people) && is_close(admitted.infected, infected));
    assert!(is_close(Assay::new(0.5, 1.0, 0.2).unwrap().sensitivity(64), 0.0));
}
