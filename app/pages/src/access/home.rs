//! A participant's home: whether they can come in, and what is next.

use jiff::civil::Date;
use protocol::{Clearance, Outcome};
use service::access::status::{self, Happening, Status};
use service::invitations::InvitationState;
use service::schedule::own_day;
use service::schedule::waits::{self, Wait};
use trial::Arm;

use super::history::HistoryQuery;
use super::own_day::address_of;
use super::wording;
use crate::enrolment::NextSteps;
use crate::prelude::*;
use crate::research::own_part::{ArmCard, EndlineCard};

#[derive(Deserialize)]
pub struct DeclineForm {
    date: Date,
}

pub async fn show(visit: Visit) -> Result<Response> {
    let status = status::own(&visit.ctx, &visit.actor).await?;
    let code_svg = (!status.invitations.is_empty()).then(|| codes::qr_svg(&status.code)).transpose()?;
    let wait = match status.invitations.is_empty() && visit.settings.rules.choose_invitees() {
        true => waits::own(&visit.ctx, &visit.actor).await?,
        false => Wait::Open,
    };
    visit.render(move || view! { <HomePage status code_svg wait /> }).await
}

pub async fn decline(visit: Visit, Submitted(form): Submitted<DeclineForm>) -> Result<Response> {
    own_day::decline(&visit.ctx, &visit.actor, form.date).await?;
    Ok(visit.reload_with(say!(visit.language, access.declined)))
}

pub async fn resume(visit: Visit) -> Result<Response> {
    own_day::resume(&visit.ctx, &visit.actor).await?;
    Ok(visit.reload_with(say!(visit.language, access.resumed)))
}

/// `code_svg` is there if the participant has an invitation.
#[component]
fn HomePage(status: Status, code_svg: Option<String>, wait: Wait) -> impl IntoView {
    let Status { clearance, checklist, part, code, invitations, on_hold, history, .. } = status;
    let is_enrolled = clearance != Clearance::NotEnrolled;
    let part = part.filter(|_| is_enrolled);
    let is_tested = part.is_none_or(|part| part.arm == Some(Arm::Treatment));
    let newest = history.iter().find(|happening| matches!(happening, Happening::Sample { .. }));
    let is_pending = matches!(newest, Some(Happening::Sample { outcome: Outcome::Pending, .. }));

    // For those who are not tested, their arm says why they cannot come in.
    let standing = (is_enrolled && (is_tested || clearance != Clearance::NotCleared))
        .then(|| view! { <Standing clearance is_pending is_invited=!invitations.is_empty() /> });
    let steps = view! { <NextSteps checklist /> };
    // Someone who has only just enrolled has no status worth leading with.
    let top = if history.is_empty() { (steps, standing).into_any() } else { (standing, steps).into_any() };
    let next_test = match code_svg {
        Some(svg) => Some(view! { <Invitations invitations code svg /> }.into_any()),
        None if !on_hold.is_empty() => {
            let visit = use_visit();
            let text = wording::on_hold(visit.language, &visit.dates(), &on_hold);
            Some(view! { <Card title=t!(access.next_test)><p>{text}</p></Card> }.into_any())
        }
        None => (checklist.stage.can_be_invited() && is_tested)
            .then(|| view! { <NoInvitation clearance wait declined=declined_ahead(&history) /> }.into_any()),
    };
    let report = paths::History.with(field!(HistoryQuery.report), "open");
    view! {
        <Page title=t!(access.hello, name = &use_visit().name) narrow=true>
            {part.filter(|part| part.endline_is_due).map(|_| view! { <EndlineCard /> })}
            {top}
            {next_test}
            {part.map(|part| view! { <ArmCard part /> })}
            {is_enrolled.then(|| view! { <a href=report>{t!(access.report_link)}</a> })}
        </Page>
    }
}

