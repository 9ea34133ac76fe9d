//! Instrument files, for a lab's own system.

use std::collections::BTreeMap;

use axum::body::Bytes;
use protocol::Call;
use service::lab::runs::{self, Decision, Effect, Export, Proposal, Review};

use super::lab::PoolVersion;
use super::prelude::*;

pub fn routes() -> OpenApiRouter<Context> {
    OpenApiRouter::new()
        .routes(routes!(upload_run))
        .routes(routes!(get_run, discard_run))
        .routes(routes!(confirm_run))
}

#[derive(Serialize, ToSchema)]
struct Run {
    id: i64,
    confirmed: bool,
    /// Whether the controls held. If not, every call is `invalid`.
    valid: bool,
    failures: Vec<String>,
    proposals: Vec<Proposed>,
    /// Sample names that match no pool.
    unmatched: Vec<String>,
    /// Open pools of the same days that are not in the file.
    missing: Vec<String>,
    /// Targets of the assay that the file has no reading of.
    missing_targets: Vec<String>,
    /// Targets that amplified in a sample, and that the assay lacks.
    unused_targets: Vec<String>,
    notes: Vec<String>,
    /// Why the calls may be wrong, such as a pool in another well than its layout's. Look before confirming.
    doubts: Vec<String>,
    /// Whether its wells were compared with a layout. That takes a downloaded layout, and an export that names wells.
    wells_checked: bool,
}

#[derive(Serialize, ToSchema)]
struct Proposed {
    #[serde(flatten)]
    pool: PoolVersion,
    code: String,
    #[schema(value_type = String)]
    call: Call,
    cqs: BTreeMap<String, f64>,
    /// `enters`; `replaces` an entered call; `keeps` a released one; or `corrects` it.
    effect: String,
}

impl From<Review> for Run {
    fn from(review: Review) -> Self {
        let proposed = |Proposal { seen, code, call, cqs, effect, .. }| {
            let effect = match effect {
                Effect::Enters => "enters",
                Effect::Replaces(_) => "replaces",
                Effect::Keeps(_) => "keeps",
                Effect::Corrects(_) => "corrects",
            };
            Proposed { pool: seen.into(), code, call, cqs, effect: effect.into() }
        };
        let doubtful = review.notes.iter().filter(|note| note.doubts_calls()).map(ToString::to_string);
        Self {
            doubts: doubtful.chain(review.plate_check.mismatches.iter().map(ToString::to_string)).collect(),
            wells_checked: review.plate_check.has_compared_wells,
            id: review.run.id.0,
            confirmed: review.run.confirmed_at.is_some(),
            valid: review.called.is_valid(),
            failures: review.called.failures.iter().map(ToString::to_string).collect(),
            proposals: review.proposals.into_iter().map(proposed).collect(),
            unmatched: review.unmatched,
            missing: review.missing,
            missing_targets: review.called.missing_targets,
            unused_targets: review.called.unused_targets,
            notes: review.notes.iter().map(ToString::to_string).collect(),
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Upload {
    /// The file's name
    name: Option<String>,
    /// The assay's name. The default is the first in the settings
    assay: Option<String>,
    /// The target that a file of one channel measures, if it does not name it as the assay does
    target: Option<String>,
    /// The id of an unconfirmed run of the same plate. The answer is a new run, in its place, with all the files
    joins: Option<i64>,
    /// It is a new run, though an equal file was confirmed before
    repeat: Option<bool>,
}

/// Upload an instrument's export, as the body, and get the calls that it proposes (lab)
#[utoipa::path(post, path = "/api/v1/runs", params(Upload), request_body(content_type = "application/octet-stream"), responses((status = 200, description = "The run", body = Run), (status = "4XX", description = "Refused", body = Problem)))]
async fn upload_run(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Parameters(upload): Parameters<Upload>,
    file: Bytes,
) -> Answer<Run> {
    let target = upload.target.as_deref().map(tables::tidy);
    let file = Export { name: upload.name.unwrap_or_default(), content: file, target };
    let assay = upload.assay.unwrap_or_default();
    let is_repeat = upload.repeat == Some(true);
    let id = match upload.joins {
        Some(run) => runs::add_file(&ctx, &actor, run.into(), file, is_repeat).await?,
        None if is_repeat => runs::upload_repeat(&ctx, &actor, vec![file], &assay).await?,
        None => runs::upload(&ctx, &actor, vec![file], &assay).await?,
    };
    Ok(Json(runs::review(&ctx, &actor, id, false).await?.into()))
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct Vouching {
    /// Shows the calls as they would be if the lab vouched for absent controls
    controls_vouched: Option<bool>,
}

/// Get a run's proposals, against the pools as they are now (lab)
#[utoipa::path(get, path = "/api/v1/runs/{id}", params(("id" = i64, Path), Vouching), responses((status = 200, description = "The run", body = Run), (status = "4XX", description = "Refused", body = Problem)))]
async fn get_run(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Id(id): Id,
    Parameters(vouching): Parameters<Vouching>,
) -> Answer<Run> {
    Ok(Json(runs::review(&ctx, &actor, id.into(), vouching.controls_vouched.unwrap_or(false)).await?.into()))
}

/// Discard a run that has not been confirmed (lab)
#[utoipa::path(delete, path = "/api/v1/runs/{id}", params(("id" = i64, Path)), responses((status = 204, description = "Discarded"), (status = "4XX", description = "Refused", body = Problem)))]
async fn discard_run(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Id(id): Id,
) -> Result<StatusCode, Failure> {
    runs::discard(&ctx, &actor, id.into()).await?;
    Ok(StatusCode::NO_CONTENT)
}

#[derive(Deserialize, ToSchema)]
struct Decided {
    #[serde(flatten)]
    pool: PoolVersion,
    #[schema(value_type = String)]
    call: Call,
    /// Needed to overrule the file, or to correct a released result.
    #[serde(default)]
    reason: String,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Confirmation {
    #[serde(default)]
    controls_vouched: bool,
    /// A proposal that `replaces` or `corrects` needs one. Any other is accepted without.
    #[serde(default)]
    decisions: Vec<Decided>,
    /// As for a correction.
    #[serde(default)]
    despite_warnings: bool,
}

/// Confirm a run (lab)
///
/// Its calls are entered, and wait for release. Corrections take effect at once, unless a second
/// person must release them.
#[utoipa::path(post, path = "/api/v1/runs/{id}/confirmation", params(("id" = i64, Path)), request_body = Confirmation, responses((status = 204, description = "Confirmed"), (status = "4XX", description = "Refused", body = Problem)))]
async fn confirm_run(
    State(ctx): State<Context>,
    Extension(actor): Extension<Actor>,
    Id(id): Id,
    Body(given): Body<Confirmation>,
) -> Result<StatusCode, Failure> {
    let decision = |Decided { pool, call, reason }| Decision { seen: pool.into(), call, reason };
    let Confirmation { controls_vouched, decisions, despite_warnings } = given;
    let decisions = decisions.into_iter().map(decision).collect();
    runs::confirm(
        &ctx,
        &actor,
        id.into(),
        &runs::Confirmation { controls_vouched, decisions, despite_warnings },
    )
    .await?;
    Ok(StatusCode::NO_CONTENT)
}
