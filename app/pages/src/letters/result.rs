//! What a test found and what follows from it, or only that there is news.

use protocol::{Clearance, Outcome};
use service::mail::{Letter, News};
use words::say;

use super::content::{Content, dates};
use crate::access::wording;

pub fn write(letter: &Letter, news: &News) -> Content {
    let language = letter.language;
    let mut content = Content::about_sample(letter, news.taken_at);
    if news.is_correction {
        content = content.text(say!(language, letters.correction));
    }
    let Some((outcome, clearance)) = news.finding else {
        return content.text(say!(language, letters.sign_in_to_see)).home_button(letter);
    };
    if let Some(reason) = news.rejection {
        content =
            content.text(say!(language, letters.no_retest, reason = wording::rejection(language, reason)));
    }
    content = with_finding(content, letter, outcome, clearance);
    match (&news.invitations[..], clearance) {
        ([], _) => content,
        (days, Clearance::AwaitingRetest) => content.text(wording::on_hold(language, &dates(letter), days)),
        (days, _) => content.text(say!(language, letters.still_invited)).visits(letter, days),
    }
    .home_button(letter)
}

fn with_finding(content: Content, letter: &Letter, outcome: Outcome, clearance: Clearance) -> Content {
    let language = letter.language;
    let finding = match outcome {
        Outcome::Pending => say!(language, letters.run_again),
        outcome => say!(language, letters.finding, outcome = wording::outcome(language, outcome)),
    };
    let (headline, sentence) = wording::status(language, &dates(letter), clearance);
    let content = match (outcome.accounts_for(clearance), outcome) {
        (true, _) => content.text(finding).strong(headline).text(sentence),
        // Someone who must stay away is given no good news to misread.
        (false, Outcome::Negative) => {
            content.text(say!(language, letters.other_test)).strong(headline).text(sentence)
        }
        (false, _) => content.text(finding).text(say!(language, letters.not_decisive)).strong(headline),
    };
    let is_isolating = matches!(clearance, Clearance::Isolating { .. });
    if is_isolating { content.text(wording::advice(&letter.settings, language)) } else { content }
}
