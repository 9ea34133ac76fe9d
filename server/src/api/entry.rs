//! Who may enter, for door systems. The answer never says why.

use jiff::Timestamp;
use service::access::gate::{self, Admission, Scan};

use super::prelude::*;
use super::schedule::Identified;

pub fn routes() -> OpenApiRouter<Context> {
    OpenApiRouter::new()
        .routes(routes!(list_admitted))
        .routes(routes!(check_person))
        .routes(routes!(check_pass))
}

#[derive(Serialize, ToSchema)]
struct Verdict {
    may_enter: bool,
    #[schema(value_type = Option<String>, format = DateTime)]
    until: Option<Timestamp>,
    /// Null for a pass that is not genuine.
    person: Option<Identified>,
}

impl From<Admission> for Verdict {
    fn from(Admission { person, until }: Admission) -> Self {
        Self { may_enter: until.is_some(), until, person: Some(person.into()) }
    }
}

#[derive(Serialize, ToSchema)]
struct Admitted {
    people: Vec<Verdict>,
}

/// List everyone who may enter now (gate)
#[utoipa::path(get, path = "/api/v1/entry", responses((status = 200, description = "The people", body = Admitted), (status = "4XX", description = "Refused", body = Problem)))]
async fn list_admitted(State(ctx): State<Context>, Extension(actor): Extension<Actor>) -> Answer<Admitted> {
    Ok(Json(Admitted { people: gate::list(&ctx, &actor).await?.into_iter().map(Verdict::from).collect() }))
}

/// Ask whether one person may enter now (gate)
#[utoipa::path(get, path = "/api/v1/entry/{id}", params(("id" = i64, Path, description = "The person's id")), responses((status = 200, description = "Yes or no", body = Verdict), (status = "4XX", description = "Refused", body = Problem)))]
async fn check_person(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Id(id): Id,
) -> Answer<Verdict> {
    Ok(Json(gate::check(&ctx, &actor, id.into()).await?.into()))
}

#[derive(Deserialize, ToSchema)]
struct Scanned {
    /// The text of the QR code.
    pass: String,
}

/// Check a scanned pass (gate)
#[utoipa::path(post, path = "/api/v1/pass-checks", request_body = Scanned, responses((status = 200, description = "Yes or no", body = Verdict), (status = "4XX", description = "Refused", body = Problem)))]
async fn check_pass(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Body(scanned): Body<Scanned>,
) -> Answer<Verdict> {
    Ok(Json(match gate::scan(&ctx, &actor, &scanned.pass).await? {
        Scan::Checked(admission) => admission.into(),
        Scan::Expired(person) => Admission { person, until: None }.into(),
        Scan::NotGenuine => Verdict { may_enter: false, until: None, person: None },
    }))
}
