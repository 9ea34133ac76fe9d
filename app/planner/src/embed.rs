//! The planner as the server sends it, with a first answer already in it.

use std::sync::LazyLock;

use leptos::prelude::*;
use protocol::Language;
use solver::{Algorithm, Limits};
use tables::Roster;

use crate::allocation::population_of;
use crate::initial_state::InitialState;
use crate::job::{Question, without_proof};
use crate::people;
use crate::state::EXAMPLE;
use crate::views::PlannerPage;

pub type Failure = Box<dyn std::error::Error + Send + Sync>;

/// Where a page finds the static site, and the addresses that its service worker answers for.
#[derive(Clone, Copy)]
pub struct Home<'a> {
    pub folder: &'a str,
    pub scope: &'a str,
}

/// Where the server has the static site.
pub const HOME: Home<'static> = Home { folder: "/planner/", scope: "/planner" };

static SOLVED_EXAMPLE: LazyLock<Result<InitialState, Failure>> =
    LazyLock::new(|| solve(tables::read_roster(EXAMPLE.as_bytes())?, Limits::new(16, 5)?, false));

/// The planner with the example roster. The page around it must load `start-planner.js`.
pub fn example(language: Language, assets: &str) -> Result<AnyView, Failure> {
    example_at(HOME, language, served(assets))
}

/// The planner with the people of a drafted week, each a utility and a chance of being healthy.
pub fn week(
    language: Language,
    assets: &str,
    people: &[(f64, f64)],
    limits: &protocol::WeekLimits,
) -> Result<AnyView, Failure> {
    let roster = people::numbered(people.iter().copied(), "")?;
    let limits = Limits::new(limits.tests as usize, limits.pool_size as usize)?;
    Ok(root(InitialState { language, assets: served(assets), ..solve(roster, limits, true)? }, None))
}

pub(super) fn example_at(home: Home, language: Language, assets: String) -> Result<AnyView, Failure> {
    let solved = SOLVED_EXAMPLE.as_ref().map_err(ToString::to_string)?;
    Ok(root(InitialState { language, assets, ..solved.clone() }, Some(home)))
}

/// A new Web Worker starts offline only from an address that the service worker answers for.
fn served(assets: &str) -> String {
    format!("{}{assets}", HOME.scope)
}

fn solve(roster: Roster, limits: Limits, is_week: bool) -> Result<InitialState, Failure> {
    let question = Question { limits, test_everyone: false, testing: solver::Testing::default() };
    let mut options = question.options();
    if is_week {
        // The browser solves it in full, so the request need not wait for that.
        options.algorithm = Algorithm::Greedy;
    }
    let solution = without_proof(&solver::allocate(&population_of(&roster)?, limits, &options)?);
    Ok(InitialState {
        language: Language::default(),
        assets: String::new(),
        roster,
        is_week,
        question,
        solution,
    })
}

/// With a `home`, the page has the browser keep that site for use offline.
fn root(initial: InitialState, home: Option<Home>) -> AnyView {
    let state = serde_json::to_string(&initial).unwrap_or_default();
    // Rendered apart from the page around it, as hydration starts from this element.
    let html = Owner::new().with(|| view! { <PlannerPage initial /> }.to_html());
    let (folder, scope) = home.map(|home| (home.folder.to_owned(), home.scope.to_owned())).unzip();
    view! { <div id="planner" class="stack" data-opening=state data-home=folder data-scope=scope inner_html=html></div> }
        .into_any()
}
