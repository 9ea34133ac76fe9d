//! The people whom the planner plans for, and how the worker gets them from a file or a recipe.

use serde::{Deserialize, Serialize};
use solver::what_if::Recipe;
use tables::{Chooser, CsvWriter, Faults, Field, Import, Picks, Problem, Roster, WeekRoster};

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

impl Tokens {
    /// None placed, on Monday to Friday.
    pub fn of_working_days(people: usize) -> Self {
        let days: Vec<_> = protocol::Day::ALL[..5].iter().map(|day| day.code().to_owned()).zip(0..).collect();
        Self { by_person: vec![vec![0.0; days.len()]; people], days }
    }
}

/// What came of reading a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub people: Result<People, Faults>,
    /// If a column was missing, guessed or picked.
    pub chooser: Option<Chooser>,
}

pub fn read(file: &[u8], picks: Option<&Picks>) -> Reading {
    let chooser =
        || tables::column_chooser(file, Import::Roster).ok().filter(|chooser| chooser.table().is_some());
    let picked = picks.and_then(|picks| {
        let mut chooser = chooser()?;
        chooser.pick(picks);
        Some(chooser)
    });
    let (roster, week) = match picked.as_ref().and_then(Chooser::choice) {
        Some(choice) => (tables::read_roster_as(file, choice), tables::read_week_roster_as(file, choice)),
        None => (tables::read_roster(file), tables::read_week_roster(file)),
    };
    let people = roster.map(|roster| People { tokens: tokens(week, &roster), roster });
    let is_plain = people.as_ref().is_ok_and(|people| people.roster.notes.is_empty());
    Reading { people, chooser: picked.or_else(|| if is_plain { None } else { chooser() }) }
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
    Ok(Reading { people, chooser: None })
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
