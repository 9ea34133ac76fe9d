//! Asks for a trial's last survey.

use service::mail::Letter;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, link: &str, is_reminder: bool) -> Content {
    let language = letter.language;
    let subject = if is_reminder {
        say!(language, letters.endline_reminder)
    } else {
        say!(language, research.last_survey)
    };
    Content::new(subject)
        .strong(say!(language, research.last_survey))
        .text(say!(language, research.last_survey_text))
        .button(say!(language, enrolment.step_start), link)
        .text(say!(language, letters.for_a_week))
}
