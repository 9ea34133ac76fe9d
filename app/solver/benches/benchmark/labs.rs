//! Retests, tests that err, and people who must be tested.

use poolwise_solver::{
    Assay, GivenPool, Limits, MAX_TESTS, Options, Person, Population, Requirement, Retests, allocate,
    evaluate_with,
};

use crate::cases::draw_people;
use crate::measure::{Measured, measure};
use crate::reference::{Fallible, Figures, RetestRow, read, solve_day};
use crate::{percent, verdict};

/// The population, the pool size, the tests, and the rule.
const WITH_ERRORS: [(&str, usize, usize, Retests); 6] = [
    ("pilot", 10, 10, Retests::None),
    ("outbreak", 32, 20, Retests::None),
    ("skewed", 10, 100, Retests::None),
    ("mixed", 5, 60, Retests::All),
    ("outbreak", 8, 120, Retests::All),
    ("campus", 10, 600, Retests::All),
];

pub fn solve(
    people: &[Person],
    tests: usize,
    pool_size: usize,
    options: &Options,
    rule: Retests,
) -> Fallible<Measured<Figures>> {
    let mut options = options.clone();
    options.testing.retests = rule;
    measure(|| solve_day(people.to_vec(), Limits::new(tests, pool_size)?, &options))
}

pub fn scale(options: &Options) -> Fallible<bool> {
    let [small, large] = [5_000, 50_000]
        .map(|people| solve(&draw_people(people)?, people * 12 / 100, 10, options, Retests::All));
    let (small, large) = (small?, large?);
    let is_met = large.result.gap <= 0.01
        && large.seconds <= 15.0 * small.seconds
        && large.megabytes.is_none_or(|peak| peak <= 500.0);
    println!(
        "\n| 50,000 people with `all` | Proven gap | CPU time | Times that of 5,000 | Memory | Targets |\n|---|--:|--:|--:|--:|---|"
    );
    println!(
        "| 6,000 reactions, pools of 10 | {} | {:.2} s | {:.1} | {:.0} MB | {} |",
        percent(large.result.gap),
        large.seconds,
        large.seconds / small.seconds,
        large.megabytes.unwrap_or(f64::NAN),
        verdict(is_met)
    );
    Ok(is_met)
}

pub fn retests(options: &Options) -> Fallible<bool> {
    println!(
        "\n| Population | Pool size | Reactions | Welfare, `all` | Shortfall | Proven gap | CPU time | Gain of `split` | CPU time | Fewest for everyone | Targets |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|---|");
    let mut everyone = options.clone();
    everyone.test_everyone = true;
    let mut all_met = true;
    for row in RetestRow::all()? {
        let people: Vec<Person> = read(&row.file)?;
        let all = solve(&people, row.reactions, row.pool_size, options, Retests::All)?;
        let split = solve(&people, row.reactions, row.pool_size, options, Retests::Split)?;
        let fewest = solve(&people, MAX_TESTS, row.pool_size, &everyone, Retests::All)?.result;
        let seconds = if people.len() <= 1_000 { 2.0 } else { 5.0 };
        let is_met = row.is_met_by(&all.result)
            && row.has_fewest(&fewest)
            && split.result.welfare >= all.result.welfare * (1.0 - 1e-12)
            && all.seconds <= seconds
            && split.seconds <= 3.0 * seconds;
        println!(
            "| {} | {} | {} | {:.4} | {} | {} | {:.2} s | {:.2}% | {:.2} s | {:.4} | {} |",
            row.file.replace(".csv", ""),
            row.pool_size,
            row.reactions,
            all.result.welfare,
            percent(1.0 - all.result.welfare / row.best_known),
            percent(all.result.gap),
            all.seconds,
            100.0 * (split.result.welfare / all.result.welfare - 1.0),
            split.seconds,
            fewest.reactions,
            verdict(is_met)
        );
        all_met &= is_met;
    }
    Ok(all_met)
}

/// It has no targets.
pub fn errors(perfect: &Options) -> Fallible<bool> {
    println!(
        "\n| Population | Pool size | Tests | Retests | Gain over pools for a perfect test | Proven gap | CPU time | Gap with requirements |"
    );
    println!("|---|--:|--:|---|--:|--:|--:|--:|");
    let mut erring = perfect.clone();
    erring.testing.assay = Assay::new(0.95, 0.995, 0.02)?;
    for (name, pool_size, tests, rule) in WITH_ERRORS {
        let people: Vec<Person> = read(&format!("{name}.csv"))?;
        let (population, mut naive) = (Population::new(people.clone())?, perfect.clone());
        naive.testing.retests = rule;
        let pools = allocate(&population, Limits::new(tests, pool_size)?, &naive)?.pools;
        let pools: Vec<GivenPool> = pools.iter().map(GivenPool::like).collect();
        let naive = evaluate_with(&population, &pools, erring.testing.with_retests(rule), 0)?.welfare;
        let ours = solve(&people, tests, pool_size, &erring, rule)?;
        let required = solve(&with_requirements(people), tests, pool_size, &erring, rule)?;
        println!(
            "| {name} | {pool_size} | {tests} | {} | {:.2}% | {} | {:.2} s | {} |",
            format!("{rule:?}").to_lowercase(),
            100.0 * (ours.result.welfare / naive - 1.0),
            percent(ours.result.gap),
            ours.seconds,
            percent(required.result.gap)
        );
    }
    Ok(true)
}

/// Every 20th person is required, and every 200th is tested alone.
fn with_requirements(people: Vec<Person>) -> Vec<Person> {
    let requirement = |index: usize| match index % 200 {
        1 => Requirement::Alone,
        place if place % 20 == 0 => Requirement::Required,
        _ => Requirement::Optional,
    };
    people
        .into_iter()
        .enumerate()
        .map(|(index, person)| person.with_requirement(requirement(index)))
        .collect()
}
