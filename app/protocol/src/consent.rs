//! The information sheet and the statements that a participant agrees to.

use serde::Deserialize;

use crate::{Document, DocumentFault, Text};

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ConsentForm {
    #[serde(default, rename = "section")]
    pub sections: Vec<Section>,
    /// Each must be ticked.
    #[serde(default, rename = "statement")]
    pub statements: Vec<Text>,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    pub heading: Text,
    pub body: Text,
}

impl Document for ConsentForm {
    const DEFAULT: &'static str = include_str!("../defaults/consent.toml");

    fn texts(&self) -> Vec<(String, Vec<&Text>)> {
        let sections = (1..)
            .zip(&self.sections)
            .map(|(number, section)| (format!("section {number}"), vec![&section.heading, &section.body]));
        let statements =
            (1..).zip(&self.statements).map(|(number, text)| (format!("statement {number}"), vec![text]));
        sections.chain(statements).collect()
    }

    fn faults(&self) -> Vec<DocumentFault> {
        let mut faults = Vec::new();
        faults.extend(self.sections.is_empty().then_some(DocumentFault::Missing { part: "section" }));
        faults.extend(self.statements.is_empty().then_some(DocumentFault::Missing { part: "statement" }));
        faults
    }
}
