//! The MIME message of a letter.

use lettre::Message;
use lettre::address::Envelope;
use lettre::message::header::{ContentType, HeaderName, HeaderValue};
use lettre::message::{Attachment, Mailbox, MultiPart};

use super::Letter;
use crate::Context;
use crate::transport::{CalendarFile, Composed, mailbox_address};

/// Puts a letter into words. The translations live with the pages, which this crate never imports.
pub type Composer = fn(&Letter) -> Composed;

/// `None` if the address cannot be put on an envelope.
pub(super) fn build(ctx: &Context, letter: &Letter, composed: &Composed) -> Option<Message> {
    let one_line = |text: &str| text.replace(char::is_control, " ");
    let sender = ctx.transport.sender();
    let recipient = mailbox_address(&letter.email)?;
    let from = Mailbox::new(Some(one_line(&letter.settings.name)), sender.clone());
    // The same on every attempt, so that a repeat is recognised as one.
    let message_id = format!("<{}@{}>", ctx.key.hash("message", letter.id.to_string()), sender.domain());
    let builder = Message::builder()
        .envelope(Envelope::new(Some(sender), vec![recipient.clone()]).ok()?)
        .from(from)
        .to(Mailbox::new(Some(one_line(&letter.name)), recipient))
        .subject(one_line(&composed.subject))
        .message_id(Some(message_id))
        .raw_header(HeaderValue::new(
            HeaderName::new_from_ascii_str("Auto-Submitted"),
            "auto-generated".into(),
        ));

    let mut body = MultiPart::alternative_plain_html(composed.text.clone(), composed.html.clone());
    if let Some(CalendarFile { method, text }) = &composed.calendar {
        let media_type =
            ContentType::parse(&format!("text/calendar; charset=utf-8; method={method}")).ok()?;
        let file = Attachment::new("tests.ics".into()).body(text.clone(), media_type);
        body = MultiPart::mixed().multipart(body).singlepart(file);
    }
    builder.multipart(body).ok()
}
