//! The planner as the server sends it: the example, already solved.

use std::sync::LazyLock;

use leptos::prelude::*;
use solver::{Limits, Solution};
use tables::Roster;

use super::job::Question;
use super::roster_picker::EXAMPLE;
use super::{Opening, PlannerPage};
use crate::Locale;
use crate::allocation::population_of;

static SOLVED_EXAMPLE: LazyLock<(Roster, Question, Solution)> =
    LazyLock::new(|| solve_example().expect("the example roster is valid"));

fn solve_example() -> Result<(Roster, Question, Solution), Box<dyn std::error::Error>> {
    let roster = tables::read_roster(EXAMPLE.as_bytes())?;
    let question = Question { limits: Limits::new(16, 5)?, test_everyone: false };
    let solution = solver::allocate(&population_of(&roster)?, question.limits, &question.options())?;
    Ok((roster, question, solution))
}

pub fn routes() -> axum::Router<&'static str> {
    axum::Router::new().route(
        "/planner",
        axum::routing::get(|axum::extract::State(assets): axum::extract::State<&'static str>| async move {
            crate::web::document(Locale::en, assets, "Poolwise", content(Locale::en, assets))
        }),
    )
}

fn content(locale: Locale, assets: &str) -> AnyView {
    let (roster, question, solution) = SOLVED_EXAMPLE.clone();
    let opening = Opening { locale, assets: assets.to_owned(), roster, question, solution };
    let state = serde_json::to_string(&opening).unwrap_or_default();
    // Rendered apart from the page around it, as hydration starts from this element.
    let html = Owner::new().with(|| view! { <PlannerPage opening /> }.to_html());
    view! {
        <div id="planner" class="stack" data-opening=state inner_html=html></div>
        <script type="module" src=format!("{assets}/start-planner.js")></script>
    }
    .into_any()
}
