//! The values of a form or a query, and their reading into a struct.
//!
//! | A field of this type | reads |
//! |---|---|
//! | `String` | the text, which is empty if none was sent |
//! | `bool` | whether a checkbox was ticked |
//! | `u32`, `f64`, [`Percent`] | a typed number; all faulty ones are reported together |
//! | an id, a date, an enum | a value that the page offered |
//! | `Option<T>` | `None` for a blank |
//! | `Vec<T>`, `BTreeSet<T>` | every value of a repeated field |
//! | `BTreeMap<K, T>` | a field for each row: `call` holds `call_7` under the key 7 |

mod deserializer;

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use service::{Error, Result};
use url::form_urlencoded;

pub use deserializer::decimal;
use deserializer::{Blanks, Faults, Reader};

/// The name of a struct's field in HTML, which fails the build if the struct has no such field.
/// `field!(Correction.reason)` is `reason`, and `field!(Decisions.call[7])` is `call_7`.
macro_rules! field {
    ($form:ident.$field:ident $([$row:expr])*) => {{
        let _ = |form: &$form| _ = &form.$field;
        [stringify!($field).to_owned() $(, $row.to_string())*].join("_")
    }};
}
pub(crate) use field;

/// Typed as a percentage, and held as a fraction.
#[derive(Clone, Copy, Debug)]
pub struct Percent(pub f64);

impl<'de> Deserialize<'de> for Percent {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        f64::deserialize(deserializer).map(|typed| Self(typed / 100.0))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Fields(BTreeMap<String, Vec<String>>);

impl Fields {
    pub fn decode(encoded: &[u8]) -> Self {
        let mut fields = Self::default();
        form_urlencoded::parse(encoded).for_each(|(name, value)| fields.push(&name, &value));
        fields
    }

    /// The path, with these fields as its query.
    pub fn appended_to(&self, path: &str) -> String {
        if self.0.is_empty() {
            return path.to_owned();
        }
        format!(
            "{path}?{}",
            form_urlencoded::Serializer::new(String::new()).extend_pairs(self.pairs()).finish()
        )
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().flat_map(|(name, values)| values.iter().map(move |value| (&**name, &**value)))
    }

    pub fn push(&mut self, name: &str, value: &str) {
        // PostgreSQL takes no NUL in text.
        self.0.entry(name.to_owned()).or_default().push(value.replace('\0', "").replace("\r\n", "\n"));
    }

    pub fn with(&self, name: &str, value: impl ToString) -> Self {
        let mut changed = self.without(name);
        changed.push(name, &value.to_string());
        changed
    }

    pub fn without(&self, name: &str) -> Self {
        let mut rest = self.clone();
        rest.0.remove(name);
        rest
    }

    /// What was typed, to show it again.
    pub fn typed(&self, name: &str) -> &[String] {
        self.0.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn read_form<T: DeserializeOwned>(&self) -> Result<T> {
        Reader::new(&self.0, Blanks::AreNone).read_struct().map_err(Error::Invalid)
    }

    /// For a form whose fields are listed in a table, as the settings are.
    pub fn read_field<T: DeserializeOwned>(&self, name: &str) -> Result<T, Faults> {
        Reader::new(&self.0, Blanks::AreNone).read_field(name)
    }

    /// A value that cannot be read counts as not given, so that an old or mistyped link still opens.
    pub fn read_query<T: DeserializeOwned>(&self) -> Result<T> {
        let mut readable = self.0.clone();
        loop {
            match Reader::new(&readable, Blanks::AreValues).read_struct() {
                Err(faults) if faults.iter().any(|(name, _)| readable.remove(name).is_some()) => {}
                read => return read.map_err(Error::Invalid),
            }
        }
    }
}
