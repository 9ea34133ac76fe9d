//! How delivery is going, and what did not arrive.

use service::mail::status::{self, Counts, FailedMail};
use service::{Listing, MailId, mail};

use crate::messages;
use crate::prelude::*;

#[derive(Deserialize)]
pub struct RetryForm {
    /// `None` for all that failed.
    id: Option<MailId>,
}

pub async fn show(visit: Visit, Query(query): Query<PageQuery>) -> Result<Response> {
    let counts = status::counts(&visit.ctx, &visit.actor).await?;
    let failed = status::failures(&visit.ctx, &visit.actor, query.number()).await?;
    let is_paused = status::outage(&visit.ctx).await?.is_some();
    visit.render(move || view! { <MailPage counts failed is_paused /> }).await
}

pub async fn probe(visit: Visit) -> Result<Response> {
    status::probe(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, people.probing)))
}

pub async fn retry(visit: Visit, Submitted(form): Submitted<RetryForm>) -> Result<Response> {
    status::retry(&visit.ctx, &visit.actor, form.id).await?;
    Ok(visit.reload_with(say!(visit.language, site.mail_queued)))
}

#[component]
fn MailPage(counts: Counts, failed: Listing<FailedMail>, is_paused: bool) -> impl IntoView {
    let Listing { items, page, pages, total } = failed;
    let retrying = if counts.retrying > 0 { t!(people.retrying, n = counts.retrying) } else { String::new() };
    let headings = [t!(people.to), t!(site.nav_mail), t!(people.cause), t!(site.action)];
    view! {
        <Page title=t!(site.nav_mail)>
            <MailWarning />
            <div class="card">
                <Figures>
                    <Figure name=t!(people.sent) value=counts.sent.to_string() />
                    <Figure name=t!(people.waiting) value=counts.waiting.to_string() remark=retrying />
                    <Figure name=t!(people.failed) value=counts.failed.to_string() />
                </Figures>
                {is_paused.then(|| view! { <Form action=paths::ProbeMail><Submit class="quiet" label=t!(people.probe) /></Form> })}
            </div>
            <Card title=t!(people.not_delivered)>
                <Table headings if_empty=t!(people.all_delivered)>
                    {items.into_iter().map(|mail| view! { <FailureRow mail /> }).collect_view()}
                </Table>
                <Pager page pages />
                {(total > 1).then(|| view! { <Retry label=t!(people.retry_all) /> })}
            </Card>
        </Page>
    }
}

#[component]
fn FailureRow(mail: FailedMail) -> impl IntoView {
    let name = match mail.person {
        Some(id) => view! { <a href=paths::Person { id }>{mail.name}</a> }.into_any(),
        None => mail.name.into_any(),
    };
    let cause = match mail.setback {
        Some(setback) => messages::setback(use_language(), setback),
        None => t!(people.unreachable),
    };
    view! {
        <tr>
            <Cell>{name}<p class="hint">{mail.email}</p></Cell>
            <Cell>{kind(&mail.notice)}<p class="hint">{use_visit().dates().stamp(mail.queued_at)}</p></Cell>
            <Cell>{cause}</Cell>
            <Cell><Retry id=mail.id label=t!(people.retry) /></Cell>
        </tr>
    }
}

#[component]
fn Retry(#[prop(optional)] id: Option<MailId>, label: String) -> impl IntoView {
    view! {
        <Form action=paths::RetryMail>
            <Hidden name=field!(RetryForm.id) value=id.map(|id| id.to_string()).unwrap_or_default() />
            <Submit class="quiet" label />
        </Form>
    }
}

/// A correction is not named as one, as that would hint at a result.
fn kind(notice: &mail::Notice) -> String {
    use mail::Notice;
    match notice {
        Notice::SignIn | Notice::PasswordReset | Notice::StaffInvitation | Notice::AddressChanged => {
            t!(people.kind_account)
        }
        Notice::Arm | Notice::TrialEnded | Notice::Endline { .. } => t!(site.nav_trial),
        Notice::Welcome | Notice::EnrolmentReminder | Notice::NewConsent { .. } => t!(site.nav_enrolment),
        Notice::Invitation { .. }
        | Notice::DayReminder { .. }
        | Notice::Cancelled { .. }
        | Notice::Rescheduled { .. }
        | Notice::Paused
        | Notice::Missed { .. } => t!(access.invitation),
        Notice::Result { .. } | Notice::Correction { .. } | Notice::TubeRejected { .. } => {
            t!(people.kind_result)
        }
    }
}
