//! Pooling with a scanner: a pool's label, then each tube that is about to go into it.

use service::SampleId;
use service::lab::bench::{Scanned, scan};
use service::lab::worksheet::{Test, Tube};
use service::lab::{Rejection, tubes};
use url::form_urlencoded::byte_serialize;

use super::calls;
use crate::web::prelude::*;
use crate::wording;

pub fn address(code: &str) -> String {
    format!("/lab/bench?code={}", byte_serialize(code.as_bytes()).collect::<String>())
}

pub async fn show(v: Visit) -> Outcome {
    let scanned = scan(&v.ctx, &v.actor, v.query.get("code")).await?;
    let in_hand = match (&scanned, scan(&v.ctx, &v.actor, v.query.get("pool")).await?) {
        (Scanned::Pool(test), _) => Some(test.clone()),
        (_, Scanned::Pool(test)) => Some(test),
        _ => None,
    };
    let answer = match &scanned {
        Scanned::Unknown if !v.query.has("code") => Vec::new(),
        Scanned::Unknown => all![answer(Tone::Bad, say!(v.l, lab.unknown_code), v.query.get("code").into())],
        Scanned::Pool(_) => Vec::new(),
        Scanned::Tube { tube, retest, can_be_rejected } => all![
            destination(&v, tube, retest.as_deref(), in_hand.as_ref()),
            can_be_rejected.then(|| rejecting(&v, tube))
        ],
    };
    let f = v.filter();
    let scanner = f.inline(all![
        in_hand.as_ref().map(|test| hidden("pool", &test.code)),
        f.text("code", say!(v.l, lab.scan_label)).for_scanner(),
        submit(say!(v.l, access.check)),
    ]);
    Page::new(say!(v.l, site.nav_bench)).lead(say!(v.l, lab.bench_lead)).narrow().with(all![
        panel(all![scanner]),
        answer,
        in_hand.map(|test| filling(&v, &test))
    ])
}

fn answer(tone: Tone, headline: String, detail: String) -> AnyView {
    view! { <section class=tone.class("card standing") role="alert"><h2>{headline}</h2>{text(detail)}</section> }.into_any()
}

fn destination(v: &Visit, tube: &Tube, retest: Option<&str>, in_hand: Option<&Test>) -> AnyView {
    let code = &tube.code;
    if let Some(reason) = tube.rejected {
        return answer(Tone::Bad, say!(v.l, lab.do_not_use, code), wording::rejection(v.l, reason));
    }
    let Some(pool) = retest.or(tube.pool.as_ref().map(|(_, pool)| pool.as_str())) else {
        return answer(Tone::Plain, say!(v.l, lab.no_pool_yet, code), say!(v.l, lab.pools_at_close));
    };
    let goes_into = say!(v.l, lab.goes_into, code, pool);
    match in_hand {
        Some(test) if test.code != pool => answer(
            Tone::Bad,
            say!(v.l, lab.wrong_pool),
            say!(v.l, lab.not_into, goes_into, other = &test.code),
        ),
        Some(_) => answer(Tone::Good, goes_into, say!(v.l, lab.right_pool)),
        None => {
            answer(Tone::Plain, goes_into, say!(v.l, lab.handed_in, when = v.dates().moment(tube.taken_at)))
        }
    }
}

fn filling(v: &Visit, test: &Test) -> AnyView {
    card(
        say!(v.l, lab.in_hand, pool = &test.code),
        all![
            actions(all![calls::state(v, test), link("/lab/bench", say!(v.l, lab.put_down))]),
            list("ticks", test.tubes.iter().map(|tube| code(&tube.code)).collect()),
        ],
    )
}

fn rejecting(v: &Visit, tube: &Tube) -> AnyView {
    let f = v.form("/reject");
    let reasons = [Rejection::Leaked, Rejection::TooLittle, Rejection::Unusable];
    let reasons = reasons.map(|reason| (code_of(reason), wording::rejection(v.l, reason))).into();
    f.guarded(
        say!(v.l, lab.reject),
        say!(v.l, lab.reject_text),
        all![
            hidden("tube", tube.id),
            f.radios("reason", say!(v.l, lab.reason), reasons, &[]),
            danger(say!(v.l, lab.reject_now)),
        ],
    )
}

pub async fn reject(v: Visit) -> Outcome {
    tubes::reject(&v.ctx, &v.actor, SampleId(v.form.parse("tube")?), v.form.choice("reason")?).await?;
    v.stay(say!(v.l, lab.tube_rejected))
}
