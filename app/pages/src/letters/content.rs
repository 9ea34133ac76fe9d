//! What a letter says between its greeting and its signature.

use jiff::Timestamp;
use jiff::civil::Date;
use service::mail::{CalendarFile, Letter};
use words::{Dates, capitalised, say};

use crate::access::wording;

pub struct Content {
    pub subject: String,
    pub parts: Vec<Part>,
    pub calendar: Option<CalendarFile>,
}

pub enum Part {
    Text(String),
    Strong(String),
    Button { label: String, address: String },
}

impl Content {
    pub fn new(subject: String) -> Self {
        Self { subject, parts: Vec::new(), calendar: None }
    }

    /// All news of a sample has the same subject line, so that it gives no result away.
    pub fn about_sample(letter: &Letter, taken_at: Timestamp) -> Self {
        let dates = dates(letter);
        Self::new(say!(
            letter.language,
            letters.news_subject,
            day = dates.day(dates.calendar.date_of(taken_at))
        ))
    }

    pub fn text(self, text: impl Into<String>) -> Self {
        self.with(Part::Text(text.into()))
    }

    pub fn strong(self, text: impl Into<String>) -> Self {
        self.with(Part::Strong(text.into()))
    }

    pub fn button(self, label: String, address: &str) -> Self {
        self.with(Part::Button { label, address: address.to_owned() })
    }

    /// Leads to the participant's own page.
    pub fn home_button(self, letter: &Letter) -> Self {
        self.button(say!(letter.language, letters.open_page), &letter.home)
    }

    /// Each day, with the hours and the place of intake.
    pub fn visits(self, letter: &Letter, days: &[Date]) -> Self {
        let dates = dates(letter);
        let intake = wording::intake(letter.language, &letter.settings);
        days.iter().fold(self, |content, &day| content.strong(capitalised(dates.day(day))).text(&intake))
    }

    pub fn calendar(self, file: CalendarFile) -> Self {
        Self { calendar: Some(file), ..self }
    }

    fn with(mut self, part: Part) -> Self {
        self.parts.push(part);
        self
    }
}

pub fn dates(letter: &Letter) -> Dates<'_> {
    Dates::new(letter.language, &letter.settings, letter.written_at)
}
