//! Who is invited when.

use jiff::civil::Date;
use service::people::Named;
use service::schedule::overview::{self, DayPlan, Guest, GuestStatus};

use super::prelude::*;

pub fn routes() -> OpenApiRouter<Context> {
    OpenApiRouter::new().routes(routes!(get_schedule))
}

#[derive(Serialize, ToSchema)]
pub struct Identified {
    id: i64,
    /// Null after withdrawal.
    name: Option<String>,
    institutional_id: Option<String>,
}

impl From<Named> for Identified {
    fn from(Named { id, name, institutional_id }: Named) -> Self {
        Self { id: id.0, name, institutional_id }
    }
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct When {
    /// Any day of the week. The default is today
    #[param(value_type = Option<String>, format = Date)]
    date: Option<Date>,
}

#[derive(Serialize, ToSchema)]
struct Schedule {
    /// The week's first day.
    #[schema(value_type = String, format = Date)]
    week: Date,
    published: bool,
    days: Vec<LabDay>,
}

#[derive(Serialize, ToSchema)]
struct LabDay {
    #[schema(value_type = String, format = Date)]
    date: Date,
    tests: usize,
    /// Whether intake has closed.
    closed: bool,
    people: Vec<Invitee>,
}

#[derive(Serialize, ToSchema)]
struct Invitee {
    person: Identified,
    /// `invited`, `attended`, `missed`, `declined`, `cancelled` or `walk_in`
    state: String,
}

/// Get a week's published schedule (coordinator or lab)
#[utoipa::path(get, path = "/api/v1/schedule", params(When), responses((status = 200, description = "The week", body = Schedule), (status = "4XX", description = "Refused", body = Problem)))]
async fn get_schedule(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Parameters(when): Parameters<When>,
) -> Answer<Schedule> {
    let week = overview::week(&ctx, &actor, when.date).await?;
    let invitee = |guest: Guest| Invitee {
        person: guest.person.into(),
        state: match guest.status {
            GuestStatus::Invited(state) => service::code_of(state),
            GuestStatus::WalkIn => "walk_in".into(),
            GuestStatus::Proposed => "proposed".into(),
        },
    };
    let day = |day: DayPlan| LabDay {
        date: day.date,
        tests: day.tests,
        closed: day.is_closed,
        people: day.guests.into_iter().map(invitee).collect(),
    };
    Ok(Json(Schedule {
        week: week.start,
        published: week.published.is_some(),
        days: week.days.into_iter().map(day).collect(),
    }))
}
