//! The words of every mail, with a file for each letter. No subject line gives a result away.

mod address_changed;
mod arm;
mod calendar;
mod cancelled;
mod content;
mod day_reminder;
mod endline;
mod enrolment_reminder;
mod invitation;
mod layout;
mod missed;
mod new_consent;
mod password_reset;
mod paused;
mod rescheduled;
mod result;
mod sign_in;
mod staff_invitation;
mod trial_ended;
mod tube_rejected;
mod welcome;

use service::mail::{Body, Composed, Letter};
use words::say;

use content::{Content, Part};

pub fn compose(letter: &Letter) -> Composed {
    let Content { subject, mut parts, calendar } = write(letter);
    parts.insert(0, Part::Text(say!(letter.language, letters.greeting, name = letter.name)));
    Composed {
        text: layout::text(letter, &parts),
        html: layout::html(letter, &subject, &parts),
        subject,
        calendar,
    }
}

fn write(letter: &Letter) -> Content {
    match &letter.body {
        Body::SignIn { link, code } => sign_in::write(letter, link, code),
        Body::Welcome { link } => welcome::write(letter, link),
        Body::EnrolmentReminder { link, stage } => enrolment_reminder::write(letter, link, *stage),
        Body::NewConsent { link } => new_consent::write(letter, link),
        Body::AddressChanged { new_email, link } => {
            address_changed::write(letter, new_email, link.as_deref())
        }
        Body::StaffInvitation { link, roles } => staff_invitation::write(letter, link, roles),
        Body::PasswordReset { link } => password_reset::write(letter, link),
        Body::Invitation { days, code } => invitation::write(letter, days, code),
        Body::DayReminder { date } => day_reminder::write(letter, *date),
        Body::Rescheduled { date, closes_at, code } => rescheduled::write(letter, *date, *closes_at, code),
        Body::Cancelled { date, code } => cancelled::write(letter, *date, code),
        Body::Missed { date } => missed::write(letter, *date),
        Body::Paused => paused::write(letter),
        Body::Result(news) => result::write(letter, news),
        Body::TubeRejected { taken_at, reason } => tube_rejected::write(letter, *taken_at, *reason),
        Body::Arm { arm } => arm::write(letter, *arm),
        Body::TrialEnded => trial_ended::write(letter),
        Body::Endline { link, is_reminder } => endline::write(letter, link, *is_reminder),
    }
}
