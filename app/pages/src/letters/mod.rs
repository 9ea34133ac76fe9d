//! The words of every mail. No subject line gives a result away.

mod calendar;
mod layout;

use jiff::Timestamp;
use jiff::civil::Date;
use protocol::{Clearance, Outcome};
use service::mail::{Body, Composed, Letter};
use service::people::Stage;
use words::say;

use crate::access::wording;
use crate::messages;
use crate::research::own_part;
use layout::Part::{self, Button, Strong, Text};
use protocol::Language;
use words::{Dates, capitalised};

pub fn compose(letter: &Letter) -> Composed {
    let l = letter.language;
    let dates = Dates::new(l, &letter.settings, letter.written_at);
    let (subject, parts) = about_account(l, letter).unwrap_or_else(|| about_testing(l, &dates, letter));
    let calendar = match &letter.body {
        Body::Invitation { days, code } => Some(calendar::file(l, letter, days, code)),
        _ => None,
    };
    let mut all = vec![Text(say!(l, letters.greeting, name = &letter.name))];
    all.extend(parts);
    Composed {
        text: layout::text(letter, &all),
        html: layout::html(letter, &subject, &all),
        subject,
        calendar,
    }
}

fn about_account(l: Language, letter: &Letter) -> Option<(String, Vec<Part>)> {
    let programme = &letter.settings.name;
    let not_you = || Text(say!(l, letters.not_you));
    let for_a_week = || Text(say!(l, letters.for_a_week));
    Some(match &letter.body {
        Body::SignIn { link, code } => (
            say!(l, letters.sign_in_subject, programme),
            vec![
                Text(say!(l, letters.as_asked)),
                Button(say!(l, site.sign_in), link.clone()),
                Text(say!(l, letters.or_code)),
                Strong(code.clone()),
                not_you(),
            ],
        ),
        Body::Welcome { link } => (
            say!(l, letters.welcome_subject, programme),
            vec![Text(say!(l, letters.welcome)), Button(say!(l, letters.begin), link.clone()), for_a_week()],
        ),
        Body::EnrolmentReminder { link, stage } => (
            say!(l, letters.reminder_subject, programme),
            vec![
                Text(match stage {
                    Stage::NeedsConsent => say!(l, letters.needs_consent),
                    Stage::NeedsSurvey => say!(l, letters.needs_survey),
                    _ => say!(l, letters.needs_tokens),
                }),
                Button(say!(l, accounts.go_on), link.clone()),
                for_a_week(),
            ],
        ),
        Body::AddressChanged => {
            (say!(l, letters.moved_subject, programme), vec![Text(say!(l, letters.moved))])
        }
        Body::StaffInvitation { link, roles } => (
            say!(l, letters.staff_subject, programme),
            vec![
                Text(say!(l, letters.staff, roles = messages::roles(l, roles))),
                Button(say!(l, accounts.choose_password), link.clone()),
                for_a_week(),
            ],
        ),
        Body::PasswordReset { link } => (
            say!(l, accounts.reset),
            vec![
                Text(say!(l, letters.as_asked)),
                Button(say!(l, accounts.choose_password), link.clone()),
                not_you(),
            ],
        ),
        Body::Endline { link, is_reminder } => (
            if *is_reminder { say!(l, letters.endline_reminder) } else { say!(l, research.last_survey) },
            vec![
                Strong(say!(l, research.last_survey)),
                Text(say!(l, research.last_survey_text)),
                Button(say!(l, enrolment.step_start), link.clone()),
                for_a_week(),
            ],
        ),
        _ => return None,
    })
}

fn about_testing(l: Language, dates: &Dates, letter: &Letter) -> (String, Vec<Part>) {
    let visit =
        |date: Date| [Strong(capitalised(dates.day(date))), Text(wording::intake(l, &letter.settings))];
    let cannot_come = || Text(say!(l, letters.cannot_come));
    let sampled = |at: Timestamp| dates.day(dates.calendar.date_of(at));
    let (subject, mut parts) = match &letter.body {
        Body::Invitation { days, code } => {
            let mut parts = vec![Text(say!(l, letters.invited))];
            parts.extend(days.iter().copied().flat_map(visit));
            parts.extend([Text(say!(l, letters.your_code, code)), cannot_come()]);
            (say!(l, letters.invitation_subject), parts)
        }
        &Body::DayReminder { date } => {
            let coming = Text(say!(l, letters.coming_up));
            let parts = [coming].into_iter().chain(visit(date)).chain([cannot_come()]).collect();
            (say!(l, letters.day_subject, day = dates.day(date)), parts)
        }
        &Body::Cancelled { date } => (
            say!(l, letters.cancelled_subject),
            vec![Text(say!(l, letters.cancelled, day = dates.day(date)))],
        ),
        &Body::Missed { date } => {
            (say!(l, letters.missed_subject), vec![Text(say!(l, letters.missed, day = dates.day(date)))])
        }
        &Body::TubeRejected { taken_at, reason } => (
            say!(l, letters.news_subject, day = sampled(taken_at)),
            vec![
                Text(say!(l, letters.rejected)),
                Strong(wording::rejection(l, reason)),
                Text(say!(l, letters.rejected_next)),
            ],
        ),
        &Body::Result { taken_at, finding, is_correction } => {
            let mut parts = Vec::from_iter(is_correction.then(|| Text(say!(l, letters.correction))));
            parts.extend(match finding {
                Some((outcome, clearance)) => result(l, dates, letter, outcome, clearance),
                None => vec![Text(say!(l, letters.sign_in_to_see))],
            });
            (say!(l, letters.news_subject, day = sampled(taken_at)), parts)
        }
        &Body::Arm { arm } => {
            let (headline, meaning) = own_part::explanation(l, Some(arm), letter.settings.control_may_enter);
            (say!(l, letters.arm_subject), vec![Strong(headline), Text(meaning)])
        }
        _ => (letter.settings.name.clone(), Vec::new()),
    };
    parts.push(Button(say!(l, letters.open_page), letter.home.clone()));
    (subject, parts)
}

fn result(l: Language, dates: &Dates, letter: &Letter, outcome: Outcome, clearance: Clearance) -> Vec<Part> {
    let finding = match outcome {
        Outcome::Pending => say!(l, letters.run_again),
        outcome => say!(l, letters.finding, outcome = wording::outcome(l, outcome)),
    };
    let (headline, sentence) = wording::status(l, dates, clearance);
    let is_isolating = matches!(clearance, Clearance::Isolating { .. });
    let advice = is_isolating.then(|| Text(wording::advice(&letter.settings, letter.language)));
    [Text(finding), Strong(headline), Text(sentence)].into_iter().chain(advice).collect()
}
