//! Pooling with a scanner: a pool's label, then each tube that is about to go into it.

use service::SampleId;
use service::lab::bench::{Scanned, scan};
use service::lab::worksheet::{Test, Tube};
use service::lab::{Rejection, tubes};

use super::calls::{StateBadge, TubesToTick};
use crate::access::wording;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct BenchQuery {
    /// What has just been scanned.
    code: Option<String>,
    /// The code of the pool that is being filled.
    pool: String,
}

#[derive(Deserialize)]
pub struct RejectForm {
    tube: SampleId,
    reason: Rejection,
}

pub async fn show(visit: Visit, Query(BenchQuery { code, pool }): Query<BenchQuery>) -> Result<Response> {
    let scanned = scan(&visit.ctx, &visit.actor, code.as_deref().unwrap_or_default()).await?;
    let in_hand = match (&scanned, scan(&visit.ctx, &visit.actor, &pool).await?) {
        (Scanned::Pool(test), _) => Some(test.clone()),
        (_, Scanned::Pool(test)) => Some(test),
        _ => None,
    };
    visit.render(|| view! { <BenchPage code scanned in_hand /> }).await
}

pub async fn reject(visit: Visit, Submitted(form): Submitted<RejectForm>) -> Result<Response> {
    tubes::reject(&visit.ctx, &visit.actor, form.tube, form.reason).await?;
    Ok(visit.reload_with(say!(visit.language, lab.tube_rejected)))
}

/// A tube's code, which opens the bench as if it had been scanned.
#[component]
pub fn TubeLink(code: String) -> impl IntoView {
    let href = paths::Bench.with(field!(BenchQuery.code), &code);
    view! { <a href=href>{code}</a> }
}

#[component]
fn BenchPage(code: Option<String>, scanned: Scanned, in_hand: Option<Test>) -> impl IntoView {
    let pool = in_hand.as_ref().map(|test| test.code.clone());
    let answer = match scanned {
        Scanned::Unknown => code
            .map(|detail| view! { <Answer tone=Tone::Bad headline=t!(lab.unknown_code) detail /> })
            .into_any(),
        Scanned::Pool(_) => ().into_any(),
        Scanned::Tube { tube, retest, can_be_rejected } => {
            let id = tube.id;
            view! {
                <Destination tube retest in_hand=pool.clone() />
                {can_be_rejected.then(|| view! { <Rejecting id /> })}
            }
            .into_any()
        }
    };
    view! {
        <Page title=t!(site.nav_bench) lead=t!(lab.bench_lead) narrow=true>
            <div class="card">
                <QueryForm>
                    {pool.map(|value| view! { <Hidden name=field!(BenchQuery.pool) value /> })}
                    <ScannerField name=field!(BenchQuery.code) label=t!(lab.scan_label) />
                    <Submit label=t!(access.check) />
                </QueryForm>
            </div>
            {answer}
            {in_hand.map(|test| view! { <PoolInHand test /> })}
        </Page>
    }
}

#[component]
fn Answer(tone: Tone, headline: String, detail: String) -> impl IntoView {
    view! { <section class=tone.class("card standing") role="alert"><h2>{headline}</h2><p>{detail}</p></section> }
}

/// `retest` and `in_hand` are the codes of pools.
#[component]
fn Destination(tube: Tube, retest: Option<String>, in_hand: Option<String>) -> impl IntoView {
    let code = &tube.code;
    let (tone, headline, detail) = match (tube.rejected, retest.or(tube.pool.map(|(_, pool)| pool))) {
        (Some(reason), _) => {
            (Tone::Bad, t!(lab.do_not_use, code), wording::rejection(use_language(), reason))
        }
        (None, None) => (Tone::Plain, t!(lab.no_pool_yet, code), t!(lab.pools_at_close)),
        (None, Some(pool)) => {
            let goes_into = t!(lab.goes_into, code, pool);
            let when = use_visit().dates().moment(tube.taken_at);
            match in_hand {
                Some(other) if other != pool => {
                    (Tone::Bad, t!(lab.wrong_pool), t!(lab.not_into, goes_into, other))
                }
                Some(_) => (Tone::Good, goes_into, t!(lab.right_pool)),
                None => (Tone::Plain, goes_into, t!(lab.handed_in, when)),
            }
        }
    };
    view! { <Answer tone headline detail /> }
}

#[component]
fn PoolInHand(test: Test) -> impl IntoView {
    view! {
        <Card title=t!(lab.in_hand, pool = &test.code)>
            <div class="actions"><StateBadge test=test.clone() /><a href=paths::Bench>{t!(lab.put_down)}</a></div>
            <TubesToTick tubes=test.tubes />
        </Card>
    }
}

#[component]
fn Rejecting(id: SampleId) -> impl IntoView {
    let reasons = [Rejection::Leaked, Rejection::TooLittle, Rejection::Unusable];
    let options = reasons.map(|reason| (code_of(reason), wording::rejection(use_language(), reason))).into();
    view! {
        <GuardedForm action=paths::RejectTube summary=t!(lab.reject) consequence=t!(lab.reject_text)>
            <Hidden name=field!(RejectForm.tube) value=id />
            <ChoiceGroup kind="radio" name=field!(RejectForm.reason) legend=t!(lab.reason) options />
            <Submit class="danger" label=t!(lab.reject_now) />
        </GuardedForm>
    }
}
