//! Who is invited when.

use jiff::civil::Date;
use season::Account;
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
    /// Null unless the week was published with every reaction counting.
    reactions: Option<Reactions>,
    people_cleared: usize,
    /// Of the pools that have been made.
    seats: usize,
    seats_filled: usize,
    /// The most weeks that anyone has gone without an invitation, this one included. Null until it is published.
    longest_wait_weeks: Option<usize>,
}

#[derive(Serialize, ToSchema)]
struct Reactions {
    budget: usize,
    /// From earlier weeks. A debt is negative.
    carried_over: i64,
    used: usize,
    /// Pools, retests and repeats that wait to be run.
    committed: usize,
    /// For the invitations that are out, and for retests that have yet to come up.
    expected: f64,
    /// Negative once the week is overspent.
    left: f64,
}

impl From<Account> for Reactions {
    fn from(account: Account) -> Self {
        let Account { budget, carried, used, committed, expected } = account;
        Self { budget, carried_over: carried, used, committed, expected, left: account.left() }
    }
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
        reactions: week.standing.as_ref().and_then(|standing| standing.account).map(Reactions::from),
        people_cleared: week.figures.people_cleared,
        seats: week.figures.seats,
        seats_filled: week.figures.seats_filled,
        longest_wait_weeks: week.standing.map(|standing| standing.longest_wait),
    }))
}
