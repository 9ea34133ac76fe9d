//! The planner as the server sends it, with a first answer already in it.

use std::sync::LazyLock;

use leptos::prelude::{Owner, RenderHtml};
use service::schedule::explore::Anonymous;
use solver::{Algorithm, Limits};
use tables::Roster;

use super::job::{Question, without_proof};
use super::origin::EXAMPLE;
use super::site::Home;
use super::{Opening, PlannerPage, people};
use crate::allocation::population_of;
use crate::web::prelude::*;

pub type Failure = Box<dyn std::error::Error + Send + Sync>;
type Opened = std::result::Result<Opening, Failure>;

/// Where the server has the static site.
pub const HOME: Home<'static> = Home { folder: "/planner/", scope: "/planner" };

static SOLVED_EXAMPLE: LazyLock<Opened> =
    LazyLock::new(|| open(tables::read_roster(EXAMPLE.as_bytes())?, (16, 5), false));

pub(super) fn solved_example() -> std::result::Result<&'static Opening, Failure> {
    SOLVED_EXAMPLE.as_ref().map_err(|error| error.to_string().into())
}

pub(crate) async fn example(v: Visit) -> Outcome {
    page(&v, solved_example().cloned(), Page::new(say!(v.l, planner.title)))
}

pub(crate) fn of_week(v: &Visit, week: &Anonymous, frame: Page) -> Outcome {
    let limits = (week.limits.tests as usize, week.limits.pool_size as usize);
    let roster = people::numbered(week.people.iter().copied(), "").map_err(Failure::from);
    page(v, roster.and_then(|roster| open(roster, limits, true)), frame)
}

fn open(roster: Roster, (tests, pool_size): (usize, usize), is_week: bool) -> Opened {
    let question = Question { limits: Limits::new(tests, pool_size)?, test_everyone: false };
    let mut options = question.options();
    if is_week {
        // The browser solves it in full, so the request need not wait for that.
        options.algorithm = Algorithm::Greedy;
    }
    let solution = without_proof(&solver::allocate(&population_of(&roster)?, question.limits, &options)?);
    Ok(Opening { locale: Locale::en, assets: String::new(), roster, is_week, question, solution })
}

fn page(v: &Visit, opened: Opened, frame: Page) -> Outcome {
    let opening = opened.map_err(|error| Error::Internal(format!("planner: {error}")))?;
    // A new Web Worker starts offline only from an address that the service worker answers for.
    let assets = format!("{}{}", HOME.scope, v.assets);
    let home = (!opening.is_week).then_some(HOME);
    frame
        .own_heading()
        .script("start-planner.js")
        .with(vec![root(Opening { locale: v.l, assets, ..opening }, home)])
}

/// With a `home`, the page has the browser keep that site for use offline.
pub(super) fn root(opening: Opening, home: Option<Home>) -> AnyView {
    let state = serde_json::to_string(&opening).unwrap_or_default();
    // Rendered apart from the page around it, as hydration starts from this element.
    let html = Owner::new().with(|| view! { <PlannerPage opening /> }.to_html());
    let (folder, scope) = home.map(|home| (home.folder.to_owned(), home.scope.to_owned())).unzip();
    view! { <div id="planner" class="stack" data-opening=state data-home=folder data-scope=scope inner_html=html></div> }
        .into_any()
}
