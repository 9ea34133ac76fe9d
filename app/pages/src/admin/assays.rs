//! The test kits, by which instrument files are called.

use protocol::Assay;
use service::programme::settings;

use crate::web::prelude::*;

pub async fn show(v: Visit) -> Outcome {
    let known = v.settings.assays.iter().map(|assay| {
        let remove = (v.settings.assays.len() > 1).then(|| {
            v.form("/remove").guarded(
                say!(v.l, admin.remove_assay),
                say!(v.l, admin.remove_assay_text),
                all![hidden("old", &assay.name), danger(say!(v.l, admin.remove))],
            )
        });
        card(assay.name.clone(), all![form(&v, assay), remove])
    });
    let blank = Assay { name: String::new(), ..Assay::default() };
    let is_open = v.form("").about("old", "").was_refused();
    Page::new(say!(v.l, site.nav_assays)).lead(say!(v.l, admin.assays_lead)).narrow().with(all![
        known.collect::<Vec<_>>(),
        panel(all![disclosure(say!(v.l, admin.add_assay), is_open, all![form(&v, &blank)])]),
    ])
}

fn form(v: &Visit, assay: &Assay) -> AnyView {
    let f = v.form("").about("old", &assay.name);
    let names = |name, label, names: &[String]| f.text(name, label).value(names.join(", ")).required();
    f.with(all![
        hidden("old", &assay.name),
        f.text("name", say!(v.l, people.name)).value(&assay.name).required(),
        block(
            "fields",
            all![
                names("viral", say!(v.l, admin.viral), &assay.viral_targets),
                f.text("control", say!(v.l, admin.internal_control))
                    .value(&assay.internal_control)
                    .required(),
                f.decimal("cutoff", say!(v.l, admin.cutoff)).value(assay.cutoff).required(),
                f.whole("needed", say!(v.l, admin.needed), 1, 12).value(assay.targets_for_positive),
                names("negative", say!(v.l, admin.negative_names), &assay.negative_controls),
                names("positive", say!(v.l, admin.positive_names), &assay.positive_controls),
            ]
        ),
        submit(say!(v.l, site.save)),
    ])
}

pub async fn save(v: Visit) -> Outcome {
    let mut numbers = v.form.numbers();
    let names =
        |field| v.form.get(field).split(',').map(tables::tidy).filter(|name| !name.is_empty()).collect();
    let assay = Assay {
        name: tables::tidy(v.form.get("name")),
        viral_targets: names("viral"),
        internal_control: tables::tidy(v.form.get("control")),
        cutoff: numbers.decimal("cutoff"),
        targets_for_positive: numbers.whole("needed") as usize,
        negative_controls: names("negative"),
        positive_controls: names("positive"),
    };
    numbers.finish()?;
    settings::set_assay(&v.ctx, &v.actor, v.form.get("old"), Some(assay)).await?;
    v.stay(say!(v.l, site.saved))
}

pub async fn remove(v: Visit) -> Outcome {
    settings::set_assay(&v.ctx, &v.actor, v.form.get("old"), None).await?;
    v.stay(say!(v.l, site.saved))
}
