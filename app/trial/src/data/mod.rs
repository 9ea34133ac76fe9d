//! The data of a trial: named columns, with a row for each person.

mod missing_codes;
mod note;
mod read;
mod spellings;

use std::borrow::Cow;

use tables::{CsvWriter, Field};

pub use note::DataNote;
pub use read::DataError;

/// The largest size of a number. Sums of squares stay far from overflow.
pub const MAX_MAGNITUDE: f64 = 1e15;

/// R reads an empty text as a category of its own, and this as missing.
const MISSING: &str = "NA";

/// One column. `None` is a missing value.
#[derive(Clone, Debug, PartialEq)]
pub enum Values {
    Numbers(Vec<Option<f64>>),
    Texts(Vec<Option<String>>),
}

impl Values {
    fn len(&self) -> usize {
        match self {
            Self::Numbers(numbers) => numbers.len(),
            Self::Texts(texts) => texts.len(),
        }
    }

    pub(crate) fn has(&self, person: usize) -> bool {
        match self {
            Self::Numbers(numbers) => numbers[person].is_some(),
            Self::Texts(texts) => texts[person].is_some(),
        }
    }

    pub(crate) fn numbers(&self) -> Option<&[Option<f64>]> {
        match self {
            Self::Numbers(numbers) => Some(numbers),
            Self::Texts(_) => None,
        }
    }

    pub(crate) fn as_texts(&self) -> Cow<'_, [Option<String>]> {
        match self {
            Self::Numbers(numbers) => numbers.iter().map(|number| number.map(|n| n.to_string())).collect(),
            Self::Texts(texts) => Cow::Borrowed(texts),
        }
    }

    fn field(&self, person: usize) -> Field {
        let field = match self {
            Self::Numbers(numbers) => numbers[person].map(Field::number),
            Self::Texts(texts) => texts[person].as_ref().map(Field::text),
        };
        field.unwrap_or_else(|| Field::text(MISSING))
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum DatasetFault {
    #[error("There are two columns named \"{column}\".")]
    Repeated { column: String },
    #[error("The column \"{column}\" has {found} values, and the others have {expected}.")]
    Length { column: String, found: usize, expected: usize },
    #[error("The column \"{column}\" holds a value that is not a number between ±{MAX_MAGNITUDE:e}.")]
    OutOfRange { column: String },
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dataset {
    names: Vec<String>,
    columns: Vec<Values>,
}

impl Dataset {
    pub fn new(columns: impl IntoIterator<Item = (impl Into<String>, Values)>) -> Result<Self, DatasetFault> {
        let mut data = Self::default();
        for (name, values) in columns {
            let column = name.into();
            let mut numbers = values.numbers().into_iter().flatten().flatten();
            if data.names.contains(&column) {
                return Err(DatasetFault::Repeated { column });
            } else if !data.columns.is_empty() && values.len() != data.people() {
                return Err(DatasetFault::Length { column, found: values.len(), expected: data.people() });
            } else if !numbers.all(|number| number.abs() <= MAX_MAGNITUDE) {
                return Err(DatasetFault::OutOfRange { column });
            }
            data.names.push(column);
            data.columns.push(values);
        }
        Ok(data)
    }

    pub fn people(&self) -> usize {
        self.columns.first().map_or(0, Values::len)
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }

    pub fn column(&self, name: &str) -> Option<&Values> {
        self.names.iter().position(|listed| listed == name).map(|index| &self.columns[index])
    }

    /// UTF-8 without a byte-order mark and with `NA` for a missing value, as R's `read.csv` expects.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut csv = CsvWriter::plain();
        csv.row(self.names.iter().map(Field::text));
        for person in 0..self.people() {
            csv.row(self.columns.iter().map(|values| values.field(person)));
        }
        csv.finish()
    }
}
