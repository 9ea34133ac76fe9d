//! Check-ins and results, for a lab's own system.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::Call;
use service::lab::corrections::{self, Corrected};
use service::lab::release::{self, Assurances};
use service::lab::results::{self, Entry};
use service::lab::worksheet::{self, Test};
use service::lab::{Seen, check_in};

use super::prelude::*;

pub fn routes() -> OpenApiRouter<Context> {
    OpenApiRouter::new()
        .routes(routes!(check_tube_in))
        .routes(routes!(list_pools))
        .routes(routes!(enter_results))
        .routes(routes!(release_results))
        .routes(routes!(correct_result))
}

#[derive(Deserialize, ToSchema)]
struct CheckIn {
    /// The person's id, as in the schedule.
    person: i64,
    tube: String,
}

#[derive(Serialize, ToSchema)]
struct CheckedIn {
    tube: String,
    #[schema(value_type = String, format = DateTime)]
    taken_at: Timestamp,
    walk_in: bool,
    /// The code of its pool, which only a late tube has at once.
    pool: Option<String>,
}

/// Check a tube in, now (lab)
#[utoipa::path(post, path = "/api/v1/check-ins", request_body = CheckIn, responses((status = 200, description = "The tube", body = CheckedIn), (status = "4XX", description = "Refused", body = Problem)))]
async fn check_tube_in(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Body(given): Body<CheckIn>,
) -> Answer<CheckedIn> {
    let tube = check_in::check_in(&ctx, &actor, given.person.into(), &given.tube).await?;
    Ok(Json(CheckedIn {
        tube: tube.code,
        taken_at: tube.taken_at,
        walk_in: tube.is_walk_in,
        pool: tube.pool.map(|(_, code)| code),
    }))
}

/// A pool as it was last read. If it has changed since, a request is refused as `stale`.
#[derive(Clone, Copy, Serialize, Deserialize, ToSchema)]
pub struct PoolVersion {
    id: i64,
    version: i64,
}

impl From<Seen> for PoolVersion {
    fn from(seen: Seen) -> Self {
        Self { id: seen.pool.0, version: seen.version }
    }
}

impl From<PoolVersion> for Seen {
    fn from(pool: PoolVersion) -> Self {
        Self { pool: pool.id.into(), version: pool.version }
    }
}

#[derive(Serialize, ToSchema)]
struct Pool {
    #[serde(flatten)]
    pool: PoolVersion,
    code: String,
    #[schema(value_type = String, format = Date)]
    date: Date,
    /// The id of the pool, or of the part of one, that this retests.
    retest_of: Option<i64>,
    /// `pool`, `part` (some tubes of a positive pool, tested together) or `retest` (one tube)
    #[schema(value_type = String)]
    kind: &'static str,
    tubes: Vec<String>,
    /// The call that waits for release. If there is also a released one, it is a correction.
    #[schema(value_type = Option<String>)]
    entered: Option<Call>,
    /// Entered as negative, though a viral target has a Cq below the cutoff. Check it before release.
    doubtful: bool,
    #[schema(value_type = Option<String>)]
    released: Option<Call>,
    cqs: BTreeMap<String, f64>,
}

