//! The rules of sending mail: whom a refusal concerns, and when the next mail may go.

mod pace;
mod setback;

pub use pace::{MailPace, Outage};
pub use setback::{Blame, Setback, SmtpStep};
