//! An invitation's days as an iCalendar file.

use ics::properties::{Description, DtEnd, DtStart, Location, Method, Summary};
use ics::{Event, ICalendar, escape_text};
use jiff::Timestamp;
use jiff::civil::Date;
use service::mail::Letter;
use words::say;

pub fn file(letter: &Letter, days: &[Date], code: &str) -> String {
    let settings = &letter.settings;
    let utc = |at: Timestamp| at.strftime("%Y%m%dT%H%M%SZ").to_string();
    let calendar = settings.calendar();
    let mut file = ICalendar::new("2.0", "-//Poolwise//Invitations//EN");
    file.push(Method::new("PUBLISH"));
    for &day in days {
        // The same in a resent invitation, which then adds no second entry.
        let mut event = Event::new(format!("{day}-{code}@poolwise"), utc(letter.written_at));
        event.push(DtStart::new(utc(calendar.intake_opens(day))));
        event.push(DtEnd::new(utc(calendar.intake_closes(day))));
        event.push(Summary::new(escape_text(say!(
            letter.language,
            letters.event,
            programme = &settings.name
        ))));
        event.push(Location::new(escape_text(&settings.place)));
        event.push(Description::new(escape_text(&letter.home)));
        file.add_event(event);
    }
    file.to_string()
}
