//! A participant's home: whether they can come in, and what is next.

use jiff::civil::Date;
use protocol::{Clearance, Outcome as SampleOutcome};
use service::access::status::{self, Happening, Status};
use service::invitations;
use trial::Arm;

use super::wording;
use crate::codes::qr_code;
use crate::enrolment::checklist::next_steps;
use crate::own_part;
use crate::web::prelude::*;
use words::capitalised;

pub async fn show(v: Visit) -> Outcome {
    let status = status::own(&v.ctx, &v.actor).await?;
    let checklist = status.checklist;
    let is_enrolled = status.clearance != Clearance::NotEnrolled;
    let steps = next_steps(&v, checklist);
    let part = status.part.filter(|_| is_enrolled);
    let is_tested = part.is_none_or(|part| part.arm == Some(Arm::Treatment));
    // For those who are not tested, their arm says why they cannot come in.
    let has_standing = is_enrolled && (is_tested || status.clearance != Clearance::NotCleared);
    let standing = has_standing.then(|| standing(&v, &status));
    // Someone who has only just enrolled has no status worth leading with.
    let top = if status.history.is_empty() { all![steps, standing] } else { all![standing, steps] };
    let invitations = ((checklist.stage.can_be_invited() && is_tested) || !status.invitations.is_empty())
        .then(|| invited(&v, &status));
    Page::new(say!(v.l, access.hello, name = &v.name)).narrow().with(all![
        part.filter(|part| part.endline_is_due).map(|_| own_part::endline_card(&v)),
        top,
        invitations.transpose()?,
        part.map(|part| own_part::arm_card(&v, part)),
        is_enrolled.then(|| link("/me/history?report=open", say!(v.l, access.report_link))),
    ])
}

fn standing(v: &Visit, status: &Status) -> AnyView {
    let (headline, mut sentence) = wording::status(v.l, &v.dates(), status.clearance);
    let newest = status.history.iter().find(|happening| matches!(happening, Happening::Sample { .. }));
    let is_pending = matches!(newest, Some(Happening::Sample { outcome: SampleOutcome::Pending, .. }));
    let waiting = say!(v.l, access.in_the_lab);
    let (tone, more) = match status.clearance {
        Clearance::Cleared { .. } => {
            let pass = actions(all![button_link("/me/pass", say!(v.l, access.show_pass))]);
            (Tone::Good, all![pass, is_pending.then(|| text(waiting))])
        }
        Clearance::Isolating { .. } => (Tone::Bad, all![prose(&wording::advice(&v.settings, v.language))]),
        Clearance::NotCleared | Clearance::NeedsNewSample if is_pending => {
            sentence = waiting;
            (Tone::Plain, Vec::new())
        }
        Clearance::NotCleared if !status.invitations.is_empty() => {
            sentence = say!(v.l, access.test_first);
            (Tone::Plain, Vec::new())
        }
        Clearance::AwaitingRetest | Clearance::NeedsNewSample => (Tone::Warn, Vec::new()),
        Clearance::NotCleared | Clearance::NotEnrolled => (Tone::Plain, Vec::new()),
    };
    view! { <section class=tone.class("card standing")><h2>{headline}</h2>{text(sentence)}{more}</section> }
        .into_any()
}

fn invited(v: &Visit, status: &Status) -> Result<AnyView> {
    let title = say!(v.l, access.next_test);
    if status.invitations.is_empty() {
        return Ok(card(
            title,
            all![text(say!(v.l, access.no_invitation)), link("/me/days", say!(v.l, access.change_days)),],
        ));
    }
    let dates = v.dates();
    let day = |&date: &Date| {
        let decline = v.form("/decline").guarded(
            say!(v.l, access.cannot_come),
            say!(v.l, access.decline_text),
            all![hidden("date", date), quiet(say!(v.l, access.decline))],
        );
        block(
            "passage",
            all![
                subheading(capitalised(dates.day(date))),
                text(wording::intake(v.l, &v.settings)),
                hint(wording::covers(v.l, &dates, date)),
                decline,
            ],
        )
    };
    let label = say!(v.l, access.show_code);
    let own_code =
        block("own-code", all![qr_code(label.clone(), &status.code)?, code(&status.code), hint(label)]);
    Ok(card(title, all![status.invitations.iter().map(day).collect::<Vec<_>>(), own_code]))
}

pub async fn decline(v: Visit) -> Outcome {
    invitations::decline(&v.ctx, &v.actor, v.form.parse("date")?).await?;
    v.stay(say!(v.l, access.declined))
}
