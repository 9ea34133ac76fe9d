//! The planner within a page of the service.

use planner::embed;
use service::schedule::explore::Anonymous;

use crate::prelude::*;

const SCRIPT: &str = "start-planner.js";

pub async fn example(visit: Visit) -> Result<Response> {
    let planner = embed::example(visit.language, visit.assets).map_err(Failure::internal)?;
    visit
        .render(
            || view! { <Page title=t!(planner.title) has_own_heading=true script=SCRIPT>{planner}</Page> },
        )
        .await
}

/// In place of the page of the week's plan, to which it leads back.
pub async fn of_week(visit: &Visit, week: &Anonymous) -> Result<Response> {
    let planner =
        embed::week(visit.language, visit.assets, &week.people, &week.limits).map_err(Failure::internal)?;
    let back = (visit.path.clone(), say!(visit.language, schedule.draft));
    visit
        .render(|| view! { <Page title=t!(schedule.explore) back has_own_heading=true script=SCRIPT>{planner}</Page> })
        .await
}
