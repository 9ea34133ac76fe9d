//! The words of the codebook and the usual labels, from `defaults/texts.toml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use protocol::Text;
use serde::Deserialize;

pub static TEXTS: LazyLock<Texts> = LazyLock::new(|| {
    toml::from_str(include_str!("../defaults/texts.toml")).expect("the export's tests read this file")
});

#[derive(Deserialize)]
pub struct Texts {
    pub labels: BTreeMap<String, Text>,
    pub codebook: Codebook,
}

#[derive(Deserialize)]
pub struct Codebook {
    pub id: Text,
    pub arm: Text,
    pub arm_values: Text,
    pub cluster: Text,
    pub late: Text,
    pub late_values: Text,
    pub utility: Text,
    pub utility_values: Text,
    pub survey_version: Text,
    pub reversed: Text,
    pub stress: Text,
    pub stress_values: Text,
    pub not_answered: Text,
}
