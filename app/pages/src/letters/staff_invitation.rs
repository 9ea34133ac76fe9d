//! Invites a new member of staff to choose a password.

use service::Roles;
use service::mail::Letter;
use words::say;

use super::content::Content;
use crate::messages;

pub fn write(letter: &Letter, link: &str, roles: &Roles) -> Content {
    let language = letter.language;
    Content::new(say!(language, letters.staff_subject, programme = letter.settings.name))
        .text(say!(language, letters.staff, roles = messages::roles(language, roles)))
        .button(say!(language, accounts.choose_password), link)
        .text(say!(language, letters.for_a_week))
}
