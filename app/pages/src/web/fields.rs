//! The values of a form or a query, and their reading as numbers and choices.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::de::DeserializeOwned;
pub use service::code_of;
use service::{Error, FieldFault, Result};
use url::form_urlencoded;

#[derive(Clone, Debug, Default)]
pub struct Fields(BTreeMap<String, Vec<String>>);

impl Fields {
    pub fn decode(encoded: &[u8]) -> Self {
        let mut fields = Self::default();
        form_urlencoded::parse(encoded).for_each(|(name, value)| fields.push(&name, &value));
        fields
    }

    pub fn encode(&self) -> String {
        let pairs = self.0.iter().flat_map(|(name, values)| values.iter().map(move |value| (name, value)));
        form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
    }

    pub fn push(&mut self, name: &str, value: &str) {
        // PostgreSQL takes no NUL in text.
        self.0.entry(name.to_owned()).or_default().push(value.replace('\0', "").replace("\r\n", "\n"));
    }

    pub fn remove(&mut self, name: &str) {
        self.0.remove(name);
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// Empty if the field was not sent.
    pub fn get(&self, name: &str) -> &str {
        self.all(name).next().unwrap_or_default()
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &str> {
        self.0.get(name).into_iter().flatten().map(String::as_str)
    }

    /// Each field's first value.
    pub fn firsts(&self) -> BTreeMap<String, String> {
        self.0.keys().map(|name| (name.clone(), self.get(name).to_owned())).collect()
    }

    pub fn optional<T: FromStr>(&self, name: &str) -> Option<T> {
        self.get(name).trim().parse().ok()
    }

    /// A value that the page put in the form, or offered.
    pub fn parse<T: FromStr>(&self, name: &str) -> Result<T> {
        self.optional(name).ok_or_else(|| self.fault(name, FieldFault::NotAnOption))
    }

    pub fn parse_all<T: FromStr, All: FromIterator<T>>(&self, name: &str) -> Result<All> {
        self.all(name)
            .map(|value| value.parse().map_err(|_| self.fault(name, FieldFault::NotAnOption)))
            .collect()
    }

    pub fn choice<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        from_code(self.get(name)).ok_or_else(|| self.fault(name, FieldFault::NotAnOption))
    }

    pub fn choices<T: DeserializeOwned, All: FromIterator<T>>(&self, name: &str) -> Result<All> {
        self.all(name)
            .map(|code| from_code(code).ok_or_else(|| self.fault(name, FieldFault::NotAnOption)))
            .collect()
    }

    pub fn numbers(&self) -> Numbers<'_> {
        Numbers { fields: self, faults: Vec::new() }
    }

    fn fault(&self, name: &str, if_filled: FieldFault) -> Error {
        Error::invalid(name, self.or_required(name, if_filled))
    }

    fn or_required(&self, name: &str, if_filled: FieldFault) -> FieldFault {
        if self.get(name).trim().is_empty() { FieldFault::Required } else { if_filled }
    }
}

/// Reads typed numbers, and reports all of their faults at once.
pub struct Numbers<'a> {
    fields: &'a Fields,
    faults: Vec<(String, FieldFault)>,
}

impl Numbers<'_> {
    pub fn whole(&mut self, name: &str) -> u32 {
        self.keep(name, self.fields.optional(name), FieldFault::NotAWholeNumber)
    }

    /// With a decimal point or a decimal comma.
    pub fn decimal(&mut self, name: &str) -> f64 {
        let digits = self.fields.get(name).trim().trim_end_matches('%').trim().replace(',', ".");
        self.keep(name, digits.parse().ok().filter(|number: &f64| number.is_finite()), FieldFault::NotANumber)
    }

    /// As a fraction.
    pub fn percent(&mut self, name: &str) -> f64 {
        self.decimal(name) / 100.0
    }

    pub fn finish(self) -> Result {
        if self.faults.is_empty() { Ok(()) } else { Err(Error::Invalid(self.faults)) }
    }

    fn keep<T: Default>(&mut self, name: &str, read: Option<T>, fault: FieldFault) -> T {
        read.unwrap_or_else(|| {
            self.faults.push((name.to_owned(), self.fields.or_required(name, fault)));
            T::default()
        })
    }
}

pub fn from_code<T: DeserializeOwned>(code: &str) -> Option<T> {
    serde_json::from_value(code.into()).ok()
}
