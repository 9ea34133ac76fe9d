//! The planner as the server sends it, with a first answer already in it.

use std::sync::LazyLock;

use leptos::prelude::{Owner, RenderHtml};
use service::schedule::explore::Anonymous;
use solver::{Algorithm, Limits};
use tables::{CsvWriter, Field};

use super::job::Question;
use super::roster_picker::EXAMPLE;
use super::{Opening, PlannerPage};
use crate::allocation::population_of;
use crate::web::prelude::*;

type Opened = std::result::Result<Opening, Box<dyn std::error::Error + Send + Sync>>;

static SOLVED_EXAMPLE: LazyLock<Opened> = LazyLock::new(|| open(EXAMPLE.as_bytes(), (16, 5), false));

pub async fn example(v: Visit) -> Outcome {
    page(&v, &SOLVED_EXAMPLE, Page::new(say!(v.l, planner.title)))
}

pub fn of_week(v: &Visit, week: &Anonymous, frame: Page) -> Outcome {
    let mut csv = CsvWriter::plain();
    csv.row(["id", "utility", "p_healthy"].map(Field::text));
    for (id, &(utility, p_healthy)) in (1..).zip(&week.people) {
        csv.row([Field::integer(id), Field::number(utility), Field::number(p_healthy)]);
    }
    page(v, &open(&csv.finish(), (week.limits.tests as usize, week.limits.pool_size as usize), true), frame)
}

fn open(file: &[u8], (tests, pool_size): (usize, usize), is_week: bool) -> Opened {
    let roster = tables::read_roster(file)?;
    let question = Question { limits: Limits::new(tests, pool_size)?, test_everyone: false };
    let mut options = question.options();
    if is_week {
        // The browser solves it in full, so the request need not wait for that.
        options.algorithm = Algorithm::Greedy;
    }
    let solution = solver::allocate(&population_of(&roster)?, question.limits, &options)?;
    Ok(Opening { locale: Locale::en, assets: String::new(), roster, is_week, question, solution })
}

fn page(v: &Visit, opened: &Opened, frame: Page) -> Outcome {
    let opening = opened.as_ref().map_err(|error| Error::Internal(format!("planner: {error}")))?;
    let opening = Opening { locale: v.l, assets: v.assets.to_owned(), ..opening.clone() };
    let state = serde_json::to_string(&opening).unwrap_or_default();
    // Rendered apart from the page around it, as hydration starts from this element.
    let html = Owner::new().with(|| view! { <PlannerPage opening /> }.to_html());
    let planner = view! { <div id="planner" class="stack" data-opening=state inner_html=html></div> };
    frame.own_heading().script("start-planner.js").with(all![planner])
}
