//! Pooling with a scanner: a pool's label, then each tube that is about to go into it.

use service::SampleId;
use service::lab::bench::{Scanned, scan};
use service::lab::worksheet::{Test, Tube};
use service::lab::{Rejection, tubes};

use super::calls::{StateBadge, TubesToTick};
use crate::access::wording;
use crate::prelude::*;
use crate::request::Fields;

#[derive(Deserialize)]
pub struct BenchQuery {
    /// What has just been scanned.
    code: Option<String>,
    /// The code of the pool that is being filled.
    pool: String,
    /// The codes of its tubes that have been scanned.
    ticked: Vec<String>,
    put_down: bool,
}

/// A pool that is being filled.
#[derive(Clone)]
struct Filling {
    test: Test,
    ticked: Vec<String>,
}

impl Filling {
    fn missing(&self) -> Vec<&str> {
        let usable = self.test.tubes.iter().filter(|tube| tube.rejected.is_none());
        usable.filter(|tube| !self.ticked.contains(&tube.code)).map(|tube| &*tube.code).collect()
    }

    fn query(&self) -> Fields {
        let mut query = Fields::default().with(&field!(BenchQuery.pool), &self.test.code);
        self.ticked.iter().for_each(|code| query.push(&field!(BenchQuery.ticked), code));
        query
    }
}

#[derive(Deserialize)]
pub struct RejectForm {
    tube: SampleId,
    reason: Rejection,
}

pub async fn show(visit: Visit, Query(query): Query<BenchQuery>) -> Result<Response> {
    let BenchQuery { code, pool, ticked, put_down } = query;
    let scanned = scan(&visit.ctx, &visit.actor, code.as_deref().unwrap_or_default()).await?;
    let held = match scan(&visit.ctx, &visit.actor, &pool).await? {
        Scanned::Pool(test) => Some(Filling { test, ticked }),
        _ => None,
    };
    let (in_hand, left) = match (&scanned, held) {
        (Scanned::Pool(test), held) if held.as_ref().is_none_or(|held| held.test.code != test.code) => {
            (Some(Filling { test: test.clone(), ticked: Vec::new() }), held)
        }
        (_, held) if put_down => (None, held),
        (_, held) => (held, None),
    };
    visit.render(|| view! { <BenchPage code scanned in_hand left /> }).await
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

/// `left` was in hand until this scan.
#[component]
fn BenchPage(
    code: Option<String>,
    scanned: Scanned,
    mut in_hand: Option<Filling>,
    left: Option<Filling>,
) -> impl IntoView {
    let answer = match scanned {
        Scanned::Unknown => code
            .map(|detail| view! { <Answer tone=Tone::Bad headline=t!(lab.unknown_code) detail /> })
            .into_any(),
        Scanned::Pool(_) => ().into_any(),
        Scanned::Tube { tube, retest, can_be_rejected } => {
            let id = tube.id;
            let pool = retest.or(tube.pool.clone().map(|(_, pool)| pool));
            let before = in_hand.clone();
            if let Some(filling) = &mut in_hand
                && pool.as_ref() == Some(&filling.test.code)
                && filling.missing().contains(&&*tube.code)
            {
                filling.ticked.push(tube.code.clone());
            }
            view! {
                <Destination tube pool in_hand=before />
                {can_be_rejected.then(|| view! { <Rejecting id /> })}
            }
            .into_any()
        }
    };
    let memory = in_hand.clone().map(|Filling { test, ticked }| {
        view! {
            <Hidden name=field!(BenchQuery.pool) value=test.code />
            {ticked.into_iter().map(|value| view! { <Hidden name=field!(BenchQuery.ticked) value /> }).collect_view()}
        }
    });
    view! {
        <Page title=t!(site.nav_bench) lead=t!(lab.bench_lead) narrow=true>
            <div class="card">
                <QueryForm>
                    {memory}
                    <ScannerField name=field!(BenchQuery.code) label=t!(lab.scan_label) />
                    <Submit label=t!(access.check) />
                </QueryForm>
            </div>
            {left.map(|filling| view! { <Incomplete filling /> })}
            {answer}
            {in_hand.map(|filling| view! { <PoolInHand filling /> })}
        </Page>
    }
}

#[component]
fn Answer(tone: Tone, headline: String, detail: String) -> impl IntoView {
    view! { <section class=tone.class("card standing") role="alert"><h2>{headline}</h2><p>{detail}</p></section> }
}

/// `pool` is the code of the test that the tube goes into next.
#[component]
fn Destination(tube: Tube, pool: Option<String>, in_hand: Option<Filling>) -> impl IntoView {
    let code = &tube.code;
    let (tone, headline, detail) = match (tube.rejected, pool) {
        (Some(reason), _) => {
            (Tone::Bad, t!(lab.do_not_use, code), wording::rejection(use_language(), reason))
        }
        (None, None) => (Tone::Plain, t!(lab.no_pool_yet, code), t!(lab.pools_at_close)),
        (None, Some(pool)) => {
            let goes_into = t!(lab.goes_into, code, pool);
            let when = use_visit().dates().moment(tube.taken_at);
            match in_hand {
                Some(Filling { test, .. }) if test.code != pool => {
                    (Tone::Bad, t!(lab.wrong_pool), t!(lab.not_into, goes_into, other = test.code))
                }
                Some(filling) if filling.ticked.contains(code) => {
                    (Tone::Warn, t!(lab.scanned_twice, code), t!(lab.only_once))
                }
                Some(_) => (Tone::Good, goes_into, t!(lab.right_pool)),
                None => (Tone::Plain, goes_into, t!(lab.handed_in, when)),
            }
        }
    };
    view! { <Answer tone headline detail /> }
}

#[component]
fn PoolInHand(filling: Filling) -> impl IntoView {
    let put_down =
        filling.query().with(&field!(BenchQuery.put_down), "on").appended_to(&paths::Bench.to_string());
    let progress = match filling.missing().len() {
        0 => view! { <Notice tone=Tone::Good text=t!(lab.all_scanned) /> }.into_any(),
        count => view! { <p class="hint">{t!(lab.to_scan, count)}</p> }.into_any(),
    };
    let Filling { test, ticked } = filling;
    view! {
        <Card title=t!(lab.in_hand, pool = &test.code)>
            <div class="actions"><StateBadge test=test.clone() /><a href=put_down>{t!(lab.put_down)}</a></div>
            <TubesToTick tubes=test.tubes ticked />
            {progress}
        </Card>
    }
}

/// Nothing if all of its tubes were scanned.
#[component]
fn Incomplete(filling: Filling) -> impl IntoView {
    let missing = filling.missing().join(", ");
    (!missing.is_empty()).then(|| {
        view! {
            <section class="card standing bad" role="alert">
                <h2>{t!(lab.incomplete, pool = &filling.test.code)}</h2>
                <p>{t!(lab.incomplete_text, missing)}</p>
                <a href=filling.query().appended_to(&paths::Bench.to_string())>{t!(lab.take_up, pool = &filling.test.code)}</a>
            </section>
        }
    })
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
