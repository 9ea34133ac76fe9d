//! What a field needs to know of its form.

use leptos::prelude::*;
use service::{Error, Refusal};

use crate::messages;
use crate::request::use_visit;

#[derive(Clone, Copy, PartialEq)]
pub enum FormState {
    /// Its fields show what is stored.
    Fresh,
    /// It only changes the page's query, and its fields show that.
    Query,
    /// Its fields show what was sent.
    Refused,
    /// Refused for a change in the meantime. Its fields show how things are now, so that sending it
    /// again undoes nobody's work unseen.
    Stale,
}

pub fn use_form() -> FormState {
    expect_context()
}

impl FormState {
    pub(super) fn of(action: &str) -> Self {
        match use_visit().refused.as_ref().filter(|refused| refused.action == action) {
            None => Self::Fresh,
            Some(refused) if matches!(*refused.error, Error::Refused(Refusal::Stale)) => Self::Stale,
            Some(_) => Self::Refused,
        }
    }

    pub fn was_sent(self) -> bool {
        matches!(self, Self::Refused | Self::Stale)
    }

    pub(super) fn value(self, name: &str, stored: String) -> String {
        match self {
            Self::Fresh | Self::Stale => stored,
            Self::Query => use_visit().query.typed(name).first().cloned().unwrap_or(stored),
            Self::Refused => sent_value(name),
        }
    }

    pub(super) fn is_chosen(self, name: &str, value: &str, stored: bool) -> bool {
        match self {
            Self::Refused => use_visit().form.typed(name).iter().any(|sent| sent == value),
            Self::Fresh | Self::Stale | Self::Query => stored,
        }
    }

    /// The field's first fault, which the summary above the page then links to.
    pub(super) fn fault(self, name: &str, label: &str) -> Option<impl IntoView + use<>> {
        let visit = self.was_sent().then(use_visit)?;
        let refused = visit.refused.as_ref()?;
        let Error::Invalid(faults) = &*refused.error else { return None };
        let (_, fault) = faults.iter().find(|(field, _)| field == name)?;
        refused.labels.lock().ok()?.push((name.to_owned(), label.to_owned()));
        let message = messages::field_fault(visit.language, fault);
        Some(view! { <span class="fault" id=format!("faulty-{name}")>{message}</span> })
    }
}

pub(super) fn sent_value(name: &str) -> String {
    use_visit().form.typed(name).first().cloned().unwrap_or_default()
}
