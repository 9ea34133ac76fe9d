//! Which column of a file is taken for what. Every import describes it, and can be told it, in the same way.

use serde::{Deserialize, Serialize};

/// It can be stored, and fits every later file that has the same header.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnChoice {
    /// Stands for the header's cells in their order, whatever their case, accents and spacing. It
    /// stays the same from release to release.
    pub signature: String,
    /// Decides between sheets that have the same header.
    pub sheet: Option<String>,
    pub columns: Vec<ChosenColumn>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct ChosenColumn {
    /// The name of one of the import's fields, such as `email`.
    pub field: String,
    /// In [`HeaderRow::headings`].
    pub place: usize,
}

impl ColumnChoice {
    /// Takes `field` from these places, and nothing else from them. With none, the field is not read.
    pub fn set(&mut self, field: &str, places: &[usize]) -> &mut Self {
        self.columns.retain(|chosen| chosen.field != field && !places.contains(&chosen.place));
        self.columns.extend(places.iter().map(|&place| ChosenColumn { field: field.to_owned(), place }));
        self
    }
}

/// A row that heads a table, with what its columns were taken for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HeaderRow {
    /// As a spreadsheet shows it.
    pub row: usize,
    pub headings: Vec<Heading>,
    pub choice: ColumnChoice,
}

/// Both texts are shortened, and hold no control characters.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Heading {
    pub text: String,
    /// The first value below it, or empty.
    pub example: String,
}

impl HeaderRow {
    /// The heading of the first column that was taken for `field`.
    pub fn heading_of(&self, field: &str) -> Option<&str> {
        let chosen = self.choice.columns.iter().find(|chosen| chosen.field == field)?;
        Some(&self.headings.get(chosen.place)?.text)
    }
}
