//! The day's pools, to print and tick off, and the tubes to destroy.

use jiff::civil::Date;
use protocol::days_after;
use service::SampleId;
use service::lab::worksheet::{self, Day, Test, Tube};
use service::lab::{pooling, tubes};

use super::calls;
use crate::web::prelude::*;
use words::capitalised;

pub async fn show(v: Visit) -> Outcome {
    let day = worksheet::day(&v.ctx, &v.actor, v.query.optional("date")).await?;
    let mut earlier = worksheet::queue(&v.ctx, &v.actor).await?.tests;
    earlier.retain(|test| test.date < day.date && test.state.entered().is_none());
    let spent = worksheet::to_destroy(&v.ctx, &v.actor).await?;
    let other_day = |days| format!("/lab/pools?date={}", days_after(day.date, days));
    let has_pools = !day.tests.is_empty();
    let tools = actions(all![
        quiet_link(other_day(-1), say!(v.l, schedule.week_before)),
        quiet_link(other_day(1), say!(v.l, schedule.week_after)),
        has_pools.then(|| print_button(&v)),
        has_pools.then(|| quiet_link(format!("/lab/labels?pools={}", day.date), say!(v.l, lab.pool_labels))),
    ]);
    Page::new(say!(v.l, lab.worksheet)).lead(capitalised(v.dates().day(day.date))).with(all![
        tools,
        next_step(&v, &day),
        has_pools.then(|| pools(&v, &day.tests)),
        (!earlier.is_empty()).then(|| card(say!(v.l, lab.from_earlier), all![pools(&v, &earlier)])),
        (!spent.is_empty()).then(|| to_destroy(&v, &spent)),
    ])
}

fn next_step(v: &Visit, day: &Day) -> Option<AnyView> {
    let date = || hidden("date", day.date);
    let parts = match day.intake {
        None => all![empty(say!(v.l, messages.no_intake))],
        Some(intake) if !intake.is_closed => all![
            text(say!(v.l, lab.pools_later, n = day.tubes.len())),
            (day.date <= v.dates().today).then(|| v.form("/close").guarded(
                say!(v.l, lab.close_early),
                say!(v.l, lab.close_text, n = day.expected.len()),
                all![date(), submit(say!(v.l, lab.close_and_pool))],
            )),
        ],
        Some(_) if day.tests.is_empty() => all![empty(say!(v.l, lab.no_pools))],
        Some(_) if day.tests.iter().any(|test| !test.state.is_run() && test.parent.is_none()) => all![
            text(say!(v.l, lab.start_text)),
            v.form("/start").with(all![date(), submit(say!(v.l, lab.start))]),
        ],
        Some(_) => return None,
    };
    Some(block("card on-screen", parts))
}

fn pools(v: &Visit, tests: &[Test]) -> AnyView {
    let pool = |test: &Test| {
        block(
            "card pool",
            all![
                block("card-head", all![calls::pool_link(test.seen.pool, &test.code), calls::state(v, test)]),
                test.parent.map(|_| hint(say!(v.l, lab.retest))),
                list("ticks", test.tubes.iter().map(|tube| code(&tube.code)).collect()),
            ],
        )
    };
    block("pool-sheet", tests.iter().map(pool).collect())
}

fn to_destroy(v: &Visit, tubes: &[Tube]) -> AnyView {
    let ids: Vec<_> = tubes.iter().map(|tube| hidden("tube", tube.id)).collect();
    card(
        say!(v.l, lab.to_destroy),
        all![
            hint(say!(v.l, lab.to_destroy_text)),
            list("chips", tubes.iter().map(|tube| tube.code.clone().into_any()).collect()),
            v.form("/destroyed").with(all![ids, quiet(say!(v.l, lab.mark_destroyed))]),
        ],
    )
}

pub async fn close_intake(v: Visit) -> Outcome {
    let date: Date = v.form.parse("date")?;
    pooling::close_intake(&v.ctx, &v.actor, date).await?;
    v.stay(say!(v.l, lab.pooled))
}

pub async fn start_run(v: Visit) -> Outcome {
    pooling::start_run(&v.ctx, &v.actor, v.form.parse("date")?).await?;
    v.stay(say!(v.l, site.saved))
}

pub async fn mark_destroyed(v: Visit) -> Outcome {
    let ids: Vec<i64> = v.form.parse_all("tube")?;
    tubes::mark_destroyed(&v.ctx, &v.actor, &ids.into_iter().map(SampleId).collect::<Vec<_>>()).await?;
    v.stay(say!(v.l, site.saved))
}
