//! The planner within a page of the service.

use planner::embed::{self, Failure};
use service::schedule::explore::Anonymous;

use crate::web::prelude::*;

pub(crate) async fn example(v: Visit) -> Outcome {
    page(embed::example(v.language, v.assets), Page::new(say!(v.l, planner.title)))
}

pub(crate) fn of_week(v: &Visit, week: &Anonymous, frame: Page) -> Outcome {
    page(embed::week(v.language, v.assets, &week.people, &week.limits), frame)
}

fn page(planner: std::result::Result<AnyView, Failure>, frame: Page) -> Outcome {
    let planner = planner.map_err(|error| Error::internal(format!("planner: {error}")))?;
    frame.own_heading().script("start-planner.js").with(vec![planner])
}
