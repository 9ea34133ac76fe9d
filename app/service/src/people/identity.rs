//! What identifies someone, and the checks that it passes on every way in.

use protocol::Language;
use serde::{Deserialize, Serialize};
use tables::{MAX_TEXT_CHARS, is_placeholder_id};

use super::schema::{Identity, person};
use crate::context::ReadTx;
use crate::{Error, FieldFault, Result};

impl Identity {
    pub(crate) fn checked(name: &str, email: &str, institutional_id: Option<&str>) -> Result<Self> {
        let details = Details {
            name: name.into(),
            email: email.into(),
            institutional_id: institutional_id.map(Into::into),
            ..Details::default()
        };
        Ok(details.checked()?.identity())
    }
}

/// What the coordinator keeps about a person.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Details {
    pub name: String,
    pub email: String,
    pub institutional_id: Option<String>,
    pub group: Option<String>,
    /// `None` keeps the person's language, and gives someone new the programme's.
    pub language: Option<Language>,
}

impl Details {
    pub(crate) fn checked(&self) -> Result<Self> {
        let mut faults = Vec::new();
        let mut keep = |field: &'static str, value: Result<String, FieldFault>| {
            value.map_err(|fault| faults.push((field, fault))).ok()
        };
        let filled =
            |text: &Option<String>| text.as_deref().filter(|text| !text.trim().is_empty()).map(checked_line);
        let checked = Self {
            name: keep("name", checked_line(&self.name)).unwrap_or_default(),
            email: keep("email", email_of(&self.email)).unwrap_or_default(),
            institutional_id: filled(&self.institutional_id.clone().filter(|id| !is_placeholder_id(id)))
                .and_then(|id| keep("institutional_id", id)),
            group: filled(&self.group).and_then(|group| keep("group", group)),
            language: self.language,
        };
        Error::unless_empty(faults).map(|()| checked)
    }

    pub(crate) fn identity(&self) -> Identity {
        let Self { name, email, institutional_id, .. } = self.clone();
        Identity { name, email, institutional_id, previous_email: None }
    }
}

/// One line of text, tidied as a spreadsheet's cell is.
pub(crate) fn checked_line(text: &str) -> Result<String, FieldFault> {
    let line = tables::tidy(&text.replace(|c: char| c.is_control() && !c.is_whitespace(), ""));
    match line.chars().count() {
        0 => Err(FieldFault::Required),
        length if length > MAX_TEXT_CHARS => Err(FieldFault::TooLong { max: MAX_TEXT_CHARS }),
        _ => Ok(line),
    }
}

pub(crate) fn checked_email(text: &str) -> Result<String> {
    email_of(text).map_err(|fault| Error::invalid("email", fault))
}

fn email_of(text: &str) -> Result<String, FieldFault> {
    tables::clean_email(text).ok_or(if text.trim().is_empty() {
        FieldFault::Required
    } else {
        FieldFault::NotAnEmail
    })
}

/// The keyed hash by which an address is found, however it was typed.
pub(crate) fn email_hash(tx: &ReadTx, email: &str) -> String {
    tx.key().hash("email", tables::clean_email(email).unwrap_or_default())
}

pub(crate) fn institutional_id_hash(tx: &ReadTx, institutional_id: &str) -> String {
    tx.key().hash("institutional id", institutional_id.to_lowercase())
}

impl person::Model {
    /// `None` after withdrawal.
    pub(crate) fn identity(&self, tx: &ReadTx) -> Result<Option<Identity>> {
        self.identity.as_ref().map(|sealed| sealed.open(tx.key(), self.id)).transpose()
    }

    pub(crate) fn details(&self, tx: &ReadTx) -> Result<Details> {
        let Identity { name, email, institutional_id, .. } = self.identity(tx)?.ok_or(Error::NotFound)?;
        Ok(Details {
            name,
            email,
            institutional_id,
            group: self.group_name.clone(),
            language: Some(self.language.0),
        })
    }
}
