//! A roster with each person's tokens for the lab days of a week.

use crate::roster::{COLUMNS, HEALTHY, INFECTED, find_roster, read_people_of};
use crate::{Cell, Column, ColumnChoice, Fault, Faults, Problem, Roster, Table};

/// A day's short name and column, from the day's names in English and Spanish.
macro_rules! weekday {
    ($short:literal, $($name:literal),+) => {(
        $short,
        Column::numeric(concat!("tokens_", $short))
            .synonyms(&[
                concat!($short, " tokens"),
                concat!("token ", $short),
                $(concat!("tokens ", $name), concat!($name, " tokens"), concat!("fichas ", $name)),+
            ])
            .fallbacks(&[$short, $($name),+]),
    )};
}

const WEEKDAYS: [(&str, Column); 7] = [
    weekday!("mon", "monday", "lun", "lunes"),
    weekday!("tue", "tuesday", "tues", "mar", "martes"),
    weekday!("wed", "wednesday", "weds", "mié", "miércoles"),
    weekday!("thu", "thursday", "thur", "thurs", "jue", "jueves"),
    weekday!("fri", "friday", "vie", "viernes"),
    weekday!("sat", "saturday", "sáb", "sábado"),
    weekday!("sun", "sunday", "dom", "domingo"),
];

/// A day that has a column of tokens.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TokenDay {
    /// `mon` to `sun`.
    pub name: &'static str,
    /// Days since the first lab day.
    pub offset: usize,
}

#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct WeekRoster {
    pub roster: Roster,
    /// In the order of the week. There is at least one.
    pub days: Vec<TokenDay>,
    /// For each person, a number for each day. An empty cell is 0.
    pub tokens: Vec<Vec<f64>>,
    /// The columns are in no order of a week, so it was taken to start after the longest break.
    pub start_is_assumed: bool,
}

/// Reads a roster with the columns `tokens_mon` to `tokens_sun`, or gives all of its faults. The
/// week starts with the first such column.
pub fn read_week_roster(bytes: &[u8]) -> Result<WeekRoster, Faults> {
    read_week_of(find_roster(bytes, &token_columns())?)
}

/// As [`read_roster`](crate::read_roster), from the chosen columns. The choice may also name days.
pub fn read_roster_as(bytes: &[u8], choice: &ColumnChoice) -> Result<Roster, Faults> {
    let columns = [&COLUMNS[..], &token_columns()].concat();
    read_people_of(&Table::find_as(bytes, &columns, &[&[HEALTHY, INFECTED]], choice)?, |_, _| {})
}

/// As [`read_week_roster`], from the chosen columns.
pub fn read_week_roster_as(bytes: &[u8], choice: &ColumnChoice) -> Result<WeekRoster, Faults> {
    let (days, columns) = (token_columns(), [&COLUMNS[..], &token_columns()].concat());
    read_week_of(Table::find_as(bytes, &columns, &[&[HEALTHY, INFECTED], &days], choice)?)
}

pub(crate) fn token_columns() -> [Column; 7] {
    WEEKDAYS.map(|(_, column)| column)
}

pub(crate) fn read_week_of(mut table: Table) -> Result<WeekRoster, Faults> {
    let columns = token_columns();
    table.keep_named_or_assumed(&columns);
    let mut weekdays: Vec<usize> =
        table.columns().filter_map(|found| columns.iter().position(|&column| column == found)).collect();
    let mut start = weekdays.first().copied().unwrap_or_default();
    let start_is_assumed = !weekdays.is_sorted_by_key(|&weekday| days_from(start, weekday));
    if start_is_assumed {
        start = after_longest_break(&weekdays);
        weekdays.sort_by_key(|&weekday| days_from(start, weekday));
    }

    let mut tokens = Vec::new();
    let mut roster = read_people_of(&table, |row, faults| {
        let on_day = |&weekday: &usize| faults.keep(count(&row.cell(columns[weekday]))).unwrap_or_default();
        tokens.push(weekdays.iter().map(on_day).collect());
    })?;
    roster.notes.extend(table.unread_headers(is_like_a_day));
    let day = |&weekday: &usize| TokenDay { name: WEEKDAYS[weekday].0, offset: days_from(start, weekday) };
    Ok(WeekRoster { roster, days: weekdays.iter().map(day).collect(), tokens, start_is_assumed })
}

fn is_like_a_day(header: &str) -> bool {
    let has = |words: [&str; 2]| words.iter().any(|word| header.contains(word));
    has(["token", "fichas"]) && !has(["total", "sum"])
}

fn count(cell: &Cell) -> Result<f64, Fault> {
    match cell.optional(Cell::number)?.unwrap_or_default() {
        ..0.0 => Err(cell.fault(Problem::Negative { text: cell.excerpt() })),
        count => Ok(count),
    }
}

fn days_from(start: usize, weekday: usize) -> usize {
    (weekday + 7 - start) % 7
}

/// The start that makes the week shortest, and the earliest from Monday on where that ties.
fn after_longest_break(weekdays: &[usize]) -> usize {
    let length = |start: usize| weekdays.iter().map(|&weekday| days_from(start, weekday)).max();
    (0..7).min_by_key(|&start| length(start)).unwrap_or_default()
}
