//! Barcode labels, on sheets of three by eight.

use service::lab::labels::{self, MAX_LABELS};
use service::lab::worksheet;

use crate::codes::barcode;
use crate::web::prelude::*;

const PER_SHEET: usize = 24;

pub async fn show(v: Visit) -> Outcome {
    let codes: Vec<String> = match v.query.optional("pools") {
        Some(date) => worksheet::day(&v.ctx, &v.actor, Some(date))
            .await?
            .tests
            .into_iter()
            .map(|test| test.code)
            .collect(),
        None => labels::new_tube_codes(&v.actor, v.query.optional("tubes").unwrap_or(0))?,
    };
    let label = |text: &String| Ok(block("label", all![barcode(text)?, text.clone()]));
    let sheet = |codes: &[String]| Ok(block("label-sheet", codes.iter().map(label).collect::<Result<_>>()?));
    let sheets: Vec<_> = codes.chunks(PER_SHEET).map(sheet).collect::<Result<_>>()?;

    let f = v.filter();
    let for_tubes = f.inline(all![
        f.whole("tubes", say!(v.l, lab.how_many), 1, MAX_LABELS as u32).value(PER_SHEET).required(),
        submit(say!(v.l, lab.make_labels)),
    ]);
    let for_pools = f.inline(all![
        f.text("pools", say!(v.l, lab.day)).kind("date").value(v.dates().today).required(),
        submit(say!(v.l, lab.make_labels)),
    ]);
    Page::new(say!(v.l, site.nav_labels)).lead(say!(v.l, lab.labels_lead)).with(all![
        block(
            "columns on-screen",
            all![
                card(say!(v.l, lab.for_tubes), all![for_tubes]),
                card(say!(v.l, lab.for_pools), all![for_pools]),
            ]
        ),
        (codes.is_empty() && v.query.has("pools")).then(|| notice(Tone::Warn, say!(v.l, lab.no_pools_yet))),
        (!codes.is_empty()).then(|| actions(all![print_button(&v)])),
        sheets,
    ])
}
