//! What a test found and what follows from it, or only that there is news.

use jiff::Timestamp;
use protocol::{Clearance, Outcome};
use service::mail::Letter;
use words::say;

use super::content::{Content, dates};
use crate::access::wording;

pub fn write(
    letter: &Letter,
    taken_at: Timestamp,
    finding: Option<(Outcome, Clearance)>,
    is_correction: bool,
) -> Content {
    let language = letter.language;
    let mut content = Content::about_sample(letter, taken_at);
    if is_correction {
        content = content.text(say!(language, letters.correction));
    }
    let content = match finding {
        Some((outcome, clearance)) => with_finding(content, letter, outcome, clearance),
        None => content.text(say!(language, letters.sign_in_to_see)),
    };
    content.home_button(letter)
}

fn with_finding(content: Content, letter: &Letter, outcome: Outcome, clearance: Clearance) -> Content {
    let language = letter.language;
    let finding = match outcome {
        Outcome::Pending => say!(language, letters.run_again),
        outcome => say!(language, letters.finding, outcome = wording::outcome(language, outcome)),
    };
    let (headline, sentence) = wording::status(language, &dates(letter), clearance);
    let content = content.text(finding).strong(headline).text(sentence);
    let is_isolating = matches!(clearance, Clearance::Isolating { .. });
    if is_isolating { content.text(wording::advice(&letter.settings, language)) } else { content }
}
