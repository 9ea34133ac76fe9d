//! The coordinator's side of the endline.

use service::research::endline::{self, Endline};
use trial::Arm;

use super::assignment::arm_name;
use crate::prelude::*;

pub async fn show(visit: Visit) -> Result<Response> {
    let endline = endline::get(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <EndlinePage endline /> }).await
}

#[component]
fn EndlinePage(endline: Endline) -> impl IntoView {
    let arms = Arm::ALL.map(|arm| {
        let value = format!("{} / {}", endline.answered.get(arm), endline.assigned.get(arm));
        view! { <Figure name=arm_name(arm) value remark=t!(research.have_answered) /> }
    });
    let content = match endline.assigned.total() {
        0 => view! { <EmptyCard text=t!(messages.no_trial) /> }.into_any(),
        _ => view! {
            <div class="card"><Figures>{arms}</Figures></div>
            <div class="card"><NextStep endline /></div>
        }
        .into_any(),
    };
    view! { <Page title=t!(site.nav_endline) lead=t!(research.endline_lead) narrow=true>{content}</Page> }
}

#[component]
fn NextStep(endline: Endline) -> impl IntoView {
    let Endline { opened_at, closed_at, outstanding, to_remind, .. } = endline;
    match (opened_at, closed_at) {
        (_, Some(at)) => {
            view! { <p>{t!(research.endline_closed, when = use_visit().dates().stamp(at))}</p> }.into_any()
        }
        (None, None) => view! {
            <GuardedForm
                action=paths::OpenEndline
                summary=t!(research.open_endline)
                consequence=t!(research.open_text, outstanding)
            >
                <Submit label=t!(research.open_now) />
            </GuardedForm>
        }
        .into_any(),
        (Some(_), None) => view! {
            <RemindButton action=paths::RemindOfEndline count=to_remind />
            <GuardedForm
                action=paths::CloseEndline
                summary=t!(research.close_endline)
                consequence=t!(research.close_text, outstanding)
            >
                <Submit class="danger" label=t!(research.close_now) />
            </GuardedForm>
        }
        .into_any(),
    }
}

pub async fn open(visit: Visit) -> Result<Response> {
    endline::open(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, research.endline_is_open)))
}

pub async fn remind(visit: Visit) -> Result<Response> {
    let count = endline::remind(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, enrolment.reminded, count)))
}

pub async fn close(visit: Visit) -> Result<Response> {
    endline::close(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}
