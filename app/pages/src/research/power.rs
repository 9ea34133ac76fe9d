//! How many people a trial needs.

use trial::{ByArm, MAX_PER_ARM, Sizing, SizingFault};
use words::numbers;

use crate::prelude::*;
use crate::request::decimal;

/// As typed, so that a faulty number gets its message and not a default.
#[derive(Deserialize)]
pub struct PowerQuery {
    people: Option<String>,
    effect: Option<String>,
    cluster_size: Option<String>,
    icc: Option<String>,
    power: Option<String>,
    significance: Option<String>,
}

pub async fn show(visit: Visit, Query(query): Query<PowerQuery>) -> Result<Response> {
    let number = |typed: Option<String>, default| typed.map_or(default, |text| decimal(&text).unwrap_or(0.0));
    let people = number(query.people, 60.0) as usize;
    let effect = number(query.effect, 0.5);
    let sizing = Sizing {
        power: number(query.power, 80.0) / 100.0,
        significance: number(query.significance, 5.0) / 100.0,
        cluster_size: number(query.cluster_size, 5.0),
        icc: number(query.icc, 0.05),
    };
    visit.render(move || view! { <PowerPage sizing people effect /> }).await
}

#[component]
fn PowerPage(sizing: Sizing, people: usize, effect: f64) -> impl IntoView {
    let answer = match answer(sizing, people, effect) {
        Ok(figures) => view! { <div class="card"><Figures>{figures}</Figures></div> }.into_any(),
        Err(fault) => view! { <Notice tone=Tone::Bad text=message(fault) /> }.into_any(),
    };
    view! {
        <Page title=t!(research.size_first) lead=t!(research.power_lead) narrow=true>
            <div class="card">
                <QueryForm class="stack">
                    <div class="fields"><Assumptions sizing people effect /></div>
                    <Submit label=t!(research.calculate) />
                </QueryForm>
            </div>
            {answer}
        </Page>
    }
}

#[component]
fn Assumptions(sizing: Sizing, people: usize, effect: f64) -> impl IntoView {
    let Sizing { power, significance, cluster_size, icc } = sizing;
    view! {
        <WholeField
            name=field!(PowerQuery.people)
            label=t!(research.per_arm)
            min=2
            max={MAX_PER_ARM as u32}
            value=people.to_string()
            required=true
        />
        <DecimalField name=field!(PowerQuery.effect) label=t!(research.effect) value=effect />
        <DecimalField name=field!(PowerQuery.cluster_size) label=t!(research.cluster_size) value=cluster_size />
        <DecimalField name=field!(PowerQuery.icc) label=t!(research.icc) value=icc />
        <PercentField name=field!(PowerQuery.power) label=t!(research.power) value=power />
        <PercentField name=field!(PowerQuery.significance) label=t!(research.significance) value=significance />
    }
}

fn answer(sizing: Sizing, people: usize, effect: f64) -> std::result::Result<impl IntoView, SizingFault> {
    let arms = ByArm::from_fn(|_| people);
    let singly = Sizing { cluster_size: 1.0, ..sizing };
    Ok(view! {
        <Figure
            name=t!(research.needed)
            value=numbers::count(sizing.people_per_arm(effect)?)
            remark=t!(research.singly, value = numbers::count(singly.people_per_arm(effect)?))
        />
        <Figure
            name=t!(research.detectable)
            value=format!("{:.3}", sizing.detectable_effect(arms)?)
            remark=t!(research.singly, value = format!("{:.3}", singly.detectable_effect(arms)?))
        />
        <Figure
            name=t!(research.chance)
            value=numbers::percent(sizing.power_for(effect, arms)?, 0)
            remark=t!(research.design_effect, value = format!("{:.2}", sizing.design_effect()))
        />
    })
}

fn message(fault: SizingFault) -> String {
    let max = numbers::count(MAX_PER_ARM);
    match fault {
        SizingFault::Power => t!(research.bad_power),
        SizingFault::Significance => t!(research.bad_level),
        SizingFault::ClusterSize => t!(research.bad_cluster, max),
        SizingFault::Icc => t!(research.bad_icc),
        SizingFault::People => t!(research.bad_people, max),
        SizingFault::Clusters => t!(research.too_few_clusters),
        SizingFault::Effect => t!(research.bad_effect),
        SizingFault::Undetectable => t!(research.undetectable, max),
    }
}
