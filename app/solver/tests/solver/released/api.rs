//! Names every public item of release 0.1.0, with its type. The compiler is the judge.

#![allow(clippy::type_complexity, reason = "the types are spelt out on purpose")]

use std::fmt::Debug;
use std::num::NonZeroUsize;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::time::Duration;

use poolwise_solver::what_if::{
    Admitted, Assay, Expected, MAX_SPREAD, Mistake, Recipe, Regret, Simulation, Sketcher, Tally,
    mean_by_fifths, overlap_limit, prevalence, random_pools, simulate, single_tests,
};
use poolwise_solver::{
    Algorithm, Candidate, Epsilon, Error, Evaluation, LabDay, Limits, MAX_LAB_DAYS, MAX_PEOPLE, MAX_PLACES,
    MAX_POOL_SIZE, MAX_SEGMENTS, MAX_TESTS, MAX_UTILITY, Milp, MilpOptions, Options, Overlap, Person, Plan,
    Pool, Population, Prices, Solution, VERSION, Watcher, Week, allocate, allocate_with, evaluate,
    overlap_gain_bound, plan, plan_with,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

type Checked<T> = Result<T, Error>;

// A limit may rise.
const _: () = {
    assert!(MAX_PEOPLE >= 200_000usize && MAX_TESTS >= 200_000usize && MAX_POOL_SIZE >= 64usize);
    assert!(MAX_LAB_DAYS >= 31usize && MAX_PLACES >= 2_000_000usize && MAX_SEGMENTS >= 1_000usize);
    assert!(MAX_UTILITY >= 1e12f64 && MAX_SPREAD >= 3f64);
};
const _: &str = VERSION;

const _: fn(&Population, Limits, &Options) -> Checked<Solution> = allocate;
const _: fn(&Population, Limits, &Options, &mut dyn Watcher) -> Checked<Solution> = allocate_with;
const _: fn(&Week, Limits, &Options) -> Checked<Plan> = plan;
const _: fn(&Week, Limits, &Options, &mut dyn Watcher) -> Checked<Plan> = plan_with;
const _: fn(&Population, &[Vec<usize>], u64) -> Checked<Evaluation> = evaluate;
const _: fn(&Population, usize) -> f64 = overlap_gain_bound;

const _: fn(f64, f64) -> Checked<Person> = Person::new;
const _: [fn(&Person) -> f64; 2] = [Person::utility, Person::p_healthy];
const _: fn(Vec<Person>) -> Checked<Population> = Population::new;
const _: fn(&Population) -> &[Person] = Population::people;
const _: fn(&Population) -> usize = Population::len;
const _: fn(&Population) -> bool = Population::is_empty;
const _: fn(usize, usize) -> Checked<Limits> = Limits::new;
const _: [fn(&Limits) -> usize; 2] = [Limits::tests, Limits::pool_size];
const _: [fn(f64) -> Checked<Epsilon>; 2] = [Epsilon::new, Epsilon::try_from];
const _: fn(Epsilon) -> f64 = Epsilon::get;
const _: [fn(&Solution) -> f64; 2] = [Solution::gap, Solution::expected_cleared];
const _: fn(&Solution) -> usize = Solution::people_tested;
const _: fn(&Evaluation) -> f64 = Evaluation::expected_cleared;
const _: fn(&Population, Limits, &Options) -> Checked<Milp> = Milp::new;
const _: fn(&Milp) -> String = Milp::lp_file;
const _: fn(&Milp) -> f64 = Milp::guarantee;

const _: fn(Person, &[f64]) -> Checked<Candidate> = Candidate::new;
const _: fn(&mut Candidate, usize) = Candidate::exclude;
const _: fn(&Candidate, usize) -> f64 = Candidate::utility_on;
const _: fn(&Candidate, usize) -> bool = Candidate::is_available;
const _: fn(Vec<LabDay>, Vec<Candidate>) -> Checked<Week> = Week::new;
const _: fn(&mut Week, usize, Vec<usize>) -> Checked<()> = Week::keep;
const _: [fn(&Plan) -> f64; 2] = [Plan::gap, Plan::expected_cleared];

const _: fn(&Population) -> f64 = prevalence;
const _: fn(&Population, usize) -> Expected = single_tests;
const _: fn(&Population, Limits) -> Expected = random_pools;
const _: fn(&Population, Limits, f64) -> f64 = overlap_limit;
const _: fn(Vec<(f64, f64)>) -> Option<[f64; 5]> = mean_by_fifths;
const _: fn(&Population, &[Pool], usize, u64) -> Simulation = simulate;
const _: fn(&Solution) -> Expected = |solution| Expected::from(solution);
const _: fn(f64, f64, f64) -> Checked<Assay> = Assay::new;
const _: fn(&Assay, usize) -> f64 = Assay::sensitivity;
const _: fn(&Assay, &Population, &[Pool]) -> Admitted = Assay::admitted;
const _: fn(Mistake, &Population, u64) -> Checked<Population> = Mistake::truth;
const _: fn(&Population, Limits, &[Pool]) -> Regret = Regret::new;
const _: fn(&Regret) -> f64 = Regret::loss;
const _: fn(&Recipe, u64) -> Checked<Population> = Recipe::draw;
const _: fn(&Tally) -> &[usize] = Tally::days;
const _: fn(&Tally) -> f64 = Tally::mean;
const _: fn(&Tally, f64) -> usize = Tally::quantile;
const _: fn(&Population, Limits) -> Sketcher<'_> = |people, limits| Sketcher::new(people, limits);
const _: fn(&Sketcher<'static>, usize, &[Pool]) -> Solution = Sketcher::sketch;
const _: fn(&Sketcher<'static>, &[usize]) -> Vec<Expected> = Sketcher::curve;
const _: fn(&Sketcher<'static>, f64) -> Option<usize> = Sketcher::fewest_tests;

// Structs that may gain fields.
const _: fn(Options) -> (Algorithm, u64, bool, bool, Option<NonZeroUsize>, Epsilon, MilpOptions) =
    |it| (it.algorithm, it.seed, it.test_everyone, it.overlap, it.threads, it.epsilon, it.milp);
const _: fn(MilpOptions) -> (usize, bool, Option<Duration>) = |it| (it.segments, it.clusters, it.time_limit);
const _: fn(Pool) -> (Vec<usize>, f64, f64) = |it| (it.members, it.p_negative, it.welfare);
const _: fn(Prices) -> (Vec<f64>, f64) = |it| (it.people, it.surplus);
const _: fn(Overlap) -> f64 = |it| it.disjoint_welfare;
const _: fn(Solution) -> (Vec<Pool>, f64, f64, Option<f64>, bool, Option<Prices>, Option<Overlap>) =
    |it| (it.pools, it.welfare, it.upper_bound, it.greedy_welfare, it.stopped_early, it.prices, it.overlap);
const _: fn(Plan) -> (Vec<Vec<Pool>>, f64, f64, f64, bool, Option<Vec<Prices>>) =
    |it| (it.days, it.welfare, it.upper_bound, it.greedy_welfare, it.stopped_early, it.prices);
const _: fn(Evaluation) -> (f64, Option<f64>, Vec<f64>, Vec<Pool>) =
    |it| (it.welfare, it.standard_error, it.p_cleared, it.pools);

// Structs that a program can build, and an enum that it can match in full. These may gain nothing.
const _: fn(usize) -> LabDay = |count| LabDay { offset: count, min_tests: count, max_tests: count };
const _: fn(f64) -> Expected = |mean| Expected { welfare: mean, cleared: mean };
const _: fn(f64) -> Admitted = |mean| Admitted { people: mean, infected: mean };
const _: fn(Expected) -> Regret = |kept| Regret { kept, replanned: kept };
const _: fn(usize, f64, f64) -> Recipe = |people, prevalence, spread| Recipe { people, prevalence, spread };
const _: fn(Tally, Tally, Tally) -> Simulation =
    |cleared, positive_pools, retests| Simulation { cleared, positive_pools, retests };
const _: fn(Mistake) -> f64 =
    |(Mistake::Prevalence(factor) | Mistake::Risks(factor) | Mistake::Utilities(factor))| factor;

// Enums that may gain variants.
const _: [Algorithm; 7] = {
    use Algorithm::*;
    [Auto, Search, Greedy, Fptas, Ordered, Exact, Milp]
};
const _: fn(f64, usize, String) -> Vec<Error> = |number, count, text| {
    use Error::*;
    let mut errors = vec![
        TooFewPlaces { people: count, tests: count, pool_size: count },
        TokensForOtherDays { tokens: count, days: count },
        MinimumsAboveBudget { minimums: count, tests: count },
        KeptTwice { person: count, day: count },
        Highs(text.clone()),
        Unsupported(text),
    ];
    errors.extend([Utility(number), Probability(number), Tokens(number), Epsilon(number)]);
    errors.extend([TooManyPeople(count), TooManyTests(count), PoolSize(count), TooManyLabDays(count)]);
    errors.extend([NoSuchLabDay(count), NoSuchPerson(count), RepeatedMember(count), TooManyPlaces(count)]);
    errors.extend([Segments(count), TooManyVariables(count), LabDaysOutOfOrder, EmptyPool, TooLargeForFptas]);
    errors.extend([UnequalUtilities, NoExactMethod, TooLargeForExactOverlap, MilpNeedsTimeLimit, NoHighs]);
    errors
};

/// Requires these traits of each type, beside those that all have.
macro_rules! implement {
    ($($kind:ty),+ => $($traits:tt)+) => {
        const _: () = {
            const fn check<T: $($traits)+ + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
            $(check::<$kind>();)+
        };
    };
}

implement!(Milp, Sketcher<'static> => Sized);
implement!(Week, Candidate => Clone + PartialEq);
implement!(Assay, Mistake, Regret => Copy + PartialEq);
implement!(Expected, Admitted => Copy + PartialEq + Default);
implement!(Tally, Simulation => Clone + Eq + Default);
implement!(Population, Pool, Prices => Clone + PartialEq + Serialize + DeserializeOwned);
implement!(Solution, Plan, Evaluation => Clone + PartialEq + Serialize + DeserializeOwned);
implement!(Person, Overlap, Recipe => Copy + PartialEq + Serialize + DeserializeOwned);
implement!(Limits, LabDay => Copy + Eq + Serialize + DeserializeOwned);
implement!(Algorithm, Epsilon => Copy + Eq + Default + Serialize + DeserializeOwned);
implement!(Options, MilpOptions => Clone + Eq + Default + Serialize + DeserializeOwned);
implement!(Error => std::error::Error + Clone + PartialEq + Serialize + DeserializeOwned);

struct Silent;

impl Watcher for Silent {}

struct Attentive;

impl Watcher for Attentive {
    fn improved(&mut self, _: &Solution) {}

    fn improved_plan(&mut self, _: &Plan) {}

    fn advanced(&mut self, _: f64) {}

    fn should_stop(&mut self) -> bool {
        true
    }
}

#[test]
fn a_watcher_may_have_none_of_the_methods_or_all() {
    let people = Recipe { people: 30, prevalence: 0.1, spread: 1.0 }.draw(0).unwrap();
    let limits = Limits::new(3, 5).unwrap();
    let solve =
        |watcher: &mut dyn Watcher| allocate_with(&people, limits, &Options::default(), watcher).unwrap();
    assert!(!solve(&mut Silent).stopped_early);
    assert!(solve(&mut Attentive).stopped_early);
}
