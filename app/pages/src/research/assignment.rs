//! Randomising, and the record of every draw.

use serde_json::json;
use service::research::assignment::{self, Drawn, Overview};
use trial::Arm;

use crate::prelude::*;

#[derive(Deserialize)]
pub struct DrawForm {
    /// How many the researcher saw, so that a second click draws nothing.
    draws: usize,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let overview = assignment::overview(&visit.ctx, &visit.actor).await?;
    match visit.settings.trial || !overview.draws.is_empty() {
        true => visit.render(|| view! { <TrialPage overview /> }).await,
        false => visit.render(NoTrialPage).await,
    }
}

pub async fn randomise(visit: Visit, Submitted(form): Submitted<DrawForm>) -> Result<Response> {
    let count = assignment::randomise(&visit.ctx, &visit.actor, form.draws).await?;
    Ok(visit.reload_with(say!(visit.language, research.randomised, count)))
}

pub async fn record(visit: Visit) -> Result<Response> {
    let draws = assignment::overview(&visit.ctx, &visit.actor).await?.draws;
    // As text, since many readers of JSON would round a 64-bit number.
    let entry = |drawn: &Drawn| json!({ "at": drawn.at, "seed": drawn.record.seed.to_string(), "arms": drawn.record.arms });
    let record = json!(draws.iter().map(entry).collect::<Vec<_>>());
    Ok(download("draws.json", "application/json", format!("{record:#}\n")))
}

pub fn arm_name(arm: Arm) -> String {
    match arm {
        Arm::Treatment => t!(research.treatment),
        Arm::Control => t!(research.control),
    }
}

#[component]
fn NoTrialPage() -> impl IntoView {
    let example = use_visit().demo.is_some();
    view! {
        <Page title=t!(site.nav_trial) narrow=true>
            <div class="card">
                <p>{t!(research.no_trial)}</p>
                <div class="actions">
                    {example.then(|| view! { <a class="button" href=paths::TrialReport>{t!(research.read_example)}</a> })}
                    <a class="button quiet" href=paths::Power>{t!(research.size_first)}</a>
                </div>
            </div>
        </Page>
    }
}

#[component]
fn TrialPage(overview: Overview) -> impl IntoView {
    let Overview { waiting, waiting_groups: groups, draws, is_over } = overview;
    let so_far = draws.len();
    view! {
        <Page title=t!(site.nav_trial) lead=t!(research.assignment_lead) narrow=true>
            {(!is_over).then(|| view! { <NextDraw so_far waiting groups /> })}
            {(1..).zip(draws).map(|(number, drawn)| view! { <PastDraw number drawn /> }).collect_view()}
            {(so_far > 0).then(|| view! { <a href=paths::Draws>{t!(research.download_draws)}</a> })}
        </Page>
    }
}

#[component]
fn NextDraw(so_far: usize, waiting: usize, groups: usize) -> impl IntoView {
    let (title, state) = match so_far {
        0 => (t!(research.first_draw), t!(research.first_waiting, waiting, groups)),
        _ => (t!(research.late_draw), t!(research.late_waiting, waiting)),
    };
    let form = (waiting > 0).then(|| {
        view! {
            <GuardedForm summary=t!(research.randomise) consequence=t!(research.randomise_text)>
                <Hidden name=field!(DrawForm.draws) value=so_far />
                <Submit label=t!(research.draw_now) />
            </GuardedForm>
        }
    });
    view! { <Card title><p>{state}</p>{form}</Card> }
}

#[component]
fn PastDraw(number: usize, drawn: Drawn) -> impl IntoView {
    let arms = Arm::ALL.map(|arm| {
        let value = t!(people.found, count = *drawn.people.get(arm));
        view! { <Figure name=arm_name(arm) value remark=drawn.groups(arm).join(", ") /> }
    });
    let (tone, text) = match drawn.record.is_reproducible() {
        true => (Tone::Good, t!(research.reproduced)),
        false => (Tone::Bad, t!(research.not_reproduced)),
    };
    view! {
        <Card title=t!(research.draw, number)>
            <p class="hint">{t!(research.drawn, when = use_visit().dates().stamp(drawn.at), seed = drawn.record.seed)}</p>
            <Figures>{arms}</Figures>
            <div class="actions"><Badge tone text /></div>
        </Card>
    }
}
