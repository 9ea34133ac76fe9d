//! The people whom the planner plans for, and how the worker gets them from a file or a recipe.

use serde::{Deserialize, Serialize};
use solver::what_if::Recipe;
use tables::{CsvWriter, Faults, Field, Mapping, Problem, Roster, WeekRoster};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct People {
    pub roster: Roster,
    /// `None` without columns of tokens. Their faults matter only to a week's plan.
    pub tokens: Option<Result<Tokens, Faults>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tokens {
    /// Each lab day's name, `mon` to `sun`, and its days since the first.
    pub days: Vec<(String, usize)>,
    pub by_person: Vec<Vec<f64>>,
}

/// What came of reading a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub people: Result<People, Faults>,
    /// The file's headers, if a column was missing or guessed.
    pub headers: Vec<String>,
}

pub fn read(file: &[u8], mapping: Option<&Mapping>) -> Reading {
    let (roster, week) = match mapping {
        Some(mapping) => {
            (tables::read_mapped_roster(file, mapping), tables::read_mapped_week_roster(file, mapping))
        }
        None => (tables::read_roster(file), tables::read_week_roster(file)),
    };
    let people = roster.map(|roster| People { tokens: tokens(week, &roster), roster });
    let is_plain = mapping.is_none() && people.as_ref().is_ok_and(|people| people.roster.notes.is_empty());
    Reading { people, headers: if is_plain { Vec::new() } else { tables::read_headers(file) } }
}

fn tokens(week: Result<WeekRoster, Faults>, roster: &Roster) -> Option<Result<Tokens, Faults>> {
    let is_missing = |fault: &tables::Fault| matches!(fault.problem, Problem::MissingColumn { .. });
    match week {
        Err(faults) if faults.faults.iter().any(is_missing) => None,
        Err(faults) => Some(Err(faults)),
        // In a workbook, the tokens may belong to another sheet's people.
        Ok(week) if week.roster.people != roster.people => None,
        Ok(week) => {
            let days = week.days.iter().map(|day| (day.name.to_owned(), day.offset)).collect();
            Some(Ok(Tokens { days, by_person: week.tokens }))
        }
    }
}

pub fn make_up(recipe: Recipe) -> Result<Reading, solver::Error> {
    let population = recipe.draw(0)?;
    let people = population.people().iter().map(|person| (person.utility(), person.p_healthy()));
    let people = numbered(people, "made-up-").map(|roster| People { roster, tokens: None });
    Ok(Reading { people, headers: Vec::new() })
}

/// A roster of these utilities and probabilities of being healthy, whose ids count from 1.
pub fn numbered(people: impl Iterator<Item = (f64, f64)>, prefix: &str) -> Result<Roster, Faults> {
    let mut csv = CsvWriter::plain();
    csv.row(["id", "utility", "p_healthy"].map(Field::text));
    for (number, (utility, p_healthy)) in (1_usize..).zip(people) {
        csv.row([Field::text(format!("{prefix}{number}")), Field::number(utility), Field::number(p_healthy)]);
    }
    tables::read_roster(&csv.finish())
}
