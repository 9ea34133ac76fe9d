//! The local prevalence, and each group's share of cases and of the population.

use std::array;
use std::collections::BTreeMap;

use protocol::{AGE_BANDS, GENDERS, RiskTable, Shares};
use service::fingerprint;
use service::programme::settings;
use service::schedule::estimates::{self, Estimate};
use words::numbers;

use super::estimate::EstimateCard;
use crate::prelude::*;
use crate::request::Percent;

/// By gender, and then by the age at which the band starts.
type ByGroup = BTreeMap<String, BTreeMap<u32, Percent>>;

#[derive(Deserialize)]
pub struct RiskForm {
    based_on: Option<String>,
    prevalence: Percent,
    cases: ByGroup,
    population: ByGroup,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let estimate = estimates::get(&visit.ctx, &visit.actor).await?;
    visit.render(|| view! { <RiskPage estimate /> }).await
}

pub async fn save(visit: Visit, Submitted(form): Submitted<RiskForm>) -> Result<Response> {
    let mut missing = Vec::new();
    let mut shares = |gender: &str, age: u32| {
        let mut share = |sent: &ByGroup, name: String| {
            let share = sent.get(gender).and_then(|by_age| by_age.get(&age));
            missing.extend(share.is_none().then_some((name, FieldFault::Required)));
            share.map_or(0.0, |share| share.0)
        };
        Shares {
            cases: share(&form.cases, field!(RiskForm.cases[gender][age])),
            population: share(&form.population, field!(RiskForm.population[gender][age])),
        }
    };
    let groups = array::from_fn(|gender| array::from_fn(|band| shares(GENDERS[gender], AGE_BANDS[band])));
    if !missing.is_empty() {
        return Err(Error::Invalid(missing).into());
    }
    let table = RiskTable { prevalence: form.prevalence.0, groups };
    settings::set_risk(&visit.ctx, &visit.actor, form.based_on.as_deref(), table).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

#[component]
fn RiskPage(estimate: Option<Estimate>) -> impl IntoView {
    let visit = use_visit();
    let prevalence = visit.settings.risk_table().prevalence;
    let current = fingerprint::of(&visit.ctx, &visit.settings.risk_table());
    let column = |gender| {
        view! { <div class="card">{(0..AGE_BANDS.len()).map(|band| view! { <Group gender band /> }).collect_view()}</div> }
    };
    view! {
        <Page title=t!(site.nav_risk) lead=t!(schedule.risk_lead)>
            {estimate.map(|estimate| view! { <EstimateCard estimate /><h2>{t!(schedule.risk_table)}</h2> })}
            {visit.settings.risk.is_none().then(|| view! { <Notice tone=Tone::Warn text=t!(schedule.figures_made_up) /> })}
            <Form>
                <StaleGuard name=field!(RiskForm.based_on) current />
                <div class="card">
                    <PercentField name=field!(RiskForm.prevalence) label=t!(schedule.prevalence) value=prevalence />
                </div>
                <div class="columns">{(0..GENDERS.len()).map(column).collect_view()}</div>
                <Submit label=t!(schedule.save_risk) />
            </Form>
        </Page>
    }
}

/// `gender` and `band` are places in `GENDERS` and `AGE_BANDS`.
#[component]
fn Group(gender: usize, band: usize) -> impl IntoView {
    let table = use_visit().settings.risk_table();
    let shares = table.groups[gender][band];
    let who = [t!(schedule.women), t!(schedule.men)];
    let ages = [t!(schedule.young), t!(schedule.middle), t!(schedule.old)];
    let legend = format!("{}, {}", who[gender], ages[band]);
    let (gender, age) = (GENDERS[gender], AGE_BANDS[band]);
    view! {
        <Fieldset legend class="pair">
            <PercentField name=field!(RiskForm.cases[gender][age]) label=t!(schedule.cases) value=shares.cases />
            <PercentField
                name=field!(RiskForm.population[gender][age])
                label=t!(schedule.population)
                value=shares.population
            />
            <p class="hint">{t!(schedule.risk_now, risk = numbers::percent(table.risk_of(shares), 2))}</p>
        </Fieldset>
    }
}
