//! The roster, for a staff directory.

use service::people::{self, Details};
use service::roster::import::{self, Absent, Row};
use words::Available;

use super::prelude::*;

const MOST_PER_PAGE: u64 = 1000;

pub fn routes() -> OpenApiRouter<Context> {
    OpenApiRouter::new().routes(routes!(list_people)).routes(routes!(get_person)).routes(routes!(sync_people))
}

#[derive(Serialize, ToSchema)]
struct Person {
    id: i64,
    name: String,
    email: String,
    institutional_id: Option<String>,
    group: Option<String>,
    /// A language's code, such as `en` or `es`
    language: String,
    /// `needs_consent`, `needs_survey`, `needs_tokens`, `ready`, `declined` or `deactivated`
    stage: String,
    /// False from a change of address until the old one, or a second member of staff, confirms it.
    address_confirmed: bool,
}

impl From<people::Person> for Person {
    fn from(person: people::Person) -> Self {
        let Details { name, email, institutional_id, group, language } = person.details;
        let language = language.unwrap_or_default().code().into();
        Self {
            id: person.id.0,
            name,
            email,
            institutional_id,
            group,
            language,
            stage: person.stage.code(),
            address_confirmed: person.address_is_confirmed,
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Paging {
    /// The `next` of the page before
    after: Option<i64>,
    /// From 1 to 1000, which is the default
    limit: Option<u64>,
}

#[derive(Serialize, ToSchema)]
struct People {
    people: Vec<Person>,
    /// Null on the last page.
    next: Option<i64>,
}

/// List the roster, by id (coordinator)
#[utoipa::path(get, path = "/api/v1/people", params(Paging), responses((status = 200, description = "A page", body = People), (status = "4XX", description = "Refused", body = Problem)))]
async fn list_people(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Parameters(paging): Parameters<Paging>,
) -> Answer<People> {
    let limit = paging.limit.unwrap_or(MOST_PER_PAGE).clamp(1, MOST_PER_PAGE);
    let found = people::list_after(&ctx, &actor, paging.after.unwrap_or(0).into(), limit).await?;
    let next = found.last().filter(|_| found.len() as u64 == limit).map(|last| last.id.0);
    Ok(Json(People { people: found.into_iter().map(Person::from).collect(), next }))
}

/// Get one person (coordinator)
#[utoipa::path(get, path = "/api/v1/people/{id}", params(("id" = i64, Path)), responses((status = 200, description = "The person", body = Person), (status = "4XX", description = "Refused", body = Problem)))]
async fn get_person(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Id(id): Id,
) -> Answer<Person> {
    Ok(Json(people::get(&ctx, &actor, id.into()).await?.into()))
}

/// Matched by institutional id, then by address. What is left out stays as it is.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Listed {
    name: String,
    email: String,
    institutional_id: Option<String>,
    group: Option<String>,
    /// A language's code, such as `en` or `es`
    #[schema(value_type = Option<String>)]
    language: Option<Available>,
    /// False deactivates someone who is on the roster.
    active: Option<bool>,
    /// Needed if the entry shares only its id, or only its address, with someone on the roster.
    same_person: Option<bool>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Directory {
    people: Vec<Listed>,
    /// Counts the changes without making them.
    #[serde(default)]
    dry_run: bool,
    /// For a list of everyone: deactivates those who are not in it.
    #[serde(default)]
    deactivate_absent: bool,
}

#[derive(Serialize, ToSchema)]
struct Synced {
    new: usize,
    changed: usize,
    unchanged: usize,
    /// Left out, because they withdrew.
    withdrawn: usize,
    /// Left out, because `same_person` was false and their address is taken.
    left_out: usize,
    /// The ids of those who were absent. Only with `deactivate_absent`.
    #[serde(skip_serializing_if = "Option::is_none")]
    deactivated: Option<Vec<i64>>,
}

/// Add and update people, all or none (coordinator)
///
/// Each new person gets a welcome mail. Faults are cited by their place in the list, from 1.
#[utoipa::path(post, path = "/api/v1/people/sync", request_body = Directory, responses((status = 200, description = "What changed", body = Synced), (status = "4XX", description = "Refused", body = Problem)))]
async fn sync_people(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Body(directory): Body<Directory>,
) -> Answer<Synced> {
    let row =
        |(number, Listed { name, email, institutional_id, group, language, active, same_person })| Row {
            number,
            details: Details {
                name,
                email,
                institutional_id,
                group,
                language: language.map(|chosen| chosen.0),
            },
            active,
            is_same_person: same_person,
        };
    let absent = if directory.deactivate_absent { Absent::AreDeactivated } else { Absent::Stay };
    let done =
        import::sync(&ctx, &actor, (1..).zip(directory.people).map(row).collect(), absent, directory.dry_run)
            .await?;
    Ok(Json(Synced {
        new: done.new.len(),
        changed: done.changed.len(),
        unchanged: done.unchanged,
        withdrawn: done.withdrawn.len(),
        left_out: done.left_out.len(),
        deactivated: directory
            .deactivate_absent
            .then(|| done.deactivated.into_iter().map(i64::from).collect()),
    }))
}
