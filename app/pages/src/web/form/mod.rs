//! Forms. One that was refused comes back with what was typed, and with each fault at its field.

mod choices;
mod input;

use leptos::prelude::*;
use service::Error;

use super::kit::{actions, disclosure, text};
use super::messages;
use super::visit::{Visit, with_query};

#[derive(Clone, Copy)]
pub struct Form<'a> {
    v: &'a Visit,
    /// The suffix of its action. A form without one only changes the page's query.
    action: Option<&'static str>,
    was_sent: bool,
}

impl Visit {
    pub fn form(&self, action: &'static str) -> Form<'_> {
        Form {
            v: self,
            action: Some(action),
            was_sent: self.posted_to == Some(action) && self.problem.is_some(),
        }
    }

    pub fn filter(&self) -> Form<'_> {
        Form { v: self, action: None, was_sent: false }
    }
}

impl Form<'_> {
    /// For a form that the page repeats: this one was sent only if the field has this value.
    pub fn about(self, field: &str, value: impl ToString) -> Self {
        self.part(self.v.form.get(field) == value.to_string())
    }

    /// For fields that the page may have gained since it was sent. They show what is stored.
    pub fn part(self, was_there: bool) -> Self {
        Self { was_sent: self.was_sent && was_there, ..self }
    }

    pub fn was_refused(self) -> bool {
        self.was_sent
    }

    pub fn with(self, parts: Vec<AnyView>) -> AnyView {
        self.laid_out("stack", parts)
    }

    /// On one line, where there is room.
    pub fn inline(self, parts: Vec<AnyView>) -> AnyView {
        self.laid_out("inline", parts)
    }

    pub fn laid_out(self, class: &'static str, parts: Vec<AnyView>) -> AnyView {
        let method = if self.action.is_some() { "post" } else { "get" };
        view! { <form class=class method=method action=self.address()>{parts}</form> }.into_any()
    }

    pub fn with_file(self, parts: Vec<AnyView>) -> AnyView {
        view! { <form class="stack" method="post" action=self.address() enctype="multipart/form-data">{parts}</form> }
            .into_any()
    }

    /// An action that cannot be undone: it opens first, and says what it will do.
    pub fn guarded(self, summary: String, consequence: String, parts: Vec<AnyView>) -> AnyView {
        disclosure(summary, self.was_sent, all![text(consequence), self.with(parts)])
    }

    /// A hidden field that says which state the user saw. A refusal for bad input keeps it, and
    /// one for a change in the meantime, which the user has now been told of, moves it on.
    pub fn based_on(self, name: &str, current: impl ToString) -> AnyView {
        match self.v.problem.as_deref() {
            Some(Error::Invalid(_)) if self.was_sent => hidden(name, self.v.form.get(name)),
            _ => hidden(name, current),
        }
    }

    fn address(self) -> String {
        match self.action {
            Some(suffix) => with_query(&format!("{}{suffix}", self.v.path), &self.v.query),
            None => self.v.path.clone(),
        }
    }

    /// After a change in the meantime the page shows how things are now, so that sending it again
    /// undoes nobody's work unseen.
    pub fn shows_sent(self) -> bool {
        self.was_sent && !matches!(self.v.problem.as_deref(), Some(Error::Refused(service::Refusal::Stale)))
    }

    fn value(self, name: &str, stored: String) -> String {
        match self.action {
            None if self.v.query.has(name) => self.v.query.get(name).to_owned(),
            Some(_) if self.shows_sent() => self.v.form.get(name).to_owned(),
            _ => stored,
        }
    }

    fn is_chosen(self, name: &str, value: &str, stored: bool) -> bool {
        if self.shows_sent() { self.v.form.all(name).any(|sent| sent == value) } else { stored }
    }

    /// The field's first fault, which the summary above the page then links to.
    fn fault(self, name: &str, label: &str) -> Option<AnyView> {
        let Error::Invalid(faults) = self.v.problem.as_deref().filter(|_| self.was_sent)? else {
            return None;
        };
        let (_, fault) = faults.iter().find(|(field, _)| field == name)?;
        self.v.marked.lock().ok()?.push((name.to_owned(), label.to_owned()));
        let message = messages::field_fault(self.v.l, fault);
        Some(view! { <span class="fault" id=format!("faulty-{name}")>{message}</span> }.into_any())
    }
}

pub fn hidden(name: &str, value: impl ToString) -> AnyView {
    view! { <input type="hidden" name=name.to_owned() value=value.to_string() /> }.into_any()
}

/// A form's main button.
pub fn submit(label: String) -> AnyView {
    actions(all![view! { <button>{label}</button> }])
}

pub fn quiet(label: String) -> AnyView {
    actions(all![view! { <button class="quiet">{label}</button> }])
}

pub fn danger(label: String) -> AnyView {
    actions(all![view! { <button class="danger">{label}</button> }])
}
