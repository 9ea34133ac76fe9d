//! Why a mail was not taken, and what follows from that.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The steps of a conversation with a mail server, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SmtpStep {
    Connection,
    Greeting,
    Encryption,
    SignIn,
    Sender,
    Recipient,
    Content,
}

/// It leaves out the server's words, which may quote an address.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setback {
    pub step: SmtpStep,
    /// Such as 550. `None` if the server gave no reply.
    pub code: Option<u16>,
    /// The enhanced status of RFC 3463, such as 5.4.5.
    pub status: Option<[u16; 3]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blame {
    /// The recipient is refused for good.
    Recipient,
    /// This mail must wait, and others can go.
    ThisMail,
    /// The server or our account is at fault, so no mail can go.
    Server,
}

/// Many servers give their verdict on the sender only once they have heard the recipient.
const ABOUT_US: [&str; 8] =
    ["sender", "relay", "authenticat", "client host", "helo", "quota", "rate ", "limit"];

impl Setback {
    pub fn without_reply(step: SmtpStep) -> (Self, Blame) {
        (Self { step, code: None, status: None }, Blame::Server)
    }

    /// `words` is what follows the code.
    pub fn from_reply(step: SmtpStep, code: u16, words: &str) -> (Self, Blame) {
        let setback = Self { step, code: Some(code), status: enhanced_status(words) };
        // An address may hold any word.
        let words: Vec<_> = words.split_whitespace().filter(|word| !word.contains('@')).collect();
        let words = words.join(" ").to_lowercase();
        let is_about_us = ABOUT_US.iter().any(|sign| words.contains(sign));
        let is_about_recipient = match (step, setback.status.map(|[_, subject, detail]| (subject, detail))) {
            (SmtpStep::Recipient | SmtpStep::Content, Some((1, 1..=4 | 6 | 10))) => true,
            // After the content, a full mailbox is the sender's.
            (SmtpStep::Recipient, Some((2, _) | (6, 7))) => true,
            (SmtpStep::Recipient, _) if is_about_us => false,
            (SmtpStep::Recipient, None | Some((0 | 1, 0) | (5, 0))) => matches!(code, 501 | 550..=553),
            (SmtpStep::Recipient, Some(_)) => words.contains("recipient address rejected"),
            _ => false,
        };
        let blame = match code {
            500.. if is_about_recipient => Blame::Recipient,
            450..=452 if is_about_recipient || (setback.may_concern_the_mail() && !is_about_us) => {
                Blame::ThisMail
            }
            _ => Blame::Server,
        };
        (setback, blame)
    }

    /// Until it hears the recipient, the server knows nothing of the mail.
    pub fn may_concern_the_mail(self) -> bool {
        self.step >= SmtpStep::Recipient
    }

    /// Such as `550 5.4.5`.
    pub fn reply(self) -> Option<String> {
        let status = self.status.map(|[class, subject, detail]| format!(" {class}.{subject}.{detail}"));
        Some(format!("{}{}", self.code?, status.unwrap_or_default()))
    }
}

fn enhanced_status(words: &str) -> Option<[u16; 3]> {
    let numbers = words.split_whitespace().next()?.split('.').map(|number| number.parse().ok());
    numbers.collect::<Option<Vec<u16>>>()?.try_into().ok()
}

impl fmt::Display for Setback {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let step = match self.step {
            SmtpStep::Connection => "the connection",
            SmtpStep::Greeting => "the greeting",
            SmtpStep::Encryption => "the start of TLS",
            SmtpStep::SignIn => "signing in",
            SmtpStep::Sender => "the sender's address",
            SmtpStep::Recipient => "the recipient's address",
            SmtpStep::Content => "the mail's content",
        };
        match self.reply() {
            Some(reply) => write!(formatter, "the server answered {reply} at {step}"),
            None => write!(formatter, "it failed at {step}"),
        }
    }
}
