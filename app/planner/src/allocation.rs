//! From a roster to the solver and back, the same way for the command line and the planner.

use protocol::Language;
use serde::{Deserialize, Serialize};
use solver::{Person, Pool, Population, Reactions, Requirement, Retests, Solution, Testing};
use tables::{CsvWriter, Field, Roster, RosterEntry};
use words::say;

/// With a gap above this, the best pools may be far below the bound, and users are told so.
pub const WIDE_GAP: f64 = 0.1;

/// From the simplest on.
pub const RULES: [Retests; 3] = [Retests::None, Retests::All, Retests::Split];

/// The roster's people, in its order.
pub fn population_of(roster: &Roster) -> Result<Population, solver::Error> {
    let person = |entry: &RosterEntry| {
        let requirement = match (entry.alone, entry.required) {
            (true, _) => Requirement::Alone,
            (false, true) => Requirement::Required,
            (false, false) => Requirement::Optional,
        };
        Person::new(entry.utility, entry.p_healthy).map(|person| person.with_requirement(requirement))
    };
    Population::new(roster.people.iter().map(person).collect::<Result<_, _>>()?)
}

/// A row for each tested person, pool by pool.
pub fn pools_csv(roster: &Roster, solution: &Solution, mut csv: CsvWriter) -> Vec<u8> {
    let has_parts = solution.pools.iter().any(|pool| !pool.parts.is_empty());
    let header = ["pool", "id", "utility", "p_healthy", "pool_p_negative"].into_iter();
    csv.row(header.chain(has_parts.then_some("part")).map(Field::text));
    for (number, pool) in (1..).zip(&solution.pools) {
        for &member in &pool.members {
            let person = &roster.people[member];
            let names = [Field::integer(number), Field::text(&person.id)];
            let figures = [person.utility, person.p_healthy, pool.p_negative].map(Field::number);
            csv.row(names.into_iter().chain(figures).chain(part_field(pool, member)));
        }
    }
    csv.finish()
}

/// The number of a member's part within their pool, if it has parts.
pub fn part_field(pool: &Pool, member: usize) -> Option<Field> {
    pool.parts.iter().position(|part| part.contains(&member)).map(|index| Field::integer(index as u64 + 1))
}

/// How far the reactions of some pools can go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    /// They are enough 19 times in 20.
    pub p95: usize,
    pub p_overspending: f64,
}

impl Spread {
    pub fn of<'a>(
        population: &Population,
        pools: impl IntoIterator<Item = &'a Pool>,
        testing: Testing,
        budget: usize,
    ) -> Self {
        let reactions = Reactions::of(population, pools, testing);
        Self { p95: reactions.quantile(0.95), p_overspending: reactions.p_above(budget) }
    }
}

/// The gap and the upper bound, unless pools have parts and the bound is only that of testing everyone.
pub fn proof(testing: Testing, gap: f64, upper_bound: f64) -> Option<(f64, f64)> {
    /// The solver's bound is raised by less than this for rounding.
    const CLOSED: f64 = 1e-6;
    (testing.retests != Retests::Split || gap <= CLOSED).then_some((gap, upper_bound))
}

/// As on the command line.
pub fn rule_code(rule: Retests) -> &'static str {
    match rule {
        Retests::All => "all",
        Retests::Split => "split",
        _ => "none",
    }
}

pub fn rule_of(code: &str) -> Option<Retests> {
    RULES.into_iter().find(|&rule| rule_code(rule) == code)
}

pub fn rule_name(language: Language, rule: Retests) -> String {
    match rule {
        Retests::All => say!(language, planner.retests_all),
        Retests::Split => say!(language, planner.retests_split),
        _ => say!(language, planner.retests_none),
    }
}

/// How much more welfare than greedy's, as a share of greedy's.
pub fn gain_over_greedy(solution: &Solution) -> Option<f64> {
    let greedy = solution.greedy_welfare.filter(|&welfare| welfare > 0.0)?;
    Some(solution.welfare / greedy - 1.0)
}
