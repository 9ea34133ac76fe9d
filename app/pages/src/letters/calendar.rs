//! A person's lab days as an iCalendar file, by RFC 5546.

use ics::properties::{Description, DtEnd, DtStart, Location, Method, Organizer, Sequence, Status, Summary};
use ics::{Event, ICalendar, escape_text};
use jiff::Timestamp;
use jiff::civil::Date;
use service::mail::{CalendarFile, Letter};
use words::say;

/// Adds each day, or updates it. A day comes with the moment at which its intake closes.
pub fn publish(
    letter: &Letter,
    days: impl IntoIterator<Item = (Date, Timestamp)>,
    code: &str,
) -> CalendarFile {
    let events =
        days.into_iter().map(|(day, closes_at)| event(letter, day, closes_at, code, Status::confirmed()));
    file("PUBLISH", events)
}

pub fn cancel(letter: &Letter, day: Date, code: &str) -> CalendarFile {
    let closes_at = letter.settings.calendar().intake_closes(day);
    file("CANCEL", [event(letter, day, closes_at, code, Status::cancelled())])
}

fn file<'a>(method: &'static str, events: impl IntoIterator<Item = Event<'a>>) -> CalendarFile {
    let mut file = ICalendar::new("2.0", "-//Poolwise//Invitations//EN");
    file.push(Method::new(method));
    events.into_iter().for_each(|event| file.add_event(event));
    CalendarFile { method, text: file.to_string() }
}

fn event<'a>(
    letter: &'a Letter,
    day: Date,
    closes_at: Timestamp,
    code: &str,
    status: Status<'a>,
) -> Event<'a> {
    let settings = &letter.settings;
    let utc = |at: Timestamp| at.strftime("%Y%m%dT%H%M%SZ").to_string();
    // Every mail about this day has the same id, and a calendar keeps the one with the highest sequence.
    let mut event = Event::new(format!("{day}-{code}@poolwise"), utc(letter.written_at));
    event.push(Sequence::new(letter.id.to_string()));
    event.push(Organizer::new(format!("mailto:{}", letter.sender)));
    event.push(status);
    event.push(DtStart::new(utc(settings.calendar().intake_opens(day))));
    event.push(DtEnd::new(utc(closes_at)));
    event.push(Summary::new(escape_text(say!(letter.language, letters.event, programme = &settings.name))));
    event.push(Location::new(escape_text(&settings.place)));
    event.push(Description::new(escape_text(&letter.home)));
    event
}
