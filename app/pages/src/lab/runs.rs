//! Uploading an instrument's export, and the runs so far.

use service::lab::runs::{self, Run};

use super::plates;
use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let (latest, layouts) = (runs::latest(&v.ctx, &v.actor).await?, plates::layouts(&v).await?);
    let f = v.form("");
    let upload = all![
        hint(say!(v.l, lab.upload_text)),
        f.with_file(all![f.file(say!(v.l, people.file)), assay_choice(&v, f), submit(say!(v.l, lab.upload))]),
        (v.demo.is_some() && !layouts.is_empty())
            .then(|| link("/demo/export.csv", say!(v.l, lab.demo_export))),
    ];
    let plate = match layouts.is_empty() {
        true => all![empty(say!(v.l, lab.nothing_to_run))],
        false => all![
            hint(say!(v.l, lab.layout_text)),
            assay_choice(&v, v.filter())
                .map(|choice| v.filter().inline(all![choice, quiet(say!(v.l, lab.show))])),
            layouts,
        ],
    };
    let row = |run: &Run| {
        let state = match run.confirmed_at {
            Some(_) => badge(Tone::Good, say!(v.l, lab.confirmed)),
            None => badge(Tone::Warn, say!(v.l, lab.to_review)),
        };
        (
            all![
                link(format!("/lab/runs/{}", run.id), run.file_name.clone()),
                hint(v.dates().stamp(run.uploaded_at))
            ],
            all![state],
        )
    };
    Page::new(say!(v.l, site.nav_runs)).with(all![
        columns(all![card(say!(v.l, lab.after_run), upload), card(say!(v.l, lab.before_run), plate)]),
        (!latest.is_empty())
            .then(|| card(say!(v.l, lab.latest_runs), all![rows(latest.iter().map(row).collect())])),
    ])
}

fn assay_choice(v: &Visit, f: Form) -> Option<AnyView> {
    let names: Vec<_> =
        v.settings.assays.iter().map(|assay| (assay.name.clone(), assay.name.clone())).collect();
    (names.len() > 1).then(|| f.select("assay", say!(v.l, lab.assay), names, v.query.get("assay").into()))
}

pub async fn upload(v: Visit) -> Outcome {
    let (name, content) = v.file()?;
    let id = runs::upload(&v.ctx, &v.actor, name, content, v.form.get("assay")).await?;
    v.go(&format!("/lab/runs/{id}"))
}

pub async fn original(v: Visit) -> Outcome {
    let (name, content) = runs::original(&v.ctx, &v.actor, v.id()?).await?;
    download(&name, "application/octet-stream", content)
}
