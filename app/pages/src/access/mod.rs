//! Who may enter: as the participant sees it, and as the gate does.

mod gate;
mod history;
mod home;
mod pass;
pub(crate) mod wording;

use crate::web::prelude::*;

pub fn routes() -> Vec<Route> {
    use Access::{Holding, Participant};
    vec![
        Route::new("/me", Participant, home::show).action("/decline", home::decline),
        Route::new("/me/pass", Participant, pass::show),
        Route::new("/me/history", Participant, history::show).action("/report", history::report),
        Route::new("/gate", Holding(Permission::Admit), gate::show)
            .action("", gate::check)
            .action("/list", gate::list_file),
    ]
}

/// A large yes or no.
fn verdict(is_yes: bool, word: String, details: Vec<AnyView>) -> AnyView {
    let (class, mark) = if is_yes { ("verdict good", "✓") } else { ("verdict bad", "✕") };
    let word =
        view! { <p class="verdict-word"><span aria-hidden="true">{mark}</span><span>{word}</span></p> };
    block(class, all![word, details])
}
