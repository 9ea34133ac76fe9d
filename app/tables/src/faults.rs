//! Problems with their place in the file, gathered so that the user sees them all at once.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Problem, limits::MAX_LISTED_FAULTS};

/// One problem and where it is.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Fault {
    /// As a spreadsheet numbers it: blank lines count, a line break inside quotes does not.
    pub row: Option<usize>,
    /// The header as the file has it.
    pub column: Option<String>,
    pub problem: Problem,
}

impl Fault {
    /// A fault of a whole row.
    pub fn in_row(row: usize, problem: Problem) -> Self {
        Self { row: Some(row), column: None, problem }
    }

    fn line(&self, file_name: Option<&str>) -> String {
        let place: Vec<String> = [
            file_name.map(str::to_owned),
            self.row.map(|row| format!("row {row}")),
            self.column.as_ref().map(|column| format!("\"{column}\"")),
        ]
        .into_iter()
        .flatten()
        .collect();
        if place.is_empty() {
            self.problem.to_string()
        } else {
            format!("{}: {}", place.join(", "), self.problem)
        }
    }
}

/// A fault of the whole file.
impl From<Problem> for Fault {
    fn from(problem: Problem) -> Self {
        Self { row: None, column: None, problem }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.line(None))
    }
}

/// All of a file's faults, in row order.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Faults {
    /// The first [`MAX_LISTED_FAULTS`].
    pub faults: Vec<Fault>,
    /// How many more there are.
    pub omitted: usize,
}

impl Faults {
    pub fn is_empty(&self) -> bool {
        self.faults.is_empty()
    }

    /// Adds a fault at its place in row order.
    pub fn push(&mut self, fault: Fault) {
        let place = self.faults.partition_point(|listed| listed.row <= fault.row);
        self.faults.insert(place, fault);
        if self.faults.len() > MAX_LISTED_FAULTS {
            self.faults.pop();
            self.omitted += 1;
        }
    }

    /// Gives the value, or keeps the fault so that reading can go on.
    pub fn keep<T>(&mut self, result: Result<T, Fault>) -> Option<T> {
        result.map_err(|fault| self.push(fault)).ok()
    }

    /// Whether pointing at the file's columns could mend them.
    pub fn concern_columns(&self) -> bool {
        let is_of_columns = |fault: &Fault| {
            matches!(
                fault.problem,
                Problem::MissingColumn { .. } | Problem::RivalColumns { .. } | Problem::NoCqColumn
            )
        };
        self.faults.iter().any(is_of_columns)
    }

    /// For a reader that goes over the same rows several times.
    pub(crate) fn without_repeats(self) -> Self {
        let mut faults: Vec<Fault> = Vec::new();
        for fault in self.faults {
            if !faults.contains(&fault) {
                faults.push(fault);
            }
        }
        Self { faults, ..self }
    }

    /// A line for each fault, with no line break at the end.
    pub fn describe(&self, file_name: &str) -> String {
        self.lines(Some(file_name))
    }

    fn lines(&self, file_name: Option<&str>) -> String {
        let mut lines: Vec<String> = self.faults.iter().map(|fault| fault.line(file_name)).collect();
        if self.omitted > 0 {
            lines.push(format!("... and {} more.", self.omitted));
        }
        lines.join("\n")
    }
}

impl From<Fault> for Faults {
    fn from(fault: Fault) -> Self {
        Self { faults: vec![fault], omitted: 0 }
    }
}

impl From<Problem> for Faults {
    fn from(problem: Problem) -> Self {
        Fault::from(problem).into()
    }
}

impl fmt::Display for Faults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.lines(None))
    }
}

impl std::error::Error for Faults {}
