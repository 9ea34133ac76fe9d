//! From a roster to the solver and back, the same way for the command line and the planner.

use solver::{Person, Population, Solution};
use tables::{CsvWriter, Field, Roster};

/// The roster's people, in its order.
pub fn population_of(roster: &Roster) -> Result<Population, solver::Error> {
    let people = roster.people.iter();
    let people = people.map(|entry| Person::new(entry.utility, entry.p_healthy));
    Population::new(people.collect::<Result<_, _>>()?)
}

/// A row for each tested person, pool by pool.
pub fn pools_csv(roster: &Roster, solution: &Solution, mut csv: CsvWriter) -> Vec<u8> {
    let header = ["pool", "id", "utility", "p_healthy", "pool_p_negative"];
    csv.row(header.map(Field::text));
    for (number, pool) in (1..).zip(&solution.pools) {
        for person in pool.members.iter().map(|&member| &roster.people[member]) {
            csv.row([
                Field::integer(number),
                Field::text(&person.id),
                Field::number(person.utility),
                Field::number(person.p_healthy),
                Field::number(pool.p_negative),
            ]);
        }
    }
    csv.finish()
}

/// How much more welfare than greedy's, as a share of greedy's.
pub fn gain_over_greedy(solution: &Solution) -> Option<f64> {
    let greedy = solution.greedy_welfare.filter(|&welfare| welfare > 0.0)?;
    Some(solution.welfare / greedy - 1.0)
}

/// The proven gap as a percentage, rounded up so that it never claims more than was proven.
pub fn gap_text(solution: &Solution) -> String {
    words::numbers::percent_rounded_up(solution.gap())
}
