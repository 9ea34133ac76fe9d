//! What a visitor sees when their request cannot be met.

use axum::http::StatusCode;

use super::fields::Fields;
use super::messages;
use super::prelude::*;
use super::visit::with_query;
use planner::file_messages::fault_list;

pub fn page(v: &Visit, access: Access, error: &Error) -> Outcome {
    let (title, text) = match error {
        Error::NotSignedIn => {
            let mut query = Fields::default();
            query.push("next", &v.here());
            let form = if access == Access::Participant { "/sign-in" } else { "/staff/sign-in" };
            return v.go(&with_query(form, &query));
        }
        Error::Forbidden if v.must_add_factor => return v.go("/staff/account"),
        Error::Forbidden => (say!(v.l, site.forbidden), say!(v.l, site.forbidden_text)),
        Error::NotFound => (say!(v.l, site.not_found), say!(v.l, site.not_found_text)),
        Error::Refused(refusal) => (say!(v.l, site.not_possible), messages::refusal(v.l, *refusal)),
        Error::Invalid(_) | Error::File(_) => (say!(v.l, site.not_possible), say!(v.l, site.not_found_text)),
        Error::Internal(cause) => {
            tracing::error!("a request failed: {cause}");
            (say!(v.l, site.failed), say!(v.l, site.failed_text))
        }
    };
    dead_end(v, title, text, status(error))
}

pub fn foreign(v: &Visit) -> Outcome {
    let text = say!(v.l, site.foreign);
    dead_end(v, say!(v.l, site.not_possible), text, StatusCode::FORBIDDEN)
}

/// In every language, since the visitor's own is kept in the database.
pub fn unavailable() -> String {
    let text = |l: Language| format!("{}. {}\n", say!(l, site.failed), say!(l, site.failed_text));
    words::languages().iter().copied().map(text).collect()
}

fn dead_end(v: &Visit, title: String, text: String, status: StatusCode) -> Outcome {
    let home = button_link("/", say!(v.l, site.to_start));
    Page::new(title).lead(text).narrow().status(status).with(all![actions(all![home])])
}

pub fn status(error: &Error) -> StatusCode {
    match error {
        Error::NotSignedIn => StatusCode::UNAUTHORIZED,
        Error::Forbidden => StatusCode::FORBIDDEN,
        Error::NotFound => StatusCode::NOT_FOUND,
        Error::Invalid(_) | Error::File(_) => StatusCode::UNPROCESSABLE_ENTITY,
        Error::Refused(Refusal::TooManyTries) => StatusCode::TOO_MANY_REQUESTS,
        Error::Refused(_) => StatusCode::CONFLICT,
        Error::Internal(_) => StatusCode::INTERNAL_SERVER_ERROR,
    }
}

/// Stands above the page whose form was refused.
pub(super) fn summary(v: &Visit, problem: &Error) -> AnyView {
    let parts = match problem {
        Error::Invalid(faults) => {
            let marked = v.marked.lock().map(|marked| marked.clone()).unwrap_or_default();
            let item = |(field, fault): &(String, FieldFault)| {
                let label = marked.iter().find(|(name, _)| name == field);
                let place =
                    label.map(|(name, label)| all![link(format!("#faulty-{name}"), label.clone()), " · "]);
                all![place, messages::field_fault(v.l, fault)].into_any()
            };
            all![strong(say!(v.l, site.correct_this)), bullets(faults.iter().map(item).collect())]
        }
        Error::File(faults) => {
            all![strong(say!(v.l, site.correct_file)), fault_list(v.l, faults)]
        }
        Error::Refused(refusal) => all![text(messages::refusal(v.l, *refusal))],
        _ => all![text(say!(v.l, site.failed))],
    };
    view! { <div class="notice bad" role="alert">{parts}</div> }.into_any()
}
