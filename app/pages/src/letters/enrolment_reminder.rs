//! What someone still has to do before they can be invited.

use service::mail::Letter;
use service::people::Stage;
use words::say;

use super::content::Content;

pub fn write(letter: &Letter, link: &str, stage: Stage) -> Content {
    let language = letter.language;
    let next_step = match stage {
        Stage::NeedsConsent => say!(language, letters.needs_consent),
        Stage::NeedsSurvey => say!(language, letters.needs_survey),
        Stage::NeedsTokens | Stage::Ready | Stage::Declined | Stage::Deactivated | Stage::Withdrawn => {
            say!(language, letters.needs_tokens)
        }
    };
    Content::new(say!(language, letters.reminder_subject, programme = letter.settings.name))
        .text(next_step)
        .button(say!(language, accounts.go_on), link)
        .text(say!(language, letters.for_a_week))
}
