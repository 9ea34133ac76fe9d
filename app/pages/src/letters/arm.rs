//! The arm of the trial that the lottery gave someone.

use service::mail::Letter;
use trial::Arm;
use words::say;

use super::content::Content;
use crate::research::own_part;

pub fn write(letter: &Letter, arm: Arm) -> Content {
    let language = letter.language;
    let (headline, meaning) = own_part::explanation(language, Some(arm), letter.settings.control_may_enter);
    Content::new(say!(language, letters.arm_subject)).strong(headline).text(meaning).home_button(letter)
}
