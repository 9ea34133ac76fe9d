//! The pass that a participant shows at the door. It never says why it is a no.

use jiff::Timestamp;
use service::access::status;

use super::verdict::Verdict;
use crate::prelude::*;

pub async fn show(visit: Visit) -> Result<Response> {
    let status = status::own(&visit.ctx, &visit.actor).await?;
    let Some((until, signed)) = status.clearance.until().zip(status.pass) else {
        return visit.render(NoPassPage).await;
    };
    let svg = codes::qr_svg(&signed)?;
    visit.render(move || view! { <PassPage until svg /> }).await
}

#[component]
fn PassPage(until: Timestamp, svg: String) -> impl IntoView {
    let visit = use_visit();
    view! {
        <Page title=t!(access.your_pass) narrow=true>
            <Verdict may_enter=true>
                <strong>{visit.name.clone()}</strong>
                <p>{t!(access.until, when = visit.dates().moment(until))}</p>
                <Drawing class="qr" description=t!(access.pass_code) svg />
            </Verdict>
            <p class="hint">{t!(access.screenshot)}</p>
        </Page>
    }
}

#[component]
fn NoPassPage() -> impl IntoView {
    view! {
        <Page title=t!(access.your_pass) narrow=true>
            <Verdict may_enter=false>
                <strong>{use_visit().name.clone()}</strong>
                <p>{t!(access.no_pass)}</p>
            </Verdict>
            <a href=paths::Home>{t!(access.see_status)}</a>
        </Page>
    }
}