#[derive(Serialize, ToSchema)]
struct Pools {
    pools: Vec<Pool>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Which {
    /// All pools of this day. The default is those of any day that wait for a result or for release
    #[param(value_type = Option<String>, format = Date)]
    date: Option<Date>,
}

/// List pools and retests (lab)
#[utoipa::path(get, path = "/api/v1/pools", params(Which), responses((status = 200, description = "The pools", body = Pools), (status = "4XX", description = "Refused", body = Problem)))]
async fn list_pools(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Parameters(which): Parameters<Which>,
) -> Answer<Pools> {
    let tests = match which.date {
        Some(date) => worksheet::day(&ctx, &actor, Some(date)).await?.tests,
        None => worksheet::queue(&ctx, &actor).await?.tests,
    };
    let pool = |test: Test| Pool {
        pool: test.seen.into(),
        kind: match test.parent {
            None => "pool",
            Some(_) if test.is_part => "part",
            Some(_) => "retest",
        },
        code: test.code,
        date: test.date,
        retest_of: test.parent.map(i64::from),
        tubes: test.tubes.into_iter().map(|tube| tube.code).collect(),
        entered: test.state.entered(),
        doubtful: test.is_doubtful,
        released: test.state.released(),
        cqs: test.state.cqs().clone(),
    };
    Ok(Json(Pools { pools: tests.into_iter().map(pool).collect() }))
}

#[derive(Deserialize, ToSchema)]
struct PoolResult {
    #[serde(flatten)]
    pool: PoolVersion,
    /// `negative`, `positive`, `inconclusive` or `invalid`
    #[schema(value_type = String)]
    call: Call,
    /// By target.
    #[serde(default)]
    cqs: BTreeMap<String, f64>,
}

#[derive(Deserialize, ToSchema)]
struct Results {
    results: Vec<PoolResult>,
}

/// Enter results, all or none (lab)
///
/// They reach nobody until they are released. Each pool's version moves on.
#[utoipa::path(post, path = "/api/v1/results", request_body = Results, responses((status = 204, description = "Entered"), (status = "4XX", description = "Refused", body = Problem)))]
async fn enter_results(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Body(given): Body<Results>,
) -> Result<StatusCode, Failure> {
    let entry =
        |result: PoolResult| Entry { seen: result.pool.into(), call: Some(result.call), cqs: result.cqs };
    results::enter(&ctx, &actor, &given.results.into_iter().map(entry).collect::<Vec<_>>()).await?;
    Ok(StatusCode::NO_CONTENT)
}

#[derive(Deserialize, ToSchema)]
struct Release {
    pools: Vec<PoolVersion>,
    /// Needed when all retests of a positive pool are negative.
    #[serde(default)]
    all_negative_confirmed: bool,
    /// By the id of a `doubtful` pool: why it is negative. A setting decides whether one is needed.
    #[serde(default)]
    reasons: BTreeMap<i64, String>,
}

#[derive(Serialize, ToSchema)]
struct Released {
    released: usize,
}

/// Release entered results, which tells the people (lab)
#[utoipa::path(post, path = "/api/v1/releases", request_body = Release, responses((status = 200, description = "How many", body = Released), (status = "4XX", description = "Refused", body = Problem)))]
async fn release_results(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Body(given): Body<Release>,
) -> Answer<Released> {
    let seen: Vec<Seen> = given.pools.into_iter().map(Seen::from).collect();
    let reasons = given.reasons.into_iter().map(|(id, reason)| (id.into(), reason)).collect();
    let assurances = Assurances { all_negative: given.all_negative_confirmed, reasons };
    Ok(Json(Released { released: release::release(&ctx, &actor, &seen, &assurances).await? }))
}

#[derive(Deserialize, ToSchema)]
struct Correction {
    #[serde(flatten)]
    pool: PoolVersion,
    #[schema(value_type = String)]
    call: Call,
    reason: String,
    /// Stands by a correction that was refused as `negative_with_virus` or `all_retests_negative`.
    #[serde(default)]
    despite_warnings: bool,
}

/// Correct a released result (lab)
#[utoipa::path(post, path = "/api/v1/corrections", request_body = Correction, responses((status = 204, description = "Corrected"), (status = 202, description = "Entered, for a second person to release"), (status = "4XX", description = "Refused", body = Problem)))]
async fn correct_result(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Body(given): Body<Correction>,
) -> Result<StatusCode, Failure> {
    let Correction { pool, call, reason, despite_warnings } = given;
    let correction = corrections::Correction { seen: pool.into(), call, reason: &reason, despite_warnings };
    Ok(match corrections::correct(&ctx, &actor, correction).await? {
        Corrected::InForce | Corrected::TakenBack => StatusCode::NO_CONTENT,
        Corrected::AwaitsRelease => StatusCode::ACCEPTED,
    })
}
