//! How many people a trial needs.

use trial::{ByArm, MAX_PER_ARM, Sizing, SizingFault};

use crate::web::prelude::*;
use words::numbers;

pub async fn show(v: Visit) -> Outcome {
    let typed = |name, default: f64| match v.query.has(name) {
        true => v.query.numbers().decimal(name),
        false => default,
    };
    let (people, effect) = (typed("people", 60.0), typed("effect", 0.5));
    let sizing = Sizing {
        power: typed("power", 80.0) / 100.0,
        significance: typed("significance", 5.0) / 100.0,
        cluster_size: typed("cluster_size", 5.0),
        icc: typed("icc", 0.05),
    };
    let f = v.filter();
    let form = f.with(all![
        block(
            "fields",
            all![
                f.whole("people", say!(v.l, research.per_arm), 2, MAX_PER_ARM as u32)
                    .value(people)
                    .required(),
                f.decimal("effect", say!(v.l, research.effect)).value(effect).required(),
                f.decimal("cluster_size", say!(v.l, research.cluster_size))
                    .value(sizing.cluster_size)
                    .required(),
                f.decimal("icc", say!(v.l, research.icc)).value(sizing.icc).required(),
                f.percent("power", say!(v.l, research.power), sizing.power),
                f.percent("significance", say!(v.l, research.significance), sizing.significance),
            ]
        ),
        submit(say!(v.l, research.calculate)),
    ]);
    let answer = answer(&v, sizing, people as usize, effect)
        .unwrap_or_else(|fault| notice(Tone::Bad, message(&v, fault)));
    Page::new(say!(v.l, research.size_first))
        .lead(say!(v.l, research.power_lead))
        .narrow()
        .with(all![panel(all![form]), answer])
}

fn answer(
    v: &Visit,
    sizing: Sizing,
    people: usize,
    effect: f64,
) -> std::result::Result<AnyView, SizingFault> {
    let (arms, singly) = (ByArm::from_fn(|_| people), Sizing { cluster_size: 1.0, ..sizing });
    let without_groups = |value: String| say!(v.l, research.singly, value);
    let (needed, needed_singly) = (sizing.people_per_arm(effect)?, singly.people_per_arm(effect)?);
    Ok(panel(all![figures(vec![
        (say!(v.l, research.needed), numbers::count(needed), without_groups(numbers::count(needed_singly))),
        (
            say!(v.l, research.detectable),
            format!("{:.3}", sizing.detectable_effect(arms)?),
            without_groups(format!("{:.3}", singly.detectable_effect(arms)?))
        ),
        (
            say!(v.l, research.chance),
            numbers::percent(sizing.power_for(effect, arms)?, 0),
            say!(v.l, research.design_effect, value = format!("{:.2}", sizing.design_effect()))
        ),
    ])]))
}

fn message(v: &Visit, fault: SizingFault) -> String {
    match fault {
        SizingFault::Power => say!(v.l, research.bad_power),
        SizingFault::Significance => say!(v.l, research.bad_level),
        SizingFault::ClusterSize => say!(v.l, research.bad_cluster, max = numbers::count(MAX_PER_ARM)),
        SizingFault::Icc => say!(v.l, research.bad_icc),
        SizingFault::People => say!(v.l, research.bad_people, max = numbers::count(MAX_PER_ARM)),
        SizingFault::Effect => say!(v.l, research.bad_effect),
        SizingFault::Undetectable => say!(v.l, research.undetectable, max = numbers::count(MAX_PER_ARM)),
    }
}