#[component]
fn Standing(clearance: Clearance, is_pending: bool, is_invited: bool) -> impl IntoView {
    let visit = use_visit();
    let (headline, what_follows) = wording::status(visit.language, &visit.dates(), clearance);
    let sentence = match clearance {
        Clearance::NotCleared | Clearance::NeedsNewSample if is_pending => t!(access.in_the_lab),
        Clearance::NotCleared if is_invited => t!(access.test_first),
        _ => what_follows,
    };
    let tone = match clearance {
        Clearance::Cleared { .. } => Tone::Good,
        Clearance::Isolating { .. } => Tone::Bad,
        Clearance::NeedsNewSample if is_pending => Tone::Plain,
        Clearance::AwaitingRetest | Clearance::NeedsNewSample => Tone::Warn,
        Clearance::NotCleared | Clearance::NotEnrolled => Tone::Plain,
    };
    let pass = matches!(clearance, Clearance::Cleared { .. }).then(|| {
        view! {
            <div class="actions"><a class="button" href=paths::Pass>{t!(access.show_pass)}</a></div>
            {is_pending.then(|| view! { <p>{t!(access.in_the_lab)}</p> })}
        }
    });
    let advice = matches!(clearance, Clearance::Isolating { .. })
        .then(|| view! { <p class="prose">{wording::advice(&visit.settings, visit.language)}</p> });
    view! { <section class=tone.class("card standing")><h2>{headline}</h2><p>{sentence}</p>{pass}{advice}</section> }
}

/// The day of an invitation that they gave up in this week or the next, if another can be offered.
fn declined_ahead(history: &[Happening]) -> Option<Date> {
    let visit = use_visit();
    let dates = visit.dates();
    match *history.first()? {
        Happening::Invitation { at, state: InvitationState::Declined } if visit.settings.rules.full_pools => {
            Some(dates.calendar.date_of(at)).filter(|&date| date >= dates.calendar.week_of(dates.today))
        }
        _ => None,
    }
}

#[component]
fn NoInvitation(clearance: Clearance, wait: Wait, declined: Option<Date>) -> impl IntoView {
    let reason = match (wait, clearance) {
        (Wait::Paused, _) => t!(access.paused),
        (_, Clearance::Isolating { .. } | Clearance::AwaitingRetest) => t!(access.not_while_away),
        (_, Clearance::NeedsNewSample) if wait != Wait::Open => t!(access.first_in_line),
        _ if declined.is_some() => t!(access.gave_up),
        (Wait::Away, _) => t!(access.you_are_away),
        (Wait::Until(week), _) => t!(access.turn_by, date = use_visit().dates().day_and_month(week)),
        (Wait::FirstInLine, _) => t!(access.first_in_line),
        (Wait::Open, _) => t!(access.no_invitation),
    };
    let action = match (wait, declined) {
        (Wait::Paused, _) => view! { <Form action=paths::ResumeInvitations><Submit label=t!(access.resume) /></Form> }.into_any(),
        (_, Some(date)) => {
            view! { <div class="actions"><a class="button" href=address_of(date)>{t!(access.other_day)}</a></div> }.into_any()
        }
        _ => view! { <a href=paths::Days>{t!(access.change_days)}</a> }.into_any(),
    };
    view! { <Card title=t!(access.next_test)><p>{reason}</p>{action}</Card> }
}

#[component]
fn Invitations(invitations: Vec<Date>, code: String, svg: String) -> impl IntoView {
    view! {
        <Card title=t!(access.next_test)>
            {invitations.into_iter().map(|date| view! { <Invitation date /> }).collect_view()}
            <codes::OwnCode svg text=code label=t!(access.show_code) />
        </Card>
    }
}

#[component]
fn Invitation(date: Date) -> impl IntoView {
    let visit = use_visit();
    let dates = visit.dates();
    let can_move = visit.settings.rules.full_pools;
    let consequence = if can_move { t!(access.decline_passes_on) } else { t!(access.decline_text) };
    view! {
        <div class="passage">
            <h3>{capitalised(dates.day(date))}</h3>
            <p>{wording::intake(visit.language, &visit.settings)}</p>
            <p class="hint">{wording::covers(visit.language, &dates, date)}</p>
            {can_move.then(|| view! { <a href=address_of(date)>{t!(access.change_day)}</a> })}
            <GuardedForm action=paths::DeclineInvitation summary=t!(access.cannot_come) consequence>
                <Hidden name=field!(DeclineForm.date) value=date />
                <Submit class="quiet" label=t!(access.decline) />
            </GuardedForm>
        </div>
    }
}
