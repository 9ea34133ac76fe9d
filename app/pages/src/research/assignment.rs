//! Randomising, and the record of every draw.

use serde_json::json;
use service::research::assignment::{self, Drawn, Overview};
use trial::Arm;

use super::arm_name;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let overview = assignment::overview(&v.ctx, &v.actor).await?;
    let page = Page::new(say!(v.l, site.nav_trial)).narrow();
    if !v.settings.trial && overview.draws.is_empty() {
        let off = say!(v.l, research.no_trial);
        let example =
            v.demo.is_some().then(|| button_link("/trial/report", say!(v.l, research.read_example)));
        return page.with(all![panel(all![
            text(off),
            actions(all![example, quiet_link("/trial/power", say!(v.l, research.size_first))])
        ])]);
    }
    let has_draws = !overview.draws.is_empty();
    page.lead(say!(v.l, research.assignment_lead)).with(all![
        (!overview.is_over).then(|| next_draw(&v, &overview)),
        overview
            .draws
            .iter()
            .enumerate()
            .map(|(place, drawn)| draw(&v, place + 1, drawn))
            .collect::<Vec<_>>(),
        has_draws.then(|| link("/trial/draws.json", say!(v.l, research.download_draws))),
    ])
}

fn next_draw(v: &Visit, overview: &Overview) -> AnyView {
    let Overview { waiting, waiting_groups: groups, .. } = *overview;
    let (title, state) = match overview.draws.is_empty() {
        true => (say!(v.l, research.first_draw), say!(v.l, research.first_waiting, waiting, groups)),
        false => (say!(v.l, research.late_draw), say!(v.l, research.late_waiting, waiting)),
    };
    let form = (waiting > 0).then(|| {
        v.form("").guarded(
            say!(v.l, research.randomise),
            say!(v.l, research.randomise_text),
            all![hidden("draws", overview.draws.len()), submit(say!(v.l, research.draw_now))],
        )
    });
    card(title, all![text(state), form])
}

fn draw(v: &Visit, number: usize, drawn: &Drawn) -> AnyView {
    let arm = |arm| {
        (
            arm_name(v, arm),
            say!(v.l, people.found, count = *drawn.people.get(arm)),
            drawn.groups(arm).join(", "),
        )
    };
    let check = match drawn.record.is_reproducible() {
        true => badge(Tone::Good, say!(v.l, research.reproduced)),
        false => badge(Tone::Bad, say!(v.l, research.not_reproduced)),
    };
    card(
        say!(v.l, research.draw, number),
        all![
            hint(say!(v.l, research.drawn, when = v.dates().stamp(drawn.at), seed = drawn.record.seed)),
            figures(Arm::ALL.map(arm).into()),
            actions(all![check]),
        ],
    )
}

pub async fn randomise(v: Visit) -> Outcome {
    let count = assignment::randomise(&v.ctx, &v.actor, v.form.parse("draws")?).await?;
    v.stay(say!(v.l, research.randomised, count))
}

pub async fn record(v: Visit) -> Outcome {
    let draws = assignment::overview(&v.ctx, &v.actor).await?.draws;
    // As text, since many readers of JSON would round a 64-bit number.
    let entry = |drawn: &Drawn| json!({ "at": drawn.at, "seed": drawn.record.seed.to_string(), "arms": drawn.record.arms });
    download(
        "draws.json",
        "application/json",
        format!("{:#}\n", json!(draws.iter().map(entry).collect::<Vec<_>>())),
    )
}
