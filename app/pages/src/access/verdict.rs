//! A large yes or no.

use crate::prelude::*;

#[component]
pub fn Verdict(may_enter: bool, children: Children) -> impl IntoView {
    let (class, mark, word) = match may_enter {
        true => ("verdict good", "✓", t!(access.may_enter)),
        false => ("verdict bad", "✕", t!(access.may_not_enter)),
    };
    view! {
        <div class=class>
            <p class="verdict-word"><span aria-hidden="true">{mark}</span><span>{word}</span></p>
            {children()}
        </div>
    }
}
