//! The rules of a testing programme. No file, network, clock or random source is touched here.

mod calendar;
mod clearance;
mod clock_watch;
mod consent;
mod document;
mod lab;
mod language;
mod mail;
mod qpcr;
mod risk;
mod rules;
mod setting;
mod settings;
mod survey;
mod tokens;

pub use calendar::{Calendar, Day, days_after};
pub use clearance::{Clearance, History, Outcome, Retest, SampleResult, Standing, clearance};
pub use clock_watch::{CLOCK_HOLD, ClockWatch};
pub use consent::{ConsentForm, Section};
pub use document::{Document, DocumentFault};
pub use lab::*;
pub use language::{Language, Text};
pub use mail::*;
pub use qpcr::*;
pub use risk::{AGE_BANDS, GENDERS, RiskFault, RiskTable, Shares};
pub use rules::{Accuracy, Rules, Steering};
pub use setting::{Control, Setting, SettingFault, SettingFaults, TextKey};
pub use settings::{Settings, WeekLimits};
pub use survey::*;
pub use tokens::{TokenFault, Tokens};
