//! A jump of the server's clock, and saying that the clock is right.

use service::clock_watch::{self, Jump};

use crate::prelude::*;

pub async fn show(visit: Visit) -> Result<Response> {
    let jump = clock_watch::jump(&visit.ctx, &visit.actor).await?;
    visit.render(move || view! { <ClockPage jump /> }).await
}

pub async fn vouch(visit: Visit) -> Result<Response> {
    clock_watch::vouch(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, site.saved)))
}

#[component]
fn ClockPage(jump: Option<Jump>) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let state = match jump {
        None => view! { <p>{t!(schedule.clock_believed)}</p> }.into_any(),
        Some(Jump { from, to, held_until }) => view! {
            <Notice tone=Tone::Warn text=t!(schedule.clock_jumped, from = dates.stamp(from), to = dates.stamp(to)) />
            <p>{t!(schedule.clock_text, when = dates.moment(held_until))}</p>
            <Form><Submit label=t!(schedule.clock_is_right) /></Form>
        }
        .into_any(),
    };
    view! {
        <Page title=t!(schedule.clock) lead=t!(schedule.clock_says, when = dates.moment(visit.ctx.now())) narrow=true>
            <div class="card">{state}</div>
        </Page>
    }
}
