//! The local prevalence, and each group's share of cases and of the population.

use std::array;

use protocol::{AGE_BANDS, GENDERS, RiskTable, Shares};
use service::programme::settings;

use crate::web::prelude::*;
use words::numbers;

fn field(share: &str, gender: usize, band: usize) -> String {
    format!("{share}_{}_{}", GENDERS[gender], AGE_BANDS[band])
}

pub async fn show(v: Visit) -> Outcome {
    let (f, table) = (v.form(""), v.settings.risk_table());
    let group = |gender: usize, band: usize| {
        let shares = table.groups[gender][band];
        let who = [say!(v.l, schedule.women), say!(v.l, schedule.men)];
        let ages = [say!(v.l, schedule.young), say!(v.l, schedule.middle), say!(v.l, schedule.old)];
        let risk = say!(v.l, schedule.risk_now, risk = numbers::percent(table.risk_of(shares), 2));
        f.group(
            "",
            format!("{}, {}", who[gender], ages[band]),
            "pair",
            all![
                f.percent(field("cases", gender, band), say!(v.l, schedule.cases), shares.cases),
                f.percent(
                    field("population", gender, band),
                    say!(v.l, schedule.population),
                    shares.population
                ),
                hint(risk),
            ],
        )
    };
    let groups = (0..GENDERS.len())
        .map(|gender| panel((0..AGE_BANDS.len()).map(|band| group(gender, band)).collect()));
    let form = f.with(all![
        panel(all![f.percent("prevalence", say!(v.l, schedule.prevalence), table.prevalence)]),
        columns(groups.collect()),
        submit(say!(v.l, schedule.save_risk)),
    ]);
    Page::new(say!(v.l, site.nav_risk)).lead(say!(v.l, schedule.risk_lead)).with(all![
        v.settings.risk.is_none().then(|| notice(Tone::Warn, say!(v.l, schedule.figures_made_up))),
        form,
    ])
}

pub async fn save(v: Visit) -> Outcome {
    let mut numbers = v.form.numbers();
    let prevalence = numbers.percent("prevalence");
    let groups = array::from_fn(|gender| {
        array::from_fn(|band| Shares {
            cases: numbers.percent(&field("cases", gender, band)),
            population: numbers.percent(&field("population", gender, band)),
        })
    });
    numbers.finish()?;
    settings::set_risk(&v.ctx, &v.actor, RiskTable { prevalence, groups }).await?;
    v.stay(say!(v.l, site.saved))
}
