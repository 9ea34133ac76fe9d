//! The bar at the top: the programme's name, the other languages, and signing in or out.

use leptos::prelude::*;
use protocol::Language;
use serde::Deserialize;
use words::Available;

use crate::components::Hidden;
use crate::paths;
use crate::request::{LanguageQuery, field, t, use_visit};

#[derive(Deserialize)]
pub struct LanguageForm {
    pub language: Available,
    /// The page to return to.
    pub next: String,
}

#[component]
pub fn SiteBar() -> impl IntoView {
    let visit = use_visit();
    let account = match visit.actor.is_signed_in() {
        true => view! {
            <form method="post" action=paths::SignOut><button class="link">{t!(site.sign_out)}</button></form>
        }
        .into_any(),
        false => view! { <a href=paths::SignIn>{t!(site.sign_in)}</a> }.into_any(),
    };
    view! {
        <div class="site-bar">
            <a class="brand" href=paths::Start>
                <img src=format!("{}/icon.svg", visit.assets) alt="" width="28" height="28" />
                <span>{visit.settings.name.clone()}</span>
            </a>
            <LanguageSwitch />
            {account}
        </div>
    }
}

#[component]
fn LanguageSwitch() -> impl IntoView {
    let visit = use_visit();
    let next = visit.query.without(&field!(LanguageQuery.lang)).appended_to(&visit.path);
    let button = |language: Language| {
        let tag = language.code().to_owned();
        view! {
            <button class="link" name=field!(LanguageForm.language) value=tag.clone() lang=tag>
                {words::language_name(language)}
            </button>
        }
    };
    view! {
        <form method="post" action=paths::ChooseLanguage>
            <Hidden name=field!(LanguageForm.next) value=next />
            {words::languages().iter().copied().filter(|&other| other != visit.language).map(button).collect_view()}
        </form>
    }
}
