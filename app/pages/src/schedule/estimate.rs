//! The prevalence that the results show, and the coordinator's say in it.

use protocol::Steering;
use service::fingerprint;
use service::programme::settings;
use service::schedule::estimates::{Estimate, GroupEstimate};
use words::numbers;

use crate::messages;
use crate::prelude::*;
use crate::request::Percent;

#[derive(Deserialize)]
pub struct SteerForm {
    steered_from: Option<String>,
    planned_prevalence: Option<Percent>,
    case_share: Percent,
}

pub async fn steer(visit: Visit, Submitted(form): Submitted<SteerForm>) -> Result<Response> {
    let steering =
        Steering { prevalence: form.planned_prevalence.map(|share| share.0), case_share: form.case_share.0 };
    settings::steer(&visit.ctx, &visit.actor, form.steered_from.as_deref(), steering).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

#[component]
pub fn EstimateCard(estimate: Estimate) -> impl IntoView {
    let Estimate { by_table, prevalence, interval: (low, high), groups } = estimate;
    let percent = |share| numbers::percent(share, 1);
    let own = use_visit().settings.steering.prevalence.map(|share| {
        view! { <Figure name=t!(schedule.planned_with) value=percent(share) remark=t!(schedule.your_figure) /> }
    });
    let row = move |group: &GroupEstimate| {
        let GroupEstimate { name, people, prevalence, invitations, .. } = group.clone();
        view! {
            <tr>
                <Cell>{messages::group(use_language(), name)}</Cell>
                <Cell>{people}</Cell>
                <Cell>{percent(prevalence)}</Cell>
                <Cell>{format!("{invitations:.1}")}</Cell>
            </tr>
        }
    };
    let headings = [
        t!(people.group),
        t!(site.nav_people),
        t!(schedule.group_prevalence),
        t!(schedule.recent_invitations),
    ];
    let by_group = Some(groups.clone()).filter(|groups| !groups.is_empty()).map(|groups| {
        view! {
            <Table headings>{groups.iter().map(row).collect_view()}</Table>
            <p class="hint">{t!(schedule.small_groups_hidden)}</p>
        }
    });
    view! {
        <Card title=t!(schedule.estimate)>
            <Figures>
                <Figure
                    name=t!(schedule.by_results)
                    value=percent(prevalence)
                    remark=t!(schedule.interval, low = percent(low), high = percent(high))
                />
                <Figure name=t!(schedule.by_table) value=percent(by_table) remark=t!(schedule.by_table_detail) />
                {own}
            </Figures>
            <PassedOver groups />
            {by_group}
            <SteeringForm />
        </Card>
    }
}

/// Nothing unless a group at higher risk is invited less.
#[component]
pub fn PassedOver(groups: Vec<GroupEstimate>, #[prop(optional)] with_link: bool) -> impl IntoView {
    let passed_over = groups.into_iter().filter(|group| group.is_passed_over);
    let names: Vec<String> = passed_over.map(|group| messages::group(use_language(), group.name)).collect();
    (!names.is_empty()).then(|| {
        view! {
            <div class="notice warn">
                <p>{t!(schedule.passed_over, groups = names.join(", "))}</p>
                {with_link.then(|| view! { <a href=paths::Risk>{t!(schedule.find_cases)}</a> })}
            </div>
        }
    })
}

#[component]
fn SteeringForm() -> impl IntoView {
    let visit = use_visit();
    let steering = visit.settings.steering;
    let current = fingerprint::of(&visit.ctx, &steering);
    let value =
        steering.prevalence.map_or(String::new(), |share| ((share * 1e12).round() / 1e10).to_string());
    view! {
        <Form action=paths::Steer>
            <StaleGuard name=field!(SteerForm.steered_from) current />
            <h3>{t!(schedule.steer)}</h3>
            <div class="columns">
                <TextField
                    name=field!(SteerForm.planned_prevalence)
                    label=t!(schedule.planned_prevalence)
                    hint=t!(schedule.planned_prevalence_hint)
                    inputmode="decimal"
                    value
                />
                <PercentField
                    name=field!(SteerForm.case_share)
                    label=t!(schedule.case_share)
                    hint=t!(schedule.case_share_hint)
                    value=steering.case_share
                />
            </div>
            <Submit class="quiet" label=t!(site.save) />
        </Form>
    }
}
