//! The search for any lab: with retests, a test that errs, or people who must be tested.
//!
//! It maximises the welfare of [`model`](crate::model) while the expected reactions are within the
//! budget, for one day or a week. Without any of the three, the plain search does the same quicker,
//! and with the other methods and a proof that anyone can check.

mod chain;
mod choice;
mod construct;
mod cut;
mod effort;
mod exact;
mod prices;
mod problem;
mod requirements;
mod search;
mod shares;
mod start;

use choice::draft_of;
use effort::Depth;
use problem::{Aim, BUDGET_ROUNDING, Problem};
use search::{PlainSearch, search};

use crate::watcher::Unwatched;
use crate::week::Week;
use crate::{
    Algorithm, Error, Limits, Options, Person, Plan, Population, Requirement, Retests, Solution, Testing,
    Watcher,
};
use crate::{disjoint, week};

/// Whether a question about these people needs this search.
pub(crate) fn is_needed(people: impl IntoIterator<Item = Person>, options: &Options) -> bool {
    let is_plain = |person: Person| match person.requirement() {
        Requirement::Optional => true,
        Requirement::Required => options.test_everyone,
        Requirement::Alone => false,
    };
    !options.testing.is_plain() || !people.into_iter().all(is_plain)
}

pub(crate) fn allocate(
    population: &Population,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Solution, Error> {
    check(limits, options, &[Algorithm::Auto, Algorithm::Search, Algorithm::Exact], "auto, search or exact")?;
    let problem = Problem::of_day(population, limits, options);
    let plain = |watcher: &mut dyn Watcher| {
        let solution = disjoint::allocate(population, limits, &plainly(options), watcher).ok()?;
        Some((draft_of(&problem, [&solution.pools[..]].into_iter()), solution.stopped_early))
    };
    let plain =
        is_plain_a_start(population.people().iter().copied(), options).then_some(&plain as PlainSearch);
    let found = search(&problem, options, Depth::Full, plain, watcher)?;
    let needed = found.best.reactions();
    if problem.aim == Aim::FewestReactions && needed > problem.budget + BUDGET_ROUNDING {
        return Err(Error::TooFewReactions { needed, tests: limits.tests() });
    }
    Ok(Solution { stopped_early: found.status.is_err(), ..found.best.solution() })
}

/// Good pools for one day, in a fraction of the time.
pub(crate) fn sketch(population: &Population, limits: Limits, options: &Options) -> Result<Solution, Error> {
    options.testing.assay.check_informs(limits.pool_size())?;
    let problem = Problem::of_day(population, limits, options);
    Ok(search(&problem, options, Depth::Sketch, None, &mut Unwatched)?.best.solution())
}

pub(crate) fn plan(
    week: &Week,
    limits: Limits,
    options: &Options,
    watcher: &mut dyn Watcher,
) -> Result<Plan, Error> {
    check(limits, options, &[Algorithm::Auto, Algorithm::Search], "auto")?;
    let problem = Problem::of_week(week, limits, options.testing)?;
    let plain = |watcher: &mut dyn Watcher| {
        let plan = week::plan(week, limits, &plainly(options), watcher).ok()?;
        let new_pools = plan.days.iter().zip(&week.kept).map(|(pools, kept)| &pools[kept.len()..]);
        Some((draft_of(&problem, new_pools), plan.stopped_early))
    };
    let plain = is_plain_a_start(week.people(), options).then_some(&plain as PlainSearch);
    let found = search(&problem, options, Depth::Full, plain, watcher)?;
    Ok(Plan { stopped_early: found.status.is_err(), ..found.best.plan() })
}

fn check(limits: Limits, options: &Options, algorithms: &[Algorithm], names: &str) -> Result<(), Error> {
    let cause = if options.testing.retests != Retests::None {
        "retests"
    } else if options.testing.is_plain() {
        "people who are required or tested alone"
    } else {
        "a test that errs"
    };
    if options.overlap {
        return Err(Error::Unsupported(format!(
            "overlap cannot be combined with {cause}. Leave one of the two out."
        )));
    }
    if !algorithms.contains(&options.algorithm) {
        let name = format!("{:?}", options.algorithm).to_lowercase();
        return Err(Error::Unsupported(format!(
            "the algorithm {name} cannot be combined with {cause}. Use {names}."
        )));
    }
    options.testing.assay.check_informs(limits.pool_size())
}

fn plainly(options: &Options) -> Options {
    Options { testing: Testing::default(), ..options.clone() }
}

/// Whether only the test's errors set the question apart from a plain one.
fn is_plain_a_start(people: impl IntoIterator<Item = Person>, options: &Options) -> bool {
    options.testing.retests == Retests::None && !is_needed(people, &plainly(options))
}
